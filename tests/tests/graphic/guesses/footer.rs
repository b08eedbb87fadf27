//! The SSD1770's fixed bottom rows on short glass, under both readings of section 9.7.

use embedded_graphics::prelude::*;
use proptest::prelude::*;
use ssd_sim::Panel;
use ssd_sim::assumptions::OtherAnswer;
use ssd_tests::drawing::{self, deep};
use ssd_tests::reference::{Reference, rgb};
use ssd_tests::{seeded, wiring};
use ssd1770::command::Row;
use ssd1770::{Config, DiffFrame, Frame, Rgb444, ScrollArea, Ssd1770};

/// The datasheet's reading comes first.
fn readings() -> [Panel; 2] {
    let panel = Panel::ssd1770_68_rows();
    [
        panel,
        panel.with_other_answer(OtherAnswer::FixedRowsAfterScrollArea),
    ]
}

fn footer(rows: u8) -> ScrollArea {
    ScrollArea::with_fixed_rows(0, rows).unwrap()
}

#[test]
fn what_was_drawn_before_stays_and_its_copy_goes_with_the_footer() {
    macro_rules! check {
        ($sim:ident, $lcd:ident) => {
            $lcd.set_scroll_area(footer(8)).unwrap();
            assert_eq!($sim.glass().pixel(103, 67), Some([255, 0, 0]));
            $lcd.set_scroll_area(ScrollArea::WHOLE).unwrap();
            $lcd.set_scroll(Row::of::<12>()).unwrap();
            assert_eq!($sim.glass().pixel(103, 67), Some([0; 3]));
            $lcd.set_scroll(Row::MIN).unwrap();
        };
    }
    for panel in readings() {
        let (sim, bus) = wiring::four_wire(panel);
        let mut lcd = Ssd1770::new(bus, sim.delay(), Config::ssd1770_68_rows());
        lcd.init().unwrap();
        lcd.fill(Rgb444::RED).unwrap();
        check!(sim, lcd);
        let mut lcd = lcd.into_buffered(DiffFrame::new());
        lcd.fill(Rgb444::RED);
        lcd.init().unwrap();
        check!(sim, lcd);
        sim.assert_clean();
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn drawing_shows_in_the_footer(blocks in 1..=8u8, engine in any::<bool>(), strokes in prop::collection::vec(drawing::stroke(), 4)) {
        // More than the 12 rows below the glass can be right under one reading only.
        for panel in readings().into_iter().take(if blocks > 3 { 1 } else { 2 }) {
            let (sim, bus) = wiring::four_wire(panel);
            let mut lcd = Ssd1770::new(bus, sim.delay(), Config::ssd1770_68_rows().with_engine(engine.into()));
            lcd.init().unwrap();
            lcd.set_scroll_area(footer(4 * blocks)).unwrap();
            let mut reference = Reference::new(104, 68, Rgb444::BLACK);
            for stroke in &strokes {
                stroke.draw(&mut lcd, deep).unwrap();
                stroke.predict(&mut reference, deep);
            }
            assert_eq!(sim.glass(), reference.picture(rgb));

            let (mut lcd, mut reference) = (lcd.into_buffered(Frame::new()), Reference::new(104, 68, Rgb444::BLACK));
            lcd.init().unwrap();
            for (index, stroke) in strokes.iter().enumerate() {
                let Ok(()) = stroke.draw(&mut lcd, deep);
                stroke.predict(&mut reference, deep);
                match index {
                    0 => nb::block!(lcd.flush_step()),
                    1 => lcd.refresh(),
                    _ => lcd.flush(),
                }
                .unwrap();
                assert_eq!(sim.glass(), reference.picture(rgb));
            }
            lcd.set_scroll_area(ScrollArea::WHOLE).unwrap();
            assert_eq!(sim.glass(), reference.picture(rgb));
            sim.assert_clean();
        }
    }
}
