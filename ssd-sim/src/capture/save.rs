//! Writes the bytes that a capture gave the chip as a trace, and keeps few of them in memory.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::play::Player;
use super::{Error, ErrorKind};
use crate::Trace;

const BYTES_AT_ONCE: usize = 4096;

pub(super) struct Saver<'a> {
    output: Option<(&'a Path, BufWriter<File>)>,
    /// A trace describes a freshly reset chip, so it begins after the last of these.
    reset_edges: u64,
}

impl<'a> Saver<'a> {
    /// `assumed` is the start-up that the capture lacks.
    pub(super) fn new(
        path: Option<&'a Path>,
        reset_edges: u64,
        assumed: Option<Trace>,
    ) -> Result<Self, Error> {
        let open = |path| {
            Ok::<_, Error>((
                path,
                BufWriter::new(File::create(path).map_err(|error| failed(path, error))?),
            ))
        };
        let mut saver = Self {
            output: path.map(open).transpose()?,
            reset_edges,
        };
        saver.write(|output| write!(output, "{}", Trace::default().to_string().trim_end()))?;
        if let Some(assumed) = assumed.filter(|_| reset_edges == 0) {
            saver.write(|output| {
                write!(
                    output,
                    "\n# an assumed start-up{}\n# the capture",
                    assumed.runs()
                )
            })?;
        }
        Ok(saver)
    }

    pub(super) fn keep_up(&mut self, player: &mut Player<'_>) -> Result<(), Error> {
        if player.board.trace.len() < BYTES_AT_ONCE {
            return Ok(());
        }
        self.drain(player)
    }

    pub(super) fn finish(mut self, player: &mut Player<'_>) -> Result<(), Error> {
        self.drain(player)?;
        self.write(|output| writeln!(output).and_then(|()| output.flush()))
    }

    fn drain(&mut self, player: &mut Player<'_>) -> Result<(), Error> {
        let trace = std::mem::take(&mut player.board.trace);
        if player.reset_edges < self.reset_edges {
            return Ok(());
        }
        self.write(|output| write!(output, "{}", trace.runs()))
    }

    fn write(
        &mut self,
        write: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
    ) -> Result<(), Error> {
        match &mut self.output {
            Some((path, output)) => write(output).map_err(|error| failed(path, error)),
            None => Ok(()),
        }
    }
}

fn failed(path: &Path, error: io::Error) -> Error {
    Error::new(
        ErrorKind::Io,
        format!("cannot write {}: {error}", path.display()),
    )
}
