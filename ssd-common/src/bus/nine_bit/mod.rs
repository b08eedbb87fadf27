pub(crate) mod words;

use super::device::Device;

/// The SSD1770's 3-wire SPI on hardware with 9-bit words: mode 0 or 3, highest bit first.
#[derive(Debug)]
pub struct NineBitSpi<SPI>(pub(crate) Device<SPI>);

impl<SPI> NineBitSpi<SPI> {
    /// Takes an `SpiDevice<u16>` set to nine bits a word.
    pub const fn new(spi: SPI) -> Self {
        Self(Device::new(spi))
    }

    /// Gives back the device.
    pub fn release(self) -> SPI {
        self.0.spi
    }
}

/// The SSD1770's 3-wire SPI on hardware with 8-bit words: mode 0 or 3, highest bit first.
///
/// Eight words fill nine bytes. A transaction ends with at most seven spare bits, too few to make
/// a word, which the chip drops when CS rises. So CS must be wired.
#[derive(Debug)]
pub struct PackedNineBitSpi<SPI>(pub(crate) Device<SPI>);

impl<SPI> PackedNineBitSpi<SPI> {
    /// Takes an ordinary `SpiDevice`.
    pub const fn new(spi: SPI) -> Self {
        Self(Device::new(spi))
    }

    /// Gives back the device.
    pub fn release(self) -> SPI {
        self.0.spi
    }
}
