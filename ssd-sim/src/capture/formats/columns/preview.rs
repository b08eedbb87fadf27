//! What must be known of the rows before the first can be read.

use std::ops::ControlFlow;

use crate::capture::Error;
use crate::capture::formats::analog::Range;
use crate::capture::formats::csv::{self, Header, TimeUnit, is_volts_title};
use crate::capture::pins::{Wiring, plain};
use crate::capture::source::Source;
use crate::capture::units::scaled;
use crate::wire::Role;

pub(super) struct Preview {
    /// Of each line, if the file may hold volts.
    pub(super) ranges: Option<Vec<(Role, Range)>>,
    /// Whether any time in a column without a unit is not a whole number.
    pub(super) has_fractions: bool,
}

impl Preview {
    /// Stops at the first row of what is plainly a logic analyser's file.
    pub(super) fn of(
        source: &mut Source<'_>,
        header: &Header,
        time: Option<(usize, TimeUnit)>,
        wiring: &Wiring<usize>,
    ) -> Result<Self, Error> {
        let is_sigrok = !header.sigrok_names().is_empty();
        let bare_time = time.filter(|&(_, unit)| unit == TimeUnit::Unnamed && !is_sigrok);
        // An oscilloscope's first samples may well be 0 and 1, so its header has a say.
        let has_settings = time.is_some() && !is_sigrok && !header.above.is_empty();
        let is_input = |title: &String| is_volts_title(title) || plain(title).starts_with("ch1");
        let mut may_be_volts =
            bare_time.is_some() || has_settings || header.titles.iter().any(is_input);
        let mut ranges = Vec::from_iter(
            wiring
                .lines
                .iter()
                .map(|&(role, _)| (role, Range::default())),
        );
        let mut has_fractions = false;
        csv::look_ahead(source, |fields| {
            let time = fields.or_empty(bare_time.map(|(column, _)| column));
            has_fractions =
                has_fractions || !time.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'-'));
            for (&(_, column), (_, range)) in wiring.lines.iter().zip(&mut ranges) {
                let text = fields.or_empty(Some(column));
                if let Some(volts) = volts(text) {
                    may_be_volts |= !matches!(text, "0" | "1");
                    range.take(volts);
                }
            }
            match may_be_volts {
                true => ControlFlow::Continue(()),
                false => ControlFlow::Break(()),
            }
        })?;
        let is_empty = |(_, range): &&(Role, Range)| range.is_empty();
        if let Some((role, _)) = ranges.iter().find(is_empty).filter(|_| may_be_volts) {
            let cause = format!("the column for {} holds no samples", role.name());
            return Err(Error::damaged(header.line, cause));
        }
        Ok(Self {
            ranges: may_be_volts.then_some(ranges),
            has_fractions,
        })
    }
}

/// Also with a decimal comma.
pub(super) fn volts(text: &str) -> Option<f32> {
    let number = text.parse().ok();
    number.or_else(|| Some(scaled(text, 6)? as f32 / 1e6))
}
