//! The most that each piece of work may cost, at opt-level "s".

use crate::run::Run;

/// Subject, scene and cycles. Each must be measured.
pub const CYCLES: &[(&str, &str, usize)] = &[
    ("ssd1850", "idle-flush", 700),
    ("ssd1850", "pixel", 2_400),
    ("ssd1850", "solid", 29_000),
    ("ssd1850", "full", 540_000),
    ("ssd1850", "clock-native", 34_000),
    ("ssd1850", "image-native", 4_000),
    ("ssd1850", "icon-native", 6_600),
    ("ssd1850", "console", 45_000),
    ("ssd1850-light", "idle-flush", 499),
    ("ssd1770", "idle-flush", 400),
    ("ssd1770", "pixel", 4_200),
    ("ssd1770", "solid", 23_000),
    ("ssd1770", "full", 750_000),
    ("ssd1770", "clock-native", 100_000),
    ("ssd1770", "image-native", 20_000),
    ("ssd1770", "icon-native", 24_000),
    ("ssd1770-light", "idle-flush", 499),
];

/// Scenes whose limit is a share of another's figure. Each must be measured too.
pub const RELATIVE: &[(&str, &str)] = &[("ssd1770", "console"), ("ssd1770", "console-plain")];

/// The size of a character driver beside its bus, with a frame or without.
pub const CHARACTER_DRIVER_BYTES: usize = 320;

/// Subject, scene, cycles and bytes of commit e5df02e, built by Rust 1.95.
const RELEASED_ASCII: &[(&str, &str, usize, usize)] = &[
    ("ssd1803a", "ascii-unbuffered", 30_235, 168),
    ("ssd1803a", "ascii", 29_718, 168),
    ("ssd1803a", "ascii-same", 18_822, 0),
    ("ssd1803", "ascii-unbuffered", 28_263, 252),
    ("ssd1803", "ascii", 36_842, 252),
    ("ssd1803", "ascii-same", 18_818, 0),
    ("ssd1800", "ascii-unbuffered", 9_962, 33),
    ("ssd1800", "ascii", 16_217, 34),
    ("ssd1800", "ascii-same", 8_600, 0),
];

fn released_ascii(target: &str, scene: &str) -> Option<(usize, usize)> {
    let found = RELEASED_ASCII
        .iter()
        .find(|row| (row.0, row.1) == (target, scene));
    found.map(|&(.., cycles, bytes)| (cycles, bytes))
}

/// `peer` is ssd1306's run of the same program.
pub fn cycles(target: &str, scene: &str, run: &Run, peer: Option<&Run>) -> Option<usize> {
    let percent = |run: &Run, scene, percent| Some(run.scene(scene)?.cycles * percent / 100);
    if let Some(&(.., limit)) = CYCLES.iter().find(|row| (row.0, row.1) == (target, scene)) {
        return Some(limit);
    }
    match (target, scene) {
        _ if target.ends_with("-o3") => None,
        ("ssd1850" | "ssd1850-light", "fill") => percent(peer?, scene, 5),
        ("ssd1850", "clock") => percent(peer?, scene, 85),
        ("ssd1770", "console") => percent(run, "console-plain", 25),
        _ => match scene.strip_suffix("-turned") {
            Some(upright) => percent(run, upright, 130),
            None => released_ascii(target, scene).map(|(cycles, _)| cycles * 110 / 100),
        },
    }
}

pub fn bytes(target: &str, scene: &str, run: &Run) -> Option<usize> {
    match (target, scene) {
        ("ssd1850", "console") => Some(400),
        ("ssd1770", "console") => Some(run.scene("console-plain")?.bytes / 4),
        _ => released_ascii(target, scene).map(|(_, bytes)| bytes),
    }
}
