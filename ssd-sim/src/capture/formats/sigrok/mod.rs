//! sigrok's session file: a zip of `metadata` and of every sample, in chunks.

mod metadata;
mod samples;

use std::cell::Cell;
use std::io::{self, Read, Seek, SeekFrom};

use zip::ZipArchive;

use super::{Context, SALEAE};
use crate::capture::error::Stop;
use crate::capture::source::Source;
use crate::capture::{Error, ErrorKind};
use crate::encoding::quoted;
use metadata::Metadata;
use samples::Samples;

const LARGEST_UNPACKED: u64 = 16 << 30;
/// The zip reader keeps the whole directory. This is room for 100,000 chunks.
const LARGEST_DIRECTORY: u64 = 6 << 20;
const LARGEST_METADATA: u64 = 1 << 20;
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
