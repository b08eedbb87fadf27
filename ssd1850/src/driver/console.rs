//! What a console needs from the driver.

use ssd_common::plumbing::Placement;

use super::{Buffer, Key, Memory, Ssd1850};
use crate::command::Row;
use crate::console::ConsoleDisplay;
use crate::native::Pages;
use crate::{Glass, Shade};

impl<B, D, RST, F: Buffer> ConsoleDisplay for Ssd1850<B, D, RST, F> {
    type Color = Shade;
    type Packing = Pages;

    fn console_colors(_: Key) -> [Shade; 2] {
        [Shade::Black, Shade::White]
    }

    fn console_color(rgb: [u8; 3], _: Key) -> Shade {
        let [red, green, blue] = rgb.map(u16::from);
        Shade::from_bits(!((77 * red + 150 * green + 29 * blue) >> 14) as u8)
    }

    fn console_placement(this: &Self, key: Key) -> (Placement, u8) {
        let (config, scroll) = (&this.settings.config, this.settings.scroll.get());
        let holds_all =
            F::lend_view(&this.memory, key).bands.len() >= config.variant.pages().into();
        let placement = Placement {
            glass: Glass::new(config.glass.width(), config.glass.height())
                .with_offset(config.first_column(), 0),
            orientation: config.orientation,
            ring_rows: if holds_all { config.variant.rows() } else { 0 },
            step: 1,
        };
        (placement, scroll)
    }

    fn scroll_at_flush(this: &mut Self, rows: u8, _: Key) {
        let scroll = Row::saturating(rows);
        if this.settings.scroll != scroll {
            this.console_scroll.make_due();
        }
        this.console_scroll.claim::<Pages>();
        this.settings.scroll = scroll;
    }
}

impl<B, D, RST, M: Memory> Ssd1850<B, D, RST, M> {
    /// Takes back a console's scroll, and moves the frame's picture to make up for that.
    pub(super) fn undo_console_scroll(&mut self) {
        let (config, scroll) = (&self.settings.config, self.settings.scroll.get());
        let (shown, rows) = (0..config.glass.height(), config.variant.rows());
        if let Some(sheet) = M::frame_sheet(&mut self.memory, Key)
            && self.console_scroll.undo(sheet, shown, rows, scroll)
        {
            self.settings.scroll = Row::MIN;
        }
    }
}
