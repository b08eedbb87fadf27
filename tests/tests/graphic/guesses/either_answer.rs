//! With default settings, the picture is right on a chip that answers a guess the other way.

use embedded_graphics::prelude::*;
use ssd_sim::assumptions::OtherAnswer::{self, *};
use ssd_sim::{Line, Panel, Picture};
use ssd_tests::wiring;
use ssd1770::{Rgb444, Ssd1770};
use ssd1850::command::Column;
use ssd1850::{ClockSource, Shade, Ssd1850, Switch};

use crate::support::traffic;

/// Lone pixels on either side of column 16, and in the last row and column.
const SPECKS: [(i32, i32); 6] = [(15, 20), (16, 20), (30, 20), (31, 33), (103, 63), (103, 79)];

fn gray(panel: Panel) -> (Picture, Vec<u8>) {
    let (sim, bus) = wiring::parallel_8080(panel.with_external_clock());
    let config = ssd1850::Config::ssd1850()
        .with_clock_source(ClockSource::External)
        .with_icons(Switch::On);
    let mut lcd = Ssd1850::new(bus, sim.delay(), config).into_buffered(ssd1850::Frame::ssd1850());
    lcd.init().unwrap();
    SPECKS
        .iter()
        .for_each(|&(x, y)| lcd.set_pixel(x, y, Shade::Black));
    lcd.flush().unwrap();
    assert_eq!(sim.glass().pixel(31, 33), Some([0; 3]));
    lcd.sleep().unwrap();
    lcd.set_pixel(1, 1, Shade::DarkGray);
    lcd.flush().unwrap();
    lcd.set_icon(Column::MIN, Shade::Black).unwrap();
    lcd.wake().unwrap();
    (sim.appearance(), sim.icons())
}

fn color(panel: Panel) -> Picture {
    let (sim, bus) = wiring::four_wire(panel);
    let mut lcd = Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770());
    lcd.init().unwrap();
    assert_eq!(sim.glass(), Picture::from_fn(104, 80, |_, _| [0; 3]));
    let mut lcd = lcd.into_buffered(ssd1770::DiffFrame::new());
    lcd.init().unwrap();
    lcd.fill(Rgb444::BLUE);
    lcd.flush().unwrap();
    SPECKS
        .iter()
        .for_each(|&(x, y)| lcd.set_pixel(x, y, Rgb444::RED));
    nb::block!(lcd.flush_step()).unwrap();
    assert_eq!(sim.glass().pixel(103, 79), Some([255, 0, 0]));
    lcd.sleep().unwrap();
    lcd.set_pixel(1, 1, Rgb444::GREEN);
    lcd.flush().unwrap();
    lcd.send(ssd1770::command::oscillator(Switch::On)).unwrap();
    lcd.send(ssd1770::command::sleep(Switch::Off)).unwrap();
    sim.glass()
}

#[test]
fn a_frame_shows_the_same() {
    let both: [OtherAnswer; 2] = [SlowPowerOnReset, SleepDropsWrites];
    let expected = gray(Panel::ssd1850());
    for answer in
        both.into_iter()
            .chain([ColumnIsLatched, SlowSoftwareReset, ExternalClockNeedsStart])
    {
        assert_eq!(
            gray(Panel::ssd1850().with_other_answer(answer)),
            expected,
            "{answer:?}"
        );
    }
    let expected = color(Panel::ssd1770());
    for answer in both
        .into_iter()
        .chain([EngineDrawsNothing, WindowMustBeFilled])
    {
        assert_eq!(
            color(Panel::ssd1770().with_other_answer(answer)),
            expected,
            "{answer:?}"
        );
    }
}

#[test]
fn a_fill_is_blue_whichever_nibble_counts() {
    for panel in [
        Panel::ssd1770(),
        Panel::ssd1770().with_other_answer(BlueInHighNibble),
    ] {
        let (sim, bus) = wiring::four_wire(panel);
        let mut lcd = Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770());
        lcd.init().unwrap();
        assert_eq!(
            traffic(&sim, || lcd.fill(Rgb444::new(1, 2, 3)).unwrap()),
            "C 84 D 00 00 67 4F 12 33 12 33"
        );
        assert_eq!(sim.glass().pixel(9, 9), Some([17, 34, 51]));
        sim.assert_clean();
    }
}

#[test]
fn after_a_reset_pulse_the_extended_defaults_are_left_to_the_chip() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1850());
    let config =
        ssd1850::Config::ssd1850().with_oscillator_trim(ssd1850::command::OscillatorTrim::Plus3);
    let mut lcd = Ssd1850::new(bus, sim.delay(), config).with_reset(sim.pin(Line::Reset));
    let extended =
        |sent: String| ["F1 08", "F2 04", "F6 08", "F7 00"].map(|bytes| sent.contains(bytes));
    assert_eq!(
        extended(traffic(&sim, || lcd.init().unwrap())),
        [false, true, false, false]
    );
    assert_eq!(
        extended(traffic(&sim, || lcd.refresh().unwrap())),
        [true; 4]
    );
}
