//! The colours that a console writes in: the program's, and what escape sequences make of them.

/// xterm's first 16 colours.
const NAMED: [[u8; 3]; 16] = [
    [0, 0, 0],
    [205, 0, 0],
    [0, 205, 0],
    [205, 205, 0],
    [0, 0, 238],
    [205, 0, 205],
    [0, 205, 205],
    [229, 229, 229],
    [127, 127, 127],
    [255, 0, 0],
    [0, 255, 0],
    [255, 255, 0],
    [92, 92, 255],
    [255, 0, 255],
    [0, 255, 255],
    [255, 255, 255],
];

/// One of xterm's 256 colours: the named ones, a cube of six levels, and 24 grays.
fn indexed(index: u8) -> [u8; 3] {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    match index {
        0..16 => NAMED[usize::from(index)],
        16..232 => [36, 6, 1].map(|place| level((index - 16).checked_div(place).unwrap_or(0) % 6)),
        _ => [8 + 10 * (index - 232); 3],
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Pen<C> {
    /// The program's ink and paper.
    usual: [C; 2],
    ink: Option<C>,
    paper: Option<C>,
    inverse: bool,
}

impl<C: Copy + Eq> Pen<C> {
    pub(super) const fn new(usual: [C; 2]) -> Self {
        Self {
            usual,
            ink: None,
            paper: None,
            inverse: false,
        }
    }

    /// Forgets what escape sequences chose.
    pub(super) fn reset(&mut self) {
        *self = Self::new(self.usual);
    }

    /// What erasing leaves.
    pub(super) fn paper(&self) -> C {
        self.paper.unwrap_or(self.usual[1])
    }

    /// The ink and paper of a character. Text that a sequence would make invisible, as white is on
    /// the SSD1850's usual paper, takes whichever of the usual colours shows.
    pub(super) fn colors(&self) -> [C; 2] {
        let ([usual_ink, usual_paper], paper) = (self.usual, self.paper());
        let ink = match self.ink {
            Some(ink) if ink != paper => ink,
            _ if usual_ink != paper => usual_ink,
            _ => usual_paper,
        };
        if self.inverse {
            [paper, ink]
        } else {
            [ink, paper]
        }
    }

    /// Obeys the `numbers` of `ESC [ .. m`, with `nearest` giving the display's colours.
    pub(super) fn select(&mut self, mut numbers: &[u8], nearest: fn([u8; 3]) -> C) {
        while let [code, ref rest @ ..] = *numbers {
            let rgb;
            (rgb, numbers) = match (code, rest) {
                (38 | 48 | 58, &[5, index, ref rest @ ..]) => (Some(indexed(index)), rest),
                (38 | 48 | 58, &[2, r, g, b, ref rest @ ..]) => (Some([r, g, b]), rest),
                (38 | 48 | 58, _) => return,
                (30..=37 | 40..=47, _) => (Some(indexed(code % 10)), rest),
                (90..=97 | 100..=107, _) => (Some(indexed(8 + code % 10)), rest),
                _ => (None, rest),
            };
            match code {
                0 => self.reset(),
                7 | 27 => self.inverse = code == 7,
                30..=39 | 90..=97 => self.ink = rgb.map(nearest),
                40..=49 | 100..=107 => self.paper = rgb.map(nearest),
                _ => {}
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Pen;

    const WHITE: [u8; 3] = [255; 3];
    const BLACK: [u8; 3] = [0; 3];

    #[test]
    fn numbers_choose_the_ink_and_the_paper() {
        for (numbers, expected) in [
            (&[1, 32][..], [[0, 205, 0], WHITE]),
            (&[91, 44, 7], [[0, 0, 238], [255, 0, 0]]),
            (&[31, 41, 39, 49, 7, 27], [BLACK, WHITE]),
            (&[31, 7, 0], [BLACK, WHITE]),
            (&[38, 5, 208, 48, 5, 232], [[255, 135, 0], [8; 3]]),
            (&[38, 2, 7, 0, 31, 58, 5, 7], [[7, 0, 31], WHITE]),
            (&[97], [BLACK, WHITE]),
            (&[40], [WHITE, BLACK]),
        ] {
            let mut pen = Pen::new([BLACK, WHITE]);
            pen.select(numbers, |rgb| rgb);
            assert_eq!(pen.colors(), expected, "{numbers:?}");
        }
    }
}
