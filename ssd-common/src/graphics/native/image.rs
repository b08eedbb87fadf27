use core::fmt;
use core::marker::PhantomData;

use super::bitmap::{Bitmap, brightness};
use super::error::{PackError, claim};
use super::rows::rescale;
use crate::graphics::gray::is_rgb565_gray;
use crate::graphics::packing::{Channels, Packing};
use crate::graphics::sheet::{Picture, Turn};
use crate::graphics::surface::{Key, Target};
use crate::graphics::{Orientation, Rotation};

/// A picture in a chip's own packing, which a frame takes four bytes at a time.
///
/// Make one at compile time with [`image!`](super::image), or at run time with [`pack`](Self::pack).
/// It is an embedded-graphics `ImageDrawable` too, for targets that have no frame.
pub struct Image<'a, P> {
    pub(super) picture: Picture<'a>,
    packing: PhantomData<fn() -> P>,
}

impl<'a, P: Packing> Image<'a, P> {
    /// How many words [`pack`](Self::pack) needs for `bitmap`.
    pub const fn storage_len(bitmap: &Bitmap<'_>) -> usize {
        Self::words(bitmap) as usize
    }

    /// Converts `bitmap` to the nearest colours that the chip has, and keeps it in `storage`.
    pub const fn pack(bitmap: &Bitmap<'_>, storage: &'a mut [u32]) -> Result<Self, PackError> {
        let (rows, storage) = match (bitmap.rows, claim(storage, Self::words(bitmap))) {
            (Err(error), _) | (_, Err(error)) => return Err(error),
            (Ok(rows), Ok(storage)) => (rows, storage),
        };
        let (stride, plane) = (
            Picture::stride::<P>(rows.width),
            Self::plane_words(rows.width, rows.height) as usize,
        );
        let (mut scan, depths) = (rows.scan(), rows.depths());
        while let Some((x, y, rgba)) = scan.next() {
            let (band, row) = (
                y as usize / P::BAND_ROWS * stride,
                y as usize % P::BAND_ROWS,
            );
            let (bits, opaque) = match bitmap.color(rgba) {
                Some(rgb) => (nearest(P::CHANNELS, rgb, depths), u32::MAX),
                None => (0, 0),
            };
            Self::put(storage, band, x, row, bits);
            Self::put(storage, plane + band, x, row, opaque);
        }
        Ok(Self::from_packed(bitmap, storage))
    }

    /// For [`image!`](super::image): `storage` is as `pack` left it.
    #[doc(hidden)]
    pub const fn from_packed(bitmap: &Bitmap<'_>, storage: &'a [u32]) -> Self {
        let (width, height) = bitmap.size();
        Self::from_words([width, height], Orientation::new(Rotation::Deg0), storage)
    }

    /// For `ssd-assets`, whose releases count on it. `words` are the pixels as they lie in RAM when
    /// drawn in `orientation`, so many columns and rows of them, and then any plane of opacity.
    #[doc(hidden)]
    pub const fn from_words(
        [columns, rows]: [u16; 2],
        orientation: Orientation,
        words: &'a [u32],
    ) -> Self {
        let (pixels, opaque) =
            match words.split_at_checked(Self::plane_words(columns, rows) as usize) {
                Some(planes) => planes,
                None => (words, [].as_slice()),
            };
        Self {
            picture: Picture {
                columns,
                rows,
                turn: Turn::of(orientation),
                pixels,
                opaque,
            },
            packing: PhantomData,
        }
    }

    /// Its width in pixels.
    pub const fn width(&self) -> u16 {
        self.picture.size().0
    }

    /// Its height in pixels.
    pub const fn height(&self) -> u16 {
        self.picture.size().1
    }

    /// Draws it with its top left corner at `x`, `y`. What is off screen is clipped.
    pub fn draw_at(&self, x: i32, y: i32, target: &mut impl Target<P>) {
        Target::lend_sheet(target, Key).draw_picture(&self.picture, x, y);
    }

    const fn plane_words(columns: u16, rows: u16) -> u32 {
        Picture::stride::<P>(columns) as u32 * (rows as u32).div_ceil(P::BAND_ROWS as u32)
    }

    const fn words(bitmap: &Bitmap<'_>) -> u32 {
        let (width, height) = bitmap.size();
        Self::plane_words(width, height) << bitmap.has_transparency() as u32
    }

    /// Sets a pixel of the band that starts at word `band`, if `words` goes so far.
    const fn put(words: &mut [u32], band: usize, column: u16, row: usize, bits: u32) {
        let mut position = column as u32 * P::COLUMN_BITS as u32 + (P::BAND_ROWS - 1 - row) as u32;
        let mut left = P::BITS;
        while left > 0 {
            left -= 1;
            let index = band + (position / 32) as usize;
            if index >= words.len() {
                return;
            }
            let bit = (0x8000_0000_u32 >> (position % 32)).to_be();
            words[index] = words[index] & !bit | (bit * (bits >> left & 1));
            position += P::BAND_ROWS as u32;
        }
    }
}

/// The bits of the colour that is nearest to `rgb`, whose channels had so many bits in the file.
const fn nearest(channels: Channels, mut rgb: [u8; 3], depths: [u32; 3]) -> u32 {
    const fn level(value: u32, bits: u8) -> u32 {
        rescale(value, 255, (1 << bits) - 1)
    }
    match channels {
        Channels::Darkness(bits) => level(255 - brightness(rgb), bits),
        Channels::Rgb([red, green, blue]) => {
            // Blue has the fewest levels, and a gray that is not one of them would come out tinted.
            let [r, g, b] = rgb;
            let is_gray = match depths {
                [5, 6, 5] if blue < green => is_rgb565_gray([r >> 3, g >> 2, b >> 3]),
                [3, 3, 2] => r == g && level(r as u32, 3) == level(b as u32, 3),
                _ => r == b && g == b,
            };
            if is_gray {
                rgb = [rescale(level(rgb[2] as u32, blue), (1 << blue) - 1, 255) as u8; 3];
            }
            (level(rgb[0] as u32, red) << green | level(rgb[1] as u32, green)) << blue
                | level(rgb[2] as u32, blue)
        }
    }
}

impl<P> Clone for Image<'_, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P> Copy for Image<'_, P> {}

impl<P> fmt::Debug for Image<'_, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (width, height) = self.picture.size();
        write!(f, "Image({width} x {height})")
    }
}

/// Packs a [`Bitmap`] at compile time, as an image of the type that is named first. Only the result
/// goes into flash, and a broken bitmap is a compile error.
#[doc(hidden)]
#[macro_export]
macro_rules! __native_image {
    ($image:ty, $bitmap:expr $(,)?) => {{
        #[allow(long_running_const_eval)]
        static PACKED_WORDS: [u32; <$image>::storage_len(&$bitmap)] = {
            let mut words = [0; <$image>::storage_len(&$bitmap)];
            if let Err(error) = <$image>::pack(&$bitmap, &mut words) {
                panic!("{}", error.message());
            }
            words
        };
        const { <$image>::from_packed(&$bitmap, &PACKED_WORDS) }
    }};
}
