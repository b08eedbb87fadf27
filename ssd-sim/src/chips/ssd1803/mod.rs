//! The SSD1803, from datasheet revision 2.0.

mod listing;
mod notes;

use super::character::extended::{Core, Dialect, Source};
use super::character::lines::Ram;
use super::character::rom::Rom;
use super::character::scene::Height;
use super::{Bench, bit};
use crate::ViolationKind::Sequence;
use crate::assumptions::OtherAnswer;
use crate::chips::meaning::Meaning;
use crate::drive::{Drive, Excitation};
use crate::interface::Register;
use crate::noise::Dice;
use crate::notes::checks::Check;
use crate::notes::{Cure, Note, mirrored};
use crate::wire::Timing;
use crate::{Interface, Panel};

/// The registers that the SSD1803A does not share.
#[derive(Clone, Debug, Default, Hash)]
pub(crate) struct Ssd1803 {
    segments_reversed: bool,
    shifting_rows: u8,
    bias: u8,
}

pub(crate) fn new(panel: Panel, rom: &'static Rom, part_id: u8) -> Core<Ssd1803> {
    Core::new(panel, rom, part_id, false)
}

impl Dialect for Ssd1803 {
    type Clues = ();

    const CHECKS: &'static [Check<Core<Self>>] = &[notes::bias_of_a_shift];
    const TIMES_ARE_PUBLISHED: bool = true;
    const TIMING: &'static Timing = &Timing {
        citation: "tables 15-1 and 15-2",
        reset_low: 10_000_000,
        cycle: 1_000,
        address_setup: 60,
        address_hold: 20,
        data_setup: 195,
        data_hold: 10,
        write_pulse: 450,
        write_rest: 450,
        read_pulse: 450,
        read_rest: 450,
        access: 360,
        output_disable: 5,
        reads_low_nibble_first: false,
        clock_period: 1_000..=20_000,
        usual_clock_period: 1_000,
        select_setup: 60,
        select_hold: 20,
        serial_address_hold: 0,
    };
    const INTERFACES: &'static [Interface] = &[
        Interface::Parallel6800,
        Interface::Nibble6800,
        Interface::StartByte,
    ];

    fn reset(core: &mut Core<Self>) {
        core.registers.own.bias = 0b10;
    }

    fn start_up_ns(core: &Core<Self>) -> u64 {
        30_000_000 * u64::from(core.panel.takes(OtherAnswer::SlowAfterReset))
    }

    fn instruction(core: &mut Core<Self>, byte: u8, bench: &mut Bench) -> bool {
        let set_1 = !core.panel.instruction_set_2;
        let registers = &mut core.registers;
        match (byte, registers.re) {
            (0x02 | 0x03, true) if !set_1 => core.home(bench),
            (0x04..=0x07, true) if !set_1 => core.set_entry_mode(byte),
            (0x06 | 0x07, true) => registers.own.segments_reversed = bit(byte, 0),
            (0x10..=0x1F, false) => {
                if bit(byte, 3) && registers.power_down {
                    bench.report(
                        Sequence,
                        "Cursor or Display Shift",
                        format_args!("a display shift may fail during power-down"),
                    );
                }
                registers.own.bias = byte & 3;
                core.shift(bit(byte, 3), bit(byte, 2));
            }
            (0x10..=0x1F, true) if registers.shift_mode => {
                registers.own.shifting_rows = byte & 0x0F
            }
            (0x10..=0x1F, true) => registers.scrolling_rows = byte & 0x0F,
            (0x20..=0x3F, _) if bit(byte, 2) && bit(byte, 0) => {
                bench.reserved("section 9.1.9", byte)
            }
            (0x20..=0x3F, _) => {
                (registers.four_bit, registers.n, registers.re) =
                    (!bit(byte, 4), bit(byte, 3), bit(byte, 2));
                if registers.re {
                    registers.blink_enable = bit(byte, 1);
                } else if set_1 {
                    (registers.shift_mode, registers.reverse) = (bit(byte, 1), bit(byte, 0));
                }
            }
            (0x40..=0x7F, true) => core.point(Ram::Segment, byte & 0x0F, bench),
            _ => return false,
        }
        true
    }

    fn parameter(_: &mut Core<Self>, _: u8, _: &mut Bench) -> bool {
        false
    }

    fn upset_registers(core: &mut Core<Self>, dice: &mut Dice) {
        let registers = &mut core.registers;
        dice.upset(&mut registers.own.bias, 0..4);
        if !core.panel.instruction_set_2 {
            dice.upset(&mut registers.own.shifting_rows, 0..16);
            dice.flip([
                &mut registers.own.segments_reversed,
                &mut registers.reverse,
                &mut registers.power_down,
                &mut registers.shift_mode,
            ]);
        }
    }

    fn lines(core: &Core<Self>) -> usize {
        if core.registers.nw {
            4
        } else {
            1 + usize::from(core.registers.n)
        }
    }

    fn clock_khz(core: &Core<Self>) -> u64 {
        core.panel.oscillator_khz
    }

    fn shifting_rows(core: &Core<Self>) -> u8 {
        match core.panel.instruction_set_2 {
            true => 0b1111,
            false => core.registers.own.shifting_rows * u8::from(core.registers.shift_mode),
        }
    }

    // The board's resistors set the drive voltage.
    fn harm(_: &Core<Self>) -> Option<(&'static str, String)> {
        None
    }

    fn is_powered(_: &Core<Self>) -> bool {
        true
    }

    // The board's resistors are taken to suit the glass, under the chip's own bias for its rows.
    fn excitation(core: &Core<Self>) -> Excitation {
        let drive = |lines, bias| Drive {
            millivolts: 7_000,
            bias,
            lines: if lines == 1 { 17 } else { 33 },
        };
        let rows = core.panel.size.1;
        Excitation {
            given: drive(Self::lines(core), 4 + core.registers.own.bias),
            usual: drive(rows, if rows == 1 { 4 } else { 6 }),
        }
    }

    fn shows_icons(_: &Core<Self>) -> bool {
        true
    }

    fn flips(core: &Core<Self>) -> (bool, bool) {
        (core.registers.own.segments_reversed, false)
    }

    fn meaning(core: &Core<Self>, register: Register, byte: u8) -> Option<Meaning> {
        listing::meaning(core, byte)
            .filter(|_| register == Register::Command)
            .map(Meaning::Whole)
    }

    fn function_set(core: &Core<Self>, re: bool) -> u8 {
        let registers = &core.registers;
        core.function_set_with(match re {
            true => [true, registers.blink_enable, false],
            false => [false, registers.shift_mode, registers.reverse],
        })
    }

    fn is_in_base_bank(core: &Core<Self>) -> bool {
        !core.registers.re
    }

    fn usual_start(core: &Core<Self>) -> Cure {
        core.lines_of_glass().commands([0x0C])
    }

    // Lines shift only while DH stays set.
    fn enable_shift(core: &Core<Self>) -> Cure {
        let by_cells = Self::function_set(core, false) | 0b10;
        Cure::of([by_cells, Self::function_set(core, true), 0x1F, by_cells])
    }

    fn mirrored(core: &Core<Self>) -> Option<Note> {
        let note = mirrored(core.registers.own.segments_reversed, false)?;
        Some(note.send("Entry Mode Set with RE = 1", core.with_re([0x06])))
    }

    // With one or two lines, each line takes two rows of outputs: table 9-2.
    fn layout(core: &Core<Self>) -> Vec<Vec<Source>> {
        let lines = Self::lines(core);
        let per_line = if lines == 4 { 1 } else { 2 };
        let source = |control| Source {
            line: control / per_line,
            first_cell: control % per_line * core.cells_per_row(),
            control,
            height: Height::Normal,
        };
        let sources: Vec<_> = (0..lines * per_line).map(source).collect();
        let side_by_side = if core.panel.size.1 <= 2 { 2 } else { 1 };
        sources.chunks(side_by_side).map(<[_]>::to_vec).collect()
    }
}
