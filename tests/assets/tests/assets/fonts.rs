//! What `font!` and `mono_font!` make of each kind of file.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1::FONT_6X10};
use embedded_graphics::pixelcolor::{BinaryColor, Gray2};
use embedded_graphics::prelude::*;
use embedded_graphics::text::renderer::TextRenderer;
use embedded_graphics::text::{Baseline, Text};
use ssd_assets::{font, mono_font};
use ssd1850::native::{Font, FontStyle, Typeface, TypefaceStyle};

static SANS: Typeface = font!(
    ssd1850,
    "assets/DejaVuSans.ttf",
    size = 12,
    characters = [' '..='~', "°éЖ→"]
);

fn drawn<S: TextRenderer>(text: &str, style: S) -> MockDisplay<S::Color> {
    let mut display = MockDisplay::new();
    display.set_allow_overdraw(true);
    Text::with_baseline(text, Point::zero(), style, Baseline::Top)
        .draw(&mut display)
        .unwrap();
    display
}

fn inked(text: &str, font: &Typeface<'_>) -> MockDisplay<BinaryColor> {
    drawn(text, TypefaceStyle::new(font, BinaryColor::On))
}

#[test]
fn a_bdf_font_keeps_its_pixels() {
    static PROPORTIONAL: Typeface = font!(ssd1770, "assets/6x10.bdf", characters = ' '..='ÿ');
    static MONO: Font = mono_font!(
        ssd1770,
        "assets/6x10.bdf",
        size = 10,
        characters = [' '..='~', '°', 'À'..='ÿ']
    );
    for text in ["21.5 °C Ág", "{j_Q|}ÿ~", "a€b"] {
        let expected = drawn(text, MonoTextStyle::new(&FONT_6X10, BinaryColor::On));
        inked(text, &PROPORTIONAL).assert_eq(&expected);
        drawn(text, FontStyle::new(&MONO, BinaryColor::On)).assert_eq(&expected);
    }
}

/// The picture is what FreeType 2 draws for this font and size, with hinting and without smoothing.
#[test]
fn a_truetype_font_is_hinted_and_proportional() {
    inked("Willing", &SANS).assert_pattern(&[
        "                                            ",
        "               #  #                         ",
        "#    #    # #  #  #  #                      ",
        " #   #   #     #  #                         ",
        " #   #   #  #  #  #  #  # ###    #####      ",
        " #  # #  #  #  #  #  #  ##   #  ##  ##      ",
        "  # # # #   #  #  #  #  #    #  #    #      ",
        "  # # # #   #  #  #  #  #    #  #    #      ",
        "  # # # #   #  #  #  #  #    #  #    #      ",
        "   #   #    #  #  #  #  #    #  ##  ##      ",
        "   #   #    #  #  #  #  #    #   #####      ",
        "                                     #      ",
        "                                 #  ##      ",
        "                                  ###       ",
    ]);
}

#[test]
fn an_opentype_font_is_read_and_gets_what_it_lacks() {
    // It has four letters, and neither a space nor a `?`.
    static SERIF: Typeface = font!(
        ssd1850,
        "assets/NotoSerifDisplay.otf",
        size = 24,
        characters = "il",
        smooth
    );
    let height = |text| inked(text, &SERIF).affected_area().size.height;
    // An ascender is three quarters of the em.
    assert!(height("l").abs_diff(18) <= 1 && height(" ") == 0);
    assert_eq!(SERIF.width_of(" "), 8);
    let missing = inked("x", &SERIF);
    let corner = missing.affected_area().top_left;
    assert!(
        (0..4).all(|step| missing.get_pixel(corner + Point::new(step, 0))
            != missing.get_pixel(corner + Point::new(step + 1, 0)))
    );
}

#[test]
fn what_was_not_packed_is_a_question_mark() {
    static DIGITS: Typeface = font!(
        ssd1850,
        "assets/DejaVuSans.ttf",
        size = 12,
        characters = '0'..='9'
    );
    inked("-1.5", &DIGITS).assert_eq(&inked("?1?5", &SANS));
    inked("è\0ж\u{10FFFF}", &SANS).assert_eq(&inked("????", &SANS));
    for packed in ["°", "é", "Ж", "→"] {
        assert_ne!(inked(packed, &SANS), inked("?", &SANS));
    }
}

#[test]
fn a_smoothed_font_uses_all_four_grays() {
    static SMOOTH: Typeface = font!(ssd1850, "assets/DejaVuSans.ttf", size = 16, smooth);
    let lumas = |style| {
        let display = drawn("So", style);
        let pixels = display
            .bounding_box()
            .points()
            .filter_map(|at| display.get_pixel(at));
        pixels.map(|gray: Gray2| gray.luma()).collect::<Vec<_>>()
    };
    let black = lumas(TypefaceStyle::new(&SMOOTH, Gray2::BLACK));
    assert!((0..3).all(|luma| black.contains(&luma)));
    let opposite: Vec<_> = black.iter().map(|luma| 3 - luma).collect();
    assert_eq!(lumas(TypefaceStyle::new(&SMOOTH, Gray2::WHITE)), opposite);
    let on_dark = lumas(TypefaceStyle::new(&SMOOTH, Gray2::BLACK).over(Gray2::new(1)));
    assert!(on_dark.iter().all(|&luma| luma <= 1));
}
