//! Draws and flushes each application scene.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::prelude::*;
use rig::applications::{Application, Lettering, Moment, Palette, Photo};
use rig::subjects::{Program, check, is_subject, run_graphic};
use rig::tap::Tap;
use rig::{in_static, is_wanted, measure};
use ssd1850::Rotation;

const LETTERING: Lettering = if is_subject("mipidsi") {
    Lettering::Opaque
} else {
    Lettering::Transparent
};

struct Applications;

impl Program for Applications {
    fn run<T: DrawTarget<Color: Palette>>(
        display: &mut T,
        _: [T::Color; 2],
        flush: impl Fn(&mut T),
        _: Option<fn(&mut T, Rotation)>,
    ) {
        let photo = in_static!(Photo = Photo::BLANK);
        let glass = display.bounding_box().size;
        let mut show = |scene: Application, moment, photo: &Photo| {
            check(scene.draw(black_box(moment), display, LETTERING, photo));
            flush(display);
        };
        for (scene, name) in Application::ALL {
            if is_wanted(name) {
                scene.prepare::<T::Color>(Moment::Before, glass, photo);
                show(scene, Moment::Before, photo);
                scene.prepare::<T::Color>(Moment::After, glass, photo);
                measure(name, || show(scene, Moment::After, photo));
            }
        }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    run_graphic::<Applications, Tap>();
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
