//! Why an SSD1850 or SSD1851 shows what it does.

mod parameters;
mod pixels;

use std::collections::BTreeMap;

use super::{PAGE_BYTES, RESET_PALETTE, Ssd1850, drive_mv, levels};
use crate::chips::{Bench, bit};
use crate::drive::{Drive, Excitation};
use crate::notes::checks::{Check, diagnose};
use crate::notes::drive::settings_for;
use crate::notes::{self, Cause, Cure, DARK, Note};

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
    parameters::as_data,
    parameters::swallowed,
    power_save,
    oscillator_off,
    drive_too_high,
    circuits_off,
    display_off,
    entire_display_on,
    mirrored,
    pixels::rows_shifted,
    pixels::page_without_ram,
    pixels::one_page,
    pixels::one_byte_to_a_column,
    pixels::outside_glass,
    drive_too_low,
    too_dark,
    shades_alike,
    palette_not_set,
    pixels::ram_not_written,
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
    /// The latest parameter of each opcode.
    parameters: BTreeMap<u8, parameters::Taken>,
    /// The opcode whose parameter was the last byte.
    just_completed: Option<u8>,
    start_line_came_first: bool,
    runs: pixels::Runs,
}

impl Ssd1850 {
    /// Before the chip executes `byte`.
    pub(super) fn notice_command(&mut self, byte: u8, bench: &mut Bench) {
        let clues = &mut self.clues;
        clues.runs.end();
        if let Some(opcode) = std::mem::replace(&mut clues.just_completed, self.opcode) {
            clues
                .parameters
                .entry(opcode)
                .and_modify(|taken| taken.next_command = Some(byte));
        }
        if let Some(opcode) = self.opcode.filter(|opcode| !matches!(opcode, 0x82 | 0xE8)) {
            let taken = parameters::Taken {
                parameter: byte,
                next_command: None,
            };
            clues.parameters.insert(opcode, taken);
            if opcode == 0x40 {
                clues.start_line_came_first = !bench.is_scroll(byte, self.ram_changes > 0);
            }
        }
    }

    /// Before a byte goes to RAM.
    pub(super) fn notice_data(&mut self) {
        self.clues.runs.byte(self.page, self.panel.size.0);
    }

    fn example(&self) -> Drive {
        EXAMPLE.for_glass(self.panel)
    }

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
        let target = self.drive().millivolts_to_match(self.example()).min(14_500);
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
            .including(DARK)
            .hiding(&[Cause::RamNotWritten])
    } else {
        note
    })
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

/// One instruction sets all three.
fn circuits_off(chip: &Ssd1850) -> Option<Note> {
    let circuits = [
        (
            2,
            Cause::BoosterOff,
            "the voltage booster (DC-DC converter) is off (VC = 0)",
        ),
        (1, Cause::RegulatorOff, "the regulator is off (VR = 0)"),
        (
            0,
            Cause::FollowerOff,
            "the output op-amp buffer (voltage follower and divider) is off (VF = 0)",
        ),
    ];
    let is_off = |&(position, ..): &(u8, Cause, &str)| !bit(chip.registers.power, position);
    let off = Vec::from_iter(circuits.into_iter().filter(is_off));
    let &(_, cause, _) = off.first().filter(|_| !chip.panel.external_drive)?;
    let finding = Vec::from_iter(off.iter().map(|&(.., finding)| finding)).join(", ");
    Some(Note::new(cause, finding).send("Set Power Control Register", Cure::of([0x2F])))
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
    let finding = drive.finding("low", &settings, chip.example());
    (drive.is_too_weak_beside(chip.example()) && !chip.panel.external_drive).then(|| {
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

fn too_dark(chip: &Ssd1850) -> Option<Note> {
    let excitation = Excitation {
        given: chip.drive(),
        usual: EXAMPLE,
    };
    let (bias, [.., lines]) = (5 + u8::from(chip.is_ssd1851()), chip.lines_of_glass());
    if let Some(note) = excitation.wrong_bias(chip.panel, chip.bias_ratio(bias)) {
        return Some(note.send("Set LCD Bias", Cure::of([0x50 | bias])));
    }
    let note = excitation.wrong_duty(chip.panel, lines.into())?;
    Some(note.send("Set Multiplex Ratio", Cure::of([0x48, lines])))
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
