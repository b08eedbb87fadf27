//! `image!`: a file is decoded, given its transparency and levels, scaled, brought to the chip's
//! colours, turned and packed.

mod decode;
mod flat;
mod levels;
mod options;
mod pack;
mod palette;
mod scale;

use image::{RgbaImage, imageops};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Error, Ident, Result};

use crate::arguments::{Arguments, Chip};
use options::{ImageOptions, Rotation};
use palette::Palette;

/// Covers any panel, upright or turned. More is usually a picture that nobody scaled down.
const DEFAULT_MAX_SIZE: [u32; 2] = [128, 128];

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let Arguments::<ImageOptions> {
        driver,
        chip,
        file,
        options,
    } = syn::parse2(input)?;
    let palette = match (chip, options.colors) {
        (Chip::Ssd1850, None) => Palette::Gray2,
        (Chip::Ssd1850, Some(_)) => {
            return Err(Error::new_spanned(
                driver,
                "`colors` is for the SSD1770: this chip has four grays",
            ));
        }
        (Chip::Ssd1770, colors) => colors.unwrap_or(Palette::Rgb444),
    };

    let picture = decode::read(&file)?;
    let size @ [width, height] =
        scale::fitted(picture.dimensions().into(), options.width, options.height);
    let [most_width, most_height] = options.max_size.unwrap_or(DEFAULT_MAX_SIZE);
    if width > most_width || height > most_height {
        return Err(file.error(format_args!(
            "comes to {width} x {height} pixels, which is over {most_width} x {most_height}: \
             scale it with `width` or `height`, or allow it with `max_size`"
        )));
    }

    let picture = turn(convert(picture, size, palette, &options), &options);
    let (width, height) = (picture.width() as u16, picture.height() as u16);
    let words = pack::words(&picture, palette);
    let len = words.len();
    let image = match palette {
        Palette::Gray2 => quote!(#driver::native::Image),
        Palette::Rgb332 => quote!(#driver::native::Image::<#driver::Rgb332>),
        Palette::Rgb444 => quote!(#driver::native::Image::<#driver::Rgb444>),
    };
    let rotation = Ident::new(&format!("{:?}", options.rotation), Span::call_site());
    let mirrored = options.mirrored.then(|| quote!(.mirrored()));
    let dependency = file.dependency();
    Ok(quote!({
        #dependency
        static WORDS: [u32; #len] = [#(u32::from_be(#words)),*];
        const {
            let orientation = #driver::Orientation::new(#driver::Rotation::#rotation) #mirrored;
            #image::from_words([#width, #height], orientation, &WORDS)
        }
    }))
}

/// Gives a picture of `size` whose channels hold the levels of `palette`.
fn convert(
    mut picture: RgbaImage,
    size: [u32; 2],
    palette: Palette,
    options: &ImageOptions,
) -> RgbaImage {
    if let Some(key) = options.transparent {
        let keyed = picture.pixels_mut().filter(|pixel| pixel.0[..3] == key);
        keyed.for_each(|pixel| pixel[3] = 0);
    }
    // Levels are found while thin lines still have their own colour.
    let mut picture = scale::roughly(picture, size);
    if options.invert {
        imageops::invert(&mut picture);
    }
    if let Some(levels) = options.levels {
        levels.apply(&mut picture, palette);
    }
    let mut picture = scale::exactly(picture, size);
    if let Some(background) = options.background {
        for pixel in picture.pixels_mut() {
            let alpha = u32::from(std::mem::replace(&mut pixel[3], u8::MAX));
            for (value, behind) in pixel.0.iter_mut().zip(background) {
                *value = ((u32::from(*value) * alpha + u32::from(behind) * (255 - alpha) + 127)
                    / 255) as u8;
            }
        }
    }
    match options.dither {
        true => palette.dither(&mut picture),
        false => palette.round(&mut picture),
    }
    picture
}

/// The picture as it will lie in the chip's RAM.
fn turn(mut picture: RgbaImage, options: &ImageOptions) -> RgbaImage {
    if options.mirrored {
        imageops::flip_horizontal_in_place(&mut picture);
    }
    match options.rotation {
        Rotation::Deg0 => picture,
        Rotation::Deg90 => imageops::rotate90(&picture),
        Rotation::Deg180 => imageops::rotate180(&picture),
        Rotation::Deg270 => imageops::rotate270(&picture),
    }
}

/// The colour of a pixel that shows. The chips have nothing between that and transparent.
fn shown(&image::Rgba([red, green, blue, alpha]): &image::Rgba<u8>) -> Option<[u8; 3]> {
    (alpha >= 128).then_some([red, green, blue])
}

/// Out of 255, by the weights of ITU-R BT.601.
fn brightness(rgb: [u8; 3]) -> u8 {
    let [red, green, blue] = rgb.map(u32::from);
    ((77 * red + 150 * green + 29 * blue + 128) >> 8) as u8
}
