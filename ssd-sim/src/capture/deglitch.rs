//! Removes pulses shorter than a given time, from every line.

use super::error::Stop;
use super::event::{Event, Seen, Sink};
use crate::wire::Levels;

pub(super) struct Deglitch {
    shortest: u64,
    /// What came in last, and what went out last.
    levels: Option<(Levels, Levels)>,
    /// The edges that may yet prove to be glitches, oldest first: a time and a mask of lines.
    held: Vec<(u64, u32)>,
}

impl Deglitch {
    pub(super) fn new(shortest: u64) -> Self {
        Self {
            shortest,
            levels: None,
            held: Vec::new(),
        }
    }

    pub(super) fn take(&mut self, event: Event, sink: Sink<'_>) -> Result<(), Stop> {
        let (Seen::Levels(levels), 1..) = (event.seen, self.shortest) else {
            return sink(event);
        };
        self.release(event.at, sink)?;
        let Some((last, _)) = &mut self.levels else {
            self.levels = Some((levels, levels));
            return sink(event);
        };
        let mut edges = std::mem::replace(last, levels).0 ^ levels.0;
        for (_, lines) in &mut self.held {
            (*lines, edges) = (*lines & !edges, edges & !*lines);
        }
        self.held.push((event.at, edges));
        self.held.retain(|&(_, lines)| lines != 0);
        Ok(())
    }

    /// Passes on the edges that have lasted long enough by `now`.
    pub(super) fn release(&mut self, now: u64, sink: Sink<'_>) -> Result<(), Stop> {
        while let (Some(&(at, lines)), Some((_, given))) = (self.held.first(), &mut self.levels)
            && now - at >= self.shortest
        {
            self.held.remove(0);
            given.0 ^= lines;
            sink(Event {
                at,
                seen: Seen::Levels(*given),
            })?;
        }
        Ok(())
    }
}
