use super::hal::i2c::I2c;
use super::{Bus, DelayNs, ReadBus, bisync, pause};
use crate::bus::{I2cBus, Limits, Part, Register, kind};
use crate::register::Packet;

const LONGEST_TRANSFER: usize = 48;
/// The Co bit: one byte follows, and then another control byte.
const CONTINUED: u8 = 0x80;

const fn control(register: Register) -> u8 {
    (register as u8) << 6
}

#[bisync]
impl<I2C: I2c> Bus for I2cBus<I2C> {
    type Error = I2C::Error;
    type Kind = kind::I2c;

    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), I2C::Error> {
        let byte_ns = self.speed.byte_ns();
        let room = limits.max_transfer.get().min(LONGEST_TRANSFER);
        let mut left: usize = parts
            .iter()
            .fold(0, |sum, part| sum.saturating_add(part.bytes().len()));
        let mut packet = Packet::<LONGEST_TRANSFER>::new();
        let mut streaming = false;
        for part in parts {
            // After a control byte without Co there is no way back to the other register.
            let may_stream = limits.execution_ns <= byte_ns && left == part.bytes().len();
            for &byte in part.bytes() {
                left -= 1;
                let len = packet.as_bytes().len();
                let last = match (streaming, may_stream) {
                    _ if left == 0 || limits.execution_ns > 2 * byte_ns => true,
                    (true, _) => len + 2 > room,
                    (false, true) => len + 3 > room,
                    (false, false) => len + 4 > room,
                };
                if !streaming {
                    streaming = may_stream || last;
                    packet.push(control(part.register()) | if streaming { 0 } else { CONTINUED });
                }
                packet.push(byte);
                if last {
                    self.i2c
                        .write(self.address as u8, packet.as_bytes())
                        .await?;
                    // The next transfer takes three byte times to deliver its first byte.
                    pause(delay, limits.execution_ns.saturating_sub(3 * byte_ns)).await;
                    (packet, streaming) = (Packet::new(), false);
                }
            }
        }
        Ok(())
    }
}

#[bisync]
impl<I2C: I2c> ReadBus for I2cBus<I2C> {
    // The datasheet draws a STOP between the two halves, so this is not `write_read`.
    async fn read(
        &mut self,
        register: Register,
        bytes: &mut [u8],
        _: &Limits,
        _: &mut impl DelayNs,
    ) -> Result<(), I2C::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.i2c
            .write(self.address as u8, &[control(register)])
            .await?;
        self.i2c.read(self.address as u8, bytes).await
    }
}
