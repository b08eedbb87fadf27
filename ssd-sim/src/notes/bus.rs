//! Faults of the bus that show without supposing anything.

use super::opening::Slip;
use super::{Cause, Note, decode};
use crate::Interface;
use crate::board::Board;
use crate::interface::Register;
use crate::panel::Model;
use crate::wire::{Levels, Role};

const DATA_LINES: u32 = 0xFF | Role::Mosi.mask();
pub(super) const CROSS_BACK: &str = "swap the wires, or the pins in the firmware or the replay";
const PREAMBLE: &str =
    "begin with the single nibbles 3, 3, 3, 2, and keep DL = 0 in every Function Set";

impl Board {
    /// Why nothing has reached the chip.
    pub(super) fn silence(&self) -> Option<Note> {
        if !self.levels.reset {
            let finding = "the reset pin is low, so the chip ignores everything";
            let advice = "drive it high, and start the chip again";
            return Some(Note::new(Cause::ResetLow, finding).advise(advice));
        }
        self.bench.interface.filter(|_| !self.observers.addressed)?;
        let finding =
            "no command or data has reached the chip since its reset, so the display is off";
        let nothing = Note::new(Cause::NothingReceived, finding);
        self.wrong_address()
            .or_else(|| Some(nothing.send("a usual start-up", self.chip.usual_start())))
    }

    fn wrong_address(&self) -> Option<Note> {
        let (address, ours) = (self.observers.opening.called?, self.panel.i2c_address);
        (address != ours).then(|| wrong_address(address, ours, false))
    }

    /// The strobe, and the line that asks for a read, of a parallel bus.
    fn strobe_and_direction(&self) -> Option<(Role, Role)> {
        let bus = self.bench.interface.filter(|bus| bus.is_parallel())?;
        Some(if bus.is_8080() {
            (Role::Rw, Role::E)
        } else {
            (Role::E, Role::Rw)
        })
    }

    pub(super) fn only_reads(&self) -> Option<Note> {
        let (opening, (strobe, direction)) =
            (&self.observers.opening, self.strobe_and_direction()?);
        let (finding, advice) = match (self.interface.is_8080(), opening.ends_high(direction)) {
            (true, false) => (
                "RD is always low, so the chip drives the data lines and takes no write",
                "tie it high, or drive it high except for a read",
            ),
            (false, true) => (
                "R/W is always high, so every write is taken for a read",
                "tie it low, or drive it low for a write",
            ),
            _ => return None,
        };
        let is_stuck = opening.is_still(direction) && opening.edges(strobe.mask()) >= 8;
        (is_stuck && opening.bytes.is_empty())
            .then(|| Note::new(Cause::Wiring, finding).advise(advice))
    }

    /// CS may do the strobe's work, but then the data lines hold one byte in each selection.
    pub(super) fn still_strobe(&self) -> Option<Note> {
        let (opening, (strobe, direction)) =
            (&self.observers.opening, self.strobe_and_direction()?);
        if !opening.is_still(strobe) {
            return None;
        }
        if opening.edges(direction.mask()) >= 8 {
            return Some(exchanged(Role::E, Role::Rw, self.interface));
        }
        let changes_twice = |selection: &[Levels]| {
            let edges = |line: u32| {
                selection
                    .windows(2)
                    .filter(|pair| (pair[0].0 ^ pair[1].0) >> line & 1 == 1)
                    .count()
            };
            (0..8).any(|line| edges(line) > 2)
        };
        let loses_bytes = match opening.bytes.is_empty() {
            true => opening.edges(0xFF) >= 4,
            false => opening
                .states
                .split(|levels| levels.is_high(Role::Cs))
                .any(changes_twice),
        };
        let name = line_name(strobe, self.interface);
        let note = Note::new(
            Cause::Wiring,
            format!("{name} never changes, so the bytes are not latched"),
        );
        loses_bytes.then(|| {
            note.advise("check its wire, and in a capture its probe, --pin and the sample rate")
        })
    }

    /// A burst of blank pixels is no such case, as it holds no commands.
    pub(super) fn still_data(&self) -> Option<Note> {
        let (opening, bus) = (&self.observers.opening, self.bench.interface?);
        let commands = opening.bytes.iter();
        let commands = commands.filter(|(register, _)| *register == Register::Command);
        let was_sent = match bus {
            Interface::NineBit | Interface::StartByte => opening.edges(Role::Sck.mask()) > 128,
            _ => commands.count() >= 4,
        };
        // A pin may move once, as the firmware takes hold of it.
        let alike = opening.bytes.windows(2).all(|pair| pair[0].1 == pair[1].1);
        let still = was_sent && alike && bus != Interface::I2c && opening.edges(DATA_LINES) <= 1;
        let (lines, wires) = match bus.is_parallel() {
            true => ("the data lines never change", "their wires"),
            false => ("MOSI never changes", "its wire"),
        };
        let note = Note::new(Cause::Wiring, format!("{lines}, so all bytes are alike"));
        still.then(|| note.advise(format!("check {wires}, and the firmware's pin settings")))
    }

    pub(super) fn slip(&self) -> Option<Note> {
        let (finding, advice) = match self.observers.opening.slip? {
            Slip::SplitByte if self.asked_for_eight_lines() => return Some(too_few_lines()),
            Slip::SplitByte => return Some(self.stray_nibble()),
            Slip::ShortData => (
                "E8 announced more data than came before CS rose, so later commands are taken for \
                 pixels"
                    .into(),
                "send E8, the count less one, and the data, all while CS is low",
            ),
            Slip::NoControlByte(byte) => (
                format!("an I2C control byte is missing: {byte:02X} stood in its place"),
                "begin each transfer with 00 for commands or 40 for text; after 80 or C0 comes one \
                 byte, and then another control byte",
            ),
        };
        Some(Note::new(Cause::Framing, finding).advise(advice))
    }

    pub(super) fn stray_nibble(&self) -> Note {
        let finding = "the 4-bit bus is out of step by one nibble, stray or missing, so each byte \
                       is made of halves of two";
        let advice = match self.panel.model {
            Model::Ssd1800 => {
                "keep the strobe still at start-up, send no single nibbles, and reset the chip"
            }
            _ => "keep E still between bytes, and begin with the single nibbles 3, 3, 3, 2",
        };
        Note::new(Cause::Framing, finding).advise(advice)
    }

    /// Whether firmware on four lines sent a Function Set with DL = 1, beyond the 3, 3, 3, 2.
    fn asked_for_eight_lines(&self) -> bool {
        let sets_dl = |&(register, byte): &(Register, u8)| {
            register == Register::Command && matches!(byte, 0x34 | 0x38..=0x3C)
        };
        let meant = decode::bytes(&self.observers.opening.states, self.interface);
        self.panel.model != Model::Ssd1800 && meant.iter().take(16).any(sets_dl)
    }

    pub(super) fn bus_width(&self) -> Option<Note> {
        let bus = self.bench.interface.filter(|bus| bus.is_parallel())?;
        let finding = "the chip is in 4-bit bus mode (DL = 0) with eight data lines, so two bytes \
                       are taken for one";
        let advice = "begin with C 30 30 30, and keep DL = 1 in every Function Set";
        match (bus.has_four_lines(), self.chip.takes_nibbles(bus)) {
            (true, false) => Some(too_few_lines()),
            (false, true) => Some(Note::new(Cause::BusWidth, finding).advise(advice)),
            _ => None,
        }
    }

    pub(super) fn busy(&self) -> Option<Note> {
        let count = self.bench.ignored_while_busy;
        let finding = format!("the chip was busy, and ignored {count} of the bytes");
        let advice = "wait out each execution time, or until the busy flag or BUSY pin is low";
        (count > 0).then(|| Note::new(Cause::Busy, finding).advise(advice))
    }
}

pub(super) fn line_name(role: Role, bus: Interface) -> String {
    match role {
        Role::E if bus.is_8080() => "RD".into(),
        Role::Rw if bus.is_8080() => "WR".into(),
        Role::Rw => "R/W".into(),
        Role::Dc => "D/C (RS)".into(),
        Role::Reset => "reset".into(),
        _ => role.name().to_uppercase(),
    }
}

pub(super) fn exchanged(a: Role, b: Role, bus: Interface) -> Note {
    let [a, b] = [a, b].map(|role| line_name(role, bus));
    Note::new(Cause::Wiring, format!("{a} and {b} are exchanged")).advise(CROSS_BACK)
}

fn too_few_lines() -> Note {
    let finding = "the chip is in 8-bit bus mode (DL = 1) with four data lines, so each nibble is \
                   taken for a byte";
    Note::new(Cause::BusWidth, finding).advise(PREAMBLE)
}

/// I2C traffic goes to `address`, where something `answered` or not.
pub(crate) fn wrong_address(address: u8, ours: u8, answered: bool) -> Note {
    let advice = match address {
        _ if address == ours ^ 1 && answered => format!(
            "if that is the display, its SA0 pin is strapped the other way: replay with \
             --address {address:02X}"
        ),
        _ if address == ours ^ 1 => {
            format!("the SA0 pin chooses between the two: send to {ours:02X}")
        }
        0x78..=0x7B => format!(
            "that is the 8-bit form, and the HAL takes seven bits: send to {:02X}",
            address >> 1
        ),
        0x1E => format!("that is shifted right once too often: send to {ours:02X}"),
        0x3E => format!(
            "that is an ST7032's, or a PCF8574 port expander's: use an SSD1803A driver, and send \
             to {ours:02X}"
        ),
        0x20..=0x27 | 0x38..=0x3F => format!(
            "that is a PCF8574 port expander's, as on HD44780 backpacks: use an SSD1803A driver, \
             and send to {ours:02X}"
        ),
        _ => format!("send to {ours:02X}"),
    };
    let answer = if answered {
        ""
    } else {
        ", which gives no ACK,"
    };
    let finding = format!(
        "the I2C address is wrong: the traffic goes to {address:02X}{answer} and the chip is at \
         {ours:02X}"
    );
    Note::new(Cause::Wiring, finding).advise(advice)
}
