//! Why an SSD1850 or SSD1851 shows what it does.

use std::collections::BTreeMap;

use super::{PAGE_BYTES, RESET_PALETTE, Ssd1850, drive_mv, levels, listing};
use crate::chips::bit;
use crate::notes::checks::{Check, diagnose};
use crate::notes::coverage::{Coverage, Position};
use crate::notes::drive::{Drive, settings_for};
use crate::notes::{self, Cause, Cure, Note};

const DRAW_AGAIN: &str = "write the pixels again";
const DRIVE_CONTROLS: &str = "Set Contrast Control Register and Regulator Resistor Ratio";
const GRAY_SCALE: &str = "Set Gray Scale Mode";
/// Out of 255: less than one step of the finest PWM.
const ALIKE: u8 = 16;

/// The datasheet's example program.
pub(super) const EXAMPLE: Drive = Drive {
    millivolts: 9_792,
    bias: 9,
    lines: 64,
};

const CHECKS: &[Check<Ssd1850>] = &[
    locked,
    parameters_as_data,
    power_save,
    oscillator_off,
    drive_too_high,
    |chip| {
        circuit_off(
            chip,
            2,
            Cause::BoosterOff,
            "the voltage booster (DC-DC converter) is off (VC = 0)",
        )
    },
    |chip| {
        circuit_off(
            chip,
            1,
            Cause::RegulatorOff,
            "the regulator is off (VR = 0)",
        )
    },
    |chip| {
        circuit_off(
            chip,
            0,
            Cause::FollowerOff,
            "the output op-amp buffer (voltage follower and divider) is off (VF = 0)",
        )
    },
    display_off,
    entire_display_on,
    mirrored,
    page_without_ram,
    outside_glass,
    drive_too_low,
    shades_alike,
    palette_not_set,
    ram_not_written,
    icons_off,
];

/// What the registers no longer tell.
#[derive(Clone, Debug, Default)]
pub(super) struct Clues {
    /// Whether a byte was ignored since the interface was last locked.
    pub(super) ignored: bool,
    /// Whether the latest data was ignored.
    pub(super) lost_data: bool,
    /// Opcodes, and their parameters that came as data.
    pub(super) misplaced: BTreeMap<u8, u8>,
    /// The page of the latest data, if it has no RAM.
    pub(super) missing_page: Option<usize>,
    /// The gain that a software reset put back.
    pub(super) reset_gain: Option<u8>,
}

impl Ssd1850 {
    pub(super) fn explain_glass(&self) -> Vec<Note> {
        let mut chip = self.clone();
        chip.opcode = None;
        let notes = diagnose(chip, CHECKS);
        // The datasheet suggests locking an idle chip. That matters only if a cure has to get through.
        let only_locked = matches!(&notes[..], [note] if note.cause() == Cause::Locked);
        if only_locked && !self.clues.ignored && !self.clues.lost_data {
            Vec::new()
        } else {
            notes
        }
    }

    pub(super) fn start(&self) -> Cure {
        let reversed = self.panel.reversed;
        let wiring = [
            0xAB,
            0xA0 | u8::from(reversed.0),
            0xC0 | u8::from(reversed.1) << 3,
        ];
        let wired = Cure::of(wiring).commands(self.lines_of_glass());
        let drive = wired.tried_on(self).matching_drive();
        wired
            .commands(drive)
            .commands(self.even_palette())
            .commands([0x2F, 0xAF])
    }

    fn lines_of_glass(&self) -> [u8; 6] {
        let (offset, lines) = (
            self.panel.offset.1.min(self.rows - 1),
            self.panel.size.1.clamp(16, self.rows),
        );
        [0x40, 0, 0x44, offset as u8, 0x48, lines as u8]
    }

    pub(super) fn drive(&self) -> Drive {
        let registers = &self.registers;
        Drive {
            millivolts: drive_mv(registers.gain, registers.contrast),
            bias: self.bias_ratio(registers.bias),
            lines: registers.multiplex,
        }
    }

    /// The commands that drive a pixel as the example does, in an order that never overshoots.
    fn matching_drive(&self) -> Vec<u8> {
        let target = self.drive().millivolts_to_match(EXAMPLE).min(14_500);
        let vcc = |boost| {
            self.panel
                .supply_mv
                .map(|vci| vci * self.boost_factor(boost))
        };
        let allowed = || (0..4).filter(|&boost| vcc(boost).is_some_and(|vcc| vcc <= 15_000));
        let boost = allowed()
            .find(|&boost| vcc(boost) >= Some(target + 500))
            .or(allowed().next_back());
        let ceiling = boost
            .and_then(vcc)
            .map_or(target, |vcc| vcc.saturating_sub(500));
        let (gain, contrast) = settings_for(target.min(ceiling), drive_mv);
        let mut commands = Vec::from_iter(boost.map(|boost| 0x64 | boost));
        commands.extend(match gain < self.registers.gain {
            true => [0x20 | gain, 0x81, contrast],
            false => [0x81, contrast, 0x20 | gain],
        });
        commands
    }

    fn even_palette(&self) -> impl Iterator<Item = u8> + use<> {
        let levels = levels(self.registers.gray_mode);
        (0..8).flat_map(move |index| [0x88 + index, index / 2 * levels / 3 * 0x11])
    }

    fn shown(&self) -> impl Iterator<Item = Position> {
        self.panel.pixels().filter_map(|(x, y)| self.source(x, y))
    }

    fn coverage(&self) -> Coverage<u8> {
        Coverage::new((128, self.rows), (1, 8), self.shown(), |(column, row)| {
            let index = row / 8 * PAGE_BYTES + 2 * column;
            (self.written[index] && self.written[index + 1]).then(|| self.value(column, row))
        })
    }

    fn hides_a_picture(&self) -> bool {
        self.coverage()
            .hides_a_picture(&[0], self.registers.start_line != 0)
    }

    /// Points at the first page and column that the glass shows.
    fn first_address(&self) -> Cure {
        let (column, row) = self.shown().min().unwrap_or_default();
        Cure::of([0xB0 | (row / 8), 0x10 | column >> 4, column & 0x0F].map(|byte| byte as u8))
    }
}

fn locked(chip: &Ssd1850) -> Option<Note> {
    let finding = match chip.registers.locked {
        true => "the interface is locked, so the chip ignores all commands and data",
        false if chip.clues.lost_data => {
            "the interface was locked while the last data came, so the chip ignored it"
        }
        false => return None,
    };
    let note =
        Note::new(Cause::Locked, finding).send("Lock/Unlock Interface", Cure::of([0xFD, 0x12]));
    Some(if chip.clues.ignored || chip.clues.lost_data {
        note.advise("repeat what it ignored")
    } else {
        note
    })
}

fn parameters_as_data(chip: &Ssd1850) -> Option<Note> {
    let misplaced = &chip.clues.misplaced;
    let (&opcode, byte) = misplaced.first_key_value()?;
    let finding = format!(
        "parameter {byte:02X} of command {opcode:02X} was taken for pixels: parameters go with D/C low"
    );
    let cure = Cure::of(misplaced.iter().flat_map(|(&opcode, &byte)| [opcode, byte]));
    Some(Note::new(Cause::ParameterLevel, finding).send(listing::name(opcode)?, cure))
}

fn power_save(chip: &Ssd1850) -> Option<Note> {
    let mode = if bit(chip.registers.power_save?, 0) {
        "sleep"
    } else {
        "standby"
    };
    let finding = format!("the chip is in power save mode ({mode})");
    Some(Note::new(Cause::Asleep, finding).send("Exit Power-save Mode", Cure::of([0xE1])))
}

fn oscillator_off(chip: &Ssd1850) -> Option<Note> {
    let note = Note::new(Cause::OscillatorOff, "the oscillator is off");
    (!chip.registers.oscillator && !chip.registers.external_clock)
        .then(|| note.send("Start Internal Oscillator", Cure::of([0xAB])))
}

fn circuit_off(chip: &Ssd1850, position: u8, cause: Cause, finding: &str) -> Option<Note> {
    let power = chip.registers.power;
    (!bit(power, position) && !chip.panel.external_drive).then(|| {
        Note::new(cause, finding).send(
            "Set Power Control Register",
            Cure::of([0x28 | power | 1 << position]),
        )
    })
}

fn display_off(chip: &Ssd1850) -> Option<Note> {
    let note = Note::new(Cause::DisplayOff, "the display is off");
    (!chip.registers.display).then(|| note.send("Set Display On/Off", Cure::of([0xAF])))
}

fn entire_display_on(chip: &Ssd1850) -> Option<Note> {
    let note = Note::new(
        Cause::EntireDisplayOn,
        "entire display on makes every pixel black, whatever RAM holds",
    );
    chip.registers
        .all_on
        .then(|| note.send("Set Entire Display On/Off", Cure::of([0xA4])))
}

fn drive_too_high(chip: &Ssd1850) -> Option<Note> {
    let powered = Cure::of([0x2F]).tried_on(chip);
    let excess = powered
        .overvoltage()
        .filter(|_| !chip.panel.external_drive)?;
    let finding = format!("the drive voltage is too high for the chip or its supply: {excess}");
    Some(
        Note::new(Cause::DriveTooHigh, finding)
            .send(DRIVE_CONTROLS, Cure::of(chip.matching_drive())),
    )
}

fn drive_too_low(chip: &Ssd1850) -> Option<Note> {
    let (drive, registers) = (chip.drive(), &chip.registers);
    let reset = chip
        .clues
        .reset_gain
        .is_some_and(|gain| gain > registers.gain);
    let history = if reset {
        ", as Software Reset left them,"
    } else {
        ""
    };
    let settings = format!(
        "contrast {} and resistor ratio {}{history}",
        registers.contrast, registers.gain
    );
    let finding = drive.finding("low", &settings, EXAMPLE);
    (drive.is_too_weak_beside(EXAMPLE) && !chip.panel.external_drive).then(|| {
        Note::new(Cause::DriveTooLow, finding).send(DRIVE_CONTROLS, Cure::of(chip.matching_drive()))
    })
}

fn mirrored(chip: &Ssd1850) -> Option<Note> {
    let (registers, reversed) = (&chip.registers, chip.panel.reversed);
    let flip_x = registers.segments_reversed != reversed.0;
    let note = notes::mirrored(flip_x, registers.commons_reversed != reversed.1)?;
    Some(match flip_x {
        true => note.send(
            "Set Segment Re-map",
            Cure::of([0xA0 | u8::from(reversed.0)]),
        ),
        false => note.send(
            "Set COM Output Scan Direction",
            Cure::of([0xC0 | u8::from(reversed.1) << 3]),
        ),
    })
}

fn page_without_ram(chip: &Ssd1850) -> Option<Note> {
    let finding = format!(
        "pixels are outside the glass: page {} has no RAM",
        chip.clues.missing_page?
    );
    Some(
        Note::new(Cause::OutsideGlass, finding)
            .send("Set Page Address", chip.first_address())
            .advise(DRAW_AGAIN),
    )
}

fn outside_glass(chip: &Ssd1850) -> Option<Note> {
    if !chip.hides_a_picture() {
        return None;
    }
    let (registers, (width, height)) = (&chip.registers, chip.panel.size);
    let finding = format!(
        "pixels are outside the glass: they are in RAM that {width} x {height} glass does not show \
         with multiplex ratio {}, start line {} and offset {}",
        registers.multiplex, registers.start_line, registers.offset
    );
    let (note, lines) = (
        Note::new(Cause::OutsideGlass, finding),
        Cure::of(chip.lines_of_glass()),
    );
    Some(match lines.tried_on(chip).hides_a_picture() {
        false => note.send(
            "Set Display Start Line, Display Offset and Multiplex Ratio",
            lines,
        ),
        true => note
            .send("Set Page and Column Address", chip.first_address())
            .advise("draw from there, and erase the rest"),
    })
}

fn shades_alike(chip: &Ssd1850) -> Option<Note> {
    let alike = |value| chip.darkness(value).abs_diff(chip.darkness(0)) < ALIKE;
    let finding = match alike(1) && alike(2) {
        true => {
            "the palette's four shades are all alike: white, both grays and black have the same pulse width"
        }
        false => "the palette's white and black are alike: they have the same pulse width",
    };
    alike(3).then(|| {
        Note::new(Cause::ShadesAlike, finding).send(GRAY_SCALE, Cure::of(chip.even_palette()))
    })
}

fn palette_not_set(chip: &Ssd1850) -> Option<Note> {
    let coverage = chip.coverage();
    let finding = "the gray scale palette is as reset left it, so light gray shows as white and dark gray as black";
    (chip.registers.palette == RESET_PALETTE && (coverage.shows(&1) || coverage.shows(&2))).then(
        || Note::new(Cause::PaletteNotSet, finding).send(GRAY_SCALE, Cure::of(chip.even_palette())),
    )
}

fn ram_not_written(chip: &Ssd1850) -> Option<Note> {
    let finding = format!(
        "{} % of the glass shows GDDRAM that was never written",
        chip.coverage().left_out()?
    );
    let note = Note::new(Cause::RamNotWritten, finding)
        .send("Set Page and Column Address", chip.first_address());
    Some(note.advise("write every page, with two bytes to a column"))
}

fn icons_off(chip: &Ssd1850) -> Option<Note> {
    let page = chip.rows / 8;
    let lit = (page * PAGE_BYTES..chip.ram.len())
        .any(|index| chip.written[index] && chip.ram[index] != 0);
    let finding = format!(
        "data went to page {page}, which is outside the glass's rows: it is the icon line, and that is off"
    );
    (lit && !chip.registers.icons)
        .then(|| Note::new(Cause::IconsOff, finding).send("Set Icon Enable", Cure::of([0xA3])))
}
