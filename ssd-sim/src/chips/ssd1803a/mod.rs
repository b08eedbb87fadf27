//! The SSD1803A, from datasheet revision 2.0.

mod listing;
mod notes;

use super::character::extended::{Core, Dialect, Source};
use super::character::lines::Ram;
use super::character::rom;
use super::character::scene::Height::{self, LowerHalf, Normal, UpperHalf};
use super::{Bench, bit};
use crate::ViolationKind::{Incomplete, Range};
use crate::assumptions::OtherAnswer;
use crate::chips::meaning::Meaning;
use crate::drive::{Drive, Excitation};
use crate::interface::Register;
use crate::noise::Dice;
use crate::notes::checks::Check;
use crate::notes::{Cure, Note};
use crate::wire::Timing;
use crate::{Interface, Panel};

const TABLE: &str = "Command Table";
const GAINS: [f64; 8] = [1.9, 2.2, 2.6, 3.0, 3.6, 4.4, 5.3, 6.5];
const OSCILLATOR_KHZ: [u64; 8] = [420, 460, 500, 540, 580, 620, 640, 680];
static ROMS: [&rom::Rom; 3] = [&rom::A, &rom::B, &rom::C];

/// The operating range ends at 10 V, but the usual DOGM204-A setting computes to 10.14 V and the
/// booster gives no more than this.
const HIGHEST_DRIVE_MV: u32 = 10_500;

/// The registers that the SSD1803 does not share.
#[derive(Clone, Debug, Default, Hash)]
pub(crate) struct Ssd1803a {
    is: bool,
    /// BDC and BDS.
    scan: u8,
    double_height: bool,
    tall_rows: u8,
    bias_high: bool,
    bias_low: bool,
    oscillator: u8,
    shifting_rows: u8,
    icons: bool,
    booster: bool,
    divider: bool,
    gain: u8,
    contrast: u8,
    rom: u8,
    temperature: u8,
}

pub(crate) fn new(panel: Panel, top_view: bool) -> Core<Ssd1803a> {
    Core::new(panel, &rom::A, 0x1A, top_view)
}

fn upright_scan(core: &Core<Ssd1803a>) -> u8 {
    match core.top_view != core.panel.takes(OtherAnswer::UpsideDown) {
        true => 0b01,
        false => 0b10,
    }
}

fn drive_mv(gain: u8, contrast: u8) -> u32 {
    (GAINS[usize::from(gain)] * 2000.0 * (1.0 - f64::from(63 - contrast) / 300.0)) as u32
}

fn is_parameter(opcode: u8, byte: u8) -> bool {
    matches!(
        (opcode, byte),
        (0x72, 0x00 | 0x04 | 0x08) | (0x76, 0x02 | 0x04 | 0x06 | 0x07)
    )
}

impl Dialect for Ssd1803a {
    type Clues = notes::Clues;

    const CHECKS: &'static [Check<Core<Self>>] = notes::CHECKS;
    const TIMES_ARE_PUBLISHED: bool = false;
    const TIMING: &'static Timing = &Timing {
        citation: "AC characteristics and power-on sequence",
        reset_low: 10_000_000,
        cycle: 400,
        address_setup: 13,
        address_hold: 17,
        data_setup: 35,
        data_hold: 13,
        write_pulse: 55,
        write_rest: 50,
        read_pulse: 155,
        read_rest: 250,
        access: 125,
        output_disable: 90,
        reads_low_nibble_first: false,
        clock_period: 1_000..=20_000,
        usual_clock_period: 1_000,
        select_setup: 60,
        select_hold: 20,
        serial_address_hold: 0,
    };
    const INTERFACES: &'static [Interface] = &[
        Interface::I2c,
        Interface::StartByte,
        Interface::Parallel6800,
        Interface::Nibble6800,
    ];

    // Straps set the lines, scan directions and ROM: here four lines, upright, and ROM A.
    fn reset(core: &mut Core<Self>) {
        core.rom = &rom::A;
        (core.registers.nw, core.registers.scrolling_rows) = (true, 0b1111);
        core.registers.own = Self {
            scan: upright_scan(core),
            tall_rows: 0b11,
            oscillator: 3,
            shifting_rows: 0b1111,
            gain: 2,
            contrast: 32,
            temperature: 2,
            ..Self::default()
        };
    }

    fn instruction(core: &mut Core<Self>, byte: u8, bench: &mut Bench) -> bool {
        notes::notice_command(core, byte);
        if let Some(opcode) = core.opcode.take() {
            bench.report(
                Incomplete,
                TABLE,
                format_args!("the parameter of command {opcode:02X} must be sent as data"),
            );
        }
        let registers = &mut core.registers;
        let own = &mut registers.own;
        match (byte, registers.re, own.is) {
            (0x04..=0x07, true, _) => own.scan = byte & 3,
            (0x10..=0x1F, false, false) => core.shift(bit(byte, 3), bit(byte, 2)),
            (0x10..=0x1F, true, false) => {
                (own.tall_rows, own.bias_high, registers.shift_mode) =
                    (byte >> 2 & 3, bit(byte, 1), bit(byte, 0))
            }
            (0x10..=0x1F, false, true) => (own.bias_low, own.oscillator) = (bit(byte, 3), byte & 7),
            (0x10..=0x1F, true, true) if registers.shift_mode => own.shifting_rows = byte & 0x0F,
            (0x10..=0x1F, true, true) => registers.scrolling_rows = byte & 0x0F,
            (0x20..=0x3F, ..) => {
                (registers.four_bit, registers.n, registers.re) =
                    (!bit(byte, 4), bit(byte, 3), bit(byte, 1));
                match registers.re {
                    true => {
                        (registers.blink_enable, registers.reverse) = (bit(byte, 2), bit(byte, 0))
                    }
                    false => (own.double_height, own.is) = (bit(byte, 2), bit(byte, 0)),
                }
            }
            (0x40..=0x4F, false, true) => core.point(Ram::Segment, byte & 0x0F, bench),
            (0x50..=0x5F, false, true) => {
                (own.icons, own.booster, own.contrast) = (
                    bit(byte, 3),
                    bit(byte, 2),
                    own.contrast & 0x0F | (byte & 3) << 4,
                )
            }
            (0x60..=0x6F, false, true) => (own.divider, own.gain) = (bit(byte, 3), byte & 7),
            (0x70..=0x7F, false, true) => own.contrast = own.contrast & 0x30 | byte & 0x0F,
            (0x72 | 0x76, true, _) => core.opcode = Some(byte),
            _ => return false,
        }
        true
    }

    fn parameter(core: &mut Core<Self>, byte: u8, bench: &mut Bench) -> bool {
        notes::notice_data(core, byte);
        let Some(opcode) = core.opcode.take() else {
            return false;
        };
        match (opcode, is_parameter(opcode, byte)) {
            (0x72, true) if core.panel.takes(OtherAnswer::RomChosenByPins) => {}
            (0x72, true) => {
                core.registers.own.rom = byte;
                core.rom = ROMS[usize::from(byte >> 2)];
            }
            (_, true) => core.registers.own.temperature = byte,
            _ => bench.report(
                Range,
                TABLE,
                format_args!("{byte:02X} is not a parameter of command {opcode:02X}"),
            ),
        }
        !core.panel.takes(OtherAnswer::ParametersReachRam)
    }

    fn is_foreign(core: &Core<Self>) -> bool {
        core.panel.takes(OtherAnswer::ForeignController)
    }

    fn upset_registers(core: &mut Core<Self>, dice: &mut Dice) {
        let registers = &mut core.registers;
        let own = &mut registers.own;
        dice.upset(&mut own.scan, 0..4);
        dice.upset(&mut own.tall_rows, 0..4);
        dice.upset(&mut own.oscillator, 0..8);
        dice.upset(&mut own.shifting_rows, 0..16);
        dice.upset(&mut own.gain, 0..8);
        dice.upset(&mut own.contrast, 0..64);
        dice.upset(&mut own.rom, [0x00, 0x04, 0x08]);
        dice.upset(&mut own.temperature, [0x02, 0x04, 0x06, 0x07]);
        dice.flip([
            &mut own.is,
            &mut own.double_height,
            &mut own.bias_high,
            &mut own.bias_low,
            &mut own.icons,
            &mut own.booster,
            &mut own.divider,
            &mut registers.reverse,
            &mut registers.power_down,
            &mut registers.shift_mode,
        ]);
        core.rom = ROMS[usize::from(own.rom >> 2)];
    }

    fn lines(core: &Core<Self>) -> usize {
        1 + usize::from(core.registers.n) + 2 * usize::from(core.registers.nw)
    }

    // No execution times are published. The model takes the SSD1803's clock counts, at the low
    // end of the oscillator's tolerance.
    fn clock_khz(core: &Core<Self>) -> u64 {
        if core.panel.takes(OtherAnswer::SlowInstructions) {
            return 270 / 3;
        }
        OSCILLATOR_KHZ[usize::from(core.registers.own.oscillator)] * 480 / 540
    }

    fn shifting_rows(core: &Core<Self>) -> u8 {
        core.registers.own.shifting_rows
    }

    fn harm(core: &Core<Self>) -> Option<(&'static str, String)> {
        let own = &core.registers.own;
        let v0 = drive_mv(own.gain, own.contrast);
        // The regulator is switched with the booster.
        if own.booster && v0 > HIGHEST_DRIVE_MV {
            return Some((
                "DC characteristics",
                format!("a drive voltage of {v0} mV is over the limit of {HIGHEST_DRIVE_MV} mV"),
            ));
        }
        None
    }

    fn is_powered(core: &Core<Self>) -> bool {
        core.registers.own.booster && core.registers.own.divider || core.panel.external_drive
    }

    fn excitation(core: &Core<Self>) -> Excitation {
        let (own, module) = (&core.registers.own, notes::module(core));
        let bias = [[5, 4], [7, 6]][usize::from(own.bias_high)][usize::from(own.bias_low)];
        // Eight commons for each line, and one for the icons.
        let drive = |millivolts, bias, lines: usize| Drive {
            millivolts,
            bias,
            lines: 8 * lines + 1,
        };
        Excitation {
            given: drive(drive_mv(own.gain, own.contrast), bias, Self::lines(core)),
            usual: drive(drive_mv(module.gain, module.contrast), 6, 4),
        }
    }

    fn custom_characters(core: &Core<Self>) -> u8 {
        match core.panel.takes(OtherAnswer::SixCustomCharacters) {
            true => 6,
            false => 8,
        }
    }

    fn shows_icons(core: &Core<Self>) -> bool {
        core.registers.own.icons
    }

    fn forbidden_layout(core: &Core<Self>) -> Option<String> {
        let (own, lines) = (&core.registers.own, Self::lines(core));
        let forbidden = matches!(
            (lines, own.tall_rows),
            (1, _) | (2, 0b00) | (3, 0b00 | 0b10)
        );
        (own.double_height && forbidden).then(|| {
            format!(
                "double height with UD2 UD1 = {:02b} is forbidden in {lines}-line mode",
                own.tall_rows
            )
        })
    }

    fn meaning(core: &Core<Self>, register: Register, byte: u8) -> Option<Meaning> {
        listing::meaning(core, register, byte)
    }

    fn function_set(core: &Core<Self>, re: bool) -> u8 {
        let registers = &core.registers;
        core.function_set_with(match re {
            true => [registers.blink_enable, true, registers.reverse],
            false => [registers.own.double_height, false, false],
        })
    }

    fn single_height(core: &Core<Self>) -> Option<u8> {
        core.registers
            .own
            .double_height
            .then(|| core.function_set_with([false; 3]))
    }

    fn is_in_base_bank(core: &Core<Self>) -> bool {
        !core.registers.re && !core.registers.own.is
    }

    fn usual_start(core: &Core<Self>) -> Cure {
        notes::usual_start(core)
    }

    fn enable_shift(core: &Core<Self>) -> Cure {
        notes::enable_shift(core)
    }

    fn mirrored(core: &Core<Self>) -> Option<Note> {
        notes::mirrored(core)
    }

    fn icons_off(core: &Core<Self>) -> Option<Note> {
        notes::icons_off(core)
    }

    fn foreign_traffic(core: &Core<Self>) -> Option<Note> {
        notes::foreign_traffic(core)
    }

    fn overhear(core: &mut Core<Self>, byte: u8) {
        core.own_clues.expander.see(byte);
    }

    fn flips(core: &Core<Self>) -> (bool, bool) {
        let flipped = core.registers.own.scan ^ upright_scan(core);
        (bit(flipped, 0), bit(flipped, 1))
    }

    fn layout(core: &Core<Self>) -> Vec<Vec<Source>> {
        let own = &core.registers.own;
        let lines = Self::lines(core);
        let rows: [(usize, Height); 4] = match own.tall_rows {
            _ if !own.double_height || lines == 1 => {
                [(0, Normal), (1, Normal), (2, Normal), (3, Normal)]
            }
            0b00 => [(0, Normal), (1, Normal), (2, UpperHalf), (2, LowerHalf)],
            0b01 => [(0, Normal), (1, UpperHalf), (1, LowerHalf), (2, Normal)],
            0b10 => [
                (0, UpperHalf),
                (0, LowerHalf),
                (1, UpperHalf),
                (1, LowerHalf),
            ],
            _ => [(0, UpperHalf), (0, LowerHalf), (1, Normal), (2, Normal)],
        };
        // Narrow glass is wired to the end of the outputs that the bottom view starts from.
        let first_cell = if bit(own.scan, 0) {
            core.cells_per_row().saturating_sub(core.panel.size.0)
        } else {
            0
        };
        // An enable bit governs eight COM lines, so a tall row has two: table 9-5.
        let by_line = core.panel.takes(OtherAnswer::TallRowTakesOneBit);
        let from_bottom =
            !bit(own.scan, 1) && core.panel.takes(OtherAnswer::EnableBitsStayWithPins);
        rows[..lines]
            .iter()
            .enumerate()
            .map(|(row, &(line, height))| {
                let control = if by_line { line } else { row };
                let control = if from_bottom {
                    lines - 1 - control
                } else {
                    control
                };
                vec![Source {
                    line,
                    first_cell,
                    control,
                    height,
                }]
            })
            .collect()
    }
}
