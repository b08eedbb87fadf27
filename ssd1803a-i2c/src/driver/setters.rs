//! Changing the picture without changing its text.

use super::io::{Bus, Controller};
use super::{Delay, Outcome, Ssd1803a, Supported, bisync};
use crate::command::{DoubleHeight, Lines};
use crate::text::{Direction, LineSet, ScrollDots, TextMemory};
use crate::{ConfigError, Contrast, ResetPin, Switch, script};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1803a<B, D, RST, M> {
    /// Switches the display. The power circuits keep running.
    pub async fn set_display(&mut self, display: Switch) -> Outcome<(), B, RST> {
        self.engine
            .change(script::DISPLAY, |chip| chip.settings.display = display)
            .await
    }

    /// Lets glyphs and icons blink as their `Blink` says. The cursor has its own style.
    pub async fn set_blink(&mut self, blink: Switch) -> Outcome<(), B, RST> {
        self.engine
            .change(script::LAYOUT, |chip| chip.settings.blink = blink)
            .await
    }

    /// Scrolls `lines` to the left by `dots`, and the other lines not at all.
    pub async fn set_scroll(&mut self, lines: LineSet, dots: ScrollDots) -> Outcome<(), B, RST> {
        self.engine
            .change(script::SCROLL, |chip| chip.settings.scroll = (lines, dots))
            .await
    }

    /// Moves every line by one cell. Each wraps around, and its columns move with it. `clear`
    /// keeps the shift; [`reset_shift`](Self::reset_shift) undoes it.
    pub async fn shift_display(&mut self, direction: Direction) -> Outcome<(), B, RST> {
        self.engine.shift(LineSet::ALL, direction).await
    }

    /// Undoes every shift.
    pub async fn reset_shift(&mut self) -> Outcome<(), B, RST> {
        self.engine.reset_shift().await
    }

    /// Swaps dark and light.
    pub async fn set_inverted(&mut self, inverted: Switch) -> Outcome<(), B, RST> {
        self.engine
            .change(script::LAYOUT, |chip| chip.settings.inverted = inverted)
            .await
    }

    /// Moves some lines by one cell.
    pub async fn shift_lines(
        &mut self,
        lines: LineSet,
        direction: Direction,
    ) -> Outcome<(), B, RST> {
        self.engine.shift(lines, direction).await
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
