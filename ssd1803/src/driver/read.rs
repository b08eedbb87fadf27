//! The calls that need a bus that can read.

use embedded_hal::digital::OutputPin;

use super::io::ReadBus;
use super::{CallResult, Delay, InstructionSet, Ssd1803, Supported, bisync};
use crate::text::{Blink, Glyph, IconGroup, Icons, Slot, TextMemory};
use crate::{LineFault, ResetPin, Status};

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory, S: InstructionSet>
    Ssd1803<B, D, RST, M, S>
{
    /// Reads the busy flag, address counter and part ID.
    pub async fn status(&mut self) -> CallResult<Status, B, RST> {
        self.engine.status().await
    }

    /// Reads the codes of consecutive cells in one row from the chip.
    pub async fn read_ram(
        &mut self,
        column: u8,
        row: u8,
        codes: &mut [u8],
    ) -> CallResult<(), B, RST> {
        self.engine.read_ram(column, row, codes).await
    }

    /// Reads a custom character from the chip.
    pub async fn read_glyph(&mut self, slot: Slot) -> CallResult<Glyph, B, RST> {
        self.engine.read_glyph(slot).await
    }

    /// Reads one group of icons from the chip.
    pub async fn read_icons(&mut self, group: IconGroup) -> CallResult<(Icons, Blink), B, RST> {
        self.engine.read_icons(group).await
    }
}

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: Delay, RST: OutputPin, M: TextMemory, S: InstructionSet>
    Ssd1803<B, D, RST, M, S>
{
    /// Tests RAM and the data lines, and gives `None` if all is well. It resets the chip and
    /// overwrites RAM, so call [`init`](Self::init) next.
    pub async fn self_test(&mut self) -> CallResult<Option<LineFault>, B, RST> {
        Ok(self.engine.chip.self_test().await?)
    }
}
