use embedded_hal::spi::Operation;

use super::hal::spi::SpiDevice;
use super::{Bus, DelayNs, ReadBus, bisync, device, pause};
use crate::bus::{Limits, Part, Register, StartByteSpi, WithReads, kind};

const READ: u8 = 0b100;

/// Five ones, R/W, RS and a zero.
const fn start_byte(register: Register) -> u8 {
    0xF8 | (register as u8) << 1
}

#[bisync]
impl<SPI: SpiDevice, ACCESS> Bus for StartByteSpi<SPI, ACCESS> {
    type Error = SPI::Error;
    type Kind = kind::StartByte;

    // A frame for each byte, since a start byte mends lost clocks. The datasheet does not say that
    // one may begin while the chip is busy, so the whole execution time passes first.
    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), SPI::Error> {
        for part in parts {
            for byte in part.bytes() {
                let reversed = byte.reverse_bits();
                let frame = [start_byte(part.register()), reversed & 0xF0, reversed << 4];
                let result = self.device.spi.write(&frame).await;
                self.device.note(result)?;
                pause(delay, limits.execution_ns).await;
            }
        }
        Ok(())
    }

    async fn rest(&mut self, _: &Limits, delay: &mut impl DelayNs) -> Result<(), SPI::Error> {
        device::rest(&mut self.device, delay).await
    }
}

#[bisync]
impl<SPI: SpiDevice> ReadBus for StartByteSpi<SPI, WithReads> {
    // Two bytes to a start byte keep a dummy with its data, and an address with the part ID.
    async fn read(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), SPI::Error> {
        let start = [start_byte(register) | READ];
        // The input must stay low, or five ones would restart the frame.
        bytes.fill(0);
        for pair in bytes.chunks_mut(2) {
            let steps = 1 + 2 * pair.len();
            let Some((first, second)) = pair.split_at_mut_checked(1) else {
                break;
            };
            let mut frame = [
                Operation::Write(&start),
                limits.device_wait(limits.execution_ns),
                Operation::TransferInPlace(first),
                limits.device_wait(limits.execution_ns),
                Operation::TransferInPlace(second),
            ];
            let frame = frame.get_mut(..steps).unwrap_or_default();
            let result = self.device.spi.transaction(frame).await;
            self.device.note(result)?;
            pause(delay, limits.execution_ns).await;
        }
        bytes
            .iter_mut()
            .for_each(|byte| *byte = byte.reverse_bits());
        Ok(())
    }
}
