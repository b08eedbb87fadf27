//! The console against the same text, laid out in a grid and drawn by `MonoTextStyle`.

use std::fmt::Write;

use embassy_futures::block_on;
use embedded_graphics::mono_font::{MonoFont, MonoTextStyle, ascii};
use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use proptest::prelude::*;
use ssd_common::ScanDirection;
use ssd_common::control::{AsyncControl, Control};
use ssd_common::graphics::{Glass, Orientation, Rotation};
use ssd_sim::Panel;
use ssd_tests::reference::{Reference, gray, rgb};
use ssd_tests::wiring;
use ssd1770::Rgb444;
use ssd1850::console::Console;
use ssd1850::{DiffFrame, Ssd1850};

use super::rig::capture;

const SPACED: MonoFont = MonoFont {
    character_spacing: 2,
    ..ascii::FONT_5X8
};
const FONTS: [&MonoFont; 5] = [
    &ascii::FONT_4X6,
    &ascii::FONT_6X10,
    &ascii::FONT_7X13,
    &ascii::FONT_10X20,
    &SPACED,
];

/// A terminal that keeps every line that it was given.
struct Grid {
    lines: Vec<Vec<char>>,
    column: usize,
    columns: usize,
    /// The last line is due, but nothing was written on it.
    unused: bool,
}

impl Grid {
    fn print(&mut self, text: &str) {
        for character in text.chars() {
            match character {
                '\r' => self.column = 0,
                '\x08' => self.column = self.column.saturating_sub(1),
                '\t' => {
                    self.column = (self.column / 4 * 4 + 4).min(self.columns);
                    self.unused = false;
                }
                '\x07' => {}
                _ => {
                    if character == '\n' || self.column == self.columns {
                        self.lines.push(vec![' '; self.columns]);
                        self.column = 0;
                    }
                    self.unused = character == '\n';
                    if !self.unused {
                        self.lines.last_mut().unwrap()[self.column] = character;
                        self.column += 1;
                    }
                }
            }
        }
    }

    fn draw<C: PixelColor>(
        &self,
        target: &mut Reference<C>,
        style: MonoTextStyle<C>,
        line_height: u8,
    ) {
        let rows = (target.size().height as usize / usize::from(line_height)).max(1);
        let used = &self.lines[..self.lines.len() - usize::from(self.unused)];
        for (row, line) in (0..).zip(&used[used.len().saturating_sub(rows)..]) {
            let at = Point::new(0, row * i32::from(line_height));
            let Ok(_) = Text::with_baseline(&String::from_iter(line), at, style, Baseline::Top)
                .draw(target);
        }
    }
}

#[derive(Clone, Debug)]
struct Session {
    glass: Glass,
    reversed: [bool; 2],
    orientation: Orientation,
    font: usize,
    extra_rows: Option<u8>,
    writes: Vec<String>,
}

impl Session {
    fn any(segments: u8, rows: u8) -> impl Strategy<Value = Self> {
        let smaller = (8..=segments, 16..=rows).prop_flat_map(move |(width, height)| {
            (0..=segments - width, 0..=rows - height)
                .prop_map(move |(x, y)| Glass::new(width, height).with_offset(x, y))
        });
        let writes = prop::collection::vec("([ -~]{0,9}[\n\n\n\r\t\x07\x08]?){1,6}\n{0,3}", 4..12);
        (
            prop_oneof![Just(Glass::new(segments, rows)), smaller],
            any::<[bool; 2]>(),
            0..FONTS.len(),
            prop::option::weighted(0.3, 0..4u8),
            writes,
        )
            .prop_map(|(glass, reversed, font, extra_rows, writes)| Self {
                glass,
                reversed,
                orientation: Orientation::default(),
                font,
                extra_rows,
                writes,
            })
    }

    fn in_each_orientation(&self) -> impl Iterator<Item = Self> {
        use Rotation::*;
        let turns = [Deg0, Deg90, Deg180, Deg270].map(Orientation::new);
        (turns.into_iter().chain(turns.map(Orientation::mirrored))).map(|orientation| Self {
            orientation,
            ..self.clone()
        })
    }

    fn panel(&self, panel: Panel) -> Panel {
        let glass = self.glass;
        let mut panel = panel
            .with_size(glass.width(), glass.height())
            .with_offset(glass.first_segment(), glass.first_row());
        if self.reversed[0] {
            panel = panel.with_reversed_segments();
        }
        if self.reversed[1] {
            panel.with_reversed_rows()
        } else {
            panel
        }
    }

    fn scan(&self, axis: usize) -> ScanDirection {
        [ScanDirection::Normal, ScanDirection::Reversed][usize::from(self.reversed[axis])]
    }
}

/// Prints a session on a driver that has had `init`, and checks the glass after each `$flush`.
macro_rules! check {
    ($session:expr, $sim:expr, $lcd:expr, $ink:expr, $paper:expr, $shown:expr, |$console:ident| $flush:expr) => {{
        let (session, mono) = (&$session, FONTS[$session.font]);
        let font = capture(mono);
        let mut $console = Console::new($lcd, &font);
        if let Some(extra) = session.extra_rows {
            $console = $console.with_line_height(font.height() + extra);
            assert_eq!($console.line_height(), font.height() + extra);
        }
        $console.set_colors($ink, $paper);
        $console.clear();
        let mut blank = Reference::new(session.glass.width(), session.glass.height(), $paper);
        blank.orientation = session.orientation;
        let advance = mono.character_size.width + mono.character_spacing;
        let columns = ((blank.size().width + mono.character_spacing) / advance).max(1) as usize;
        assert_eq!(usize::from($console.columns()), columns);
        let mut grid = Grid {
            lines: vec![vec![' '; columns]],
            column: 0,
            columns,
            unused: true,
        };
        for text in &session.writes {
            write!($console, "{text}").unwrap();
            $flush.unwrap();
            grid.print(text);
            let mut expected = blank.clone();
            grid.draw(
                &mut expected,
                MonoTextStyle::new(mono, $ink),
                $console.line_height(),
            );
            assert_eq!($sim.glass(), expected.picture($shown), "{session:?}");
        }
        $sim.assert_clean();
    }};
}

proptest! {
    #![proptest_config(ssd_tests::seeded(8))]

    #[test]
    fn the_ssd1850_shows_what_plain_drawing_does(session in Session::any(128, 64)) {
        for session in session.in_each_orientation() {
            let config = ssd1850::Config::ssd1850()
                .with_glass(session.glass)
                .with_scan(session.scan(0), session.scan(1))
                .with_orientation(session.orientation);
            let ((sim, bus), mut frame) = (wiring::four_wire(session.panel(Panel::ssd1850())), DiffFrame::ssd1850());
            let mut lcd = Ssd1850::new(bus, sim.delay(), config).buffered(&mut frame);
            lcd.init().unwrap();
            check!(session, sim, &mut lcd, Gray2::BLACK, Gray2::new(2), gray, |console| Control::flush(&mut **console));
            if session.glass.height() <= 56 {
                let mut short = ssd1850::Frame::<7>::new();
                let mut lcd = ssd1850::asynch::Ssd1850::new(lcd.release().0, sim.delay(), config).buffered(&mut short);
                block_on(lcd.init()).unwrap();
                check!(session, sim, lcd, Gray2::BLACK, Gray2::WHITE, gray, |console| block_on(console.flush()));
            }
        }
    }

    #[test]
    fn the_ssd1770_shows_what_plain_drawing_does(session in Session::any(104, 80)) {
        for session in session.in_each_orientation() {
            let config = ssd1770::Config::ssd1770()
                .with_glass(session.glass)
                .with_line_inversion(None)
                .with_scan(session.scan(0), session.scan(1))
                .with_orientation(session.orientation);
            let (sim, bus) = wiring::four_wire(session.panel(Panel::ssd1770()));
            if session.orientation.is_mirrored() == session.font.is_multiple_of(2) {
                let mut frame = ssd1770::DiffFrame::new();
                let mut lcd = ssd1770::asynch::Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame);
                block_on(lcd.init()).unwrap();
                check!(session, sim, lcd, Rgb444::YELLOW, Rgb444::BLUE, rgb, |console| block_on(AsyncControl::flush(&mut *console)));
            } else {
                let mut frame = ssd1770::Frame::new();
                let mut lcd = ssd1770::Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame);
                lcd.init().unwrap();
                check!(session, sim, lcd, Rgb444::WHITE, Rgb444::BLACK, rgb, |console| nb::block!(console.flush_step()));
            }
        }
    }
}
