//! `size`, with the async drivers. It also reports how large their futures are.

#![no_std]
#![no_main]

use core::hint::black_box;

use display_interface_spi::SPIInterface;
use embassy_futures::block_on;
use rig::applications::Palette;
use rig::hardware::Wire;
use rig::least::{draw, use_memory_routines};
use rig::subjects::{check, is_subject};
use rig::{connect, in_static, report};
use ssd1306::prelude::*;
use ssd1800::{AsyncTextDisplay, TextFrame};
use ssd1803a_i2c::command::Rom;

fn weigh<F: Future>(name: &str, future: F) -> F {
    report(name, size_of::<F>());
    future
}

macro_rules! graphic {
    ($lcd:expr) => {{
        let mut lcd = $lcd;
        check(weigh("init-future", lcd.init()).await);
        draw(&mut lcd, [Palette::INK, Palette::PAPER]);
        check(weigh("flush-future", lcd.flush()).await);
    }};
}

macro_rules! character {
    ($lcd:expr) => {{
        let frame = in_static!(TextFrame = TextFrame::new());
        let mut lcd = $lcd.with_reset(Wire).buffered(frame);
        check(weigh("init-future", lcd.init()).await);
        check(lcd.print(black_box("5 €")).await);
        check(weigh("flush-future", lcd.flush()).await);
    }};
}

#[cortex_m_rt::entry]
fn main() -> ! {
    use_memory_routines();
    if const { is_subject("ssd1850") } {
        use ssd1850::{Config, DiffFrame, asynch::Ssd1850};
        let frame = in_static!(DiffFrame<8> = DiffFrame::new());
        block_on(async {
            graphic!(connect!(Wire, Ssd1850::new, Config::ssd1850()).buffered(frame))
        });
    } else if const { is_subject("ssd1770") } {
        use ssd1770::{Config, DiffFrame, asynch::Ssd1770};
        let frame = in_static!(DiffFrame = DiffFrame::new());
        block_on(async {
            graphic!(connect!(Wire, Ssd1770::new, Config::ssd1770()).buffered(frame))
        });
    } else if const { is_subject("ssd1306") } {
        let (interface, upright) = (SPIInterface::new(Wire, Wire), DisplayRotation::Rotate0);
        let display = ssd1306::Ssd1306Async::new(interface, DisplaySize128x64, upright);
        block_on(async { graphic!(display.into_buffered_graphics_mode()) });
    } else if const { is_subject("ssd1803a") } {
        use ssd1803a_i2c::{Config, asynch::Ssd1803a};
        block_on(async {
            character!(Ssd1803a::new(
                Wire,
                Wire,
                Config::dogm204().with_rom(Rom::B)
            ))
        });
    } else if const { is_subject("ssd1803") } {
        use ssd1803::{Config, asynch::Ssd1803, bus::StartByteSpi};
        block_on(async { character!(Ssd1803::new(StartByteSpi::new(Wire), Wire, Config::m1())) });
    } else if const { is_subject("ssd1800") } {
        use ssd1800::{Config, asynch::Ssd1800, bus::FourWireSpi};
        let bus = FourWireSpi::new(Wire, Wire);
        block_on(async { character!(Ssd1800::new(bus, Wire, Config::ssd1800())) });
    }
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
