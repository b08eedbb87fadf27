//! Two-byte instructions whose second byte went wrong.

use super::super::{Ssd1850, listing};
use super::DRAW_AGAIN;
use crate::notes::{Cause, Cure, DARK, Note};

/// What came after the opcode of a two-byte instruction.
#[derive(Clone, Copy, Debug)]
pub(super) struct Taken {
    pub(super) parameter: u8,
    pub(super) next_command: Option<u8>,
}

pub(super) fn as_data(chip: &Ssd1850) -> Option<Note> {
    let misplaced = &chip.clues.misplaced;
    let (&opcode, byte) = misplaced.first_key_value()?;
    let finding = format!(
        "parameter {byte:02X} of command {opcode:02X} was taken for pixels: parameters go with D/C low"
    );
    let cure = Cure::of(misplaced.iter().flat_map(|(&opcode, &byte)| [opcode, byte]));
    Some(Note::new(Cause::ParameterLevel, finding).send(listing::name(opcode)?, cure))
}

/// The parameter was left out if it cannot be one, or if it is an instruction that the chip lacks.
pub(super) fn swallowed(chip: &Ssd1850) -> Option<Note> {
    let mut parameters = chip.clues.parameters.iter();
    let (&opcode, taken) = parameters.find(|&(&opcode, &Taken { parameter, .. })| {
        is_beyond_range(chip, opcode, parameter) && is_instruction(parameter)
            || lacks(chip, parameter)
    })?;
    let (name, lost) = (listing::name(opcode)?, taken.parameter);
    let finding = format!(
        "{name} ({opcode:02X}) is a two-byte instruction that came as one, so it swallowed the next \
         instruction, {lost:02X}, as its parameter"
    );
    let its_parameter =
        listing::name(lost).map(|_| taken.next_command.unwrap_or(usual(chip, lost)));
    let cure = Cure::of([opcode, usual(chip, opcode), lost]).commands(its_parameter);
    let note = Note::new(Cause::MissingParameter, finding)
        .send(name, cure)
        .including(DARK);
    Some(match lost {
        0xB0..=0xBA => note
            .advise(DRAW_AGAIN)
            .hiding(&[Cause::RamNotWritten, Cause::Addressing]),
        _ => note,
    })
}

fn is_beyond_range(chip: &Ssd1850, opcode: u8, byte: u8) -> bool {
    match opcode {
        0x40 | 0x44 => usize::from(byte) >= chip.rows,
        0x48 => usize::from(byte) > chip.rows,
        0x81 => byte > 0x3F,
        0x4C | 0xF0.. => byte > 0x1F,
        // The two widths of a gray are at most a step apart.
        0x88..=0x8F => (byte >> 4).abs_diff(byte & 0x0F) > 1 && byte >= 0x81,
        _ => false,
    }
}

fn is_instruction(byte: u8) -> bool {
    matches!(
        byte,
        0x20..=0x2F | 0x40 | 0x44 | 0x48 | 0x4C | 0x50..=0x56 | 0x64..=0x67 | 0x81 | 0x88..=0x97
            | 0xA0..=0xA9 | 0xAB | 0xAE..=0xBA | 0xC0 | 0xC8 | 0xE1 | 0xE2 | 0xE4
    )
}

fn lacks(chip: &Ssd1850, instruction: u8) -> bool {
    let (registers, own_drive) = (&chip.registers, !chip.panel.external_drive);
    match instruction {
        0x23..=0x27 => own_drive && registers.gain == 0 && chip.clues.reset_gain.is_none(),
        0x2F => own_drive && registers.power == 0,
        0xAB => !registers.oscillator && !registers.external_clock,
        _ => false,
    }
}

/// A parameter that does no harm.
fn usual(chip: &Ssd1850, opcode: u8) -> u8 {
    let mut pairs = Vec::from(chip.lines_of_glass());
    pairs.extend(chip.even_palette());
    pairs.extend([0x81, 0x2D, 0xF1, 0x08, 0xF2, 0x03, 0xF6, 0x08, 0xFD, 0x12]);
    let pair = pairs.chunks(2).find(|pair| pair[0] == opcode);
    pair.map_or(0, |pair| pair[1])
}
