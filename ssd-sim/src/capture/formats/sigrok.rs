//! sigrok's session file: a zip of `metadata` and of every sample, in chunks.

use std::cell::Cell;
use std::io::{self, Read, Seek, SeekFrom};

use zip::ZipArchive;

use super::text::Text;
use super::{Context, SALEAE};
use crate::capture::error::Stop;
use crate::capture::event::{Event, Sampling, Seen};
use crate::capture::pins::{Channel, Wiring};
use crate::capture::source::Source;
use crate::capture::{Error, ErrorKind, parse_rate};
use crate::encoding::quoted;

const LARGEST_UNPACKED: u64 = 16 << 30;
/// The zip reader keeps the whole directory. This is room for 100,000 chunks.
const LARGEST_DIRECTORY: u64 = 6 << 20;
const LARGEST_METADATA: u64 = 1 << 20;
const LARGEST_SAMPLE: usize = 128;
const SAMPLES_AT_ONCE: usize = 16 << 10;

pub(super) fn read(source: &mut Source<'_>, context: &mut Context<'_>) -> Result<(), Stop> {
    let (file_len, left) = (source.len, Cell::new(LARGEST_DIRECTORY));
    let mut archive = ZipArchive::new(Rationed {
        source,
        left: &left,
    })
    .map_err(|error| match left.get() {
        0 => damaged("the zip directory", "it is missing, or over 6 MiB"),
        _ => damaged(
            "the zip directory",
            format!("{error}; the file may be cut short"),
        ),
    })?;
    left.set(u64::MAX);

    if archive.index_for_name("metadata").is_none() {
        let cause = match archive.index_for_name("meta.json") {
            Some(_) => SALEAE,
            None => "this zip file has no member \"metadata\", so it is no sigrok session",
        };
        return Err(Error::new(ErrorKind::Unsupported, cause).into());
    }
    let member = archive
        .by_name("metadata")
        .map_err(|error| damaged("metadata", error))?;
    let metadata = Metadata::read(member.take(LARGEST_METADATA))
        .map_err(|error| damaged("metadata", error))?;
    let chunks = chunks(&mut archive, &metadata.capture_file, file_len)?;

    context.state(metadata.sampling);
    let mut samples = Samples {
        wiring: context.wire(&metadata.channels)?,
        size: metadata.sample_size,
        pending: Vec::new(),
        index: 0,
    };
    for chunk in chunks {
        let mut member = archive
            .by_index(chunk.index)
            .map_err(|error| damaged(&chunk.name, error))?;
        let mut unpacked = 0;
        loop {
            let mut piece = member
                .by_ref()
                .take((SAMPLES_AT_ONCE * samples.size) as u64);
            let read = piece.read_to_end(&mut samples.pending);
            let read = read.map_err(|error| {
                damaged(&chunk.name, format!("after {unpacked} bytes: {error}"))
            })?;
            unpacked += read as u64;
            if unpacked > chunk.size {
                return Err(damaged(&chunk.name, "it unpacks to more than its stated size").into());
            } else if read == 0 {
                break;
            }
            samples.scan(context)?;
        }
    }
    samples.finish(context)
}

fn damaged(member: &str, cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Damaged, format!("in {member}: {cause}"))
}

/// Fails once a number of bytes have been read.
struct Rationed<'a, R> {
    source: R,
    left: &'a Cell<u64>,
}

impl<R: Read> Read for Rationed<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.left.get() == 0 {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        let read = self.source.read(buffer)?;
        self.left.set(self.left.get().saturating_sub(read as u64));
        Ok(read)
    }
}

impl<R: Seek> Seek for Rationed<'_, R> {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.source.seek(position)
    }
}

struct Metadata {
    capture_file: String,
    sample_size: usize,
    sampling: Sampling,
    /// Each with its bit in a sample.
    channels: Vec<Channel<usize>>,
}

impl Metadata {
    fn read(member: impl Read) -> Result<Self, Error> {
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

struct Chunk {
    index: usize,
    name: String,
    size: u64,
}

/// The members that hold the samples, in order. Their sizes are checked before any is unpacked.
fn chunks(
    archive: &mut ZipArchive<impl Read + Seek>,
    stem: &str,
    file_len: u64,
) -> Result<Vec<Chunk>, Error> {
    let names: Box<dyn Iterator<Item = String>> = match archive.index_for_name(stem) {
        Some(_) => Box::new([stem.to_owned()].into_iter()),
        None => Box::new((1..).map(|number| format!("{stem}-{number}"))),
    };
    let (mut chunks, mut packed, mut unpacked) = (Vec::new(), 0_u64, 0_u64);
    for name in names {
        let Some(index) = archive.index_for_name(&name) else {
            let of_samples = |other: &str| {
                other
                    .strip_prefix(stem)
                    .is_some_and(|rest| rest.starts_with('-'))
            };
            if archive
                .file_names()
                .flatten()
                .filter(|other| of_samples(other))
                .count()
                > chunks.len()
            {
                return Err(damaged(
                    "the zip directory",
                    format!("chunk {} is missing", quoted(&name)),
                ));
            }
            break;
        };
        let member = archive
            .by_index_raw(index)
            .map_err(|error| damaged(&name, error))?;
        let size = member.size();
        (packed, unpacked) = (
            packed.saturating_add(member.compressed_size()),
            unpacked.saturating_add(size),
        );
        chunks.push(Chunk { index, name, size });
    }
    if unpacked > LARGEST_UNPACKED {
        let cause = format!(
            "the samples unpack to {} MiB, and may be at most {} GiB: save a part of the capture",
            unpacked >> 20,
            LARGEST_UNPACKED >> 30
        );
        Err(Error::new(ErrorKind::TooLarge, cause))
    } else if packed > file_len {
        Err(damaged(
            "the zip directory",
            "its chunks overlap, or pass the end of the file",
        ))
    } else if unpacked == 0 {
        Err(Error::new(
            ErrorKind::Unsupported,
            "this sigrok session holds no logic samples",
        ))
    } else {
        Ok(chunks)
    }
}

/// Turns samples into changes.
struct Samples {
    wiring: Wiring<usize>,
    size: usize,
    /// The last sample that was scanned, and then those still to scan.
    pending: Vec<u8>,
    /// Of the first of the `pending`.
    index: u64,
}

impl Samples {
    /// Nearly all samples equal the one before, so that is tested for many at once.
    const STRIDE: usize = 64;

    fn scan(&mut self, context: &mut Context<'_>) -> Result<(), Stop> {
        let (size, count) = (self.size, self.pending.len() / self.size);
        if self.index == 0 && count > 0 {
            self.give(0, context)?;
        }
        let mut masks = Vec::<(usize, u8)>::new();
        for &(_, bit) in &self.wiring.lines {
            match masks.iter_mut().find(|(byte, _)| *byte == bit / 8) {
                Some((_, mask)) => *mask |= 1 << (bit % 8),
                None => masks.push((bit / 8, 1 << (bit % 8))),
            }
        }
        let bytes = &self.pending;
        for first in (1..count).step_by(Self::STRIDE) {
            let end = count.min(first + Self::STRIDE);
            if bytes[first * size..end * size] == bytes[(first - 1) * size..(end - 1) * size] {
                continue;
            }
            for sample in first..end {
                let changed = |&(byte, mask): &(usize, u8)| {
                    (bytes[sample * size + byte] ^ bytes[(sample - 1) * size + byte]) & mask != 0
                };
                if masks.iter().any(changed) {
                    self.give(sample, context)?;
                }
            }
        }
        let scanned = count.saturating_sub(1);
        self.pending.drain(..scanned * size);
        self.index += scanned as u64;
        Ok(())
    }

    fn give(&self, sample: usize, context: &mut Context<'_>) -> Result<(), Stop> {
        let mut levels = self.wiring.resting;
        for &(role, bit) in &self.wiring.lines {
            levels.set(
                role.mask(),
                self.pending[sample * self.size + bit / 8] >> (bit % 8) & 1 == 1,
            );
        }
        let at = context
            .facts
            .sampling
            .time_of_sample(self.index + sample as u64);
        (context.sink)(Event {
            at,
            seen: Seen::Levels(levels),
        })
    }

    /// The last sample tells when the capture ends.
    fn finish(&self, context: &mut Context<'_>) -> Result<(), Stop> {
        if self.pending.len() != self.size {
            return Err(damaged("the last chunk", "it ends inside a sample").into());
        }
        self.give(0, context)
    }
}
