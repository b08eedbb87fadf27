//! How a console moves its text, and what it leaves behind.

use std::fmt::Write;

use embedded_graphics::mono_font::{MonoTextStyle, ascii};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Baseline, Text};
use proptest::prelude::*;
use ssd_sim::{Cut, Panel};
use ssd_tests::reference::{Reference, rgb};
use ssd_tests::wiring;
use ssd1770::Rgb444;
use ssd1850::console::Console;
use ssd1850::{DiffFrame, Rotation, Ssd1850};

use super::rig::{Screen, capture, on_both_chips};

#[test]
fn a_new_line_sends_one_line_and_outlives_faults() {
    let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1851()), DiffFrame::ssd1851());
    let font = capture(&ascii::FONT_5X8);
    let lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1851()).buffered(&mut frame);
    let mut console = Console::new(lcd, &font);
    assert_eq!(
        (
            console.columns(),
            console.rows(),
            console.uses_scroll_register()
        ),
        (25, 10, true)
    );
    (0..13).for_each(|line| writeln!(console, "line {line} of the log").unwrap());
    console.init().unwrap();
    sim.take_counters();
    writeln!(console, "{}", "#".repeat(25)).unwrap();
    console.flush().unwrap();
    // One page with its address, and the start line.
    assert!(sim.take_counters().bytes <= 3 + 256 + 2);

    let before = sim.glass();
    console.print("\n");
    sim.fail_call(1, Cut::AfterWords(1));
    console.flush().unwrap_err();
    console.flush().unwrap();
    let after = sim.glass();
    assert!((0..128).all(|x| (0..72).all(|y| after.pixel(x, y) == before.pixel(x, y + 8))));
    sim.power_cycle();
    console.refresh().unwrap();
    assert_eq!(sim.glass(), after);
}

#[test]
fn turning_clears_and_release_undoes_the_scroll() {
    let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1770()), ssd1770::Frame::new());
    let mut lcd =
        ssd1770::Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770()).buffered(&mut frame);
    lcd.init().unwrap();
    lcd.set_scroll_area(ssd1770::ScrollArea::with_fixed_rows(8, 8).unwrap())
        .unwrap();
    let font = capture(&ascii::FONT_6X10);
    let mut console = Console::new(&mut lcd, &font);
    let expect = |text, rotation: Rotation| {
        let mut expected = Reference::new(104, 80, Rgb444::BLACK);
        expected.orientation = rotation.into();
        let style = MonoTextStyle::new(&ascii::FONT_6X10, Rgb444::WHITE);
        let Ok(_) =
            Text::with_baseline(text, Point::zero(), style, Baseline::Top).draw(&mut expected);
        assert_eq!(sim.glass(), expected.picture(rgb));
    };
    assert_eq!((console.line_height(), console.rows()), (12, 6));
    console.print("a\nb\n\n\n\n\n\n");
    console.set_cursor(1, 0).unwrap();
    console.print("c");
    assert!(
        [(18, 0), (1, 6), (0, 7)]
            .iter()
            .all(|&(column, row)| console.set_cursor(column, row).is_err())
    );
    console.flush().unwrap();
    expect("bc", Rotation::Deg0);

    console.set_orientation(Rotation::Deg90);
    assert_eq!(
        (
            console.line_height(),
            console.rows(),
            console.uses_scroll_register()
        ),
        (10, 10, false)
    );
    console.print("d");
    console.flush().unwrap();
    expect("d", Rotation::Deg90);

    console.set_orientation(Rotation::Deg0);
    console.print(&"e\n".repeat(9));
    console.flush().unwrap();
    console.release();
    let Ok(()) = lcd.fill_solid(
        &Rectangle::new(Point::zero(), Size::new(2, 1)),
        Rgb444::WHITE,
    );
    lcd.flush().unwrap();
    sim.glass().assert_region(0, 0, &["..#", "###"]);
}

proptest! {
    #![proptest_config(ssd_tests::seeded(3))]

    #[test]
    fn at_a_step_for_each_character_the_lines_read_in_order(tails in prop::collection::vec("[a-z ]{0,14}", 14)) {
        on_both_chips!(64, |sim, console| {
            for (number, tail) in (10..).zip(&tails) {
                for character in format!("{number} {tail}\n").chars() {
                    console.write_char(character).unwrap();
                    assert!(!matches!(console.flush_step(), Err(nb::Error::Other(_))));
                    let lines = Screen::of(&sim, &console).lines();
                    let numbers: Vec<u8> = lines.iter().filter_map(|line| line.get(..2)?.parse().ok()).filter(|&number| number >= 10).collect();
                    assert!(numbers.is_sorted(), "{lines:#?}");
                    assert!(character != '\n' || numbers.last() == Some(&number), "{number}: {lines:#?}");
                }
            }
        });
    }

    #[test]
    fn a_spinner_holds_up_no_scroll(lines in 7..20u8) {
        on_both_chips!(64, |sim, console| {
            (0..lines).for_each(|line| writeln!(console, "{line:#<16}").unwrap());
            for spinner in "|/-\\".chars().cycle().take(10) {
                write!(console, "\r{spinner}").unwrap();
                assert_eq!(console.flush_step(), Err(nb::Error::WouldBlock));
            }
            let shown = Screen::of(&sim, &console).lines();
            let first = lines + 1 - console.rows();
            assert!((first..lines).map(|line| format!("{line:#<16}")).eq(shown[..shown.len() - 1].iter().cloned()), "{shown:#?}");
        });
    }
}

#[test]
fn init_takes_the_scroll_back_and_keeps_the_log_in_place() {
    for rotation in [Rotation::Deg0, Rotation::Deg180] {
        on_both_chips!(48, |sim, console| {
            console.set_orientation(rotation);
            (0..9).for_each(|line| writeln!(console, "line {line}").unwrap());
            console.flush().unwrap();
            let log = sim.glass();
            console.init().unwrap();
            assert_eq!(sim.glass(), log);
            console.set_scroll(0.try_into().unwrap()).unwrap();
            assert_eq!(sim.glass(), log, "the frame holds the log where it is seen");

            console.print("more");
            console.flush().unwrap();
            if rotation == Rotation::Deg0 {
                assert_eq!(
                    Screen::of(&sim, &console).lines(),
                    ["line 6", "line 7", "line 8", "more"]
                );
            }
        });
    }
}

#[test]
fn after_a_dropped_console_init_puts_the_origin_back() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1850());
    let mut lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850())
        .into_buffered(DiffFrame::ssd1850());
    Console::new(&mut lcd, &capture(&ascii::FONT_6X10)).print(&"\n".repeat(9));
    lcd.init().unwrap();
    lcd.set_pixel(1, 0, ssd1850::Shade::Black);
    lcd.flush().unwrap();
    sim.glass().assert_region(0, 0, &[".#."]);
}

#[test]
fn after_release_no_old_line_scrolls_into_view() {
    on_both_chips!(32, |sim, console| {
        let blank = sim.ram();
        console.print(&"##########\n".repeat(12));
        console.flush().unwrap();
        console.release().flush().unwrap();
        assert_eq!(sim.ram(), blank);
    });
}

#[test]
fn fixed_rows_stay_while_the_others_scroll() {
    on_both_chips!(64, |sim, console| {
        assert_eq!(console.set_fixed_rows(3, 3).unwrap_err().allowed(), 0..=5);
        console.set_fixed_rows(1, 2).unwrap();
        for line in 0..7 {
            writeln!(console, "line {line}").unwrap();
            let (column, row) = console.cursor();
            console.set_cursor(0, 0).unwrap();
            write!(console, "{:<30}cut off", "title").unwrap();
            console.set_cursor(0, 4).unwrap();
            write!(console, "status\n{line}").unwrap();
            console.set_cursor(column, row).unwrap();
        }
        console.flush().unwrap();
        let expected = ["title", "line 4", "line 5", "line 6", "status", "6"];
        assert_eq!(Screen::of(&sim, &console).lines(), expected);
        console.print("\x1b[2Jnew");
        console.flush().unwrap();
        assert_eq!(
            Screen::of(&sim, &console).lines(),
            ["title", "new", "", "", "status", "6"]
        );
    });
}
