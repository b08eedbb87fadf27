//! Turns a session's logic samples into changes.

use crate::capture::error::Stop;
use crate::capture::formats::Context;
use crate::capture::formats::archive::damaged;
use crate::capture::pins::Wiring;

pub(super) struct Samples {
    pub(super) wiring: Wiring<usize>,
    pub(super) size: usize,
    /// The last sample that was scanned, and then those still to scan.
    pub(super) pending: Vec<u8>,
    /// Of the first of the `pending`.
    pub(super) index: u64,
}

impl Samples {
    /// Nearly all samples equal the one before, so that is tested for many at once.
    const STRIDE: usize = 64;

    pub(super) fn scan(&mut self, context: &mut Context<'_>) -> Result<(), Stop> {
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
        context.give_sample(self.index + sample as u64, levels)
    }

    /// The last sample tells when the capture ends.
    pub(super) fn finish(&self, context: &mut Context<'_>) -> Result<(), Stop> {
        if self.pending.len() != self.size {
            return Err(damaged("the last chunk", "it ends inside a sample").into());
        }
        self.give(0, context)
    }
}
