use super::hal::i2c::I2c;
use super::{Bus, DelayNs, ReadBus, bisync, pause};
use crate::bus::{I2cBus, Limits, Part, Register, kind};

/// Some HALs buffer no more.
const LONGEST_TRANSFER: usize = 32;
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
        // Each byte is a transfer if even a control byte before it leaves the chip too little time.
        let room = if limits.execution_ns > 2 * byte_ns {
            0
        } else {
            limits.max_transfer.get().min(LONGEST_TRANSFER)
        };
        let (mut buffer, mut len, mut streaming) = ([0; LONGEST_TRANSFER], 0, false);
        let mut left = parts
            .iter()
            .fold(0, |sum: usize, part| sum.wrapping_add(part.bytes().len()));
        for part in parts {
            // After a control byte without Co there is no way back to the other register.
            let may_stream = left == part.bytes().len() && limits.execution_ns <= byte_ns;
            for byte in part.bytes() {
                left = left.wrapping_sub(1);
                let with_next = len + usize::from(!streaming) + usize::from(!may_stream) + 2;
                let ends = with_next > room || left == 0;
                if !streaming {
                    streaming = may_stream || ends;
                    buffer[len % LONGEST_TRANSFER] =
                        control(part.register()) | if streaming { 0 } else { CONTINUED };
                    len += 1;
                }
                buffer[len % LONGEST_TRANSFER] = *byte;
                if ends {
                    let transfer = &buffer[..len % LONGEST_TRANSFER + 1];
                    self.i2c.write(self.address as u8, transfer).await?;
                    // The next transfer takes three byte times to deliver its first byte.
                    pause(delay, limits.execution_ns.saturating_sub(3 * byte_ns)).await;
                    (len, streaming) = (0, false);
                } else {
                    len += 1;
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
