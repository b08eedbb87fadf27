//! Counts the cycles of native fonts and images, beside the plain way to the same picture.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::image::{Image, ImageRawBE};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::PrimitiveStyle;
use embedded_graphics::text::{Baseline, Text};
use rig::subjects::{check, is_subject};
use rig::tap::Tap;
use rig::{connect, in_static, measure};
use ssd1770::Rgb444;
use ssd1850::Rotation;
use ssd1850::native::{self, Bitmap, DrawNative, Font, FontStyle, RawFormat};

const ICON_SIDE: usize = 32;
const FONT_LEN: usize = Font::storage_len([6, 10], 96);

const fn noise<const LEN: usize>() -> [u8; LEN] {
    let (mut bytes, mut index) = ([0; LEN], 0);
    while index < LEN {
        bytes[index] = ((index as u32).wrapping_mul(2_654_435_761) >> 13) as u8;
        index += 1;
    }
    bytes
}

/// Measures the `clock` scene, with `$draw` for each `Text` in `$style`.
macro_rules! clock {
    ($lcd:ident, [$ink:expr, $paper:expr], $name:literal, $style:expr, |$text:ident| $draw:expr) => {
        let mut show = |time| {
            check($lcd.clear($paper));
            let border = $lcd
                .bounding_box()
                .into_styled(PrimitiveStyle::with_stroke($ink, 1));
            check(border.draw(&mut $lcd));
            for (y, line) in black_box([(4, "Boiler room"), (20, time), (36, "21.5 C  48 %")]) {
                let $text = Text::with_baseline(line, Point::new(4, y), $style, Baseline::Top);
                $draw;
            }
            check($lcd.flush());
        };
        show("12:34:56");
        measure($name, || show("12:34:57"));
    };
}

/// Measures drawing on a blank screen, and apart from that the flush, which gives a glass to compare.
macro_rules! image {
    ($lcd:ident, $paper:expr, $drawing:literal, $flush:literal, $draw:expr) => {
        check($lcd.clear($paper));
        check($lcd.flush());
        measure($drawing, || $draw);
        measure($flush, || check($lcd.flush()));
    };
}

macro_rules! count {
    ($lcd:expr, $image:ty, $color:ident, $bits:literal, [$width:literal, $height:literal], $ink:expr, $paper:expr) => {{
        const SCREEN: [u8; $width * $height * $bits / 8] = noise();
        const ICON: [u8; ICON_SIDE * ICON_SIDE * $bits / 8] = noise();
        const ICON_BITMAP: Bitmap<'_> = Bitmap::raw(&ICON, ICON_SIDE as u16, RawFormat::$color);
        let screen = native::image!($image, Bitmap::raw(&SCREEN, $width, RawFormat::$color));
        let icon = native::image!($image, ICON_BITMAP);
        let sprite = native::image!($image, ICON_BITMAP.with_transparent([0; 3]));

        let mut lcd = $lcd;
        check(lcd.init());
        let storage = in_static!([u16; FONT_LEN] = [0; FONT_LEN]);
        let mut font = None;
        measure("font-capture", || {
            font = Font::capture(black_box(&FONT_6X10), storage).ok()
        });
        let Some(font) = font else { rig::fail() };

        let (ours, mono) = (
            FontStyle::new(&font, $ink),
            MonoTextStyle::new(&FONT_6X10, $ink),
        );
        clock!(lcd, [$ink, $paper], "clock-native", ours, |text| text
            .draw_native(&mut lcd));
        clock!(lcd, [$ink, $paper], "clock-native-plain", mono, |text| {
            check(text.draw(&mut lcd).map(drop))
        });
        clock!(lcd, [$ink, $paper], "clock-rendered", ours, |text| check(
            text.draw(&mut lcd).map(drop)
        ));

        let (origin, at) = black_box((Point::zero(), Point::new(13, 5)));
        let raw_screen = ImageRawBE::<$color>::new(&SCREEN, $width);
        let raw_icon = ImageRawBE::<$color>::new(&ICON, ICON_SIDE as u32);
        image!(
            lcd,
            $paper,
            "image-native",
            "image-flush",
            screen.draw_at(origin.x, origin.y, &mut lcd)
        );
        image!(
            lcd,
            $paper,
            "image-raw",
            "image-flush-plain",
            check(Image::new(&raw_screen, origin).draw(&mut lcd))
        );
        image!(
            lcd,
            $paper,
            "icon-native",
            "icon-flush",
            icon.draw_at(at.x, at.y, &mut lcd)
        );
        image!(
            lcd,
            $paper,
            "icon-raw",
            "icon-flush-plain",
            check(Image::new(&raw_icon, at).draw(&mut lcd))
        );
        measure("icon-transparent", || sprite.draw_at(at.x, at.y, &mut lcd));

        lcd.set_orientation(black_box(Rotation::Deg90));
        clock!(lcd, [$ink, $paper], "clock-native-sideways", ours, |text| {
            text.draw_native(&mut lcd)
        });
        measure("icon-native-sideways", || {
            icon.draw_at(at.x, at.y, &mut lcd)
        });
    }};
}

macro_rules! gray {
    ($frame:ty) => {{
        let lcd = connect!(Tap, ssd1850::Ssd1850::new, ssd1850::Config::ssd1850());
        let lcd = lcd.buffered(in_static!($frame = <$frame>::new()));
        count!(
            lcd,
            ssd1850::native::Image,
            Gray2,
            2,
            [128, 64],
            Gray2::BLACK,
            Gray2::WHITE
        )
    }};
}

macro_rules! color {
    ($frame:ty) => {{
        let lcd = connect!(Tap, ssd1770::Ssd1770::new, rig::subjects::WITH_ENGINE);
        let lcd = lcd.buffered(in_static!($frame = <$frame>::new()));
        count!(
            lcd,
            ssd1770::native::Image,
            Rgb444,
            16,
            [104, 80],
            Rgb444::WHITE,
            Rgb444::BLACK
        )
    }};
}

#[cortex_m_rt::entry]
fn main() -> ! {
    if const { is_subject("ssd1850") } {
        gray!(ssd1850::DiffFrame<8>);
    } else if const { is_subject("ssd1850-light") } {
        gray!(ssd1850::Frame<8>);
    } else if const { is_subject("ssd1770") } {
        color!(ssd1770::DiffFrame);
    } else if const { is_subject("ssd1770-light") } {
        color!(ssd1770::Frame);
    }
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
