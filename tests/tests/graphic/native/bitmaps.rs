//! Reading BMP files and raw bytes, against tinybmp and `ImageRaw`.

use embedded_graphics::image::{GetPixel, ImageRawBE};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Gray4, Gray8, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use proptest::prelude::*;
use ssd_common::graphics::dither::Dither;
use ssd_common::graphics::native::{self, Bitmap, PackError, RawFormat};
use ssd_tests::seeded;
use ssd1770::{Rgb332, Rgb444};
use tinybmp::Bmp;

use crate::places::noise;

const SUNRISE: &[u8] = include_bytes!("../../../../examples/showcase/sunrise.bmp");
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

fn clear_alpha(file: &mut [u8]) {
    let alphas = file.iter_mut().rev().step_by(4).take(WIDTH * HEIGHT);
    alphas.for_each(|alpha| *alpha = 0);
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
            let mut file = file(bits, masks, height);
            // tinybmp knows no alpha.
            if bits == 32 {
                clear_alpha(&mut file);
            }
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
        let inside = Rectangle::new(Point::zero(), size).contains(at);
        let [blue, green, red, alpha] =
            inside.then(|| pixels[at.y as usize * WIDTH + at.x as usize])?;
        (alpha >= 128).then(|| Rgb888::new(red, green, blue))
    };
    assert_packs_as!(Bitmap::bmp(&file), size, expected);
}

fn grays(file: &[u8]) -> Result<Vec<Option<u8>>, PackError> {
    let mut storage = [0; 64];
    let image = ssd1770::native::Image::<Rgb444>::pack(&Bitmap::bmp(file), &mut storage)?;
    let points = image.bounding_box().points();
    Ok(points.map(|at| Some(image.pixel(at)?.r())).collect())
}

/// A file with the 40-byte header. Up to eight bits, its palette is the sixteen grays.
fn small_file([width, height]: [u32; 2], bits: u32, compression: u32, data: &[u8]) -> Vec<u8> {
    let colors = if bits <= 8 { 16 } else { 0 };
    let header = [
        0,
        0,
        54 + 4 * colors,
        40,
        width,
        height,
        1 | bits << 16,
        compression,
        0,
        0,
        0,
        colors,
        0,
    ];
    let words = header
        .into_iter()
        .chain((0..colors).map(|level| level * 0x11_1111));
    let head = b"BM"
        .iter()
        .copied()
        .chain(words.flat_map(u32::to_le_bytes));
    head.chain(data.iter().copied()).collect()
}

#[test]
fn run_length_encoded_files_are_read() {
    // From the bottom: a run and three plain pixels, of which one is padding past the width; a
    // pixel and a jump over a row; and a run that the end mark cuts short.
    let eight = [3, 7, 0, 3, 1, 2, 3, 0, 0, 0, 1, 9, 0, 2, 1, 2, 2, 5, 0, 1];
    let four = [
        3, 0x77, 0, 3, 0x12, 0x30, 0, 0, 1, 0x9F, 0, 2, 1, 2, 2, 0x55, 0, 1,
    ];
    let rows = [[0, 0, 5, 5, 0], [0; 5], [9, 0, 0, 0, 0], [7, 7, 7, 1, 2]];
    for (bits, compression, data) in [(8, 1, &eight[..]), (4, 2, &four)] {
        let file = small_file([5, 4], bits, compression, data);
        assert_eq!(
            grays(&file),
            Ok(rows.concat().into_iter().map(Some).collect())
        );
        for cut in 1..=data.len() {
            assert_eq!(
                grays(&file[..file.len() - cut]),
                Err(PackError::Incomplete),
                "{cut}"
            );
        }
    }
    let alternating = small_file([3, 1], 4, 2, &[3, 0x4C]);
    assert_eq!(grays(&alternating), Ok(vec![Some(4), Some(12), Some(4)]));
}

#[test]
fn the_oldest_header_is_read() {
    let head = [0, 0, 32, 12, 2 | 2 << 16, 1 | 1 << 16].map(u32::to_le_bytes);
    let (palette, rows) = (
        [0x22, 0x22, 0x22, 0xDD, 0xDD, 0xDD],
        [0x80, 0, 0, 0, 0xC0, 0, 0, 0],
    );
    let file = [b"BM", head.as_flattened(), &palette, &rows].concat();
    assert_eq!(grays(&file), Ok([13, 13, 13, 2].map(Some).into()));
}

#[test]
fn a_fourth_byte_is_alpha_unless_it_is_zero_throughout() {
    let plain =
        |[left, right]: [u8; 2]| small_file([2, 1], 32, 0, &[0, 0, 255, left, 0, 0, 255, right]);
    assert_eq!(grays(&plain([255, 0])), Ok(vec![Some(15), None]));
    assert_eq!(grays(&plain([0, 0])), Ok(vec![Some(15); 2]));
    // Without a transparent pixel it needs no plane for them.
    assert_eq!(
        ssd1850::native::Image::storage_len(&Bitmap::bmp(&plain([255, 128]))),
        1
    );

    let mut masked = file(32, Some([0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000]), 1);
    clear_alpha(&mut masked);
    assert!(grays(&masked).unwrap().iter().all(Option::is_some));
}

#[test]
fn every_rgb565_colour_is_packed_as_it_converts() {
    let bytes: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_be_bytes).collect();
    let raw = ImageRawBE::<Rgb565>::new(&bytes, 256);
    let mut storage = vec![0; 1 << 14];
    let image = ssd1770::native::Image::<Rgb332>::pack(
        &Bitmap::raw(&bytes, 256, RawFormat::Rgb565),
        &mut storage,
    )
    .unwrap();
    for at in raw.bounding_box().points() {
        assert_eq!(image.pixel(at), raw.pixel(at).map(Rgb332::from), "{at}");
    }
    assert_eq!(
        image.pixel(Point::new(0x10, 0x84)),
        Some(Rgb332::new(5, 5, 2))
    );
}

#[test]
fn the_grays_of_rgb565_are_dithered_without_a_tint() {
    for level in 0..32 {
        for green in [2 * level, 2 * level + 1] {
            let mut display = MockDisplay::<Rgb332>::new();
            let area = Rectangle::new(Point::zero(), Size::new(8, 8));
            let Ok(()) =
                Dither::new(&mut display).fill_solid(&area, Rgb565::new(level, green, level));
            for color in area
                .points()
                .map(|at| Rgb888::from(display.get_pixel(at).unwrap()))
            {
                assert_eq!([color.r(), color.g()], [color.b(); 2], "{level} {green}");
            }
        }
    }
}

#[test]
fn the_grays_of_256_colours_are_packed_as_grays_of_4096() {
    let (bitmap, mut storage) = (
        Bitmap::raw(&[0b0100_1001, 0b1011_0110], 2, RawFormat::Rgb332),
        [0],
    );
    let image = ssd1770::native::Image::<Rgb444>::pack(&bitmap, &mut storage).unwrap();
    let pixels = [0, 1].map(|x| image.pixel(Point::new(x, 0)).unwrap().levels());
    assert_eq!(pixels, [[5; 3], [10; 3]]);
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
    // It holds a JPEG.
    compressed[30] = 4;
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
        bits in proptest::sample::select(&[4u16, 8, 16, 32]),
        run_length in any::<bool>(),
        damage in proptest::collection::vec((2..70usize, prop_oneof![any::<u8>(), Just(0xFF)]), 1..5),
    ) {
        let mut file = file(bits, (bits > 8).then_some([0xF800, 0x07E0, 0x001F, 0]), 5);
        if run_length && bits <= 8 {
            file[30] = 8 / bits as u8;
            file.extend([0, 1].repeat(130));
        }
        damage.into_iter().for_each(|(at, byte)| file[at] = byte);
        if let Ok(image) = ssd1770::native::Image::<Rgb444>::pack(&Bitmap::bmp(&file), &mut [0; 512]) {
            let field = |at: usize| i32::from_le_bytes(file[at..at + 4].try_into().unwrap()).unsigned_abs();
            let has_oldest_header = field(14) == 12;
            assert!(has_oldest_header || image.size() == Size::new(field(18), field(22)));
        }
    }
}
