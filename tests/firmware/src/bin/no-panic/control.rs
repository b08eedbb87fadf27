//! The control trait on each driver, with a calibrated delay.

use core::hint::black_box as any;

use rig::hardware::Wire;
use ssd1850::Switch;
use ssd1850::bus::FourWireSpi;
use ssd1850::control::ContrastLevel;
use ssd1850::timing::Calibrated;

use super::*;

fn control(mut lcd: impl Control) {
    let mut level = ContrastLevel::new(any(0), any(0)).unwrap_or(ContrastLevel::percent::<50>());
    call!(level: stronger(), weaker(), step_out_of(0));
    call!(lcd: contrast_level());
    send!(lcd: init(), resume(), flush(), refresh(), sleep(), wake(), set_display(Switch::On), set_contrast_level(level));
}

pub fn all() {
    let delay = any(Calibrated::new(Wire).cpu_hz(any(0)).tick_hz(any(0)));
    let (spi, start_byte) = (
        || FourWireSpi::new(Wire, Wire),
        ssd1803::bus::StartByteSpi::new(Wire),
    );
    let (pins, mut lent) = (ssd1850::bus::DataPins::new([Wire; 8]), delay);
    let parallel = ssd1850::bus::Parallel8080::new(pins, Wire, Wire).with_cs(Wire);
    control(Ssd1850::new(
        parallel,
        &mut lent,
        any(ssd1850::Config::ssd1850()),
    ));
    control(Ssd1850::new(spi(), delay, any(ssd1850::Config::ssd1850())));
    control(Ssd1770::new(spi(), delay, any(ssd1770::Config::ssd1770())));
    control(Ssd1800::new(spi(), delay, any(ssd1800::Config::ssd1800())));
    control(Ssd1803::new(start_byte, delay, any(ssd1803::Config::m1())));
    control(Ssd1803a::new(
        Wire,
        delay,
        any(ssd1803a_i2c::Config::dogm204()),
    ));
}
