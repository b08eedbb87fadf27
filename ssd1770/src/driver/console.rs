//! What a console needs from the driver.

use ssd_common::plumbing::Placement;

use super::{Buffer, Key, Memory, Ssd1770};
use crate::Color;
use crate::config::HEIGHT;
use crate::console::ConsoleDisplay;
use crate::native::Rows;
use crate::scroll::Scroll;
use crate::settings::RegisterGroup;

impl<B, D, RST, F: Buffer<C>, C: Color, BUSY> ConsoleDisplay for Ssd1770<B, D, RST, F, C, BUSY> {
    type Color = C;
    type Packing = Rows<C>;

    fn console_colors(_: Key) -> [C; 2] {
        [u16::MAX, 0].map(C::from_bits)
    }

    fn console_color(rgb: [u8; 3], _: Key) -> C {
        let [red, green, blue] = rgb.map(u16::from);
        C::from_bits(match C::BITS {
            8 => red >> 5 << 5 | green >> 5 << 2 | blue >> 6,
            _ => red >> 4 << 8 | green >> 4 << 4 | blue >> 4,
        })
    }

    fn console_placement(this: &Self, _: Key) -> (Placement, u8) {
        let panel = &this.settings.config.panel;
        let placement = Placement {
            glass: panel.glass,
            orientation: panel
                .orientation
                .on_reversed_glass(panel.scan.0, panel.scan.1),
            ring_rows: HEIGHT,
            step: 4,
        };
        (placement, this.settings.scroll.rows())
    }

    fn scroll_at_flush(this: &mut Self, rows: u8, _: Key) {
        let (old, new) = (this.settings.scroll, Scroll::whole_by(rows));
        let footer = this.settings.footer();
        this.settings.scroll = new;
        this.mark_moved_footer(footer);
        this.settings.area_is_due |= old.area != new.area;
        if old != new {
            this.flushing.console_scroll.make_due();
        }
        this.flushing.console_scroll.claim::<Rows<C>>();
    }
}

impl<B, D, RST, M: Memory<C>, C: Color, BUSY> Ssd1770<B, D, RST, M, C, BUSY> {
    /// What sends a console's scroll.
    pub(super) fn console_groups(&self) -> &'static [RegisterGroup] {
        match self.settings.area_is_due {
            true => &[RegisterGroup::ScrollArea, RegisterGroup::Scroll],
            false => &[RegisterGroup::Scroll],
        }
    }

    pub(super) fn confirm_console_scroll(&mut self) {
        self.flushing.console_scroll.confirm();
        self.settings.area_is_due = false;
    }

    /// Takes back a console's scroll, and moves the frame's picture to make up for that.
    pub(super) fn undo_console_scroll(&mut self) {
        let (glass, scroll) = (
            self.settings.config.panel.glass,
            self.settings.scroll.rows(),
        );
        let shown = glass.first_row()..glass.first_row().wrapping_add(glass.height());
        if let Some(sheet) = M::frame_sheet(&mut self.memory, Key)
            && self
                .flushing
                .console_scroll
                .undo(sheet, shown, HEIGHT, scroll)
        {
            self.settings.scroll = Scroll::WHOLE;
        }
    }
}
