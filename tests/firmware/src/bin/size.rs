//! The least that uses a driver's init, drawing and flush: no font, and no shapes.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::prelude::*;
use rig::hardware::Wire;
use rig::least::{draw, use_memory_routines};
use rig::subjects::{Program, check, is_subject, run_graphic};
use rig::{in_static, report};
use ssd1800::text::minimal;
use ssd1800::{TextDisplay, TextFrame};
use ssd1803a_i2c::command::Rom;
use ssd1850::Rotation;

struct Minimal;

impl Program for Minimal {
    fn run<T: DrawTarget>(
        display: &mut T,
        colors: [T::Color; 2],
        flush: impl Fn(&mut T),
        _: Option<fn(&mut T, Rotation)>,
    ) {
        report("driver", size_of::<T>());
        draw(display, colors);
        flush(display);
    }
}

macro_rules! character {
    ($lcd:expr) => {{
        let mut lcd = $lcd
            .with_reset(Wire)
            .buffered(in_static!(TextFrame = TextFrame::new()));
        report("driver", size_of_val(&lcd));
        check(lcd.init());
        check(lcd.print(black_box("5 €")));
        check(lcd.flush());
    }};
}

#[inline(always)]
fn ssd1803a(config: ssd1803a_i2c::Config) {
    character!(ssd1803a_i2c::Ssd1803a::new(Wire, Wire, config));
}

#[inline(always)]
fn ssd1803(config: ssd1803::Config) {
    let bus = ssd1803::bus::StartByteSpi::new(Wire);
    character!(ssd1803::Ssd1803::new(bus, Wire, config));
}

#[inline(always)]
fn ssd1800(config: ssd1800::Config) {
    let bus = ssd1800::bus::FourWireSpi::new(Wire, Wire);
    character!(ssd1800::Ssd1800::new(bus, Wire, config));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    use_memory_routines();
    run_graphic::<Minimal, Wire>();
    if const { is_subject("ssd1803a") } {
        ssd1803a(ssd1803a_i2c::Config::dogm204().with_rom(Rom::B));
    } else if const { is_subject("ssd1803a-rom-a") } {
        ssd1803a(ssd1803a_i2c::Config::dogm204().with_rom(Rom::A));
    } else if const { is_subject("ssd1803a-rom-c") } {
        ssd1803a(ssd1803a_i2c::Config::dogm204().with_rom(Rom::C));
    } else if const { is_subject("ssd1803") } {
        ssd1803(ssd1803::Config::m1());
    } else if const { is_subject("ssd1800") } {
        ssd1800(ssd1800::Config::ssd1800());
    } else if const { is_subject("ssd1803a-minimal") } {
        ssd1803a(ssd1803a_i2c::Config::dogm204().with_charset(&minimal::ROM_B));
    } else if const { is_subject("ssd1803-minimal") } {
        ssd1803(ssd1803::Config::m1().with_charset(&minimal::ROM_A));
    } else if const { is_subject("ssd1800-minimal") } {
        ssd1800(ssd1800::Config::ssd1800().with_charset(&minimal::ROM_ASCII));
    }
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
