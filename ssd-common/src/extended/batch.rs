//! Cuts a script into writes.

use super::dialect::Dialect;
use super::registers::Shadow;
use super::script::Script;
use crate::register::Packet;

/// No script has more instructions between two parameters or waits.
const LONGEST: usize = 15;

/// How long the chip works on a write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    /// Long enough whichever font it is set to.
    Usual,
    /// For the font that it should be set to.
    Text,
    /// The last byte is a clear or a home.
    Slow,
    /// The last byte sets the scan directions.
    Scan,
}

/// What goes out in one write.
pub(crate) struct Batch {
    pub(crate) opcodes: Packet<LONGEST>,
    pub(crate) data: Option<u8>,
    pub(crate) pace: Pace,
}

impl Batch {
    pub(crate) const fn new() -> Self {
        Self {
            opcodes: Packet::new(),
            data: None,
            pace: Pace::Usual,
        }
    }

    /// Takes steps up to the next data byte or wait, and gives the rest of the script.
    pub(crate) fn take<S: Dialect>(&mut self, mut script: Script, settings: &S) -> Script {
        let registers = settings.registers();
        while let [step, later @ ..] = script {
            script = later;
            let Some(byte) = registers.byte(step.shadow, step.bits) else {
                continue;
            };
            if S::SLEEPS_DARK && step.shadow == Shadow::Display && registers.is_asleep() {
                continue;
            }
            if !S::PARAMETERS.is_empty() && step.shadow.is_data() {
                self.data = Some(byte);
                break;
            }
            self.opcodes.push(byte);
            self.pace = match step.shadow {
                Shadow::NothingButSlow => Pace::Slow,
                Shadow::Sleep if S::SLEEP_MAY_BE_HOME => Pace::Slow,
                Shadow::Scan if S::AFTER_SCAN_US > 0 => Pace::Scan,
                _ => continue,
            };
            break;
        }
        script
    }
}
