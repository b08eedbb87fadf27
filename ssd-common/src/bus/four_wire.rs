/// SPI with a D/C line: mode 0 or 3, most significant bit first. Write-only.
///
/// Unlike display-interface-spi it keeps the HAL's error, and its futures are `Send`.
#[derive(Debug)]
pub struct FourWireSpi<SPI, DC> {
    pub(crate) spi: SPI,
    pub(crate) dc: DC,
}

impl<SPI, DC> FourWireSpi<SPI, DC> {
    /// Takes an `SpiDevice`, which drives CS, and the D/C pin.
    pub const fn new(spi: SPI, dc: DC) -> Self {
        Self { spi, dc }
    }

    /// Gives back the device and the pin.
    pub fn release(self) -> (SPI, DC) {
        (self.spi, self.dc)
    }
}
