//! The chip's two colour depths.

#[cfg(feature = "graphics")]
mod convert;
#[cfg(feature = "graphics")]
mod graphics;
#[cfg(feature = "graphics")]
mod web;

use core::fmt::Debug;

use crate::command::LookupTable;

/// One of 4096 colours: four bits each of red, green and blue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rgb444(u16);

/// One of 256 colours: three bits each of red and green, and two of blue. The configuration's
/// [`LookupTable`] says how each level looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rgb332(u8);

impl Rgb444 {
    /// From levels of 0 to 15. Higher bits are dropped, as embedded-graphics' colours do.
    pub const fn new(r: u8, g: u8, b: u8) -> Self {
        Self((r as u16 & 15) << 8 | (g as u16 & 15) << 4 | b as u16 & 15)
    }

    /// Red, green and blue.
    pub const fn levels(self) -> [u8; 3] {
        [(self.0 >> 8) as u8, (self.0 as u8) >> 4, self.0 as u8 & 15]
    }
}

impl Rgb332 {
    /// From levels of 0 to 7, 0 to 7 and 0 to 3. Higher bits are dropped.
    pub const fn new(r: u8, g: u8, b: u8) -> Self {
        Self(r << 5 | (g & 7) << 2 | b & 3)
    }

    /// Red, green and blue.
    pub const fn levels(self) -> [u8; 3] {
        [self.0 >> 5, self.0 >> 2 & 7, self.0 & 3]
    }
}

/// [`Rgb444`] or [`Rgb332`].
pub trait Color: Format {}

impl Color for Rgb444 {}
impl Color for Rgb332 {}

/// How a colour lies in a row of RAM.
pub trait Format: Copy + Debug + Default + Eq + 'static {
    /// A row as on the wire, in words so that fills and comparisons take four bytes at a time.
    type Words: bytemuck::Pod + Debug + AsRef<[u32]> + AsMut<[u32]>;
    const BLACK_ROW: Self::Words;
    const BITS: usize;
    const NO_LIGHT: Self;

    fn bits(self) -> u16;
    fn from_bits(bits: u16) -> Self;
    /// What the chip stores for this colour.
    fn stored(self, table: &LookupTable) -> Rgb444;
}

impl Format for Rgb444 {
    type Words = [u32; 39];
    const BLACK_ROW: Self::Words = [0; 39];
    const BITS: usize = 12;
    const NO_LIGHT: Self = Self(0);

    fn bits(self) -> u16 {
        self.0
    }

    fn from_bits(bits: u16) -> Self {
        Self(bits & 0x0FFF)
    }

    fn stored(self, _: &LookupTable) -> Self {
        self
    }
}

impl Format for Rgb332 {
    type Words = [u32; 26];
    const BLACK_ROW: Self::Words = [0; 26];
    const BITS: usize = 8;
    const NO_LIGHT: Self = Self(0);

    fn bits(self) -> u16 {
        self.0.into()
    }

    fn from_bits(bits: u16) -> Self {
        Self(bits as u8)
    }

    fn stored(self, table: &LookupTable) -> Rgb444 {
        table.convert(self)
    }
}
