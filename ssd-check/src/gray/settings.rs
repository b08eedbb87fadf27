//! What is known of an SSD1850 or SSD1851 module, as a `Config` and as the Rust that builds one.

use core::fmt;

use ssd1850::command::{Bias, Gain, Page, PulseWidth, Pwm};
use ssd1850::config::{Palette, Supply, Variant};
use ssd1850::{Config, Contrast, Millivolts, Shade};

use crate::drive::{self, LONG_SETTLE_MS, Level, Multiplex, write_limit_and_settling};
use crate::glass::Layout;

/// The datasheet's example.
const USUAL: (u16, Multiplex) = (9_792, Multiplex { bias: 9, lines: 64 });
/// The pulse widths of light and dark gray.
pub(super) const EVEN_GRAYS: [u8; 2] = [5, 10];

#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub(super) variant: Variant,
    pub(super) supply: Supply,
    pub(super) limit: Option<Millivolts>,
    pub(super) layout: Layout,
    pub(super) level: Level,
    pub(super) grays: [u8; 2],
    pub(super) icon_page: Option<Page>,
    pub(super) slow_drive: bool,
}

impl Settings {
    fn bias(self) -> (Bias, u8) {
        match self.variant {
            Variant::Ssd1850 => (Bias::OneNinth, 9),
            Variant::Ssd1851 => (Bias::OneTenth, 10),
        }
    }

    fn with_drive(self, (gain, contrast): (Gain, u8)) -> Config {
        let preset = match self.variant {
            Variant::Ssd1850 => Config::ssd1850(),
            Variant::Ssd1851 => Config::ssd1851(),
        };
        let config = preset
            .with_contrast(Contrast::saturating(contrast))
            .with_gain(gain);
        let config = config.with_bias(self.bias().0).with_supply(self.supply);
        self.limit
            .map_or(config, |limit| config.with_voltage_limit(limit))
    }

    pub(super) fn drive(self) -> (Gain, u8) {
        use Gain::*;
        let multiplex = Multiplex {
            bias: self.bias().1,
            lines: self.layout.glass.height(),
        };
        let gains = [X2_3, X3_0, X3_7, X4_4, X5_1, X5_8, X6_5, X7_2];
        drive::setting_for(multiplex.millivolts(self.level, USUAL), gains, |setting| {
            let config = self.with_drive(setting);
            config.validate().ok().and(config.drive_voltage())
        })
    }

    pub(super) fn config(self) -> Config {
        let ([segments, commons], [light, dark]) =
            (self.layout.scans(), self.grays.map(PulseWidth::saturating));
        let palette = Palette::even(Pwm::Levels15)
            .with_shade(Shade::LightGray, light)
            .with_shade(Shade::DarkGray, dark);
        let mut config = self
            .with_drive(self.drive())
            .with_glass(self.layout.glass)
            .with_scan(segments, commons)
            .with_palette(palette);
        if let Some(page) = self.icon_page {
            config = config.with_icon_page(page);
        }
        if self.slow_drive {
            config = config.with_settle_ms(LONG_SETTLE_MS);
        }
        config
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (variant, (gain, contrast), (bias, _)) =
            (self.variant as u8, self.drive(), self.bias());
        write!(
            f,
            "const PANEL: ssd1850::Config = ssd1850::Config::ssd185{variant}()"
        )?;
        self.layout.write_calls(f, "ssd1850")?;
        f.write_str("\n    .with_supply(ssd1850::config::Supply::")?;
        match self.supply {
            Supply::Booster(boost, vci) => write!(
                f,
                "Booster(ssd1850::command::Boost::{boost:?}, ssd1850::{vci:?}))"
            ),
            Supply::External(vcc) => write!(f, "External(ssd1850::{vcc:?}))"),
            other => write!(f, "{other:?})"),
        }?;
        write!(
            f,
            "\n    .with_bias(ssd1850::command::Bias::{bias:?})\
             \n    .with_gain(ssd1850::command::Gain::{gain:?})\
             \n    .with_contrast(ssd1850::Contrast::of::<{contrast}>())"
        )?;
        if self.grays != EVEN_GRAYS {
            f.write_str("\n    .with_palette(\n        ssd1850::config::Palette::even(ssd1850::command::Pwm::Levels15)")?;
            for (shade, width) in ["LightGray", "DarkGray"].into_iter().zip(self.grays) {
                write!(
                    f,
                    "\n            .with_shade(ssd1850::Shade::{shade}, ssd1850::command::PulseWidth::of::<{width}>())"
                )?;
            }
            f.write_str("\n    )")?;
        }
        if let Some(page) = self.icon_page {
            write!(
                f,
                "\n    .with_icon_page(ssd1850::command::Page::of::<{}>())",
                page.get()
            )?;
        }
        write_limit_and_settling(f, "ssd1850", self.limit, self.slow_drive)
    }
}
