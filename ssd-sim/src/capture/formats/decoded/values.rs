//! The numbers and flags in a table's row.

use crate::capture::Error;
use crate::capture::event::{Address, Row};
use crate::capture::formats::csv::Fields;
use crate::capture::pins::plain;
use crate::encoding::quoted;

#[derive(Clone, Copy)]
pub(super) struct I2cColumns {
    pub(super) address: usize,
    pub(super) data: Option<usize>,
    pub(super) read: Option<usize>,
    pub(super) acknowledge: Option<usize>,
}

impl I2cColumns {
    pub(super) fn address(self, fields: &Fields) -> Result<Address, Error> {
        Ok(Address {
            value: narrow(fields, fields.get(self.address)?)?,
            read: flag(fields, self.read, "read", &["write"])?.unwrap_or(false),
            acknowledged: is_acknowledged(fields, self.acknowledge)?,
        })
    }

    /// `text` is the row's data, or one byte of it.
    pub(super) fn byte(self, fields: &Fields, text: &str) -> Result<Row, Error> {
        Ok(Row::Byte {
            value: narrow(fields, text)?,
            acknowledged: is_acknowledged(fields, self.acknowledge)?,
        })
    }
}

pub(super) fn word_of(fields: &Fields, column: usize) -> Result<Row, Error> {
    number(fields, fields.get(column)?).map(|(value, bits)| Row::Word { value, bits })
}

fn is_acknowledged(fields: &Fields, column: Option<usize>) -> Result<bool, Error> {
    Ok(flag(fields, column, "ack", &["nak", "nack", "missingacknak"])?.unwrap_or(true))
}

fn flag(
    fields: &Fields,
    column: Option<usize>,
    yes: &str,
    no: &[&str],
) -> Result<Option<bool>, Error> {
    let text = fields.or_empty(column);
    match plain(text).as_str() {
        "" => Ok(None),
        word if [yes, "true", "1"].contains(&word) => Ok(Some(true)),
        word if ["false", "0"].contains(&word) || no.contains(&word) => Ok(Some(false)),
        _ => Err(fields.damaged(format!(
            "{} is not true, false, {yes} or {}",
            quoted(text),
            no[0]
        ))),
    }
}

fn narrow(fields: &Fields, text: &str) -> Result<u8, Error> {
    let (value, _) = number(fields, text)?;
    value
        .try_into()
        .map_err(|_| fields.damaged(format!("{} is more than a byte", quoted(text))))
}

/// A value in any radix but ASCII, and how many bits it was written with.
fn number(fields: &Fields, text: &str) -> Result<(u32, u8), Error> {
    // The radix "ASCII & Hex" gives `H (0x48)`.
    let bracketed = text
        .strip_suffix(')')
        .and_then(|rest| rest.rsplit_once('('));
    let digits = bracketed.map_or(text, |(_, hex)| hex).replace(' ', "");
    let (radix, digits, bits) = match digits.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (16, digits, 4 * digits.len()),
        Some(("0b" | "0B", digits)) => (2, digits, digits.len()),
        _ => (10, digits.as_str(), 0),
    };
    match u32::from_str_radix(digits, radix) {
        Ok(value) if bits <= 32 => Ok((value, bits.max(if value > 0xFF { 9 } else { 8 }) as u8)),
        _ if radix != 10 => {
            Err(fields.damaged(format!("{} is not a number of up to 32 bits", quoted(text))))
        }
        _ => {
            let cause = format!(
                "{} is not a number. The ASCII radix loses bytes: in Logic, show the values as \
                 hexadecimal and export again",
                quoted(text)
            );
            Err(Error::unsupported(cause).on_line(fields.line))
        }
    }
}
