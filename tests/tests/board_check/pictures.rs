//! Whether a configuration draws the test picture right on a board.

use std::collections::BTreeMap;

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use ssd_common::text::TextDisplay as _;
use ssd_sim::{Line, Picture, Sim};
use ssd_tests::reference::{Reference, gray, rgb};
use ssd_tests::stand_in::Eye;
use ssd_tests::wiring;
use ssd1770::Rgb444;

use crate::hidden::Hidden;

pub trait TestedOn {
    /// Draws the test picture with the driver alone, and panics unless it looks right.
    fn assert_right_on(self, board: &Hidden);
}

fn settled(sim: &Sim) -> Picture {
    sim.delay().delay_ms(1_000);
    sim.appearance()
}

fn side_by_side<'a>(a: &'a Picture, b: &'a Picture) -> impl Iterator<Item = ([u8; 3], [u8; 3])> {
    let places = (0..a.height()).flat_map(|y| (0..a.width()).map(move |x| (x, y)));
    places.map(|(x, y)| (a.pixel(x, y).unwrap(), b.pixel(x, y).unwrap()))
}

impl TestedOn for ssd1850::Config {
    fn assert_right_on(self, board: &Hidden) {
        let ((sim, bus), mut frame) = (wiring::four_wire(board.panel()), ssd1850::Frame::ssd1851());
        sim.delay().delay_ms(100);
        let mut lcd = ssd1850::Ssd1850::new(bus, sim.delay(), self)
            .with_reset(sim.pin(Line::Reset))
            .buffered(&mut frame);
        lcd.init().unwrap();
        let Ok(()) = ssd1850::TestPicture::new().draw(&mut lcd);
        lcd.flush().unwrap();

        let seen = settled(&sim);
        let mut expected = Reference::new(seen.width() as u8, seen.height() as u8, Gray2::WHITE);
        let Ok(()) = ssd1850::TestPicture::new().draw(&mut expected);
        let mut shades = BTreeMap::new();
        for ([wanted, ..], [shade, ..]) in side_by_side(&expected.picture(gray), &seen) {
            assert_eq!(
                *shades.entry(wanted).or_insert(shade),
                shade,
                "{board:?}\n{seen}"
            );
        }
        let shades = Vec::from_iter(shades.into_values());
        let apart = shades
            .windows(2)
            .all(|pair| pair[1] > pair[0].saturating_add(15));
        assert!(
            shades.len() == 4 && apart && shades[0] < 40 && shades[3] > 215,
            "{shades:?} on {board:?}"
        );
    }
}

impl TestedOn for ssd1770::Config {
    fn assert_right_on(self, board: &Hidden) {
        let ((sim, bus), mut frame) = (wiring::four_wire(board.panel()), ssd1770::Frame::new());
        sim.delay().delay_ms(100);
        let mut lcd = ssd1770::Ssd1770::new(bus, sim.delay(), self).buffered(&mut frame);
        lcd.init().unwrap();
        let Ok(()) = ssd1770::TestPicture::new().draw(&mut lcd);
        lcd.flush().unwrap();

        let seen = settled(&sim);
        let mut expected = Reference::new(seen.width() as u8, seen.height() as u8, Rgb444::BLACK);
        let Ok(()) = ssd1770::TestPicture::new().draw(&mut expected);
        let is_near = |(wanted, shown): ([u8; 3], [u8; 3])| {
            (0..3).all(|channel| wanted[channel].abs_diff(shown[channel]) < 40)
        };
        assert!(
            side_by_side(&expected.picture(rgb), &seen).all(is_near),
            "{board:?}\n{seen}"
        );
    }
}

/// On a bus slow enough for every board: the report tells the user to see to that.
macro_rules! test_screen {
    ($($config:ty => $new:path;)+) => {$(
        impl TestedOn for $config {
            fn assert_right_on(self, board: &Hidden) {
                let (sim, bus) = wiring::nibble_6800(board.panel());
                sim.add_quirk(ssd_sim::hal::Quirk::DelayRoundsUpToTicks { hz: 200.try_into().unwrap() });
                let eye = Eye::new(&sim, board.flips);
                let mut lcd = $new(bus, sim.delay(), self).with_reset(sim.pin(Line::Reset));
                lcd.init().unwrap();
                lcd.show_test_screen().unwrap();
                settled(&sim);
                assert_test_screen(board, &eye.read_rows());
            }
        }
    )+};
}

test_screen! {
    ssd1800::Config => ssd1800::Ssd1800::new;
    ssd1803::Config => ssd1803::Ssd1803::new;
    ssd1803::Config<ssd1803::config::Set2> => ssd1803::Ssd1803::new;
    ssd1803a_i2c::Config => ssd1803a_i2c::Ssd1803a::with_bus;
}

fn assert_test_screen(board: &Hidden, rows: &[String]) {
    // The user has to map an unknown ROM. An `ä` may be a custom character, which the eye cannot name.
    let signs = if board.takes(ssd_sim::assumptions::OtherAnswer::EuropeanRom) {
        ""
    } else {
        "@$_["
    };
    for (number, row) in (1..).zip(rows) {
        assert!(
            row.starts_with(&format!("{number}>{signs}")) && row.ends_with('<'),
            "{rows:#?} on {board:?}"
        );
    }
}
