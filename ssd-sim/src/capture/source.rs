//! The file, read from its start as often as needed, with a report of how far.

use std::io::{self, Read, Seek, SeekFrom};

pub(super) trait Input: Read + Seek {}

impl<T: Read + Seek> Input for T {}

pub(super) struct Source<'a> {
    input: &'a mut dyn Input,
    pub(super) len: u64,
    /// The bytes read since the first pass began, and how many are expected.
    done: u64,
    expected: u64,
    /// Progress never goes back.
    reported: f32,
    progress: &'a mut dyn FnMut(f32),
}

impl<'a> Source<'a> {
    pub(super) fn new(
        input: &'a mut dyn Input,
        progress: &'a mut dyn FnMut(f32),
    ) -> io::Result<Self> {
        let len = input.seek(SeekFrom::End(0))?;
        input.rewind()?;
        Ok(Self {
            input,
            len,
            done: 0,
            expected: u64::MAX,
            reported: 0.0,
            progress,
        })
    }

    /// Goes back for pass `pass` of `passes`, from 0.
    pub(super) fn begin_pass(&mut self, pass: u64, passes: u64) -> io::Result<()> {
        (self.done, self.expected) = (pass * self.len, (passes * self.len).max(1));
        self.input.rewind()
    }

    /// Goes back within a pass, for a reader that had to look ahead.
    pub(super) fn read_again(&mut self) -> io::Result<()> {
        self.expected = self.expected.saturating_add(self.input.stream_position()?);
        self.input.rewind()
    }
}

impl Read for Source<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.input.read(buffer)?;
        self.done += read as u64;
        self.reported = (self.done as f32 / self.expected as f32).clamp(self.reported, 1.0);
        (self.progress)(self.reported);
        Ok(read)
    }
}

impl Seek for Source<'_> {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.input.seek(position)
    }
}
