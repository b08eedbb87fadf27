//! What a console needs from the driver.

use ssd_common::plumbing::{ConsoleDisplay, Key, Placement};

use super::{Attempt, Buffer, Bus, Delay, Ssd1850, bisync};
use crate::command::Row;
use crate::native::Pages;
use crate::settings::Group;
use crate::{Glass, ResetPin, Shade};

impl<B, D, RST, F: Buffer> ConsoleDisplay for Ssd1850<B, D, RST, F> {
    type Color = Shade;
    type Packing = Pages;
    type Frame = F;

    fn colors() -> [Shade; 2] {
        [Shade::Black, Shade::White]
    }

    fn frame(&mut self) -> &mut F {
        &mut self.memory
    }

    fn placement(&self) -> Placement {
        let config = &self.settings.config;
        let holds_all =
            F::lend_view(&self.memory, Key).bands.len() >= config.variant.pages().into();
        Placement {
            glass: Glass::new(config.glass.width(), config.glass.height())
                .with_offset(config.first_column(), 0),
            orientation: config.orientation,
            ring_rows: if holds_all { config.variant.rows() } else { 0 },
            step: 1,
        }
    }

    fn scroll_at_flush(&mut self, rows: u8) {
        let scroll = Row::saturating(rows);
        self.settings.scroll_is_due |= self.settings.scroll != scroll;
        self.settings.scroll = scroll;
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, M> Ssd1850<B, D, RST, M> {
    /// Ends a flush, so that a new line is in RAM before it comes into view.
    pub(super) async fn send_due_scroll(&mut self) -> Attempt<(), B, RST> {
        if self.settings.scroll_is_due {
            self.port
                .write_groups(&self.settings, &[Group::Scroll])
                .await?;
            self.settings.scroll_is_due = false;
        }
        Ok(())
    }
}
