//! Standard output, which the listing and the result share.

use std::fmt::Arguments;
use std::io::{self, BufWriter, ErrorKind, Stdout, Write};
use std::sync::{Arc, Mutex, PoisonError};

/// Keeps the first error for the end, and writes nothing after it.
#[derive(Clone)]
pub struct Output(Arc<Mutex<io::Result<BufWriter<Stdout>>>>);

impl Output {
    pub fn new() -> Self {
        Self(Arc::new(Mutex::new(Ok(BufWriter::new(io::stdout())))))
    }

    pub fn print(&self, text: Arguments<'_>) {
        let mut state = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Ok(Err(error)) = state.as_mut().map(|output| output.write_fmt(text)) {
            *state = Err(error);
        }
    }

    pub fn finish(self) -> Result<(), String> {
        let mut state = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let flushed = state.as_mut().map(|output| output.flush());
        let error = match &flushed {
            Ok(Ok(())) => return Ok(()),
            Ok(Err(error)) => error,
            Err(error) => &**error,
        };
        // A closed pipe, as after `| head`, is no reason to change the verdict.
        match error.kind() {
            ErrorKind::BrokenPipe => Ok(()),
            _ => Err(format!("standard output: {error}")),
        }
    }
}
