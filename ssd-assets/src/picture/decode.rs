//! From a file to pixels.

use std::io::Cursor;
use std::path::Path;

use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, RgbaImage};

use crate::arguments::File;

pub fn read(file: &File) -> syn::Result<RgbaImage> {
    let bytes = file.read()?;
    match decode(&bytes, &file.path) {
        Ok(_) if is_cut_jpeg(&bytes) => {
            Err(file.error("is damaged: it ends before the picture does"))
        }
        Ok(picture) if picture.is_empty() => Err(file.error("has no pixels")),
        Ok(picture) => Ok(picture),
        Err(ImageError::Unsupported(cause)) => Err(file.error(format_args!(
            "is no PNG, JPEG, BMP, GIF, WebP, ICO, PNM or TGA that can be read: {cause}"
        ))),
        Err(ImageError::Limits(cause)) => {
            Err(file.error(format_args!("is too large to decode: {cause}")))
        }
        Err(cause) => Err(file.error(format_args!("is damaged: {cause}"))),
    }
}

/// The contents say what the format is. Only TGA has no signature, and goes by the file's name.
fn decode(bytes: &[u8], path: &Path) -> image::ImageResult<RgbaImage> {
    let format = image::guess_format(bytes).or_else(|_| ImageFormat::from_path(path))?;
    let mut decoder = ImageReader::with_format(Cursor::new(bytes), format).into_decoder()?;
    image::Limits::default().reserve(decoder.total_bytes())?;
    let orientation = decoder.orientation()?;
    let mut picture = DynamicImage::from_decoder(decoder)?;
    picture.apply_orientation(orientation);
    let mut picture = picture.into_rgba8();
    if format == ImageFormat::Bmp {
        mend_bmp_alpha(bytes, &mut picture);
    }
    Ok(picture)
}

/// The decoder fills in what is missing without a word.
fn is_cut_jpeg(file: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xDA;
    const END_OF_IMAGE: [u8; 2] = [0xFF, 0xD9];
    let [0xFF, 0xD8, segments @ ..] = file else {
        return false;
    };
    // A thumbnail in an earlier segment has an end of its own.
    let mut rest = segments;
    while let [0xFF, marker @ 0xC0..=0xFE, high, low, ..] = *rest
        && marker != START_OF_SCAN
    {
        rest = rest
            .get(2 + usize::from(u16::from_be_bytes([high, low]))..)
            .unwrap_or_default();
    }
    !rest.windows(2).any(|pair| pair == END_OF_IMAGE)
}

/// Takes a BMP's fourth byte for alpha, as Pillow means it, unless it is zero throughout. The
/// decoder ignores that byte if the file has no masks, and believes a mask of all zeros.
fn mend_bmp_alpha(file: &[u8], picture: &mut RgbaImage) {
    let field = |at: usize| Some(i32::from_le_bytes(*file.get(at..)?.first_chunk()?));
    // One plane of 32 bits, not compressed.
    if field(14) >= Some(40) && field(26) == Some(0x0020_0001) && field(30) == Some(0) {
        let (width, last_row) = (picture.width(), picture.height().saturating_sub(1));
        let pixels = field(10)
            .and_then(|start| file.get(start as usize..))
            .unwrap_or_default();
        for (x, y, pixel) in picture.enumerate_pixels_mut() {
            let row = if field(22) > Some(0) { last_row - y } else { y };
            pixel[3] = pixels
                .get(4 * (row * width + x) as usize + 3)
                .copied()
                .unwrap_or(0);
        }
    }
    if picture.pixels().all(|pixel| pixel[3] == 0) {
        picture.pixels_mut().for_each(|pixel| pixel[3] = u8::MAX);
    }
}
