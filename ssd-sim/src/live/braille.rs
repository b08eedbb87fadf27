//! A picture in braille patterns, which fit eight pixels and two colours into a character.

use std::fmt::Write as _;

use crate::{Picture, Rgb};

const BLANK: u32 = 0x2800;
/// The place in its character of the dot for each bit.
const DOTS: [(usize, usize); 8] = [
    (0, 0),
    (0, 1),
    (0, 2),
    (1, 0),
    (1, 1),
    (1, 2),
    (0, 3),
    (1, 3),
];
/// How many pixels to either side of a character decide what its background is.
const SURROUNDINGS: usize = 14;

fn lightness([red, green, blue]: Rgb) -> u32 {
    3 * u32::from(red) + 6 * u32::from(green) + u32::from(blue)
}

fn mean(colors: impl Iterator<Item = Rgb> + Clone) -> Option<Rgb> {
    let count = u32::try_from(colors.clone().count())
        .ok()
        .filter(|&count| count > 0)?;
    let sum = |channel: usize| {
        colors
            .clone()
            .map(|color| u32::from(color[channel]))
            .sum::<u32>()
    };
    Some(std::array::from_fn(|channel| (sum(channel) / count) as u8))
}

/// The pattern with its corner at `left` and `top`, the colour of its dots, and its background.
fn character(picture: &Picture, left: usize, top: usize) -> (char, Rgb, Rgb) {
    let at = |x: usize, y: usize| {
        let pixel = picture.pixel(x.min(picture.width() - 1), y.min(picture.height() - 1));
        pixel.unwrap_or_default()
    };
    let pixels = DOTS.map(|(x, y)| at(left + x, top + y));

    // Dots are small, so they should be the ink, be it dark on light or light on dark.
    let columns = left.saturating_sub(SURROUNDINGS)..left + 2 + SURROUNDINGS;
    let around = columns.flat_map(|x| (top..top + 4).map(move |y| at(x, y)));
    let mut around = Vec::from_iter(around);
    let middle = around.len() / 2;
    let usual = *around
        .select_nth_unstable_by_key(middle, |&color| lightness(color))
        .1;
    let contrast = |color: &Rgb| lightness(*color).abs_diff(lightness(usual));
    let strongest = pixels.iter().map(contrast).max().unwrap_or(0);
    let is_ink = |color: &Rgb| contrast(color) > strongest / 2;
    let bits = pixels
        .iter()
        .rfold(0, |bits, color| bits << 1 | u32::from(is_ink(color)));
    let ink = mean(pixels.into_iter().filter(is_ink));
    let ground = mean(pixels.into_iter().filter(|color| !is_ink(color))).unwrap_or(usual);
    let pattern = char::from_u32(BLANK + bits).filter(|_| bits != 0);
    (pattern.unwrap_or(' '), ink.unwrap_or(ground), ground)
}

pub(super) fn lines(picture: &Picture) -> Vec<String> {
    let line = |top| {
        let (mut line, mut colors) = (String::new(), None);
        for left in (0..picture.width()).step_by(2) {
            let (pattern, ink @ [r, g, b], ground @ [red, green, blue]) =
                character(picture, left, top);
            if colors.replace((ink, ground)) != Some((ink, ground)) {
                let _ = write!(line, "\x1b[38;2;{r};{g};{b};48;2;{red};{green};{blue}m");
            }
            line.push(pattern);
        }
        line + "\x1b[0m"
    };
    (0..picture.height()).step_by(4).map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_dots_are_the_ink_on_either_background() {
        let art = ["......", "..#...", "..#...", "..##.."];
        for (ink, ground) in [([0; 3], [255; 3]), ([255; 3], [0, 0, 128])] {
            let color = |x, y: usize| {
                if art[y].as_bytes()[x] == b'#' {
                    ink
                } else {
                    ground
                }
            };
            let picture = Picture::from_fn(6, 4, color);
            assert_eq!(character(&picture, 2, 0), ('⣆', ink, ground));
            assert_eq!(character(&picture, 0, 0), (' ', ground, ground));
        }
    }
}
