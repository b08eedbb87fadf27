//! An SSD1803 or an SSD1803A as the text layer sees it.

use super::{Attempt, Bus, Controller, Delay, Previous, Ram, TextPort, bisync};
use crate::extended::command::{self, CharacterAddress};
use crate::extended::dialect::Dialect;
use crate::extended::registers::{Script, Shadow, Step};
use crate::extended::shifts::Shift;
use crate::text::cursor::Geometry;
use crate::text::{AnyCharset, CursorStyle, Direction, FontWidth, Glyph, IconGroup, Slot};
use crate::{ConfigError, ResetPin, Switch};

pub(super) const RESET_LOW_US: u32 = 10_000;

/// A chip of the family, on its bus.
#[derive(Debug)]
pub struct Extended<B: Bus, D, RST: ResetPin, S> {
    /// The way to the chip.
    pub port: TextPort<B, D, RST>,
    /// The copy of its registers.
    pub settings: S,
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, S: Dialect> Extended<B, D, RST, S> {
    /// The place in its line of the cell in `column`. Where column 0 is not the first cell, the
    /// last columns go round to the start of the line.
    fn cell(&self, column: u8) -> u8 {
        let layout = &self.settings.registers().layout;
        if !S::HAS_OFFSET {
            return column;
        }
        let cell = column.wrapping_add(layout.first_cell);
        cell.checked_sub(layout.line_len).unwrap_or(cell)
    }

    pub(super) fn address(&self, column: u8, row: u8) -> u8 {
        self.settings
            .registers()
            .layout
            .line_start(row)
            .wrapping_add(self.cell(column))
    }

    #[inline(never)]
    async fn write_at(&mut self, address: u8, codes: &[u8]) -> Attempt<(), Self> {
        self.port
            .write_cells(address, codes, &self.settings.text_limits())
            .await
    }

    /// Blanks the cells that text cannot reach and a shift brings into view.
    pub(super) async fn blank_margins(&mut self) -> Attempt<(), Self> {
        let Geometry { columns, lines, .. } = self.geometry();
        let margin = self
            .settings
            .registers()
            .layout
            .line_len
            .saturating_sub(columns);
        for row in 0..lines {
            if let Some(spaces @ [_, ..]) = [b' '; 80].get(..margin.into()) {
                self.write_cells(columns, row, spaces).await?;
            }
        }
        Ok(())
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, S: Dialect> Controller for Extended<B, D, RST, S> {
    type BusError = B::Error;
    type PinError = RST::Error;
    type Group = Script;
    const DISPLAY: Self::Group = S::DISPLAY;

    fn geometry(&self) -> Geometry {
        self.settings.registers().layout.geometry
    }

    fn font_width(&self) -> FontWidth {
        self.settings.font_width()
    }

    fn charset(&self) -> &'static AnyCharset {
        self.settings.charset()
    }

    fn set_cursor_style(&mut self, style: CursorStyle) {
        self.settings.registers_mut().set_cursor_style(style);
    }

    fn shows_cursor(&self) -> bool {
        self.settings.registers().shows_cursor()
    }

    fn bridge(&self) -> usize {
        self.port.bridge()
    }

    fn has_icons(&self) -> bool {
        self.settings.has_icons()
    }

    fn entry(&self) -> Direction {
        self.settings.registers().entry()
    }

    fn follow_cursor(&mut self, cells: i8) {
        self.settings.registers_mut().shifts.follow(cells);
    }

    fn stop_following(&mut self) {
        let shifts = &mut self.settings.registers_mut().shifts;
        if shifts.owed != Shift::NONE {
            shifts.follow(shifts.owed.cells().wrapping_neg());
        }
    }

    fn validate(&self) -> Result<(), ConfigError> {
        self.settings.validate()
    }

    fn check_ready(&self) -> Attempt<(), Self> {
        self.port.link.check_initialised()
    }

    async fn begin(&mut self) -> Attempt<Ram, Self> {
        if self.port.link.begin() == Previous::Interrupted {
            self.synchronise().await?;
            self.write_group(S::SETUP).await?;
            self.send_slow(command::home()).await?;
            self.show().await?;
        }
        Ok(Ram::Kept)
    }

    // The user's entry mode would turn glyphs over and shift for every byte of a flush, so it is
    // in the chip only between operations.
    async fn prepare(&mut self) -> Attempt<(), Self> {
        if !self.settings.registers().enters_plainly() {
            self.run(const { &[Step::PLAIN_ENTRY] }).await?;
        }
        Ok(())
    }

    async fn power_up(&mut self) -> Attempt<(), Self> {
        self.port.link.begin_init();
        self.port.link.rest(&self.slow_limits()).await?;
        self.port.link.wait_us(S::POWER_ON_US).await;
        self.port.link.pulse_reset(RESET_LOW_US, 0).await?;
        self.synchronise().await?;
        let dark = command::display_control(Switch::Off, Switch::Off, Switch::Off);
        self.send(dark.opcode()).await?;
        self.write_group(S::SETUP).await?;
        self.send_slow(command::clear()).await
    }

    async fn show(&mut self) -> Attempt<(), Self> {
        self.restore_shifts().await?;
        self.write_group(S::DISPLAY).await
    }

    async fn take_over(&mut self) -> Attempt<(), Self> {
        self.port.link.begin_init();
        self.synchronise_unseen().await?;
        self.write_group(S::STEADY_SETUP).await?;
        // A new driver could not put back an icon that these disturb.
        if !self.has_icons() {
            self.write_group(S::PARAMETERS).await?;
        }
        self.write_group(S::DISPLAY).await
    }

    async fn set_up_again(&mut self) -> Attempt<(), Self> {
        self.synchronise_unseen().await?;
        self.write_group(S::STEADY_SETUP).await?;
        self.write_group(S::PARAMETERS).await?;
        self.blank_margins().await
    }

    async fn show_again(&mut self) -> Attempt<(), Self> {
        self.shift_from_home().await?;
        self.write_idle_enable_bits().await?;
        self.write_group(S::DISPLAY).await
    }

    async fn end(&mut self, column: u8, row: u8) -> Attempt<(), Self> {
        if self.settings.registers().shows_cursor() {
            self.write_cells(column, row, &[]).await?;
        }
        let registers = self.settings.registers();
        if !registers.enters_plainly() {
            self.send(registers.get(Shadow::Entry)).await?;
        }
        let shifts = &self.settings.registers().shifts;
        if shifts.owed != Shift::NONE {
            self.shift(shifts.chosen, shifts.owed.cells()).await?;
            self.settings.registers_mut().shifts.owed = Shift::NONE;
        }
        self.port.link.finish();
        Ok(())
    }

    async fn write_group(&mut self, script: Self::Group) -> Attempt<(), Self> {
        self.run(script).await
    }

    async fn write_cells(&mut self, column: u8, row: u8, mut codes: &[u8]) -> Attempt<(), Self> {
        let (layout, mut address) = (&self.settings.registers().layout, self.address(column, row));
        let room = layout.line_len.wrapping_sub(self.cell(column));
        if S::HAS_OFFSET
            && let Some((fitting, rest @ [_, ..])) = codes.split_at_checked(room.into())
        {
            let start = layout.line_start(row);
            self.write_at(address, fitting).await?;
            (address, codes) = (start, rest);
        }
        self.write_at(address, codes).await
    }

    async fn write_glyph(&mut self, slot: Slot, glyph: &Glyph) -> Attempt<(), Self> {
        let address = command::character_address(CharacterAddress::first_of(slot));
        self.write(&[address.opcode()], &glyph.0).await
    }

    async fn write_icons(&mut self, first: IconGroup, bytes: &[u8]) -> Attempt<(), Self> {
        let to_last = usize::from(IconGroup::MAX.get().wrapping_sub(first.get()));
        if let Some(&last) = bytes.get(to_last).filter(|_| !S::PARAMETERS.is_empty()) {
            self.settings.registers_mut().put(Shadow::LastIcons, last);
        }
        self.write_group(S::ICON_BANK).await?;
        self.write(&[command::icon_address(first).opcode()], bytes)
            .await?;
        self.write_group(S::BASE_BANK).await
    }
}
