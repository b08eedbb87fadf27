//! A parallel bus whose strobes spin: it recovers from any fault, reads, and shares the CPU.

use std::pin::pin;
use std::task::{Context, Waker};
use std::time::Duration;

use embassy_futures::block_on;
use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_hal_async::delay::DelayNs;
use ssd_common::bus::{AsyncBus, Limits, Part};
use ssd_common::text::AsyncTextDisplay;
use ssd_common::timing::{Calibrated, Spin};
use ssd_sim::{Cut, Panel, Sim, hal};
use ssd_tests::{for_each_bus, wiring};
use ssd1770::Rgb444;
use ssd1850::Shade;

use crate::hz;

const CPU_HZ: u32 = 125_000_000;

fn spinning(sim: &Sim) -> Calibrated<hal::Delay, impl Spin + use<>> {
    let delay = Calibrated::new(sim.delay()).cpu_hz(CPU_HZ);
    delay.with_spin(sim.spinner(hz(CPU_HZ)))
}

/// The bytes and the time that each poll takes, up to the last or up to `limit`.
fn polls(sim: &Sim, future: impl Future, limit: usize) -> Vec<(usize, Duration)> {
    let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
    let (mut turns, mut is_done) = (Vec::new(), false);
    sim.take_counters();
    while !is_done && turns.len() < limit {
        is_done = future.as_mut().poll(&mut context).is_ready();
        let counters = sim.take_counters();
        turns.push((counters.bytes, counters.elapsed));
    }
    turns
}

#[test]
fn a_flush_can_fail_at_any_pin_and_be_repeated() {
    for_each_bus!(connect in [parallel_6800, parallel_8080] {
        let ((sim, bus), mut frame) = (connect(Panel::ssd1850()), ssd1850::Frame::ssd1850());
        let lcd = ssd1850::Ssd1850::new(bus, spinning(&sim), ssd1850::Config::ssd1850());
        let mut lcd = lcd.buffered(&mut frame);
        lcd.init().unwrap();
        let mut expected = None;
        for (call, cut) in [(usize::MAX, Cut::Before)].into_iter().chain(
            (0..).flat_map(|call| [(call, Cut::Before), (call, Cut::After)]),
        ) {
            // As commands, these bytes would program the OTP.
            let pixels = [(3, 0), (3, 1), (3, 7), (4, 0), (4, 1), (4, 7)];
            pixels.iter().for_each(|&(x, y)| lcd.set_pixel(x, y, Shade::White));
            lcd.flush().unwrap();
            pixels.iter().for_each(|&(x, y)| lcd.set_pixel(x, y, Shade::Black));
            sim.fail_call(call, cut);
            let failed = lcd.flush().is_err();
            assert_eq!(failed, !sim.cancel_failure(), "call {call} {cut:?}");
            lcd.flush().unwrap();
            assert!(*expected.get_or_insert(sim.glass()) == sim.glass(), "call {call} {cut:?}");
            assert_eq!(sim.take_forbidden_opcodes(), []);
            sim.assert_clean();
            if !failed && call != usize::MAX {
                assert!(call > 20, "too few places to fail");
                break;
            }
        }
    });
}

#[test]
fn a_screen_leaves_time_for_other_tasks_and_can_be_dropped_at_each_turn() {
    let ((sim, bus), mut frame) = (
        wiring::parallel_8080(Panel::ssd1850()),
        ssd1850::Frame::ssd1850(),
    );
    let lcd = ssd1850::asynch::Ssd1850::new(bus, spinning(&sim), ssd1850::Config::ssd1850());
    let mut lcd = lcd.buffered(&mut frame);
    block_on(lcd.init()).unwrap();
    lcd.clear(Gray2::BLACK).unwrap();
    let turns = polls(&sim, lcd.flush(), usize::MAX);
    assert!(turns.iter().all(|&(bytes, _)| bytes <= 192), "{turns:?}");
    let black = sim.glass();
    for limit in 1..turns.len() {
        lcd.clear(Gray2::WHITE).unwrap();
        block_on(lcd.flush()).unwrap();
        lcd.clear(Gray2::BLACK).unwrap();
        polls(&sim, lcd.flush(), limit);
        block_on(lcd.flush()).unwrap();
        assert!(sim.glass() == black, "dropped after {limit} polls");
    }
    sim.assert_clean();
}

#[test]
fn text_leaves_time_for_other_tasks() {
    let (sim, bus) = wiring::tied_nibble_6800(Panel::ssd1803_m1());
    let mut lcd = ssd1803::asynch::Ssd1803::new(bus, spinning(&sim), ssd1803::Config::m1());
    block_on(lcd.init()).unwrap();
    let turns = polls(&sim, lcd.print("a row of twenty here"), usize::MAX);
    assert!(
        turns.iter().all(|&(_, time)| time.as_micros() < 128),
        "{turns:?}"
    );
    assert_eq!(sim.rows()[0], "a row of twenty here");
    sim.assert_clean();
}

/// A user's bus, which has only the delay that it is handed.
struct Wrapped<B>(B);

impl<B: AsyncBus> AsyncBus for Wrapped<B> {
    type Error = B::Error;
    type Kind = B::Kind;

    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), B::Error> {
        self.0.write(parts, limits, delay).await
    }
}

#[test]
fn a_bus_of_ones_own_leaves_time_for_other_tasks() {
    let ((sim, bus), mut frame) = (
        wiring::parallel_6800(Panel::ssd1850()),
        ssd1850::Frame::ssd1850(),
    );
    let lcd =
        ssd1850::asynch::Ssd1850::new(Wrapped(bus), spinning(&sim), ssd1850::Config::ssd1850());
    let mut lcd = lcd.buffered(&mut frame);
    block_on(lcd.init()).unwrap();
    lcd.clear(Gray2::BLACK).unwrap();
    let turns = polls(&sim, lcd.flush(), usize::MAX);
    assert!(turns.iter().all(|&(bytes, _)| bytes <= 64), "{turns:?}");
    sim.assert_clean();
}

#[test]
fn a_borrowed_calibrated_delay_writes_and_reads() {
    for_each_bus!(connect in [parallel_6800, parallel_8080] {
        let (sim, bus) = connect(Panel::ssd1770());
        let mut delay = spinning(&sim);
        let mut lcd = ssd1770::Ssd1770::new(bus, &mut delay, ssd1770::Config::ssd1770()).with_reset(sim.pin(ssd_sim::Line::Reset));
        lcd.self_test().unwrap();
        lcd.init().unwrap();
        lcd.fill(Rgb444::RED).unwrap();
        assert_eq!(sim.glass().pixel(50, 40), Some([255, 0, 0]));
        sim.assert_clean();
    });
}
