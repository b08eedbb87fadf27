//! Tables of decoded I2C and SPI: Logic 2's data table, and an analyser's own export.

mod export;
mod frames;
mod values;

use super::Context;
use super::csv::{Header, TimeUnit, Timeline};
use crate::Interface;
use crate::capture::Error;
use crate::capture::error::{Stop, printable, some_of};
use crate::capture::pins::{bus_names, plain, role_named};
use crate::capture::source::Source;
use crate::wire::Role;
use export::Export;
use values::I2cColumns;

pub(super) enum Layout {
    /// With these columns for a frame's type and start.
    Frames {
        kind: usize,
        start: usize,
    },
    Export(Export),
}

impl Layout {
    pub(super) fn of(header: &Header) -> Option<Self> {
        if let (Some(kind), Some(start)) = (header.column("type"), header.column("starttime")) {
            return Some(Self::Frames { kind, start });
        }
        let (time, unit) = header.time_column()?;
        Some(Self::Export(Export {
            packet: header.column("packetid")?,
            time,
            power: match unit {
                TimeUnit::Power(power) => power,
                _ => TimeUnit::SECONDS,
            },
        }))
    }
}

/// The columns that hold the traffic.
#[derive(Clone, Copy)]
enum Traffic {
    I2c(I2cColumns),
    Spi { mosi: usize },
}

impl Traffic {
    fn of(header: &Header, context: &Context<'_>) -> Result<Self, Error> {
        let columns = || format!("The table's columns are: {}", some_of(header.titles.iter()));
        let bus = context.bus(columns)?;
        let mut mosi = "mosi".to_owned();
        for (role, column) in &context.options.pins {
            if role_named(bus, role)? == Role::Mosi {
                mosi = plain(column);
            }
        }
        let either = |first, second| header.column(first).or(header.column(second));
        let traffic = match bus {
            Interface::I2c => header.column("address").map(|address| {
                Self::I2c(I2cColumns {
                    address,
                    data: header.column("data"),
                    read: either("read", "readwrite"),
                    acknowledge: either("ack", "acknak"),
                })
            }),
            Interface::NineBit | Interface::LengthPrefixed | Interface::StartByte => {
                header.column(&mosi).map(|mosi| Self::Spi { mosi })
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
    source: &mut Source<'_>,
    header: &Header,
    layout: Layout,
    context: &mut Context<'_>,
) -> Result<(), Stop> {
    let traffic = Traffic::of(header, context)?;
    if let Traffic::Spi { mosi } = traffic {
        context.facts.channels = vec![(Role::Mosi, Some(printable(&header.titles[mosi])))];
    }
    match (layout, traffic) {
        (Layout::Frames { kind, start }, _) => {
            let timeline = Timeline::new(start, TimeUnit::SECONDS);
            frames::read(source, traffic, kind, timeline, context)
        }
        (Layout::Export(export), Traffic::I2c(columns)) => {
            export.read_i2c(source, columns, context)
        }
        (Layout::Export(export), Traffic::Spi { mosi }) => export.read_spi(source, mosi, context),
    }
}
