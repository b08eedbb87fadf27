//! Knows the start-ups of other chips by the instructions that every library sends them.

use super::opening::Byte;
use super::sense::is_like_an_hd44780;
use super::{Cause, Note, decode};
use crate::board::Board;
use crate::interface::Register::{Command, Data};
use crate::panel::Model;
use crate::{Interface, Panel};

/// An ST7735's gamma tables may come before the instructions that give it away.
const START_UP_BYTES: usize = 160;

pub(super) fn recognise(board: &Board) -> Option<Note> {
    let opening = &board.observers.opening;
    // Most of those chips have plain SPI, whatever this one is strapped for.
    let plain = match board.bench.interface {
        Some(bus) if bus.is_parallel() => decode::bytes(&opening.states, bus),
        _ => decode::bytes(&opening.states, Interface::FourWire),
    };
    let chip = [&opening.bytes, &plain]
        .into_iter()
        .find_map(|bytes| chip_of(board.panel, &bytes[..bytes.len().min(START_UP_BYTES)]))?;
    Some(other_library(chip, board.panel))
}

pub(super) fn other_library(chip: &str, panel: Panel) -> Note {
    let (ours, library) = panel.chip_and_crate();
    let finding = format!(
        "this is the start-up of an {chip}, so the library is for another chip than the {ours}"
    );
    let advice = format!("use the {library} crate, or check which chip the module has");
    Note::new(Cause::OtherLibrary, finding).advise(advice)
}

impl Panel {
    pub(crate) fn chip_and_crate(self) -> (&'static str, &'static str) {
        match self.model {
            Model::Ssd1800 => ("SSD1800", "ssd1800"),
            Model::Ssd1803(..) => ("SSD1803", "ssd1803"),
            Model::Ssd1803a { .. } => ("SSD1803A", "ssd1803a-i2c"),
            Model::Ssd1850 { .. } => ("SSD1850/51", "ssd1850"),
            Model::Ssd1770 { .. } => ("SSD1770", "ssd1770"),
        }
    }
}

fn chip_of(panel: Panel, bytes: &[Byte]) -> Option<&'static str> {
    let commands = bytes.iter().filter(|(register, _)| *register == Command);
    let commands = &Vec::from_iter(commands.map(|&(_, byte)| byte).take(48));
    let before_data = bytes
        .iter()
        .take_while(|(register, _)| *register == Command);
    let before_data = &commands[..before_data.count().min(commands.len())];
    let (ours, _) = panel.chip_and_crate();
    // These three share most of their instructions, and noise often has the few that they do not.
    let is_relative = is_like_an_hd44780(&bytes[..bytes.len().min(24)]);
    [
        ("US2066 or SSD1311 OLED", is_us2066(commands)),
        ("SSD1306 or SH1106 OLED", is_ssd1306(before_data)),
        ("ST7735, or a TFT like it", is_st7735(bytes)),
        ("ST7565 or ST7567", is_st7565(before_data)),
        ("ST7036 or ST7032", is_relative && is_st7036(commands)),
        ("SSD1803A", is_relative && is_ssd1803a(commands)),
        ("SSD1803", is_relative && is_ssd1803(commands)),
    ]
    .into_iter()
    .find_map(|(chip, fits)| (fits && chip != ours).then_some(chip))
}

/// Whether the commands before the first text are an HD44780's start-up, and nothing else.
pub(super) fn is_hd44780(bytes: &[Byte]) -> bool {
    let commands = bytes
        .iter()
        .take_while(|(register, _)| *register == Command);
    let commands = Vec::from_iter(commands.map(|&(_, byte)| byte));
    let is_usual = |byte: &u8| {
        matches!(byte, 0x01 | 0x02 | 0x04 | 0x06 | 0x08 | 0x0C..=0x0F | 0x32 | 0x33 | 0x40 | 0x80..)
            || is_function_set(*byte) && byte & 3 == 0
    };
    commands.first().copied().is_some_and(is_function_set)
        && commands.iter().any(|byte| matches!(byte, 0x0C..=0x0F))
        && commands.iter().all(is_usual)
}

/// How many different first bytes begin a pair that is a `mark`.
fn marks(commands: &[u8], mark: fn(u8, u8) -> bool) -> usize {
    let pairs = commands.windows(2).filter(|pair| mark(pair[0], pair[1]));
    std::collections::BTreeSet::from_iter(pairs.map(|pair| pair[0])).len()
}

/// It enters its OLED instructions with 79, and leaves them with 78.
fn is_us2066(commands: &[u8]) -> bool {
    let oled = |a, b| {
        matches!(
            (a, b),
            (0x22 | 0x2A | 0x2E | 0x3A, 0x79) | (0x79, 0x81 | 0xD5..=0xDC)
        )
    };
    marks(commands, oled) >= 2 && commands.contains(&0x78)
}

/// The clock, multiplex ratio, offset, charge pump, COM pins, precharge and VCOMH.
fn is_ssd1306(commands: &[u8]) -> bool {
    let setting = |opcode, value: u8| match opcode {
        0xD5 => value & 0x0F <= 1,
        0xA8 => matches!(value, 0x0F | 0x1F | 0x27 | 0x2F | 0x3F),
        0xD3 => value == 0,
        0x8D => matches!(value, 0x10 | 0x14),
        0xDA => value & 0xCF == 0x02,
        0xD9 => matches!(value, 0x1F | 0x21 | 0x22 | 0xF1),
        0xDB => value & 0x8F == 0,
        _ => false,
    };
    // The shortest start-up that works turns on the charge pump and the display.
    marks(commands, setting) >= 3 || commands.windows(3).any(|three| three == [0x8D, 0x14, 0xAF])
}

/// Sleep Out, and a pixel format as data.
fn is_st7735(bytes: &[Byte]) -> bool {
    let sets_format = |pair: &[Byte]| {
        pair[0] == (Command, 0x3A)
            && matches!(pair[1], (Data, 0x03 | 0x05 | 0x06 | 0x53 | 0x55 | 0x66))
    };
    bytes.contains(&(Command, 0x11)) && bytes.windows(2).any(sets_format)
}

/// It has much in common with an SSD1850, but sets its bias with A2 or A3, and needs no oscillator,
/// multiplex ratio or palette.
fn is_st7565(commands: &[u8]) -> bool {
    let Some(contrast) = commands.iter().position(|&byte| byte == 0x81) else {
        return false;
    };
    let opcodes = || {
        commands[..contrast]
            .iter()
            .chain(commands.iter().skip(contrast + 2))
    };
    let has = |is_it: fn(u8) -> bool| opcodes().any(|&opcode| is_it(opcode));
    has(|opcode| matches!(opcode, 0xA2 | 0xA3))
        && has(|opcode| matches!(opcode, 0x29..=0x2F))
        && has(|opcode| matches!(opcode, 0xA0 | 0xA1 | 0xC0 | 0xC8))
        && !has(|opcode| matches!(opcode, 0x48 | 0x50..=0x57 | 0x64..=0x67 | 0x88..=0x97 | 0xAB))
}

fn is_function_set(byte: u8) -> bool {
    (0x20..=0x3F).contains(&byte)
}

/// The bias, power and follower bytes that come after a Function Set with IS = 1, on the chips that
/// have such a bank.
fn power_bank(commands: &[u8]) -> Option<(u8, u8)> {
    let from = commands
        .iter()
        .position(|&byte| matches!(byte, 0x21 | 0x29 | 0x31 | 0x39))?;
    let digit = |high: u8| {
        commands[from..]
            .iter()
            .copied()
            .rfind(|byte| byte >> 4 == high)
    };
    let first_bias = commands[from..].iter().copied().find(|byte| byte >> 4 == 1);
    digit(6).and(digit(7))?;
    // Text that is taken for commands has such bytes too, but after the display is on.
    let before_on = commands[from..]
        .iter()
        .take_while(|byte| !matches!(byte, 0x0C..=0x0F));
    before_on.copied().find(|byte| byte >> 4 == 6)?;
    first_bias.zip(digit(5))
}

/// It has no RE bit. Its bias byte is 14 or 15 with the booster, and 1C or 1D without, at 5 V.
fn is_st7036(commands: &[u8]) -> bool {
    let uses_re = marks(commands, |a, b| {
        is_function_set(a) && a & 2 != 0 && !is_function_set(b)
    });
    let bank = power_bank(commands).map(|(bias, power)| (bias, power & 4 != 0));
    uses_re == 0 && matches!(bank, Some((0x14 | 0x15, _) | (0x1C | 0x1D, false)))
}

fn is_ssd1803a(commands: &[u8]) -> bool {
    power_bank(commands).is_some()
}

/// Its RE is bit 2 of Function Set, and it has no power settings. An HD44780's bit 2 chooses a font,
/// and 08 may follow that too, but then no second Function Set.
fn is_ssd1803(commands: &[u8]) -> bool {
    let extends = |(at, pair): (usize, &[u8])| match *pair {
        [0x24 | 0x2C | 0x34 | 0x3C, 0x09 | 0x0B] => true,
        [0x24 | 0x2C | 0x34 | 0x3C, 0x08] => {
            let mut later = commands[at + 2..].iter().take(5);
            later.any(|byte| matches!(byte, 0x20 | 0x28 | 0x30 | 0x38))
        }
        _ => false,
    };
    let start = &commands[..commands.len().min(16)];
    start.windows(2).enumerate().any(extends) && !start.iter().any(|byte| byte >> 4 == 6)
}
