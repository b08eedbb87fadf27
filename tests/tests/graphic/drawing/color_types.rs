//! The SSD1770's colour types, and dithering on both chips.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Gray4, Gray8, Rgb555, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use proptest::prelude::*;
use ssd_sim::Panel;
use ssd_tests::reference::{Reference, gray, rgb};
use ssd_tests::wiring;
use ssd1770::command::LookupTable;
use ssd1770::dither::Dither;
use ssd1770::{Rgb332, Rgb444};

fn shown(color: Rgb332) -> [u8; 3] {
    rgb(LookupTable::EVEN.convert(color))
}

#[test]
fn grays_stay_gray() {
    assert_eq!(Rgb444::from(Gray2::new(1)).levels(), [5; 3]);
    assert_eq!(Rgb444::from(Gray4::new(9)).levels(), [9; 3]);
    assert_eq!(
        [BinaryColor::Off, BinaryColor::On].map(Rgb332::from),
        [Rgb332::BLACK, Rgb332::WHITE]
    );
    for luma in 0..=255 {
        let gray = Gray8::new(luma);
        let nearest = (f32::from(luma) / 85.0).round() as u8 * 85;
        assert_eq!(shown(gray.into()), [nearest; 3]);
        assert_eq!(
            Rgb888::from(Rgb332::from(Rgb888::from(gray))),
            Rgb888::new(nearest, nearest, nearest)
        );
        let roundabout: [Rgb332; 4] = [
            Rgb565::from(gray).into(),
            Rgb555::from(gray).into(),
            Rgb444::from(gray).into(),
            Gray4::from(gray).into(),
        ];
        for [r, g, b] in roundabout.map(shown) {
            assert!(
                r == g && g == b && r.abs_diff(luma) < 52,
                "{luma}: {r} {g} {b}"
            );
        }
    }
}

#[test]
fn every_colour_comes_back_from_rgb565() {
    assert_eq!(Rgb565::from(Rgb444::new(15, 8, 1)), Rgb565::new(31, 34, 2));
    for bits in 0..4096u16 {
        let [r, g, b] = [bits >> 8, bits >> 4, bits].map(|level| level as u8);
        let (deep, shallow) = (Rgb444::new(r, g, b), Rgb332::new(r, g, b));
        assert_eq!(
            (Rgb565::from(deep).into(), Rgb565::from(shallow).into()),
            (deep, shallow)
        );
    }
}

#[test]
fn web_colours_are_those_of_embedded_graphics() {
    fn some<C: WebColors>() -> [C; 6] {
        [
            C::CSS_ALICE_BLUE,
            C::CSS_DARK_ORANGE,
            C::CSS_GRAY,
            C::CSS_SILVER,
            C::CSS_TEAL,
            C::CSS_YELLOW_GREEN,
        ]
    }
    assert_eq!(some::<Rgb444>(), some::<Rgb888>().map(Rgb444::from));
    assert_eq!(some::<Rgb332>(), some::<Rgb888>().map(Rgb332::from));
}

#[test]
fn both_work_with_mock_display() {
    let mut display = MockDisplay::new();
    let Ok(()) = display.fill_contiguous(
        &Rectangle::new(Point::zero(), Size::new(2, 1)),
        [Rgb444::RED, Rgb444::CYAN],
    );
    display.assert_pattern(&["RC"]);
    assert_ne!(display, MockDisplay::from_pattern(&["Rx"]));
    let pattern = MockDisplay::<Rgb332>::from_pattern(&["KRGBYMCW"]);
    assert_eq!(pattern.get_pixel(Point::new(4, 0)), Some(Rgb332::YELLOW));
    assert!(format!("{pattern:?}").contains("KRGBYMCW"));
}

/// The mean of each channel over one tile of the pattern.
macro_rules! mean {
    ($color:expr, $background:expr, $shown:expr) => {{
        let mut tile = Reference::new(8, 8, $background);
        let Ok(()) = Dither::new(&mut tile).clear($color);
        let picture = tile.picture($shown);
        let sum = |channel: usize| {
            (0..64)
                .map(|at| u32::from(picture.pixel(at % 8, at / 8).unwrap()[channel]))
                .sum::<u32>()
        };
        [0, 1, 2].map(|channel| ((sum(channel) + 32) / 64) as u8)
    }};
}

#[test]
fn a_dithered_area_averages_to_its_colour() {
    for level in 0..=255u8 {
        let wanted = [level, level.wrapping_mul(7), !level];
        let color = Rgb888::new(wanted[0], wanted[1], wanted[2]);
        for (mean, wanted) in [
            (mean!(Gray8::new(level), Gray2::WHITE, gray), [level; 3]),
            (mean!(Gray8::new(level), Rgb332::RED, shown), [level; 3]),
            (mean!(color, Rgb332::BLACK, shown), wanted),
            (mean!(color, Rgb444::BLACK, rgb), wanted),
        ] {
            assert!(
                (0..3).all(|channel| mean[channel].abs_diff(wanted[channel]) <= 1),
                "{mean:?} for {wanted:?}"
            );
        }
    }
}

#[test]
fn a_colour_that_the_chip_has_stays_one_fill() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1770());
    let config = ssd1770::Config::ssd1770().with_256_colors(LookupTable::EVEN);
    let mut lcd = ssd1770::Ssd1770::new(bus, sim.delay(), config);
    lcd.init().unwrap();
    sim.take_counters();
    Dither::new(&mut lcd)
        .clear(Rgb888::new(255, 119, 85))
        .unwrap();
    assert_eq!(
        (sim.take_counters().bytes, sim.glass().pixel(9, 9)),
        (9, Some([255, 119, 85]))
    );
}

proptest! {
    #![proptest_config(ssd_tests::seeded(24))]

    #[test]
    fn a_clipped_picture_is_dithered_as_its_single_pixels_are(
        (x, y, width, height) in (-40..130, -40..70, 0..170u32, 0..90u32),
        step in any::<u8>(),
    ) {
        let area = Rectangle::new(Point::new(x, y), Size::new(width, height));
        let colors = || (0..=255u8).cycle().map(|index| Gray8::new(index.wrapping_mul(step)));
        let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1850()), ssd1850::Frame::ssd1850());
        let mut lcd = ssd1850::Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850()).buffered(&mut frame);
        let Ok(()) = Dither::new(&mut lcd).fill_contiguous(&area, colors());
        lcd.init().unwrap();
        let mut reference = Reference::new(128, 64, Gray2::WHITE);
        let Ok(()) = Dither::new(&mut reference).draw_iter(area.points().zip(colors()).map(|(at, color)| Pixel(at, color)));
        assert_eq!(sim.glass(), reference.picture(gray));
    }
}
