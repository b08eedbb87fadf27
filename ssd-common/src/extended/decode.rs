//! From a user's instruction to the copy of the registers.

use super::command::{self, Command};
use super::dialect::{Dialect, Effect};
use super::registers::{Flag, Shadow};
use crate::character::command::{Table, switch_at};
use crate::text::values::Direction;
use crate::{ConfigError, Switch};

/// Takes `command` into `settings`, which are not to be used after an error.
pub(crate) fn take<S: Dialect>(settings: &mut S, command: Command) -> Result<Effect, ConfigError> {
    let (opcode, registers) = (command.opcode(), settings.registers_mut());
    let is_about_motion = matches!(opcode, 0x10..=0x1F | 0x80..);
    if registers.shifts.forced && Table::of(command) == Table::Extended && is_about_motion {
        // The user takes dot scrolling to be in force.
        registers.choose_motion(S::SHIFTING, Switch::Off);
    }
    let effect = match (Table::of(command), opcode) {
        (Table::Base, 0x01) => {
            let autoscroll = registers.flag(Flag::AUTOSCROLL);
            registers.set(
                Shadow::Entry,
                command::entry_mode(Direction::Right, autoscroll),
            );
            registers.shifts.forget();
            Effect::Clear
        }
        (Table::Base, 0x02) => {
            registers.shifts.forget();
            Effect::Home
        }
        (Table::Base, 0x04..=0x07) => {
            registers.set_entry_mode(command);
            Effect::AsItIs(&[])
        }
        (Table::Base, 0x08..=0x0F) => {
            registers.set(Shadow::Display, command);
            Effect::Write(S::DISPLAY)
        }
        (Table::Base, 0x80..) if !registers.layout.has_address(opcode & 0x7F) => {
            return Err(ConfigError::Instruction);
        }
        (Table::Base, _) => Effect::AsItIs(&[]),
        (Table::Icons, _) => Effect::AsItIs(S::ICON_BANK),
        (Table::Extended, 0x02..=0x03) if S::FULL_SET => {
            settings.set_asleep(switch_at(opcode, 0));
            Effect::Power(switch_at(opcode, 0))
        }
        (Table::Extended, 0x10..=0x1F) => {
            let rows = registers.layout.row_map.enabled_by(opcode);
            if registers.flag(S::SHIFTING).is_on() {
                registers.shifts.choose(rows);
            } else {
                registers.scrolled = rows;
            }
            Effect::Write(S::SCROLL)
        }
        (Table::Extended, 0x80..) => {
            registers.set(Shadow::Scroll, command);
            Effect::Write(S::SCROLL)
        }
        // A function set for the other bus width would cut the chip off.
        (_, 0x20..=0x3F) if switch_at(opcode, 4) as u8 != registers.length() as u8 => {
            return Err(ConfigError::Instruction);
        }
        _ => settings.take(command)?,
    };
    settings.encode_enabled();
    settings.validate_change().map(|()| effect)
}

/// Like `take`, for an instruction that the chip has had.
pub(crate) fn assume<S: Dialect>(settings: &mut S, command: Command) -> Result<(), ConfigError> {
    if let Effect::Shift(direction) = take(settings, command)? {
        let shifts = &mut settings.registers_mut().shifts;
        shifts.note(shifts.chosen, cells_to_the_left(direction));
        settings.force_shifting();
    }
    Ok(())
}

pub(crate) const fn cells_to_the_left(direction: Direction) -> i8 {
    match direction {
        Direction::Left => 1,
        Direction::Right => -1,
    }
}
