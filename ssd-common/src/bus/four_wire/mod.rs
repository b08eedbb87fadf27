/// SPI with a D/C line: mode 0 or 3, most significant bit first. Write-only.
///
/// Unlike display-interface-spi it keeps the HAL's error, and its futures are `Send`.
#[derive(Debug)]
pub struct FourWireSpi<SPI, DC, const SELECT_HOLD: bool = false> {
    pub(crate) spi: SPI,
    pub(crate) dc: DC,
}

impl<SPI, DC> FourWireSpi<SPI, DC> {
    /// Takes an `SpiDevice`, which drives CS, and the D/C pin.
    pub const fn new(spi: SPI, dc: DC) -> Self {
        Self { spi, dc }
    }

    /// Ends each transaction with the chip's CS hold time, which an SSD1800 needs above 700 kHz.
    /// The device must have a delay: one made with `new_no_delay` panics when asked to wait.
    pub fn with_select_hold(self) -> FourWireSpi<SPI, DC, true> {
        FourWireSpi {
            spi: self.spi,
            dc: self.dc,
        }
    }
}

impl<SPI, DC, const SELECT_HOLD: bool> FourWireSpi<SPI, DC, SELECT_HOLD> {
    /// Gives back the device and the pin.
    pub fn release(self) -> (SPI, DC) {
        (self.spi, self.dc)
    }
}
