//! Settings for a module. `init` checks them before any traffic.

use core::marker::PhantomData;

use ssd_common::ranged;

use crate::command::{Bias, Lines};
use crate::text::{Charset, FontWidth, ROM_A, ROM_B};
use crate::{ConfigError, ScanDirection, Switch};

ranged! {
    /// The slowest that the chip's clock may run.
    ClockKhz(u16), 125..=410
}

mod sealed {
    pub trait Sealed {
        const IS_SET_1: bool;
    }
}

/// [`Set1`] or [`Set2`], as the IE pin is strapped.
pub trait InstructionSet: sealed::Sealed {}

/// IE high. Adds sleep, inversion, scan direction and shifting line by line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Set1;

/// IE low.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Set2;

impl InstructionSet for Set1 {}
impl InstructionSet for Set2 {}

impl sealed::Sealed for Set1 {
    const IS_SET_1: bool = true;
}

impl sealed::Sealed for Set2 {
    const IS_SET_1: bool = false;
}

pub(crate) const fn is_set_1<S: InstructionSet>() -> bool {
    S::IS_SET_1
}

/// Everything about a module. Resistors on the board set the drive voltage, so there is no contrast.
///
/// ```
/// use ssd1803::command::Lines;
/// use ssd1803::config::{ClockKhz, Config, Set2};
///
/// const PANEL: Config<Set2> = Config::m2()
///     .with_glass(40, Lines::Two)
///     .with_clock(ClockKhz::of::<125>())
///     .with_instruction_set_2();
/// assert!(PANEL.validate().is_ok());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Config<S = Set1> {
    pub(crate) columns: u8,
    pub(crate) lines: Lines,
    pub(crate) whole_lines: Switch,
    pub(crate) font: FontWidth,
    pub(crate) segment_scan: ScanDirection,
    pub(crate) charset: &'static Charset,
    pub(crate) bias: Option<Bias>,
    /// What a data byte takes with the 5-dot font.
    pub(crate) execution_ns: u32,
    pub(crate) dummy_read: Option<Switch>,
    set: PhantomData<S>,
}

impl Config<Set1> {
    /// The SSD1803M1, whose ROM is [`ROM_A`], with 20 x 4 glass and IE high.
    pub const fn m1() -> Self {
        Self::defaults(&ROM_A)
    }

    /// The SSD1803M2, whose ROM is [`ROM_B`], with 20 x 4 glass and IE high.
    pub const fn m2() -> Self {
        Self::defaults(&ROM_B)
    }

    const fn defaults(charset: &'static Charset) -> Self {
        Self {
            columns: 20,
            lines: Lines::Four,
            whole_lines: Switch::Off,
            font: FontWidth::FiveDots,
            segment_scan: ScanDirection::Normal,
            charset,
            bias: None,
            execution_ns: const { execution_ns(ClockKhz::of::<240>()) },
            dummy_read: None,
            set: PhantomData,
        }
    }

    /// The order in which the segments are driven.
    pub const fn with_segment_scan(mut self, segments: ScanDirection) -> Self {
        self.segment_scan = segments;
        self
    }

    /// For a module with IE low. Calls that need instruction set 1 then do not compile, and the
    /// segments are always scanned normally.
    pub const fn with_instruction_set_2(self) -> Config<Set2> {
        let Self {
            columns,
            lines,
            whole_lines,
            font,
            charset,
            bias,
            execution_ns,
            dummy_read,
            ..
        } = self;
        Config {
            columns,
            lines,
            whole_lines,
            font,
            segment_scan: ScanDirection::Normal,
            charset,
            bias,
            execution_ns,
            dummy_read,
            set: PhantomData,
        }
    }
}

/// Table 8-1 gives 43 µs at 270 kHz.
const fn execution_ns(clock: ClockKhz) -> u32 {
    match (43_000 * 270u32).checked_div(clock.get() as u32) {
        Some(ns) => ns + 1,
        None => u32::MAX,
    }
}

impl<S> Config<S> {
    /// Glass with this many five-dot cells in a row, and how many lines to drive.
    pub const fn with_glass(mut self, columns: u8, lines: Lines) -> Self {
        self.columns = columns;
        self.lines = lines;
        self
    }

    /// Lets text into the cells beyond the glass, which a shift or a scroll brings into view. A row
    /// is then as long as a line of RAM: 80 cells with one line, 40 with two, and otherwise 20.
    pub const fn with_whole_lines(mut self, whole: Switch) -> Self {
        self.whole_lines = whole;
        self
    }

    /// The width of a cell. Six dots leave four fifths of the columns, and slow the chip as much.
    pub const fn with_font_width(mut self, font: FontWidth) -> Self {
        self.font = font;
        self
    }

    /// The ROM's map with your glyphs added.
    pub const fn with_charset(mut self, charset: &'static Charset) -> Self {
        self.charset = charset;
        self
    }

    /// The bias ratio. The default is the chip's own: 1/4 with one line, otherwise 1/6.
    pub const fn with_bias(mut self, bias: Bias) -> Self {
        self.bias = Some(bias);
        self
    }

    /// The clock that waits are timed for. The default, 240 kHz, is the internal oscillator at its
    /// slowest.
    pub const fn with_clock(mut self, clock: ClockKhz) -> Self {
        self.execution_ns = execution_ns(clock);
        self
    }

    /// Whether the first byte read from RAM is a dummy, which the datasheet leaves in doubt. Unless
    /// you say, the driver takes it for one until a read of text that it has sent shows otherwise.
    pub const fn with_dummy_read(mut self, dummy: Switch) -> Self {
        self.dummy_read = Some(dummy);
        self
    }

    /// Checks the settings against each other and the chip, as `init` does.
    pub const fn validate(&self) -> Result<(), ConfigError> {
        let fits = self.font.cells(self.columns) > 0 && self.columns <= self.most_columns();
        if fits {
            Ok(())
        } else {
            Err(ConfigError::Glass)
        }
    }

    pub(crate) const fn duplicate(&self) -> Self {
        Self { ..*self }
    }

    pub(crate) const fn most_columns(&self) -> u8 {
        if matches!(self.lines, Lines::Four) {
            20
        } else {
            40
        }
    }
}
