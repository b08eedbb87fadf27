//! Native fonts against `MonoTextStyle`.

use embedded_graphics::image::ImageRaw;
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::mono_font::mapping::StrGlyphMapping;
use embedded_graphics::mono_font::{
    DecorationDimensions, MonoFont, MonoTextStyle, ascii, iso_8859_1, iso_8859_5, jis_x0201,
};
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use embedded_graphics::text::{Alignment, Baseline, DecorationColor, Text, TextStyleBuilder};
use proptest::prelude::*;
use proptest::sample::select;
use ssd_common::graphics::native::{
    self, Bitmap, DrawNative, Font, FontStyle, PackError, RawFormat,
};
use ssd_tests::seeded;
use ssd1850::{Shade, frame::Canvas};

use crate::places::{Place, on_every_frame};

/// Two rows of three glyphs of 5 by 35, and a column to spare.
const SHEET: [u8; 2 * 70] = {
    let (mut bytes, mut index) = ([0; 2 * 70], 0);
    while index < bytes.len() {
        bytes[index] = (((index as u32).wrapping_mul(2_654_435_761)) >> 13) as u8;
        index += 1;
    }
    bytes
};

/// Three tiers high, with spacing, and with characters that map beyond its sheet.
const TALL: MonoFont<'static> = MonoFont {
    image: ImageRaw::new(&SHEET, 16),
    character_size: Size::new(5, 35),
    character_spacing: 2,
    baseline: 30,
    strikethrough: DecorationDimensions::new(11, 3),
    underline: DecorationDimensions::new(33, 2),
    glyph_mapping: &StrGlyphMapping::new("\0az", 1),
};

const FONTS: [&MonoFont<'static>; 7] = [
    &ascii::FONT_4X6,
    &ascii::FONT_6X10,
    &ascii::FONT_10X20,
    &iso_8859_1::FONT_9X18_BOLD,
    &iso_8859_5::FONT_7X13,
    &jis_x0201::FONT_9X15,
    &TALL,
];

/// Which of text, background, underline and strikethrough have a colour.
fn dress<S: CharacterStyle<Color: From<Rgb888>>>(mut style: S, choices: [u8; 4]) -> S {
    let decoration = |choice, own: Rgb888| match choice {
        0 => DecorationColor::TextColor,
        1 => DecorationColor::Custom(own.into()),
        _ => DecorationColor::None,
    };
    style.set_text_color((choices[0] > 0).then(|| Rgb888::new(90, 20, 250).into()));
    style.set_background_color((choices[1] > 1).then(|| Rgb888::new(240, 170, 0).into()));
    style.set_underline_color(decoration(choices[2], Rgb888::WHITE));
    style.set_strikethrough_color(decoration(choices[3], Rgb888::BLACK));
    style
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_captured_font_is_its_mono_font(
        place in Place::any(),
        mono in select(&FONTS),
        text in "[a-h]{0,3}[ -~éЖяｱ€\n]{0,14}",
        choices in proptest::array::uniform4(0..4u8),
        baseline in select(&[Baseline::Top, Baseline::Middle, Baseline::Bottom, Baseline::Alphabetic]),
        alignment in select(&[Alignment::Left, Alignment::Center, Alignment::Right]),
        cyrillic in any::<bool>(),
    ) {
        let mut storage = [u16::MAX; Font::storage_len([10, 20], 192)];
        let font = match cyrillic {
            true => Font::capture_with(mono, &['А'..='я', 'a'..='z'], &mut storage),
            false => Font::capture(mono, &mut storage),
        };
        let (font, layout) = (font.unwrap(), TextStyleBuilder::new().baseline(baseline).alignment(alignment).build());
        on_every_frame!(place, |lcd, reference| {
            let plain = Text::with_text_style(&text, place.at, dress(MonoTextStyle::new(mono, Color::BLACK), choices), layout);
            let ours = Text::with_text_style(&text, place.at, dress(FontStyle::new(&font, Color::BLACK), choices), layout);
            let mut rendered = reference.clone();
            let Ok(next) = plain.draw(&mut reference);
            assert_eq!((ours.draw_native(&mut lcd), ours.draw(&mut rendered)), (next, Ok(next)));
            assert_eq!(ours.bounding_box(), plain.bounding_box());
            assert!(reference.bounding_box().points().all(|at| rendered.get(at) == reference.get(at)));

            let next = plain.character_style.draw_whitespace(9, place.at, baseline, &mut reference);
            assert_eq!(ours.character_style.draw_whitespace(9, place.at, baseline, &mut lcd), next);
        });
    }
}

#[test]
fn a_font_packed_at_compile_time_is_the_mono_font_of_its_sheet() {
    const BITMAP: Bitmap<'_> = Bitmap::raw(&SHEET, 16, RawFormat::Binary);
    static PACKED: Font<'_> = native::font!(BITMAP, [5, 35], &['0'..='3', '?'..='@'])
        .with_spacing(2)
        .with_baseline(30)
        .with_underline(33, 2);
    let mono = MonoFont {
        glyph_mapping: &StrGlyphMapping::new("0123?@", 4),
        strikethrough: DecorationDimensions::default_strikethrough(35),
        ..TALL
    };
    let mut plain = MonoTextStyle::new(&mono, BinaryColor::On);
    plain.background_color = Some(BinaryColor::Off);
    plain.underline_color = DecorationColor::TextColor;
    plain.strikethrough_color = DecorationColor::TextColor;
    let ours = FontStyle::new(&PACKED, BinaryColor::On)
        .with_background(BinaryColor::Off)
        .underlined()
        .struck_through();

    let [mut expected, mut actual] = [(); 2].map(|()| MockDisplay::new());
    expected.set_allow_overdraw(true);
    actual.set_allow_overdraw(true);
    Text::new("3@x012", Point::new(1, 32), plain)
        .draw(&mut expected)
        .unwrap();
    Text::new("3@x012", Point::new(1, 32), ours)
        .draw(&mut actual)
        .unwrap();
    actual.assert_eq(&expected);
}

#[test]
fn what_a_font_lacks_is_checkered_if_it_has_no_question_mark() {
    const DIGITS: &[u8] = &[0b1110_0100, 0b1010_0100, 0b1110_0100];
    // What the storage held must not show.
    let (sheet, mut storage) = (Bitmap::raw(DIGITS, 8, RawFormat::Binary), [u16::MAX; 8]);
    let font = Font::pack(&sheet, [4, 3], &['0'..='1'], &mut storage).unwrap();
    let style = FontStyle::new(&font, Gray2::BLACK);
    for style in [style, style.with_background(Gray2::WHITE)] {
        let text = Text::with_baseline("-1.0", Point::zero(), style, Baseline::Top);
        let (mut native, mut rendered) = (Canvas::<1>::new(), Canvas::<1>::new());
        assert_eq!(Ok(text.draw_native(&mut native)), text.draw(&mut rendered));
        for canvas in [native, rendered] {
            let row = |y| {
                (0..16)
                    .map(|x| {
                        if canvas.get_pixel(x, y) == Some(Shade::Black) {
                            '#'
                        } else {
                            '.'
                        }
                    })
                    .collect::<String>()
            };
            assert_eq!(
                [0, 1, 2, 3].map(row),
                [
                    "#.#..#..#.#.###.",
                    ".#...#...#..#.#.",
                    "#.#..#..#.#.###.",
                    "................",
                ]
            );
        }
    }
}

#[test]
fn a_font_that_cannot_be_made_says_why() {
    let mut storage = [0; Font::storage_len([6, 10], 96)];
    assert!(Font::capture(&ascii::FONT_6X10, &mut storage).is_ok());
    // 192 glyphs of six columns, and the places of 95 characters.
    let needed = 192 * 6 + 95;
    let refused = Font::capture(&iso_8859_1::FONT_6X10, &mut storage).unwrap_err();
    assert_eq!(refused, PackError::StorageTooShort { needed });
    assert!(
        Font::capture(
            &iso_8859_1::FONT_6X10,
            &mut [0; Font::storage_len([6, 10], 192)]
        )
        .is_ok()
    );

    let sheet = Bitmap::raw(&SHEET, 16, RawFormat::Binary);
    for (size, characters) in [
        ([5, 35], 'a'..='g'),
        ([0, 35], 'a'..='a'),
        ([17, 1], 'a'..='a'),
    ] {
        let refused = Font::pack(&sheet, size, &[characters], &mut storage).unwrap_err();
        assert_eq!(refused, PackError::TooFewGlyphs);
    }
    let wide = MonoFont {
        character_size: Size::new(256, 1),
        ..TALL
    };
    assert_eq!(
        Font::capture(&wide, &mut storage).unwrap_err(),
        PackError::TooLarge
    );
}

#[test]
fn text_at_the_ends_of_the_coordinates_draws_nothing() {
    let mut storage = [0; Font::storage_len([5, 35], 6)];
    let font = Font::capture(&TALL, &mut storage).unwrap();
    let style = FontStyle::new(&font, Shade::Black).with_background(Shade::Black);
    let mut canvas = Canvas::<8>::new();
    for (x, y) in [(i32::MAX, 0), (i32::MIN, 0), (0, i32::MAX), (0, i32::MIN)] {
        style.underlined().draw("abc", x, y, &mut canvas);
    }
    let white = |at: Point| canvas.get_pixel(at.x, at.y) == Some(Shade::White);
    assert!(canvas.bounding_box().points().all(white));
}
