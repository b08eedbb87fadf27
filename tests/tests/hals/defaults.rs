//! `init` and a screen on every chip, bus and HAL.

use std::time::Duration;

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use ssd_common::text::TextDisplay;
use ssd_sim::hal::Quirk;
use ssd_sim::{Line, Panel, Picture, Sim};
use ssd_tests::{for_each_bus, wiring};
use ssd1770::{Rgb444, Ssd1770};
use ssd1800::Ssd1800;
use ssd1800::bus::FourWireSpi;
use ssd1803::Ssd1803;
use ssd1803a_i2c::Ssd1803a;
use ssd1850::Ssd1850;

use crate::hz;

const EMBASSY: Quirk = Quirk::DelayCountsFromLastTick { hz: hz(32_768) };
const STM32_TIMER: Quirk = Quirk::DelayTakesNanosecondsForMicroseconds;

/// Limits on transfers never get in each other's way, so one run has them all.
const TRANSFER_LIMITS: [Quirk; 2] = [
    Quirk::SpiTransactionLimit { words: 4_096 },
    Quirk::I2cWriteLimit { bytes: 32 },
];

/// Whether the bus leaves waits to its SPI device, which is opt-in and then needs a sane one.
#[derive(Clone, Copy, PartialEq)]
enum DeviceWaits {
    No,
    Yes,
}

/// Each run must show what a run on the simulator's own, exact HAL shows.
fn check<B>(device: DeviceWaits, connect: impl Fn() -> (Sim, B), show: impl Fn(&Sim, B)) {
    let run = |quirks: &[Quirk], start: Duration| -> (Picture, Duration) {
        let (sim, bus) = connect();
        quirks.iter().for_each(|&quirk| sim.add_quirk(quirk));
        sim.advance_to(start);
        show(&sim, bus);
        sim.assert_clean();
        (sim.glass(), sim.take_counters().elapsed)
    };
    let (picture, exact) = run(&[], Duration::ZERO);
    assert!(picture != connect().0.glass(), "nothing was drawn");

    let with = |delay: Quirk, start: Duration| {
        let mut quirks = [&TRANSFER_LIMITS[..], &[delay]].concat();
        quirks.extend((device == DeviceWaits::No).then_some(Quirk::SpiRefusesWaits));
        let (seen, elapsed) = run(&quirks, start);
        assert!(seen == picture, "{delay:?} from {start:?}");
        elapsed
    };
    assert!(with(Quirk::DelayHangsBelowOneMicrosecond, Duration::ZERO) <= 2 * exact);
    if device == DeviceWaits::No {
        assert!(with(STM32_TIMER, Duration::ZERO) <= 2 * exact);
    }
    for phase_us in [0, 11, 30] {
        with(EMBASSY, Duration::from_micros(phase_us));
    }
    with(
        Quirk::DelayRoundsUpToTicks { hz: hz(1_000) },
        Duration::ZERO,
    );
}

fn print(lcd: &mut impl TextDisplay) {
    lcd.print("to be wiped").unwrap();
    lcd.clear().unwrap();
    lcd.print("Sixteen letters!\n21 °C and 5 €").unwrap();
}

#[test]
fn ssd1850() {
    for_each_bus!(connect in [four_wire, length_prefixed, tied_6800, parallel_6800, parallel_8080] {
        check(DeviceWaits::No, || connect(Panel::ssd1850()), |sim, bus| {
            let mut frame = ssd1850::Frame::ssd1850();
            let lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
            let mut lcd = lcd.with_reset(sim.pin(Line::Reset)).buffered(&mut frame);
            lcd.init().unwrap();
            let shades = (0..).map(|index: u32| Gray2::new((index % 7) as u8));
            lcd.fill_contiguous(&lcd.bounding_box(), shades).unwrap();
            lcd.flush().unwrap();
        });
    });
}

#[test]
fn ssd1770() {
    for_each_bus!(connect in [four_wire, nine_bit, packed_nine_bit, tied_6800, parallel_8080] {
        check(DeviceWaits::No, || connect(Panel::ssd1770()), |sim, bus| {
            let mut frame = ssd1770::Frame::new();
            let mut lcd = Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770()).buffered(&mut frame);
            lcd.init().unwrap();
            let photo = (0..).map(|index: u32| Rgb444::new(index as u8, (index / 7) as u8, 3));
            lcd.fill_contiguous(&lcd.bounding_box(), photo).unwrap();
            lcd.flush().unwrap();
        });
    });
}

#[test]
fn ssd1770_without_a_frame_waits_for_its_engine() {
    for_each_bus!(connect in [four_wire, packed_nine_bit] {
        check(DeviceWaits::No, || connect(Panel::ssd1770()), |sim, bus| {
            let mut lcd = Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770());
            lcd.init().unwrap();
            lcd.fill(Rgb444::BLUE).unwrap();
            (0..20).for_each(|x| lcd.set_pixel(x, 3, Rgb444::RED).unwrap());
        });
    });
}

macro_rules! text_on {
    ($panel:expr, $new:path, $config:expr, $device:ident, $buses:tt) => {
        for_each_bus!(connect in $buses {
            check(DeviceWaits::$device, || connect($panel), |sim, bus| {
                let mut lcd = $new(bus, sim.delay(), $config).with_reset(sim.pin(Line::Reset));
                lcd.init().unwrap();
                print(&mut lcd);
            });
        });
    };
}

#[test]
fn ssd1803a() {
    text_on!(
        Panel::dogm204(),
        Ssd1803a::with_bus,
        ssd1803a_i2c::Config::dogm204(),
        No,
        [
            fast_i2c,
            standard_i2c,
            start_byte,
            parallel_6800,
            nibble_6800,
            polled_nibble_6800
        ]
    );
}

#[test]
fn ssd1803() {
    text_on!(
        Panel::ssd1803_m1(),
        Ssd1803::new,
        ssd1803::Config::m1(),
        No,
        [start_byte, tied_6800, tied_nibble_6800, polled_nibble_6800]
    );
}

#[test]
fn ssd1800() {
    text_on!(
        Panel::ssd1800(),
        Ssd1800::new,
        ssd1800::Config::ssd1800(),
        No,
        [
            four_wire,
            parallel_6800,
            parallel_8080,
            nibble_6800,
            nibble_8080
        ]
    );
}

#[test]
fn a_device_holds_chip_select_for_long_enough() {
    let connect = || {
        let (sim, bus) = wiring::four_wire(Panel::ssd1800());
        sim.set_clock_hz(hz(1_000_000));
        (sim, FourWireSpi::with_select_hold(bus))
    };
    check(DeviceWaits::Yes, connect, |sim, bus| {
        let mut lcd = Ssd1800::new(bus, sim.delay(), ssd1800::Config::ssd1800());
        lcd.init().unwrap();
        print(&mut lcd);
    });
}

#[test]
fn a_device_pauses_for_long_enough_between_reads() {
    let connect = || wiring::start_byte(Panel::ssd1803_m1());
    check(DeviceWaits::Yes, connect, |sim, bus| {
        let mut lcd = Ssd1803::new(bus, sim.delay(), ssd1803::Config::m1());
        lcd.init().unwrap();
        print(&mut lcd);
        let mut codes = [0; 7];
        lcd.read_ram(0, 0, &mut codes).unwrap();
        assert_eq!(&codes, b"Sixteen");
    });
}

#[test]
fn packed_words_suit_a_hal_whose_u16_is_sixteen_bits() {
    let config = ssd1770::Config::ssd1770();
    let (sim, bus) = wiring::packed_nine_bit(Panel::ssd1770());
    sim.add_quirk(Quirk::SpiSixteenBitWords);
    Ssd1770::new(bus, sim.delay(), config).init().unwrap();
    sim.assert_clean();

    let (sim, bus) = wiring::nine_bit(Panel::ssd1770());
    sim.add_quirk(Quirk::SpiSixteenBitWords);
    Ssd1770::new(bus, sim.delay(), config).init().unwrap();
    assert!(!sim.take_violations().is_empty());
}
