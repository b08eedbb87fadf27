//! The least program that uses a driver on an ATmega328P, which copies its constants into RAM. The
//! benchmark counts those bytes.

#![no_std]
#![no_main]

#[expect(dead_code, reason = "the Cortex-M firmware uses the rest")]
#[path = "../../firmware/src/hardware.rs"]
mod hardware;
#[path = "../../firmware/src/subject_name.rs"]
mod subject_name;

use core::hint::black_box;

use hardware::Wire;
use ssd1800::bus::FourWireSpi;
use ssd1800::text::minimal;
use ssd1800::{TextDisplay, TextFrame};
use ssd1803a_i2c::command::Rom;
use subject_name::is_subject;

macro_rules! print_something {
    ($lcd:expr) => {{
        let mut frame = TextFrame::new();
        let mut lcd = $lcd.with_reset(Wire).buffered(&mut frame);
        black_box(lcd.init().is_ok());
        black_box(lcd.print(black_box("")).is_ok());
        black_box(lcd.flush().is_ok());
    }};
}

#[inline(always)]
fn ssd1803a(config: ssd1803a_i2c::Config) {
    print_something!(ssd1803a_i2c::Ssd1803a::new(Wire, Wire, config));
}

#[inline(always)]
fn ssd1803(config: ssd1803::Config) {
    let bus = ssd1803::bus::StartByteSpi::new(Wire);
    print_something!(ssd1803::Ssd1803::new(bus, Wire, config));
}

#[inline(always)]
fn ssd1800(config: ssd1800::Config) {
    let bus = FourWireSpi::new(Wire, Wire);
    print_something!(ssd1800::Ssd1800::new(bus, Wire, config));
}

// Neither graphic chip's frame fits an ATmega328P.
fn ssd1850() {
    let bus = FourWireSpi::new(Wire, Wire);
    let mut lcd = ssd1850::Ssd1850::new(bus, Wire, ssd1850::Config::ssd1850()).with_reset(Wire);
    black_box(lcd.init().is_ok());
    let shown = lcd.render(|strip| {
        strip.set_pixel(black_box(1), black_box(2), ssd1850::Shade::Black);
        Ok(())
    });
    black_box(shown.is_ok());
}

fn ssd1770() {
    let bus = FourWireSpi::new(Wire, Wire);
    let mut lcd = ssd1770::Ssd1770::new(bus, Wire, ssd1770::Config::ssd1770()).with_reset(Wire);
    black_box(lcd.init().is_ok());
    let color = black_box(ssd1770::Rgb444::default());
    black_box(lcd.set_pixel(black_box(1), black_box(2), color).is_ok());
}

#[unsafe(no_mangle)]
extern "C" fn main() {
    if const { is_subject("ssd1803a") } {
        ssd1803a(ssd1803a_i2c::Config::dogm204().with_rom(Rom::B));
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
    } else if const { is_subject("ssd1850") } {
        ssd1850();
    } else if const { is_subject("ssd1770") } {
        ssd1770();
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
