//! TrueType and OpenType, read and hinted by skrifa.

use std::collections::BTreeSet;
use std::fmt::Display;

use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{DrawSettings, Engine, HintingInstance, HintingOptions, Target};
use skrifa::raw::{ReadError, TableProvider};
use skrifa::{FontRef, MetadataProvider, OutlineGlyph};

use super::Edges;
use super::path::{FARTHEST, Path, is_whole};
use super::problem::Problem;
use super::raster::{Glyph, Raster};

fn damaged(cause: impl Display) -> Problem {
    Problem::Damaged(cause.to_string())
}

pub fn read(
    bytes: &[u8],
    pixels: u32,
    edges: Edges,
    characters: &BTreeSet<char>,
) -> Result<Raster, Problem> {
    let font = open(bytes)?;
    let (size, location) = (Size::new(pixels as f32), LocationRef::default());
    let (outlines, charmap) = (font.outline_glyphs(), font.charmap());
    if outlines.format().is_none() {
        return Err(Problem::NoOutlines);
    }
    let found = characters.iter().filter_map(|&character| {
        let id = charmap.map(character).filter(|id| id.to_u32() != 0)?;
        let outline = outlines
            .get(id)
            .ok_or_else(|| damaged(format_args!("{character:?} has no outline")));
        Some(outline.map(|outline| (character, outline)))
    });
    let found: Vec<_> = found.collect::<Result<_, _>>()?;

    // A pixel font at its own size is on the grid already, and hinting could only bend it.
    let unhinted = || DrawSettings::unhinted(size, location);
    let is_on_grid = |outline| trace(outline, unhinted()).is_ok_and(|(path, _)| path.is_on_grid());
    let is_pixel_font = found.iter().all(|(_, outline)| is_on_grid(outline));
    let hinting = (!is_pixel_font).then(|| hinting(&font, size)).transpose()?;

    let (metrics, widths) = (
        font.metrics(size, location),
        font.glyph_metrics(size, location),
    );
    let mut raster = Raster {
        size: pixels as i32,
        ascent: metrics.ascent.clamp(0.0, FARTHEST).round() as i32,
        descent: metrics.descent.abs().min(FARTHEST).round() as i32,
        ..Raster::default()
    };
    for (character, outline) in &found {
        let settings = hinting
            .as_ref()
            .map_or_else(unhinted, |hinting| DrawSettings::hinted(hinting, false));
        let (path, advance) = trace(outline, settings)?;
        let advance = advance
            .or(widths.advance_width(outline.glyph_id()))
            .unwrap_or(0.0);
        let glyph = Glyph {
            advance: advance.clamp(0.0, FARTHEST).round() as i32,
            ink: path.fill()?.ink(edges),
        };
        raster.glyphs.insert(*character, glyph);
    }
    Ok(raster)
}

/// The first font of the file. Skrifa takes a table that is cut off for one that is absent, so that
/// is checked here.
fn open(bytes: &[u8]) -> Result<FontRef<'_>, Problem> {
    let font = FontRef::from_index(bytes, 0).map_err(damaged)?;
    for record in font.table_directory().table_records() {
        if u64::from(record.offset()) + u64::from(record.length()) > bytes.len() as u64 {
            return Err(damaged(format_args!(
                "it ends within its table `{}`",
                record.tag()
            )));
        }
    }
    let needed = || -> Result<u16, ReadError> {
        font.cmap()?;
        font.maxp()?;
        font.hmtx()?;
        Ok(font.head()?.units_per_em())
    };
    match needed().map_err(damaged)? {
        0 => Err(damaged("its em has no size")),
        _ => Ok(font),
    }
}

/// Hinting that puts upright stems on whole pixels, smoothed or not, since pixels this large show
/// any blur. Many fonts have hints for heights only, and those get the automatic hinter.
fn hinting(font: &FontRef<'_>, size: Size) -> Result<HintingInstance, Problem> {
    let outlines = font.outline_glyphs();
    let by = |engine| {
        let options = HintingOptions {
            engine,
            target: Target::Mono,
        };
        HintingInstance::new(&outlines, size, LocationRef::default(), options).map_err(damaged)
    };
    let own = by(Engine::Interpreter)?;
    let samples = "EHLTdhilmnu"
        .chars()
        .filter_map(|letter| outlines.get(font.charmap().map(letter)?));
    let samples =
        samples.filter_map(|outline| trace(&outline, DrawSettings::hinted(&own, false)).ok());
    let stems: Vec<f32> = samples.flat_map(|(path, _)| path.upright_edges()).collect();
    let whole = stems.iter().filter(|&&x| is_whole(x)).count();
    if outlines.require_interpreter() || 3 * whole > 2 * stems.len() {
        return Ok(own);
    }
    by(Engine::Auto(None))
}

/// Also gives the advance, if hinting has changed it.
fn trace(
    outline: &OutlineGlyph<'_>,
    settings: DrawSettings<'_>,
) -> Result<(Path, Option<f32>), Problem> {
    let mut path = Path::default();
    let metrics = outline.draw(settings, &mut path).map_err(damaged)?;
    Ok((path, metrics.advance_width))
}
