//! From a user's instruction to the driver's copy of the registers.

use ssd_common::plumbing::{Table, switch_at};

use crate::command::{Bias, Command};
use crate::settings::{Script, Settings};
use crate::text::Line;
use crate::{ClockSource, ConfigError, Contrast, ScanDirection};

/// Takes `command` into `settings`, which are not to be used after an error. Gives the registers
/// that hold it, or `None` if it does no more than move the address counter.
pub(crate) fn take(
    settings: &mut Settings,
    command: Command,
) -> Result<Option<Script>, ConfigError> {
    if !matches!(Table::of(command), Table::Ssd1800 | Table::Icons) {
        return Err(ConfigError::Instruction);
    }
    let (opcode, config) = (command.opcode(), &mut settings.config);
    let bit = |position| switch_at(opcode, position);
    let pick = |position| bit(position) as usize;
    let script = match (opcode, command.parameter()) {
        (_, Some(steps_down)) => {
            config.contrast = Contrast::saturating(!steps_down & 0x1F);
            Script::CONTRAST
        }
        (0x08..=0x0B, _) => {
            settings.double_height = bit(0);
            Script::LAYOUT
        }
        (0x0C..=0x0F, _) => {
            settings.asleep = bit(0);
            if bit(0).is_on() {
                settings.oscillator_in_sleep = bit(1);
            } else if bit(1).is_on() {
                // Never the other way: without a clock on the board, that leaves DC on the glass.
                config.clock_source = ClockSource::Internal;
            }
            Script::POWER
        }
        (0x10..=0x13, _) => {
            config.common_scan = [ScanDirection::Normal, ScanDirection::Reversed][pick(1)];
            settings.custom_characters = bit(0);
            Script::LAYOUT
        }
        (0x18..=0x1B, _) => {
            settings.set_start_line(Line::saturating(opcode & 3));
            Script::LAYOUT
        }
        (0x1C..=0x1F, _) => {
            config.bias = [Bias::OneFifth, Bias::OneFourth][pick(0)];
            Script::LAYOUT
        }
        (0x20..=0x27, _) => {
            (config.booster, config.divider) = (bit(2), bit(0));
            Script::POWER
        }
        (0x28..=0x2F, _) => {
            (settings.cursor, settings.cursor_blinks, settings.display) = (bit(2), bit(1), bit(0));
            Script::DISPLAY
        }
        _ => return Ok(None),
    };
    settings.encode();
    settings.config.validate().map(|()| Some(script))
}

impl Settings {
    /// The copy after these instructions.
    pub(crate) fn after(&self, commands: &[Command]) -> Result<Self, ConfigError> {
        let mut next = self.clone();
        for &command in commands {
            take(&mut next, command)?;
        }
        Ok(next)
    }
}
