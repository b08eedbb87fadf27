//! Watches the bytes for what they leave no trace of.

use std::collections::BTreeMap;

use super::super::commands::parameter_count;
use super::super::{Mode, Ssd1770};
use super::writes::Write;
use crate::chips::Bench;

/// What the registers no longer tell.
#[derive(Clone, Debug, Default)]
pub(crate) struct Clues {
    /// An opcode, and the command bytes after it that may be its parameters.
    collecting: Option<(u8, Vec<u8>)>,
    /// Such opcodes, once a reserved byte among the parameters gave them away.
    pub(super) misplaced: BTreeMap<u8, Vec<u8>>,
    /// Whether data came that no command took, since the last pixels.
    pub(super) orphaned: bool,
    pub(super) latest_write: Option<Write>,
    /// An earlier write that did not fit its window.
    pub(super) misfit: Option<Write>,
    /// The latest parameters of 15 and 75, whether or not the chip took them.
    pub(super) windows: BTreeMap<u8, [u8; 2]>,
    /// Opcodes whose latest use ended early, and how many parameters they had.
    pub(super) unfinished: BTreeMap<u8, usize>,
    pub(super) scroll_came_first: bool,
}

impl Ssd1770 {
    /// Before the chip executes `byte`.
    pub(crate) fn notice_command(&mut self, byte: u8) {
        self.clues.misfit = self.misfit_write();
        let clues = &mut self.clues;
        if let Mode::Parameters(opcode, parameters) = &self.mode {
            clues.unfinished.insert(*opcode, parameters.len());
        }
        if let Mode::Parameters(opcode, parameters) = &self.mode
            && parameters.is_empty()
        {
            clues.collecting.get_or_insert((*opcode, Vec::new()));
        }
        if let Some((opcode, bytes)) = &mut clues.collecting {
            bytes.push(byte);
            if parameter_count(*opcode) == Some(bytes.len()) {
                let given_away = |(_, bytes): &(u8, Vec<u8>)| {
                    bytes.iter().any(|&byte| parameter_count(byte).is_none())
                };
                clues
                    .misplaced
                    .extend(clues.collecting.take().filter(given_away));
            }
        }
        if let (0x5C, Some(write)) = (byte, &mut clues.latest_write) {
            write.bytes = 0;
        }
    }

    /// Before the chip takes a data byte.
    pub(crate) fn notice_data(&mut self, byte: u8, bench: &mut Bench) {
        let clues = &mut self.clues;
        clues.collecting = None;
        match &self.mode {
            Mode::Parameters(opcode, parameters) => {
                clues.misplaced.remove(opcode);
                clues.unfinished.remove(opcode);
                match (opcode, &parameters[..]) {
                    (0x15 | 0x75, &[first]) => drop(clues.windows.insert(*opcode, [first, byte])),
                    (0xAB, _) => {
                        clues.scroll_came_first = !bench.is_scroll(byte, self.memory.changes > 0)
                    }
                    _ => {}
                }
            }
            Mode::Writing => {
                clues.orphaned = false;
                match &mut clues.latest_write {
                    Some(write) if write.bytes > 0 => write.bytes += 1,
                    _ => self.clues.latest_write = Some(Write::on(self, 1)),
                }
            }
            Mode::Idle => clues.orphaned = true,
            Mode::Reading | Mode::Ignoring => {}
        }
    }
}
