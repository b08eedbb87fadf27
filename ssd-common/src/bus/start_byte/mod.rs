use core::marker::PhantomData;

use super::device::Device;

/// The serial interface of the SSD1803 and SSD1803A: SPI mode 3, 50 kHz to 1 MHz.
///
/// Set the hardware to send the **highest** bit first. The chip wants the lowest first, and this
/// type reverses the bits, since many SPI ports cannot.
#[derive(Debug)]
pub struct StartByteSpi<SPI, ACCESS = WriteOnly> {
    pub(crate) device: Device<SPI>,
    access: PhantomData<ACCESS>,
}

/// A [`StartByteSpi`] that does not read.
#[derive(Debug)]
pub enum WriteOnly {}

/// A [`StartByteSpi`] that reads as well.
#[derive(Debug)]
pub enum WithReads {}

impl<SPI> StartByteSpi<SPI> {
    /// Takes an `SpiDevice`.
    pub const fn new(spi: SPI) -> Self {
        Self {
            device: Device::new(spi),
            access: PhantomData,
        }
    }

    /// Enables reads. They pause with CS low, so the device must have a delay: one made with
    /// `new_no_delay` panics when asked to wait.
    pub fn with_reads(self) -> StartByteSpi<SPI, WithReads> {
        StartByteSpi {
            device: self.device,
            access: PhantomData,
        }
    }
}

impl<SPI, ACCESS> StartByteSpi<SPI, ACCESS> {
    /// Gives back the device.
    pub fn release(self) -> SPI {
        self.device.spi
    }
}
