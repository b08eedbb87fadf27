//! Adobe's Glyph Bitmap Distribution Format, version 2.1.

use std::collections::BTreeSet;

use super::problem::Problem;
use super::raster::{Glyph, Raster, SOLID};

/// Keeps sums of a file's numbers far from overflow.
const LARGEST_NUMBER: i32 = 1 << 24;

/// The file's text, if it is a BDF font. All that matters of it is ASCII, so dropping the other
/// bytes reads any encoding, with or without a byte order mark.
pub fn text(bytes: &[u8]) -> Option<String> {
    let ascii = bytes.iter().filter(|byte| (1..=127).contains(*byte));
    let text: String = ascii.map(|&byte| char::from(byte)).collect();
    let is_bdf = text.trim_start().starts_with("STARTFONT");
    is_bdf.then(|| text.replace("\r\n", "\n").replace('\r', "\n"))
}

pub fn read(text: &str, characters: &BTreeSet<char>) -> Result<Raster, Problem> {
    let mut lines = (1..)
        .zip(text.lines())
        .map(|(number, line)| Line::new(number, line));
    let (mut raster, mut charset, mut advance) = (Raster::default(), ["", ""], None);
    while let Some(line) = lines.next() {
        match line.keyword {
            "FONTBOUNDINGBOX" => {
                let [_, height, _, bottom] = line.numbers()?;
                (raster.ascent, raster.descent) = (height + bottom, -bottom);
            }
            "FONT_ASCENT" => [raster.ascent] = line.numbers()?,
            "FONT_DESCENT" => [raster.descent] = line.numbers()?,
            "PIXEL_SIZE" => [raster.size] = line.numbers()?,
            "CHARSET_REGISTRY" => charset[0] = line.rest.trim_matches('"'),
            "CHARSET_ENCODING" => charset[1] = line.rest.trim_matches('"'),
            "DWIDTH" => advance = Some(line.numbers::<1>()?[0]),
            "STARTCHAR" => {
                let (code, glyph) = read_glyph(&mut lines, advance)?;
                if let Some(character) = code.filter(|code| characters.contains(code)) {
                    raster.glyphs.insert(character, glyph);
                }
            }
            "ENDFONT" => {
                let charset = charset.join("-");
                if !is_unicode(&charset) && !characters.iter().all(char::is_ascii) {
                    return Err(Problem::NotUnicode { charset });
                }
                if raster.size <= 0 {
                    raster.size = raster.ascent + raster.descent;
                }
                return Ok(raster);
            }
            _ => {}
        }
    }
    Err(Problem::Damaged("it ends before ENDFONT".into()))
}

/// Whether codes are characters. Icon fonts name no charset, or one of their own.
fn is_unicode(charset: &str) -> bool {
    let charset = charset.to_ascii_lowercase();
    let marks = ["10646", "unicode", "fontspecific"];
    ["-", "iso8859-1"].contains(&charset.as_str())
        || marks.iter().any(|mark| charset.contains(mark))
}

/// From after `STARTCHAR` to `ENDCHAR`. `advance` is the whole font's, if it has one.
fn read_glyph<'a>(
    lines: &mut impl Iterator<Item = Line<'a>>,
    mut advance: Option<i32>,
) -> Result<(Option<char>, Glyph), Problem> {
    let mut next = || {
        lines
            .next()
            .ok_or_else(|| Problem::Damaged("it ends within a glyph".into()))
    };
    let (mut code, mut bounds, mut glyph) = (None, None, Glyph::default());
    loop {
        let line = next()?;
        match line.keyword {
            "ENCODING" => {
                code = u32::try_from(line.numbers::<1>()?[0])
                    .ok()
                    .and_then(char::from_u32)
            }
            "DWIDTH" => advance = Some(line.numbers::<1>()?[0]),
            "BBX" => bounds = Some(line.numbers()?),
            "BITMAP" => {
                let [width, height, left, bottom] =
                    bounds.ok_or_else(|| line.damaged("BBX is missing"))?;
                for y in -bottom - height..-bottom {
                    let row = next()?;
                    for x in 0..width {
                        let digit = row.keyword.as_bytes().get(x as usize / 4);
                        let digit = digit.and_then(|&digit| char::from(digit).to_digit(16));
                        let digit = digit
                            .ok_or_else(|| row.damaged("expected a whole row in hexadecimal"))?;
                        if digit << (x % 4) & 8 != 0 {
                            glyph.ink.insert((left + x, y), SOLID);
                        }
                    }
                    if row.keyword == "ENDCHAR" {
                        return Err(row.damaged("rows are missing"));
                    }
                }
            }
            "STARTCHAR" => return Err(line.damaged("ENDCHAR is missing")),
            "ENDCHAR" => {
                glyph.advance = advance.ok_or_else(|| line.damaged("DWIDTH is missing"))?;
                return Ok((code, glyph));
            }
            _ => {}
        }
    }
}

struct Line<'a> {
    number: usize,
    keyword: &'a str,
    rest: &'a str,
}

impl<'a> Line<'a> {
    fn new(number: usize, text: &'a str) -> Self {
        let text = text.trim();
        let (keyword, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        Self {
            number,
            keyword,
            rest: rest.trim(),
        }
    }

    /// The first `N` after the keyword.
    fn numbers<const N: usize>(&self) -> Result<[i32; N], Problem> {
        let words = self.rest.split_whitespace().take(N);
        let numbers = words.filter_map(|word| word.trim_matches('"').parse().ok());
        let numbers: Vec<i32> = numbers
            .filter(|number| (-LARGEST_NUMBER..LARGEST_NUMBER).contains(number))
            .collect();
        numbers
            .try_into()
            .map_err(|_| self.damaged(&format!("{} lacks a number", self.keyword)))
    }

    fn damaged(&self, cause: &str) -> Problem {
        Problem::Damaged(format!("line {}: {cause}", self.number))
    }
}
