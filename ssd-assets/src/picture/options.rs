//! The options of `image!`.

use syn::parse::ParseStream;
use syn::{Error, Ident, Result, Token};

use super::levels::Levels;
use super::palette::Palette;
use crate::arguments::{Options, choice, number, numbers};

/// What the drivers take.
const LONGEST_SIDE: u32 = 4_096;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rotation {
    #[default]
    Deg0,
    Deg90,
    Deg180,
    Deg270,
}

#[derive(Debug, Default)]
pub struct ImageOptions {
    pub width: Option<u32>,
    pub height: Option<u32>,
    pub max_size: Option<[u32; 2]>,
    pub transparent: Option<[u8; 3]>,
    pub background: Option<[u8; 3]>,
    pub invert: bool,
    pub levels: Option<Levels>,
    pub dither: bool,
    pub colors: Option<Palette>,
    pub rotation: Rotation,
    pub mirrored: bool,
}

impl Options for ImageOptions {
    const NAMES: &str = "width, height, max_size, transparent, background, invert, levels, dither, \
                         colors, rotation and mirrored";

    fn read(&mut self, name: &str, input: ParseStream<'_>) -> Result<bool> {
        use Rotation::*;
        match name {
            "width" => self.width = Some(number(input, 1..=LONGEST_SIDE)?),
            "height" => self.height = Some(number(input, 1..=LONGEST_SIDE)?),
            "max_size" => self.max_size = Some(numbers(input, 1..=LONGEST_SIDE)?),
            "transparent" => self.transparent = Some(bytes(input)?),
            "background" => self.background = Some(bytes(input)?),
            "invert" => self.invert = true,
            "levels" => self.levels = Some(levels(input)?),
            "dither" => self.dither = true,
            "colors" => {
                let depths = [(256, Palette::Rgb332), (4096, Palette::Rgb444)];
                self.colors = Some(choice(input, &depths)?);
            }
            "rotation" => {
                self.rotation = choice(
                    input,
                    &[(0, Deg0), (90, Deg90), (180, Deg180), (270, Deg270)],
                )?;
            }
            "mirrored" => self.mirrored = true,
            _ => return Ok(false),
        }
        Ok(true)
    }
}

fn bytes<const N: usize>(input: ParseStream<'_>) -> Result<[u8; N]> {
    Ok(numbers(input, 0..=255)?.map(|value| value as u8))
}

/// `= auto` or `= [black, white]`
fn levels(input: ParseStream<'_>) -> Result<Levels> {
    let span = input.span();
    if input.peek2(Ident) {
        input.parse::<Token![=]>()?;
        if input.parse::<Ident>()? == "auto" {
            return Ok(Levels::Auto);
        }
    } else if let [black, white] = bytes(input)?
        && black < white
    {
        return Ok(Levels::Between { black, white });
    }
    Err(Error::new(
        span,
        "expected `auto`, or `[black, white]` with black below white",
    ))
}
