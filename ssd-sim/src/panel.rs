//! A chip together with its glass and straps.

use crate::chips::character::rom::{self, Rom};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Model {
    Ssd1800,
    Ssd1803(&'static Rom, u8),
    Ssd1803a { top_view: bool },
    Ssd1850 { rows: usize },
    Ssd1770 { rows: usize },
}

type Preset = fn() -> Panel;

const NAMED: [(&str, Preset); 11] = [
    ("ssd1800", Panel::ssd1800),
    ("ssd1803-m1", Panel::ssd1803_m1),
    ("ssd1803-m2", Panel::ssd1803_m2),
    ("midas-42005", Panel::midas_42005),
    ("dogm204", Panel::dogm204),
    ("dogs164", Panel::dogs164),
    ("dogs104", Panel::dogs104),
    ("ssd1850", Panel::ssd1850),
    ("ssd1851", Panel::ssd1851),
    ("ssd1770", Panel::ssd1770),
    ("ssd1770-68", Panel::ssd1770_68_rows),
];

/// A display module. An option that does not concern its chip has no effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Panel {
    pub(crate) model: Model,
    /// In pixels or in cells.
    pub(crate) size: (usize, usize),
    pub(crate) offset: (usize, usize),
    pub(crate) reversed: (bool, bool),
    pub(crate) supply_mv: Option<u32>,
    pub(crate) external_drive: bool,
    pub(crate) external_clock: bool,
    pub(crate) normally_black: bool,
    pub(crate) bgr: bool,
    pub(crate) instruction_set_2: bool,
    pub(crate) oscillator_khz: u64,
    pub(crate) i2c_address: u8,
    pub(crate) needed_drive_percent: u8,
    /// A bit for each [`OtherAnswer`](crate::assumptions::OtherAnswer).
    pub(crate) other_answers: u64,
}

impl Panel {
    const fn new(model: Model, width: usize, height: usize) -> Self {
        Self {
            model,
            size: (width, height),
            offset: (0, 0),
            reversed: (false, false),
            supply_mv: None,
            external_drive: false,
            external_clock: false,
            normally_black: false,
            bgr: false,
            instruction_set_2: false,
            oscillator_khz: 270,
            i2c_address: 0x3C,
            needed_drive_percent: 100,
            other_answers: 0,
        }
    }

    /// An SSD1800 with 16 x 2 characters. Its ROM is unknown; the model uses the SSD1801's.
    pub const fn ssd1800() -> Self {
        Self::new(Model::Ssd1800, 16, 2)
    }

    /// An SSD1803 with the M1 ROM, 20 x 4 characters and instruction set 1.
    pub const fn ssd1803_m1() -> Self {
        Self::new(Model::Ssd1803(&rom::A, 0x7F), 20, 4)
    }

    /// An SSD1803 with the M2 ROM, 20 x 4 characters and instruction set 1.
    pub const fn ssd1803_m2() -> Self {
        Self::new(Model::Ssd1803(&rom::B, 0x7E), 20, 4)
    }

    /// The Midas MCCOG42005A6W: an SSD1803A with 20 x 4 characters, upright with scan byte 05.
    /// The -V2 has an IST3602 in its place, which has no model.
    pub const fn midas_42005() -> Self {
        Self::new(Model::Ssd1803a { top_view: true }, 20, 4)
    }

    /// The EA DOGM204-A: an SSD1803A with 20 x 4 characters, upright with scan byte 06.
    pub const fn dogm204() -> Self {
        Self::new(Model::Ssd1803a { top_view: false }, 20, 4)
    }

    /// The EA DOGS164-A: as the DOGM204-A, with 16 x 4 characters.
    pub const fn dogs164() -> Self {
        Self::dogm204().with_size(16, 4)
    }

    /// The EA DOGS104-A: as the DOGM204-A, with 10 x 4 characters.
    pub const fn dogs104() -> Self {
        Self::dogm204().with_size(10, 4)
    }

    /// An SSD1850 with 128 x 64 pixels.
    pub const fn ssd1850() -> Self {
        Self::new(Model::Ssd1850 { rows: 64 }, 128, 64)
    }

    /// An SSD1851 with 128 x 80 pixels.
    pub const fn ssd1851() -> Self {
        Self::new(Model::Ssd1850 { rows: 80 }, 128, 80)
    }

    /// An SSD1770 with 104 x 80 normally white pixels, wired as in the datasheet's application
    /// circuits: upright with COM scan `BB 01`.
    pub const fn ssd1770() -> Self {
        Self::new(Model::Ssd1770 { rows: 80 }, 104, 80)
    }

    /// An SSD1770 strapped for 68 rows.
    pub const fn ssd1770_68_rows() -> Self {
        Self::new(Model::Ssd1770 { rows: 68 }, 104, 68)
    }

    /// The panel that `ssd-sim replay` knows by this name.
    pub fn by_name(name: &str) -> Option<Self> {
        NAMED
            .iter()
            .find(|(known, _)| *known == name)
            .map(|(_, preset)| preset())
    }

    /// The names that [`by_name`](Self::by_name) knows.
    pub fn names() -> impl Iterator<Item = &'static str> {
        NAMED.iter().map(|(name, _)| *name)
    }

    /// Other glass, in pixels or in characters. SSD1803 glass with one or two rows has two rows of
    /// outputs side by side, for up to 40 characters.
    pub const fn with_size(mut self, width: u8, height: u8) -> Self {
        self.size = (width as usize, height as usize);
        self
    }

    /// Graphic glass whose wiring starts at these SEG and ROW outputs.
    pub const fn with_offset(mut self, first_segment: u8, first_row: u8) -> Self {
        self.offset = (first_segment as usize, first_row as usize);
        self
    }

    /// Graphic glass whose left edge is on its highest SEG output.
    pub const fn with_reversed_segments(mut self) -> Self {
        self.reversed.0 = true;
        self
    }

    /// Graphic glass whose top edge is on its highest ROW output.
    pub const fn with_reversed_rows(mut self) -> Self {
        self.reversed.1 = true;
        self
    }

    /// States VCI, so that the SSD1850/51's booster and regulator headroom are checked too.
    pub const fn with_supply_millivolts(mut self, vci: u16) -> Self {
        self.supply_mv = Some(vci as u32);
        self
    }

    /// The board supplies the drive voltages, so the glass shows without the chip's power circuits.
    pub const fn with_external_drive(mut self) -> Self {
        self.external_drive = true;
        self
    }

    /// Glass that needs this share of the usual RMS voltage, which is 100. It shows in
    /// [`appearance`](crate::Sim::appearance).
    pub const fn with_needed_drive_percent(mut self, percent: std::num::NonZeroU8) -> Self {
        self.needed_drive_percent = percent.get();
        self
    }

    /// The board clocks an SSD1800 or SSD1770, so the glass shows without the chip's oscillator.
    pub const fn with_external_clock(mut self) -> Self {
        self.external_clock = true;
        self
    }

    /// SSD1770 glass that is black where it is not driven.
    pub const fn with_normally_black_glass(mut self) -> Self {
        self.normally_black = true;
        self
    }

    /// SSD1770 glass with blue on the first segment of each pixel.
    pub const fn with_bgr_filters(mut self) -> Self {
        self.bgr = true;
        self
    }

    /// An SSD1803 with its IE pin low.
    pub const fn with_instruction_set_2(mut self) -> Self {
        self.instruction_set_2 = true;
        self
    }

    /// The SSD1803's clock, which sets its execution times: 125 to 410 kHz, by default 270.
    pub const fn with_oscillator_khz(mut self, khz: std::num::NonZeroU16) -> Self {
        self.oscillator_khz = khz.get() as u64;
        self
    }

    /// An SSD1803A with SA0 high, at I2C address 3D and not 3C.
    pub const fn with_sa0_high(mut self) -> Self {
        self.i2c_address = 0x3D;
        self
    }

    pub(crate) fn shows_characters(self) -> bool {
        !matches!(self.model, Model::Ssd1850 { .. } | Model::Ssd1770 { .. })
    }

    /// Each x and y of graphic glass.
    pub(crate) fn pixels(&self) -> impl Iterator<Item = (usize, usize)> {
        let (width, height) = self.size;
        (0..height).flat_map(move |y| (0..width).map(move |x| (x, y)))
    }

    /// The SEG and ROW outputs behind a pixel of graphic glass.
    pub(crate) fn outputs(&self, x: usize, y: usize) -> (usize, usize) {
        let along = |position, len: usize, reversed| {
            if reversed {
                len - 1 - position
            } else {
                position
            }
        };
        (
            self.offset.0 + along(x, self.size.0, self.reversed.0),
            self.offset.1 + along(y, self.size.1, self.reversed.1),
        )
    }
}
