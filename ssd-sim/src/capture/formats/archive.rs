//! A zip file whose members are read side by side, each as a stream.

use std::cell::{Cell, RefCell};
use std::fmt::Display;
use std::io::{self, Read, Seek, SeekFrom};

use flate2::CrcReader;
use flate2::read::DeflateDecoder;
use zip::{CompressionMethod, ZipArchive};

use super::text::Text;
use crate::capture::source::Source;
use crate::capture::{Error, ErrorKind};
use crate::encoding::quoted;

const LARGEST_UNPACKED: u64 = 16 << 30;
/// The zip reader keeps the whole directory. This is room for 100,000 chunks.
const LARGEST_DIRECTORY: u64 = 6 << 20;
const LARGEST_SETTINGS: u64 = 1 << 20;
const DIRECTORY: &str = "the zip directory";

pub(super) fn damaged(member: &str, cause: impl Display) -> Error {
    Error::new(ErrorKind::Damaged, format!("in {member}: {cause}"))
}

trait Input: Read + Seek {}

impl Input for Source<'_> {}

/// The file that all the streams share.
pub(super) struct File<'a> {
    source: RefCell<&'a mut dyn Input>,
    len: u64,
    /// Reading fails once this many more bytes were read.
    ration: Cell<u64>,
}

impl<'a> File<'a> {
    pub(super) fn new(source: &'a mut Source<'_>) -> Self {
        Self {
            len: source.len,
            source: RefCell::new(source),
            ration: Cell::new(LARGEST_DIRECTORY),
        }
    }
}

/// A reader of the file with a position of its own.
struct Place<'a> {
    file: &'a File<'a>,
    position: u64,
}

impl Read for Place<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (mut source, ration) = (self.file.source.borrow_mut(), &self.file.ration);
        if ration.get() == 0 {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        source.seek(SeekFrom::Start(self.position))?;
        let read = source.read(buffer)?;
        self.position += read as u64;
        ration.set(ration.get().saturating_sub(read as u64));
        Ok(read)
    }
}

impl Seek for Place<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
            SeekFrom::End(offset) => self.file.len.checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}

pub(super) struct Archive<'a> {
    file: &'a File<'a>,
    directory: ZipArchive<Place<'a>>,
    /// The sizes of all the chunks that have a stream.
    packed: u64,
    unpacked: u64,
}

impl<'a> Archive<'a> {
    pub(super) fn open(file: &'a File<'a>) -> Result<Self, Error> {
        let directory = ZipArchive::new(Place { file, position: 0 });
        let directory = directory.map_err(|error| match file.ration.get() {
            0 => damaged(DIRECTORY, "it is missing, or over 6 MiB"),
            _ => damaged(DIRECTORY, format!("{error}; the file may be cut short")),
        })?;
        file.ration.set(u64::MAX);
        Ok(Self {
            file,
            directory,
            packed: 0,
            unpacked: 0,
        })
    }

    pub(super) fn has(&self, member: &str) -> bool {
        self.directory.index_for_name(member).is_some()
    }

    /// Gives `take` each key, in lower case, and value of one section of an INI file.
    pub(super) fn read_settings(
        &mut self,
        member: &str,
        section: &str,
        mut take: impl FnMut(&str, &str) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let contents = self.directory.by_name(member);
        let contents = contents.map_err(|error| damaged(member, error))?;
        let (mut text, mut in_section) = (Text::new(contents.take(LARGEST_SETTINGS)), false);
        while let Some((number, line)) = text.line().map_err(|error| damaged(member, error))? {
            let line = line.trim();
            if line.starts_with('[') {
                in_section = line.eq_ignore_ascii_case(section);
            } else if let Some((key, value)) = line.split_once('=').filter(|_| in_section) {
                take(&key.trim().to_ascii_lowercase(), value.trim())
                    .map_err(|error| damaged(member, error.on_line(number)))?;
            }
        }
        Ok(())
    }

    /// The member `stem`, or else those from `stem-1` on, as sigrok stores its samples.
    pub(super) fn sigrok_stream(&mut self, stem: &str) -> Result<Stream<'a>, Error> {
        match self.has(stem) {
            true => self.stream(vec![stem.into()]),
            false => self.numbered_stream(&format!("{stem}-"), 1),
        }
    }

    /// The members that are named `prefix` and a number, in order from `first` on.
    pub(super) fn numbered_stream(
        &mut self,
        prefix: &str,
        first: usize,
    ) -> Result<Stream<'a>, Error> {
        let all = self.directory.file_names().flatten();
        let count = all
            .filter(|name| name.starts_with(prefix) && name.len() > prefix.len())
            .count();
        let names = (first..first + count).map(|number| format!("{prefix}{number}"));
        self.stream(names.collect())
    }

    /// Checks the sizes before anything is unpacked.
    fn stream(&mut self, names: Vec<String>) -> Result<Stream<'a>, Error> {
        let chunks: Result<Vec<_>, _> = names.into_iter().map(|name| self.chunk(name)).collect();
        let chunks = chunks?;
        for chunk in &chunks {
            self.packed = self.packed.saturating_add(chunk.packed);
            self.unpacked = self.unpacked.saturating_add(chunk.size);
        }
        if self.unpacked > LARGEST_UNPACKED {
            let cause = format!(
                "the samples unpack to {} MiB, and may be at most {} GiB: save a part of the capture",
                self.unpacked >> 20,
                LARGEST_UNPACKED >> 30
            );
            return Err(Error::new(ErrorKind::TooLarge, cause));
        } else if self.packed > self.file.len {
            let cause = "its chunks overlap, or pass the end of the file";
            return Err(damaged(DIRECTORY, cause));
        }
        Ok(Stream {
            file: self.file,
            len: chunks.iter().map(|chunk| chunk.size).sum(),
            chunks,
            next: 0,
            open: None,
        })
    }

    fn chunk(&mut self, name: String) -> Result<Chunk, Error> {
        let index = self.directory.index_for_name(&name);
        let missing = || damaged(DIRECTORY, format!("chunk {} is missing", quoted(&name)));
        let member = self.directory.by_index_raw(index.ok_or_else(missing)?);
        let member = member.map_err(|error| damaged(&name, error))?;
        let is_deflated = member.compression() == CompressionMethod::Deflated;
        let is_plain = member.compression() == CompressionMethod::Stored;
        match member.data_start() {
            Some(start) if (is_deflated || is_plain) && !member.encrypted() => Ok(Chunk {
                name,
                start,
                is_deflated,
                packed: member.compressed_size(),
                size: member.size(),
                checksum: member.crc32(),
            }),
            _ => Err(damaged(
                &name,
                "it is encrypted, or not packed with deflate",
            )),
        }
    }
}

struct Chunk {
    name: String,
    start: u64,
    is_deflated: bool,
    packed: u64,
    size: u64,
    checksum: u32,
}

/// The contents of some members, one after the other.
pub(super) struct Stream<'a> {
    file: &'a File<'a>,
    pub(super) len: u64,
    chunks: Vec<Chunk>,
    /// The chunk that is open, or is to be.
    next: usize,
    /// With how many bytes it has given.
    open: Option<(CrcReader<Box<dyn Read + 'a>>, u64)>,
}

impl Stream<'_> {
    pub(super) fn rewind(&mut self) {
        (self.next, self.open) = (0, None);
    }

    /// Appends `wanted` bytes to `bytes`, or fewer at the end, and returns how many.
    pub(super) fn read(&mut self, wanted: usize, bytes: &mut Vec<u8>) -> Result<usize, Error> {
        let mut left = wanted;
        while let Some(chunk) = self.chunks.get(self.next).filter(|_| left > 0) {
            let (contents, unpacked) = self.open.get_or_insert_with(|| {
                let (file, position) = (self.file, chunk.start);
                let packed = Place { file, position }.take(chunk.packed);
                let contents: Box<dyn Read> = match chunk.is_deflated {
                    true => Box::new(DeflateDecoder::new(packed)),
                    false => Box::new(packed),
                };
                (CrcReader::new(contents), 0)
            });
            let read = contents
                .take(left as u64)
                .read_to_end(bytes)
                .map_err(|error| {
                    damaged(&chunk.name, format!("after {unpacked} bytes: {error}"))
                })?;
            (*unpacked, left) = (*unpacked + read as u64, left - read);
            if *unpacked > chunk.size {
                return Err(damaged(
                    &chunk.name,
                    "it unpacks to more than its stated size",
                ));
            } else if *unpacked == chunk.size || left > 0 {
                if (*unpacked, contents.crc().sum()) != (chunk.size, chunk.checksum) {
                    return Err(damaged(
                        &chunk.name,
                        "its size or checksum is not as stated",
                    ));
                }
                (self.next, self.open) = (self.next + 1, None);
            }
        }
        Ok(wanted - left)
    }
}
