//! Pixels, and ways to look at them.

mod art;
mod file;
mod snapshot;
mod target;

use std::fmt;

/// Red, green and blue, from 0 to 255.
pub type Rgb = [u8; 3];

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
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} x {}\n{self}", self.width, self.height)
    }
}
