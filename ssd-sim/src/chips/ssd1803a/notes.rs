//! The causes that only the SSD1803A has.

use super::{HIGHEST_DRIVE_MV, Ssd1803a, drive_mv, listing, upright_scan};
use crate::chips::character::clues::WRITE_AGAIN;
use crate::chips::character::extended::{Core, Dialect};
use crate::notes::checks::Check;
use crate::notes::drive::volts;
use crate::notes::expander::Expander;
use crate::notes::{self, Cause, Cure, Note};

type Chip = Core<Ssd1803a>;

const POWER_CONTROL: &str = "Power/Icon Control/Contrast Set";
const DRIVE_CONTROLS: &str = "Contrast Set and Follower Control";

pub(super) const CHECKS: &[Check<Chip>] = &[
    power_in_wrong_bank,
    re_not_set,
    parameter_as_command,
    rom_selection,
    drive_too_high,
    booster_off,
    follower_off,
    drive_too_low,
    wrong_bias,
];

/// What the registers no longer tell.
#[derive(Clone, Debug, Default)]
pub(crate) struct Clues {
    pub(super) expander: Expander,
    /// Whether an instruction came that an HD44780 lacks.
    extended: bool,
    /// Whether a Function Set or Display On came.
    started: bool,
    /// The previous byte, if it was a CGRAM address that is a power setting with IS = 1.
    idle_address: Option<u8>,
    /// A power setting that came in another bank, and whether RE was set.
    misread_power: Option<(u8, bool)>,
    /// An opcode, and its parameter that came as a command.
    misplaced: Option<(u8, u8)>,
    bad_rom: Option<u8>,
    previous_command: u8,
    /// The command before 1E, if that usual byte for BS1 came before the booster was on, as a shift.
    before_misread_bias: Option<u8>,
}

pub(super) fn notice_command(core: &mut Chip, byte: u8) {
    let (re, is, clues) = (
        core.registers.re,
        core.registers.own.is,
        &mut core.own_clues,
    );
    clues.expander.see(byte);
    clues.started |= matches!(byte, 0x0C..=0x0F | 0x20..=0x3F);
    clues.extended |= (re || is) && !matches!(byte, 0x20..=0x3F);
    let previous = clues.idle_address.take();
    let previous_command = std::mem::replace(&mut clues.previous_command, byte);
    match (byte, re, is) {
        (0x50..=0x6F, true, _) => clues.misread_power = clues.misread_power.or(Some((byte, true))),
        (0x50..=0x7F, false, false) => {
            clues.idle_address = Some(byte);
            clues.misread_power = clues.misread_power.or(previous.map(|byte| (byte, false)));
        }
        (0x1E, false, false) if !core.registers.own.booster => {
            clues.before_misread_bias = Some(previous_command)
        }
        (0x50..=0x6F, false, true) => clues.misread_power = None,
        _ => {}
    }
    if let Some(opcode) = core.opcode
        && super::is_parameter(opcode, byte)
    {
        clues.misplaced = Some((opcode, byte));
    }
}

pub(super) fn notice_data(core: &mut Chip, byte: u8) {
    let clues = &mut core.own_clues;
    clues.expander.see(byte);
    clues.idle_address = None;
    clues
        .misplaced
        .take_if(|(opcode, _)| Some(*opcode) == core.opcode);
    if core.opcode == Some(0x72) {
        clues.bad_rom = (!super::is_parameter(0x72, byte)).then_some(byte);
    }
}

/// A module's usual settings.
pub(super) struct Module {
    oscillator: u8,
    pub(super) gain: u8,
    pub(super) contrast: u8,
    /// Below every setting that a vendor or a public driver is known to use on it.
    least_mv: u32,
}

pub(super) fn module(core: &Chip) -> Module {
    let (oscillator, gain, contrast, least_mv) = match (core.top_view, core.panel.size.0) {
        (true, _) => (4, 5, 25, 7_000),
        (false, 16) => (3, 4, 42, 5_300),
        (false, 10) => (3, 6, 42, 8_500),
        (false, _) => (3, 6, 50, 8_600),
    };
    Module {
        oscillator,
        gain,
        contrast,
        least_mv,
    }
}

/// The vendor's sequence, for this glass and this bus width.
pub(super) fn usual_start(core: &Chip) -> Cure {
    start(core, core.registers.four_bit, &[])
}

/// `undo` goes with RE = 1.
fn start(core: &Chip, four_bit: bool, undo: &[u8]) -> Cure {
    let (
        Module {
            oscillator,
            gain,
            contrast,
            ..
        },
        rows,
    ) = (module(core), core.panel.size.1);
    let base = 0x20 | u8::from(!four_bit) << 4 | u8::from(rows.is_multiple_of(2)) << 3;
    Cure::of((!Ssd1803a::is_in_base_bank(core) || !undo.is_empty()).then_some(base))
        .commands([
            base | 2,
            0x08 | u8::from(rows > 2),
            0x04 | upright_scan(core),
            0x1E,
        ])
        .commands(undo.iter().copied())
        .commands([
            base | 1,
            0x18 | oscillator,
            0x68 | gain,
            0x54 | contrast >> 4,
            0x70 | contrast & 0x0F,
            base,
            0x0C,
        ])
}

pub(super) fn foreign_traffic(core: &Chip) -> Option<Note> {
    let clues = &core.own_clues;
    let instruction = "the module's own start-up";
    if clues.expander.is_recognised() {
        let finding = "these bytes are for an HD44780 behind a PCF8574 port expander, but the SSD1803A takes \
                       whole instructions, on I2C after control byte 00, and data after 40";
        let cure = start(core, false, &[0x02, 0x80]).commands([0x06, 0x01]);
        return Some(
            Note::new(Cause::PortExpander, finding)
                .send(instruction, cure)
                .advise(WRITE_AGAIN),
        );
    }
    let finding = "this is an HD44780 start-up sequence, which leaves the SSD1803A's booster and voltage follower off: \
                   the ssd1803a-i2c crate fits this chip";
    (clues.started
        && !clues.extended
        && clues.misread_power.is_none()
        && !Ssd1803a::is_powered(core))
    .then(|| Note::new(Cause::Hd44780Sequence, finding).send(instruction, usual_start(core)))
}

/// `commands` with RE = 0 and IS = 1, and then back.
fn with_is(core: &Chip, commands: impl IntoIterator<Item = u8>) -> Cure {
    let base = Ssd1803a::function_set(core, false);
    Cure::of([base | 1]).commands(commands).commands([base])
}

fn power_control(icons: bool, booster: bool, contrast: u8) -> u8 {
    0x50 | u8::from(icons) << 3 | u8::from(booster) << 2 | contrast >> 4
}

/// In an order that never overshoots.
fn usual_drive(core: &Chip, booster: bool, divider: bool) -> Cure {
    let (Module { gain, contrast, .. }, own) = (module(core), &core.registers.own);
    let low_bits = 0x70 | contrast & 0x0F;
    let (power, follower) = (
        power_control(own.icons, booster, contrast),
        0x60 | u8::from(divider) << 3 | gain,
    );
    with_is(
        core,
        if own.gain > gain {
            [follower, low_bits, power]
        } else {
            [low_bits, power, follower]
        },
    )
}

fn power_in_wrong_bank(core: &Chip) -> Option<Note> {
    let (byte, re) = core
        .own_clues
        .misread_power
        .filter(|_| !Ssd1803a::is_powered(core))?;
    let (cause, state, taken) = match re {
        true => (Cause::ReLeftSet, "RE was left set", "nothing"),
        false => (Cause::IsNotSet, "IS was 0", "Set CGRAM Address"),
    };
    let finding = format!(
        "{state}, so {byte:02X} meant {taken}, and the booster and voltage follower stayed off"
    );
    Some(Note::new(cause, finding).send(
        "Function Set with RE = 0 and IS = 1 first",
        usual_drive(core, true, true),
    ))
}

fn re_not_set(core: &Chip) -> Option<Note> {
    let finding =
        "RE was 0, so 1E shifted the display, and the lines, scan directions and bias were not set";
    let before = core
        .own_clues
        .before_misread_bias
        .filter(|_| !core.registers.own.bias_high)?;
    let scan = Some(before).filter(|byte| matches!(byte, 0x04..=0x07));
    let lines = core.lines_of_glass();
    let settings = lines.tried_on(core).with_re(scan.into_iter().chain([0x1E]));
    let cure = lines.then(settings).commands([0x06, 0x01]);
    let note = Note::new(Cause::ReNotSet, finding).send("Function Set with RE = 1 first", cure);
    Some(note.advise(WRITE_AGAIN))
}

fn with_parameter(core: &Chip, opcode: u8, parameter: u8) -> Cure {
    let [extended, base] = [true, false].map(|re| Ssd1803a::function_set(core, re));
    Cure::of([extended, opcode])
        .data([parameter])
        .commands([base])
}

fn parameter_as_command(core: &Chip) -> Option<Note> {
    let (opcode, byte) = core.own_clues.misplaced?;
    let name = listing::name(opcode);
    let finding = format!(
        "{byte:02X} after {name} ({opcode:02X}) was taken for a command: the parameter goes as data"
    );
    // As a command with RE = 1, it set the lines or the scan directions.
    let effects = &[Cause::LineCount, Cause::OutsideGlass, Cause::Mirrored];
    let note = Note::new(Cause::ParameterLevel, finding).including(effects);
    Some(note.send(name, with_parameter(core, opcode, byte)))
}

fn rom_selection(core: &Chip) -> Option<Note> {
    let byte = core.own_clues.bad_rom?;
    let finding =
        format!("ROM selection {byte:02X} is invalid: ROM A is 00, ROM B is 04 and ROM C is 08");
    // Some module sheets give 0C for ROM C, and a count from zero gives 01 and 02.
    let meant = if byte == 0x01 { 0x04 } else { 0x08 };
    Some(
        Note::new(Cause::RomSelection, finding)
            .send("ROM Selection", with_parameter(core, 0x72, meant)),
    )
}

fn drive_note(core: &Chip, cause: Cause, verdict: &str) -> Option<Note> {
    let (usual, own) = (module(core), &core.registers.own);
    let finding = format!(
        "the drive voltage is too {verdict}: contrast {} and Rab = {} give {}, and this module usually has {}",
        own.contrast,
        own.gain,
        volts(drive_mv(own.gain, own.contrast)),
        volts(drive_mv(usual.gain, usual.contrast)),
    );
    let cure = usual_drive(core, own.booster, own.divider);
    (!core.panel.external_drive).then(|| Note::new(cause, finding).send(DRIVE_CONTROLS, cure))
}

fn drive_too_high(core: &Chip) -> Option<Note> {
    let own = &core.registers.own;
    drive_note(core, Cause::DriveTooHigh, "high")
        .filter(|_| drive_mv(own.gain, own.contrast) > HIGHEST_DRIVE_MV)
}

fn drive_too_low(core: &Chip) -> Option<Note> {
    let (usual, own) = (module(core), &core.registers.own);
    let low = drive_mv(own.gain, own.contrast) < usual.least_mv
        || own.contrast == 0 && own.gain <= usual.gain;
    drive_note(core, Cause::DriveTooLow, "low").filter(|_| low)
}

fn booster_off(core: &Chip) -> Option<Note> {
    let own = &core.registers.own;
    let finding = "the booster and regulator are off (Bon = 0), so nothing drives the glass";
    let cure = with_is(core, [power_control(own.icons, true, own.contrast)]);
    (!own.booster && !core.panel.external_drive)
        .then(|| Note::new(Cause::BoosterOff, finding).send(POWER_CONTROL, cure))
}

fn follower_off(core: &Chip) -> Option<Note> {
    let own = &core.registers.own;
    let finding = "the voltage follower (divider) is off (Don = 0), so nothing drives the glass";
    let cure = with_is(core, [0x68 | own.gain]);
    // The same instruction sets the gain.
    let note = Note::new(Cause::FollowerOff, finding).including(&[Cause::DriveTooLow]);
    (!own.divider && !core.panel.external_drive).then(|| note.send("Follower Control", cure))
}

/// BS1 goes with RE = 1, and BS0 with IS = 1.
fn wrong_bias(core: &Chip) -> Option<Note> {
    let note = Ssd1803a::excitation(core).wrong_bias(core.panel, 6)?;
    let (own, shift_mode) = (&core.registers.own, u8::from(core.registers.shift_mode));
    let [extended, base] = [true, false].map(|re| Ssd1803a::function_set(core, re));
    let cure = Cure::of([base, extended, 0x12 | own.tall_rows << 2 | shift_mode]);
    Some(note.send(
        "BS1 and BS0 for 1/6 bias",
        cure.then(with_is(core, [0x18 | own.oscillator])),
    ))
}

pub(super) fn icons_off(core: &Chip) -> Option<Note> {
    let own = &core.registers.own;
    let finding = "SEGRAM was written, but the icon display is off (Ion = 0)";
    let cure = with_is(core, [power_control(true, own.booster, own.contrast)]);
    (!own.icons).then(|| Note::new(Cause::IconsOff, finding).send(POWER_CONTROL, cure))
}

pub(super) fn mirrored(core: &Chip) -> Option<Note> {
    let (flip_x, flip_y) = Ssd1803a::flips(core);
    let cure = core.with_re([0x04 | upright_scan(core)]);
    Some(notes::mirrored(flip_x, flip_y)?.send("Entry Mode Set with RE = 1", cure))
}

pub(super) fn enable_shift(core: &Chip) -> Cure {
    let own = &core.registers.own;
    let [extended, base] = [true, false].map(|re| Ssd1803a::function_set(core, re));
    let by_cells = 0x11 | own.tall_rows << 2 | u8::from(own.bias_high) << 1;
    Cure::of([base, extended, by_cells, base | 1, extended, 0x1F, base])
}
