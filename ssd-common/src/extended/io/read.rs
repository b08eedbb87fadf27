//! Reading from an SSD1803 or SSD1803A.

use super::chip::Extended;
use super::{BusResult, CallResult, Controller, Delay, ReadBus, TextEngine, bisync};
use crate::bus::Register;
use crate::extended::command::{self, CharacterAddress, Command, DisplayAddress};
use crate::extended::dialect::Dialect;
use crate::extended::script::Script;
use crate::extended::status::Status;
use crate::text::frame::TextMemory;
use crate::text::glyph::{Blink, Glyph};
use crate::text::plan::Place;
use crate::text::screen::geometry::Position;
use crate::text::values::{IconGroup, Icons, Slot};
use crate::{ResetPin, Switch};

#[bisync]
impl<B: ReadBus, D: Delay, RST: ResetPin, S: Dialect> Extended<B, D, RST, S> {
    fn dummy_read(&self) -> Option<Switch> {
        let found = self.settings.registers().dummy_read;
        self.settings.dummy_read().or(found)
    }

    async fn read(&mut self, seek: Command, bytes: &mut [u8]) -> BusResult<(), Self> {
        let dummy = self.dummy_read() != Some(Switch::Off);
        let limits = self.settings.limits();
        self.port.read(seek.opcode(), bytes, dummy, &limits).await
    }

    async fn read_cell(&mut self, at: Position) -> BusResult<u8, Self> {
        let (address, mut code) = (self.settings.registers().layout.address(at), [0]);
        let seek = command::display_address(DisplayAddress::saturating(address));
        self.read(seek, &mut code).await?;
        Ok(code[0])
    }

    /// Ends back in display RAM, since a shift may fail after a read of the other two.
    async fn read_dots(
        &mut self,
        bank: Script,
        seek: Command,
        bytes: &mut [u8],
    ) -> BusResult<(), Self> {
        self.run(bank).await?;
        self.read(seek, bytes).await?;
        self.run(S::BASE_BANK).await?;
        self.write_ram(Place::Cells(Position::HOME), &[]).await
    }
}

#[bisync]
impl<B: ReadBus, D: Delay, RST: ResetPin, S: Dialect, M: TextMemory>
    TextEngine<Extended<B, D, RST, S>, M>
{
    /// The datasheets both say and deny that the first byte read is a dummy. Two neighbours with
    /// known codes settle it: the second byte is the one or the other.
    async fn find_out_about_the_dummy(&mut self) -> BusResult<(), Extended<B, D, RST, S>> {
        if self.chip.dummy_read().is_none()
            && let Some((at, [own, neighbours])) = self.text.known_pair(&self.chip.setup())
        {
            let found = match self.chip.read_cell(at).await? {
                code if code == own => Some(Switch::On),
                code if code == neighbours => Some(Switch::Off),
                _ => None,
            };
            self.chip.settings.registers_mut().dummy_read = found;
        }
        Ok(())
    }

    /// Reads both status bytes.
    pub async fn status(&mut self) -> CallResult<Status, Extended<B, D, RST, S>> {
        self.open().await?;
        let limits = self.chip.settings.limits();
        let pair = self.chip.port.read_pair(Register::Command, &limits).await?;
        self.close().await?;
        Ok(Status::from_pair(pair))
    }

    /// Reads consecutive cells of one row.
    pub async fn read_ram(
        &mut self,
        mut column: u8,
        row: u8,
        codes: &mut [u8],
    ) -> CallResult<(), Extended<B, D, RST, S>> {
        self.open_cells(column, row, codes.len()).await?;
        self.find_out_about_the_dummy().await?;
        for code in codes {
            *code = self.chip.read_cell(Position { column, row }).await?;
            column = column.wrapping_add(1);
        }
        Ok(self.close().await?)
    }

    /// Reads a custom character.
    pub async fn read_glyph(&mut self, slot: Slot) -> CallResult<Glyph, Extended<B, D, RST, S>> {
        let seek = command::character_address(CharacterAddress::first_of(slot));
        Ok(Glyph::from_rows(self.read_dots(&[], seek).await?))
    }

    /// Reads a group of icons.
    pub async fn read_icons(
        &mut self,
        group: IconGroup,
    ) -> CallResult<(Icons, Blink), Extended<B, D, RST, S>> {
        let seek = command::icon_address(group);
        let [byte] = self.read_dots(S::ICON_BANK, seek).await?;
        let blink = match byte >> 6 {
            0 => Blink::Steady,
            1 => Blink::FirstDot,
            _ => Blink::AllDots,
        };
        Ok((Icons::saturating(byte & 0x3F), blink))
    }

    async fn read_dots<const N: usize>(
        &mut self,
        bank: Script,
        seek: Command,
    ) -> BusResult<[u8; N], Extended<B, D, RST, S>> {
        let mut bytes = [0; N];
        self.open().await?;
        self.find_out_about_the_dummy().await?;
        self.chip.read_dots(bank, seek, &mut bytes).await?;
        self.close().await?;
        Ok(bytes)
    }
}
