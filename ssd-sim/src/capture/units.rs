//! Times and rates as people and analysers write them.

use std::num::NonZeroU64;
use std::time::Duration;

use super::Error;
use super::event::NS_A_SECOND;
use crate::encoding::quoted;

/// Reads a time such as `1.5s`, `250 ms` or `40ns`. A bare number is seconds.
///
/// ```
/// assert_eq!(ssd_sim::capture::parse_time("1.5 ms")?.as_micros(), 1_500);
/// # Ok::<(), ssd_sim::capture::Error>(())
/// ```
pub fn parse_time(text: &str) -> Result<Duration, Error> {
    let (number, unit) = split_unit(text);
    let ns = time_unit(if unit.is_empty() { "s" } else { unit })
        .and_then(|power| scaled(number, power))
        .and_then(|ns| u64::try_from(ns).ok());
    let cause = || format!("{} is not a time such as 1.5s, 250ms or 40ns", quoted(text));
    ns.map(Duration::from_nanos)
        .ok_or_else(|| Error::options(cause()))
}

/// Reads a sample rate such as `24 MHz` or `500k`, and gives it in hertz.
///
/// ```
/// assert_eq!(ssd_sim::capture::parse_rate("2.4 MHz")?.get(), 2_400_000);
/// # Ok::<(), ssd_sim::capture::Error>(())
/// ```
pub fn parse_rate(text: &str) -> Result<NonZeroU64, Error> {
    let (number, unit) = split_unit(text);
    // Some sigrok files say mHz for MHz, and nothing samples at millihertz.
    let power = match unit.to_ascii_lowercase().trim_end_matches("hz") {
        "" => Some(0),
        "k" => Some(3),
        "m" => Some(6),
        "g" => Some(9),
        "t" => Some(12),
        _ => None,
    };
    let hz = power.and_then(|power| NonZeroU64::new(scaled(number, power)?.try_into().ok()?));
    hz.ok_or_else(|| {
        Error::options(format!(
            "{} is not a sample rate such as 24 MHz",
            quoted(text)
        ))
    })
}

/// In hertz, to the nearest.
pub(super) fn rate_of_period(femtoseconds: i128) -> Option<NonZeroU64> {
    let second = i128::from(NS_A_SECOND) * 1_000_000;
    let hz = (second + femtoseconds / 2).checked_div(femtoseconds)?;
    NonZeroU64::new(hz.try_into().ok()?)
}

pub(super) fn split_unit(text: &str) -> (&str, &str) {
    let text = text.trim();
    let number = text.trim_end_matches(char::is_alphabetic);
    (number.trim_end(), &text[number.len()..])
}

/// The power of ten that turns this unit into nanoseconds.
pub(super) fn time_unit(unit: &str) -> Option<i32> {
    Some(match unit.to_lowercase().as_str() {
        "s" | "sec" | "seconds" => 9,
        "ms" | "milliseconds" => 6,
        "us" | "µs" | "μs" | "microseconds" => 3,
        "ns" | "nanoseconds" => 0,
        "ps" | "picoseconds" => -3,
        "fs" | "femtoseconds" => -6,
        _ => return None,
    })
}

/// A decimal number times ten to the `power`, rounded. Floats would lose the nanoseconds of a
/// long capture.
pub(super) fn scaled(text: &str, mut power: i32) -> Option<i128> {
    let negative = text.starts_with(['-', '−']);
    let digits = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
    let (mut value, mut in_fraction) = (None::<i128>, false);
    for (index, byte) in digits.bytes().enumerate() {
        match byte {
            b'0'..=b'9' if value < Some(10_i128.pow(30)) => {
                value = Some(value.unwrap_or(0) * 10 + i128::from(byte - b'0'));
                power -= i32::from(in_fraction);
            }
            b'0'..=b'9' if in_fraction => {}
            b'.' | b',' if !in_fraction => in_fraction = true,
            b'e' | b'E' => {
                power += i32::from(digits[index + 1..].parse::<i16>().ok()?);
                break;
            }
            _ => return None,
        }
    }
    let (value, factor) = (value?, 10_i128.checked_pow(power.unsigned_abs()));
    let magnitude = match power {
        0.. => value.checked_mul(factor?)?,
        _ => factor.map_or(0, |divisor| (value + divisor / 2) / divisor),
    };
    Some(if negative { -magnitude } else { magnitude })
}

/// An ISO 8601 time such as `2022-06-24T18:51:08.852112100+00:00`, in nanoseconds since the year 0.
pub(super) fn iso_time(text: &str) -> Option<i128> {
    let (date, rest) = text.split_once(['T', 't', ' '])?;
    let (clock, zone) = rest.split_at(rest.find(['Z', 'z', '+', '-']).unwrap_or(rest.len()));
    let number = |text: &str, most: u16| {
        let number = text
            .trim()
            .parse::<u16>()
            .ok()
            .filter(|&number| number <= most);
        number.map(i128::from)
    };
    let (year, date) = date.split_once('-')?;
    let (month, day) = date.split_once('-')?;
    let (year, month, day) = (number(year, 9999)?, number(month, 12)?, number(day, 31)?);
    let (hours, clock) = clock.split_once(':')?;
    let (minutes, seconds) = clock.split_once(':')?;

    let ahead = match zone.replace(':', "").as_str() {
        "" | "Z" | "z" => 0,
        zone => {
            let offset = i128::from(format!("{zone:0<5}").parse::<i16>().ok()?);
            offset / 100 * 60 + offset % 100
        }
    };
    // A year that begins in March has its leap day last.
    let (year, month) = (year - i128::from(month < 3), (month + 9) % 12);
    let days = year * 365 + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + day;
    let minutes = (days * 24 + number(hours, 23)?) * 60 + number(minutes, 59)? - ahead;
    let second = i128::from(NS_A_SECOND);
    let ns = scaled(seconds.trim(), 9).filter(|ns| (0..61 * second).contains(ns))?;
    Some(minutes * 60 * second + ns)
}

/// For messages.
pub(super) fn span(ns: u64) -> String {
    match ns {
        ..1_000 => format!("{ns} ns"),
        1_000..1_000_000 => format!("{} µs", ns as f64 / 1e3),
        1_000_000..NS_A_SECOND => format!("{} ms", ns as f64 / 1e6),
        _ => format!("{} s", ns as f64 / 1e9),
    }
}
