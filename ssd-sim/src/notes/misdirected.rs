//! Text or pixels that follow a sound start-up, and go astray.

use super::habits::Habits;
use super::opening::Byte;
use super::{Cause, Note, decode};
use crate::Interface;
use crate::board::Board;
use crate::interface::Register::{Command, Data};
use crate::panel::Model;

/// So many commands that no firmware would send, where pixels belong, are pixels.
const ODD_COMMANDS: usize = 4;

pub(super) fn data_as_commands(board: &Board) -> Option<Note> {
    let opening = &board.observers.opening;
    // Text that is taken for a Function Set changes the bus width, and hides the rest.
    let meant = match board.bench.interface {
        Some(bus) if bus.is_parallel() && !opening.joined => &decode::bytes(&opening.states, bus),
        _ => &opening.bytes,
    };
    // What came before a clear no longer counts, once text has followed it.
    let last_data = meant.iter().rposition(|&(register, _)| register == Data);
    let is_clear = |&byte: &Byte| byte == (Command, 0x01) && board.panel.shows_characters();
    let clear = last_data.and_then(|last| meant[..last].iter().rposition(is_clear));
    let mut runs = meant[clear.unwrap_or(0)..]
        .split(|&(register, _)| register == Data)
        .map(|run| Vec::from_iter(run.iter().map(|&(_, byte)| byte)));
    let what = if board.panel.shows_characters() {
        format!("the text \"{}\"", runs.find_map(|run| text_in(&run))?)
    } else {
        runs.find(|run| holds_pixels(board, run))?;
        "pixel data".into()
    };
    let never_data = meant.iter().all(|&(register, _)| register == Command);
    Some(taken_for_commands(board, &what, never_data))
}

/// Says that `what` was taken for commands, and how data is marked on this bus.
pub(super) fn taken_for_commands(board: &Board, what: &str, never_data: bool) -> Note {
    let (cause, why, advice) = match board.bench.interface {
        Some(Interface::I2c) => (
            Cause::Framing,
            "it came under the control byte for commands",
            "send text after control byte 40, and not 00 or 80",
        ),
        Some(Interface::LengthPrefixed) => (
            Cause::Framing,
            "no E8 announced it",
            "on 3-wire SPI, send E8 and the count less one before each run of up to 256 bytes",
        ),
        Some(Interface::StartByte) => (
            Cause::Framing,
            "its start byte has RS = 0",
            "begin text with 5F, LSB first (FA as MSB first)",
        ),
        Some(Interface::NineBit) => (
            Cause::Framing,
            "its D/C bit is 0",
            "set the first bit of the word for parameters and pixels",
        ),
        Some(_) if never_data => (
            Cause::Wiring,
            "D/C (RS) is always low",
            "check its wire, and that it is driven high for data",
        ),
        Some(_) => (
            Cause::Framing,
            "D/C (RS) was low for it",
            "drive it high for data",
        ),
        None => (
            Cause::Framing,
            "it was not marked as data",
            match board.panel.model {
                Model::Ssd1850 { .. } => "send it with D/C high, or after E8 on 3-wire SPI",
                Model::Ssd1803a { .. } => "send it with RS high, or after control byte 40 on I2C",
                _ => "send it with D/C (RS) high",
            },
        ),
    };
    Note::new(cause, format!("{what} was taken for commands: {why}")).advise(advice)
}

/// Letters are addresses of custom characters or icons, of which two in a row are pointless, or the
/// SSD1803A's power settings.
fn text_in(commands: &[u8]) -> Option<String> {
    let is_word = |letters: &[u8]| {
        let is_capitals = letters.iter().all(u8::is_ascii_uppercase);
        letters.len() > 1
            && (is_capitals || letters[1..].iter().all(u8::is_ascii_lowercase))
            && !are_power_settings(letters)
    };
    // With IS = 1, an icon address may come before the power settings.
    let is_icon_address = |at: usize| {
        at > 0 && commands[at - 1] & 0xE3 == 0x21 && matches!(commands[at], 0x40..=0x4F)
    };
    let kept = (0..commands.len()).filter(|&at| !is_icon_address(at));
    let commands = Vec::from_iter(kept.map(|at| commands[at]));
    let printable = |byte: &u8| (b' '..=b'~').contains(byte);
    let has_word = |text: &[u8]| text.split(|byte| !byte.is_ascii_alphabetic()).any(is_word);
    let text = commands
        .split(|byte| !printable(byte))
        .find(|text| has_word(text) || has_number(text))?;
    // What comes before a word may be a Function Set that was meant as one.
    let shown = text
        .iter()
        .skip_while(|byte| has_word(text) && !byte.is_ascii_alphabetic());
    Some(shown.take(20).map(|&byte| char::from(byte)).collect())
}

/// Digits are Function Sets. Firmware sends a few in a row, but not these.
fn has_number(text: &[u8]) -> bool {
    let is_decimal = |three: &[u8]| matches!(three, [b'0'..=b'9', b'.', b'0'..=b'9']);
    let is_odd = |digits: &[u8]| {
        digits.len() > 3 && b"124567".iter().filter(|odd| digits.contains(odd)).count() > 2
    };
    text.windows(3).any(is_decimal) || text.split(|byte| !byte.is_ascii_digit()).any(is_odd)
}

/// One follower setting at the most, amid contrast settings, and perhaps an icon address after them.
fn are_power_settings(letters: &[u8]) -> bool {
    let count = |letters: &[u8], range: std::ops::RangeInclusive<u8>| {
        letters.iter().filter(|byte| range.contains(byte)).count()
    };
    let followers = count(letters, 0x60..=0x6F);
    count(&letters[..letters.len() - 1], 0x40..=0x4F) == 0
        && (followers == 0 || followers == 1 && count(letters, 0x71..=0x7F) <= 1)
}

fn holds_pixels(board: &Board, commands: &[u8]) -> bool {
    let opens_ram = |opcode: u8| match board.panel.model {
        Model::Ssd1850 { .. } => matches!(opcode, 0xB0..=0xBA),
        _ => opcode == 0x5C,
    };
    let opcodes = Habits::of(board.panel).opcodes(commands);
    let after = opcodes.skip_while(|&(opcode, _)| !opens_ram(opcode));
    after.filter(|&(_, is_odd)| is_odd).count() >= ODD_COMMANDS
}

/// Drawing code that came from another library, after a start-up that is this chip's.
pub(super) fn foreign_window(board: &Board) -> Option<Note> {
    let is_foreign: fn(&[Byte]) -> bool;
    let (finding, advice);
    match board.panel.model {
        Model::Ssd1850 { .. } => {
            is_foreign = |six| {
                six.iter().all(|&(register, _)| register == Command)
                    && matches!([0, 3, 4, 5].map(|at| six[at].1), [0x21, 0x22, ..=7, _])
            };
            finding = "21 and 22 set an SSD1306's column and page addresses, and here they lower \
                       the drive voltage";
            advice = "send the page (B0 + n) and the column (10 + high, 00 + low) before each page";
        }
        Model::Ssd1770 { .. } => {
            is_foreign = |six| six[0] == (Command, 0x2A) && six[5] == (Command, 0x2B);
            finding =
                "2A, 2B and 2C set an ST7735's column and row addresses, and mean nothing here";
            advice = "send 15 and 75 with two parameters each, and then 5C";
        }
        _ => return None,
    }
    let mut sixes = board.observers.opening.bytes.windows(6);
    sixes
        .any(is_foreign)
        .then(|| Note::new(Cause::Addressing, finding).advise(advice))
}
