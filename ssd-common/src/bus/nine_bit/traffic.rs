use super::hal::spi::SpiDevice;
use super::{Bus, DelayNs, bisync, device};
use crate::bus::device::Device;
use crate::bus::nine_bit::words::{Packer, WORDS_PER_TRANSFER, word};
use crate::bus::{Limits, NineBitSpi, PackedNineBitSpi, Part, kind};

#[bisync]
async fn send<W: Copy + 'static, SPI: SpiDevice<W>>(
    device: &mut Device<SPI>,
    words: &[W],
) -> Result<(), SPI::Error> {
    if words.is_empty() {
        return Ok(());
    }
    let result = device.spi.write(words).await;
    device.note(result)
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
                words[len % WORDS_PER_TRANSFER] = word(part.register(), byte);
                len += 1;
                if len == room {
                    send(&mut self.0, words.get(..len).unwrap_or(&words)).await?;
                    len = 0;
                }
            }
        }
        send(&mut self.0, words.get(..len).unwrap_or_default()).await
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
        let mut packer = Packer::new(limits.max_transfer.get());
        for part in parts {
            let mut bytes = part.bytes();
            while !bytes.is_empty() {
                bytes = packer.take(part.register(), bytes);
                if packer.is_full() {
                    send(&mut self.0, packer.finish()).await?;
                }
            }
        }
        send(&mut self.0, packer.finish()).await
    }

    async fn rest(&mut self, _: &Limits, delay: &mut impl DelayNs) -> Result<(), SPI::Error> {
        device::rest(&mut self.0, delay).await
    }
}
