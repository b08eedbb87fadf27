//! `image!` against the drivers' own packing, and what each option does.

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::{Gray2, Rgb888};
use embedded_graphics::prelude::*;
use ssd_assets::image;
use ssd_common::graphics::{Orientation, Rotation};
use ssd_sim::Panel;
use ssd_tests::reference::{gray, rgb};
use ssd1770::{Rgb332, Rgb444};
use ssd1850::native::Bitmap;

use crate::on_chip;

fn pixels<I: GetPixel + OriginDimensions>(image: &I) -> Vec<Option<I::Color>> {
    image
        .bounding_box()
        .points()
        .map(|at| image.pixel(at))
        .collect()
}

fn lumas(image: &ssd1850::native::Image<'_>) -> Vec<u8> {
    pixels(image)
        .into_iter()
        .flatten()
        .map(|gray| gray.luma())
        .collect()
}

#[test]
fn every_format_gives_what_the_drivers_make_of_the_bmp() {
    let file = std::fs::read(concat!(env!("OUT_DIR"), "/assets/noise.bmp")).unwrap();
    macro_rules! check {
        ($image:ty: $($packed:expr),*) => {
            let mut storage = [0; 1_000];
            let expected = pixels(&<$image>::pack(&Bitmap::bmp(&file), &mut storage).unwrap());
            assert!(expected.contains(&None));
            $(assert_eq!(pixels(&$packed), expected, stringify!($packed));)*
        };
    }
    check!(ssd1850::native::Image: image!(ssd1850, "assets/noise.png"));
    check!(ssd1770::native::Image<Rgb332>: image!(ssd1770, "assets/noise.png", colors = 256));
    check!(ssd1770::native::Image:
        image!(ssd1770, "assets/noise.png"),
        image!(ssd1770, "assets/noise.bmp"),
        image!(ssd1770, "assets/noise.ico"),
        image!(ssd1770, "assets/noise.pam"),
        image!(ssd1770, "assets/noise.tga"),
        image!(ssd1770, "assets/noise.webp"),
        image!(ssd1770, "assets/opaque.bmp", transparent = [0, 0, 0])
    );
}

#[test]
fn the_fourth_byte_of_a_bmp_is_alpha_unless_it_is_zero_throughout() {
    let red = Some(Rgb444::RED);
    assert_eq!(pixels(&image!(ssd1770, "assets/rgba.bmp")), [red, None]);
    assert_eq!(pixels(&image!(ssd1770, "assets/rgb0.bmp")), [red, red]);
    let on_blue = image!(ssd1770, "assets/rgba.bmp", background = [0, 0, 255]);
    assert_eq!(pixels(&on_blue), [red, Some(Rgb444::BLUE)]);
}

#[test]
fn grays_can_be_inverted_enlarged_and_stretched() {
    assert_eq!(lumas(&image!(ssd1850, "assets/grays.gif")), [0, 1, 2, 3]);
    assert_eq!(
        lumas(&image!(ssd1850, "assets/grays.gif", dither)),
        [0, 1, 2, 3]
    );
    assert_eq!(
        lumas(&image!(ssd1850, "assets/grays.gif", invert)),
        [3, 2, 1, 0]
    );
    assert_eq!(
        lumas(&image!(ssd1850, "assets/grays.gif", height = 2)),
        [0, 0, 1, 1, 2, 2, 3, 3].repeat(2)
    );
    assert_eq!(
        lumas(&image!(ssd1850, "assets/grays.gif", levels = [85, 170])),
        [0, 0, 3, 3]
    );
    assert_eq!(
        lumas(&image!(ssd1850, "assets/ramp.png", width = 4))[..4],
        [1, 1, 2, 2]
    );
    assert_eq!(
        lumas(&image!(
            ssd1850,
            "assets/ramp.png",
            width = 4,
            levels = auto
        ))[..4],
        [0, 1, 2, 3]
    );
}

#[test]
fn dithering_keeps_the_brightness_of_each_part() {
    let dithered = lumas(&image!(ssd1850, "assets/ramp.png", dither));
    for left in (0..64).step_by(8) {
        let strip = dithered.chunks(64).flat_map(|row| &row[left..left + 8]);
        let mean = strip.map(|&luma| 85 * usize::from(luma)).sum::<usize>() / (8 * 64);
        assert!(
            mean.abs_diff(64 + 2 * left + 7) <= 3,
            "{mean} from {left} on"
        );
    }
}

#[test]
fn a_gray_stays_gray_in_256_colours() {
    let is_gray = |color: Option<Rgb332>| {
        let color = Rgb888::from(color.unwrap());
        color.r() == color.g() && color.g() == color.b()
    };
    for image in [
        image!(ssd1770, "assets/gray565.png", colors = 256),
        image!(ssd1770, "assets/gray565.png", colors = 256, dither),
        image!(ssd1770, "assets/ramp.png", colors = 256, dither, width = 20),
    ] {
        assert!(pixels(&image).into_iter().all(is_gray));
    }
}

#[test]
fn blue_letters_on_a_red_disc_get_a_gray_of_their_own() {
    // In the stem of the L, and above the letters.
    let (letter, disc) = (Point::new(13, 40), Point::new(40, 14));
    let plain = image!(ssd1850, "assets/logo.png", width = 80);
    assert_eq!(plain.pixel(letter), plain.pixel(disc));
    for logo in [
        image!(ssd1850, "assets/logo.png", width = 80, levels = auto),
        image!(ssd1850, "assets/logo.jpg", width = 80, levels = auto),
    ] {
        assert_ne!(logo.pixel(letter), logo.pixel(disc));
        assert_ne!(logo.pixel(disc), Some(Gray2::WHITE));
    }
}

#[test]
fn an_image_packed_for_any_orientation_looks_the_same_in_every_other() {
    macro_rules! in_eight_ways {
        ($driver:ident, $file:literal) => {
            [
                image!($driver, $file),
                image!($driver, $file, rotation = 90),
                image!($driver, $file, rotation = 180),
                image!($driver, $file, rotation = 270),
                image!($driver, $file, mirrored),
                image!($driver, $file, rotation = 90, mirrored),
                image!($driver, $file, rotation = 180, mirrored),
                image!($driver, $file, rotation = 270, mirrored),
            ]
        };
    }
    // Each is cut by another edge or corner, or by none.
    macro_rules! draw {
        ($lcd:ident, $reference:ident, $images:expr, $index:expr) => {{
            let (images, far) = ($images, Point::zero() + $lcd.size() - Size::new(20, 9));
            let places = [
                Point::new(-5, -3),
                far,
                Point::new(far.x, -11),
                Point::new(-30, far.y),
                Point::new(13, 21),
            ];
            assert_eq!(pixels(&images[$index]), pixels(&images[0]));
            let others = (1..).zip(places.map(|at| at + Point::new(9, 17)));
            for (other, at) in others.chain(places.map(|at| (0, at))) {
                images[($index + other) % 8].draw_at(at.x, at.y, &mut $lcd);
                let Ok(()) =
                    embedded_graphics::image::Image::new(&images[0], at).draw(&mut $reference);
            }
        }};
    }
    let rotations = [
        Rotation::Deg0,
        Rotation::Deg90,
        Rotation::Deg180,
        Rotation::Deg270,
    ]
    .map(Orientation::new);
    for (index, orientation) in rotations
        .into_iter()
        .chain(rotations.map(Orientation::mirrored))
        .enumerate()
    {
        on_chip!(
            ssd1850::Ssd1850,
            ssd1850::Config::ssd1850(),
            Panel::ssd1850(),
            ssd1850::Frame::ssd1850(),
            Gray2,
            gray,
            orientation,
            |lcd, reference| {
                draw!(
                    lcd,
                    reference,
                    in_eight_ways!(ssd1850, "assets/opaque.bmp"),
                    index
                );
                draw!(
                    lcd,
                    reference,
                    in_eight_ways!(ssd1850, "assets/noise.png"),
                    index
                );
            }
        );
        on_chip!(
            ssd1770::Ssd1770,
            ssd1770::Config::ssd1770(),
            Panel::ssd1770(),
            ssd1770::Frame::new(),
            Rgb444,
            rgb,
            orientation,
            |lcd, reference| {
                draw!(
                    lcd,
                    reference,
                    in_eight_ways!(ssd1770, "assets/opaque.bmp"),
                    index
                );
                draw!(
                    lcd,
                    reference,
                    in_eight_ways!(ssd1770, "assets/noise.png"),
                    index
                );
            }
        );
    }
}
