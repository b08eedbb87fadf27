//! What each column's channel is called.

use crate::capture::formats::csv::{Header, is_unit_title, is_volts_title};
use crate::capture::pins::{Channel, plain};

/// Every column but the one for `time`.
pub(super) fn channels(header: &Header, time: Option<usize>) -> Vec<Channel<usize>> {
    let title = |column: usize| header.titles.get(column).map(String::as_str);
    // Siglent's, Keysight's and Rigol's names are a line above the units.
    let line_above = header.line_with(&["source", "xaxis", "x"]);
    let labels = header.line_with(&["label", "labels"]);
    let of = |line: Option<&[String]>, column: usize| line?.get(column).cloned();

    let columns = (0..header.columns).filter(|&column| {
        let name = of(line_above, column).unwrap_or_default();
        Some(column) != time
            && title(column) != Some("")
            && !matches!(plain(&name).as_str(), "start" | "increment")
    });
    let columns = Vec::from_iter(columns);
    let (listed, inputs) = (
        header.sigrok_names(),
        inputs_in_settings(header, columns.len()),
    );
    let name = |index: usize, column: usize| {
        if let Some(title) = title(column).filter(|title| !is_unit_title(title)) {
            return title.to_owned();
        }
        let elsewhere = listed.get(index).or(inputs.get(index));
        let named = of(line_above, column).or(elsewhere.map(ToString::to_string));
        named.unwrap_or_else(|| match title(column).is_some_and(is_volts_title) {
            true => format!("CH{}", index + 1),
            false => index.to_string(),
        })
    };
    let channels = columns.into_iter().enumerate().map(|(index, column)| {
        let label = of(labels, column).unwrap_or_default();
        let name = format!("{} {label}", name(index, column));
        Channel::new(name.trim_end(), column)
    });
    channels.collect()
}

/// The inputs that were on, from a line such as Siglent's `Vertical Scale,CH1:1.00 CH3:1.00`.
fn inputs_in_settings(header: &Header, count: usize) -> Vec<&str> {
    let is_input = |word: &&str| {
        let (stem, number) = word.split_at_checked(2).unwrap_or_default();
        stem.eq_ignore_ascii_case("ch") && number.parse::<u8>().is_ok()
    };
    let mut lists = header.above.iter().map(|line| {
        let words = line.iter().flat_map(|field| field.split([' ', ':']));
        Vec::from_iter(words.filter(is_input))
    });
    lists
        .find(|inputs| inputs.len() == count)
        .unwrap_or_default()
}
