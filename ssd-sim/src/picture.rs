//! Pixels, and ways to look at them.

use std::fmt::{self, Write as _};
use std::io;
use std::path::Path;

/// Red, green and blue, from 0 to 255.
pub type Rgb = [u8; 3];

/// From white to black.
const ART: [char; 4] = ['.', '-', '+', '#'];

/// A picture of the glass or of RAM. It prints as text art: `.`, `-`, `+`, `#` from white to black.
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    width: usize,
    height: usize,
    pixels: Vec<Rgb>,
}

impl Picture {
    /// Builds a picture from the colour at each x and y, for instance to compare the glass with.
    pub fn from_fn(
        width: usize,
        height: usize,
        mut color: impl FnMut(usize, usize) -> Rgb,
    ) -> Self {
        let pixels = (0..height)
            .flat_map(|y| (0..width).map(move |x| (x, y)))
            .map(|(x, y)| color(x, y))
            .collect();
        Self {
            width,
            height,
            pixels,
        }
    }

    /// The width in pixels.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The height in pixels.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The colour of a pixel, or `None` outside the picture.
    pub fn pixel(&self, x: usize, y: usize) -> Option<Rgb> {
        (x < self.width && y < self.height).then(|| self.at(x, y))
    }

    fn at(&self, x: usize, y: usize) -> Rgb {
        self.pixels[y * self.width + x]
    }

    /// The part of a rectangle that is inside the picture.
    #[must_use]
    pub fn crop(&self, left: usize, top: usize, width: usize, height: usize) -> Self {
        let width = width.min(self.width.saturating_sub(left));
        let height = height.min(self.height.saturating_sub(top));
        Self::from_fn(width, height, |x, y| self.at(left + x, top + y))
    }

    /// Each pixel as a square of `factor` by `factor`.
    #[must_use]
    pub fn enlarged(&self, factor: u8) -> Self {
        let factor = usize::from(factor);
        Self::from_fn(self.width * factor, self.height * factor, |x, y| {
            self.at(x / factor, y / factor)
        })
    }

    /// Panics, showing both, unless the pixels from `left` and `top` on match rows of text art.
    #[track_caller]
    pub fn assert_region(&self, left: usize, top: usize, art: &[&str]) {
        let width = art.iter().map(|row| row.chars().count()).max().unwrap_or(0);
        let found = self.crop(left, top, width, art.len()).to_string();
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
                let colors = (self.at(x, y), self.pixel(x, y + 1).unwrap_or_default());
                if current.replace(colors) != Some(colors) {
                    let ([r, g, b], [low_r, low_g, low_b]) = colors;
                    let _ = write!(text, "\x1b[38;2;{r};{g};{b};48;2;{low_r};{low_g};{low_b}m");
                }
                text.push('▀');
            }
            text.push_str("\x1b[0m\n");
        }
        text
    }

    /// Writes a PNG file, a pixel for a pixel.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        writer.finish()?;
        std::fs::write(path, file)
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in self.pixels.chunks(self.width.max(1)) {
            for pixel in row {
                let light = pixel.iter().map(|&level| usize::from(level)).sum::<usize>() / 3;
                f.write_char(ART[(255 - light + 42) / 85])?;
            }
            f.write_char('\n')?;
        }
        Ok(())
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} x {}\n{self}", self.width, self.height)
    }
}
