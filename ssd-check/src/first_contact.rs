//! The first tests, which all chips share: is anything there, and do the data lines work?

use ssd_common::LineFault;

use crate::interview::Interview;
use crate::rig::Rig;
use crate::stop::{Halt, Step};

/// Longer than any of the chips, or an RC network on its reset pin, takes to start.
pub(crate) const START_UP_MS: u32 = 100;
/// Takes every data line high and low, next to either level of its neighbours.
pub(crate) const PATTERN: [u8; 4] = [0x00, 0xFF, 0x55, 0xAA];

/// When a chip first answered.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Awake {
    AtOnce,
    AfterWaiting,
    AfterResetPulse,
}

/// Waits until the chip has started. On a bus that can read, `status` is tried as well: nothing
/// drives a bus that reads as all ones.
pub(crate) fn wait_for_chip<K: 'static>(
    rig: Rig<'_, K>,
    status: impl Fn() -> Step<u8>,
) -> Step<Awake> {
    let answers = || !rig.can_read() || status().is_ok_and(|status| status != 0xFF);
    let at_once = answers();
    rig.wait_ms(START_UP_MS);
    if answers() {
        return Ok(if at_once {
            Awake::AtOnce
        } else {
            Awake::AfterWaiting
        });
    }
    rig.reset()?;
    answers()
        .then_some(Awake::AfterResetPulse)
        .ok_or(Halt::NoAnswer)
}

/// Runs a driver's self-test, if the board has the reset pin that it needs.
pub(crate) fn test_lines<K: 'static, E: Into<Halt>>(
    rig: Rig<'_, K>,
    self_test: impl FnOnce() -> Result<Option<LineFault>, E>,
) -> Step {
    if !rig.has_reset() {
        return Ok(());
    }
    self_test()
        .map_err(Into::into)?
        .map_or(Ok(()), |fault| Err(Halt::Wiring(fault)))
}

/// Ends the check unless RAM read back.
pub(crate) fn require_read_back(interview: &mut Interview<'_>, read_back: bool) -> Step {
    if !read_back {
        return Err(Halt::Wiring(LineFault::Unidentified));
    }
    interview.tell(format_args!("RAM reads back."));
    Ok(())
}
