use super::device::Device;

/// SPI with a D/C line: mode 0 or 3, most significant bit first. Write-only.
///
/// Unlike display-interface-spi it keeps the HAL's error.
#[derive(Debug)]
pub struct FourWireSpi<SPI, DC, const SELECT_HOLD: bool = false> {
    pub(crate) device: Device<SPI>,
    pub(crate) dc: DC,
}

impl<SPI, DC> FourWireSpi<SPI, DC> {
    /// Takes an `SpiDevice`, which drives CS, and the D/C pin.
    pub const fn new(spi: SPI, dc: DC) -> Self {
        Self {
            device: Device::new(spi),
            dc,
        }
    }

    /// Ends each transaction with the chip's CS hold time, which an SSD1800 needs above 700 kHz.
    /// The device must have a delay: one made with `new_no_delay` panics when asked to wait.
    pub fn with_select_hold(self) -> FourWireSpi<SPI, DC, true> {
        FourWireSpi {
            device: self.device,
            dc: self.dc,
        }
    }
}

impl<SPI, DC, const SELECT_HOLD: bool> FourWireSpi<SPI, DC, SELECT_HOLD> {
    /// Gives back the device and the pin.
    pub fn release(self) -> (SPI, DC) {
        (self.device.spi, self.dc)
    }
}
