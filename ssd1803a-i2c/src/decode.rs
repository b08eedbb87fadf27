//! From a user's instruction to the driver's copy of the registers.

use ssd_common::plumbing::{Effect, Flag, Script, Table, switch_at};

use crate::command::{
    self, Bias, Command, Contrast, DoubleHeight, Gain, Lines, Oscillator, Rom,
    TemperatureCoefficient,
};
use crate::flags::{BLINK, DOUBLE_HEIGHT, INVERTED, SHIFTING};
use crate::script::{BASE_BANK, EXTENDED_BANK, SPECIAL_BANK};
use crate::settings::Settings;
use crate::text::{Direction, FontWidth};
use crate::{Config, ConfigError, ScanDirection, script};

// Each is in the order of its field's values.
const LINES: [Lines; 4] = [Lines::One, Lines::Two, Lines::Three, Lines::Four];
const SCANS: [ScanDirection; 2] = [ScanDirection::Reversed, ScanDirection::Normal];
const BIASES: [Bias; 4] = [
    Bias::OneFifth,
    Bias::OneFourth,
    Bias::OneSeventh,
    Bias::OneSixth,
];
const LAYOUTS: [DoubleHeight; 4] = {
    use DoubleHeight::*;
    [Bottom, Middle, Both, Top]
};
const OSCILLATORS: [Oscillator; 8] = {
    use Oscillator::*;
    [
        Khz420, Khz460, Khz500, Khz540, Khz580, Khz620, Khz640, Khz680,
    ]
};
const GAINS: [Gain; 8] = {
    use Gain::*;
    [X1_9, X2_2, X2_6, X3_0, X3_6, X4_4, X5_3, X6_5]
};

/// The instructions that the SSD1803 lacks or reads otherwise.
///
/// Lines, bias and contrast are each spread over two instructions, and one sets only its own bits.
pub(crate) fn take(settings: &mut Settings, command: Command) -> Result<Effect, ConfigError> {
    if let Some(parameter) = command.parameter() {
        return take_parameter(settings, command, parameter);
    }
    let Settings {
        config,
        registers,
        tall_rows,
        ..
    } = settings;
    let opcode = command.opcode();
    let bit = |position| switch_at(opcode, position);
    let pick = |position| bit(position) as usize;
    let (lines, bias) = (config.lines as usize - 1, config.bias as usize);
    Ok(Effect::Write(match (Table::of(command), opcode) {
        (Table::Ssd1803aBase, 0x10..=0x17) => return Ok(Effect::AsItIs(&[])),
        (Table::Ssd1803aBase, 0x18..=0x1F) => {
            return Ok(Effect::Shift([Direction::Left, Direction::Right][pick(2)]));
        }
        (Table::Ssd1803aBase, 0x20..=0x3F) => {
            config.lines = LINES[lines & 2 | pick(3)];
            registers.set_flag(DOUBLE_HEIGHT, bit(2));
            &[SPECIAL_BANK, BASE_BANK]
        }
        (Table::Ssd1803aExtended, 0x20..=0x3F) => {
            config.lines = LINES[lines & 2 | pick(3)];
            registers.set_flag(BLINK, bit(2));
            registers.set_flag(INVERTED, bit(0));
            script::LAYOUT
        }
        (Table::Extended, 0x08..=0x0F) => {
            config.font = [FontWidth::FiveDots, FontWidth::SixDots][pick(2)];
            config.lines = LINES[pick(0) << 1 | lines & 1];
            registers.set_flag(Flag::INVERTING_CURSOR, bit(1));
            script::DISPLAY
        }
        (Table::Ssd1803aExtended, 0x04..=0x07) => {
            (config.segment_scan, config.common_scan) = (SCANS[pick(0)], SCANS[pick(1)]);
            &[EXTENDED_BANK, script::SCAN, BASE_BANK]
        }
        (Table::Ssd1803aExtended, 0x10..=0x1F) => {
            *tall_rows = LAYOUTS[usize::from(opcode >> 2 & 3)];
            config.bias = BIASES[pick(1) << 1 | bias & 1];
            registers.choose_motion(SHIFTING, bit(0));
            script::SCROLL
        }
        (Table::Ssd1803aSpecial, _) => take_drive(config, opcode),
        _ => return Err(ConfigError::Instruction),
    }))
}

/// One instruction goes straight from a checked voltage to a checked voltage.
fn take_drive(config: &mut Config, opcode: u8) -> Script {
    let (bit, contrast) = (
        |position| switch_at(opcode, position),
        config.contrast.get(),
    );
    match opcode >> 4 {
        1 => {
            config.bias = BIASES[config.bias as usize & 2 | bit(3) as usize];
            config.oscillator = OSCILLATORS[usize::from(opcode & 7)];
            &[SPECIAL_BANK, script::BIAS, BASE_BANK]
        }
        5 => {
            (config.icons, config.booster) = (bit(3), bit(2));
            config.contrast = Contrast::saturating((opcode & 3) << 4 | contrast & 0x0F);
            &[SPECIAL_BANK, script::CONTRAST_HIGH, BASE_BANK]
        }
        6 => {
            (config.divider, config.gain) = (bit(3), GAINS[usize::from(opcode & 7)]);
            &[SPECIAL_BANK, script::GAIN, BASE_BANK]
        }
        _ => {
            config.contrast = Contrast::saturating(contrast & 0x30 | opcode & 0x0F);
            &[SPECIAL_BANK, script::CONTRAST_LOW, BASE_BANK]
        }
    }
}

#[inline(always)] // As in `send`.
pub(crate) fn rom_chosen_by(command: Command) -> Option<Rom> {
    [Rom::A, Rom::B, Rom::C]
        .into_iter()
        .find(|&rom| command == command::rom(rom))
}

fn take_parameter(
    settings: &mut Settings,
    command: Command,
    parameter: u8,
) -> Result<Effect, ConfigError> {
    use TemperatureCoefficient::*;
    match (Table::of(command), command.opcode()) {
        // Another ROM needs another charset, which `send` sees to.
        _ if rom_chosen_by(command) == Some(settings.rom()) => {}
        (Table::Ssd1803aExtended, 0x76) => {
            settings.config.temperature_coefficient = match parameter {
                2 => Minus0_05,
                4 => Minus0_10,
                6 => Minus0_15,
                _ => Minus0_20,
            };
        }
        _ => return Err(ConfigError::Instruction),
    }
    Ok(Effect::Write(script::PARAMETERS))
}
