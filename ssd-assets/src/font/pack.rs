//! The code that makes a driver's font. A glyph is kept in tiers of 16 rows, and a tier as columns.

use std::ops::Range;

use proc_macro2::TokenStream;
use quote::quote;
use syn::Path;

use super::Edges;
use super::problem::Problem;
use super::raster::{Glyph, Raster};

const TIER_ROWS: usize = 16;
/// As wide as a digit, for padding a number.
const FIGURE_SPACE: char = '\u{2007}';

fn small<T: TryFrom<i32>>(measure: i32) -> Result<T, Problem> {
    T::try_from(measure).map_err(|_| Problem::TooLarge)
}

/// The measures of a line, with rows counted from its top.
struct Line {
    height: u8,
    /// The row that letters stand on.
    baseline: u8,
    underline: u8,
    strikethrough: u8,
    thickness: u8,
}

impl Line {
    fn of(raster: &Raster) -> Result<Self, Problem> {
        let rows = raster.line_rows();
        let thickness = (raster.size / 14).max(1);
        // Clear of the letters where the line has room for that.
        let underline = thickness.min(rows.end - thickness).max(0);
        Ok(Self {
            height: small(rows.end - rows.start)?,
            baseline: small(-1 - rows.start)?,
            underline: small(underline - rows.start)?,
            strikethrough: small((-1 - raster.size / 4 - rows.start).max(0))?,
            thickness: small(thickness)?,
        })
    }
}

/// Tier after tier, and in each the low bits of all columns before their high bits.
fn columns(glyph: &Glyph, across: Range<i32>, rows: Range<i32>, edges: Edges) -> Vec<u16> {
    let planes = match edges {
        Edges::Sharp => 0..1,
        Edges::Smooth => 0..2,
    };
    let mut columns = Vec::new();
    for top in rows.step_by(TIER_ROWS) {
        for plane in planes.clone() {
            columns.extend(across.clone().map(|x| glyph.column(x, top, plane)));
        }
    }
    columns
}

/// The first and last of each run of consecutive characters.
fn runs(raster: &Raster) -> Vec<(char, char)> {
    let characters: Vec<char> = raster.glyphs.keys().copied().collect();
    let runs = characters.chunk_by(|&one, &next| one as u32 + 1 == next as u32);
    runs.map(|run| (run[0], run[run.len() - 1])).collect()
}

pub fn proportional(
    mut raster: Raster,
    edges: Edges,
    driver: &Path,
) -> Result<TokenStream, Problem> {
    raster.equalize(|character| character.is_ascii_digit() || character == FIGURE_SPACE);
    let Line {
        height,
        baseline,
        underline,
        strikethrough,
        thickness,
    } = Line::of(&raster)?;
    let ink = raster.ink_rows();
    let ink_top: u8 = small(ink.start - raster.line_rows().start)?;
    let ink_rows: u8 = small(ink.end - ink.start)?;

    let (mut glyphs, mut all_columns) = (Vec::new(), Vec::new());
    for glyph in raster.glyphs.values() {
        let (across, start) = (glyph.columns(), all_columns.len() as u32);
        let (left, width): (i8, u8) = (small(across.start)?, small(across.end - across.start)?);
        let advance: u8 = small(glyph.advance.max(0))?;
        glyphs.push(quote!(Glyph { start: #start, left: #left, width: #width, advance: #advance }));
        all_columns.extend(columns(glyph, across, ink.clone(), edges));
    }
    let index = |character| small::<u16>(raster.glyphs.range(..character).count() as i32);
    let (mut packed_runs, mut before) = (Vec::new(), 0);
    for (first, last) in runs(&raster) {
        let len = last as i32 - first as i32 + 1;
        let (glyph, short_len): (u16, u16) = (small(before)?, small(len)?);
        packed_runs.push(quote!(Run { first: #first, len: #short_len, glyph: #glyph }));
        before += len;
    }
    let (missing, is_smooth) = (index('?')?, edges == Edges::Smooth);
    Ok(quote! {
        use #driver::native::packed::{Face, Glyph, Run};
        const {
            #driver::native::Typeface::from_packed(Face {
                height: #height,
                baseline: #baseline,
                underline: #underline,
                strikethrough: #strikethrough,
                thickness: #thickness,
                ink_top: #ink_top,
                ink_rows: #ink_rows,
                is_smooth: #is_smooth,
                missing: #missing,
                runs: &[#(#packed_runs),*],
                glyphs: &[#(#glyphs),*],
                columns: &[#(#all_columns),*],
            })
        }
    })
}

/// Every cell is as wide as the widest glyph's advance. Ink beyond that is cut off.
pub fn monospaced(mut raster: Raster, driver: &Path) -> Result<TokenStream, Problem> {
    raster.equalize(|_| true);
    let Line {
        height,
        baseline,
        underline,
        thickness,
        ..
    } = Line::of(&raster)?;
    let width: u8 = small(raster.glyphs[&' '].advance)?;
    let (rows, glyphs) = (raster.line_rows(), raster.glyphs.values());
    let columns =
        glyphs.flat_map(|glyph| columns(glyph, 0..width.into(), rows.clone(), Edges::Sharp));
    let ranges = runs(&raster)
        .into_iter()
        .map(|(first, last)| quote!(#first..=#last));
    Ok(quote! {
        const {
            #driver::native::Font::from_packed([#width, #height], &[#(#ranges),*], &[#(#columns),*])
                .with_baseline(#baseline)
                .with_underline(#underline, #thickness)
        }
    })
}
