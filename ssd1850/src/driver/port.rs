//! Writes instructions and pixels to the chip, and puts it in step.

use core::ops::Range;

use super::{Bus, Delay, Link, OrFault, bisync};
use crate::bus::{LIMITS, Part, Supported};
use crate::command::{self, Column, Command, Page, Shade};
use crate::frame::solid_column;
use crate::settings::{Burst, RegisterGroup, Settings};
use crate::{NoPin, ResetPin};

// The datasheet asks for about 1 µs low and is silent on the rest; these suit its relatives too.
const RESET_LOW_US: u32 = 5_000;
const AFTER_RESET_US: u32 = 5_000;

/// The instructions that address a column. The datasheet does not say what one nibble of a column
/// is joined to, nor that a new page keeps the column, so all three always go out.
pub(super) fn address(page: u8, column: u8) -> [u8; 3] {
    let (page, column) = (Page::saturating(page), Column::saturating(column));
    [
        command::page(page).fields()[0],
        command::column_high(column).fields()[0],
        command::column_low(column).fields()[0],
    ]
}

#[derive(Debug)]
pub(super) struct Port<B, D, RST> {
    pub(super) link: Link<B, D, RST>,
    /// Completes the last transfer's instruction if it was cut short: see [`Burst`].
    filler: u8,
    pulse: Pulse,
}

/// How far the last reset pulse got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Pulse {
    /// It was cut short, so RES may still be low.
    Begun,
    /// No register has been written since.
    Ended,
    /// There was none, or it no longer tells what the chip holds.
    Past,
}

impl<B, D> Port<B, D, NoPin> {
    pub(super) const fn new(bus: B, delay: D) -> Self {
        Self {
            link: Link::new(bus, delay),
            filler: Burst::USUAL_FILLER,
            pulse: Pulse::Past,
        }
    }

    pub(super) fn with_reset<RST>(self, reset: RST) -> Port<B, D, RST> {
        Port {
            link: self.link.with_reset(reset),
            filler: self.filler,
            pulse: self.pulse,
        }
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin> Port<B, D, RST> {
    pub(super) async fn write(&mut self, commands: &[u8], data: &[u8]) -> OrFault<(), B, RST> {
        self.link
            .write(&[Part::command(commands), Part::data(data)], &LIMITS)
            .await
    }

    pub(super) async fn write_groups(
        &mut self,
        settings: &Settings,
        groups: &[RegisterGroup],
    ) -> OrFault<(), B, RST> {
        let just_reset = self.pulse == Pulse::Ended;
        if just_reset {
            self.pulse = Pulse::Past;
        }
        for &group in groups {
            let mut burst = Burst::new(just_reset);
            settings.write(group, &mut burst);
            self.filler = burst.filler;
            self.write(burst.as_bytes(), &[]).await?;
        }
        Ok(())
    }

    /// Sends an instruction that the usual filler suits.
    pub(super) async fn write_instruction(&mut self, command: Command) -> OrFault<(), B, RST> {
        self.filler = Burst::USUAL_FILLER;
        self.write(command.as_bytes(), &[]).await
    }

    /// An icon is the top row of its column.
    pub(super) async fn write_icon(
        &mut self,
        page: Page,
        column: Column,
        shade: Shade,
    ) -> OrFault<(), B, RST> {
        let [high, low] = solid_column(shade);
        self.write(&address(page.get(), column.get()), &[high & 1, low & 1])
            .await
    }

    /// Fills whole pages with white.
    pub(super) async fn erase(&mut self, pages: Range<u8>) -> OrFault<(), B, RST> {
        let white = [0; 32];
        for page in pages {
            for block in 0..8 {
                self.write(&address(page, 16 * block), &white).await?;
            }
        }
        Ok(())
    }

    pub(super) async fn reset(&mut self) -> OrFault<(), B, RST> {
        self.link.rest(&LIMITS).await?;
        self.pulse = Pulse::Begun;
        self.link.pulse_reset(RESET_LOW_US, AFTER_RESET_US).await?;
        self.pulse = Pulse::Ended;
        Ok(())
    }

    /// Makes the chip take the next byte as an instruction, unless it is counting data bytes.
    pub(super) async fn resynchronise(&mut self, settings: &Settings) -> OrFault<(), B, RST> {
        self.unlock_after(&[self.filler], settings).await
    }

    /// [`resynchronise`](Self::resynchronise) on any bus. Apart from that, so that the future of
    /// each ordinary call need not hold the padding.
    pub(super) async fn take_over(&mut self, settings: &Settings) -> OrFault<(), B, RST>
    where
        B::Kind: Supported,
    {
        if !B::Kind::LOSES_STEP {
            return self.resynchronise(settings).await;
        }
        if self.pulse == Pulse::Begun {
            self.reset().await?;
        }
        // Uses up a count and the longest run of data. The rest are column instructions.
        let mut padding = [0; 1 + 256];
        padding[0] = self.filler;
        self.unlock_after(&padding, settings).await
    }

    async fn unlock_after(&mut self, fillers: &[u8], settings: &Settings) -> OrFault<(), B, RST> {
        self.link.rest(&LIMITS).await?;
        self.write(fillers, &[]).await?;
        self.write_groups(settings, &[RegisterGroup::Unlock]).await
    }
}
