//! Why an SSD1800 shows what it does.

use super::{CGRAM, CONTRAST, ICONS, Ssd1800};
use crate::chips::character::clues::{self, StrayText, WRITE_AGAIN};
use crate::notes::checks::Check;
use crate::notes::{self, Cause, Cure, Note};

const POWER_SAVE: &str = "Set Power Save Mode / Oscillator Control";
const POWER_CONTROL: &str = "Set Power Control Register";
const ADDRESS: &str = "Set DD/CGRAM Address";
const USUAL_CONTRAST: u8 = 8;
/// The board's resistors set the voltage, so only the very end of the range is surely too faint.
const FAINT_CONTRAST: u8 = 28;

pub(super) const CHECKS: &[Check<Ssd1800>] = &[
    hd44780_sequence,
    power_save,
    oscillator_off,
    converter_off,
    divider_off,
    display_off,
    no_clear,
    hd44780_rows,
    stray_text,
    contrast_too_low,
    utf8,
    outside_glass,
    cgram_not_selected,
    undefined_character,
    mirrored,
    ram_not_written,
];

/// What the registers no longer tell.
#[derive(Clone, Debug, Default)]
pub(super) struct Clues {
    /// An HD44780's Clear Display or 8-bit Function Set.
    foreign: Option<u8>,
    stray_text: StrayText,
    /// The command before the data under way.
    last_command: u8,
    /// Text after an HD44780's address for its second row, since this chip's second row had any.
    second_row: StrayText,
    /// A bit for each cell that has not been written since a 01.
    uncleared: u64,
    /// Whether the program has ever shown the hidden lines.
    pages: bool,
    /// A bit for each line that got text after an address of its own, and not by running on.
    addressed_lines: u8,
    /// Whether text went to the second row while the first was double height.
    under_tall_row: bool,
}

impl Ssd1800 {
    pub(super) fn notice_command(&mut self, byte: u8) {
        self.clues.last_command = byte;
        if byte == 0x01 {
            self.clues.uncleared = u64::MAX;
        }
        match byte {
            0x01 | 0x30 | 0x38 => self.clues.foreign = Some(byte),
            0x08..=0x0B => self.clues.under_tall_row &= byte == 0x09,
            0x19..=0x1B => self.clues.pages = true,
            0x24..=0x27 => self.clues.foreign = None,
            _ => {}
        }
    }

    /// Before `byte` is stored.
    pub(super) fn notice_data(&mut self, byte: u8) {
        let stray_text = &mut self.clues.stray_text;
        match self.counter {
            ..CGRAM => *stray_text = StrayText::default(),
            CGRAM..ICONS => stray_text.see(byte, "CGRAM"),
            ICONS..CONTRAST => stray_text.see(byte, "ICONRAM"),
            _ => stray_text.see(byte, "the contrast control register"),
        }
        match (self.counter, self.clues.last_command) {
            (0x10..0x20, _) => self.clues.second_row = StrayText::default(),
            (_, 0xC0..=0xCF) => self.clues.second_row.see(byte, "CGRAM"),
            _ => {}
        }
        if self.counter < CGRAM {
            self.clues.uncleared &= !(1 << self.counter);
            let line = self.counter / 16;
            let is_addressed = usize::from(self.clues.last_command >> 4) == 8 + line;
            self.clues.addressed_lines |= u8::from(is_addressed && byte > b' ') << line;
        }
        let second_row = (self.registers.start_line + 1) % 4;
        self.clues.under_tall_row |=
            self.registers.double_height && self.counter / 16 == second_row && byte != b' ';
        if self.counter < ICONS {
            self.written |= 1 << self.counter;
        }
    }

    fn is_shown(&self, address: usize) -> bool {
        let rows = if self.registers.double_height {
            1
        } else {
            self.panel.size.1.min(2)
        };
        (address / 16 + 4 - self.registers.start_line) % 4 < rows
            && address % 16 < self.panel.size.0
    }

    /// The addresses of the characters that are shown, and of those that are not.
    fn text(&self) -> (Vec<usize>, Vec<usize>) {
        (0..CGRAM)
            .filter(|&address| self.written >> address & 1 == 1 && self.ram[address] != b' ')
            .partition(|&address| self.is_shown(address))
    }

    /// The codes on the glass that can be custom characters, and whether each is defined.
    fn custom_codes(&self) -> impl Iterator<Item = (u8, bool)> {
        let codes = self.text().0.into_iter().map(|address| self.ram[address]);
        codes.filter(|&code| code < 8).map(|code| {
            (
                code,
                self.written >> (CGRAM + 8 * usize::from(code)) & 0xFF != 0,
            )
        })
    }

    fn set_first_cell(&self) -> u8 {
        0x80 | (self.registers.start_line as u8) << 4
    }

    fn clear(&self) -> Cure {
        Cure::of([0x80])
            .data([b' '; CGRAM])
            .commands([self.set_first_cell()])
    }

    fn function_set(commons_reversed: bool, cgram: bool) -> Cure {
        Cure::of([0x10 | u8::from(commons_reversed) << 1 | u8::from(cgram)])
    }
}

pub(super) fn usual_start() -> Cure {
    let settings = Cure::of([0x11, 0x50])
        .data([USUAL_CONTRAST])
        .commands([0x0E, 0x25, 0x80]);
    settings.data([b' '; CGRAM]).commands([0x29, 0x80])
}

fn hd44780_sequence(chip: &Ssd1800) -> Option<Note> {
    let byte = chip
        .clues
        .foreign
        .filter(|_| !chip.registers.converter && !chip.is_driven())?;
    let finding = format!(
        "{byte:02X} belongs to an HD44780 start-up sequence, but the SSD1800 has other instructions, \
         and needs its oscillator, converter and divider turned on: the ssd1800 crate fits it"
    );
    Some(
        Note::new(Cause::Hd44780Sequence, finding)
            .send("a usual start-up", usual_start())
            .advise(format!(
                "{WRITE_AGAIN}, with the second row at 90 and no 01"
            )),
    )
}

fn power_save(chip: &Ssd1800) -> Option<Note> {
    let note = Note::new(Cause::Asleep, "the chip is in power save (sleep) mode");
    chip.registers
        .power_save
        .then(|| note.send(POWER_SAVE, Cure::of([0x0E])))
}

fn oscillator_off(chip: &Ssd1800) -> Option<Note> {
    let note = Note::new(Cause::OscillatorOff, "the oscillator is off");
    (!chip.registers.oscillator && !chip.panel.external_clock)
        .then(|| note.send(POWER_SAVE, Cure::of([0x0E])))
}

fn converter_off(chip: &Ssd1800) -> Option<Note> {
    let note = Note::new(
        Cause::BoosterOff,
        "the voltage converter (booster) and regulator are off",
    );
    let cure = Cure::of([0x24 | u8::from(chip.registers.divider)]);
    (!chip.registers.converter && !chip.panel.external_drive)
        .then(|| note.send(POWER_CONTROL, cure))
}

fn divider_off(chip: &Ssd1800) -> Option<Note> {
    let note = Note::new(Cause::FollowerOff, "the voltage divider is off");
    (!chip.registers.divider && !chip.panel.external_drive)
        .then(|| note.send(POWER_CONTROL, Cure::of([0x25])))
}

fn display_off(chip: &Ssd1800) -> Option<Note> {
    let registers = &chip.registers;
    let cure = Cure::of([0x29 | u8::from(registers.cursor) << 2 | u8::from(registers.blink) << 1]);
    (!registers.display).then(|| {
        Note::new(Cause::DisplayOff, "the display is off").send("Set Display Control", cure)
    })
}

fn no_clear(chip: &Ssd1800) -> Option<Note> {
    let is_left = |address: usize| {
        chip.clues.uncleared >> address & 1 == 1
            && chip.is_shown(address)
            && chip.ram[address] != b' '
    };
    let finding = "01 clears an HD44780, but the SSD1800 has no clear instruction, so the glass keeps what RAM held";
    let note = Note::new(Cause::RamNotWritten, finding)
        .send("spaces in its place", chip.clear())
        .advise(WRITE_AGAIN)
        .including(&[Cause::DataMisdirected, Cause::DriveTooLow]);
    (0..CGRAM).any(is_left).then_some(note)
}

fn hd44780_rows(chip: &Ssd1800) -> Option<Note> {
    let finding = "C0 is an HD44780's address for the second row, so here that text went to CGRAM";
    let note = chip
        .clues
        .second_row
        .note()?
        .blaming(Cause::DataMisdirected, finding.into());
    let note = note.advise(format!("{WRITE_AGAIN}, with the second row at 90"));
    Some(
        note.send(ADDRESS, Cure::of([0x90]))
            .hiding(&[Cause::DataMisdirected, Cause::RamNotWritten]),
    )
}

fn utf8(chip: &Ssd1800) -> Option<Note> {
    let written = (0..CGRAM).filter(|address| chip.written >> address & 1 == 1);
    let codes = Vec::from_iter(written.map(|address| chip.ram[address]));
    Some(clues::utf8(&codes, |code| chip.cell(code).character)?.send(ADDRESS, chip.clear()))
}

/// Reset does not clear RAM. A start-up alone is taken for a fragment.
fn ram_not_written(chip: &Ssd1800) -> Option<Note> {
    let is_noise = |&address: &usize| chip.is_shown(address) && chip.written >> address & 1 == 0;
    let count = (0..CGRAM).filter(is_noise).count();
    let finding = format!("{count} cells of the glass show DDRAM that was never written");
    let note = Note::new(Cause::RamNotWritten, finding).send("spaces", chip.clear());
    (count > 0 && !chip.text().0.is_empty()).then(|| note.advise(WRITE_AGAIN))
}

fn stray_text(chip: &Ssd1800) -> Option<Note> {
    let mend = match chip.counter {
        CONTRAST => Cure::default().data([USUAL_CONTRAST]),
        _ => Cure::default(),
    };
    Some(
        chip.clues
            .stray_text
            .note()?
            .send(ADDRESS, mend.commands([chip.set_first_cell()])),
    )
}

fn contrast_too_low(chip: &Ssd1800) -> Option<Note> {
    let contrast = chip.registers.contrast;
    let finding = format!(
        "the contrast is too low: its register holds {contrast}, and the drive voltage falls from 0 to 31"
    );
    let cure = Cure::of([0x50])
        .data([USUAL_CONTRAST])
        .commands([chip.set_first_cell()]);
    (contrast >= FAINT_CONTRAST && !chip.panel.external_drive)
        .then(|| Note::new(Cause::DriveTooLow, finding).send("Set Contrast Control Register", cure))
}

fn outside_glass(chip: &Ssd1800) -> Option<Note> {
    let (shown, mut hidden) = chip.text();
    // A fill with zeros is no text.
    hidden.retain(|&address| chip.ram[address] != 0);
    let first = *hidden.first()?;
    // Both rows have their own text, and so has a hidden line: the next page is ready.
    let is_addressed = |line: usize| chip.clues.addressed_lines >> line & 1 == 1;
    let has_next_page = first / 16 >= 2 && [0, 1, first / 16].into_iter().all(is_addressed);
    if (chip.clues.pages
        || has_next_page
        || chip.registers.double_height && !chip.clues.under_tall_row)
        && !shown.is_empty()
    {
        return None;
    }
    let text = hidden
        .iter()
        .map(|&address| (address, chip.cell(chip.ram[address]).character));
    let single_height = Cure::of([0x08]);
    if single_height.tried_on(chip).text().1.is_empty() {
        let note = clues::outside_glass(first, text, "the first row is double height");
        return Some(note.send("Set Double Height Mode", single_height));
    }
    let why = format!(
        "the glass shows two of the four lines, from start line {}",
        chip.registers.start_line
    );
    let note = clues::outside_glass(first, text, &why);
    let start_there = Cure::of([0x18 | (first / 16) as u8]);
    Some(match start_there.tried_on(chip).text().1.is_empty() {
        true => note.send("Set Display Start Line", start_there),
        false => note.send(ADDRESS, chip.clear()).advise(format!(
            "{WRITE_AGAIN}, with the second row 10 (hex) after the first"
        )),
    })
}

fn cgram_not_selected(chip: &Ssd1800) -> Option<Note> {
    let has_dots = |code: u8| chip.ram[CGRAM + 8 * usize::from(code)..][..8] != [0; 8];
    let (code, _) = chip
        .custom_codes()
        .find(|&(code, defined)| defined && has_dots(code))?;
    let finding =
        format!("CGROM is selected, so code {code:02X} does not show its pattern in CGRAM");
    let cure = Ssd1800::function_set(chip.registers.commons_reversed, true);
    (!chip.registers.cgram)
        .then(|| Note::new(Cause::CustomCharacter, finding).send("Function Set", cure))
}

fn undefined_character(chip: &Ssd1800) -> Option<Note> {
    let (code, _) = chip
        .custom_codes()
        .find(|&(_, defined)| chip.registers.cgram && !defined)?;
    let cure = Cure::of([0xC0 | code << 3])
        .data([0; 8])
        .commands([chip.set_first_cell()]);
    Some(clues::undefined_character(code, "").send(ADDRESS, cure))
}

fn mirrored(chip: &Ssd1800) -> Option<Note> {
    let cure = Ssd1800::function_set(false, chip.registers.cgram);
    Some(notes::mirrored(false, chip.registers.commons_reversed)?.send("Function Set", cure))
}
