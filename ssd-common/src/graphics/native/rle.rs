//! The run-length encoding of BMP files with four or eight bits a pixel.

/// One step through the data.
#[derive(Clone, Copy, Debug)]
enum Code<'a> {
    Pixels(Run<'a>),
    EndOfRow,
    Skip { columns: u8, rows: u8 },
    End,
}

/// `count` pixels from `bytes`, which start over if there is only one.
#[derive(Clone, Copy, Debug)]
struct Run<'a> {
    count: u8,
    bytes: &'a [u8],
}

const NO_PIXELS: Run<'_> = Run {
    count: 0,
    bytes: &[],
};

/// Reads pixels in the order of the file.
#[derive(Clone, Copy, Debug)]
pub(super) struct Decoder<'a> {
    rest: &'a [u8],
    bits: u32,
    run: Run<'a>,
    /// Where `run` starts.
    column: u32,
    row: u32,
}

impl<'a> Decoder<'a> {
    pub(super) const fn new(data: &'a [u8], bits: u32) -> Self {
        Self {
            rest: data,
            bits,
            run: NO_PIXELS,
            column: 0,
            row: 0,
        }
    }

    /// Whether the data reaches its end mark, or else the end of the last row.
    pub(super) const fn is_whole(mut self, width: u32, height: u32) -> bool {
        while self.row < height {
            if !self.advance() {
                return self.row + 1 == height && self.column >= width;
            }
        }
        true
    }

    /// The palette index of a pixel, which must not come before the last one asked for. One that
    /// the file skips has index 0.
    pub(super) const fn index(&mut self, column: u32, row: u32) -> u32 {
        while self.row < row || (self.row == row && self.column <= column) {
            let offset = column.wrapping_sub(self.column);
            if self.row == row && offset < self.run.count as u32 {
                let (bit, bytes) = (offset * self.bits, self.run.bytes);
                let at = if bytes.len() == 1 {
                    0
                } else {
                    bit as usize / 8
                };
                let byte = if at < bytes.len() { bytes[at] } else { 0 };
                return (byte << (bit % 8) >> ((8 - self.bits) % 8)) as u32;
            }
            if !self.advance() {
                break;
            }
        }
        0
    }

    /// Takes the next code, or gives `false` if the data ends within it.
    const fn advance(&mut self) -> bool {
        self.column = self.column.saturating_add(self.run.count as u32);
        self.run = NO_PIXELS;
        let Some((code, rest)) = split_code(self.rest, self.bits) else {
            return false;
        };
        self.rest = rest;
        match code {
            Code::Pixels(run) => self.run = run,
            Code::EndOfRow => (self.column, self.row) = (0, self.row.saturating_add(1)),
            Code::Skip { columns, rows } => {
                self.column = self.column.saturating_add(columns as u32);
                self.row = self.row.saturating_add(rows as u32);
            }
            Code::End => self.row = u32::MAX,
        }
        true
    }
}

const fn split_code(data: &[u8], bits: u32) -> Option<(Code<'_>, &[u8])> {
    Some(match data {
        [0, 0, rest @ ..] => (Code::EndOfRow, rest),
        [0, 1, rest @ ..] => (Code::End, rest),
        [0, 2, columns, rows, rest @ ..] => (
            Code::Skip {
                columns: *columns,
                rows: *rows,
            },
            rest,
        ),
        [0, count @ 3..=255, rest @ ..] => {
            // Plain pixels, padded to an even number of bytes.
            let len = (*count as u32 * bits).div_ceil(16) * 2;
            let Some((bytes, rest)) = rest.split_at_checked(len as usize) else {
                return None;
            };
            (
                Code::Pixels(Run {
                    count: *count,
                    bytes,
                }),
                rest,
            )
        }
        [count @ 1..=255, byte, rest @ ..] => {
            let bytes = core::slice::from_ref(byte);
            (
                Code::Pixels(Run {
                    count: *count,
                    bytes,
                }),
                rest,
            )
        }
        _ => return None,
    })
}
