//! Areas of one colour, without a frame: by the 2D engine where it may, and otherwise by window.

use ssd_common::plumbing::Area;

use super::{Bus, BusyPin, Delay, OrError, OrFault, Ssd1770, Supported, Unbuffered, bisync};
use crate::command::{self, AddressOrder, Column, Depth, LookupTable, Region, Row};
use crate::scroll::Footer;
use crate::{Color, ResetPin, ScanDirection};

/// The addresses of a window from `first` to `last`. The chip wants at least two, and fills them
/// from the first, so the last address of RAM by itself is reached from the other end.
fn addresses(first: u8, last: u8, end_of_ram: u8) -> ([u8; 2], ScanDirection) {
    if first < end_of_ram {
        ([first, last.max(first + 1)], ScanDirection::Normal)
    } else {
        ([0, 1], ScanDirection::Reversed)
    }
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, Unbuffered, C, BUSY>
{
    /// Sets one pixel on the chip. One that is off screen is ignored.
    pub async fn set_pixel(&mut self, x: i32, y: i32, color: C) -> OrError<(), B, RST, BUSY> {
        self.fill_area(
            self.settings.config.panel.viewport().area(x, y, 1, 1),
            color,
        )
        .await
    }

    /// Sets every pixel on the chip.
    pub async fn fill(&mut self, color: C) -> OrError<(), B, RST, BUSY> {
        self.fill_area(self.settings.config.panel.viewport().whole(), color)
            .await
    }

    pub(super) async fn fill_area(
        &mut self,
        area: Option<Area>,
        color: C,
    ) -> OrError<(), B, RST, BUSY> {
        self.begin().await?;
        if let Some(area) = area {
            self.paint(area, color).await?;
        }
        self.port.link.finish();
        Ok(())
    }

    pub(super) async fn paint(&mut self, area: Area, color: C) -> OrFault<(), B, RST, BUSY> {
        let stored = color.stored(&self.settings.config.panel.lookup);
        let rows = area.top.into()..usize::from(area.bottom) + 1;
        for rows in Footer::places(self.settings.footer(), rows) {
            if rows.is_empty() {
                continue;
            }
            let (top, bottom) = (rows.start as u8, (rows.end - 1) as u8);
            match self.settings.engine().color(stored) {
                Some(color) => {
                    self.port
                        .fill(Region::clipped(area.left, top, area.right, bottom), color)
                        .await?
                }
                None => {
                    self.paint_by_window(
                        Area {
                            top,
                            bottom,
                            ..area
                        },
                        color,
                    )
                    .await?
                }
            }
        }
        Ok(())
    }

    /// With 4096 colours an address is a pair of pixels. For an area that splits one, the chip takes
    /// a byte a pixel for the moment, through a look-up table of that one colour.
    async fn paint_by_window(&mut self, area: Area, color: C) -> OrFault<(), B, RST, BUSY> {
        let paired = C::BITS == 12 && area.left & 1 == 0 && area.right & 1 == 1;
        let [left, right, last] =
            [area.left, area.right, Column::MAX.get()].map(|x| x >> u8::from(paired));
        let (columns, column_scan) = addresses(left, right, last);
        let (rows, row_scan) = addresses(area.top, area.bottom, Row::MAX.get());
        let order = if left == right && area.top != area.bottom {
            AddressOrder::PageFirst
        } else {
            AddressOrder::ColumnFirst
        };
        let panel = &self.settings.config.panel;
        let depth = if paired {
            Depth::Colors4096
        } else {
            Depth::Colors256
        };
        let format = command::data_format(column_scan, row_scan, order, panel.rgb_order, depth);
        let usual = self.settings.data_format();
        if format != usual {
            self.port.send(format).await?;
        }
        if C::BITS == 12 && !paired {
            let table = LookupTable::uniform(color.stored(&panel.lookup));
            self.port.send(command::lookup_table(&table)).await?;
        }
        let [columns, rows] = command::window(columns, rows);
        self.port
            .open([columns, rows], command::write_ram())
            .await?;

        let bits = color.bits();
        let (unit, count) = match paired {
            true => (
                [bits >> 4, bits << 4 | bits >> 8, bits],
                area.pixels() / 2 * 3,
            ),
            false => ([bits; 3], area.pixels()),
        };
        let units = [unit.map(|byte| byte as u8); 26];
        let (mut piece, mut left_to_send) = (units.as_flattened(), count as usize);
        while left_to_send > 0 {
            piece = piece.get(..left_to_send).unwrap_or(piece);
            self.port.write_data(piece).await?;
            left_to_send = left_to_send.saturating_sub(piece.len());
        }
        if format != usual {
            self.port.send(usual).await?;
        }
        Ok(())
    }
}
