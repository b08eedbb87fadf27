/// SPI with a D/C line: mode 0 or 3, most significant bit first. Write-only.
///
/// Unlike display-interface-spi it keeps the HAL's error, and its futures are `Send`.
#[derive(Debug)]
pub struct FourWireSpi<SPI, DC> {
    pub(crate) spi: SPI,
    pub(crate) dc: DC,
    pub(crate) holds_select: bool,
}

impl<SPI, DC> FourWireSpi<SPI, DC> {
    /// Takes an `SpiDevice`, which drives CS, and the D/C pin.
    pub const fn new(spi: SPI, dc: DC) -> Self {
        Self {
            spi,
            dc,
            holds_select: false,
        }
    }

    /// Ends each transaction with the chip's CS hold time, which an SSD1800 needs above 700 kHz.
    /// The device must have a delay: one made with `new_no_delay` panics when asked to wait.
    #[must_use]
    pub const fn with_select_hold(mut self) -> Self {
        self.holds_select = true;
        self
    }

    /// Gives back the device and the pin.
    pub fn release(self) -> (SPI, DC) {
        (self.spi, self.dc)
    }
}
