//! The 2D engine.
//!
//! The datasheet gives no result for three cases, so these are the model's own: a sloped line is
//! rounded to the nearest pixels, dimming sets the top two bits of each level, and an overlapping
//! copy reads all of its source first.

use super::memory::Memory;
use super::{Color, HEIGHT, Registers, WIDTH};
use crate::assumptions::OtherAnswer;
use crate::chips::bit;

fn point(x: u8, y: u8) -> Option<(usize, usize)> {
    Some((x.into(), y.into())).filter(|&(x, y)| x < WIDTH && y < HEIGHT)
}

impl Memory {
    fn engine_color(&self, red_green: u8, last: u8, registers: &Registers) -> Color {
        let blue = match self.panel.takes(OtherAnswer::BlueInHighNibble) {
            true => last >> 4,
            false => last & 0x0F,
        };
        let mut color = [red_green >> 4, red_green & 0x0F, blue];
        // The model applies the order on the way to the glass, which this undoes.
        if bit(registers.arrangement, 0) && self.panel.takes(OtherAnswer::EngineIgnoresFilterOrder)
        {
            color.reverse();
        }
        color
    }

    /// Returns the number of pixels worked on, or `None` if the coordinates are not allowed.
    pub(super) fn draw(
        &mut self,
        opcode: u8,
        parameters: &[u8],
        registers: &Registers,
    ) -> Option<u64> {
        let color = |red_green, last| self.engine_color(red_green, last, registers);
        let [x1, y1, x2, y2, ref rest @ ..] = *parameters else {
            return None;
        };
        let ((left, top), (right, bottom)) = (point(x1, y1)?, point(x2, y2)?);
        let area = (top..=bottom).flat_map(|y| (left..=right).map(move |x| (x, y)));
        let changes: Vec<(usize, usize, Color)> = match (opcode, rest) {
            (0x83, &[red_green, blue]) => {
                let steps = left.abs_diff(right).max(top.abs_diff(bottom));
                let between = |from: usize, to: usize, step: usize| {
                    (from * (steps - step) + to * step + steps / 2)
                        .checked_div(steps)
                        .unwrap_or(from)
                };
                (0..=steps)
                    .map(|step| {
                        (
                            between(left, right, step),
                            between(top, bottom, step),
                            color(red_green, blue),
                        )
                    })
                    .collect()
            }
            _ if left > right || top > bottom => return None,
            (0x84, &[a, b, c, d]) => area
                .filter_map(|(x, y)| {
                    let edge = x == left || x == right || y == top || y == bottom;
                    (edge || registers.fill).then_some((
                        x,
                        y,
                        if edge { color(a, b) } else { color(c, d) },
                    ))
                })
                .collect(),
            (0x8A, &[x3, y3]) => {
                let (to_x, to_y) = point(x3, y3)?;
                area.map(|(x, y)| (to_x + x - left, to_y + y - top, self.cells[y][x]))
                    .collect()
            }
            (0x8C, _) => area
                .map(|(x, y)| (x, y, self.cells[y][x].map(|level| level | 0b1100)))
                .collect(),
            _ => area.map(|(x, y)| (x, y, [0; 3])).collect(),
        };
        for &(x, y, color) in changes.iter().filter(|&&(x, y, _)| x < WIDTH && y < HEIGHT) {
            self.store(x, y, color);
        }
        Some(changes.len() as u64)
    }
}
