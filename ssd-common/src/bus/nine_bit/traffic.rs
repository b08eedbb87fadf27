use super::hal::spi::SpiDevice;
use super::{Bus, DelayNs, bisync, device};
use crate::bus::{Limits, NineBitSpi, PackedNineBitSpi, Part, kind};
use crate::register::Packet;

const WORDS_PER_TRANSFER: usize = 64;
const PACKED_BYTES: usize = WORDS_PER_TRANSFER / 8 * 9;

/// The D/C bit, then the byte.
fn word(part: &Part<'_>, byte: u8) -> u16 {
    (part.register() as u16) << 8 | u16::from(byte)
}

#[bisync]
impl<SPI: SpiDevice<u16>> Bus for NineBitSpi<SPI> {
    type Error = SPI::Error;
    type Kind = kind::NineBit;

    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        _: &mut impl DelayNs,
    ) -> Result<(), SPI::Error> {
        let room = limits.max_transfer.get().min(WORDS_PER_TRANSFER);
        let mut words = [0; WORDS_PER_TRANSFER];
        let mut len = 0;
        for part in parts {
            for &byte in part.bytes() {
                words[len % WORDS_PER_TRANSFER] = word(part, byte);
                len += 1;
                if len == room {
                    device::write(&mut self.0, words.get(..len).unwrap_or(&words)).await?;
                    len = 0;
                }
            }
        }
        match words.get(..len) {
            Some(rest @ [_, ..]) => device::write(&mut self.0, rest).await,
            _ => Ok(()),
        }
    }

    async fn rest(&mut self, _: &Limits, delay: &mut impl DelayNs) -> Result<(), SPI::Error> {
        device::rest(&mut self.0, delay).await
    }
}

#[bisync]
impl<SPI: SpiDevice> Bus for PackedNineBitSpi<SPI> {
    type Error = SPI::Error;
    type Kind = kind::NineBit;

    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        _: &mut impl DelayNs,
    ) -> Result<(), SPI::Error> {
        let mut packer = Packer::new();
        let room = limits.max_transfer.get().min(PACKED_BYTES);
        for part in parts {
            for &byte in part.bytes() {
                packer.push(word(part, byte));
                // Another word would end in the second byte from here.
                if packer.bytes.as_bytes().len() + 2 > room {
                    device::write(&mut self.0, packer.finish()).await?;
                    packer = Packer::new();
                }
            }
        }
        match packer.finish() {
            [] => Ok(()),
            rest => device::write(&mut self.0, rest).await,
        }
    }

    async fn rest(&mut self, _: &Limits, delay: &mut impl DelayNs) -> Result<(), SPI::Error> {
        device::rest(&mut self.0, delay).await
    }
}

struct Packer {
    bytes: Packet<PACKED_BYTES>,
    /// The bits that do not yet fill a byte, at the top.
    spare: u8,
    spare_bits: u8,
}

impl Packer {
    const fn new() -> Self {
        Self {
            bytes: Packet::new(),
            spare: 0,
            spare_bits: 0,
        }
    }

    fn push(&mut self, word: u16) {
        let [high, low] = (word << (7 - self.spare_bits % 8)).to_be_bytes();
        self.bytes.push(self.spare | high);
        (self.spare, self.spare_bits) = (low, self.spare_bits + 1);
        if self.spare_bits == 8 {
            self.finish();
        }
    }

    fn finish(&mut self) -> &[u8] {
        if self.spare_bits > 0 {
            self.bytes.push(self.spare);
            (self.spare, self.spare_bits) = (0, 0);
        }
        self.bytes.as_bytes()
    }
}
