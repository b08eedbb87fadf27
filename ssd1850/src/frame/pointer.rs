//! The fewest instructions that address a column.

use ssd_common::plumbing::Packet;

use crate::command::{self, Column, Page};
use crate::config::COLUMNS;

/// Where the chip will put the next data byte.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pointer {
    page: u8,
    /// Unknown from 128 up. That includes the end of a page, where related chips differ on
    /// whether the pointer wraps.
    column: u8,
}

impl Pointer {
    pub(crate) const UNKNOWN: Self = Self {
        page: u8::MAX,
        column: u8::MAX,
    };

    /// The instructions that move the pointer to a place, after which it advances by `columns`.
    pub(crate) fn seek(&mut self, page: u8, column: u8, columns: usize) -> Packet<3> {
        let stale = if self.column < COLUMNS {
            self.column ^ column
        } else {
            u8::MAX
        };
        let mut packet = Packet::new();
        if self.page != page {
            packet.extend(command::page(Page::saturating(page)).as_bytes());
        }
        if stale & 0xF0 != 0 {
            packet.extend(command::column_high(Column::saturating(column)).as_bytes());
        }
        if stale & 0x0F != 0 {
            packet.extend(command::column_low(Column::saturating(column)).as_bytes());
        }
        *self = Self {
            page,
            column: column.saturating_add(columns as u8),
        };
        packet
    }
}
