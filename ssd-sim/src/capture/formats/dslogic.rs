//! DSView's session file: a zip of `header` and of each channel's bits, in blocks.

use super::Context;
use super::archive::{Archive, Stream, damaged};
use crate::capture::error::Stop;
use crate::capture::event::Sampling;
use crate::capture::pins::Channel;
use crate::capture::{Error, ErrorKind, parse_rate};
use crate::encoding::quoted;
use crate::wire::{Levels, Role};

const BYTES_AT_ONCE: usize = 16 << 10;

struct Header {
    is_logic: bool,
    sampling: Sampling,
    samples: Option<u64>,
    /// Each with the number in its members' names.
    channels: Vec<Channel<u16>>,
}

impl Header {
    fn take(&mut self, key: &str, value: &str) -> Result<(), Error> {
        match key {
            "device mode" => self.is_logic = value == "0",
            "samplerate" => self.sampling = Sampling::Rate(parse_rate(value)?),
            "total samples" => {
                let cause = format!("{} is not a number of samples", quoted(value));
                let samples = value
                    .parse()
                    .map_err(|_| Error::new(ErrorKind::Damaged, cause));
                self.samples = Some(samples?);
            }
            _ => {
                let probe = key
                    .strip_prefix("probe")
                    .and_then(|probe| probe.parse().ok());
                self.channels
                    .extend(probe.map(|probe| Channel::new(value, probe)));
            }
        }
        Ok(())
    }
}

/// A channel that has a role.
struct Line<'a> {
    role: Role,
    probe: u16,
    stream: Stream<'a>,
    /// The piece that is being scanned.
    bytes: Vec<u8>,
}

impl Line<'_> {
    /// Sixty-four samples, the earliest in the lowest bit.
    fn word(&self, index: usize) -> u64 {
        u64::from_le_bytes(self.bytes.as_chunks().0[index])
    }
}

pub(super) fn read(mut archive: Archive<'_>, context: &mut Context<'_>) -> Result<(), Stop> {
    let mut header = Header {
        is_logic: true,
        sampling: Sampling::Untimed,
        samples: None,
        channels: Vec::new(),
    };
    archive.read_settings("header", "[header]", |key, value| header.take(key, value))?;
    if !header.is_logic || archive.has("data") {
        let cause = "this DSView session is an oscilloscope's, or of its first version: in DSView, \
                     choose File > Export, and CSV";
        return Err(Error::unsupported(cause).into());
    }
    context.state(header.sampling);
    let wiring = context.wire(&header.channels)?;
    let mut lines = Vec::new();
    for &(role, probe) in &wiring.lines {
        let stream = archive.numbered_stream(&format!("L-{probe}/"), 0)?;
        lines.push(Line {
            role,
            probe,
            stream,
            bytes: Vec::new(),
        });
    }
    let longest = lines.iter().map(|line| line.stream.len * 8).max();
    // DSView stores whole words, so a little more or less than it states.
    let samples = longest.unwrap_or(0).min(header.samples.unwrap_or(u64::MAX));
    for Line { probe, stream, .. } in &lines {
        if stream.len * 8 < samples.max(header.samples.unwrap_or(1).saturating_sub(63)) {
            let cause = "the channel ends before the capture does";
            return Err(damaged(&format!("L-{probe}"), cause).into());
        }
    }
    scan(&mut lines, samples, wiring.resting, context)
}

/// Gives the first sample, each one that differs from the one before, and the last.
fn scan(
    lines: &mut [Line<'_>],
    samples: u64,
    mut levels: Levels,
    context: &mut Context<'_>,
) -> Result<(), Stop> {
    for first in (0..samples).step_by(BYTES_AT_ONCE * 8) {
        for Line { stream, bytes, .. } in lines.iter_mut() {
            bytes.clear();
            stream.read(BYTES_AT_ONCE, bytes)?;
            bytes.resize(BYTES_AT_ONCE, 0);
        }
        for (word, first) in (first..samples)
            .step_by(64)
            .take(BYTES_AT_ONCE / 8)
            .enumerate()
        {
            let mut changes = lines.iter().fold(u64::from(first == 0), |changes, line| {
                let (bits, before) = (line.word(word), u64::from(levels.is_high(line.role)));
                changes | bits ^ (bits << 1 | before)
            });
            while changes != 0 && first + u64::from(changes.trailing_zeros()) < samples {
                let bit = changes.trailing_zeros();
                for line in lines.iter() {
                    levels.set(line.role.mask(), line.word(word) >> bit & 1 == 1);
                }
                context.give_sample(first + u64::from(bit), levels)?;
                changes &= changes - 1;
            }
        }
    }
    match samples.checked_sub(1) {
        Some(last) => context.give_sample(last, levels),
        None => Ok(()),
    }
}
