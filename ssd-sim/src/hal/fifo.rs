//! SPI words that outlive the call that queued them.

use std::collections::VecDeque;

use crate::board::Board;

#[derive(Debug, Default)]
pub(super) struct Fifo {
    pub(super) depth: usize,
    /// Each word with its number of bits.
    queued: VecDeque<(u16, u8)>,
}

impl Fifo {
    /// Takes as many words as there is room for.
    pub(super) fn fill(&mut self, words: impl Iterator<Item = u16>, bits: u8) {
        let room = self.depth.saturating_sub(self.queued.len());
        self.queued
            .extend(words.take(room).map(|word| (word, bits)));
    }
}

impl Board {
    fn shift_until(&mut self, deadline: u64) {
        while self.bench.now < deadline
            && let Some((word, bits)) = self.hal.fifo.queued.pop_front()
        {
            self.exchange(word, bits);
        }
    }

    pub(super) fn empty_fifo(&mut self) {
        self.shift_until(u64::MAX);
    }

    pub(super) fn flush_spi(&mut self) {
        if !self.hal.flush_returns_at_once {
            self.empty_fifo();
        }
    }

    /// Moves the clock while the microcontroller does nothing. Its FIFO goes on shifting.
    pub(crate) fn let_pass(&mut self, ns: u64) {
        let deadline = self.bench.now.saturating_add(ns);
        self.shift_until(deadline);
        self.advance(deadline.saturating_sub(self.bench.now));
    }
}
