//! From a user's instruction to the driver's copy of the registers.

use ssd_common::plumbing::{Effect, Flag, Table, switch_at};

use crate::command::{Bias, Command, Lines};
use crate::config::{InstructionSet, is_set_1};
use crate::flags::{BLINK, INVERTED, SHIFTING};
use crate::settings::Settings;
use crate::text::{Direction, FontWidth};
use crate::{ConfigError, ScanDirection, script};

/// The instructions that the SSD1803A lacks or reads otherwise.
pub(crate) fn take<S: InstructionSet>(
    settings: &mut Settings<S>,
    command: Command,
) -> Result<Effect, ConfigError> {
    let Settings {
        config,
        registers,
        basic_lines,
    } = settings;
    let opcode = command.opcode();
    let bit = |position| switch_at(opcode, position);
    let pick = |position| bit(position) as usize;
    Ok(match (Table::of(command), opcode) {
        (Table::Extended, 0x08..=0x0F) => {
            config.font = [FontWidth::FiveDots, FontWidth::SixDots][pick(2)];
            registers.set_flag(Flag::INVERTING_CURSOR, bit(1));
            if *basic_lines == Lines::Four {
                *basic_lines = Lines::Two;
            }
            config.lines = [*basic_lines, Lines::Four][pick(0)];
            Effect::Write(script::SETUP)
        }
        (Table::Ssd1803, 0x06..=0x07) if is_set_1::<S>() => {
            config.segment_scan = [ScanDirection::Normal, ScanDirection::Reversed][pick(0)];
            Effect::Write(script::SETUP)
        }
        (Table::Ssd1803, 0x10..=0x1F) => {
            use Bias::*;
            config.bias =
                Some([OneFourth, OneFifth, OneSixth, OneSeventh][usize::from(opcode & 3)]);
            if bit(3).is_on() {
                Effect::Shift([Direction::Left, Direction::Right][pick(2)])
            } else {
                Effect::AsItIs(&[])
            }
        }
        (Table::Ssd1803, 0x20..=0x3F) => {
            *basic_lines = [Lines::One, Lines::Two][pick(3)];
            if config.lines != Lines::Four {
                config.lines = *basic_lines;
            }
            if bit(2).is_on() {
                registers.set_flag(BLINK, bit(1));
            } else if is_set_1::<S>() {
                registers.choose_motion(SHIFTING, bit(1));
                registers.set_flag(INVERTED, bit(0));
            }
            Effect::Write(script::FUNCTION)
        }
        _ => return Err(ConfigError::Instruction),
    })
}
