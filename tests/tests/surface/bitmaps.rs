//! Reading BMP files and raw bytes, against tinybmp and `ImageRaw`.

use embedded_graphics::image::{GetPixel, ImageRawBE};
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Gray4, Gray8, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use proptest::prelude::*;
use ssd_common::graphics::native::{self, Bitmap, PackError, RawFormat};
use ssd_tests::seeded;
use ssd1770::{Rgb332, Rgb444};
use tinybmp::Bmp;

use crate::noise;

const SUNRISE: &[u8] = include_bytes!("../../../examples/showcase/sunrise.bmp");
const WIDTH: usize = 13;
const HEIGHT: usize = 5;

fn random_bytes(len: usize) -> Vec<u8> {
    noise(3).map(|color| color.r()).take(len).collect()
}

/// A file of random pixels. `masks` makes it one with a version 4 header.
fn file(bits: u16, masks: Option<[u32; 4]>, height: i32) -> Vec<u8> {
    let header: u32 = if masks.is_some() { 108 } else { 40 };
    let colors: u32 = if bits <= 8 { 1 << bits } else { 0 };
    let pixels = ((WIDTH * usize::from(bits)).div_ceil(32) * 4 * HEIGHT) as u32;
    let start = 14 + header + 4 * colors;
    let compression = if masks.is_some() { 3 } else { 0 };
    let (width, planes_and_bits) = (WIDTH as u32, 1 | u32::from(bits) << 16);
    let fields = [
        [start + pixels, 0, start, header].as_slice(),
        &[
            width,
            height as u32,
            planes_and_bits,
            compression,
            pixels,
            0,
            0,
            colors,
            0,
        ],
        masks.as_ref().map_or(&[], |masks| masks),
    ]
    .concat();
    let mut file = b"BM".to_vec();
    file.extend(fields.into_iter().flat_map(u32::to_le_bytes));
    file.resize(14 + header as usize, 0);
    file.extend(random_bytes((4 * colors + pixels) as usize));
    file
}

macro_rules! assert_packs_as {
    ($bitmap:expr, $size:expr, $expected:expr) => {{
        assert_packs_as!(@one ssd1850::native::Image, $bitmap, $size, $expected);
        assert_packs_as!(@one ssd1770::native::Image<Rgb444>, $bitmap, $size, $expected);
        assert_packs_as!(@one ssd1770::native::Image<Rgb332>, $bitmap, $size, $expected);
    }};
    (@one $image:ty, $bitmap:expr, $size:expr, $expected:expr) => {{
        let mut storage = vec![0; <$image>::storage_len(&$bitmap)];
        let image = <$image>::pack(&$bitmap, &mut storage).unwrap();
        assert_eq!(image.size(), $size);
        for at in image.bounding_box().offset(1).points() {
            let expected: Option<Rgb888> = $expected(at);
            assert_eq!(image.pixel(at), expected.map(Into::into), "{at} of {}", stringify!($image));
        }
    }};
}

#[test]
fn every_depth_of_bmp_reads_as_tinybmp_reads_it() {
    let kinds = [1, 4, 8, 16, 24, 32].map(|bits| (bits, None)).into_iter();
    for (bits, masks) in kinds.chain([(16, Some([0xF800, 0x07E0, 0x001F, 0]))]) {
        for height in [HEIGHT as i32, -(HEIGHT as i32)] {
            let file = file(bits, masks, height);
            let bmp = Bmp::<Rgb888>::from_slice(&file).unwrap();
            assert_packs_as!(Bitmap::bmp(&file), bmp.size(), |at| bmp.pixel(at));
        }
    }
}

#[test]
fn alpha_below_a_half_is_transparent() {
    let file = file(
        32,
        Some([0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000]),
        -(HEIGHT as i32),
    );
    let pixels = file[file.len() - 4 * WIDTH * HEIGHT..].as_chunks::<4>().0;
    let size = Size::new(WIDTH as u32, HEIGHT as u32);
    let expected = |at: Point| {
        let inside =
            embedded_graphics::primitives::Rectangle::new(Point::zero(), size).contains(at);
        let [blue, green, red, alpha] =
            inside.then(|| pixels[at.y as usize * WIDTH + at.x as usize])?;
        (alpha >= 128).then(|| Rgb888::new(red, green, blue))
    };
    assert_packs_as!(Bitmap::bmp(&file), size, expected);
}

#[test]
fn every_raw_format_reads_as_image_raw_reads_it() {
    macro_rules! check {
        ($($format:ident as $color:ty, $row_bytes:literal;)*) => {$(
            let bytes = random_bytes($row_bytes * HEIGHT);
            let raw = ImageRawBE::<$color>::new(&bytes, WIDTH as u32);
            let bitmap = Bitmap::raw(&bytes, WIDTH as u16, RawFormat::$format);
            assert_packs_as!(bitmap, raw.size(), |at| raw.pixel(at).map(Rgb888::from));
        )*};
    }
    check! {
        Binary as BinaryColor, 2;
        Gray2 as Gray2, 4;
        Gray4 as Gray4, 7;
        Gray8 as Gray8, 13;
        Rgb444 as Rgb444, 26;
        Rgb565 as Rgb565, 26;
        Rgb888 as Rgb888, 39;
    }
}

#[test]
fn raw_256_colours_keep_their_bits() {
    let bytes: Vec<u8> = (0..=255).collect();
    let (raw, mut storage) = (ImageRawBE::<Rgb332>::new(&bytes, 16), [0; 64]);
    let bitmap = Bitmap::raw(&bytes, 16, RawFormat::Rgb332);
    let image = ssd1770::native::Image::<Rgb332>::pack(&bitmap, &mut storage).unwrap();
    assert!(
        raw.bounding_box()
            .points()
            .all(|at| image.pixel(at) == raw.pixel(at))
    );
}

#[test]
fn a_file_is_packed_at_compile_time() {
    use ssd1770::native::Image;
    static PACKED: Image = native::image!(Image, Bitmap::bmp(SUNRISE));
    let bmp = Bmp::<Rgb444>::from_slice(SUNRISE).unwrap();
    assert_eq!(PACKED.size(), bmp.size());
    // Not `pixels`, which in tinybmp 0.7 gives a bottom-up file upside down.
    for at in bmp.bounding_box().points() {
        assert_eq!(PACKED.pixel(at), bmp.pixel(at), "{at}");
    }
}

#[test]
fn a_bitmap_that_cannot_be_packed_says_why() {
    let refusal = |bitmap| ssd1850::native::Image::pack(&bitmap, &mut [0; 6]).unwrap_err();
    let good = file(8, None, 5);
    let mut compressed = good.clone();
    compressed[30] = 1;
    assert_eq!(refusal(Bitmap::bmp(b"\x89PNG\r\n")), PackError::NotBmp);
    assert_eq!(refusal(Bitmap::bmp(&compressed)), PackError::UnsupportedBmp);
    assert_eq!(
        refusal(Bitmap::bmp(&good[..good.len() - 1])),
        PackError::Incomplete
    );
    // Thirteen columns of two bytes.
    assert_eq!(
        refusal(Bitmap::bmp(&good)),
        PackError::StorageTooShort { needed: 7 }
    );
    assert_eq!(
        refusal(Bitmap::raw(&[0; 5], 9, RawFormat::Binary)),
        PackError::Incomplete
    );
    assert_eq!(
        refusal(Bitmap::raw(&[0; 5], 0, RawFormat::Binary)),
        PackError::Incomplete
    );
    assert_eq!(
        refusal(Bitmap::raw(&[0; 4_097], 1, RawFormat::Gray8)),
        PackError::TooLarge
    );
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_damaged_header_is_refused_or_gives_an_image_of_the_size_it_names(
        bits in proptest::sample::select(&[4u16, 16, 32]),
        damage in proptest::collection::vec((2..70usize, prop_oneof![any::<u8>(), Just(0xFF)]), 1..5),
    ) {
        let mut file = file(bits, (bits > 8).then_some([0xF800, 0x07E0, 0x001F, 0]), 5);
        damage.into_iter().for_each(|(at, byte)| file[at] = byte);
        if let Ok(image) = ssd1770::native::Image::<Rgb444>::pack(&Bitmap::bmp(&file), &mut [0; 512]) {
            let field = |at: usize| i32::from_le_bytes(file[at..at + 4].try_into().unwrap()).unsigned_abs();
            assert_eq!(image.size(), Size::new(field(18), field(22)));
        }
    }
}
