//! What is known of an SSD1770 module, as a `Config` and as the Rust that builds one.

use core::fmt;

use ssd1770::command::{Bias, CommonScan, Gain, IconPage, RgbOrder};
use ssd1770::config::{EngineOrder, UndrivenColor};
use ssd1770::{Config, Contrast, Millivolts, Switch};

use crate::drive::{self, LONG_SETTLE_MS, Level, Multiplex, write_limit_and_settling};
use crate::glass::Layout;

/// The datasheet's example.
const USUAL: (u16, Multiplex) = (9_679, Multiplex { bias: 7, lines: 68 });
/// That of the application circuits.
pub(super) const USUAL_SCAN: CommonScan = CommonScan::SecondHalfReversed;
/// The driver's default N-line inversion, which must not divide the lines.
const INVERSION_LINES: u8 = 7;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Strap {
    Rows68 = 68,
    Rows80 = 80,
}

#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub(super) strap: Strap,
    pub(super) limit: Option<Millivolts>,
    pub(super) common_scan: CommonScan,
    pub(super) layout: Layout,
    pub(super) level: Level,
    pub(super) undriven: UndrivenColor,
    pub(super) filters: RgbOrder,
    /// `None` leaves the driver's default.
    pub(super) engine: Option<Switch>,
    pub(super) engine_order: EngineOrder,
    pub(super) icon_page: Option<IconPage>,
    pub(super) slow_drive: bool,
}

impl Settings {
    pub(super) fn lines(self) -> u8 {
        let glass = self.layout.glass;
        (glass.first_row() + glass.height()).next_multiple_of(4)
    }

    fn bias(self) -> (Bias, u8) {
        match self.strap {
            Strap::Rows68 => (Bias::OneSeventh, 7),
            Strap::Rows80 => (Bias::OneEighth, 8),
        }
    }

    fn inverts_by_frame(self) -> bool {
        self.lines().is_multiple_of(INVERSION_LINES)
    }

    fn with_drive(self, (gain, contrast): (Gain, u8)) -> Config {
        let preset = match self.strap {
            Strap::Rows68 => Config::ssd1770_68_rows(),
            Strap::Rows80 => Config::ssd1770(),
        };
        let config = preset
            .with_contrast(Contrast::saturating(contrast))
            .with_gain(gain)
            .with_bias(self.bias().0);
        self.limit
            .map_or(config, |limit| config.with_voltage_limit(limit))
    }

    pub(super) fn drive(self) -> (Gain, u8) {
        use Gain::*;
        let multiplex = Multiplex {
            bias: self.bias().1,
            lines: self.lines(),
        };
        let gains = [X2_84, X3_71, X4_57, X5_44, X6_30, X7_16, X8_03, X8_89];
        drive::setting_for(multiplex.millivolts(self.level, USUAL), gains, |setting| {
            let config = self.with_drive(setting);
            config.validate().ok().and(config.drive_voltage())
        })
    }

    pub(super) fn config(self) -> Config {
        let [segments, commons] = self.layout.scans();
        let mut config = self
            .with_drive(self.drive())
            .with_glass(self.layout.glass)
            .with_scan(segments, commons)
            .with_common_scan(self.common_scan)
            .with_undriven_color(self.undriven)
            .with_rgb_order(self.filters)
            .with_engine_order(self.engine_order)
            .with_icon_page(self.icon_page.unwrap_or(IconPage::MIN));
        if self.inverts_by_frame() {
            config = config.with_line_inversion(None);
        }
        if let Some(engine) = self.engine {
            config = config.with_engine(engine);
        }
        if self.slow_drive {
            config = config.with_settle_ms(LONG_SETTLE_MS);
        }
        config
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            common_scan,
            undriven,
            filters,
            engine_order,
            ..
        } = self;
        let ((gain, contrast), (bias, _)) = (self.drive(), self.bias());
        let rows = if self.strap == Strap::Rows68 {
            "_68_rows"
        } else {
            ""
        };
        write!(
            f,
            "const PANEL: ssd1770::Config = ssd1770::Config::ssd1770{rows}()"
        )?;
        self.layout.write_calls(f, "ssd1770")?;
        write!(
            f,
            "\n    .with_common_scan(ssd1770::command::CommonScan::{common_scan:?})\
             \n    .with_undriven_color(ssd1770::config::UndrivenColor::{undriven:?})\
             \n    .with_rgb_order(ssd1770::command::RgbOrder::{filters:?})\
             \n    .with_bias(ssd1770::command::Bias::{bias:?})\
             \n    .with_gain(ssd1770::command::Gain::{gain:?})\
             \n    .with_contrast(ssd1770::Contrast::of::<{contrast}>())"
        )?;
        if self.inverts_by_frame() {
            f.write_str("\n    .with_line_inversion(None)")?;
        }
        if let Some(engine) = self.engine {
            write!(f, "\n    .with_engine(ssd1770::Switch::{engine:?})")?;
        }
        if *engine_order != EngineOrder::Unknown {
            write!(
                f,
                "\n    .with_engine_order(ssd1770::config::EngineOrder::{engine_order:?})"
            )?;
        }
        if let Some(page) = self.icon_page {
            write!(
                f,
                "\n    .with_icon_page(ssd1770::command::IconPage::of::<{}>())",
                page.get()
            )?;
        }
        write_limit_and_settling(f, "ssd1770", self.limit, self.slow_drive)
    }
}
