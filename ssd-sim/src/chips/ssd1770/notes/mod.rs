//! Why an SSD1770 shows what it does.

mod clues;
mod writes;

use super::commands::{name, parameter_count};
use super::{Color, HEIGHT, HIGHEST_DRIVE_MV, Ssd1770, WIDTH, drive_mv};
use crate::chips::bit;
use crate::drive::{Drive, Excitation};
use crate::notes::checks::{Check, diagnose};
use crate::notes::coverage::Coverage;
use crate::notes::drive::settings_for;
use crate::notes::{self, Cause, Cure, Note};
use writes::{ASTRAY, WINDOW};

pub(super) use clues::Clues;

const DRAW_AGAIN: &str = "write the pixels again";
const EVEN_TABLE: [u8; 20] = [
    0, 2, 4, 6, 9, 11, 13, 15, 0, 2, 4, 6, 9, 11, 13, 15, 0, 5, 10, 15,
];

/// The datasheet's example program.
pub(super) const EXAMPLE: Drive = Drive {
    millivolts: 9_679,
    bias: 7,
    lines: 68,
};

const CHECKS: &[Check<Ssd1770>] = &[
    parameters_as_commands,
    |chip| {
        switched_off(
            chip.registers.oscillator || chip.panel.external_clock,
            Cause::OscillatorOff,
            "the oscillator is off",
            0xD1,
        )
    },
    |chip| {
        switched_off(
            !chip.registers.asleep,
            Cause::Asleep,
            "the chip is in sleep mode",
            0x94,
        )
    },
    drive_too_high,
    circuits_off,
    |chip| {
        switched_off(
            chip.registers.display,
            Cause::DisplayOff,
            "the display is off",
            0xAF,
        )
    },
    halves_mirrored,
    mirrored,
    color_order,
    data_without_command,
    writes::misfit,
    writes::window_not_set,
    writes::columns_without_ram,
    scrolled_from_the_start,
    outside_glass,
    drive_too_low,
    too_dark,
    look_up_table,
    ram_not_written,
    icons_off,
];

impl Ssd1770 {
    /// A note whose cure the firmware did send, but cut short, blames that.
    pub(super) fn explain_glass(&self) -> Vec<Note> {
        let blame = |note: Note| {
            let mut unfinished = self.clues.unfinished.iter();
            match unfinished.find(|&(&opcode, _)| note.sends(opcode)) {
                Some((&opcode, count)) if note.cause() != Cause::ParameterLevel => {
                    let finding = format!(
                        "{} ({opcode:02X}) got {count} of its {} parameters, so the chip ignored it",
                        name(opcode),
                        parameter_count(opcode).unwrap_or_default()
                    );
                    note.blaming(Cause::MissingParameter, finding)
                }
                _ => note,
            }
        };
        diagnose(self.clone(), CHECKS)
            .into_iter()
            .map(blame)
            .collect()
    }

    fn example(&self) -> Drive {
        EXAMPLE.for_glass(self.panel)
    }

    pub(super) fn start(&self) -> Cure {
        let wired = Cure::of([0xD1, 0x94, 0xBB])
            .data([1])
            .commands([0xBC])
            .data([0, self.panel.bgr.into(), 2]);
        let wired = wired.commands([0xCE]).data(EVEN_TABLE);
        let window = wired.tried_on(self).whole_window();
        wired
            .commands([0x81])
            .data(self.matching_drive())
            .commands([0x20])
            .data([0x0F])
            .then(window)
            .commands([0xAF])
    }

    pub(super) fn drive(&self) -> Drive {
        let registers = &self.registers;
        Drive {
            millivolts: drive_mv(registers.gain, registers.contrast),
            bias: 4 + registers.bias,
            lines: registers.lines,
        }
    }

    /// The contrast and gain that drive a pixel as the example does.
    fn matching_drive(&self) -> [u8; 2] {
        let target = self.drive().millivolts_to_match(self.example());
        let (gain, contrast) = settings_for(target.min(HIGHEST_DRIVE_MV), drive_mv);
        [contrast, gain]
    }

    fn whole_window(&self) -> Cure {
        let last_column = if self.registers.twelve_bit {
            WIDTH / 2
        } else {
            WIDTH
        } - 1;
        Cure::of([0x15])
            .data([0, last_column as u8])
            .commands([0x75])
            .data([0, self.rows as u8 - 1])
    }

    fn data_output_scan(&self, scan: u8, arrangement: u8) -> Cure {
        Cure::of([0xBC]).data([scan, arrangement, 1 + u8::from(self.registers.twelve_bit)])
    }

    /// Whether the driven commons run up the glass, or `None` if its halves disagree.
    fn rows_reversed(&self) -> Option<bool> {
        let outputs = (0..self.panel.size.1)
            .map(|y| self.panel.outputs(0, y).1)
            .filter(|&row| row < self.rows);
        let commons = Vec::from_iter(
            outputs
                .map(|row| self.common(row))
                .filter(|&common| common < self.registers.lines),
        );
        [
            (commons.is_sorted(), false),
            (commons.iter().rev().is_sorted(), true),
        ]
        .into_iter()
        .find_map(|(sorted, reversed)| sorted.then_some(reversed))
    }

    fn coverage(&self) -> Coverage<Color> {
        let shown = self.panel.pixels().filter_map(|(x, y)| self.source(x, y));
        Coverage::new((WIDTH, HEIGHT), (2, 1), shown, |(x, y)| {
            self.memory.written[y][x].then(|| self.memory.cells[y][x])
        })
    }

    fn hides_a_picture(&self) -> bool {
        let scrolled = self.registers.scroll_area.is_some() || self.registers.partial.is_some();
        let (coverage, plain) = (self.coverage(), [[0; 3], [15; 3]]);
        // A band of one colour is no fill of spare RAM if the duty leaves rows of the glass out.
        let is_cut_short = self.registers.lines < self.panel.size.1.min(self.rows) && !scrolled;
        coverage.hides_a_picture(&plain, scrolled)
            || is_cut_short && coverage.hides_other_than(&plain)
    }
}

fn parameters_as_commands(chip: &Ssd1770) -> Option<Note> {
    let misplaced = &chip.clues.misplaced;
    let (&opcode, _) = misplaced.first_key_value()?;
    let finding = format!(
        "the parameters of command {opcode:02X} were taken for commands: they go with D/C high"
    );
    let resend = |cure: Cure, (&opcode, bytes): (&u8, &Vec<u8>)| {
        cure.commands([opcode]).data(bytes.iter().copied())
    };
    let cure = misplaced.iter().fold(Cure::default(), resend);
    let note = Note::new(Cause::ParameterLevel, finding).send(name(opcode), cure);
    let steers_pixels = |opcode| matches!(opcode, 0x15 | 0x75 | 0xBC | 0xCE);
    Some(match misplaced.keys().copied().any(steers_pixels) {
        true => note.advise(DRAW_AGAIN).hiding(ASTRAY),
        false => note,
    })
}

fn switched_off(on: bool, cause: Cause, finding: &str, opcode: u8) -> Option<Note> {
    (!on).then(|| Note::new(cause, finding).send(name(opcode), Cure::of([opcode])))
}

/// One instruction sets both.
fn circuits_off(chip: &Ssd1770) -> Option<Note> {
    let power = chip.registers.power;
    let (cause, finding) = match power & 3 {
        _ if chip.panel.external_drive => return None,
        0b00 => (
            Cause::RegulatorOff,
            "the reference voltage generator, regulator and voltage follower are off",
        ),
        0b10 => (
            Cause::RegulatorOff,
            "the reference voltage generator is off, so the booster gives no drive voltage",
        ),
        0b01 => (
            Cause::FollowerOff,
            "the regulator and voltage follower are off",
        ),
        _ => return None,
    };
    Some(Note::new(cause, finding).send(name(0x20), Cure::of([0x20]).data([power | 3])))
}

fn drive_note(chip: &Ssd1770, cause: Cause, verdict: &str) -> Option<Note> {
    let (contrast, gain) = (chip.registers.contrast, chip.registers.gain);
    let finding = chip.drive().finding(
        verdict,
        &format!("contrast {contrast} and resistor ratio {gain}"),
        chip.example(),
    );
    (!chip.panel.external_drive).then(|| {
        Note::new(cause, finding).send(name(0x81), Cure::of([0x81]).data(chip.matching_drive()))
    })
}

fn drive_too_high(chip: &Ssd1770) -> Option<Note> {
    drive_note(chip, Cause::DriveTooHigh, "high")
        .filter(|_| chip.drive().millivolts > HIGHEST_DRIVE_MV)
}

fn drive_too_low(chip: &Ssd1770) -> Option<Note> {
    drive_note(chip, Cause::DriveTooLow, "low")
        .filter(|_| chip.drive().is_too_weak_beside(chip.example()))
}

fn halves_mirrored(chip: &Ssd1770) -> Option<Note> {
    let finding = format!(
        "half of the picture, or each half, is mirrored top to bottom: COM scan direction {:03b} does not suit this glass",
        chip.registers.com_scan
    );
    chip.rows_reversed()
        .is_none()
        .then(|| Note::new(Cause::Mirrored, finding).send(name(0xBB), Cure::of([0xBB]).data([1])))
}

fn mirrored(chip: &Ssd1770) -> Option<Note> {
    let scan = chip.clues.latest_write?.data_scan;
    let wiring = (chip.panel.reversed.0, chip.rows_reversed()?);
    // A program that reverses nothing may be making up for the wiring in software.
    if scan & 0b11 == 0 && wiring.1 == chip.panel.reversed.1 {
        return None;
    }
    // Page scan with one direction reversed is how a picture is turned by a quarter.
    let note = notes::mirrored(bit(scan, 1) != wiring.0, bit(scan, 0) != wiring.1)
        .filter(|_| !bit(scan, 2))?;
    let cure = chip.data_output_scan(
        u8::from(wiring.0) << 1 | u8::from(wiring.1),
        chip.registers.arrangement,
    );
    Some(note.send(name(0xBC), cure).advise(DRAW_AGAIN))
}

fn color_order(chip: &Ssd1770) -> Option<Note> {
    let (arrangement, wanted) = (chip.registers.arrangement, u8::from(chip.panel.bgr));
    let finding = format!(
        "red and blue are exchanged: RGB color arrangement {arrangement:03b} does not suit this glass"
    );
    let cure = chip.data_output_scan(chip.registers.data_scan, wanted);
    (arrangement != wanted).then(|| Note::new(Cause::ColorOrder, finding).send(name(0xBC), cure))
}

fn data_without_command(chip: &Ssd1770) -> Option<Note> {
    let finding = "data came that no command takes, so it never reached GDDRAM";
    chip.clues.orphaned.then(|| {
        Note::new(Cause::DataMisdirected, finding)
            .send(name(0x5C), Cure::of([0x5C]))
            .hiding(&[Cause::RamNotWritten])
            .advise(DRAW_AGAIN)
    })
}

fn too_dark(chip: &Ssd1770) -> Option<Note> {
    let excitation = Excitation {
        given: chip.drive(),
        usual: EXAMPLE,
    };
    let bias = if chip.rows == HEIGHT { 4 } else { 3 };
    if let Some(note) = excitation.wrong_bias(chip.panel, 4 + bias) {
        return Some(note.send(name(0xFB), Cure::of([0xFB]).data([bias])));
    }
    let blocks = (chip.panel.offset.1 + chip.panel.size.1)
        .div_ceil(4)
        .clamp(2, chip.rows / 4);
    let note = excitation.wrong_duty(chip.panel, 4 * blocks)?;
    Some(note.send(name(0xCA), Cure::of([0xCA]).data([0, blocks as u8 - 1, 0])))
}

fn scrolled_from_the_start(chip: &Ssd1770) -> Option<Note> {
    let ([top, ..], start) = (chip.registers.scroll_area?, chip.registers.scroll_start);
    let finding = format!(
        "scroll start {start} came before any pixels, so the rows of the picture are shifted"
    );
    (chip.clues.scroll_came_first && start != top).then(|| {
        Note::new(Cause::Layout, finding).send(name(0xAB), Cure::of([0xAB]).data([top as u8]))
    })
}

fn outside_glass(chip: &Ssd1770) -> Option<Note> {
    if !chip.hides_a_picture() {
        return None;
    }
    let (registers, (width, height)) = (&chip.registers, chip.panel.size);
    let note = |why: String| {
        Note::new(
            Cause::OutsideGlass,
            format!("{why}, so pixels are outside the glass"),
        )
    };
    let last_block = (chip.rows / 4 - 1) as u8;
    let remedies = [
        ("partial display leaves rows dark".into(), 0xA9, &[][..]),
        (
            format!("1/{} duty does not suit {height} rows", registers.lines),
            0xCA,
            &[0, last_block, 0],
        ),
        ("the picture is scrolled".into(), 0xAA, &[0, 19, 19, 3]),
    ];
    let remedy = remedies.into_iter().find_map(|(why, opcode, parameters)| {
        let cure = Cure::of([opcode]).data(parameters.iter().copied());
        (!cure.tried_on(chip).hides_a_picture()).then(|| note(why).send(name(opcode), cure))
    });
    remedy.or_else(|| {
        let note = note(format!(
            "the window is in RAM that {width} x {height} glass does not show"
        ));
        let erase = Cure::of([0x8E]).data([0, 0, WIDTH as u8 - 1, HEIGHT as u8 - 1]);
        Some(
            note.send(name(0x8E), erase)
                .advise("draw in a window that is on the glass"),
        )
    })
}

fn look_up_table(chip: &Ssd1770) -> Option<Note> {
    let is_flat = |table: [u8; 20]| {
        table
            .chunks(8)
            .all(|tones| tones.iter().all(|&tone| tone == tones[0]))
    };
    let note = match chip.clues.latest_write?.table? {
        None => Note::new(
            Cause::PaletteNotSet,
            "256-colour pixels came before the color look-up table (palette) was set",
        ),
        Some(table) if is_flat(table) => Note::new(
            Cause::ShadesAlike,
            "the shades of the color look-up table (palette) are all alike",
        ),
        Some(_) => return None,
    };
    Some(
        note.send(name(0xCE), Cure::of([0xCE]).data(EVEN_TABLE))
            .advise(DRAW_AGAIN),
    )
}

fn ram_not_written(chip: &Ssd1770) -> Option<Note> {
    let finding = format!(
        "{} % of the glass shows GDDRAM that was never written",
        chip.coverage().left_out()?
    );
    let bytes = if chip.registers.twelve_bit {
        "three bytes to two pixels"
    } else {
        "one byte to a pixel"
    };
    Some(
        Note::new(Cause::RamNotWritten, finding)
            .send(WINDOW, chip.whole_window())
            .advise(format!("fill the window, with {bytes}")),
    )
}

fn icons_off(chip: &Ssd1770) -> Option<Note> {
    let mut icons = chip.memory.cells[HEIGHT]
        .iter()
        .zip(chip.memory.written[HEIGHT]);
    let lit = icons.any(|(&color, written)| written && color != [15; 3]);
    switched_off(
        chip.registers.icons || !lit,
        Cause::IconsOff,
        "the icon row was written, but it is disabled",
        0xA3,
    )
}
