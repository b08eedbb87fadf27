//! Keeps the copy of the fixed bottom rows right when the scroll area or the duty changes.

use super::{Bus, BusyPin, Delay, Key, Memory, OrFault, Ssd1770, Supported, bisync};
use crate::command::{self, Column, Position, Region, Row};
use crate::frame::ROWS;
use crate::scroll::Footer;
use crate::{Color, ResetPin, Switch};

impl<B, D, RST, M: Memory<C>, C: Color, BUSY> Ssd1770<B, D, RST, M, C, BUSY> {
    /// If the footer is no longer `old`, has the frame's rows from either on count as unsent.
    pub(super) fn mark_moved_footer(&mut self, old: Option<Footer>) {
        let new = self.settings.footer();
        if new != old
            && let Some(mut frame) = M::frame_changes(&mut self.memory, Key)
        {
            frame.sheet.mark_rows(first_row(old, new)..ROWS);
        }
    }
}

/// The first row that changes between two footers.
fn first_row(old: Option<Footer>, new: Option<Footer>) -> usize {
    let old = old.map_or(ROWS, Footer::copy_top);
    old.min(new.map_or(ROWS, |new| new.rows().start))
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    /// Blanks the copy of the `old` footer, and makes one of the present one. Without a frame only
    /// the 2D engine can, and only if that copy lies wholly below the glass.
    pub(super) async fn copy_footer(&mut self, old: Option<Footer>) -> OrFault<(), B, RST, BUSY> {
        let new = self.settings.footer();
        if self.has_frame() {
            return self.send_rows(first_row(old, new)..ROWS).await;
        }
        if let Some(old) = old.filter(|_| old != new) {
            self.erase(old.rows().end.max(old.copy_top())).await?;
        }
        if let Some(new) = new
            && new.rows().end <= new.copy_top()
            && self.settings.engine().is_on()
        {
            let [top, end, to] =
                [new.rows().start, new.rows().end, new.copy_top()].map(|row| row as u8);
            let region = Region::clipped(0, top, Column::MAX.get(), end - 1);
            let copy = command::copy(region, Position(Column::MIN, Row::saturating(to)));
            self.run_engine(
                copy.opcode(),
                copy.parameters(),
                region.pixels(),
                Switch::On,
            )
            .await?;
        }
        Ok(())
    }
}
