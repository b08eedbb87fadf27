//! `render`'s strips.

use std::cell::Cell;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use proptest::prelude::*;
use ssd_sim::{Panel, Sim};
use ssd_tests::reference::{Reference, gray};
use ssd_tests::{seeded, wiring};
use ssd1850::frame::Strip;
use ssd1850::native::{DrawNative, Font, FontStyle, Image};
use ssd1850::{Config, Ssd1850};

use crate::native::images::Sprite;
use crate::places::Place;

fn render(place: Place, mut draw: impl FnMut(&mut Strip)) -> (Sim, Reference<Gray2>) {
    let glass = place.glass(128, 64);
    let panel = Panel::ssd1850().with_size(glass.width(), glass.height());
    let (sim, bus) = wiring::four_wire(panel.with_offset(place.margin, 0));
    let config = Config::ssd1850()
        .with_glass(glass)
        .with_line_inversion(None);
    let mut lcd = Ssd1850::new(bus, sim.delay(), config.with_orientation(place.orientation));
    lcd.init().unwrap();
    lcd.render(|strip| {
        draw(strip);
        Ok(())
    })
    .unwrap();
    let mut white = Reference::new(glass.width(), glass.height(), Gray2::WHITE);
    white.orientation = place.orientation;
    (sim, white)
}

/// Counts the colours that it is asked to make. Skipping makes none.
struct Counted<'a>(&'a Cell<u32>);

impl Iterator for Counted<'_> {
    type Item = Gray2;

    fn next(&mut self) -> Option<Gray2> {
        self.0.set(self.0.get() + 1);
        Some(Gray2::BLACK)
    }

    fn nth(&mut self, _: usize) -> Option<Gray2> {
        Some(Gray2::BLACK)
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_areas_of_the_strips_tile_the_screen_and_each_is_what_its_strip_keeps(place in Place::any()) {
        let mut areas = Vec::new();
        let shade = |index: usize| Gray2::new(index as u8 % 3);
        let (sim, mut reference) = render(place, |strip| {
            let Ok(()) = strip.clear(shade(areas.len()));
            areas.push(strip.area());
        });
        for (index, area) in areas.iter().enumerate() {
            let Ok(()) = reference.fill_solid(area, shade(index));
        }
        assert_eq!(sim.glass(), reference.picture(gray));
        let pixels = |size: Size| size.width * size.height;
        assert_eq!(areas.iter().map(|area| pixels(area.size)).sum::<u32>(), pixels(reference.size()));
    }

    #[test]
    fn a_whole_screen_asks_for_each_colour_once(place in Place::any()) {
        let asked = Cell::new(0);
        let (_, reference) = render(place, |strip| {
            let Ok(()) = strip.fill_contiguous(&strip.bounding_box(), Counted(&asked));
        });
        assert_eq!(asked.get(), reference.size().width * reference.size().height);
    }

    #[test]
    fn native_fonts_and_images_draw_across_strips(place in Place::any(), sprite in Sprite::any()) {
        let (bytes, mut glyphs) = (sprite.bytes(), [0; Font::storage_len([10, 20], 96)]);
        let bitmap = sprite.bitmap(&bytes);
        let mut storage = vec![0; Image::storage_len(&bitmap)];
        let image = Image::pack(&bitmap, &mut storage).unwrap();
        let font = Font::capture(&FONT_10X20, &mut glyphs).unwrap();
        let (sim, mut reference) = render(place, |strip| {
            image.draw_at(place.at.x, place.at.y, strip);
            Text::new("Wg%", place.at, FontStyle::new(&font, Gray2::new(1))).draw_native(strip);
        });
        let Ok(()) = reference.draw_iter(sprite.pixels(place.at));
        let Ok(_) = Text::new("Wg%", place.at, MonoTextStyle::new(&FONT_10X20, Gray2::new(1))).draw(&mut reference);
        assert_eq!(sim.glass(), reference.picture(gray));
    }
}
