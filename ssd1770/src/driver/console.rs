//! What a console needs from the driver.

use ssd_common::plumbing::{ConsoleDisplay, Placement};

use super::{Attempt, Buffer, Bus, BusyPin, Delay, Ssd1770, bisync};
use crate::config::HEIGHT;
use crate::native::Rows;
use crate::scroll::Scroll;
use crate::settings::Group;
use crate::{Color, ResetPin};

impl<B, D, RST, F: Buffer<C>, C: Color, BUSY> ConsoleDisplay for Ssd1770<B, D, RST, F, C, BUSY> {
    type Color = C;
    type Packing = Rows<C>;
    type Frame = F;

    fn colors() -> [C; 2] {
        [u16::MAX, 0].map(C::from_bits)
    }

    fn frame(&mut self) -> &mut F {
        &mut self.memory
    }

    fn placement(&self) -> Placement {
        let panel = &self.settings.config.panel;
        Placement {
            glass: panel.glass,
            orientation: panel
                .orientation
                .on_reversed_glass(panel.scan.0, panel.scan.1),
            ring_rows: HEIGHT,
            step: 4,
        }
    }

    fn scroll_at_flush(&mut self, rows: u8) {
        let (settings, scroll) = (&mut self.settings, Scroll::whole_by(rows));
        settings.area_is_due |= settings.scroll.area != scroll.area;
        settings.scroll_is_due |= settings.scroll != scroll;
        settings.scroll = scroll;
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, M, C: Color, BUSY: BusyPin> Ssd1770<B, D, RST, M, C, BUSY> {
    /// Ends a flush, so that a new line is in RAM before it comes into view.
    pub(super) async fn send_due_scroll(&mut self) -> Attempt<(), B, RST, BUSY> {
        if self.settings.scroll_is_due {
            let groups: &[_] = match self.settings.area_is_due {
                true => &[Group::ScrollArea, Group::Scroll],
                false => &[Group::Scroll],
            };
            self.port.write_groups(&self.settings, groups).await?;
            (self.settings.scroll_is_due, self.settings.area_is_due) = (false, false);
        }
        Ok(())
    }
}
