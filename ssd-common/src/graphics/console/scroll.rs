//! What a driver keeps of a console's scrolling: it outlasts the console.

use core::ops::Range;

use crate::graphics::geometry::ROW;
use crate::graphics::packing::Packing;
use crate::graphics::record::Record;
use crate::graphics::sheet::Sheet;

type Unroll = fn(&mut [u32], Range<u8>, u8, u8);

/// The state of a scroll that a console asked for.
#[derive(Clone, Copy, Debug)]
pub struct ConsoleScroll {
    /// While the chip has yet to get it: how many pages have had their turn in `flush_step` since.
    waited: Option<u8>,
    /// Set while the scroll is a console's. As a pointer it keeps [`unroll`] out of programs that
    /// have no console: 256 bytes, or 3 % of the async SSD1850 driver's flash.
    unroll: Option<Unroll>,
}

impl ConsoleScroll {
    /// No console has scrolled.
    pub const NONE: Self = Self {
        waited: None,
        unroll: None,
    };

    /// The scroll is a console's from now on.
    pub fn claim<P: Packing>(&mut self) {
        self.unroll = Some(unroll::<P>);
    }

    /// The scroll is the user's from now on.
    pub const fn disclaim(&mut self) {
        self.unroll = None;
    }

    /// It changed, for a flush to send.
    pub fn make_due(&mut self) {
        self.waited.get_or_insert(0);
    }

    /// Whether the chip has yet to get it.
    pub const fn is_due(&self) -> bool {
        self.waited.is_some()
    }

    /// The chip has it.
    pub const fn confirm(&mut self) {
        self.waited = None;
    }

    /// Counts a page that has had its turn, and says how many a scroll has waited for.
    pub(in crate::graphics) fn wait_for_page(&mut self) -> u8 {
        self.waited = self.waited.map(|pages| pages.saturating_add(1));
        self.waited.unwrap_or(0)
    }

    /// If the scroll is a console's, moves the pixels of `sheet` so that the glass looks the same
    /// without it, and says so. The glass shows the rows `shown` of `ring_rows`.
    pub fn undo<P: Packing>(
        &mut self,
        mut sheet: Sheet<'_, P, impl Record>,
        shown: Range<u8>,
        ring_rows: u8,
        scroll: u8,
    ) -> bool {
        let Some(unroll) = self.unroll.take() else {
            return false;
        };
        if scroll > 0 {
            unroll(sheet.rewrite(), shown, ring_rows, scroll);
        }
        true
    }
}

/// Gives each row in `shown` the pixels that lie `scroll` further round, and blanks the others.
fn unroll<P: Packing>(words: &mut [u32], shown: Range<u8>, ring_rows: u8, scroll: u8) {
    let bands: &mut [P::Band] = bytemuck::try_cast_slice_mut(words).unwrap_or_default();
    for column in 0..P::COLUMNS {
        let mut colors = [P::ZERO; ROW as usize];
        for row in shown.clone() {
            let sum = row.wrapping_add(scroll);
            let from = usize::from(sum.checked_sub(ring_rows).unwrap_or(sum));
            if let (Some(color), Some(band)) = (
                colors.get_mut(usize::from(row)),
                bands.get(from / P::BAND_ROWS),
            ) {
                *color = P::get(band.as_ref(), column, from % P::BAND_ROWS);
            }
        }
        for (row, color) in colors.into_iter().enumerate() {
            if let Some(band) = bands.get_mut(row / P::BAND_ROWS) {
                P::set(band, column, row % P::BAND_ROWS, color);
            }
        }
    }
}
