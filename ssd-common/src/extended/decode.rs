//! From a user's instruction to the copy of the registers.

use super::command::{Command, DataLength, Motion};
use super::dialect::{Dialect, Effect, line_span};
use crate::ConfigError;
use crate::character::command::{Table, switch_at};
use crate::text::{Direction, ScrollDots};

/// Takes `command` into `settings`, which are not to be used after an error.
pub(crate) fn take<S: Dialect>(
    settings: &mut S,
    command: Command,
    length: DataLength,
) -> Result<Effect<S::Step>, ConfigError> {
    let opcode = command.opcode();
    let bit = |position| switch_at(opcode, position);
    let (row_map, lines) = (settings.row_map(), settings.geometry().lines);
    let modes = settings.modes_mut();
    let effect = match (Table::of(command), opcode) {
        (Table::Base, 0x01) => {
            modes.entry = Direction::Right;
            modes.forget_shifts();
            Effect::Clear
        }
        (Table::Base, 0x02) => {
            modes.forget_shifts();
            Effect::Home
        }
        (Table::Base, 0x04..=0x07) => {
            modes.entry = if bit(1).is_on() {
                Direction::Right
            } else {
                Direction::Left
            };
            modes.autoscroll = bit(0);
            Effect::Point(&[])
        }
        (Table::Base, 0x08..=0x0F) => {
            (modes.display, modes.underline_cursor, modes.block_cursor) = (bit(2), bit(1), bit(0));
            Effect::Write(S::DISPLAY)
        }
        (Table::Base, 0x80..) if !has_address(opcode & 0x7F, lines) => {
            return Err(ConfigError::Instruction);
        }
        (Table::Base, _) => Effect::Point(&[]),
        (Table::Icons, _) => Effect::Point(S::ICON_BANK),
        (Table::Extended, 0x02..=0x03) if S::FULL_SET => {
            modes.asleep = bit(0);
            Effect::Write(S::DISPLAY)
        }
        (Table::Extended, 0x10..=0x1F) => {
            match modes.motion {
                Motion::DotScroll => modes.scrolled = row_map.enabled_by(opcode),
                Motion::Shift => modes.shifted = Some(row_map.enabled_by(opcode)),
            }
            Effect::Write(S::SCROLL)
        }
        (Table::Extended, 0x80..) => {
            modes.scroll = ScrollDots::saturating(opcode & 0x3F);
            Effect::Write(S::SCROLL)
        }
        // A function set for the other bus width would cut the chip off.
        (_, 0x20..=0x3F) if bit(4) as u8 != length as u8 => return Err(ConfigError::Instruction),
        _ => settings.take(command)?,
    };
    let modes = settings.modes_mut();
    if modes.motion == Motion::Shift {
        modes.shifted = Some(modes.lines_to_shift());
    }
    settings.validate_change().map(|()| effect)
}

fn has_address(address: u8, lines: u8) -> bool {
    (0..lines)
        .map(|line| line_span(line, lines))
        .any(|(first, len)| address.wrapping_sub(first) < len)
}
