//! What the SSD1803 and SSD1803A share: their status, RAM and register banks.

use ssd_common::bus::{Limits, Register, kind};
use ssd_common::text::Status;

use crate::first_contact::{PATTERN, require_read_back};
use crate::guesses::Guess;
use crate::interview::{Interview, NO_PICTURE, Show};
use crate::rig::{Rig, leisurely};
use crate::stop::{Halt, Step};

/// Any byte may be Return Home to a chip with the other instruction set, so each gets time for that.
pub(super) const LIMITS: Limits = leisurely(2_000_000);
const UNPACED: Limits = leisurely(0);
pub(super) const SSD1803A_ID: u8 = 0x1A;
pub(super) const SSD1803_M1_ID: u8 = 0x7F;
pub(super) const SSD1803_M2_ID: u8 = 0x7E;

const HOME: u8 = 0x02;
const SET_ADDRESS: u8 = 0x80;
/// Longer than Return Home takes on the slowest chip that could work at all.
const HOME_MS: u32 = 10;

/// The Function Set with RE = 0 and all else off, for this bus. `n` is the bit for the line count.
pub(super) fn function_set<K: kind::Kind>(n: bool) -> u8 {
    0x20 | u8::from(!K::FOUR_BIT) << 4 | u8::from(n) << 3
}

/// Reads as FF only if both of its bytes do.
pub(super) fn any_status<K: 'static>(rig: Rig<'_, K>) -> Step<u8> {
    rig.fetch(Register::Command)
        .map(|[first, second]| first & second)
}

pub(super) fn status<K: 'static>(rig: Rig<'_, K>) -> Step<Status> {
    rig.fetch(Register::Command).map(Status::from_pair)
}

pub(super) fn is_busy<K: 'static>(rig: Rig<'_, K>) -> Step<bool> {
    status(rig.with_limits(UNPACED)).map(Status::is_busy)
}

/// Says what a chip with this part ID is, and ends the check.
pub(super) fn name_other_chip<K: kind::Kind>(interview: &mut Interview<'_>, id: u8) -> Halt {
    let name = match id {
        SSD1803A_ID => "an SSD1803A: use `check_ssd1803a`, and the crate ssd1803a-i2c",
        SSD1803_M1_ID | SSD1803_M2_ID => {
            "an SSD1803, without the A: use `check_ssd1803`, and the crate ssd1803"
        }
        _ if K::PARALLEL => {
            "none of ours, or a data line is at fault. An HD44780 or KS0073 has no part ID"
        }
        _ => {
            "none of ours. A Midas MCCOG42005A6W with -V2 in its part number has an IST3602, which\n\
              these drivers cannot drive. OLED controllers answer at the same I2C addresses too"
        }
    };
    interview.tell(format_args!(
        "The part ID reads {id:02X}, so the chip is {name}."
    ));
    Halt::OtherChip(id)
}

/// Display RAM of a chip that has been set up with four lines.
pub(super) struct Ram<'a, K> {
    rig: Rig<'a, K>,
    /// The two Function Sets, with RE = 0 and RE = 1.
    banks: [u8; 2],
    has_dummy: bool,
}

impl<'a, K: kind::Kind + 'static> Ram<'a, K> {
    /// Settles how RAM is read, and that it can be. `re` is that bit of the Function Set.
    pub(super) fn test(rig: Rig<'a, K>, interview: &mut Interview<'_>, re: u8) -> Step<Self> {
        let base = function_set::<K>(true);
        rig.send(&[SET_ADDRESS], b"AB")?;
        rig.commands(&[SET_ADDRESS])?;
        let ram = Self {
            rig,
            banks: [base, base | re],
            has_dummy: rig.fetch(Register::Data)? != *b"AB",
        };
        require_read_back(interview, ram.keeps(|| rig.send(&[], &PATTERN))?)?;
        interview.settle(Guess::FirstReadIsDummy, ram.has_dummy);
        Ok(ram)
    }

    /// Sends an instruction with RE = 1.
    pub(super) fn send_extended(&self, opcode: u8, parameters: &[u8]) -> Step {
        let [base, extended] = self.banks;
        self.rig.send(&[extended, opcode], parameters)?;
        self.rig.wait_ms(HOME_MS);
        self.rig.commands(&[base])
    }

    /// Whether the first cells hold the pattern after `action`, which starts at the first.
    pub(super) fn keeps(&self, action: impl FnOnce() -> Step) -> Step<bool> {
        self.rig.send(&[SET_ADDRESS], &PATTERN.map(|byte| !byte))?;
        self.rig.commands(&[SET_ADDRESS])?;
        action()?;
        let mut kept = true;
        for (address, byte) in (0..).zip(PATTERN) {
            kept &= self.read(address)? == byte;
        }
        Ok(kept)
    }

    fn read(&self, address: u8) -> Step<u8> {
        self.rig.commands(&[SET_ADDRESS | address])?;
        let pair: [u8; 2] = self.rig.fetch(Register::Data)?;
        Ok(pair[usize::from(self.has_dummy)])
    }

    pub(super) fn test_sleep(&self, interview: &mut Interview<'_>) -> Step {
        let asleep = || {
            self.send_extended(0x03, &[])?;
            self.rig.send(&[], &PATTERN)?;
            self.send_extended(0x02, &[])
        };
        interview.settle(Guess::WritesDuringSleep, self.keeps(asleep)?);
        Ok(())
    }

    pub(super) fn outlasts_home(&self, ns: u32) -> Step<bool> {
        self.rig.with_limits(UNPACED).commands(&[HOME])?;
        self.rig.wait_ns(ns);
        let busy = is_busy(self.rig)?;
        self.rig.wait_ms(HOME_MS);
        Ok(busy)
    }

    /// Tries ever longer pauses after a byte. A status read samples the busy flag between the start
    /// and the end of a write that began at the same moment. So a write that lands although the flag
    /// was set confirms the guess, and one that is lost although it was clear refutes it.
    pub(super) fn test_early_frames(&self, interview: &mut Interview<'_>) -> Step {
        /// Against a pause that the host stretched.
        const TRIES: usize = 4;
        if !self.rig.is::<kind::StartByte>() {
            return Ok(());
        }
        for pause_ns in (0..=200_000).step_by(4_000) {
            let (mut confirming, mut refuting) = (0, 0);
            for _ in 0..TRIES {
                self.write_and_pause(pause_ns)?;
                if is_busy(self.rig)? {
                    confirming += usize::from(self.lands_after(pause_ns)?);
                } else {
                    // The read came later by the bus's slack, so the write has to as well.
                    refuting += usize::from(!self.lands_after(pause_ns + self.rig.slack_ns())?);
                }
            }
            if confirming == TRIES || refuting == TRIES {
                interview.settle(Guess::FrameMayStartBusy, confirming == TRIES);
                break;
            }
        }
        Ok(())
    }

    fn write_and_pause(&self, pause_ns: u32) -> Step {
        self.rig.wait_ms(1);
        self.rig.send(&[SET_ADDRESS], b"--")?;
        self.rig.commands(&[SET_ADDRESS])?;
        self.rig.with_limits(UNPACED).send(&[], b"A")?;
        self.rig.wait_ns(pause_ns);
        Ok(())
    }

    fn lands_after(&self, pause_ns: u32) -> Step<bool> {
        self.write_and_pause(pause_ns)?;
        self.rig.send(&[], b"B")?;
        Ok(self.read(1)? == b'B')
    }
}

pub(super) fn ask_for_columns(interview: &mut Interview<'_>, most: u8) -> Step<u8> {
    interview.count(
        NO_PICTURE,
        format_args!("How many characters fit in a row of the glass?"),
        8..=most,
    )
}

/// `shifted` shows digits, shifts them left, and puts dot scrolling back in force.
pub(super) fn ask_about_shift(interview: &mut Interview<'_>, shifted: Show<'_>) -> Step {
    let first = interview.count(
        shifted,
        format_args!("With which digit do the rows start?"),
        0..=1,
    )?;
    interview.settle(Guess::ShiftOutlastsScrollMode, first == 1);
    Ok(())
}
