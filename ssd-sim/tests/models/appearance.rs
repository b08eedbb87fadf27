//! The eye's view, against RMS voltages worked out from the datasheets' formulas.

use std::num::NonZeroU8;

use ssd_sim::assumptions::OtherAnswer;
use ssd_sim::{Panel, Sim};

use crate::replay;

/// The datasheet's example, with an even palette: 9.79 V, 1/9 bias and 64 lines. The first four
/// columns go from white to black.
const GRAYS: &str = "C AB 24 81 2D 93 88 00 89 00 8A 55 8B 55 8C AA 8D AA 8E FF 8F FF 2F AF;\
                     D 00 00 00 FF FF 00 FF FF";
const DOGM204: &str = "C 3A 09 06 1E 39 1B 6E 57 72 38 0C;D 1F";

fn grays(panel: Panel, then: &str) -> [u8; 4] {
    let seen = replay(panel, &format!("{GRAYS};{then}")).appearance();
    [0, 1, 2, 3].map(|x| seen.pixel(x, 0).unwrap()[0])
}

#[test]
fn the_usual_drive_looks_like_the_ideal_glass() {
    let color = "C D1 94 81;D 14 05;C 20;D 0F;C AF";
    for (panel, lines) in [
        (Panel::ssd1850(), GRAYS),
        (Panel::ssd1770_68_rows(), color),
        (Panel::ssd1770_68_rows().with_normally_black_glass(), color),
        (Panel::dogm204(), DOGM204),
        (Panel::ssd1803_m1(), "C 3C 09 38 0C;D 41"),
        (Panel::ssd1800(), "C 0E 25 29 50;D 0C"),
        (Panel::ssd1850().with_external_drive(), "C AB AF"),
    ] {
        let sim = replay(panel, lines);
        let blank = Sim::replay(panel, &Default::default()).glass();
        assert_ne!(sim.glass(), blank);
        assert_eq!(sim.appearance(), sim.glass(), "{panel:?}");
    }
}

// In squared steps of the bias ladder over the lines, the example gives 112/64 off and 144/64 on.
#[test]
fn contrast_bias_and_duty_each_show() {
    let panel = Panel::ssd1850();
    // 179/192 of the voltage: 125.2 is 41 % of the way from 112 to 144.
    assert_eq!(grays(panel, "C 81 20"), [255, 255, 224, 150]);
    // 32 lines: a pixel that is off gets 80/32, which is more than 144/64.
    assert_eq!(grays(panel, "C 48 20"), [0; 4]);
    // 1/8 bias: 99 x 81/64 = 125.3 off.
    assert_eq!(grays(panel, "C 54"), [149, 55, 0, 0]);
}

#[test]
fn rows_that_nothing_scans_stay_clear_under_any_drive() {
    let seen = replay(Panel::ssd1850(), &format!("{GRAYS};C 48 20")).appearance();
    assert_eq!(seen.pixel(0, 31), Some([0; 3]));
    assert_eq!(seen.pixel(0, 32), Some([255; 3]));
}

#[test]
fn other_glass_and_boards_change_only_the_appearance() {
    let panel = Panel::ssd1850();
    let needing = |percent| panel.with_needed_drive_percent(NonZeroU8::new(percent).unwrap());
    let tripler = panel.with_other_answer(OtherAnswer::BoosterWiredFor3x);
    assert_eq!(grays(needing(114), "C 64"), [255; 4]);
    assert_eq!(grays(needing(88), "C 64"), [0; 4]);
    assert_eq!(grays(tripler, "C 64"), [255, 170, 85, 0]);
    assert_eq!(grays(tripler, "C 65"), [255; 4]);
    assert_eq!(grays(panel.with_supply_millivolts(2_400), "C 64"), [255; 4]);
    let uneven = panel.with_other_answer(OtherAnswer::UnevenGrays);
    assert_eq!(grays(uneven, "C 64"), [255, 222, 136, 0]);
    for other in [needing(88), tripler, uneven] {
        assert_eq!(replay(other, GRAYS).glass(), replay(panel, GRAYS).glass());
    }
}

#[test]
fn a_quarter_bias_blackens_a_character_module() {
    let sim = replay(Panel::dogm204(), &format!("{DOGM204};C 3A 1C 38"));
    let (lit, unlit) = ((3, 3), (9, 3));
    let seen = |(x, y)| sim.appearance().pixel(x, y);
    assert_eq!(seen(unlit), sim.glass().pixel(lit.0, lit.1));
    assert_eq!(seen((0, 0)), sim.glass().pixel(0, 0));
}
