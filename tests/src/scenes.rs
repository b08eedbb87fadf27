//! The benchmark scenes. The firmware benchmark compiles this file too, so it uses no `std`.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};

/// A change from one picture to another. docs/performance.md describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Scene {
    Full,
    Solid,
    Pixel,
    Corners,
    Fill,
    Clock,
    Same,
    Sprite,
}

impl Scene {
    /// Every scene, with its name.
    pub const ALL: [(Self, &'static str); 8] = [
        (Self::Full, "full"),
        (Self::Solid, "solid"),
        (Self::Pixel, "pixel"),
        (Self::Corners, "corners"),
        (Self::Fill, "fill"),
        (Self::Clock, "clock"),
        (Self::Same, "same"),
        (Self::Sprite, "sprite"),
    ];

    /// Draws the first picture, over anything.
    pub fn set_up<T: DrawTarget>(
        self,
        target: &mut T,
        [ink, paper]: [T::Color; 2],
    ) -> Result<(), T::Error> {
        match self {
            Self::Clock | Self::Same => clock(target, ink, paper, "12:34:56"),
            Self::Sprite => sprite(target, ink, paper, 40),
            _ => target.clear(paper),
        }
    }

    /// Draws the second picture, over the first.
    pub fn change<T: DrawTarget>(
        self,
        target: &mut T,
        [ink, paper]: [T::Color; 2],
    ) -> Result<(), T::Error> {
        let screen = target.bounding_box();
        match self {
            Self::Full => target.fill_contiguous(
                &screen,
                screen
                    .points()
                    .map(|at| if (at.x + at.y) % 2 == 0 { ink } else { paper }),
            ),
            Self::Solid => target.clear(ink),
            Self::Pixel => Pixel(Point::new(50, 30), ink).draw(target),
            Self::Corners => target.draw_iter(
                [Point::zero(), Point::new(-1, -1) + screen.size].map(|at| Pixel(at, ink)),
            ),
            Self::Fill => {
                target.fill_solid(&Rectangle::new(Point::new(3, 5), Size::new(100, 40)), ink)
            }
            Self::Clock => clock(target, ink, paper, "12:34:57"),
            Self::Same => clock(target, ink, paper, "12:34:56"),
            Self::Sprite => sprite(target, ink, paper, 41),
        }
    }
}

fn clock<T: DrawTarget>(
    target: &mut T,
    ink: T::Color,
    paper: T::Color,
    time: &str,
) -> Result<(), T::Error> {
    target.clear(paper)?;
    target
        .bounding_box()
        .into_styled(PrimitiveStyle::with_stroke(ink, 1))
        .draw(target)?;
    for (y, text) in [(4, "Boiler room"), (20, time), (36, "21.5 C  48 %")] {
        Text::with_baseline(
            text,
            Point::new(4, y),
            MonoTextStyle::new(&FONT_6X10, ink),
            Baseline::Top,
        )
        .draw(target)?;
    }
    Ok(())
}

fn sprite<T: DrawTarget>(
    target: &mut T,
    ink: T::Color,
    paper: T::Color,
    x: i32,
) -> Result<(), T::Error> {
    target.clear(paper)?;
    Circle::new(Point::new(x, 21), 16)
        .into_styled(PrimitiveStyle::with_fill(ink))
        .draw(target)
}
