//! Prints a screen of ASCII on a character driver with its default charset and settings.

#![no_std]
#![no_main]

#[path = "../../../benches/firmware/ascii.rs"]
mod ascii;

use core::hint::black_box;

use rig::hardware::Hardware;
use rig::subjects::{check, is_subject};
use rig::tap::Tap;
use rig::{connect, in_static, measure, report};
use ssd1800::{TextDisplay, TextFrame};

fn print_screen(lcd: &mut impl TextDisplay) {
    let columns = lcd.columns().into();
    for (row, text) in (0..lcd.rows()).zip(ascii::ROWS) {
        check(lcd.set_cursor(0, row));
        check(lcd.print(black_box(&text[..columns])));
    }
    check(lcd.flush());
}

macro_rules! count {
    ($lcd:expr) => {{
        let mut lcd = $lcd;
        report("driver-unbuffered", size_of_val(&lcd));
        check(lcd.init());
        measure("ascii-unbuffered", || print_screen(&mut lcd));
        let mut lcd = lcd.buffered(in_static!(TextFrame = TextFrame::new()));
        check(lcd.init());
        measure("ascii", || print_screen(&mut lcd));
        measure("ascii-same", || print_screen(&mut lcd));
    }};
}

#[cortex_m_rt::entry]
fn main() -> ! {
    if const { is_subject("ssd1803a") } {
        let config = ssd1803a_i2c::Config::midas_42005();
        count!(ssd1803a_i2c::Ssd1803a::new(Tap, Tap, config).with_reset(Tap::RESET));
    } else if const { is_subject("ssd1803") } {
        let bus = ssd1803::bus::StartByteSpi::new(Tap);
        count!(ssd1803::Ssd1803::new(bus, Tap, ssd1803::Config::m1()).with_reset(Tap::RESET));
    } else if const { is_subject("ssd1800") } {
        count!(connect!(
            Tap,
            ssd1800::Ssd1800::new,
            ssd1800::Config::ssd1800()
        ));
    }
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
