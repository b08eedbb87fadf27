//! Whether each guess of docs/assumptions.md holds on a board.

use ssd_sim::assumptions::OtherAnswer::*;
use ssd_sim::{Panel, Sim, Trace};

use crate::hidden::{Hidden, Wiring};

impl Hidden {
    pub fn has(&self, option: fn(Panel) -> Panel) -> bool {
        option(self.glass) == self.glass
    }

    /// That depends on the drive as well as on the glass, so this tries them after the check's traffic.
    fn has_even_grays(&self, traffic: &Trace) -> bool {
        let shade = |bytes: &str| {
            let page = |page| format!("C B{page:X} 10 00\nD {}\n", bytes.repeat(128));
            let pages = String::from_iter((0..10).map(page));
            let trace = format!("{traffic}\nC 8A 55 8B 55 8C AA 8D AA\n{pages}");
            let sim = Sim::replay(self.panel(), &Trace::parse(trace.as_bytes()).unwrap());
            f64::from(sim.appearance().pixel(0, 0).unwrap()[0])
        };
        let [white, one, other, black] = ["00 00 ", "00 FF ", "FF 00 ", "FF FF "].map(shade);
        (0.39..0.61).contains(&((white - (one + other) / 2.0) / (white - black)))
    }

    /// `None` for a guess that the check must leave untested.
    pub fn holds(&self, guess: u8, traffic: &Trace) -> Option<bool> {
        let other_answer = match guess {
            2 => ResetScramblesRam,
            3 => SleepDropsWrites,
            4 => SelectLatches,
            5 => LowBitsFirst,
            6 if self.label == "SSD1851" => return Some(true),
            6 | 11 => IconsOnLaterPage,
            9 => OffsetCountsBackwards,
            10 => SlowDrive,
            12 => WindowMustBeFilled,
            13 => BlueInHighNibble,
            14 => EngineIgnoresFilterOrder,
            15 => FormatChangeScramblesRam,
            16 => FixedRowsAfterScrollArea,
            17 => StatusNeedsReadCommand,
            18 => SlowRam,
            19 => DutyComesFirst,
            21 if self.wiring == Wiring::I2c => return Some(true),
            21 => NoDummyRead,
            22 => ScrollHidesShift,
            23 => BusyAtFrameStart,
            24 => SixCustomCharacters,
            25 => TallRowTakesOneBit,
            26 => EnableBitsStayWithPins,
            27 => ParametersReachRam,
            29 | 33 => SlowInstructions,
            30 if self.flips[0] || self.has(Panel::with_sa0_high) => return Some(false),
            30 => UpsideDown,
            31 => return Some(self.drive_percent == 100),
            32 => EuropeanRom,
            34 => ForeignController,
            35 => return Some(!self.has(Panel::with_normally_black_glass)),
            36 if !self.as_preset || self.drive_percent != 100 => return Some(false),
            36 => return Some(!self.takes(FirstRowsReversed) && !self.takes(LastRowsReversed)),
            37 => BoosterWiredFor3x,
            38 => EngineDrawsNothing,
            39 => SlowPowerOnReset,
            40 => ColumnIsLatched,
            41 => SlowAfterReset,
            42 => return Some(!self.has(Panel::with_instruction_set_2)),
            43 => return Some(self.has_even_grays(traffic)),
            44 => SlowSoftwareReset,
            45 => NeedsResetPulse,
            46 => RomChosenByPins,
            47 => SelectEndsInstruction,
            _ => return None,
        };
        Some(!self.takes(other_answer))
    }
}
