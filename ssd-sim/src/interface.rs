//! How a chip is strapped and wired.

/// The bus that the chip's straps select.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Interface {
    /// SPI with a D/C line.
    FourWire,
    /// The SSD1850/51's SPI without D/C, where command E8 announces data.
    LengthPrefixed,
    /// The SSD1770's SPI without D/C, where each word has nine bits.
    NineBit,
    /// The serial interface of the SSD1803 and SSD1803A.
    StartByte,
    /// The SSD1803A's I2C.
    I2c,
    /// E and R/W, with D7 to D0.
    Parallel6800,
    /// WR and RD, with D7 to D0.
    Parallel8080,
    /// E and R/W, with D7 to D4 only.
    Nibble6800,
    /// WR and RD, with D7 to D4 only.
    Nibble8080,
}

impl Interface {
    pub(crate) fn is_parallel(self) -> bool {
        self.is_8080() || matches!(self, Self::Parallel6800 | Self::Nibble6800)
    }

    pub(crate) fn is_8080(self) -> bool {
        matches!(self, Self::Parallel8080 | Self::Nibble8080)
    }

    pub(crate) fn has_four_lines(self) -> bool {
        matches!(self, Self::Nibble6800 | Self::Nibble8080)
    }
}

/// One of the chip's control inputs. One that nothing drives is tied to its resting level, and
/// CS is tied low.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Line {
    /// Reset, active low.
    Reset,
    /// Chip select, active low. An [`SpiDevice`](crate::hal::SpiDevice) drives it by itself.
    Cs,
    /// D/C, or RS on the character chips.
    Dc,
    /// The 6800 strobe. The same pad as [`Rd`](Self::Rd).
    E,
    /// The 6800 direction line. The same pad as [`Wr`](Self::Wr).
    Rw,
    /// The 8080 write strobe.
    Wr,
    /// The 8080 read strobe.
    Rd,
}

/// The level of D/C for a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Register {
    Command,
    Data,
}

impl Register {
    pub(crate) fn at_level(high: bool) -> Self {
        if high { Self::Data } else { Self::Command }
    }
}

/// Which end of a word the SPI hardware sends first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BitOrder {
    /// The highest bit.
    #[default]
    MsbFirst,
    /// The lowest bit.
    LsbFirst,
}
