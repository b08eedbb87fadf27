//! Packs a mapping into the fewest bytes. `ssd-common/src/text/unicode/table.rs` has the format.

use crate::mappings::Mapping;

const LONGEST_SEGMENT: usize = 64;
const FIRST_SPELLING: usize = 96;

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Same,
    Count,
    Each,
    Pairs,
}

pub struct Segment {
    pub bytes: Vec<u8>,
    pub first: char,
    pub last: char,
    pub kind: Kind,
}

/// The values that are more than one ASCII character, shared by all tables.
#[derive(Default)]
pub struct Spellings(pub Vec<String>);

impl Spellings {
    fn value(&mut self, text: Option<&str>) -> u8 {
        let Some(text) = text else { return 0 };
        if let [ascii @ b' '..=b'~'] = text.as_bytes() {
            return ascii - b' ' + 1;
        }
        let index = self
            .0
            .iter()
            .position(|known| known == text)
            .unwrap_or_else(|| {
                self.0.push(text.into());
                self.0.len() - 1
            });
        u8::try_from(FIRST_SPELLING + index).expect("at most 160 spellings")
    }

    pub fn bytes(text: &str) -> [u8; 3] {
        let characters: Vec<char> = text.chars().collect();
        if let [single] = characters[..] {
            let [high, low] = u16::try_from(single).expect("within U+FFFF").to_be_bytes();
            return [0, high, low];
        }
        assert!(characters.len() <= 3, "{text} is too long");
        std::array::from_fn(|index| {
            characters
                .get(index)
                .map_or(0, |&part| u8::try_from(part).expect("Latin-1"))
        })
    }
}

/// The values that a segment of this kind stores, if it can hold these texts.
fn stored<'a>(kind: Kind, texts: &[Option<&'a str>]) -> Option<Vec<Option<&'a str>>> {
    let single = |text: Option<&str>| text?.parse::<char>().ok().map(u32::from);
    let counts = |(offset, &text)| {
        single(text).is_some() && single(text) == single(texts[0]).map(|first| first + offset)
    };
    let pairs = |pair: &[Option<&str>]| match pair {
        [capital, small] => capital.map(str::to_lowercase).as_deref() == *small,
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
pub fn page(mapping: &Mapping, page: u8, spellings: &mut Spellings) -> Vec<Segment> {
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
                Some((2 + values.len() + 2 * wide + best[end].0, Some((kind, end))))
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
        let values = stored(kind, &texts[start..end]).expect("it fitted above");
        let mut bytes = vec![start as u8, (kind as u8) << 6 | (end - start - 1) as u8];
        bytes.extend(values.into_iter().map(|text| spellings.value(text)));
        segments.push(Segment {
            bytes,
            first: character(start),
            last: character(end - 1),
            kind,
        });
        start = end;
    }
    segments
}
