//! Native images against their pixels, drawn one at a time.

use embedded_graphics::image::{GetPixel, Image, ImageDrawableExt, ImageRawBE};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use proptest::prelude::*;
use ssd_common::graphics::native::{Bitmap, RawFormat};
use ssd_tests::seeded;

use crate::places::{Place, noise, on_every_frame};

const KEY: Rgb888 = Rgb888::MAGENTA;

#[derive(Clone, Copy, Debug)]
pub struct Sprite {
    size: Size,
    seed: u32,
    keyed: bool,
}

impl Sprite {
    pub fn any() -> impl Strategy<Value = Self> {
        let width = prop_oneof![3 => 1..40u32, 1 => 40..150u32, 1 => Just(104), 1 => Just(128)];
        (
            width,
            prop_oneof![1..20u32, 1..90u32],
            any::<u32>(),
            any::<bool>(),
        )
            .prop_map(|(width, height, seed, keyed)| Self {
                size: Size::new(width, height),
                seed,
                keyed,
            })
    }

    fn colors(self) -> impl Iterator<Item = Rgb888> {
        let vary = |color: Rgb888| match color.b() % 4 {
            0 => KEY,
            1 => Rgb888::new(color.r(), color.r(), color.r()),
            _ => color,
        };
        noise(self.seed)
            .map(vary)
            .take((self.size.width * self.size.height) as usize)
    }

    pub fn bytes(self) -> Vec<u8> {
        self.colors()
            .flat_map(|color| [color.r(), color.g(), color.b()])
            .collect()
    }

    pub fn bitmap(self, bytes: &[u8]) -> Bitmap<'_> {
        let bitmap = Bitmap::raw(bytes, self.size.width as u16, RawFormat::Rgb888);
        if self.keyed {
            bitmap.with_transparent([255, 0, 255])
        } else {
            bitmap
        }
    }

    pub fn pixels<C: PixelColor + From<Rgb888>>(self, at: Point) -> impl Iterator<Item = Pixel<C>> {
        let all = Rectangle::new(at, self.size).points().zip(self.colors());
        all.filter(move |&(_, color)| !self.keyed || color != KEY)
            .map(|(at, color)| Pixel(at, color.into()))
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn an_image_is_its_pixels_at_any_place(place in Place::any(), sprite in Sprite::any()) {
        let bytes = sprite.bytes();
        let bitmap = sprite.bitmap(&bytes);
        on_every_frame!(place, |lcd, reference| {
            // What the storage held before must not show.
            let mut storage = vec![u32::MAX; Packed::storage_len(&bitmap) + 3];
            Packed::pack(&bitmap, &mut storage).unwrap().draw_at(place.at.x, place.at.y, &mut lcd);
            let Ok(()) = reference.draw_iter(sprite.pixels(place.at));
        });
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn so_is_a_part_of_it_through_embedded_graphics(place in Place::any(), sprite in Sprite::any(), cut in 0..4i32) {
        let bytes = sprite.bytes();
        let bitmap = sprite.bitmap(&bytes);
        let part = Rectangle::new(Point::zero(), sprite.size).offset(-cut);
        on_every_frame!(place, |lcd, reference| {
            let mut storage = vec![0; Packed::storage_len(&bitmap)];
            let image = Packed::pack(&bitmap, &mut storage).unwrap();
            let Ok(()) = Image::new(&image.sub_image(&part), place.at).draw(&mut lcd);
            let inside = sprite.pixels(Point::zero()).filter(|pixel| part.contains(pixel.0));
            let Ok(()) = reference.draw_iter(inside.map(|Pixel(at, color)| Pixel(at - part.top_left + place.at, color)));
        });
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    /// Its colours that fall off screen are skipped in another way than any other iterator's.
    #[test]
    fn a_raw_image_of_embedded_graphics_is_its_pixels_too(place in Place::any(), sprite in Sprite::any()) {
        let bytes = sprite.bytes();
        on_every_frame!(place, |lcd, reference| {
            let raw = ImageRawBE::<Color>::new(&bytes, sprite.size.width);
            let Ok(()) = Image::new(&raw, place.at).draw(&mut lcd);
            let points = raw.bounding_box().points();
            let Ok(()) = reference.draw_iter(points.filter_map(|at| Some(Pixel(at + place.at, raw.pixel(at)?))));
        });
    }
}

#[test]
fn a_whole_screen_may_be_cut_from_a_taller_image() {
    for (width, y) in [
        (128, 0),
        (128, -8),
        (128, -3),
        (128, 16),
        (104, -5),
        (104, 9),
    ] {
        let place = Place {
            margin: 0,
            orientation: Default::default(),
            at: Point::new(0, y),
        };
        let sprite = Sprite {
            size: Size::new(width, 96),
            seed: 7,
            keyed: false,
        };
        let bytes = sprite.bytes();
        let bitmap = sprite.bitmap(&bytes);
        on_every_frame!(place, |lcd, reference| {
            let mut storage = vec![0; Packed::storage_len(&bitmap)];
            Packed::pack(&bitmap, &mut storage)
                .unwrap()
                .draw_at(0, y, &mut lcd);
            let Ok(()) = reference.draw_iter(sprite.pixels(place.at));
        });
    }
}
