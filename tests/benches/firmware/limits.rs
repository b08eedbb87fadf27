//! The most that each piece of work may cost, at opt-level "s".

use crate::run::Run;

/// Subject, scene and cycles. Each must be measured.
pub const CYCLES: &[(&str, &str, usize)] = &[
    ("ssd1850", "idle-flush", 700),
    ("ssd1850", "pixel", 2_000),
    ("ssd1850", "solid", 25_500),
    ("ssd1850", "full", 480_000),
    ("ssd1850", "clock-native", 30_000),
    ("ssd1850", "image-native", 4_000),
    ("ssd1850", "icon-native", 6_000),
    ("ssd1850", "console", 45_000),
    ("ssd1850-light", "idle-flush", 499),
    ("ssd1770", "idle-flush", 350),
    ("ssd1770", "pixel", 3_500),
    ("ssd1770", "solid", 20_000),
    ("ssd1770", "full", 750_000),
    ("ssd1770", "clock-native", 90_000),
    ("ssd1770", "image-native", 20_000),
    ("ssd1770", "icon-native", 24_000),
    ("ssd1770-light", "idle-flush", 499),
];

/// Scenes whose limit is a share of another's figure. Each must be measured too.
pub const RELATIVE: &[(&str, &str)] = &[("ssd1770", "console"), ("ssd1770", "console-plain")];

/// The size of a character driver without a frame, beside its bus.
pub const UNBUFFERED_DRIVER_BYTES: usize = 128;

/// A character driver misses its limits by keeping the screen: see docs/performance.md. It must not
/// grow past this.
pub const CHARACTER_DRIVER_BYTES_TODAY: usize = 316;

/// Subject, scene, cycles and bytes of version 0.1.0, built by Rust 1.96.
const RELEASED_ASCII: &[(&str, &str, usize, usize)] = &[
    ("ssd1803a", "ascii-unbuffered", 34_405, 168),
    ("ssd1803a", "ascii", 45_633, 168),
    ("ssd1803a", "ascii-same", 29_940, 0),
    ("ssd1803", "ascii-unbuffered", 28_999, 252),
    ("ssd1803", "ascii", 55_435, 252),
    ("ssd1803", "ascii-same", 28_279, 0),
    ("ssd1800", "ascii-unbuffered", 9_829, 33),
    ("ssd1800", "ascii", 18_420, 34),
    ("ssd1800", "ascii-same", 10_772, 0),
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
        ("ssd1850" | "ssd1850-light", "fill") => percent(peer?, scene, 4),
        ("ssd1850", "clock") => percent(peer?, scene, 85),
        ("ssd1770", "console") => percent(run, "console-plain", 25),
        _ => match scene.strip_suffix("-turned") {
            Some(upright) => percent(run, upright, 130),
            None => released_ascii(target, scene).map(|(cycles, _)| cycles * 105 / 100),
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
