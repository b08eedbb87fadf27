//! The time column.

use super::Fields;
use crate::capture::Error;
use crate::capture::event::Facts;
use crate::capture::pins::plain;
use crate::capture::units::{iso_time, scaled, split_unit, time_unit};
use crate::encoding::quoted;

/// What the title of a time column says of its numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::capture::formats) enum TimeUnit {
    /// The power of ten that turns them into nanoseconds.
    Power(i32),
    Samples,
    Unnamed,
}

impl TimeUnit {
    pub(in crate::capture::formats) const SECONDS: i32 = 9;

    /// `None` if it is not the title of a time column.
    pub(in crate::capture::formats) fn of(title: &str) -> Option<Self> {
        match plain(title).as_str() {
            "time" | "timestamp" | "t" => Some(Self::Unnamed),
            "sample" | "samples" | "sequence" => Some(Self::Samples),
            "second" => Some(Self::Power(Self::SECONDS)),
            key => {
                let unit = key.strip_prefix("time");
                let unit = unit.or(key.ends_with("seconds").then_some(key))?;
                time_unit(unit).map(Self::Power)
            }
        }
    }
}

/// ScanaStudio's `4.860 530 ms`, in nanoseconds.
fn with_unit(text: &str) -> Option<i128> {
    let (number, unit) = split_unit(text);
    scaled(&number.replace(char::is_whitespace, ""), time_unit(unit)?)
}

/// Reads a time column. Dates and negative times count from the first row.
pub(in crate::capture::formats) struct Timeline {
    column: usize,
    /// The power of ten that turns its numbers into nanoseconds.
    power: i32,
    origin: Option<i128>,
    latest: u64,
}

impl Timeline {
    pub(in crate::capture::formats) fn new(column: usize, power: i32) -> Self {
        Self {
            column,
            power,
            origin: None,
            latest: 0,
        }
    }

    pub(in crate::capture::formats) fn time(
        &mut self,
        fields: &Fields,
        facts: &mut Facts,
    ) -> Result<u64, Error> {
        let text = fields.get(self.column)?;
        let damaged = |cause| fields.damaged(format!("{} {cause}", quoted(text)));
        let number = scaled(text, self.power).or_else(|| with_unit(text));
        let time = number.or_else(|| iso_time(text));
        let time = time.ok_or_else(|| damaged("is not a time: a number, or a date in ISO 8601"))?;
        let origin = *self.origin.get_or_insert_with(|| {
            let shifted = number.is_none_or(|ns| ns < 0);
            facts.origin = shifted.then(|| text.chars().take(40).collect());
            if shifted { time } else { 0 }
        });
        let since = time.saturating_sub(origin);
        if since < self.latest.into() {
            return Err(damaged("is earlier than the time before it"));
        }
        self.latest = since.try_into().map_err(|_| damaged("is too late"))?;
        Ok(self.latest)
    }
}
