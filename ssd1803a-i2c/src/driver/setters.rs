//! What the SSD1803A can do beside text.

use super::io::{Bus, Controller, ReadBus};
use super::{DelayNs, Outcome, Ssd1803a, Supported, bisync};
use crate::command::{DoubleHeight, Lines};
use crate::text::{Direction, LineSet, ScrollDots, TextMemory};
use crate::{ConfigError, Contrast, ResetPin, Status, Switch, script};

#[bisync]
impl<B: Bus<Kind: Supported>, D: DelayNs, RST: ResetPin, M: TextMemory> Ssd1803a<B, D, RST, M> {
    /// Sets the contrast, unless that would take the drive voltage over its limit.
    pub async fn set_contrast(&mut self, contrast: Contrast) -> Outcome<(), B, RST> {
        self.config().with_contrast(contrast).validate()?;
        self.engine
            .change(script::CONTRAST, |chip| {
                chip.settings.config.contrast = contrast
            })
            .await
    }

    /// Swaps dark and light.
    pub async fn set_inverted(&mut self, inverted: Switch) -> Outcome<(), B, RST> {
        self.engine
            .change(script::LAYOUT, |chip| chip.settings.inverted = inverted)
            .await
    }

    /// Lets glyphs and icons blink as their [`Blink`](crate::text::Blink) says.
    pub async fn set_blink(&mut self, blink: Switch) -> Outcome<(), B, RST> {
        self.engine
            .change(script::LAYOUT, |chip| chip.settings.blink = blink)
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

    /// Scrolls `lines` to the left by `dots`, and the other lines not at all.
    pub async fn set_scroll(&mut self, lines: LineSet, dots: ScrollDots) -> Outcome<(), B, RST> {
        self.engine
            .change(script::SCROLL, |chip| chip.settings.scroll = (lines, dots))
            .await
    }

    /// Moves every line by one cell. Each wraps around, and its columns move with it.
    pub async fn shift_display(&mut self, direction: Direction) -> Outcome<(), B, RST> {
        self.shift_lines(LineSet::ALL, direction).await
    }

    /// Moves some lines by one cell.
    pub async fn shift_lines(
        &mut self,
        lines: LineSet,
        direction: Direction,
    ) -> Outcome<(), B, RST> {
        self.engine.shift(lines, direction).await
    }

    /// Undoes every shift.
    pub async fn reset_shift(&mut self) -> Outcome<(), B, RST> {
        self.engine.reset_shift().await
    }

    /// Stops the drive until [`wake`](Self::wake). Text can still be written.
    pub async fn sleep(&mut self) -> Outcome<(), B, RST> {
        self.engine
            .change(script::DISPLAY, |chip| chip.settings.asleep = Switch::On)
            .await
    }

    /// Ends sleep.
    pub async fn wake(&mut self) -> Outcome<(), B, RST> {
        self.engine
            .change(script::DISPLAY, |chip| chip.settings.asleep = Switch::Off)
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

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: DelayNs, RST: ResetPin, M: TextMemory> Ssd1803a<B, D, RST, M> {
    /// Reads the busy flag, address counter and part ID.
    pub async fn status(&mut self) -> Outcome<Status, B, RST> {
        self.engine.status().await
    }

    /// Reads the codes of consecutive cells in one row from the chip.
    pub async fn read_ram(&mut self, column: u8, row: u8, codes: &mut [u8]) -> Outcome<(), B, RST> {
        self.engine.read_ram(column, row, codes).await
    }
}

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: DelayNs, RST: embedded_hal::digital::OutputPin, M: TextMemory>
    Ssd1803a<B, D, RST, M>
{
    /// Tests RAM and the data lines, and gives `None` if all is well. It resets the chip and
    /// overwrites RAM, so call [`init`](Self::init) next.
    pub async fn self_test(&mut self) -> Outcome<Option<crate::LineFault>, B, RST> {
        Ok(self.engine.chip.self_test().await?)
    }
}
