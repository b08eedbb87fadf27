//! Changing the picture without changing its text.

use super::io::Bus;
use super::{Delay, InstructionSet, Outcome, Set1, Ssd1803, Supported, bisync};
use crate::text::{Direction, LineSet, ScrollDots, TextMemory};
use crate::{ResetPin, Switch, script};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory, S: InstructionSet>
    Ssd1803<B, D, RST, M, S>
{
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
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1803<B, D, RST, M, Set1> {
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
}
