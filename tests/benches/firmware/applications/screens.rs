//! The five screens, each drawn whole or patched.

use embedded_graphics::mono_font::ascii::{FONT_6X10, FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Polyline, PrimitiveStyle, Rectangle};

use super::Moment::{self, After, Before};
use super::{Canvas, Lettering, Palette, Screen};

impl Screen {
    pub(super) fn redraw<T: DrawTarget<Color: Palette>>(
        self,
        canvas: &mut Canvas<'_, T>,
        moment: Moment,
    ) -> Result<(), T::Error> {
        canvas.clear()?;
        match self {
            Self::Menu => {
                canvas.title(" Settings")?;
                let rows = (canvas.size.height as usize - 12) / 10;
                (0..rows).try_for_each(|index| canvas.menu_item(index, moment))
            }
            Self::Log => canvas.log(moment),
            Self::Chart => canvas.chart(moment),
            Self::Gauge => {
                canvas.dial()?;
                canvas.reading(moment)
            }
            Self::Dashboard => {
                canvas.title(" Boiler room")?;
                canvas.meter_frames()?;
                canvas.meters(moment)
            }
        }
    }

    pub(super) fn patch<T: DrawTarget<Color: Palette>>(
        self,
        canvas: &mut Canvas<'_, T>,
    ) -> Result<(), T::Error> {
        canvas.lettering = Lettering::Opaque;
        match self {
            Self::Menu => {
                canvas.menu_item(chosen_item(Before), After)?;
                canvas.menu_item(chosen_item(After), After)
            }
            Self::Log => canvas.log(After),
            Self::Chart => {
                canvas.curve(Before, T::Color::PAPER)?;
                canvas.chart(After)
            }
            Self::Gauge => {
                canvas.needle(Before, T::Color::PAPER)?;
                canvas.reading(After)
            }
            Self::Dashboard => canvas.meters(After),
        }
    }
}

pub const MENU: [&str; 6] = [
    " Temperature",
    " Schedule",
    " Hot water",
    " Network",
    " Display",
    " About",
];

pub const LOG: [&str; 9] = [
    "09:41 boot v2.4.1",
    "09:41 wifi joined",
    "09:42 ntp +0.31 s",
    "09:44 pump on",
    "09:47 flow 48.2 C",
    "09:50 valve 60 %",
    "09:53 room 21.5 C",
    "09:58 burner off",
    "10:02 mqtt retry",
];

const SAMPLES: [u8; 34] = [
    12, 14, 19, 25, 28, 27, 22, 20, 21, 26, 33, 38, 41, 39, 32, 24, 17, 13, 9, 8, 11, 16, 18, 17,
    20, 27, 35, 43, 45, 40, 34, 30, 29, 31,
];

/// Directions of the dial's marks, 64 long.
const MARKS: [(i32, i32); 9] = [
    (-55, 32),
    (-64, 0),
    (-55, -32),
    (-32, -55),
    (0, -64),
    (32, -55),
    (55, -32),
    (64, 0),
    (55, 32),
];

const METERS: [(&str, [(&str, u32); 2]); 3] = [
    ("Flow", [("48", 22), ("51", 24)]),
    ("Pump", [("60", 28), ("55", 25)]),
    ("Tank", [("83", 38), ("83", 38)]),
];

fn chosen_item(moment: Moment) -> usize {
    1 + moment as usize
}

fn meter_bar(index: usize, width: u32) -> Rectangle {
    Rectangle::new(Point::new(52, 35 + 10 * index as i32), Size::new(width, 5))
}

const METER_WIDTH: u32 = 46;

impl<T: DrawTarget<Color: Palette>> Canvas<'_, T> {
    const PLAIN: [T::Color; 2] = [T::Color::INK, T::Color::PAPER];

    fn menu_item(&mut self, index: usize, moment: Moment) -> Result<(), T::Error> {
        let colors = if index == chosen_item(moment) {
            [T::Color::PAPER, T::Color::ACCENT]
        } else {
            Self::PLAIN
        };
        self.row(MENU[index], 12 + 10 * index as i32, colors)
    }

    fn log(&mut self, moment: Moment) -> Result<(), T::Error> {
        let lines = LOG.iter().skip(moment as usize);
        (0..self.size.height as i32 / 10)
            .zip(lines)
            .try_for_each(|(row, line)| self.row(line, 10 * row, Self::PLAIN))
    }

    fn chart(&mut self, moment: Moment) -> Result<(), T::Error> {
        let label = ["Power 2.9 kW", "Power 3.1 kW"][moment as usize];
        self.text(label, Point::new(2, 0), &FONT_6X10, Self::PLAIN)?;
        let plot = Rectangle::new(Point::new(0, 11), self.size - Size::new(0, 11));
        self.outline(plot, T::Color::INK)?;
        for y in (24..self.size.height as i32 - 4).step_by(13) {
            let right = Point::new(self.size.width as i32 - 2, y);
            self.line(Point::new(1, y), right, T::Color::FAINT, 1)?;
        }
        self.curve(moment, T::Color::ACCENT)
    }

    fn curve(&mut self, moment: Moment, color: T::Color) -> Result<(), T::Error> {
        let bottom = self.size.height as i32 - 2;
        let points: [Point; 32] = core::array::from_fn(|index| {
            let sample = i32::from(SAMPLES[index + moment as usize]);
            Point::new(1 + 4 * index as i32, bottom - sample)
        });
        Polyline::new(&points[..self.size.width as usize / 4])
            .into_styled(PrimitiveStyle::with_stroke(color, 1))
            .draw(self.target)
    }

    fn on_dial(&self, (x, y): (i32, i32), radius: i32) -> Point {
        Point::new(self.size.width as i32 / 2, 31) + Point::new(x, y) * radius / 64
    }

    fn dial(&mut self) -> Result<(), T::Error> {
        Circle::with_center(self.on_dial((0, 0), 0), 61)
            .into_styled(PrimitiveStyle::with_stroke(T::Color::INK, 2))
            .draw(self.target)?;
        MARKS.into_iter().try_for_each(|mark| {
            let (from, to) = (self.on_dial(mark, 24), self.on_dial(mark, 28));
            self.line(from, to, T::Color::INK, 1)
        })
    }

    fn needle(&mut self, moment: Moment, color: T::Color) -> Result<(), T::Error> {
        let direction = [(22, -60), (41, -49)][moment as usize];
        let (hub, tip) = (self.on_dial(direction, 0), self.on_dial(direction, 21));
        self.line(hub, tip, color, 2)
    }

    fn reading(&mut self, moment: Moment) -> Result<(), T::Error> {
        self.needle(moment, T::Color::ACCENT)?;
        let hub = self.on_dial((0, 0), 0);
        Circle::with_center(hub, 7)
            .into_styled(PrimitiveStyle::with_fill(T::Color::INK))
            .draw(self.target)?;
        let value = ["2.3", "2.7"][moment as usize];
        self.text(value, hub + Point::new(-8, 12), &FONT_6X10, Self::PLAIN)
            .map(drop)
    }

    fn meter_frames(&mut self) -> Result<(), T::Error> {
        for (index, (label, _)) in METERS.into_iter().enumerate() {
            let bar = meter_bar(index, METER_WIDTH);
            let at = Point::new(2, bar.top_left.y - 2);
            self.text(label, at, &FONT_6X10, Self::PLAIN)?;
            self.outline(bar.offset(1), T::Color::FAINT)?;
        }
        Ok(())
    }

    fn meters(&mut self, moment: Moment) -> Result<(), T::Error> {
        let temperature = ["21.5 C", "21.6 C"][moment as usize];
        self.text(temperature, Point::new(2, 12), &FONT_10X20, Self::PLAIN)?;
        for (index, (_, readings)) in METERS.into_iter().enumerate() {
            let (value, width) = readings[moment as usize];
            let bar = meter_bar(index, width);
            let at = Point::new(33, bar.top_left.y - 2);
            self.text(value, at, &FONT_6X10, Self::PLAIN)?;
            self.fill(bar, T::Color::ACCENT)?;
            if self.lettering == Lettering::Opaque {
                let rest = meter_bar(index, METER_WIDTH - width);
                self.fill(rest.translate(Point::new(width as i32, 0)), T::Color::PAPER)?;
            }
        }
        Ok(())
    }
}
