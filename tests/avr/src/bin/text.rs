//! Prints a screen with a character driver's default charset on an ATmega328P. The benchmark runs it,
//! and plays its traffic into the simulator.

#![no_std]
#![no_main]

#[path = "../../../firmware/src/subject_name.rs"]
mod subject_name;
#[path = "../text.rs"]
mod text;

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use ssd1800::bus::{Bus, Limits, Part, Register, kind};
use ssd1800::{TextDisplay, TextFrame};
use subject_name::is_subject;

/// The general-purpose I/O registers, which the emulator watches.
#[derive(Clone, Copy)]
enum Watched {
    Command = 0x3E,
    Data = 0x4A,
    Finished = 0x4B,
}

impl Watched {
    fn write(self, byte: u8) {
        // SAFETY: these registers exist on an ATmega328P, and writing to them has no effect.
        unsafe { (self as usize as *mut u8).write_volatile(byte) }
    }
}

struct Tap;

impl Bus for Tap {
    type Error = Infallible;
    type Kind = kind::DisplayInterface;

    fn write(
        &mut self,
        parts: &[Part<'_>],
        _: &Limits,
        _: &mut impl DelayNs,
    ) -> Result<(), Infallible> {
        for part in parts {
            let register = match part.register() {
                Register::Command => Watched::Command,
                Register::Data => Watched::Data,
            };
            part.bytes().iter().for_each(|&byte| register.write(byte));
        }
        Ok(())
    }
}

impl DelayNs for Tap {
    fn delay_ns(&mut self, _: u32) {}
}

macro_rules! print_text {
    ($lcd:expr) => {{
        let mut frame = TextFrame::new();
        let mut lcd = $lcd.buffered(&mut frame);
        let _ = lcd.init();
        let _ = lcd.print(text::PRINTED);
        let _ = lcd.flush();
    }};
}

#[unsafe(no_mangle)]
extern "C" fn main() {
    if const { is_subject("ssd1803a") } {
        let config = ssd1803a_i2c::Config::dogm204();
        print_text!(ssd1803a_i2c::Ssd1803a::with_bus(Tap, Tap, config));
    } else if const { is_subject("ssd1803") } {
        print_text!(ssd1803::Ssd1803::new(Tap, Tap, ssd1803::Config::m2()));
    } else if const { is_subject("ssd1800") } {
        print_text!(ssd1800::Ssd1800::new(Tap, Tap, ssd1800::Config::ssd1800()));
    }
    Watched::Finished.write(0);
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
