//! Settings for a panel. `init` checks them before any traffic.

mod engine;
mod preset;

use core::marker::PhantomData;

pub(crate) use engine::EngineColors;
pub use engine::EngineOrder;
use ssd_common::plumbing::{Chosen, Viewport, divides};

use crate::command::{
    Bias, Boost, CommonScan, Contrast, Duty, FrameRate, Gain, IconPage, InversionLines,
    LookupTable, Modulation, RgbOrder, TemperatureCoefficient,
};
use crate::{
    ClockSource, ConfigError, Glass, Millivolts, Orientation, Rgb332, Rgb444, Rotation,
    ScanDirection, Switch,
};

pub(crate) const WIDTH: u8 = 104;
pub(crate) const HEIGHT: u8 = 80;
const HIGHEST_DRIVE: Millivolts = Millivolts(12_500);
/// Three times the highest VCI. The other factors can reach `HIGHEST_DRIVE`.
const HIGHEST_TRIPLED: Millivolts = Millivolts(10_800);

/// What the glass looks like where it is not driven.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum UndrivenColor {
    /// Normally white glass.
    White,
    /// Normally black glass, which is driven inversely.
    Black,
}

/// Everything about a panel and its board. `C` is the colour type.
///
/// ```
/// use ssd1770::command::{LookupTable, RgbOrder};
/// use ssd1770::{Config, Glass, Rgb332};
///
/// const PANEL: Config<Rgb332> = Config::ssd1770_68_rows()
///     .with_glass(Glass::new(96, 64).with_offset(4, 0))
///     .with_rgb_order(RgbOrder::Bgr)
///     .with_256_colors(LookupTable::EVEN);
/// assert!(PANEL.validate().is_ok());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Config<C = Rgb444> {
    pub(crate) panel: Panel,
    color: PhantomData<C>,
}

/// The part of a [`Config`] that is the same type for both colour depths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Panel {
    pub(crate) strapped_rows: u8,
    pub(crate) glass: Glass,
    pub(crate) scan: (ScanDirection, ScanDirection),
    pub(crate) tall_canvas: Switch,
    pub(crate) common_scan: CommonScan,
    pub(crate) orientation: Orientation,
    pub(crate) rgb_order: RgbOrder,
    pub(crate) undriven: UndrivenColor,
    pub(crate) lookup: LookupTable,
    pub(crate) icons: Switch,
    pub(crate) icon_page: IconPage,
    /// `None` leaves it to drawing without a frame.
    pub(crate) engine: Option<Switch>,
    pub(crate) engine_order: EngineOrder,
    pub(crate) clock_source: ClockSource,
    pub(crate) booster: Option<Boost>,
    pub(crate) gain: Gain,
    pub(crate) contrast: Contrast,
    chosen: Chosen,
    voltage_limit: Millivolts,
    pub(crate) bias: Bias,
    pub(crate) temperature_coefficient: TemperatureCoefficient,
    pub(crate) modulation: Modulation,
    pub(crate) frame_rate: FrameRate,
    pub(crate) line_inversion: Option<InversionLines>,
    pub(crate) settle_ms: u16,
}

impl Config<Rgb444> {
    /// Strapped for 80 rows, with 104 x 80 glass: 4096 colours, 1/8 bias, 10.8 V from a 5x booster.
    pub const fn ssd1770() -> Self {
        Self::defaults(HEIGHT)
    }

    /// Strapped for 68 rows, with 104 x 68 glass: 1/7 bias and 9.7 V, as in the datasheet's example.
    pub const fn ssd1770_68_rows() -> Self {
        Self::defaults(68)
    }

    const fn defaults(rows: u8) -> Self {
        let (bias, contrast) = preset::for_strap(rows);
        let panel = Panel {
            strapped_rows: rows,
            glass: Glass::new(WIDTH, rows),
            scan: (ScanDirection::Normal, ScanDirection::Normal),
            tall_canvas: Switch::Off,
            common_scan: CommonScan::SecondHalfReversed,
            orientation: Orientation::new(Rotation::Deg0),
            rgb_order: RgbOrder::Rgb,
            undriven: UndrivenColor::White,
            lookup: LookupTable::EVEN,
            icons: Switch::Off,
            icon_page: IconPage::MIN,
            engine: None,
            engine_order: EngineOrder::Unknown,
            clock_source: ClockSource::Internal,
            booster: Some(Boost::X5),
            gain: preset::GAIN,
            contrast,
            chosen: Chosen::Nothing,
            voltage_limit: HIGHEST_DRIVE,
            bias,
            temperature_coefficient: TemperatureCoefficient::Minus0_20,
            modulation: Modulation::Mixed,
            frame_rate: FrameRate::of::<8>(),
            line_inversion: Some(InversionLines::of::<7>()),
            settle_ms: 100,
        };
        Self {
            panel,
            color: PhantomData,
        }
    }

    /// Draws in [`Rgb332`], at two thirds of the RAM and bytes. [`LookupTable::EVEN`] suits most uses.
    pub const fn with_256_colors(mut self, table: LookupTable) -> Config<Rgb332> {
        self.panel.lookup = table;
        Config {
            panel: self.panel,
            color: PhantomData,
        }
    }
}

macro_rules! setters {
    ($($(#[$doc:meta])+ $method:ident($field:ident: $type:ty) $(then $follow:ident)?;)*) => {$(
        $(#[$doc])+
        pub const fn $method(mut self, $field: $type) -> Self {
            self.panel.$field = $field;
            $(self.panel.$follow();)?
            self
        }
    )*};
}

impl<C> Config<C> {
    setters! {
        /// Glass smaller than the RAM. Its first row is counted in COM lines.
        with_glass(glass: Glass) then fit_drive;
        /// Lets drawing reach the rows of RAM below the glass, which scrolling brings into view.
        /// An orientation turns the whole canvas. Reversed commons in `with_scan` rule it out.
        with_tall_canvas(tall_canvas: Switch);
        /// How the two halves of the rows are wired. The default is that of the application circuits.
        with_common_scan(common_scan: CommonScan);
        /// Turns or mirrors what is drawn.
        with_orientation(orientation: Orientation);
        /// The order of the colour filters.
        with_rgb_order(rgb_order: RgbOrder);
        /// Normally white glass, the default, or normally black.
        with_undriven_color(undriven: UndrivenColor);
        /// Drives the icon row as well. Off by default.
        with_icons(icons: Switch);
        /// The page that holds the icons, if 80 shows none.
        with_icon_page(icon_page: IconPage);
        /// Whether the order of the filters applies to the 2D engine too. Saying so lets it fill any
        /// colour on glass that is not RGB.
        with_engine_order(engine_order: EngineOrder);
        /// Where the clock comes from. The default is the internal oscillator.
        with_clock_source(clock_source: ClockSource);
        /// The booster's factor, or `None` if the board supplies the drive voltages.
        with_booster(booster: Option<Boost>) then fit_drive;
        /// Refuses drive voltages above what the glass is rated for. The chip's 12.5 V always applies,
        /// or 10.8 V with the 3x booster.
        with_voltage_limit(voltage_limit: Millivolts) then fit_drive;
        /// The bias ratio.
        with_bias(bias: Bias) then fit_drive;
        /// How the drive voltage follows temperature. The default is -0.20 %/°C.
        with_temperature_coefficient(temperature_coefficient: TemperatureCoefficient);
        /// How the 16 levels are made. The default is [`Modulation::Mixed`].
        with_modulation(modulation: Modulation);
        /// The frame rate. The default, 8, is 66 Hz with 80 rows and 78 Hz with 68.
        with_frame_rate(frame_rate: FrameRate);
        /// Flips the drive polarity every so many lines, by default 7, or with `None` once a frame.
        /// The count must not divide the rows driven, so 28 or 56 rows need another.
        with_line_inversion(line_inversion: Option<InversionLines>);
        /// How long `init`, `refresh` and `wake` let the drive voltage rise. The datasheet gives no
        /// figure; the default is 100 ms.
        with_settle_ms(settle_ms: u16);
    }

    /// Whether the driver uses the 2D engine, on which the datasheet leaves much open.
    ///
    /// | | `init` and a flush | Drawing without a frame | The engine's own calls |
    /// |---|---|---|---|
    /// | by default | no | yes | yes |
    /// | `On` | yes | yes | yes |
    /// | `Off` | no | no | refused |
    pub const fn with_engine(mut self, engine: Switch) -> Self {
        self.panel.engine = Some(engine);
        self
    }

    /// The regulator's gain.
    pub const fn with_gain(mut self, gain: Gain) -> Self {
        (self.panel.gain, self.panel.chosen) = (gain, self.panel.chosen.and_gain());
        self.panel.fit_drive();
        self
    }

    /// The contrast to start with, at the preset's gain unless you name another.
    ///
    /// The default is 39 for 80 rows and 20 for 68, and less for shorter glass or a lower voltage
    /// limit. Where even 0 would be too dark, the default gain is lower too. With another gain, or
    /// another bias on glass of full height, the default is 20.
    pub const fn with_contrast(mut self, contrast: Contrast) -> Self {
        self.panel.restore_default_gain();
        self.panel.choose_contrast(contrast);
        self
    }

    /// The scan directions that the module's wiring needs for an unmirrored picture. They are
    /// applied in software, as the datasheet does not say how the 2D engine treats the chip's own.
    pub const fn with_scan(mut self, segments: ScanDirection, commons: ScanDirection) -> Self {
        self.panel.scan = (segments, commons);
        self
    }

    /// The glass.
    pub const fn glass(&self) -> Glass {
        self.panel.glass
    }

    /// How drawing is turned and mirrored.
    pub const fn orientation(&self) -> Orientation {
        self.panel.orientation
    }

    /// The contrast.
    pub const fn contrast(&self) -> Contrast {
        self.panel.contrast
    }

    /// The regulator's gain.
    pub const fn gain(&self) -> Gain {
        self.panel.gain
    }

    /// VOUT at 25 °C by the datasheet's formula, gain x (1 - (63 - contrast) / 210) x 1.7 V, or `None`
    /// if the board supplies it. Two temperature coefficients have a reference up to 3 % lower.
    pub const fn drive_voltage(&self) -> Option<Millivolts> {
        self.panel.drive_voltage()
    }

    /// Checks the settings against each other and the chip, as `init` does.
    pub const fn validate(&self) -> Result<(), ConfigError> {
        let panel = &self.panel;
        if !panel.glass.fits(WIDTH, panel.strapped_rows) {
            Err(ConfigError::Glass)
        } else if panel.tall_canvas.is_on() && matches!(panel.scan.1, ScanDirection::Reversed) {
            // The extra rows would come above the glass, and take the origin with them.
            Err(ConfigError::Rows)
        } else if let Err(error) = panel.check_voltage() {
            Err(error)
        } else {
            panel.check_inversion(panel.duty())
        }
    }
}

impl Panel {
    pub(crate) const fn choose_contrast(&mut self, contrast: Contrast) {
        (self.contrast, self.chosen) = (contrast, Chosen::Contrast);
    }

    /// Whether `init` and a flush use the 2D engine.
    pub(crate) const fn flushes_by_engine(&self) -> bool {
        matches!(self.engine, Some(Switch::On))
    }

    pub(crate) const fn allows_engine(&self) -> bool {
        !matches!(self.engine, Some(Switch::Off))
    }

    pub(crate) const fn check_contrast(mut self, contrast: Contrast) -> Result<(), ConfigError> {
        self.contrast = contrast;
        self.check_voltage()
    }

    const fn drive_voltage(&self) -> Option<Millivolts> {
        match self.booster {
            Some(_) => Some(self.regulator_output()),
            None => None,
        }
    }

    const fn regulator_output(&self) -> Millivolts {
        let hundredths = [284u16, 371, 457, 544, 630, 716, 803, 889][self.gain as usize] as u32;
        // Times 17/210, without linking a division.
        Millivolts(((hundredths * (147 + (self.contrast.get() & 63) as u32) * 21_221) >> 18) as u16)
    }

    const fn check_voltage(&self) -> Result<(), ConfigError> {
        let ceiling = match self.booster {
            Some(Boost::X3) => HIGHEST_TRIPLED,
            _ => HIGHEST_DRIVE,
        };
        let limit = if self.voltage_limit.0 < ceiling.0 {
            self.voltage_limit
        } else {
            ceiling
        };
        match self.drive_voltage() {
            Some(requested) if requested.0 > limit.0 => {
                Err(ConfigError::Overvoltage { requested, limit })
            }
            _ => Ok(()),
        }
    }

    pub(crate) const fn check_inversion(&self, duty: Duty) -> Result<(), ConfigError> {
        match self.line_inversion {
            Some(lines) if divides(lines.get(), duty.rows() | self.icons as u8) => {
                Err(ConfigError::LineInversion)
            }
            _ => Ok(()),
        }
    }

    pub(crate) const fn duty(&self) -> Duty {
        Duty::saturating(
            self.glass
                .first_row()
                .saturating_add(self.glass.height())
                .div_ceil(4),
        )
    }

    pub(crate) fn viewport(&self) -> Viewport {
        let glass = self.glass;
        if !glass.fits(WIDTH, HEIGHT) {
            return Viewport::EMPTY;
        }
        let rows = if self.tall_canvas.is_on() {
            HEIGHT - glass.first_row()
        } else {
            glass.height()
        };
        let orientation = self.orientation.on_reversed_glass(self.scan.0, self.scan.1);
        Viewport::new(glass.first_segment(), glass.width(), rows, orientation)
            .lowered(glass.first_row())
    }
}
