//! Settings for a panel. `init` checks them before any traffic.

mod palette;
mod power;
mod preset;
mod validate;

pub use palette::Palette;
pub use power::{Regulator, Supply};
use ssd_common::plumbing::{Chosen, Viewport};

use crate::command::{
    Bias, Boost, Contrast, FrameDivider, Gain, InversionLines, Oscillator, OscillatorTrim, Page,
    Pwm, Row, TemperatureCoefficient,
};
use crate::{ClockSource, Glass, Millivolts, Orientation, Rotation, ScanDirection, Switch};

pub(crate) const COLUMNS: u8 = 128;

/// Which of the two chips is fitted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Variant {
    /// 64 rows.
    Ssd1850,
    /// 80 rows, 1/10 bias and a 6x booster.
    Ssd1851,
}

impl Variant {
    pub(crate) const fn pages(self) -> u8 {
        match self {
            Self::Ssd1850 => 8,
            Self::Ssd1851 => 10,
        }
    }

    pub(crate) const fn all_pages(self) -> core::ops::Range<u8> {
        0..self.pages()
    }

    pub(crate) const fn rows(self) -> u8 {
        self.pages() * 8
    }

    /// The row that is `distance` further on, going round the RAM at most once.
    pub(crate) const fn row_after(self, row: Row, distance: u8) -> Row {
        let sum = row.get().wrapping_add(distance);
        Row::saturating(match sum.checked_sub(self.rows()) {
            Some(wrapped) => wrapped,
            None => sum,
        })
    }
}

/// Everything about a panel and its board.
///
/// ```
/// use ssd1850::command::{Boost, Gain};
/// use ssd1850::config::Supply;
/// use ssd1850::{Config, Glass, Millivolts};
///
/// const PANEL: Config = Config::ssd1850()
///     .with_glass(Glass::new(96, 64).with_offset(16, 0))
///     .with_supply(Supply::Booster(Boost::X5, Millivolts(2_800)))
///     .with_gain(Gain::X5_8);
/// const _: () = assert!(PANEL.validate().is_ok());
///
/// assert_eq!(PANEL.drive_voltage(), Some(Millivolts(10_382)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Config {
    pub(crate) variant: Variant,
    pub(crate) glass: Glass,
    tall_canvas: Switch,
    pub(crate) segment_scan: ScanDirection,
    pub(crate) common_scan: ScanDirection,
    pub(crate) orientation: Orientation,
    pub(crate) icons: Switch,
    pub(crate) icon_page: Page,
    pub(crate) supply: Supply,
    pub(crate) regulator: Regulator,
    pub(crate) divider: Switch,
    pub(crate) voltage_limit: Millivolts,
    pub(crate) contrast: Contrast,
    chosen: Chosen,
    pub(crate) bias: Bias,
    pub(crate) palette: Palette,
    pub(crate) line_inversion: Option<InversionLines>,
    pub(crate) temperature_coefficient: TemperatureCoefficient,
    pub(crate) clock_source: ClockSource,
    pub(crate) oscillator_trim: OscillatorTrim,
    pub(crate) frame_rate: Option<(Oscillator, FrameDivider)>,
    pub(crate) noise_reduction: Option<Switch>,
    pub(crate) settle_ms: u16,
}

impl Config {
    /// An SSD1850 with 128 x 64 glass: 1/9 bias, and 9.8 V from a 4x booster on 3.3 V.
    pub const fn ssd1850() -> Self {
        Self::defaults(Variant::Ssd1850)
    }

    /// An SSD1851 with 128 x 80 glass: 1/10 bias, and 10.8 V from a 4x booster on 3.3 V.
    pub const fn ssd1851() -> Self {
        Self::defaults(Variant::Ssd1851)
    }

    const fn defaults(variant: Variant) -> Self {
        let (bias, gain, contrast) = variant.preset();
        Self {
            variant,
            glass: Glass::new(COLUMNS, variant.rows()),
            tall_canvas: Switch::Off,
            segment_scan: ScanDirection::Normal,
            common_scan: ScanDirection::Normal,
            orientation: Orientation::new(Rotation::Deg0),
            icons: Switch::Off,
            icon_page: Page::saturating(variant.pages()),
            supply: Supply::Booster(Boost::X4, Millivolts(3_300)),
            regulator: Regulator::Internal(gain),
            divider: Switch::On,
            voltage_limit: Millivolts(u16::MAX),
            contrast,
            chosen: Chosen::Nothing,
            bias,
            palette: Palette::even(Pwm::Levels15),
            line_inversion: None,
            temperature_coefficient: TemperatureCoefficient::Minus0_05,
            clock_source: ClockSource::Internal,
            oscillator_trim: OscillatorTrim::Nominal,
            frame_rate: None,
            noise_reduction: None,
            settle_ms: 100,
        }
    }

    /// Glass smaller than the RAM, at least 16 rows high.
    pub const fn with_glass(mut self, glass: Glass) -> Self {
        self.glass = glass;
        self.with_default_drive()
    }

    /// Lets drawing reach the rows of RAM below short glass, which scrolling brings into view. An
    /// orientation turns the whole canvas, and a frame must hold all of it.
    pub const fn with_tall_canvas(mut self, tall_canvas: Switch) -> Self {
        self.tall_canvas = tall_canvas;
        self
    }

    /// The scan directions that the module's wiring needs for an unmirrored picture.
    pub const fn with_scan(mut self, segments: ScanDirection, commons: ScanDirection) -> Self {
        self.segment_scan = segments;
        self.common_scan = commons;
        self
    }

    /// Turns or mirrors what is drawn.
    pub const fn with_orientation(mut self, orientation: Orientation) -> Self {
        self.orientation = orientation;
        self
    }

    /// Drives the icon line as well. Off by default.
    pub const fn with_icons(mut self, icons: Switch) -> Self {
        self.icons = icons;
        self
    }

    /// The page that holds the icons. The default, the page after the last row (8 or 10), is
    /// inferred from the size of the RAM; try 10 if an SSD1850 shows none.
    pub const fn with_icon_page(mut self, page: Page) -> Self {
        self.icon_page = page;
        self
    }

    /// What feeds the regulator.
    pub const fn with_supply(mut self, supply: Supply) -> Self {
        self.supply = supply;
        self.with_default_drive()
    }

    /// What sets the drive voltage.
    pub const fn with_regulator(mut self, regulator: Regulator) -> Self {
        (self.regulator, self.chosen) = (regulator, self.chosen.and_gain());
        self.with_default_drive()
    }

    /// The gain of the internal regulator: short for [`Regulator::Internal`].
    pub const fn with_gain(self, gain: Gain) -> Self {
        self.with_regulator(Regulator::Internal(gain))
    }

    /// Switch the internal bias divider off if the board supplies VL2 to VL5.
    pub const fn with_divider(mut self, divider: Switch) -> Self {
        self.divider = divider;
        self
    }

    /// Refuses drive voltages above what the glass is rated for. The chip's own limit, 0.5 V under
    /// VCC, always applies.
    pub const fn with_voltage_limit(mut self, limit: Millivolts) -> Self {
        self.voltage_limit = limit;
        self.with_default_drive()
    }

    /// The contrast to start with, at the preset's gain unless you name another.
    ///
    /// The default is 45 (SSD1850) or 40 (SSD1851), and less for shorter glass or a lower voltage
    /// limit. Where even 0 would be too dark, the default gain is lower too. With another gain, or
    /// another bias on glass of full height, the default is 32.
    pub const fn with_contrast(mut self, contrast: Contrast) -> Self {
        self.restore_default_gain();
        self.choose_contrast(contrast);
        self
    }

    pub(crate) const fn choose_contrast(&mut self, contrast: Contrast) {
        (self.contrast, self.chosen) = (contrast, Chosen::Contrast);
    }

    /// The bias ratio.
    pub const fn with_bias(mut self, bias: Bias) -> Self {
        self.bias = bias;
        self.with_default_drive()
    }

    /// The four grays. The default is evenly spaced over 15 PWM levels.
    pub const fn with_palette(mut self, palette: Palette) -> Self {
        self.palette = palette;
        self
    }

    /// Flips the drive polarity every so many lines, against crosstalk. `None`, the default, flips
    /// it once a frame.
    pub const fn with_line_inversion(mut self, lines: Option<InversionLines>) -> Self {
        self.line_inversion = lines;
        self
    }

    /// How the drive voltage follows temperature. The default is -0.05 %/°C.
    pub const fn with_temperature_coefficient(
        mut self,
        coefficient: TemperatureCoefficient,
    ) -> Self {
        self.temperature_coefficient = coefficient;
        self
    }

    /// Where the clock comes from. The default is the internal oscillator.
    pub const fn with_clock_source(mut self, source: ClockSource) -> Self {
        self.clock_source = source;
        self
    }

    /// Trims the oscillator, for instance away from a beat with the room's lighting.
    pub const fn with_oscillator_trim(mut self, trim: OscillatorTrim) -> Self {
        self.oscillator_trim = trim;
        self
    }

    /// Overrides the frame rate, which is otherwise the datasheet's for the rows and PWM levels.
    pub const fn with_frame_rate(mut self, oscillator: Oscillator, divider: FrameDivider) -> Self {
        self.frame_rate = Some((oscillator, divider));
        self
    }

    /// Sets VL6 noise reduction. Only for chips whose date code starts with G; by default the
    /// instruction is never sent.
    pub const fn with_noise_reduction(mut self, reduction: Switch) -> Self {
        self.noise_reduction = Some(reduction);
        self
    }

    /// How long `init` and `refresh` let the drive voltage rise before they turn the display on.
    /// The datasheet gives no figure; the default is 100 ms.
    pub const fn with_settle_ms(mut self, milliseconds: u16) -> Self {
        self.settle_ms = milliseconds;
        self
    }

    /// Which chip this is for.
    pub const fn variant(&self) -> Variant {
        self.variant
    }

    /// The glass.
    pub const fn glass(&self) -> Glass {
        self.glass
    }

    /// How drawing is turned and mirrored.
    pub const fn orientation(&self) -> Orientation {
        self.orientation
    }

    /// The contrast.
    pub const fn contrast(&self) -> Contrast {
        self.contrast
    }

    /// What sets the drive voltage, with its gain.
    pub const fn regulator(&self) -> Regulator {
        self.regulator
    }

    /// The four grays.
    pub const fn palette(&self) -> Palette {
        self.palette
    }

    /// VL6 at 25 °C by the datasheet's formula, or `None` if the board supplies it.
    pub const fn drive_voltage(&self) -> Option<Millivolts> {
        self.regulator.output(self.contrast)
    }

    /// The column of RAM behind the left edge of the glass.
    pub(crate) const fn first_column(&self) -> u8 {
        let first = self.glass.first_segment();
        match self.segment_scan {
            ScanDirection::Normal => first,
            ScanDirection::Reversed => COLUMNS
                .saturating_sub(first)
                .saturating_sub(self.glass.width()),
        }
    }

    /// The rows of RAM that drawing reaches.
    const fn canvas_rows(&self) -> u8 {
        match self.tall_canvas {
            Switch::On => self.variant.rows(),
            Switch::Off => self.glass.height(),
        }
    }

    pub(crate) const fn canvas_pages(&self) -> u8 {
        self.canvas_rows().div_ceil(8)
    }

    pub(crate) const fn viewport(&self) -> Viewport {
        Viewport::new(
            self.first_column(),
            self.glass.width(),
            self.canvas_rows(),
            self.orientation,
        )
    }
}
