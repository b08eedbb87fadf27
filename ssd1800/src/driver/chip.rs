//! The SSD1800 as the text layer sees it.

use ssd_common::plumbing::Geometry;

use super::io::{Attempt, Bus, Controller, Previous, Ram, TextPort};
use super::{Delay, Group, Settings, bisync};
use crate::bus::{LIMITS, kind::Kind};
use crate::command::{self, CharacterAddress};
use crate::text::{AnyCharset, CursorStyle, Glyph, IconGroup, Slot};
use crate::{ConfigError, ResetPin, Switch};

const RESET_LOW_US: u32 = 10_000;
/// The datasheet gives no figure. Drivers for the SSD1801 wait 15 µs.
const AFTER_RESET_US: u32 = 1_000;
const RAM_CELLS: u8 = 64;
/// The other bits of glyph rows and icon groups are not to be used.
pub(super) const FIVE_DOTS: u8 = 0x1F;

#[derive(Debug)]
pub struct Chip<B: Bus, D, RST: ResetPin> {
    pub(super) port: TextPort<B, D, RST>,
    pub(super) settings: Settings,
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin> Chip<B, D, RST> {
    /// A strap sets the bus width, so only a reset cures a nibble that slipped.
    fn check_in_step(&self) -> Attempt<(), Self> {
        if B::Kind::FOUR_BIT {
            self.port.link.check_can_recover()
        } else {
            Ok(())
        }
    }

    pub(super) async fn reset(&mut self) -> Attempt<(), Self> {
        self.port.link.rest(&LIMITS).await?;
        self.port
            .link
            .pulse_reset(RESET_LOW_US, AFTER_RESET_US)
            .await
    }

    // The chip resets to its highest contrast, so that is set before the power circuits start.
    pub(super) async fn set_up(&mut self) -> Attempt<(), Self> {
        self.write_group(Group::CONTRAST).await?;
        self.write_group(Group::LAYOUT_AND_POWER).await
    }

    async fn settle(&mut self) {
        let settle_us = u32::from(self.settings.config.settle_ms) * 1_000;
        self.port.link.wait_us(settle_us).await;
    }

    async fn write_dots(&mut self, address: command::Command, rows: &[u8]) -> Attempt<(), Self> {
        let mut dots = [0; 16];
        let dots = dots.get_mut(..rows.len()).unwrap_or_default();
        dots.iter_mut()
            .zip(rows)
            .for_each(|(dots, row)| *dots = row & FIVE_DOTS);
        self.port.write(&[address.opcode()], dots, &LIMITS).await
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin> Controller for Chip<B, D, RST> {
    type BusError = B::Error;
    type PinError = RST::Error;
    type Group = Group;
    const DISPLAY: Group = Group::DISPLAY;
    const PAGES: u8 = 2;

    fn geometry(&self) -> Geometry {
        Geometry {
            columns: 16,
            rows: 2 - self.settings.double_height as u8,
            lines: 2,
        }
    }

    fn charset(&self) -> &'static AnyCharset {
        self.settings.config.charset
    }

    fn set_cursor_style(&mut self, style: CursorStyle) {
        let shown = style != CursorStyle::Hidden;
        self.settings.cursor = shown.into();
        self.settings.cursor_blinks = (shown && style != CursorStyle::Underline).into();
        self.settings.encode();
    }

    fn shows_cursor(&self) -> bool {
        self.settings.cursor.is_on()
    }

    fn bridge(&self) -> usize {
        self.port.bridge()
    }

    fn check_ready(&self) -> Attempt<(), Self> {
        self.check_in_step()?;
        self.port.link.check_initialised()
    }

    fn has_icons(&self) -> bool {
        true
    }

    fn validate(&self) -> Result<(), ConfigError> {
        self.settings.config.validate()
    }

    async fn begin(&mut self) -> Attempt<Ram, Self> {
        if self.port.link.begin() == Previous::Finished {
            return Ok(Ram::Kept);
        }
        if B::Kind::FOUR_BIT {
            self.reset().await?;
            self.set_up().await?;
            self.settle().await;
        } else {
            self.port.link.rest(&LIMITS).await?;
            self.set_up().await?;
        }
        self.show().await?;
        Ok(if B::Kind::FOUR_BIT {
            Ram::Doubtful
        } else {
            Ram::Kept
        })
    }

    async fn power_up(&mut self) -> Attempt<(), Self> {
        self.check_in_step()?;
        self.port.link.begin_init();
        self.settings.let_start_line_wait(false);
        self.reset().await?;
        if !RST::CONNECTED {
            // The chip's own power-on reset may still be running.
            self.port.link.wait_us(RESET_LOW_US + AFTER_RESET_US).await;
        }
        let dark = command::display_control(Switch::Off, Switch::Off, Switch::Off);
        self.port.write(&[dark.opcode()], &[], &LIMITS).await?;
        self.set_up().await?;
        self.settle().await;
        // There is no clear instruction, and reset leaves RAM as it finds it.
        let spaces = [b' '; RAM_CELLS as usize];
        self.port.write_cells(0, &spaces, &LIMITS).await
    }

    async fn show(&mut self) -> Attempt<(), Self> {
        self.write_group(Group::DISPLAY).await
    }

    async fn take_over(&mut self) -> Attempt<(), Self> {
        self.check_in_step()?;
        self.port.link.begin_init();
        self.settings.let_start_line_wait(true);
        self.port.link.rest(&LIMITS).await?;
        self.set_up().await?;
        self.show().await
    }

    async fn set_up_again(&mut self) -> Attempt<(), Self> {
        self.set_up().await
    }

    async fn show_again(&mut self) -> Attempt<(), Self> {
        if self.settings.start_line_waits() {
            self.settings.let_start_line_wait(false);
            self.write_group(Group::LAYOUT).await?;
        }
        self.show().await
    }

    async fn caught_up(&mut self) -> Attempt<(), Self> {
        if self.settings.start_line_waits() && self.settings.shows(self.settings.page) {
            self.settings.let_start_line_wait(false);
            self.write_group(Group::LAYOUT).await?;
        }
        Ok(())
    }

    async fn end(&mut self, column: u8, row: u8) -> Attempt<(), Self> {
        let settings = &self.settings;
        if settings.cursor.is_on() {
            let (column, row) = match settings.cursor_elsewhere {
                (column, row) if settings.shows(settings.page.other()) => (column, row | 2),
                _ => (column, row),
            };
            self.write_cells(column, row, &[]).await?;
        }
        self.port.link.finish();
        Ok(())
    }

    async fn write_group(&mut self, group: Group) -> Attempt<(), Self> {
        let (opcodes, parameter) = self.settings.bytes(group);
        self.port.write(opcodes, parameter, &LIMITS).await
    }

    async fn write_cells(&mut self, column: u8, row: u8, codes: &[u8]) -> Attempt<(), Self> {
        self.port
            .write_cells(self.settings.address(column, row), codes, &LIMITS)
            .await
    }

    async fn write_glyph(&mut self, slot: Slot, glyph: &Glyph) -> Attempt<(), Self> {
        let address = CharacterAddress::first_of(slot);
        self.write_dots(command::character_address(address), &glyph.rows())
            .await
    }

    async fn write_icons(&mut self, first: IconGroup, bytes: &[u8]) -> Attempt<(), Self> {
        self.write_dots(command::icon_address(first), bytes).await
    }
}
