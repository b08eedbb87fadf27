//! Traffic that gives a sound picture gets no note.

use ssd_sim::Panel;

use crate::programs::{self, COLOR, DOGM, GRAY, SSD1800};
use crate::{causes, named, replay};

#[test]
fn the_programs_get_no_note_with_or_without_their_scene() {
    for program in programs::ALL {
        for trace in [program.trace(), program.start.into()] {
            let sim = replay(named(program.panel), &trace);
            assert_eq!(causes(&sim), [], "{trace}");
            sim.assert_clean();
        }
    }
}

#[test]
fn the_start_ups_of_vendors_and_public_drivers_get_no_note() {
    #[rustfmt::skip]
    let sequences = [
        ("Midas", "midas-42005", "C 3A 1E 39 1C 79 5D 6D 0C 01"),
        ("firexx's scan and lines", "midas-42005", "C 3A 09 05 1E 39 1C 79 5D 6D 0C 01"),
        ("the SSD1803A datasheet", "dogm204", "C 31 01 13 7F 5C 6E 0F"),
        ("sstaub", "dogm204", "C 3A 09 06 1E 39 1B 6E 57 72 38 0C"),
        ("PICmajster, 4-bit", "dogm204", "C 33 32 2A 09 06 1E 29 1B 6E 57 72 28 0F"),
        ("EA, 2019", "dogs164", "C 3A 09 06 1E 39 1B 6C 56 7A 38 0F"),
        ("EA, 2017", "dogs164", "C 3A 09 06 1E 39 1B 6E 56 7A 38 0F"),
        ("Benioos", "dogs164", "C 3A 09 06 1E 39 1B 6C 54 72 38 0F"),
        ("sstaub", "dogs164", "C 3A 09 06 1E 39 1B 6C 56 6B 38 0C"),
        ("EA", "dogs104", "C 3A 09 06 1E 39 1B 6E 56 7A 38 0F"),
        ("EA, top view", "dogs104", "C 3A 09 05 1E 39 1B 6E 56 7A 38 0F 8A"),
        ("EA's DIP204", "ssd1803-m1", "C 34 09 30 0F 01 06"),
        ("an HD44780's", "ssd1803-m2", "C 30 30 30 38 08 01 06 0C"),
        ("TI's SSD1801, with two lines", "ssd1800", "C 11 50; D 0F; C 0E 25 1C 80; D 20*48; C C0; D 00*64; C 29 80"),
    ];
    for (source, panel, start) in sequences {
        for trace in [start.into(), format!("{start}; D 48 69")] {
            assert_eq!(
                causes(&replay(named(panel), &trace)),
                [],
                "{source} on {panel}"
            );
        }
    }
    let example = "C AB 2F 48 40 55 81 2D 24 B0 00 10; D FF FF 00 00; C AF";
    assert_eq!(causes(&replay(Panel::ssd1850(), example)), []);
}

#[test]
fn features_used_on_purpose_get_no_note() {
    for (program, more) in [
        (&DOGM, "C 3A 05 38"),
        (&DOGM, "C 3A 03 02 38"),
        (&DOGM, "C 3B 38"),
        (&DOGM, "C 3A 83"),
        (&DOGM, "C 3A 1B 3C"),
        (&DOGM, "C 39 70 71 72 73 74 38"),
        (&DOGM, "C 39 4F 70 54 6E 1B 57 72 38"),
        (&DOGM, "C 3A 72; D 08; C 38 80; D C3 BD C4"),
        (&DOGM, "C 3A 72; D 08; C 38 01; D C2 B7"),
        (
            &GRAY,
            "C B0 00 10; D 0F*256; C B0; D F0*256; C B0; D 3C*256",
        ),
        (&COLOR, "C 15; D 00 03; C 75; D 00 01; C 5C; D 00*12"),
        (&DOGM, "C 3A; D 41; C 38"),
        (&GRAY, "C 81 20"),
        (&COLOR, "C 81; D 14 05"),
        (&DOGM, "C 04 93; D 41 42"),
        (&DOGM, "C 0C 08 0C 08 0C 08 0C 08 0C 08 0C 3C 38 3C 38"),
        (&DOGM, "C 3A 72; D 0C; C 72; D 04; C 38"),
        (&SSD1800, "C 09"),
        (&SSD1800, "C A0; D 4E 65 78 74; C B0; D 70 61 67 65"),
        (&SSD1800, "C A0; D 41; C 1A"),
        (&SSD1800, "C 50; D 01 02 03 04"),
        (&GRAY, "C A1 C8 A7 40 10"),
        (&GRAY, "C FD 16"),
        (&GRAY, "C A9 E1"),
        (&COLOR, "C A7 AA; D 00 13 13 03; C AB; D 05"),
        (&COLOR, "C BC; D 06 00 02; C 5C; D 00*3"),
        (&COLOR, "C BC; D 03 00 02; C 5C; D 00*3"),
    ] {
        let sim = replay(
            named(program.panel),
            &format!("{}; {more}", program.trace()),
        );
        assert_eq!(causes(&sim), [], "{more}");
    }
}

#[test]
fn the_board_and_the_glass_decide_what_is_a_mistake() {
    for (panel, trace) in [
        (Panel::dogm204().with_external_drive(), "C 38 0C; D 48"),
        (
            Panel::ssd1800().with_external_drive().with_external_clock(),
            "C 29",
        ),
        (
            Panel::ssd1850()
                .with_external_drive()
                .with_reversed_segments(),
            "C AB A1 AF",
        ),
        (
            Panel::ssd1770().with_external_drive().with_bgr_filters(),
            "C D1 94 AF BB; D 01; C BC; D 00 01 02",
        ),
        (Panel::ssd1803_m1().with_size(16, 4), "C 3C 0D 38 0C; D 48"),
        (
            Panel::ssd1803_m1().with_instruction_set_2(),
            "C 0C 81; D 48; C 18",
        ),
    ] {
        assert_eq!(causes(&replay(panel, trace)), [], "{trace}");
    }
}
