//! An analyser's own export. Saleae's has a row for each data byte, and Kingst's may have one for
//! each transfer. Neither has rows for START or CS.

use std::ops::ControlFlow;

use super::values::{I2cColumns, word_of};
use crate::Interface;
use crate::capture::Error;
use crate::capture::error::Stop;
use crate::capture::event::{Event, Facts, Row, Sampling, Seen};
use crate::capture::formats::Context;
use crate::capture::formats::csv::{self, Fields, Timeline};
use crate::capture::source::Source;

const PARTED_BY_PAUSES: &str = "the Packet ID never changes, so pauses are taken to part the \
                                transfers; a raw export leaves no such doubt";

/// The columns that every export has.
pub(in crate::capture::formats) struct Export {
    pub(super) packet: usize,
    pub(super) time: usize,
    /// The power of ten that turns the times into nanoseconds.
    pub(super) power: i32,
}

/// What parts one transfer from the next.
#[derive(Clone, Copy, PartialEq)]
enum Parting {
    PacketIds,
    /// With the shortest time from one row to the next. Logic 2 writes the ID 0 on every row.
    Pauses(u64),
}

/// Tells when the Packet ID changes.
#[derive(Default)]
struct LastPacket(String);

impl LastPacket {
    fn is_left_for(&mut self, packet: &str) -> bool {
        let is_new = packet != self.0;
        packet.clone_into(&mut self.0);
        is_new
    }
}

fn give(context: &mut Context<'_>, at: u64, row: Row) -> Result<(), Stop> {
    let seen = Seen::Decoded { row, lasts: 0 };
    (context.sink)(Event { at, seen })
}

impl Export {
    fn timeline(&self) -> Timeline {
        Timeline::new(self.time, self.power)
    }

    fn parting(&self, source: &mut Source<'_>) -> Result<Parting, Error> {
        let (mut first_packet, mut ids_vary) = (None::<String>, false);
        let (mut timeline, mut last, mut shortest) = (self.timeline(), None, u64::MAX);
        csv::look_ahead(source, |fields| {
            let packet = fields.or_empty(Some(self.packet));
            ids_vary =
                !packet.is_empty() && first_packet.get_or_insert_with(|| packet.into()) != packet;
            match timeline.time(fields, &mut Facts::default()) {
                Ok(at) if !ids_vary => {
                    let gap = last
                        .replace(at)
                        .map(|last| at - last)
                        .filter(|&gap| gap > 0);
                    shortest = shortest.min(gap.unwrap_or(u64::MAX));
                    ControlFlow::Continue(())
                }
                _ => ControlFlow::Break(()),
            }
        })?;
        Ok(match ids_vary {
            true => Parting::PacketIds,
            false => Parting::Pauses(shortest),
        })
    }

    pub(super) fn read_spi(
        &self,
        source: &mut Source<'_>,
        mosi: usize,
        context: &mut Context<'_>,
    ) -> Result<(), Stop> {
        // Only nine-bit words need the end of a transfer, to shed their padding. On the other buses
        // a pause that is taken for one could only do harm.
        let parting = match context.options.bus {
            Some(Interface::NineBit) => self.parting(source)?,
            _ => Parting::PacketIds,
        };
        if parting != Parting::PacketIds {
            context.facts.tell(PARTED_BY_PAUSES);
        }
        let (mut table, mut timeline) = (csv::open(source)?, self.timeline());
        let (mut last_packet, mut last_at) = (LastPacket::default(), 0);
        while let Some(fields) = table.next_row()? {
            let at = timeline.time(fields, context.facts)?;
            let gap = at - std::mem::replace(&mut last_at, at);
            let is_new = match parting {
                Parting::PacketIds => last_packet.is_left_for(fields.get(self.packet)?),
                Parting::Pauses(shortest) => gap >= shortest.saturating_add(shortest / 2),
            };
            if is_new {
                give(context, at, Row::Deselect)?;
                give(context, at, Row::Select)?;
            }
            give(context, at, word_of(fields, mosi)?)?;
        }
        Ok(())
    }

    pub(super) fn read_i2c(
        &self,
        source: &mut Source<'_>,
        columns: I2cColumns,
        context: &mut Context<'_>,
    ) -> Result<(), Stop> {
        if has_whole_transfers(source, columns)? {
            return self.read_i2c_transfers(source, columns, context);
        }
        let has_ids = self.parting(source)? == Parting::PacketIds;
        if !has_ids {
            context.facts.tell(PARTED_BY_PAUSES);
        }
        let (mut table, mut timeline) = (csv::open(source)?, self.timeline());
        let (mut last_packet, mut last_address) = (LastPacket::default(), None);
        while let Some(fields) = table.next_row()? {
            let at = timeline.time(fields, context.facts)?;
            let packet = fields.get(self.packet)?;
            let is_new = last_packet.is_left_for(packet);
            let (mut address, data) = (columns.address(fields)?, fields.or_empty(columns.data));
            // An address has a row of its own only if nothing answered.
            if data.is_empty() {
                last_address = None;
                give(context, at, Row::Address(address))?;
                continue;
            }
            address.acknowledged = true;
            if last_address.replace(address) != Some(address) || is_new {
                give(context, at, Row::Address(address))?;
            } else if packet.is_empty() || !has_ids {
                give(context, at, Row::AddressPerhaps(address))?;
            }
            give(context, at, columns.byte(fields, data)?)?;
        }
        Ok(())
    }

    /// Kingst's, whose addresses have eight bits.
    fn read_i2c_transfers(
        &self,
        source: &mut Source<'_>,
        columns: I2cColumns,
        context: &mut Context<'_>,
    ) -> Result<(), Stop> {
        (context.facts.sampling, context.facts.shifted_addresses) = (Sampling::ByTransfer, true);
        context
            .facts
            .tell("the table has no ACK column, so every byte is taken as acknowledged");
        let (mut table, mut timeline) = (csv::open(source)?, self.timeline());
        while let Some(fields) = table.next_row()? {
            let at = timeline.time(fields, context.facts)?;
            give(context, at, Row::Address(columns.address(fields)?))?;
            for byte in bytes(fields, columns) {
                give(context, at, columns.byte(fields, byte)?)?;
            }
        }
        Ok(())
    }
}

fn bytes(fields: &Fields, columns: I2cColumns) -> impl Iterator<Item = &str> {
    fields.or_empty(columns.data).split_whitespace()
}

/// Whether a row holds several bytes. Saleae has spaces within one: `0b 0011 1010` and `H (0x48)`.
fn has_whole_transfers(source: &mut Source<'_>, columns: I2cColumns) -> Result<bool, Error> {
    let mut found = false;
    csv::look_ahead(source, |fields| {
        let text = fields.or_empty(columns.data);
        found = columns.acknowledge.is_none()
            && bytes(fields, columns).count() > 1
            && !text.starts_with("0b ")
            && !text.ends_with(')');
        match found || columns.acknowledge.is_some() {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    })?;
    Ok(found)
}
