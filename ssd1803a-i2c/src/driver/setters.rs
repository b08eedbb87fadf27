//! What the SSD1803A can do and the SSD1803 cannot.

use super::io::{Bus, Controller};
use super::{Delay, Outcome, Ssd1803a, Supported, bisync};
use crate::command::{DoubleHeight, Lines};
use crate::text::TextMemory;
use crate::{ConfigError, Contrast, ResetPin, script};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1803a<B, D, RST, M> {
    /// Sets the contrast, unless that would take the drive voltage over its limit.
    pub async fn set_contrast(&mut self, contrast: Contrast) -> Outcome<(), B, RST> {
        self.config().with_contrast(contrast).validate()?;
        self.engine
            .change(script::CONTRAST, |chip| {
                chip.settings.config.contrast = contrast
            })
            .await
    }

    /// Makes rows twice as high. The last rows of text leave the glass until `None` brings them back.
    pub async fn set_double_height(&mut self, layout: Option<DoubleHeight>) -> Outcome<(), B, RST> {
        use DoubleHeight::{Middle, Top};
        match (self.config().lines, layout) {
            (_, None)
            | (Lines::Four, _)
            | (Lines::Three, Some(Top | Middle))
            | (Lines::Two, Some(Top)) => {}
            _ => return Err(ConfigError::DoubleHeight.into()),
        }
        self.engine
            .change(script::LAYOUT, |chip| chip.settings.double_height = layout)
            .await
    }

    /// Discharges the glass by the datasheet's sequence, so that power can be removed. Takes about
    /// 30 ms. It works even after `init` failed, and [`init`](Self::init) must come next.
    pub async fn power_off(&mut self) -> Outcome<(), B, RST> {
        let chip = &mut self.engine.chip;
        chip.port.link.begin_init();
        chip.synchronise().await?;
        for (script, wait_us) in script::POWER_OFF {
            chip.write_group(script).await?;
            chip.port.link.wait_us(wait_us).await;
        }
        Ok(())
    }
}
