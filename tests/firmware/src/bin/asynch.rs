//! Draws application scenes, and flushes each with the blocking driver and with the async one. The
//! task is polled from the top whenever a write or a wait is pending.

#![no_std]
#![no_main]

use core::convert::identity;
use core::hint::black_box;

use display_interface_spi::SPIInterface;
use embassy_futures::block_on;
use embedded_graphics::prelude::*;
use rig::applications::{Application, Lettering, Moment, Palette, Photo, Screen};
use rig::hardware::Hardware;
use rig::subjects::{check, is_subject};
use rig::tap::Tap;
use rig::{connect, in_static, measure};
use ssd1306::prelude::*;

const SCREENS: [Screen; 3] = [Screen::Menu, Screen::Log, Screen::Dashboard];
const BLOCKING: [&str; 3] = ["menu", "log", "dashboard"];
const ASYNC: [&str; 3] = ["menu-async", "log-async", "dashboard-async"];

fn show<T: DrawTarget<Color: Palette>>(display: &mut T, names: [&str; 3], flush: impl Fn(&mut T)) {
    for (screen, name) in SCREENS.into_iter().zip(names) {
        let mut update = |moment| {
            let scene = Application::Redrawn(screen);
            check(scene.draw(
                black_box(moment),
                display,
                Lettering::Transparent,
                &Photo::BLANK,
            ));
            flush(display);
        };
        update(Moment::Before);
        measure(name, || update(Moment::After));
    }
}

macro_rules! count {
    ($display:expr, $names:expr, $run:path) => {{
        let mut display = $display;
        check($run(display.init()));
        show(&mut display, $names, |display| check($run(display.flush())));
    }};
}

macro_rules! ours {
    ($new:path, $new_async:path, $config:expr, $frame:ty) => {{
        let frame = in_static!($frame = <$frame>::new());
        count!(
            connect!(Tap, $new, $config).buffered(&mut *frame),
            BLOCKING,
            identity
        );
        count!(
            connect!(Tap, $new_async, $config).buffered(frame),
            ASYNC,
            block_on
        );
    }};
}

#[cortex_m_rt::entry]
fn main() -> ! {
    if const { is_subject("ssd1850") } {
        use ssd1850::{Config, DiffFrame, Ssd1850, asynch};
        ours!(
            Ssd1850::new,
            asynch::Ssd1850::new,
            Config::ssd1850(),
            DiffFrame<8>
        );
    } else if const { is_subject("ssd1770") } {
        use ssd1770::{Config, DiffFrame, Ssd1770, asynch};
        ours!(
            Ssd1770::new,
            asynch::Ssd1770::new,
            Config::ssd1770(),
            DiffFrame
        );
    } else if const { is_subject("ssd1306") } {
        let (interface, upright) = (|| SPIInterface::new(Tap, Tap::DC), DisplayRotation::Rotate0);
        let display = ssd1306::Ssd1306::new(interface(), DisplaySize128x64, upright);
        count!(display.into_buffered_graphics_mode(), BLOCKING, identity);
        let display = ssd1306::Ssd1306Async::new(interface(), DisplaySize128x64, upright);
        count!(display.into_buffered_graphics_mode(), ASYNC, block_on);
    }
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
