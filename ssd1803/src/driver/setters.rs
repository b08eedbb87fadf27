//! What the SSD1803 can do beside text.

use super::io::{Bus, ReadBus};
use super::{DelayNs, InstructionSet, Outcome, Set1, Ssd1803, Supported, bisync};
use crate::text::{Direction, LineSet, ScrollDots, TextMemory};
use crate::{ResetPin, Status, Switch, script};

#[bisync]
impl<B: Bus<Kind: Supported>, D: DelayNs, RST: ResetPin, M: TextMemory, S: InstructionSet>
    Ssd1803<B, D, RST, M, S>
{
    /// Lets glyphs and icons blink as their [`Blink`](crate::text::Blink) says.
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

    /// Moves every line by one cell. Each wraps around, and its columns move with it.
    pub async fn shift_display(&mut self, direction: Direction) -> Outcome<(), B, RST> {
        self.engine.shift(LineSet::ALL, direction).await
    }

    /// Undoes every shift.
    pub async fn reset_shift(&mut self) -> Outcome<(), B, RST> {
        self.engine.reset_shift().await
    }
}

/// Instruction set 1 only.
#[bisync]
impl<B: Bus<Kind: Supported>, D: DelayNs, RST: ResetPin, M: TextMemory>
    Ssd1803<B, D, RST, M, Set1>
{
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

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: DelayNs, RST: ResetPin, M: TextMemory, S: InstructionSet>
    Ssd1803<B, D, RST, M, S>
{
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
impl<
    B: ReadBus<Kind: Supported>,
    D: DelayNs,
    RST: embedded_hal::digital::OutputPin,
    M: TextMemory,
    S: InstructionSet,
> Ssd1803<B, D, RST, M, S>
{
    /// Tests RAM and the data lines, and gives `None` if all is well. It resets the chip and
    /// overwrites RAM, so call [`init`](Self::init) next.
    pub async fn self_test(&mut self) -> Outcome<Option<crate::LineFault>, B, RST> {
        Ok(self.engine.chip.self_test().await?)
    }
}
