//! A typeface drawn natively, against the same through `draw_iter`, and under embedded-text.

use embedded_graphics::pixelcolor::{Gray2, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::renderer::CharacterStyle;
use embedded_graphics::text::{Alignment, Baseline, Text, TextStyleBuilder};
use embedded_text::TextBox;
use embedded_text::alignment::HorizontalAlignment;
use proptest::prelude::*;
use proptest::sample::select;
use ssd_assets::font;
use ssd_tests::reference::{Reference, gray};
use ssd_tests::{drawing, seeded};
use ssd1770::Rgb444;
use ssd1850::native::{DrawNative, Typeface, TypefaceStyle};

use crate::on_every_chip;

static SMALL: Typeface = font!(
    ssd1850,
    "assets/DejaVuSans.ttf",
    size = 9,
    characters = [' '..='~', "éЖ\u{301}"]
);
static SMOOTH: Typeface = font!(ssd1850, "assets/DejaVuSans.ttf", size = 13, smooth);
/// Three tiers high, with glyphs that overlap and hang over both ends.
static ITALIC: Typeface = font!(
    ssd1770,
    "assets/DejaVuSerif-Italic.ttf",
    size = 36,
    smooth,
    characters = "fjW1_"
);

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn native_drawing_gives_the_same_pixels_anywhere(
        orientation in prop_oneof![Just(Default::default()), drawing::orientation()],
        at in (-40..90, -20..75).prop_map(Point::from),
        font in select(vec![&SMALL, &SMOOTH, &ITALIC]),
        text in "[fjW1_]{1,3}[ -~éЖ€\u{301}\n]{0,30}",
        [has_ink, has_background, is_underlined, is_struck] in [prop::bool::weighted(0.9), prop::bool::weighted(0.5), prop::bool::weighted(0.3), prop::bool::weighted(0.3)],
        baseline in select(&[Baseline::Top, Baseline::Middle, Baseline::Bottom, Baseline::Alphabetic]),
        alignment in select(&[Alignment::Left, Alignment::Center, Alignment::Right]),
    ) {
        let layout = TextStyleBuilder::new().baseline(baseline).alignment(alignment).build();
        on_every_chip!(orientation, |lcd, reference| {
            let mut style = TypefaceStyle::new(font, Color::BLACK).over(Color::WHITE);
            style.set_text_color(has_ink.then_some(Rgb888::new(0, 20, 120).into()));
            style.set_background_color(has_background.then_some(Rgb888::new(250, 220, 90).into()));
            style = if is_underlined { style.underlined() } else { style };
            style = if is_struck { style.struck_through() } else { style };
            let (text, before) = (Text::with_text_style(&text, at, style, layout), reference.clone());
            assert_eq!(Ok(text.draw_native(&mut lcd)), text.draw(&mut reference));
            let bounds = text.bounding_box();
            let mut outside = reference.bounding_box().points().filter(|&at| !bounds.contains(at));
            assert!(outside.all(|at| reference.get(at) == before.get(at)));
        });
    }
}

#[test]
fn native_edges_are_mixed_with_what_the_frame_holds() {
    let (mut mixed, mut expected) = (
        ssd1770::frame::Canvas::new(),
        Reference::new(104, 80, Rgb444::BLACK),
    );
    let style = TypefaceStyle::new(&SMOOTH, Rgb444::WHITE);
    let text = |style| Text::new("Sunrise 06:41", Point::new(2, 20), style);
    for (left, color) in [(0, Rgb444::new(12, 0, 3)), (37, Rgb444::new(0, 6, 15))] {
        let area = Rectangle::new(Point::new(left, 0), Size::new(104, 80));
        let (Ok(()), Ok(())) = (
            mixed.fill_solid(&area, color),
            expected.fill_solid(&area, color),
        );
        let Ok(_) = text(style.over(color)).draw(&mut expected.clipped(&area));
    }
    text(style).draw_native(&mut mixed);
    assert!(
        mixed
            .bounding_box()
            .points()
            .all(|at| mixed.get_pixel(at.x, at.y) == expected.get(at))
    );
    // Two thirds of white on the second colour.
    assert!(
        mixed
            .bounding_box()
            .points()
            .any(|at| expected.get(at) == Some(Rgb444::new(10, 12, 15)))
    );
}

#[test]
fn text_at_the_ends_of_the_coordinates_draws_nothing() {
    let style = TypefaceStyle::new(&ITALIC, Gray2::BLACK)
        .with_background(Gray2::BLACK)
        .underlined();
    let mut canvas = ssd1850::frame::Canvas::<8>::new();
    for (x, y) in [(i32::MAX, 0), (i32::MIN, 0), (0, i32::MAX), (0, i32::MIN)] {
        style.draw("jf", x, y, &mut canvas);
    }
    assert!(
        canvas
            .bounding_box()
            .points()
            .all(|at| canvas.get_pixel(at.x, at.y) == Some(ssd1850::Shade::White))
    );
}

#[test]
fn embedded_text_wraps_and_aligns_it() {
    let blank = Reference::new(128, 64, Gray2::WHITE);
    let (mut boxed, mut expected) = (blank.clone(), blank);
    let style = TypefaceStyle::new(&SMOOTH, Gray2::BLACK);
    let bounds = Rectangle::new(Point::new(4, 2), Size::new(110, 62));
    let text = "Little will fill it, MW WM MW WM needs more";
    let Ok(_) =
        TextBox::with_alignment(text, bounds, style, HorizontalAlignment::Right).draw(&mut boxed);

    for (row, line) in (0..).zip(["Little will fill it,", "MW WM MW WM", "needs more"]) {
        let corner = Point::new(
            114 - SMOOTH.width_of(line) as i32,
            2 + row * i32::from(SMOOTH.height()),
        );
        let Ok(_) = Text::with_baseline(line, corner, style, Baseline::Top).draw(&mut expected);
    }
    assert_eq!(boxed.picture(gray), expected.picture(gray));
}
