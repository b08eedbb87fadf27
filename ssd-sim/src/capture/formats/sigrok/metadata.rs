//! A session's INI file.

use std::collections::HashSet;

use crate::capture::event::Sampling;
use crate::capture::formats::archive::Archive;
use crate::capture::pins::Channel;
use crate::capture::{Error, ErrorKind, parse_rate};
use crate::encoding::quoted;

const LARGEST_SAMPLE: usize = 128;

/// Where a channel's samples are.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Probe {
    /// In this bit of each logic sample.
    Bit(usize),
    /// In members of their own, with this number.
    Analog(usize),
}

pub(super) struct Metadata {
    pub(super) capture_file: String,
    pub(super) sample_size: usize,
    pub(super) sampling: Sampling,
    pub(super) channels: Vec<Channel<Probe>>,
}

impl Metadata {
    pub(super) fn read(archive: &mut Archive<'_>) -> Result<Self, Error> {
        let mut metadata = Self {
            capture_file: "logic-1".into(),
            sample_size: 0,
            sampling: Sampling::Untimed,
            channels: Vec::new(),
        };
        archive.read_settings("metadata", "[device 1]", |key, value| {
            metadata.take(key, value)
        })?;
        // Some analysers give each input in both ways, under one name.
        let bits = 8 * metadata.sample_size;
        let is_bit = |probe| matches!(probe, Probe::Bit(bit) if bit < bits);
        let logic = metadata
            .channels
            .iter()
            .filter(|channel| is_bit(channel.source));
        let logic: HashSet<_> = logic.map(|channel| channel.path.clone()).collect();
        metadata.channels.retain(|channel| match channel.source {
            Probe::Analog(_) => !logic.contains(&channel.path),
            probe => is_bit(probe),
        });
        Ok(metadata)
    }

    fn take(&mut self, key: &str, value: &str) -> Result<(), Error> {
        match key {
            "capturefile" => self.capture_file = value.into(),
            "samplerate" if !matches!(value, "0" | "0 Hz") => {
                self.sampling = Sampling::Rate(parse_rate(value)?)
            }
            "unitsize" => {
                let size = value
                    .parse()
                    .ok()
                    .filter(|size| (1..=LARGEST_SAMPLE).contains(size));
                let cause = format!(
                    "unitsize {} is not from 1 to {LARGEST_SAMPLE}",
                    quoted(value)
                );
                self.sample_size = size.ok_or(Error::new(ErrorKind::Damaged, cause))?;
            }
            _ => {
                let number = |stem| key.strip_prefix(stem)?.parse::<usize>().ok();
                let bit = number("probe").and_then(|number| number.checked_sub(1));
                let probe = bit.map(Probe::Bit).or(number("analog").map(Probe::Analog));
                self.channels
                    .extend(probe.map(|probe| Channel::new(value, probe)));
            }
        }
        Ok(())
    }
}
