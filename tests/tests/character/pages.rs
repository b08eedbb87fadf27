//! The SSD1800's two pages.

use ssd_sim::{Noise, Panel};
use ssd_tests::wiring;
use ssd1800::text::CursorStyle;
use ssd1800::{Config, Contrast, Page, Ssd1800, TextDisplay, TextFrame};

use crate::{rows, state};

#[test]
fn the_page_on_show_comes_back_while_the_next_is_half_written() {
    for flips in 1..=2 {
        let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1800()), TextFrame::new());
        let mut lcd = Ssd1800::new(bus, sim.delay(), Config::ssd1800()).buffered(&mut frame);
        lcd.init().unwrap();
        lcd.set_draw_page(Page::Second);
        for flip in 1..=flips {
            lcd.clear().unwrap();
            lcd.print(&format!("page {flip}\n5 €")).unwrap();
            lcd.flip().unwrap();
        }
        let shown = state(&sim);
        assert_eq!(rows(&sim), [format!("page {flips}"), "5 ▒".into()]);
        lcd.init().unwrap();
        assert!(state(&sim) == shown, "{:?}", sim.rows());

        lcd.clear().unwrap();
        lcd.print("next °").unwrap();
        let watch = sim.watch_glass();
        lcd.refresh().unwrap();
        watch.assert_steady();
        for seed in 0..4 {
            sim.power_cycle();
            if seed % 2 == 0 {
                lcd.init()
            } else {
                lcd.refresh()
            }
            .unwrap();
            sim.disturb(Noise::Ram, seed);
            lcd.refresh().unwrap();
            assert!(state(&sim) == shown, "{:?}", sim.rows());
        }
        lcd.flip().unwrap();
        assert_eq!(rows(&sim), ["next ▒", ""]);
        sim.assert_clean();
    }
}

#[test]
fn the_cursor_belongs_to_the_page_on_show() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1800());
    let mut lcd = Ssd1800::new(bus, sim.delay(), Config::ssd1800());
    let cursor = || sim.screen().unwrap().cursor();
    lcd.init().unwrap();
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    lcd.print("a").unwrap();
    lcd.set_draw_page(Page::Second);
    for (text, before, after) in [("one\ntw", (1, 0), (2, 1)), ("three", (2, 1), (5, 0))] {
        lcd.clear().unwrap();
        lcd.print(text).unwrap();
        assert_eq!(cursor(), Some(before));
        lcd.flip().unwrap();
        assert_eq!(cursor(), Some(after));
        lcd.set_contrast(Contrast::of::<20>()).unwrap();
        assert_eq!(cursor(), Some(after));
        lcd.refresh().unwrap();
        assert_eq!(cursor(), Some(after));
    }
}

#[test]
fn resume_is_unseen_whichever_page_is_on_show() {
    for (flips, flips_again) in [(1, false), (1, true), (2, false), (2, true)] {
        let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1800()), TextFrame::new());
        let mut lcd = Ssd1800::new(bus, sim.delay(), Config::ssd1800());
        lcd.init().unwrap();
        lcd.set_draw_page(Page::Second);
        for flip in 1..=flips {
            lcd.clear().unwrap();
            lcd.print(if flip == flips { "now" } else { "earlier" })
                .unwrap();
            lcd.flip().unwrap();
        }

        let watch = sim.watch_glass();
        let mut lcd =
            Ssd1800::new(lcd.release().0, sim.delay(), Config::ssd1800()).buffered(&mut frame);
        if flips_again {
            lcd.set_draw_page(Page::Second);
        }
        lcd.print("now").unwrap();
        lcd.resume().unwrap();
        let show = |lcd: &mut ssd1800::alias::Buffered<'_, _, _>| {
            if flips_again { lcd.flip() } else { lcd.flush() }.unwrap()
        };
        show(&mut lcd);
        watch.assert_steady();
        lcd.print("!").unwrap();
        show(&mut lcd);
        assert_eq!(rows(&sim)[0], "now!");
    }
}
