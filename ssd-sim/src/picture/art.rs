//! Pictures as text.

use std::fmt::{self, Write as _};

use super::{Picture, Rgb};

/// From white to black.
const SHADES: [char; 4] = ['.', '-', '+', '#'];
/// Channels closer together than this make a gray.
const LEAST_CHROMA: u8 = 32;
const LEAST_BRIGHT: u8 = 192;

fn shade(pixel: Rgb) -> char {
    let light = pixel.iter().map(|&level| usize::from(level)).sum::<usize>() / 3;
    SHADES[(255 - light + 42) / 85]
}

fn hue(pixel @ [red, green, blue]: Rgb) -> char {
    let (lowest, highest) = (red.min(green).min(blue), red.max(green).max(blue));
    let letter = match pixel.map(|level| level > lowest.midpoint(highest)) {
        _ if highest - lowest < LEAST_CHROMA => return shade(pixel),
        [true, true, _] => 'Y',
        [true, _, true] => 'M',
        [_, true, true] => 'C',
        [true, ..] => 'R',
        [_, true, _] => 'G',
        _ => 'B',
    };
    if highest < LEAST_BRIGHT {
        letter.to_ascii_lowercase()
    } else {
        letter
    }
}

impl Picture {
    /// Panics, showing both, unless the pixels from `left` and `top` on match rows of text art.
    ///
    /// This art knows only how light a pixel is. For colours, use
    /// [`assert_color_region`](Self::assert_color_region).
    #[track_caller]
    pub fn assert_region(&self, left: usize, top: usize, art: &[&str]) {
        self.assert_art(left, top, art, shade);
    }

    /// As [`assert_region`](Self::assert_region), in the letters of [`to_color_art`](Self::to_color_art).
    #[track_caller]
    pub fn assert_color_region(&self, left: usize, top: usize, art: &[&str]) {
        self.assert_art(left, top, art, hue);
    }

    /// Text art with a letter for the nearest of red, green, blue, cyan, magenta and yellow: `R`, `G`,
    /// `B`, `C`, `M`, `Y`. The letter is small if no channel reaches three quarters. Grays stay `.`,
    /// `-`, `+` and `#`.
    ///
    /// ```
    /// let colors = [[255, 0, 0], [0, 255, 0], [0, 0, 128], [255, 255, 0], [255; 3], [0; 3]];
    /// let picture = ssd_sim::Picture::from_fn(6, 1, |x, _| colors[x]);
    /// assert_eq!(picture.to_color_art(), "RGbY.#\n");
    /// ```
    pub fn to_color_art(&self) -> String {
        self.art(hue)
    }

    fn art(&self, letter: fn(Rgb) -> char) -> String {
        let rows = self.pixels.chunks(self.width.max(1));
        rows.flat_map(|row| row.iter().copied().map(letter).chain(['\n']))
            .collect()
    }

    #[track_caller]
    fn assert_art(&self, left: usize, top: usize, art: &[&str], letter: fn(Rgb) -> char) {
        let width = art.iter().map(|row| row.chars().count()).max().unwrap_or(0);
        let found = self.crop(left, top, width, art.len()).art(letter);
        assert!(
            found.lines().eq(art.iter().copied()),
            "at ({left}, {top}) expected\n{}\nand found\n{found}",
            art.join("\n")
        );
    }

    /// The picture in half-block characters and 24-bit ANSI colours, two rows to a line.
    pub fn to_terminal(&self) -> String {
        let mut text = String::new();
        for y in (0..self.height).step_by(2) {
            let mut current = None;
            for x in 0..self.width {
                let colors = (self.at(x, y), self.pixel(x, y + 1));
                if current.replace(colors) != Some(colors) {
                    let ([r, g, b], lower) = colors;
                    // Below an odd last row is the terminal's own background.
                    let lower = lower.map_or("49".into(), |[r, g, b]| format!("48;2;{r};{g};{b}"));
                    let _ = write!(text, "\x1b[38;2;{r};{g};{b};{lower}m");
                }
                text.push('▀');
            }
            text.push_str("\x1b[0m\n");
        }
        text
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.art(shade))
    }
}
