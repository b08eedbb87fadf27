//! Writes to the chip, keeping track of its address pointer.

use core::ops::Range;

use super::{Attempt, Bus, Delay, Link, bisync};
use crate::bus::{LIMITS, Part, Supported};
use crate::command::{Column, Command, Page, Shade};
use crate::frame::pointer::Pointer;
use crate::frame::solid_column;
use crate::settings::{Group, Script, Settings};
use crate::{NoPin, ResetPin};

// The datasheet asks for about 1 µs low and is silent on the rest; these suit its relatives too.
const RESET_LOW_US: u32 = 5_000;
const AFTER_RESET_US: u32 = 5_000;

#[derive(Debug)]
pub(super) struct Port<B, D, RST> {
    pub(super) link: Link<B, D, RST>,
    pub(super) pointer: Pointer,
    /// Completes the last transfer's instruction if it was cut short: see [`Script`].
    filler: u8,
    /// A reset pulse was cut short, so RES may still be low.
    resetting: bool,
}

impl<B, D> Port<B, D, NoPin> {
    pub(super) const fn new(bus: B, delay: D) -> Self {
        Self {
            link: Link::new(bus, delay),
            pointer: Pointer::UNKNOWN,
            filler: Script::USUAL_FILLER,
            resetting: false,
        }
    }

    pub(super) fn with_reset<RST>(self, reset: RST) -> Port<B, D, RST> {
        Port {
            link: self.link.with_reset(reset),
            pointer: self.pointer,
            filler: self.filler,
            resetting: self.resetting,
        }
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin> Port<B, D, RST> {
    pub(super) async fn write(&mut self, commands: &[u8], data: &[u8]) -> Attempt<(), B, RST> {
        self.link
            .write(&[Part::command(commands), Part::data(data)], &LIMITS)
            .await
    }

    pub(super) async fn write_groups(
        &mut self,
        settings: &Settings,
        groups: &[Group],
    ) -> Attempt<(), B, RST> {
        for &group in groups {
            let mut script = Script::new();
            settings.write(group, &mut script);
            self.filler = script.filler;
            self.write(script.as_bytes(), &[]).await?;
        }
        Ok(())
    }

    /// Sends an instruction that the usual filler suits, and that may move the pointer.
    pub(super) async fn write_instruction(&mut self, command: Command) -> Attempt<(), B, RST> {
        (self.pointer, self.filler) = (Pointer::UNKNOWN, Script::USUAL_FILLER);
        self.write(command.as_bytes(), &[]).await
    }

    pub(super) async fn write_ram(
        &mut self,
        page: u8,
        column: u8,
        data: &[u8],
    ) -> Attempt<(), B, RST> {
        let address = self.pointer.seek(page, column, data.len() / 2);
        self.write(address.as_bytes(), data).await
    }

    /// An icon is the top row of its column.
    pub(super) async fn write_icon(
        &mut self,
        page: Page,
        column: Column,
        shade: Shade,
    ) -> Attempt<(), B, RST> {
        let [high, low] = solid_column(shade);
        self.write_ram(page.get(), column.get(), &[high & 1, low & 1])
            .await
    }

    /// Fills whole pages with white.
    pub(super) async fn erase(&mut self, pages: Range<u8>) -> Attempt<(), B, RST> {
        let white = [0; 32];
        for page in pages {
            for block in 0..8 {
                self.write_ram(page, 16 * block, &white).await?;
            }
        }
        Ok(())
    }

    pub(super) async fn reset(&mut self) -> Attempt<(), B, RST> {
        self.pointer = Pointer::UNKNOWN;
        self.link.rest(&LIMITS).await?;
        self.resetting = true;
        self.link.pulse_reset(RESET_LOW_US, AFTER_RESET_US).await?;
        self.resetting = false;
        Ok(())
    }

    /// Makes the chip take the next byte as an instruction, unless it is counting data bytes.
    pub(super) async fn resynchronise(&mut self, settings: &Settings) -> Attempt<(), B, RST> {
        self.unlock_after(&[self.filler], settings).await
    }

    /// [`resynchronise`](Self::resynchronise) on any bus. Apart from that, so that the future of
    /// each ordinary call need not hold the padding.
    pub(super) async fn take_over(&mut self, settings: &Settings) -> Attempt<(), B, RST>
    where
        B::Kind: Supported,
    {
        if !B::Kind::LOSES_STEP {
            return self.resynchronise(settings).await;
        }
        if self.resetting {
            self.reset().await?;
        }
        // Uses up a count and the longest run of data. The rest are column instructions.
        let mut padding = [0; 1 + 256];
        padding[0] = self.filler;
        self.unlock_after(&padding, settings).await
    }

    async fn unlock_after(&mut self, fillers: &[u8], settings: &Settings) -> Attempt<(), B, RST> {
        self.pointer = Pointer::UNKNOWN;
        self.link.rest(&LIMITS).await?;
        self.write(fillers, &[]).await?;
        self.write_groups(settings, &[Group::Unlock]).await
    }
}
