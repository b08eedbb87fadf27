//! A session's INI file.

use std::io::Read;

use crate::capture::event::Sampling;
use crate::capture::formats::text::Text;
use crate::capture::pins::Channel;
use crate::capture::{Error, ErrorKind, parse_rate};
use crate::encoding::quoted;

const LARGEST_SAMPLE: usize = 128;

pub(super) struct Metadata {
    pub(super) capture_file: String,
    pub(super) sample_size: usize,
    pub(super) sampling: Sampling,
    /// Each with its bit in a sample.
    pub(super) channels: Vec<Channel<usize>>,
}

impl Metadata {
    pub(super) fn read(member: impl Read) -> Result<Self, Error> {
        let mut text = Text::new(member);
        let mut metadata = Self {
            capture_file: "logic-1".into(),
            sample_size: 0,
            sampling: Sampling::Untimed,
            channels: Vec::new(),
        };
        let mut in_device = false;
        while let Some((number, line)) = text.line()? {
            let line = line.trim();
            if line.starts_with('[') {
                in_device = line.eq_ignore_ascii_case("[device 1]");
            } else if let Some((key, value)) = line.split_once('=').filter(|_| in_device) {
                let key = key.trim().to_ascii_lowercase();
                metadata
                    .take(&key, value.trim())
                    .map_err(|error| error.on_line(number))?;
            }
        }
        let bits = 8 * metadata.sample_size;
        metadata.channels.retain(|channel| channel.source < bits);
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
                let probe = key
                    .strip_prefix("probe")
                    .and_then(|number| number.parse::<usize>().ok());
                let bit = probe.and_then(|number| number.checked_sub(1));
                self.channels
                    .extend(bit.map(|bit| Channel::new(value, bit)));
            }
        }
        Ok(())
    }
}
