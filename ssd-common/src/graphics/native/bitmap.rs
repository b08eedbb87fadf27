use super::bmp;
use super::error::PackError;
use super::rows::{Meaning, Order, Rows};

/// How raw bytes hold their pixels. As for embedded-graphics' `ImageRaw`, the first pixel is in a
/// byte's highest bits, a pixel's high byte comes first, and each row starts on a new byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum RawFormat {
    /// One bit, which is set for white.
    Binary,
    /// Two bits of brightness.
    Gray2,
    /// Four bits of brightness.
    Gray4,
    /// A byte of brightness.
    Gray8,
    /// A byte: three bits of red, three of green and two of blue.
    Rgb332,
    /// Two bytes, of which the low twelve bits are red, green and blue.
    Rgb444,
    /// Two bytes: five bits of red, six of green and five of blue.
    Rgb565,
    /// A byte each of red, green and blue.
    Rgb888,
}

impl RawFormat {
    const fn bits_and_masks(self) -> (u32, [u32; 3]) {
        match self {
            Self::Binary => (1, [0x01; 3]),
            Self::Gray2 => (2, [0x03; 3]),
            Self::Gray4 => (4, [0x0F; 3]),
            Self::Gray8 => (8, [0xFF; 3]),
            Self::Rgb332 => (8, [0xE0, 0x1C, 0x03]),
            Self::Rgb444 => (16, [0x0F00, 0x00F0, 0x000F]),
            Self::Rgb565 => (16, [0xF800, 0x07E0, 0x001F]),
            Self::Rgb888 => (24, [0xFF_0000, 0xFF00, 0xFF]),
        }
    }
}

/// What an [`Image`](super::Image) or a [`Font`](super::Font) is made from. If it is broken, making
/// one says so.
#[derive(Clone, Copy, Debug)]
pub struct Bitmap<'a> {
    pub(super) rows: Result<Rows<'a>, PackError>,
    transparent: Option<[u8; 3]>,
    inverted: bool,
}

impl<'a> Bitmap<'a> {
    /// A BMP file of any depth, plain or run-length encoded. Its pixels that are less than half
    /// opaque are transparent, unless alpha is zero throughout.
    pub const fn bmp(file: &'a [u8]) -> Self {
        Self::of(bmp::rows(file))
    }

    /// Rows of `width` pixels, as many as `bytes` holds.
    pub const fn raw(bytes: &'a [u8], width: u16, format: RawFormat) -> Self {
        let (bits, [red, green, blue]) = format.bits_and_masks();
        let (len, stride) = (
            bytes.len() as u64,
            Rows::stride(width as u32, bits, Order::Raw),
        );
        if len > u32::MAX as u64 {
            return Self::of(Err(PackError::TooLarge));
        }
        Self::of(match (len as u32).checked_div(stride) {
            Some(height) if height * stride == len as u32 => {
                let meaning = Meaning::Masks([red, green, blue, 0]);
                Rows::new(bytes, [width as u32, height, bits], Order::Raw, meaning)
            }
            _ => Err(PackError::Incomplete),
        })
    }

    const fn of(rows: Result<Rows<'a>, PackError>) -> Self {
        Self {
            rows,
            transparent: None,
            inverted: false,
        }
    }

    /// Leaves out the pixels that have this red, green and blue in the bytes, each out of 255. The
    /// chip need not have the colour. An image then takes twice the memory.
    #[must_use]
    pub const fn with_transparent(mut self, rgb: [u8; 3]) -> Self {
        self.transparent = Some(rgb);
        self
    }

    /// Swaps dark and light: for a font that is drawn black on white, or for one-bit pixels that
    /// are set for black.
    #[must_use]
    pub const fn inverted(mut self) -> Self {
        self.inverted = !self.inverted;
        self
    }

    /// Zeros if it is broken.
    pub(super) const fn size(&self) -> (u16, u16) {
        match &self.rows {
            Ok(rows) => (rows.width, rows.height),
            Err(_) => (0, 0),
        }
    }

    pub(super) const fn has_transparency(&self) -> bool {
        self.transparent.is_some() || matches!(&self.rows, Ok(rows) if rows.has_alpha())
    }

    /// What a pixel of its rows comes to, or `None` if it is transparent.
    pub(super) const fn color(&self, [red, green, blue, alpha]: [u8; 4]) -> Option<[u8; 3]> {
        let keyed =
            matches!(self.transparent, Some([r, g, b]) if r == red && g == green && b == blue);
        match (keyed || alpha < 128, self.inverted) {
            (true, _) => None,
            (false, true) => Some([!red, !green, !blue]),
            (false, false) => Some([red, green, blue]),
        }
    }
}

/// Brightness out of 255, by the weights of ITU-R BT.601.
pub(super) const fn brightness([red, green, blue]: [u8; 3]) -> u32 {
    (77 * red as u32 + 150 * green as u32 + 29 * blue as u32 + 128) >> 8
}
