/// The level of the SSD1803A's SA0 pin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum I2cAddress {
    /// Address 3C, printed as 78 by some vendors.
    #[default]
    Sa0Low = 0x3C,
    /// Address 3D, printed as 7A by some vendors.
    Sa0High = 0x3D,
}

/// The fastest that the I2C clock may be. The chip cannot stretch it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum I2cSpeed {
    /// Up to 100 kHz. Bytes are streamed.
    Standard,
    /// Up to 400 kHz. A control byte before each byte gives the chip time to work.
    #[default]
    Fast,
}

impl I2cSpeed {
    /// Nine clocks.
    pub(crate) const fn byte_ns(self) -> u32 {
        match self {
            Self::Standard => 90_000,
            Self::Fast => 22_500,
        }
    }
}

/// The SSD1803A's I2C interface, with reads. Commands and data share a transfer.
#[derive(Debug)]
pub struct I2cBus<I2C> {
    pub(crate) i2c: I2C,
    pub(crate) address: I2cAddress,
    pub(crate) speed: I2cSpeed,
}

impl<I2C> I2cBus<I2C> {
    /// For address 3C, at any speed up to 400 kHz.
    pub const fn new(i2c: I2C) -> Self {
        Self {
            i2c,
            address: I2cAddress::Sa0Low,
            speed: I2cSpeed::Fast,
        }
    }

    /// Chooses the address.
    #[must_use]
    pub const fn with_address(mut self, address: I2cAddress) -> Self {
        self.address = address;
        self
    }

    /// Says how fast the clock is. Promising [`I2cSpeed::Standard`] nearly halves the bytes.
    #[must_use]
    pub const fn with_speed(mut self, speed: I2cSpeed) -> Self {
        self.speed = speed;
        self
    }

    /// Gives back the I2C device.
    pub fn release(self) -> I2C {
        self.i2c
    }
}
