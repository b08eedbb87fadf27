#![doc = include_str!("../README.md")]

mod arguments;
mod font;
mod picture;
#[cfg(test)]
mod tests;

use proc_macro::TokenStream;

use font::Pitch;

/// Packs a PNG, JPEG, BMP, GIF, WebP, ICO, PNM or TGA file as a driver's `native::Image`.
///
/// It takes the driver, `ssd1850` or `ssd1770`, then a path from the folder of `Cargo.toml`, then
/// any of these. Pixels that are less than half opaque are transparent.
///
/// | Option | Effect |
/// |---|---|
/// | `width = 40`, `height = 24` | scales to either, or to fit both; the shape is kept |
/// | `dither` | mixes the nearest levels, for photos and gradients |
/// | `levels = auto` | stretches the contrast; in four grays, a logo's colours that touch get different grays |
/// | `levels = [40, 200]` | makes these values, out of 255, black and white |
/// | `invert` | swaps dark and light |
/// | `transparent = [255, 0, 255]` | leaves out this red, green and blue |
/// | `background = [255, 255, 255]` | puts this colour behind it, which keeps soft edges and halves the flash |
/// | `rotation = 90`, `mirrored` | packs it for a display in that orientation, where it then draws fastest |
/// | `colors = 256` | gives an `Image<Rgb332>`, for an SSD1770 with `LookupTable::EVEN` |
/// | `max_size = [320, 16]` | the size past which the build fails: 128 x 128 unless given, and at most 4,096 |
#[proc_macro]
pub fn image(input: TokenStream) -> TokenStream {
    finish(picture::expand(input.into()))
}

/// Packs a TTF, OTF or BDF font as a driver's proportional `native::Typeface`.
///
/// It takes a driver and a path as [`image!`] does, then any of these. The result suits both chips.
///
/// | Option | Effect |
/// |---|---|
/// | `size = 12` | the em in pixels, as in CSS, from 4 to 160; a BDF font needs none |
/// | `characters = [' '..='~', "°äöü"]` | strings, characters and ranges; printable ASCII unless given |
/// | `smooth` | gives the edges two shades between ink and paper, for twice the flash |
///
/// A space and `?` are always packed, and any other character is drawn as `?`. Digits get one width.
#[proc_macro]
pub fn font(input: TokenStream) -> TokenStream {
    finish(font::expand(input.into(), Pitch::Proportional))
}

/// Packs a TTF, OTF or BDF font as a driver's monospaced `native::Font`, which a console takes.
///
/// It takes what [`font!`] does, but for `smooth`. Every cell is as wide as the widest character.
#[proc_macro]
pub fn mono_font(input: TokenStream) -> TokenStream {
    finish(font::expand(input.into(), Pitch::Monospaced))
}

fn finish(expansion: syn::Result<proc_macro2::TokenStream>) -> TokenStream {
    expansion
        .unwrap_or_else(syn::Error::into_compile_error)
        .into()
}
