//! Reading from the chip, on a parallel bus.

use super::{BusyPin, Delay, Memory, OrError, OrFault, Port, ReadBus, Ssd1770, Supported, bisync};
use crate::bus::{LIMITS, Register};
use crate::command::{self, Row};
use crate::frame::ROWS;
use crate::frame::window::Window;
use crate::{Color, OutOfRange, ResetPin, Status};

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    /// Reads the status byte.
    pub async fn status(&mut self) -> OrError<Status, B, RST, BUSY> {
        self.begin().await?;
        let status = self.port.read_status().await?;
        self.port.link.finish();
        Ok(Status(status))
    }

    /// Reads one row of the chip's RAM from its start, packed as it is written: up to 156 bytes
    /// with 4096 colours, and 104 with 256.
    pub async fn read_ram(&mut self, row: Row, bytes: &mut [u8]) -> OrError<(), B, RST, BUSY> {
        let wanted = Window::row(row.get().into(), 0, Window::PAIRS);
        let row_bytes = wanted.bytes::<C>().len();
        OutOfRange::check_len(bytes.len(), row_bytes as u8)?;
        self.begin().await?;
        let window = wanted.padded::<C>(ROWS);
        self.port
            .open(window.commands::<C>(), command::read())
            .await?;
        // The dummy byte, and for the last row the one before it.
        for _ in 0..1 + (wanted.top - window.top) * row_bytes {
            self.port
                .link
                .read(Register::Data, &mut [0], &LIMITS)
                .await?;
        }
        self.port.link.read(Register::Data, bytes, &LIMITS).await?;
        self.port.link.finish();
        Ok(())
    }
}

#[bisync]
impl<B: ReadBus, D: Delay, RST: ResetPin, BUSY: BusyPin> Port<B, D, RST, BUSY> {
    pub(super) async fn read_status(&mut self) -> OrFault<u8, B, RST, BUSY> {
        let mut byte = [0];
        self.send(command::read()).await?;
        self.link
            .read(Register::Command, &mut byte, &LIMITS)
            .await?;
        self.send(command::nop()).await?;
        Ok(byte[0])
    }
}
