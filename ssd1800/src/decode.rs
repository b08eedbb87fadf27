//! From a user's instruction to the driver's copy of the registers.

use ssd_common::plumbing::{Table, switch_at};

use crate::command::{Bias, Command};
use crate::settings::{Group, Settings};
use crate::text::Line;
use crate::{ClockSource, ConfigError, Contrast, ScanDirection};

/// Takes `command` into `settings`, which are not to be used after an error. Gives the registers
/// that hold it, or `None` if it does no more than move the address counter.
pub(crate) fn take(
    settings: &mut Settings,
    command: Command,
) -> Result<Option<Group>, ConfigError> {
    if !matches!(Table::of(command), Table::Ssd1800 | Table::Icons) {
        return Err(ConfigError::Instruction);
    }
    let (opcode, config) = (command.opcode(), &mut settings.config);
    let bit = |position| switch_at(opcode, position);
    let pick = |position| bit(position) as usize;
    let group = match (opcode, command.parameter()) {
        (_, Some(steps_down)) => {
            config.contrast = Contrast::saturating(!steps_down & 0x1F);
            Group::CONTRAST
        }
        (0x08..=0x0B, _) => {
            settings.double_height = bit(0);
            Group::LAYOUT
        }
        (0x0C..=0x0F, _) => {
            settings.asleep = bit(0);
            if bit(0).is_on() {
                settings.oscillator_in_sleep = bit(1);
            } else {
                config.clock_source = [ClockSource::External, ClockSource::Internal][pick(1)];
            }
            Group::POWER
        }
        (0x10..=0x13, _) => {
            config.common_scan = [ScanDirection::Normal, ScanDirection::Reversed][pick(1)];
            settings.custom_characters = bit(0);
            Group::LAYOUT
        }
        (0x18..=0x1B, _) => {
            settings.set_start_line(Line::saturating(opcode & 3));
            Group::LAYOUT
        }
        (0x1C..=0x1F, _) => {
            config.bias = [Bias::OneFifth, Bias::OneFourth][pick(0)];
            Group::LAYOUT
        }
        (0x20..=0x27, _) => {
            (config.booster, config.divider) = (bit(2), bit(0));
            Group::POWER
        }
        (0x28..=0x2F, _) => {
            (settings.cursor, settings.cursor_blinks, settings.display) = (bit(2), bit(1), bit(0));
            Group::DISPLAY
        }
        _ => return Ok(None),
    };
    settings.encode();
    settings.config.validate().map(|()| Some(group))
}
