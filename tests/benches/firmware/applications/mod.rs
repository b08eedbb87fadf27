//! Screens as an application draws them, with ordinary embedded-graphics. The firmware compiles
//! this module too, so it uses no `std`.

mod canvas;
mod palette;
mod screens;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use canvas::Canvas;
pub use canvas::Lettering;
pub use palette::{Palette, Photo};
#[allow(unused_imports, reason = "only the firmware draws them in other ways")]
pub use screens::{LOG, MENU};

/// A screen whose content changes from one moment to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Screen {
    Menu,
    Log,
    Chart,
    Gauge,
    Dashboard,
}

/// One update of the glass. docs/performance.md describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Application {
    /// Cleared and drawn again, as with any driver that has a frame.
    Redrawn(Screen),
    /// Only what changed is painted over, as with a driver that has none.
    Patched(Screen),
    Switch,
    Picture,
    Icon,
    Progress,
    Cursor,
    Idle,
}

/// Which of a scene's two pictures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    Before,
    After,
}

const ICON_SIZE: Size = Size::new(32, 32);

impl Application {
    pub const ALL: [(Self, &'static str); 16] = [
        (Self::Redrawn(Screen::Menu), "menu"),
        (Self::Redrawn(Screen::Log), "log"),
        (Self::Redrawn(Screen::Chart), "chart"),
        (Self::Redrawn(Screen::Gauge), "gauge"),
        (Self::Redrawn(Screen::Dashboard), "dashboard"),
        (Self::Picture, "picture"),
        (Self::Icon, "icon"),
        (Self::Switch, "switch"),
        (Self::Progress, "progress"),
        (Self::Cursor, "cursor"),
        (Self::Idle, "idle"),
        (Self::Patched(Screen::Menu), "menu-patched"),
        (Self::Patched(Screen::Log), "log-patched"),
        (Self::Patched(Screen::Chart), "chart-patched"),
        (Self::Patched(Screen::Gauge), "gauge-patched"),
        (Self::Patched(Screen::Dashboard), "dashboard-patched"),
    ];

    /// Makes the image that the scene shows, which an application would have in flash.
    pub fn prepare<C: Palette>(self, moment: Moment, glass: Size, photo: &mut Photo) {
        match self {
            Self::Picture => photo.take::<C>(glass, moment as u32),
            Self::Icon => photo.take::<C>(ICON_SIZE, moment as u32),
            _ => {}
        }
    }

    /// Draws the first picture over anything, or the second over the first.
    pub fn draw<T: DrawTarget<Color: Palette>>(
        self,
        moment: Moment,
        target: &mut T,
        lettering: Lettering,
        photo: &Photo,
    ) -> Result<(), T::Error> {
        let canvas = &mut Canvas::new(target, lettering);
        let (ink, accent) = (T::Color::INK, T::Color::ACCENT);
        let bar = |width| Rectangle::new(Point::new(4, 53), Size::new(width, 6));
        match (self, moment) {
            (Self::Redrawn(screen), _) | (Self::Patched(screen), Moment::Before) => {
                screen.redraw(canvas, moment)
            }
            (Self::Patched(screen), Moment::After) => screen.patch(canvas),
            (Self::Switch, Moment::After) => Screen::Dashboard.redraw(canvas, moment),
            (Self::Picture, _) => photo.draw(canvas.target, Point::zero()),
            (Self::Icon, Moment::Before) => {
                Screen::Menu.redraw(canvas, moment)?;
                photo.draw(canvas.target, Point::new(13, 5))
            }
            (Self::Icon, Moment::After) => photo.draw(canvas.target, Point::new(13, 5)),
            (Self::Progress, Moment::Before) => {
                canvas.clear()?;
                canvas.title("Updating")?;
                canvas.outline(bar(96).offset(2), ink)?;
                canvas.fill(bar(40), accent)
            }
            (Self::Progress, Moment::After) => canvas.fill(bar(42), accent),
            (Self::Cursor, Moment::After) => {
                canvas.fill(Rectangle::new(Point::new(88, 32), Size::new(6, 10)), ink)
            }
            (Self::Idle, Moment::After) => Ok(()),
            (Self::Switch | Self::Cursor | Self::Idle, Moment::Before) => {
                Screen::Menu.redraw(canvas, moment)
            }
        }
    }
}
