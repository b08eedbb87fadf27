//! Saleae's tables of decoded I2C and SPI: Logic 2's data table, and an analyser's own export.

mod values;

use std::io::Read;
use std::num::NonZeroU64;

use super::Context;
use super::csv::{Table, Timeline, time_title};
use crate::Interface;
use crate::capture::Error;
use crate::capture::error::{Stop, some_of};
use crate::capture::event::{Event, NS_A_SECOND, Row, Sampling, Seen};
use crate::capture::pins::{bus_names, plain, role_named};
use crate::capture::units::scaled;
use crate::encoding::quoted;
use crate::wire::Role;
use values::{address_of, byte_of, word_of};

pub(super) enum Layout {
    /// A row for each frame of any analyser, with these columns for its type and start.
    Frames { kind: usize, start: usize },
    /// A row for each data byte of one analyser, with these columns for its packet and time.
    Export { packet: usize, time: usize },
}

impl Layout {
    pub(super) fn of(table: &Table<impl Read>) -> Option<Self> {
        if let (Some(kind), Some(start)) = (table.column("type"), table.column("starttime")) {
            return Some(Self::Frames { kind, start });
        }
        let time = table
            .titles
            .iter()
            .position(|title| time_title(title).is_some())?;
        table
            .column("packetid")
            .map(|packet| Self::Export { packet, time })
    }
}

/// The columns that hold the traffic.
#[derive(Clone, Copy)]
enum Traffic {
    I2c {
        address: usize,
        data: Option<usize>,
        read: Option<usize>,
        acknowledge: Option<usize>,
    },
    Spi {
        mosi: usize,
    },
}

impl Traffic {
    fn of(table: &Table<impl Read>, context: &Context<'_>) -> Result<Self, Error> {
        let columns = || format!("The table's columns are: {}", some_of(table.titles.iter()));
        let bus = context.bus(columns)?;
        let mut mosi = "mosi".to_owned();
        for (role, column) in &context.options.pins {
            if role_named(bus, role)? == Role::Mosi {
                mosi = plain(column);
            }
        }
        let either = |first, second| table.column(first).or(table.column(second));
        let traffic = match bus {
            Interface::I2c => table.column("address").map(|address| Self::I2c {
                address,
                data: table.column("data"),
                read: either("read", "readwrite"),
                acknowledge: either("ack", "acknak"),
            }),
            Interface::NineBit | Interface::LengthPrefixed | Interface::StartByte => {
                table.column(&mosi).map(|mosi| Self::Spi { mosi })
            }
            _ => {
                return Err(Error::options(format!(
                    "a decoded table does not hold the D/C line, which the {} bus needs: in \
                     Logic, choose File > Export Raw Data, and CSV",
                    bus_names(&[bus])
                )));
            }
        };
        traffic.ok_or_else(|| {
            Error::options(format!(
                "the table holds no traffic of the {} bus. {}",
                bus_names(&[bus]),
                columns()
            ))
        })
    }
}

pub(super) fn read(
    mut table: Table<impl Read>,
    layout: Layout,
    context: &mut Context<'_>,
) -> Result<(), Stop> {
    let traffic = Traffic::of(&table, context)?;
    match layout {
        Layout::Frames { kind, start } => {
            read_frames(&mut table, traffic, kind, Timeline::new(start, 9), context)
        }
        Layout::Export { packet, time } => {
            let unit = time_title(&table.titles[time]).flatten().unwrap_or(9);
            read_export(
                &mut table,
                traffic,
                packet,
                Timeline::new(time, unit),
                context,
            )
        }
    }
}

fn read_frames(
    table: &mut Table<impl Read>,
    traffic: Traffic,
    kind: usize,
    mut timeline: Timeline,
    context: &mut Context<'_>,
) -> Result<(), Stop> {
    let [name, duration, error] = ["name", "duration", "error"].map(|title| table.column(title));
    let wanted = context.options.analyser.clone();
    let (mut analyser, mut others) = (None::<String>, Vec::<String>::new());
    while table.advance()? {
        let fields = &table.fields;
        let (name, kind) = (
            fields.or_empty(name),
            fields.get(kind)?.to_ascii_lowercase(),
        );
        if wanted
            .as_ref()
            .is_some_and(|wanted| !wanted.eq_ignore_ascii_case(name))
        {
            if others.len() < 16 && !others.iter().any(|other| other == name) {
                others.push(name.into());
            }
            continue;
        }
        let of_the_bus = match traffic {
            // A serial analyser's frames are of type data too, and none is acknowledged.
            Traffic::I2c { acknowledge, .. } if kind == "data" => {
                analyser.as_deref() == Some(name) || !fields.or_empty(acknowledge).is_empty()
            }
            Traffic::I2c { .. } if kind == "error" => analyser.as_deref() == Some(name),
            Traffic::I2c { .. } => matches!(kind.as_str(), "start" | "address"),
            Traffic::Spi { .. } => {
                matches!(kind.as_str(), "enable" | "result" | "disable" | "error")
            }
        };
        if !of_the_bus {
            let is_ours = !name.is_empty() && analyser.as_deref() == Some(name);
            if is_ours && kind != "stop" {
                let cause = format!("{} is not a type of this analyser's rows", quoted(&kind));
                return Err(fields.damaged(cause).into());
            }
            continue;
        }
        let first = analyser.get_or_insert_with(|| name.into());
        if !first.eq_ignore_ascii_case(name) {
            return Err(Error::options(format!(
                "the analysers {} and {} both decode this bus: choose one with --analyser NAME",
                quoted(first),
                quoted(name)
            ))
            .on_line(fields.line)
            .into());
        }
        if kind == "error" || !fields.or_empty(error).is_empty() {
            context.facts.undecoded.get_or_insert((0, fields.line)).0 += 1;
        }

        let at = timeline.time(fields, context.facts)?;
        let duration = fields.or_empty(duration);
        let femtoseconds = scaled(if duration.is_empty() { "0" } else { duration }, 15)
            .and_then(|fs| u128::try_from(fs).ok());
        let femtoseconds = femtoseconds
            .ok_or_else(|| fields.damaged(format!("{} is not a duration", quoted(duration))))?;
        // These frames last one sample.
        if matches!(kind.as_str(), "start" | "enable") && femtoseconds > 0 {
            let hz = (u128::from(NS_A_SECOND) * 1_000_000 + femtoseconds / 2) / femtoseconds;
            context.state(NonZeroU64::new(hz as u64).map_or(Sampling::Unstated, Sampling::Rate));
        }
        let row = match (traffic, kind.as_str()) {
            (
                Traffic::I2c {
                    address,
                    read,
                    acknowledge,
                    ..
                },
                "address",
            ) => Row::Address(address_of(fields, address, read, acknowledge)?),
            (
                Traffic::I2c {
                    data, acknowledge, ..
                },
                "data",
            ) => byte_of(fields, data, acknowledge)?,
            (Traffic::Spi { mosi }, "result") => word_of(fields, mosi)?,
            (_, "enable") => Row::Select,
            (_, "disable") => Row::Deselect,
            _ => continue,
        };
        let lasts = (femtoseconds / 1_000_000).try_into().unwrap_or(u32::MAX);
        (context.sink)(Event {
            at,
            seen: Seen::Decoded { row, lasts },
        })?;
    }
    match wanted.filter(|_| analyser.is_none()) {
        None => Ok(()),
        Some(wanted) => Err(Error::options(format!(
            "no analyser called {} decodes this bus. The others are: {}",
            quoted(&wanted),
            some_of(others.iter())
        ))
        .into()),
    }
}

fn read_export(
    table: &mut Table<impl Read>,
    traffic: Traffic,
    packet: usize,
    mut timeline: Timeline,
    context: &mut Context<'_>,
) -> Result<(), Stop> {
    let (mut last_packet, mut last_address) = (String::new(), None);
    while table.advance()? {
        let fields = &table.fields;
        let at = timeline.time(fields, context.facts)?;
        let mut give = |row| {
            (context.sink)(Event {
                at,
                seen: Seen::Decoded { row, lasts: 0 },
            })
        };
        let packet = fields.get(packet)?;
        let new_packet = packet != last_packet;
        packet.clone_into(&mut last_packet);
        match traffic {
            Traffic::Spi { mosi } => {
                if new_packet {
                    give(Row::Deselect)?;
                    give(Row::Select)?;
                }
                give(word_of(fields, mosi)?)?;
            }
            // An address has a row of its own only if nothing answered.
            Traffic::I2c {
                address,
                data,
                read,
                acknowledge,
            } if fields.or_empty(data).is_empty() => {
                last_address = None;
                give(Row::Address(address_of(
                    fields,
                    address,
                    read,
                    acknowledge,
                )?))?;
            }
            Traffic::I2c {
                address,
                data,
                read,
                acknowledge,
            } => {
                let address = address_of(fields, address, read, None)?;
                if last_address.replace(address) != Some(address) || new_packet {
                    give(Row::Address(address))?;
                } else if packet.is_empty() {
                    give(Row::AddressPerhaps(address))?;
                }
                give(byte_of(fields, data, acknowledge)?)?;
            }
        }
    }
    Ok(())
}
