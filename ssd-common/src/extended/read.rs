//! Reading from an SSD1803 or SSD1803A.

use super::{Attempt, Controller, Delay, Engine, Extended, Outcome, ReadBus, bisync};
use crate::ResetPin;
use crate::bus::Register;
use crate::extended::command::{self, CharacterAddress, Command, DisplayAddress};
use crate::extended::dialect::Dialect;
use crate::extended::registers::Script;
use crate::text::{Blink, Glyph, IconGroup, Icons, Slot, Status, TextMemory};

#[bisync]
impl<B: ReadBus, D: Delay, RST: ResetPin, S: Dialect> Extended<B, D, RST, S> {
    async fn read(&mut self, seek: Command, bytes: &mut [u8]) -> Attempt<(), Self> {
        let (dummy, limits) = (self.settings.reads_dummy(), self.settings.limits());
        self.port.read(seek.opcode(), bytes, dummy, &limits).await
    }

    /// Ends back in display RAM, since a shift may fail after a read of the other two.
    async fn read_dots(
        &mut self,
        bank: Script,
        seek: Command,
        bytes: &mut [u8],
    ) -> Attempt<(), Self> {
        self.write_group(bank).await?;
        self.read(seek, bytes).await?;
        self.write_group(S::BASE_BANK).await?;
        self.write_cells(0, 0, &[]).await
    }
}

#[bisync]
impl<B: ReadBus, D: Delay, RST: ResetPin, S: Dialect, M: TextMemory>
    Engine<Extended<B, D, RST, S>, M>
{
    /// Reads both status bytes.
    pub async fn status(&mut self) -> Outcome<Status, Extended<B, D, RST, S>> {
        self.open().await?;
        let limits = self.chip.settings.limits();
        let pair = self.chip.port.read_pair(Register::Command, &limits).await?;
        self.close_in_place().await?;
        Ok(Status::from_pair(pair))
    }

    /// Reads consecutive cells of one row.
    pub async fn read_ram(
        &mut self,
        column: u8,
        row: u8,
        codes: &mut [u8],
    ) -> Outcome<(), Extended<B, D, RST, S>> {
        self.open_cells(column, row, codes.len()).await?;
        for (offset, code) in codes.iter_mut().enumerate() {
            let address = self.chip.address(column.wrapping_add(offset as u8), row);
            let seek = command::display_address(DisplayAddress::saturating(address));
            self.chip.read(seek, core::slice::from_mut(code)).await?;
        }
        Ok(self.close_in_place().await?)
    }

    /// Reads a custom character.
    pub async fn read_glyph(&mut self, slot: Slot) -> Outcome<Glyph, Extended<B, D, RST, S>> {
        let (seek, mut rows) = (
            command::character_address(CharacterAddress::first_of(slot)),
            [0; 8],
        );
        self.open().await?;
        self.chip.read_dots(&[], seek, &mut rows).await?;
        self.close_in_place().await?;
        Ok(Glyph::from_rows(rows))
    }

    /// Reads a group of icons.
    pub async fn read_icons(
        &mut self,
        group: IconGroup,
    ) -> Outcome<(Icons, Blink), Extended<B, D, RST, S>> {
        let mut byte = [0];
        self.open().await?;
        self.chip
            .read_dots(S::ICON_BANK, command::icon_address(group), &mut byte)
            .await?;
        self.close_in_place().await?;
        let blink = match byte[0] >> 6 {
            0 => Blink::Steady,
            1 => Blink::FirstDot,
            _ => Blink::AllDots,
        };
        Ok((Icons::saturating(byte[0] & 0x3F), blink))
    }
}
