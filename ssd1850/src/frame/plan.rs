//! Chooses which columns to send, and the fewest instructions that address them.

use core::ops::Range;

use ssd_common::plumbing::Packet;

use super::pixels::Changes;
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

/// The next run of columns to send, starting at or after `from`.
///
/// A run goes on across unchanged columns, at two bytes each, wherever that costs no more than
/// ending it: one byte for each half of the column address that differs, plus `restart_cost`.
/// No gap affects the price of another, so deciding each alone gives the cheapest page.
pub(crate) fn next_run(changes: &Changes, from: usize, restart_cost: u32) -> Option<Range<usize>> {
    let start = changes.next_set(from);
    let mut resume = start;
    while resume < COLUMNS.into() {
        let end = changes.next_clear(resume);
        resume = changes.next_set(end);
        let stale = end ^ resume;
        let addressing = u32::from(stale & 0xF0 != 0) + u32::from(stale & 0x0F != 0);
        if resume >= COLUMNS.into() || 2 * (resume - end) as u32 > addressing + restart_cost {
            return Some(start..end);
        }
    }
    None
}
