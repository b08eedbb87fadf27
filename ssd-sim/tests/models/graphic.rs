use ssd_sim::Panel;
use ssd_sim::ViolationKind::{Drive, Incomplete, Range, Reserved, Sequence};

use crate::{kinds, replay};

/// The SSD1850 datasheet's example program.
const GRAY_ON: &str = "C AB 2F 48 40 55 81 2D 24 B0 00 10 AF";
/// The SSD1770's, with the duty instruction as its command table has it.
const COLOR_ON: &str =
    "C D1 94 20; D 0B; C F7; D 28 2C 05; C FB; D 03; C 81; D 14 05; C BB; D 01; C AF";

#[test]
fn the_ssd1850_has_no_grays_until_the_palette_is_written() {
    let pixels = "D 00 00 00 01 01 00 01 01";
    let sim = replay(Panel::ssd1850(), &format!("{GRAY_ON}; {pixels}"));
    sim.glass().assert_region(0, 0, &["..##"]);
    sim.ram().unwrap().assert_region(0, 0, &[".-+#"]);
    sim.assert_clean();

    let grays = format!("{GRAY_ON}; C 8A 33 8B 33 8C 66 8D 66; {pixels}");
    replay(Panel::ssd1850(), &grays)
        .glass()
        .assert_region(0, 0, &[".-+#"]);
    replay(Panel::ssd1850(), &format!("{grays}; C A1 C8"))
        .glass()
        .assert_region(124, 63, &["#+-."]);
    replay(Panel::ssd1850(), &format!("{grays}; C 40 38"))
        .glass()
        .assert_region(0, 8, &[".-+#"]);
    replay(Panel::ssd1850(), &format!("{grays}; C FD 16 AE FD 12"))
        .glass()
        .assert_region(0, 0, &[".-+#"]);
}

#[test]
fn glass_is_blank_without_oscillator_power_or_display_and_ram_starts_as_noise() {
    assert!(
        replay(Panel::ssd1850(), GRAY_ON)
            .glass()
            .to_string()
            .contains('#')
    );
    for missing in ["AB ", "2F ", " AF"] {
        assert!(
            !replay(Panel::ssd1850(), &GRAY_ON.replace(missing, " "))
                .glass()
                .to_string()
                .contains('#'),
            "{missing}"
        );
    }
    assert!(
        replay(Panel::ssd1770(), COLOR_ON)
            .glass()
            .to_string()
            .contains('#')
    );
    for missing in ["D1 ", "94 ", "; C AF"] {
        assert!(
            !replay(Panel::ssd1770(), &COLOR_ON.replace(missing, " "))
                .glass()
                .to_string()
                .contains('#'),
            "{missing}"
        );
    }
}

#[test]
fn software_reset_also_resets_contrast_gain_and_start_line() {
    let settings = |lines| replay(Panel::ssd1850(), lines).settings();
    assert_eq!(settings("C 81 3F 25 40 08 A7 E2"), settings("C A7"));
}

#[test]
fn wrong_traffic_is_caught() {
    let on = |more| format!("{GRAY_ON}; {more}");
    for (panel, lines, kind) in [
        (Panel::ssd1850(), "C E3".into(), Reserved),
        (Panel::ssd1850(), "C F3".into(), Reserved),
        (Panel::ssd1850(), "C 81; D 20".into(), Incomplete),
        (Panel::ssd1850(), "C 48 50".into(), Range),
        (Panel::ssd1850(), "C B9; D 00".into(), Range),
        (Panel::ssd1850(), "C 82 13".into(), Range),
        (Panel::ssd1850(), "C A5".into(), Sequence),
        (Panel::ssd1850(), on("C 27 81 3F"), Drive),
        (Panel::ssd1850(), on("C 4C 06"), Drive),
        (
            Panel::ssd1850().with_supply_millivolts(2_700),
            on(""),
            Drive,
        ),
        (Panel::ssd1770(), "C 81 14 05".into(), Incomplete),
        (Panel::ssd1770(), "C 15; D 05 05".into(), Range),
        (Panel::ssd1770(), "C 75; D 4F 4F".into(), Range),
        (
            Panel::ssd1770(),
            "C BC; D 00 00 02; C 15; D 00 67; C 5C".into(),
            Range,
        ),
        (
            Panel::ssd1770(),
            "C BC; D 00 00 02; C 5C; D 12 34; C 25".into(),
            Incomplete,
        ),
        (Panel::ssd1770(), "C 5C".into(), Sequence),
        (Panel::ssd1770(), "D 00".into(), Sequence),
        (Panel::ssd1770(), "C 8E; D 05 00 04 00".into(), Range),
        (
            Panel::ssd1770(),
            format!("{COLOR_ON}; C 81; D 3F 07"),
            Drive,
        ),
    ] {
        assert_eq!(
            kinds(&replay(panel, &lines)).first(),
            Some(&kind),
            "{lines}"
        );
    }
    assert_eq!(kinds(&replay(Panel::ssd1851(), "C 48 50 B9; D 00")), []);
}

#[test]
fn the_ssd1770_takes_both_depths_and_the_rectangle_example() {
    let ram = |lines: &str| {
        let sim = replay(Panel::ssd1770(), lines);
        sim.assert_clean();
        sim.ram().unwrap()
    };
    let deep =
        ram("C BC; D 00 00 02; C 15; D 01 02; C 75; D 03 04; C 5C; D 12 34 56 00 00 00 F0 00 0F");
    assert_eq!(
        [(2, 3), (3, 3), (2, 4), (3, 4)].map(|(x, y)| deep.pixel(x, y).unwrap()),
        [
            [0x11, 0x22, 0x33],
            [0x44, 0x55, 0x66],
            [255, 0, 0],
            [0, 0, 255]
        ]
    );

    let table = "00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 00 05 0A 0F";
    let reversed = ram(&format!(
        "C CE; D {table}; C BC; D 03 00 01; C 15; D 00 01; C 75; D 00 01; C 5C; D A6"
    ));
    assert_eq!(reversed.pixel(103, 79), Some([0x55, 0x99, 0xAA]));

    let square = ram("C 92; D 01; C 84; D 00 00 02 02 F0 00 0F 00");
    assert_eq!(
        [square.pixel(0, 0), square.pixel(1, 1), square.pixel(2, 2)],
        [[255, 0, 0], [0, 255, 0], [255, 0, 0]].map(Some)
    );
}

#[test]
fn the_centre_scroll_example_gives_figure_13() {
    let blocks: String = (0..20)
        .map(|block| {
            format!(
                "C 84; D 00 {:02X} 00 {:02X} {block:02X} 00 00 00;",
                4 * block,
                4 * block + 3
            )
        })
        .collect();
    for (start, expected) in [
        (2, [0, 1, 2, 3, 12, 13, 18, 19]),
        (3, [0, 1, 3, 4, 13, 14, 18, 19]),
        (4, [0, 1, 4, 5, 14, 15, 18, 19]),
        (8, [0, 1, 8, 9, 2, 3, 18, 19]),
    ] {
        let sim = replay(
            Panel::ssd1770(),
            &format!(
                "{COLOR_ON}; {blocks} C CA; D 00 0F 00; C AA; D 02 11 0D 00; C AB; D {start:02X}"
            ),
        );
        let shown = |block: usize| {
            sim.glass()
                .pixel(0, 4 * block)
                .map(|[high, low, _]| high / 17 * 16 + low / 17)
                .unwrap()
        };
        assert_eq!([0, 1, 2, 3, 12, 13, 14, 15].map(shown), expected);
        sim.assert_clean();
    }
}

#[test]
fn section_9_7_counts_fixed_bottom_blocks_down_from_the_last() {
    // 68 lines with two fixed blocks. Block 19 is red, and block 16, after the scroll area, green.
    let fills = "C 84; D 00 4C 00 4F F0 00 F0 00; C 84; D 00 40 00 43 0F 00 0F 00";
    let lines = format!("{COLOR_ON}; {fills}; C AA; D 00 0E 0E 01");
    let last_row = |panel| replay(panel, &lines).glass().pixel(0, 67);
    let panel = Panel::ssd1770_68_rows();
    assert_eq!(last_row(panel), Some([255, 0, 0]));
    let other = ssd_sim::assumptions::OtherAnswer::FixedRowsAfterScrollArea;
    assert_eq!(last_row(panel.with_other_answer(other)), Some([0, 255, 0]));
}

#[test]
fn limits_are_enforced_at_their_very_edge() {
    for (panel, lines, expected) in [
        (Panel::ssd1770(), "C 75; D 00 4F", None),
        (Panel::ssd1770(), "C 75; D 00 50", Some(Range)),
        (Panel::ssd1850(), "C B9 10 05; D 00 00", Some(Range)),
        // 7.2 x (147 + 54) x 10 mV is 14.47 V, and one step more is within 0.5 V of the highest VCC.
        (Panel::ssd1850(), "C 27 81 36 2F", None),
        (Panel::ssd1850(), "C 27 81 37 2F", Some(Drive)),
    ] {
        assert_eq!(kinds(&replay(panel, lines)), expected.as_slice(), "{lines}");
    }
}

#[test]
fn a_second_otp_burn_adds_its_bits() {
    let sim = replay(
        Panel::ssd1770(),
        "C D1 94 F6; D 11 0A; C F8 F6; D 14 0A; C F8",
    );
    assert!(format!("{:?}", sim.settings()).contains("otp: Some(5)"));
}
