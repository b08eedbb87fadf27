//! A percentage on the terminal, for a replay that takes long.

use std::io::{Write, stderr};
use std::time::{Duration, Instant};

const PATIENCE: Duration = Duration::from_millis(500);

pub struct Progress {
    began: Instant,
    shown: Option<u8>,
}

impl Progress {
    pub fn new() -> Self {
        Self {
            began: Instant::now(),
            shown: None,
        }
    }

    pub fn show(&mut self, done: f32) {
        let percent = (done * 100.0) as u8;
        if self.began.elapsed() > PATIENCE && self.shown.replace(percent) != Some(percent) {
            let _ = write!(stderr(), "\rreading {percent:3}%");
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.shown.is_some() {
            let _ = write!(stderr(), "\r{:12}\r", "");
        }
    }
}
