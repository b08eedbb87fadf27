//! Counts the cycles of drawing and flushing each scene.

#![no_std]
#![no_main]

use embedded_graphics::prelude::*;
use rig::scenes::Scene;
use rig::subjects::{Program, check, run_graphic};
use rig::tap::Tap;
use rig::{is_wanted, measure};
use ssd1850::Rotation;

struct Cycles;

impl Program for Cycles {
    const COLOR: ssd1770::Config = rig::subjects::WITH_ENGINE;

    fn run<T: DrawTarget>(
        display: &mut T,
        colors: [T::Color; 2],
        flush: impl Fn(&mut T),
        _: Option<fn(&mut T, Rotation)>,
    ) {
        for (scene, name) in Scene::ALL {
            if !is_wanted(name) {
                continue;
            }
            check(scene.set_up(display, colors));
            flush(display);
            measure(name, || {
                check(scene.change(display, colors));
                flush(display);
            });
        }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    run_graphic::<Cycles, Tap>();
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
