/// The SSD1850/51's 3-wire SPI: mode 0 or 3, most significant bit first, D/C tied low. Write-only.
///
/// Each run of up to 256 data bytes follows a length command, inside one CS-low period. A lost
/// byte puts the chip out of step until a hardware reset, so give the driver the reset pin.
#[derive(Debug)]
pub struct LengthPrefixedSpi<SPI> {
    pub(crate) spi: SPI,
}

impl<SPI> LengthPrefixedSpi<SPI> {
    /// Takes an `SpiDevice`, which drives CS.
    pub const fn new(spi: SPI) -> Self {
        Self { spi }
    }

    /// Gives back the device.
    pub fn release(self) -> SPI {
        self.spi
    }
}
