//! `Calibrated` keeps every rule of the datasheets, on any timer and CPU clock.

use std::time::Duration;

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use ssd_common::text::TextDisplay;
use ssd_common::timing::{Calibrated, Delay};
use ssd_sim::hal::Quirk;
use ssd_sim::{Panel, Sim};
use ssd_tests::{for_each_bus, wiring};

use crate::hz;

/// A timer, its tick, and the CPU's clock.
const BOARDS: [(Quirk, u32, u32); 7] = [
    (
        Quirk::DelayCountsFromLastTick { hz: hz(32_768) },
        32_768,
        64_000_000,
    ),
    (
        Quirk::DelayCountsFromLastTick { hz: hz(1_000_000) },
        1_000_000,
        125_000_000,
    ),
    (
        Quirk::DelayCountsFromLastTick { hz: hz(1_000) },
        1_000,
        16_000_000,
    ),
    (
        Quirk::DelayCountsFromLastTick { hz: hz(100) },
        100,
        600_000_000,
    ),
    (
        Quirk::DelayRoundsUpToTicks { hz: hz(1_000) },
        1_000,
        72_000_000,
    ),
    (Quirk::DelayHangsBelowOneMicrosecond, 1_000_000, 64_000_000),
    (
        Quirk::DelayTakesNanosecondsForMicroseconds,
        1_000_000,
        84_000_000,
    ),
];

fn calibrated(sim: &Sim, (timer, tick_hz, cpu_hz): (Quirk, u32, u32)) -> impl Delay + use<> {
    sim.add_quirk(timer);
    Calibrated::new(sim.delay())
        .cpu_hz(cpu_hz)
        .tick_hz(tick_hz)
        .with_spin(sim.spinner(hz(cpu_hz)))
}

#[test]
fn a_parallel_screen_takes_milliseconds_on_any_tick() {
    for board in BOARDS {
        let ((sim, bus), mut frame) = (
            wiring::parallel_8080(Panel::ssd1850()),
            ssd1850::Frame::ssd1850(),
        );
        let lcd = ssd1850::Ssd1850::new(bus, calibrated(&sim, board), ssd1850::Config::ssd1850());
        let mut lcd = lcd.buffered(&mut frame);
        lcd.init().unwrap();
        lcd.clear(Gray2::BLACK).unwrap();
        sim.take_counters();
        lcd.flush().unwrap();
        sim.assert_clean();
        // 2,072 bytes, each with two waits of at most one cycle at 16 MHz.
        assert!(
            sim.take_counters().elapsed < Duration::from_micros(300),
            "{board:?}"
        );
    }
}

#[test]
fn text_is_right_on_any_tick() {
    for board in BOARDS {
        for_each_bus!(connect in [start_byte, tied_nibble_6800] {
            let (sim, bus) = connect(Panel::ssd1803_m1());
            let mut lcd = ssd1803::Ssd1803::new(bus, calibrated(&sim, board), ssd1803::Config::m1());
            lcd.init().unwrap();
            lcd.print("wiped").unwrap();
            lcd.clear().unwrap();
            lcd.print("right").unwrap();
            sim.assert_clean();
            assert_eq!(sim.rows()[0].trim_end(), "right", "{board:?}");
        });
    }
}

#[test]
fn without_a_cpu_clock_nothing_spins() {
    let (sim, bus) = wiring::tied_6800(Panel::ssd1803_m1());
    sim.add_quirk(Quirk::DelayCountsFromLastTick { hz: hz(32_768) });
    let delay = Calibrated::new(sim.delay()).cpu_hz(0).tick_hz(0);
    let delay = delay.with_spin(|cycles| panic!("spun for {cycles}"));
    ssd1803::Ssd1803::new(bus, delay, ssd1803::Config::m1())
        .init()
        .unwrap();
    sim.assert_clean();
}
