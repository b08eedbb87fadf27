//! Reading from the chip, on a parallel bus.

use super::port::address;
use super::{Delay, Memory, OrError, ReadBus, Ssd1850, Supported, bisync};
use crate::bus::{LIMITS, Register};
use crate::command::{Column, Page};
use crate::config::COLUMNS;
use crate::{OutOfRange, ResetPin, Status};

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory> Ssd1850<B, D, RST, M> {
    /// Reads the status byte.
    pub async fn status(&mut self) -> OrError<Status, B, RST> {
        self.check_ready()?;
        self.begin().await?;
        let mut byte = [0];
        self.port
            .link
            .read(Register::Command, &mut byte, &LIMITS)
            .await?;
        self.port.link.finish();
        Ok(Status(byte[0]))
    }

    /// Reads consecutive columns of one page of the chip's RAM. Each column is the high bits of its
    /// eight [`Shade`](crate::Shade)s, then the low bits, with the top row in bit 0.
    pub async fn read_ram(
        &mut self,
        page: Page,
        first: Column,
        columns: &mut [[u8; 2]],
    ) -> OrError<(), B, RST> {
        let config = &self.settings.config;
        if page != config.icon_page {
            OutOfRange::check(page.get().into(), 0, i16::from(config.variant.pages()) - 1)?;
        }
        OutOfRange::check_len(columns.len(), COLUMNS - first.get())?;
        self.check_ready()?;
        self.begin().await?;
        self.port
            .write(&address(page.get(), first.get()), &[])
            .await?;
        let mut dummy = [0];
        self.port
            .link
            .read(Register::Data, &mut dummy, &LIMITS)
            .await?;
        self.port
            .link
            .read(Register::Data, columns.as_flattened_mut(), &LIMITS)
            .await?;
        self.port.link.finish();
        Ok(())
    }
}
