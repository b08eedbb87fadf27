//! A session's analog channels: each a stream of little-endian `f32`.

use super::SAMPLES_AT_ONCE;
use crate::capture::Error;
use crate::capture::event::Facts;
use crate::capture::formats::analog::{self, Comparator, Range};
use crate::capture::formats::archive::{Stream, damaged};
use crate::wire::Role;

/// The next piece of a channel, which is empty at its end.
fn read_volts(stream: &mut Stream<'_>) -> Result<Vec<f32>, Error> {
    let mut bytes = Vec::new();
    stream.read(SAMPLES_AT_ONCE * size_of::<f32>(), &mut bytes)?;
    match bytes.as_chunks() {
        (samples, []) => Ok(samples.iter().copied().map(f32::from_le_bytes).collect()),
        _ => Err(damaged("an analog channel", "it ends inside a sample")),
    }
}

pub(super) struct AnalogLines<'a>(Vec<(Stream<'a>, Comparator)>);

impl<'a> AnalogLines<'a> {
    /// Reads each line once for its threshold.
    pub(super) fn new(
        mut lines: Vec<(Role, Stream<'a>)>,
        facts: &mut Facts,
    ) -> Result<Self, Error> {
        let mut ranges = Vec::new();
        for (role, stream) in &mut lines {
            let mut range = Range::default();
            while let piece @ [_, ..] = read_volts(stream)?.as_slice() {
                piece.iter().for_each(|&volts| range.take(volts));
            }
            stream.rewind();
            ranges.push((*role, range));
        }
        let streams = lines.into_iter().map(|(_, stream)| stream);
        Ok(Self(
            streams.zip(analog::comparators(&ranges, facts)).collect(),
        ))
    }

    /// The next piece of samples: each of those in `logic`, and then a bit for each analog line.
    pub(super) fn joined_to(&mut self, logic: &[u8], logic_size: usize) -> Result<Vec<u8>, Error> {
        let size = logic_size + self.0.len().div_ceil(8);
        let (mut count, mut samples) = (logic.len().checked_div(logic_size), Vec::new());
        for (line, (stream, comparator)) in self.0.iter_mut().enumerate() {
            let piece = read_volts(stream)?;
            if *count.get_or_insert(piece.len()) != piece.len() {
                let cause = "it has not as many samples as the other channels";
                return Err(damaged("an analog channel", cause));
            }
            samples.resize(piece.len() * size, 0);
            for (sample, volts) in samples.chunks_mut(size).zip(piece) {
                let is_high = comparator.level(volts) == Some(true);
                sample[logic_size + line / 8] |= u8::from(is_high) << (line % 8);
            }
        }
        for (sample, logic) in samples
            .chunks_mut(size)
            .zip(logic.chunks_exact(logic_size.max(1)))
        {
            sample[..logic_size].copy_from_slice(logic);
        }
        Ok(samples)
    }
}
