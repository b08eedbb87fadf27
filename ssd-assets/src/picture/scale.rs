//! Changing a picture's size.

use image::imageops::FilterType;
use image::{DynamicImage, RgbaImage};

/// The largest size of the same shape within `width` and `height`.
pub fn fitted(size: [u32; 2], width: Option<u32>, height: Option<u32>) -> [u32; 2] {
    let factors = [width, height].into_iter().zip(size);
    let factors = factors.filter_map(|(wanted, side)| Some(f64::from(wanted?) / f64::from(side)));
    let factor = factors.reduce(f64::min).unwrap_or(1.0);
    size.map(|side| (f64::from(side) * factor).round().max(1.0) as u32)
}

/// Brings a large picture down to a few times `size`. Macros run without optimisation, where a
/// good filter takes a minute over a photo.
pub fn roughly(picture: RgbaImage, size: [u32; 2]) -> RgbaImage {
    let [width, height] = size.map(|side| 4 * side);
    if picture.width() <= width || picture.height() <= height {
        return picture;
    }
    weighted_by_alpha(picture, |picture| picture.thumbnail_exact(width, height))
}

pub fn exactly(picture: RgbaImage, [width, height]: [u32; 2]) -> RgbaImage {
    // A whole factor keeps pixel art sharp.
    if width.is_multiple_of(picture.width()) && height.is_multiple_of(picture.height()) {
        let picture = DynamicImage::from(picture);
        return picture
            .resize_exact(width, height, FilterType::Nearest)
            .into_rgba8();
    }
    weighted_by_alpha(picture, |picture| {
        picture.resize_exact(width, height, FilterType::CatmullRom)
    })
}

/// Keeps the colour that hides in transparent pixels from bleeding into their neighbours.
fn weighted_by_alpha(
    mut picture: RgbaImage,
    scale: impl Fn(DynamicImage) -> DynamicImage,
) -> RgbaImage {
    for_translucent(&mut picture, |value, alpha| (value * alpha + 127) / 255);
    let mut picture = scale(picture.into()).into_rgba8();
    for_translucent(&mut picture, |value, alpha| {
        (value * 255 + alpha / 2) / alpha.max(1)
    });
    picture
}

fn for_translucent(picture: &mut RgbaImage, change: impl Fn(u32, u32) -> u32) {
    for [color @ .., alpha] in picture.as_chunks_mut::<4>().0 {
        if *alpha < u8::MAX {
            *color = color.map(|value| change(value.into(), (*alpha).into()).min(255) as u8);
        }
    }
}

#[cfg(test)]
mod tests {
    use image::Rgba;

    use super::*;

    #[test]
    fn the_shape_is_kept() {
        assert_eq!(fitted([400, 100], None, None), [400, 100]);
        assert_eq!(fitted([400, 100], Some(40), None), [40, 10]);
        assert_eq!(fitted([400, 100], None, Some(20)), [80, 20]);
        assert_eq!(fitted([400, 100], Some(128), Some(16)), [64, 16]);
        assert_eq!(fitted([400, 1], Some(40), None), [40, 1]);
    }

    #[test]
    fn a_hidden_colour_does_not_bleed() {
        let half = |x, _| {
            Rgba(if x < 47 {
                [255, 255, 255, 255]
            } else {
                [255, 0, 0, 0]
            })
        };
        let small = exactly(roughly(RgbaImage::from_fn(90, 90, half), [7, 7]), [7, 7]);
        let shown: Vec<_> = small.pixels().filter_map(super::super::shown).collect();
        assert_eq!(shown, [[255; 3]; 4 * 7]);
    }
}
