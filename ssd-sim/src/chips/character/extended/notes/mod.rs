//! The causes that the SSD1803 and SSD1803A share.

mod layout;

use super::listing::shared_meaning;
use super::{Core, Dialect};
use crate::chips::bit;
use crate::chips::character::clues::{self, StrayText, WRITE_AGAIN};
use crate::chips::character::lines::Ram;
use crate::notes::checks::{Check, diagnose};
use crate::notes::{Cause, Cure, Note};

/// What the registers no longer tell.
#[derive(Clone, Debug, Default)]
pub(crate) struct Clues {
    /// The last byte since RE was set that looks meant to place text.
    suspect: Option<u8>,
    /// Such a byte, once text followed it.
    misread: Option<u8>,
    /// Whether text came since RE was set.
    text_under_re: bool,
    /// A byte that would have turned the display on, had RE been clear.
    misread_display_on: Option<u8>,
    stray_text: StrayText,
    ran_backwards: bool,
    /// A bit for each DDRAM address that was last written under double height.
    written_tall: u128,
    shift_ignored: bool,
    starts: layout::Starts,
    /// A bit for each custom character that was written to.
    pub(super) defined: u8,
    icons_written: bool,
}

impl Clues {
    /// CGRAM and SEGRAM outlive a reset.
    pub(super) fn reset(&mut self) {
        *self = Self {
            defined: self.defined,
            ..Self::default()
        };
    }
}

impl<D: Dialect> Core<D> {
    /// Before the chip executes `byte`.
    pub(super) fn notice_command(&mut self, byte: u8) {
        let (registers, clues) = (&self.registers, &mut self.clues);
        clues.text_under_re &= registers.re;
        clues.starts.pending = (byte >= 0x80 && !registers.re).then_some(byte & 0x7F);
        match (byte, registers.re) {
            (0x01, re) => {
                clues.starts = layout::Starts::default();
                (clues.stray_text, clues.ran_backwards, clues.suspect) = Default::default();
                clues.misread.take_if(|_| !re && registers.scroll == 0);
            }
            (0x02, true) if self.panel.instruction_set_2 => {}
            (0x02 | 0x80.., true) => clues.suspect = Some(byte),
            (0x0C..=0x0F, true) => {
                (clues.misread_display_on, clues.suspect) = (Some(byte), Some(byte))
            }
            (0x08..=0x0F, false) => (clues.misread_display_on, clues.suspect) = (None, None),
            (_, false) => clues.suspect = None,
            _ => {}
        }
    }

    /// Before `byte` goes to RAM.
    pub(super) fn notice_data(&mut self, byte: u8) {
        let tall = D::single_height(self).is_some();
        let (registers, clues) = (&self.registers, &mut self.clues);
        match self.memory.ram {
            Ram::Display => {
                clues.stray_text = StrayText::default();
                clues.starts.text_came();
                clues.misread = clues.misread.or(clues.suspect.filter(|_| registers.re));
                let address = self.memory.counter;
                clues.written_tall =
                    clues.written_tall & !(1 << address) | u128::from(tall) << address;
                clues.text_under_re = registers.re;
                clues.ran_backwards |= registers.decrement && self.memory.ran_below_zero;
                return;
            }
            Ram::Character => clues.defined |= 1 << (self.memory.counter / 8),
            Ram::Segment => clues.icons_written |= byte != 0,
        }
        // Blink bits or a sixth dot make a row of dots look like a letter or a digit.
        if !registers.blink_enable && (byte >= 0x40 || !registers.six_dot) {
            let target = if self.memory.ram == Ram::Character {
                "CGRAM"
            } else {
                "SEGRAM"
            };
            clues.stray_text.see(byte, target);
        }
    }

    pub(super) fn notice_shift(&mut self, enabled_lines: u8) {
        self.clues.shift_ignored = enabled_lines == 0;
    }

    pub(super) fn explain_glass(&self) -> Vec<Note> {
        if let Some(note) = D::foreign_traffic(self) {
            return vec![note];
        }
        let first: [Check<Self>; 2] = [Self::re_left_set, Self::powered_down];
        let last: [Check<Self>; 12] = [
            Self::display_off,
            Self::stray_text,
            Self::counts_down,
            Self::font_width,
            Self::foreign_rows,
            Self::utf8,
            Self::outside_glass,
            Self::line_count,
            Self::undefined_character,
            Self::icons_off,
            Self::shift_disabled,
            D::mirrored,
        ];
        let mut chip = self.clone();
        chip.opcode = None;
        diagnose(chip, first.iter().chain(D::CHECKS).chain(&last))
    }

    /// The Function Set that keeps DL and N, and ends in these three bits.
    pub(crate) fn function_set_with(&self, [two, one, zero]: [bool; 3]) -> u8 {
        let bits = [
            true,
            !self.registers.four_bit,
            self.registers.n,
            two,
            one,
            zero,
        ];
        bits.into_iter()
            .fold(0, |byte, bit| byte << 1 | u8::from(bit))
    }

    /// `commands` with RE = 1, and then back.
    pub(crate) fn with_re(&self, commands: impl IntoIterator<Item = u8>) -> Cure {
        Cure::of([D::function_set(self, true)])
            .commands(commands)
            .commands([D::function_set(self, false)])
    }

    /// `commands` in the bank that reset selects.
    fn in_base_bank(&self, commands: impl IntoIterator<Item = u8>) -> Cure {
        Cure::of((!D::is_in_base_bank(self)).then(|| D::function_set(self, false)))
            .commands(commands)
    }

    /// The Extended Function Set and Function Set that suit the glass, with the 5-dot font.
    pub(crate) fn lines_of_glass(&self) -> Cure {
        self.lines_of_glass_and(None)
    }

    /// `more` goes with RE = 1.
    fn lines_of_glass_and(&self, more: Option<u8>) -> Cure {
        let rows = self.panel.size.1;
        let mut wanted = self.clone();
        wanted.registers.n = rows.is_multiple_of(2);
        wanted.with_re([0x08 | u8::from(rows > 2)].into_iter().chain(more))
    }

    fn re_left_set(&self) -> Option<Note> {
        let (registers, clues) = (&self.registers, &self.clues);
        let instruction = "Function Set with RE = 0";
        let display_on = clues
            .misread_display_on
            .filter(|_| !registers.display || clues.misread.is_some());
        let Some(byte) = display_on.or(clues.misread) else {
            let finding = "RE was left set: text is stored, but an address or a display control would mean something else";
            return (registers.re && clues.text_under_re).then(|| {
                Note::new(Cause::ReLeftSet, finding).send(instruction, self.in_base_bank([]))
            });
        };
        let [taken, meant] = [true, false].map(|re| {
            let meaning = shared_meaning(byte, re);
            meaning.split(':').next().unwrap_or_default().to_owned()
        });
        let note = Note::new(
            Cause::ReLeftSet,
            format!("RE was left set, so {byte:02X} meant {taken} and not {meant}"),
        );
        // Undo what the bytes did, and then do what they were for.
        let unscroll = (registers.scroll != 0).then_some(0x80);
        let cure = match byte {
            0x0C..=0x0F => self.lines_of_glass_and(unscroll).commands([byte]),
            _ if unscroll.is_some() => self.with_re(unscroll),
            _ => self.in_base_bank([]),
        };
        Some(match clues.misread {
            Some(_) => note
                .send(instruction, cure.commands([0x01]))
                .advise(WRITE_AGAIN),
            None => note.send(instruction, cure),
        })
    }

    fn powered_down(&self) -> Option<Note> {
        let finding = "the chip is in power-down (sleep) mode (PD = 1)";
        self.registers.power_down.then(|| {
            Note::new(Cause::Asleep, finding).send("Power Down Mode", self.with_re([0x02]))
        })
    }

    fn display_off(&self) -> Option<Note> {
        let registers = &self.registers;
        let on = 0x0C | u8::from(registers.cursor) << 1 | u8::from(registers.blink);
        let note = Note::new(Cause::DisplayOff, "the display is off (D = 0)");
        (!registers.display).then(|| note.send("Display On/Off Control", self.in_base_bank([on])))
    }

    fn set_first_cell(&self) -> u8 {
        0x80 | self
            .shown_addresses()
            .first()
            .map_or(0, |&address| address as u8)
    }

    fn stray_text(&self) -> Option<Note> {
        let cure = self.in_base_bank([self.set_first_cell()]);
        Some(
            self.clues
                .stray_text
                .note()?
                .send("Set DDRAM Address", cure),
        )
    }

    fn counts_down(&self) -> Option<Note> {
        let finding =
            "the address counter decrements (I/D = 0), so text ran backwards from address 00";
        let note = Note::new(Cause::CountsDown, finding).advise(WRITE_AGAIN);
        self.clues
            .ran_backwards
            .then(|| note.send("Entry Mode Set", self.in_base_bank([0x06, 0x01])))
    }

    /// The addresses of the characters that are shown, and of those that are not.
    fn text(&self) -> (Vec<usize>, Vec<usize>) {
        let shown = self.shown_addresses();
        let text =
            (0..self.memory.display.len()).filter(|&address| self.memory.display[address] != b' ');
        text.partition(|address| shown.contains(address))
    }

    fn utf8(&self) -> Option<Note> {
        // Its extra bytes may have pushed the end of the text off the glass.
        let note = clues::utf8(&self.memory.display, |code| self.reads_as(code))?;
        Some(note.send(
            "Clear Display",
            self.in_base_bank([0x01, self.set_first_cell()]),
        ))
    }

    fn undefined_character(&self) -> Option<Note> {
        let mut codes = self
            .text()
            .0
            .into_iter()
            .map(|address| self.memory.display[address]);
        let code = codes.find(|&code| code < 0x10 && !bit(self.clues.defined, code & 7))?;
        let why = match self.clues.icons_written {
            true => ": with IS or RE left set, a CGRAM address is a SEGRAM address",
            false => "",
        };
        // Where the icons are off, what went to SEGRAM was meant for CGRAM. IS = 1 leads there.
        let erase_icons = self.icons_off().map(|_| {
            let base = D::function_set(self, false);
            Cure::of([base | 1, 0x40]).data([0; 16]).commands([base])
        });
        let cure = erase_icons
            .unwrap_or_else(|| self.in_base_bank([]))
            .commands([0x40 | (code & 7) << 3])
            .data([0; 8])
            .commands([self.set_first_cell()]);
        Some(clues::undefined_character(code, why).send("Set CGRAM Address", cure))
    }

    fn icons_off(&self) -> Option<Note> {
        let lit = self.clues.icons_written && self.memory.segments != [0; 16];
        D::icons_off(self).filter(|_| lit)
    }

    fn shift_disabled(&self) -> Option<Note> {
        let finding = "a display shift did nothing, as no line is enabled for it (DS4 to DS1)";
        (self.clues.shift_ignored && D::shifting_rows(self) == 0).then(|| {
            Note::new(Cause::ShiftDisabled, finding)
                .send("Shift Enable", D::enable_shift(self))
                .advise("shift again")
        })
    }
}
