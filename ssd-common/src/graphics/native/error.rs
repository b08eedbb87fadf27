use core::fmt;

/// Why an image or a font could not be made. The macros report it as a compile error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PackError {
    /// The bytes do not start as a BMP file does.
    NotBmp,
    /// The BMP file is of a kind that is not read, such as one that holds a JPEG.
    UnsupportedBmp,
    /// The bytes end before the last row does, or the width is zero.
    Incomplete,
    /// A picture is over 4,096 pixels wide or high, or a font has a measure over 255.
    TooLarge,
    /// The bitmap has fewer glyphs than there are characters, or there are none.
    TooFewGlyphs,
    /// The storage is too short.
    StorageTooShort {
        /// How many elements it needs.
        needed: u32,
    },
}

impl PackError {
    /// What went wrong, for `const` code too.
    pub const fn message(self) -> &'static str {
        match self {
            Self::NotBmp => "the bytes are not a BMP file",
            Self::UnsupportedBmp => "the BMP file is of an unusual kind: save it with 24 bits",
            Self::Incomplete => "the bytes are not whole rows of this width and format",
            Self::TooLarge => "the picture or the glyphs are too large",
            Self::TooFewGlyphs => "the bitmap lacks a glyph of this size for each character",
            Self::StorageTooShort { .. } => "the storage is too short",
        }
    }
}

impl fmt::Display for PackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())?;
        match self {
            Self::StorageTooShort { needed } => write!(f, ": it needs {needed} elements"),
            _ => Ok(()),
        }
    }
}

impl core::error::Error for PackError {}

/// The first `needed` elements of `storage`.
pub(super) const fn claim<T>(storage: &mut [T], needed: u32) -> Result<&mut [T], PackError> {
    match storage.split_at_mut_checked(needed as usize) {
        Some((claimed, _)) if needed as usize as u32 == needed => Ok(claimed),
        _ => Err(PackError::StorageTooShort { needed }),
    }
}
