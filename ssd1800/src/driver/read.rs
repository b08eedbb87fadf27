//! Reading RAM, which needs a parallel bus.

use super::chip::FIVE_DOTS;
use super::io::ReadBus;
use super::{CallResult, Delay, Ssd1800, Supported, bisync};
use crate::ResetPin;
use crate::bus::LIMITS;
use crate::command::{self, CharacterAddress, Command, DisplayAddress};
use crate::text::{Glyph, IconGroup, Icons, Slot, TextMemory};

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1800<B, D, RST, M> {
    /// Reads the codes of consecutive cells in one row of the page being written, from the chip.
    pub async fn read_ram(
        &mut self,
        column: u8,
        row: u8,
        codes: &mut [u8],
    ) -> CallResult<(), B, RST> {
        self.engine.open_cells(column, row, codes.len()).await?;
        let address = DisplayAddress::saturating(self.engine.chip.settings.address(column, row));
        self.read_and_close(command::display_address(address), codes)
            .await
    }

    /// Reads a custom character from the chip.
    pub async fn read_glyph(&mut self, slot: Slot) -> CallResult<Glyph, B, RST> {
        let (seek, mut rows) = (
            command::character_address(CharacterAddress::first_of(slot)),
            [0; 8],
        );
        self.engine.open().await?;
        self.read_and_close(seek, &mut rows).await?;
        Ok(Glyph::from_rows(rows.map(|row| row & FIVE_DOTS)))
    }

    /// Reads one group of icons from the chip.
    pub async fn read_icons(&mut self, group: IconGroup) -> CallResult<Icons, B, RST> {
        let mut byte = [0];
        self.engine.open().await?;
        self.read_and_close(command::icon_address(group), &mut byte)
            .await?;
        Ok(Icons::saturating(byte[0] & FIVE_DOTS))
    }

    async fn read_and_close(&mut self, seek: Command, bytes: &mut [u8]) -> CallResult<(), B, RST> {
        self.engine
            .chip
            .port
            .read(seek.opcode(), bytes, true, &LIMITS)
            .await?;
        Ok(self.engine.close().await?)
    }
}
