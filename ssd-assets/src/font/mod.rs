//! `font!` and `mono_font!`: a file's glyphs are turned into pixels, and packed as columns.

mod bdf;
mod coverage;
mod options;
mod outline;
mod pack;
mod path;
mod problem;
mod raster;

use proc_macro2::TokenStream;
use quote::quote;

use crate::arguments::Arguments;
use options::FontOptions;
use problem::Problem;
use raster::{Glyph, Raster};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pitch {
    Proportional,
    Monospaced,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Edges {
    Sharp,
    Smooth,
}

pub fn expand(input: TokenStream, pitch: Pitch) -> syn::Result<TokenStream> {
    let Arguments::<FontOptions> {
        driver,
        file,
        options,
        ..
    } = syn::parse2(input)?;
    if (pitch, options.edges) == (Pitch::Monospaced, Edges::Smooth) {
        return Err(file.error("cannot be smoothed by `mono_font!`: use `font!`"));
    }
    let font = rasterize(&file.read()?, &options).and_then(|raster| match pitch {
        Pitch::Proportional => pack::proportional(raster, options.edges, &driver),
        Pitch::Monospaced => pack::monospaced(raster, &driver),
    });
    let (font, dependency) = (
        font.map_err(|problem| file.error(problem))?,
        file.dependency(),
    );
    Ok(quote!({
        #dependency
        #font
    }))
}

/// The characters that were asked for, a space, and a `?` to stand for all others.
fn rasterize(bytes: &[u8], options: &FontOptions) -> Result<Raster, Problem> {
    let mut wanted = options.characters.clone();
    wanted.extend([' ', '?']);
    let mut raster = match bytes.first_chunk() {
        Some(b"\0\x01\0\0" | b"true" | b"OTTO" | b"ttcf") => outline::read(
            bytes,
            options.size.ok_or(Problem::SizeNeeded)?,
            options.edges,
            &wanted,
        )?,
        Some(b"wOFF" | b"wOF2") => return Err(Problem::Woff),
        _ => match (bdf::text(bytes), options.edges) {
            (None, _) => return Err(Problem::NotAFont),
            (Some(_), Edges::Smooth) => return Err(Problem::NothingToSmooth),
            (Some(text), Edges::Sharp) => bdf::read(&text, &wanted)?,
        },
    };
    if options.size.is_some_and(|size| size as i32 != raster.size) {
        return Err(Problem::OtherSize { has: raster.size });
    }
    let space = Glyph {
        advance: (raster.size / 3).max(1),
        ..Glyph::default()
    };
    raster.glyphs.entry(' ').or_insert(space);
    // A range or a string may well take in control characters.
    let printable = options
        .characters
        .iter()
        .copied()
        .filter(|character| !character.is_control());
    let lacking: Vec<_> = printable
        .filter(|character| !raster.glyphs.contains_key(character))
        .collect();
    if !lacking.is_empty() {
        return Err(Problem::Lacks(lacking));
    }
    let checkerboard = raster.checkerboard();
    raster.glyphs.entry('?').or_insert(checkerboard);
    Ok(raster)
}
