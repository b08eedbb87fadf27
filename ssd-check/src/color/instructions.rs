//! The SSD1770's windows and 2D instructions, byte for byte as the command table has them. They
//! bypass the driver, which works round the very guesses that they test.

use crate::rig::Rig;
use crate::stop::Step;

const WRITE: u8 = 0x5C;
/// Twice what the engine takes for all of RAM.
const ENGINE_MS: u32 = 2;

/// Red, green and blue, from 0 to 15.
pub(super) type Pixel = [u8; 3];

pub(super) const RED: Pixel = [15, 0, 0];
pub(super) const BLUE: Pixel = [0, 0, 15];

/// With 4096 colours, where a column address is a pair of pixels.
#[derive(Clone, Copy)]
pub(super) struct Window {
    pub(super) pairs: [u8; 2],
    pub(super) rows: [u8; 2],
}

impl Window {
    pub(super) fn open<K: 'static>(self, rig: Rig<'_, K>, opcode: u8) -> Step {
        rig.send(&[0x15], &self.pairs)?;
        rig.send(&[0x75], &self.rows)?;
        rig.commands(&[opcode])
    }

    pub(super) fn write<K: 'static>(self, rig: Rig<'_, K>, bytes: &[u8]) -> Step {
        self.open(rig, WRITE)?;
        rig.send(&[], bytes)
    }

    pub(super) fn fill<K: 'static>(self, rig: Rig<'_, K>, [red, green, blue]: Pixel) -> Step {
        let [pairs, rows] =
            [self.pairs, self.rows].map(|[first, last]| u16::from(last - first) + 1);
        self.open(rig, WRITE)?;
        (0..pairs * rows).try_for_each(|_| {
            rig.send(&[], &[red << 4 | green, blue << 4 | red, green << 4 | blue])
        })
    }
}

/// `corners` are the left, top, right and bottom pixel.
pub(super) fn clear<K: 'static>(rig: Rig<'_, K>, corners: [u8; 4]) -> Step {
    rig.send(&[0x8E], &corners)?;
    rig.wait_ms(ENGINE_MS);
    Ok(())
}

pub(super) fn fill<K: 'static>(
    rig: Rig<'_, K>,
    [left, top, right, bottom]: [u8; 4],
    [red, green, blue]: Pixel,
) -> Step {
    let red_green = red << 4 | green;
    rig.send(&[0x92], &[1])?;
    rig.send(
        &[0x84],
        &[left, top, right, bottom, red_green, blue, red_green, blue],
    )?;
    rig.wait_ms(ENGINE_MS);
    Ok(())
}

/// Fixes the last four of the `lines` that are driven, below a scroll area that ends just there.
pub(super) fn fix_last_rows<K: 'static>(rig: Rig<'_, K>, lines: u8) -> Step {
    const TOP_SCROLLS: u8 = 1;
    let last_block = lines / 4 - 2;
    rig.send(&[0xAA], &[0, last_block, last_block, TOP_SCROLLS])
}
