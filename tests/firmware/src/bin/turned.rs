//! Counts the cycles of an idle flush, and of drawing upright and turned. Apart from `cycles`, so
//! that our drivers and the peers run the very same program there.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::mono_font::{MonoTextStyle, MonoTextStyleBuilder, ascii::FONT_6X10};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Text;
use rig::measure;
use rig::subjects::{Program, check, run_graphic};
use rig::tap::Tap;
use ssd1850::Rotation;

struct Turned;

impl Program for Turned {
    const COLOR: ssd1770::Config = rig::subjects::WITH_ENGINE;

    fn run<T: DrawTarget>(
        display: &mut T,
        [ink, paper]: [T::Color; 2],
        flush: impl Fn(&mut T),
        turn: Option<fn(&mut T, Rotation)>,
    ) {
        let Some(turn) = turn else { return };
        measure("idle-flush", || flush(display));
        let opaque = MonoTextStyleBuilder::new()
            .font(&FONT_6X10)
            .text_color(ink)
            .background_color(paper)
            .build();
        for (rotation, [text, image, square]) in [
            (Rotation::Deg0, ["text", "image", "square"]),
            (
                Rotation::Deg90,
                ["text-turned", "image-turned", "square-turned"],
            ),
        ] {
            turn(display, black_box(rotation));
            check(display.clear(paper));
            for (name, style, y) in [
                (text, MonoTextStyle::new(&FONT_6X10, ink), 10),
                (image, opaque, 20),
            ] {
                measure(name, || {
                    check(
                        Text::new("12:34:56", Point::new(4, y), style)
                            .draw(display)
                            .map(drop),
                    )
                });
            }
            measure(square, || {
                check(
                    display.fill_solid(&Rectangle::new(Point::new(16, 24), Size::new(32, 32)), ink),
                )
            });
        }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    run_graphic::<Turned, Tap>();
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
