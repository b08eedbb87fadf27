//! `Overflow::Scroll`, and where a visible cursor stands.

use ssd_common::text::{CursorStyle, Overflow};
use ssd_sim::Cut;

use crate::rig::{MEMORIES, Memory, Rig, Rom, custom};

#[test]
fn a_log_fills_every_row_and_its_glyphs_move_with_it() {
    for memory in MEMORIES {
        let mut rig = Rig::new(Rom::B, memory);
        rig.lcd.set_overflow(Overflow::Scroll);
        for line in ["one", "two", "3 €", "", "five is longer than a row"] {
            rig.lcd.print_fmt(format_args!("{line}\n")).unwrap();
        }
        assert_eq!(rig.rows(), ["3 ▒", "", "five is longer than", "a row"]);
        let euro = custom(&rig.sim, 2, 0);
        rig.lcd.print("12345678901234567890\n\n€").unwrap();
        assert_eq!(rig.rows(), ["a row", "12345678901234567890", "", "▒"]);
        assert_eq!(custom(&rig.sim, 0, 3), euro);
    }
}

#[test]
fn a_print_that_failed_scrolls_once_when_it_is_made_again() {
    for (text, glass) in [
        ("!\nthree", ["two!", "three"]),
        ("!\nthree\n4", ["three", "4"]),
        ("!\n3\n4\nfive is long", ["4", "five is long"]),
    ] {
        let mut rig = Rig::new(Rom::Ssd1800, Memory::Unbuffered);
        rig.lcd.set_overflow(Overflow::Scroll);
        rig.lcd.print("one\ntwo").unwrap();
        for call in [30, 3] {
            rig.sim.fail_call(call, Cut::Before);
            rig.lcd.print(text).unwrap_err();
        }
        rig.lcd.print(text).unwrap();
        assert_eq!(rig.rows(), glass);
    }
}

#[test]
fn a_visible_cursor_is_where_the_next_character_lands() {
    let full = "0123456789abcdef";
    for (overflow, memory) in [Overflow::Wrap, Overflow::Scroll]
        .into_iter()
        .flat_map(|overflow| MEMORIES.map(|memory| (overflow, memory)))
    {
        for text in [
            "…",
            full,
            &full.repeat(2),
            "a\nb\n",
            &format!("{full}\n{full}\n"),
        ] {
            let mut rig = Rig::new(Rom::Ssd1800, memory);
            rig.lcd.set_cursor_style(CursorStyle::Underline).unwrap();
            rig.lcd.set_overflow(overflow);
            rig.shown(text);
            let (column, row) = rig.sim.screen().unwrap().cursor().unwrap();
            rig.lcd.print("*").unwrap();
            assert_eq!(
                rig.rows()[row].chars().nth(column),
                Some('*'),
                "{text:?} with {overflow:?}"
            );
        }
    }
}

#[test]
fn a_print_that_failed_keeps_the_rows_that_it_had_not_scrolled_away() {
    for call in 0..60 {
        let mut rig = Rig::new(Rom::Ssd1800, Memory::Unbuffered);
        rig.lcd.set_overflow(Overflow::Scroll);
        rig.lcd.print("one\ntwo €").unwrap();
        rig.lcd.set_cursor(3, 0).unwrap();
        rig.sim.fail_call(call, Cut::After);
        let mut print = || rig.lcd.print("a\nb\nc");
        print().or_else(|_| print()).unwrap();
        rig.sim.cancel_failure();
        assert_eq!(crate::rig::rows(&rig.sim), ["bwo ▒", "c"]);
    }
}

#[test]
fn text_goes_on_as_it_would_have_from_any_place_that_cursor_gave() {
    let full = "0123456789abcdeu";
    for overflow in [Overflow::Clip, Overflow::Wrap, Overflow::Scroll] {
        for text in [full, "a\nb\n", &format!("a\n{full}")] {
            let [straight, moved] = [false, true].map(|moves| {
                let mut rig = Rig::new(Rom::Ssd1800, Memory::Frame);
                rig.lcd.set_overflow(overflow);
                rig.lcd.print(text).unwrap();
                if moves {
                    let (column, row) = rig.lcd.cursor();
                    rig.lcd.set_cursor(0, 0).unwrap();
                    rig.lcd.set_cursor(column, row).unwrap();
                }
                rig.lcd.print("xy\nz").unwrap();
                (rig.rows(), rig.lcd.cursor())
            });
            assert_eq!(straight, moved, "{text:?} with {overflow:?}");
        }
    }
}
