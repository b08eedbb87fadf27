//! Our drivers get no note at any step of their lives.

use core::fmt::Write;

use embedded_graphics::mono_font::ascii::FONT_5X8;
use embedded_graphics::prelude::*;
use ssd_common::ScanDirection::{Normal, Reversed};
use ssd_common::graphics::Glass;
use ssd_common::text::TextFrame;
use ssd_sim::{Cause, Line, Panel, Sim};
use ssd_tests::wiring;

/// On the board, and in a replay of its trace.
#[track_caller]
fn assert_no_note(sim: &Sim, panel: Panel) {
    for sim in [sim, &Sim::replay(panel, &sim.trace())] {
        let notes = Vec::from_iter(sim.notes().iter().map(|note| note.to_string()));
        assert!(notes.is_empty(), "{panel:?}: {notes:#?}");
    }
}

/// Takes a driver through its life, and looks for notes after each step.
macro_rules! live {
    ($sim:ident, $panel:expr, $lcd:expr, $($step:expr),+) => {{
        let mut lcd = $lcd.with_reset($sim.pin(Line::Reset));
        lcd.self_test().unwrap();
        lcd.init().unwrap();
        assert_no_note(&$sim, $panel);
        $(
            step(&mut lcd, $step);
            assert_no_note(&$sim, $panel);
        )+
        lcd.sleep().unwrap();
        assert!($sim.notes().iter().any(|note| note.cause() == Cause::Asleep));
        lcd.wake().unwrap();
        assert_no_note(&$sim, $panel);
    }};
}

/// Gives the closure its argument's type.
fn step<L>(lcd: &mut L, step: impl FnOnce(&mut L)) {
    step(lcd)
}

macro_rules! live_with_text {
    ($panel:expr, $new:path, $config:expr) => {{
        use ssd1803::TextDisplay;
        let text = "21 °C € Żółć, and more than one row of the glass can hold";
        let (sim, bus) = wiring::parallel_6800($panel);
        live!(
            sim,
            $panel,
            $new(bus, sim.delay(), $config),
            |lcd| lcd.print(text).unwrap(),
            |lcd| lcd.show_test_screen().unwrap()
        );
        let ((sim, bus), mut frame) = (wiring::nibble_6800($panel), TextFrame::new());
        live!(
            sim,
            $panel,
            $new(bus, sim.delay(), $config).buffered(&mut frame),
            |lcd| {
                lcd.print(text).unwrap();
                lcd.flush().unwrap();
            }
        );
    }};
}

#[test]
fn the_character_presets_get_no_note() {
    use ssd1803a_i2c::{Config, Ssd1803a, config::View};
    for (panel, config) in [
        (Panel::dogm204(), Config::dogm204()),
        (Panel::dogs164(), Config::dogs164()),
        (Panel::dogs104(), Config::dogs104()),
        (Panel::midas_42005(), Config::midas_42005()),
    ] {
        for config in [
            config,
            config.with_view(View::Top),
            config.with_view(View::Bottom),
        ] {
            live_with_text!(panel, Ssd1803a::with_bus, config);
        }
    }
    live_with_text!(
        Panel::ssd1803_m1(),
        ssd1803::Ssd1803::new,
        ssd1803::Config::m1()
    );
    live_with_text!(
        Panel::ssd1803_m2(),
        ssd1803::Ssd1803::new,
        ssd1803::Config::m2()
    );
    live_with_text!(
        Panel::ssd1800(),
        ssd1800::Ssd1800::new,
        ssd1800::Config::ssd1800()
    );
}

macro_rules! live_with_pixels {
    ($panel:expr, $new:path, $config:expr, $frame:expr, $color:expr) => {{
        let ((sim, bus), mut frame) = (wiring::parallel_8080($panel), $frame);
        live!(
            sim,
            $panel,
            $new(bus, sim.delay(), $config).buffered(&mut frame),
            |lcd| {
                lcd.clear($color).unwrap();
                lcd.flush().unwrap();
            },
            |lcd| {
                TestPicture::new().draw(lcd).unwrap();
                lcd.flush().unwrap();
            },
            |lcd| lcd.refresh().unwrap()
        );
    }};
}

#[test]
fn the_gray_presets_get_no_note_on_whole_or_odd_glass() {
    use embedded_graphics::pixelcolor::Gray2;
    use ssd1850::{Config, Frame, Ssd1850, TestPicture};
    let odd = Panel::ssd1850()
        .with_size(101, 53)
        .with_offset(7, 3)
        .with_reversed_segments();
    let for_odd = Config::ssd1850()
        .with_glass(Glass::new(101, 53).with_offset(7, 3))
        .with_scan(Reversed, Normal);
    for (panel, config) in [(Panel::ssd1850(), Config::ssd1850()), (odd, for_odd)] {
        live_with_pixels!(panel, Ssd1850::new, config, Frame::ssd1850(), Gray2::BLACK);
    }
    live_with_pixels!(
        Panel::ssd1851(),
        Ssd1850::new,
        Config::ssd1851(),
        Frame::ssd1851(),
        Gray2::BLACK
    );
}

#[test]
fn the_colour_presets_get_no_note_on_whole_or_odd_glass() {
    use ssd1770::{Config, Frame, Rgb444, Ssd1770, TestPicture};
    let odd = Panel::ssd1770()
        .with_size(91, 61)
        .with_offset(7, 3)
        .with_reversed_rows();
    let for_odd = Config::ssd1770()
        .with_glass(Glass::new(91, 61).with_offset(7, 3))
        .with_scan(Normal, Reversed);
    for (panel, config) in [
        (Panel::ssd1770(), Config::ssd1770()),
        (Panel::ssd1770_68_rows(), Config::ssd1770_68_rows()),
        (odd, for_odd),
    ] {
        live_with_pixels!(panel, Ssd1770::new, config, Frame::new(), Rgb444::RED);
    }
}

/// Scrolls a picture and then a console, and restores each after a loss of power.
macro_rules! restore_a_scroll {
    ($chip:ident, $driver:ident, $frame:ident) => {
        for by_console in [false, true] {
            let ((sim, bus), mut frame) =
                (wiring::four_wire(Panel::$chip()), $chip::Frame::$frame());
            let config = $chip::Config::$chip();
            let mut lcd = $chip::$driver::new(bus, sim.delay(), config).buffered(&mut frame);
            lcd.init().unwrap();
            if by_console {
                let mut storage = [0; 4096];
                let font = $chip::native::Font::capture(&FONT_5X8, &mut storage).unwrap();
                let mut console = $chip::console::Console::new(&mut lcd, &font);
                for line in 0..12 {
                    writeln!(console, "line {line}").unwrap();
                    console.flush().unwrap();
                }
            } else {
                $chip::TestPicture::new().draw(&mut lcd).unwrap();
                lcd.flush().unwrap();
                lcd.set_scroll($chip::command::Row::of::<8>()).unwrap();
            }
            let scrolled = sim.glass();
            sim.power_cycle();
            lcd.refresh().unwrap();
            assert_eq!(sim.glass(), scrolled);
            assert_eq!(sim.notes(), []);

            // The same bytes, with no scroll before them, are a wrong start line.
            let alone = Sim::replay(Panel::$chip(), &sim.trace()).notes();
            assert_eq!(alone[0].cause(), Cause::Layout);
        }
    };
}

#[test]
fn a_scrolled_picture_that_is_restored_after_a_loss_of_power_gets_no_note() {
    restore_a_scroll!(ssd1850, Ssd1850, ssd1850);
    restore_a_scroll!(ssd1770, Ssd1770, new);
}
