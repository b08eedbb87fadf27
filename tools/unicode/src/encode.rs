//! Packs a mapping into the fewest bytes. `ssd-common/src/text/charset/unicode/table.rs` has the format.

use crate::mappings::{Mapping, small};

const LONGEST_SEGMENT: usize = 64;
const FIRST_SHORT: usize = 96;

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Same,
    Count,
    Each,
    Pairs,
}

pub struct Segment<'a> {
    pub header: [u8; 2],
    pub texts: Vec<Option<&'a str>>,
    pub first: char,
    pub last: char,
    pub kind: Kind,
}

/// The values that are not one ASCII character, shared by all tables: the short ones, then the long.
pub struct Spellings(pub Vec<String>);

impl Spellings {
    pub fn new<'a>(texts: impl Iterator<Item = &'a str>) -> Self {
        let mut texts: Vec<_> = texts
            .filter(|text| text.len() != 1)
            .map(String::from)
            .collect();
        texts.sort_by_key(|text| (text.chars().count(), text.clone()));
        texts.dedup();
        Self(texts)
    }

    pub fn value(&self, text: Option<&str>) -> u8 {
        let Some(text) = text else { return 0 };
        if let [ascii] = text.as_bytes() {
            return ascii - b' ' + 1;
        }
        let index = self
            .0
            .iter()
            .position(|known| known == text)
            .expect("it was collected");
        u8::try_from(FIRST_SHORT + index).expect("at most 160 spellings")
    }

    /// The entry of `SHORT`, if the text is short. U+0001 stands for no text.
    pub fn short(text: &str) -> Option<u16> {
        match text.chars().map(u32::from).collect::<Vec<_>>()[..] {
            [] => Some(1),
            [single @ ..0x8000] => Some(single as u16),
            [first @ ..0x100, second @ ..0x80] => Some((0x8000 | second << 8 | first) as u16),
            _ => {
                assert!(
                    text.is_ascii() && text.len() == 3,
                    "{text} cannot be stored"
                );
                None
            }
        }
    }
}

/// The values that a segment of this kind stores, if it can hold these texts.
fn stored<'a>(kind: Kind, texts: &[Option<&'a str>]) -> Option<Vec<Option<&'a str>>> {
    let single = |text: Option<&str>| text?.parse::<char>().ok().map(u32::from);
    let counts = |(offset, &text)| {
        single(text).is_some() && single(text) == single(texts[0]).map(|first| first + offset)
    };
    let pairs = |pair: &[Option<&str>]| match pair {
        [capital, other] => capital.map(small).as_deref() == *other,
        _ => true,
    };
    match kind {
        Kind::Same => texts
            .iter()
            .all(|&text| text == texts[0])
            .then(|| vec![texts[0]]),
        Kind::Count => (0..).zip(texts).all(counts).then(|| vec![texts[0]]),
        Kind::Each => Some(texts.to_vec()),
        Kind::Pairs => texts
            .chunks(2)
            .all(pairs)
            .then(|| texts.iter().copied().step_by(2).collect()),
    }
}

/// The cheapest segments for one page of 256 characters.
pub fn page(mapping: &Mapping, page: u8) -> Vec<Segment<'_>> {
    let character =
        |low: usize| char::from_u32(u32::from(page) << 8 | low as u32).expect("no surrogate");
    let texts: Vec<_> = (0..256)
        .map(|low| mapping.get(&character(low)).map(String::as_str))
        .collect();

    // From each character on: the fewest bytes, and the segment that starts there.
    let mut best: Vec<(usize, Option<(Kind, usize)>)> = vec![(0, None); 257];
    for start in (0..256).rev() {
        if texts[start].is_none() {
            best[start] = (best[start + 1].0, None);
            continue;
        }
        let ends = (start + 1..=256)
            .take(LONGEST_SEGMENT)
            .filter(|end| texts[end - 1].is_some());
        best[start] = ends
            .flat_map(|end| {
                [Kind::Same, Kind::Count, Kind::Each, Kind::Pairs].map(|kind| (kind, end))
            })
            .filter_map(|(kind, end)| {
                let values = stored(kind, &texts[start..end])?;
                // A value beyond ASCII is likely to need a spelling of its own.
                let wide = values
                    .iter()
                    .flatten()
                    .filter(|text| text.len() > 1)
                    .count();
                Some((2 + values.len() + wide + best[end].0, Some((kind, end))))
            })
            .min_by_key(|&(cost, _)| cost)
            .expect("a segment of one always fits");
    }

    let (mut segments, mut start) = (Vec::new(), 0);
    while start < 256 {
        let Some((kind, end)) = best[start].1 else {
            start += 1;
            continue;
        };
        segments.push(Segment {
            header: [start as u8, (kind as u8) << 6 | (end - start - 1) as u8],
            texts: stored(kind, &texts[start..end]).expect("it fitted above"),
            first: character(start),
            last: character(end - 1),
            kind,
        });
        start = end;
    }
    segments
}
