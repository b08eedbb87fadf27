//! Runs the check on a board, and holds it to its safety rules.

use std::fmt::Arguments;

use ssd_check::{Board, Person, Question, Reply, Stop};
use ssd_common::bus::Bus;
use ssd_common::timing::Calibrated;
use ssd_common::{Millivolts, ResetPin};
use ssd_sim::hal::Delay;
use ssd_sim::{Interface, Line, Sim, ViolationKind};
use ssd_tests::stand_in::{Eye, StandIn};
use ssd_tests::wiring;
use ssd1850::command::Boost;
use ssd1850::config::Supply;

use crate::hidden::{Chip, Hidden, Wiring};

/// Replies to a question, by asking the stand-in or in its place.
pub type Meddler<'a> = &'a mut dyn FnMut(&Question<'_>, &mut StandIn) -> Reply;

pub struct Run {
    pub sim: Sim,
    /// With the HAL's errors as text.
    pub outcome: Result<(), String>,
    pub told: String,
    pub questions: Vec<String>,
    /// At each question, in millivolts, or 0 with the power off.
    pub drives: Vec<u32>,
    pub drive_at_end: u32,
}

impl Run {
    /// Each guess that was tested, and whether it was confirmed.
    pub fn verdicts(&self) -> Vec<(u8, bool)> {
        let verdict = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [number, word @ ("confirmed" | "refuted"), ..] => {
                Some((number.parse().ok()?, word == "confirmed"))
            }
            _ => None,
        };
        self.told.lines().filter_map(verdict).collect()
    }

    /// The printed constant, on one line.
    pub fn config(&self) -> String {
        let start = self
            .told
            .find("const PANEL")
            .expect("a configuration was printed");
        let item = self.told[start..].split_inclusive(';').next().unwrap();
        item.lines().map(str::trim).collect()
    }
}

/// The drive voltage by the datasheets' formulas, from the model's registers.
fn drive_mv(chip: Chip, sim: &Sim) -> u32 {
    let registers = format!("{:?}", sim.settings());
    let register = |name: &str| -> usize {
        let value = registers.split_once(&format!(" {name}: ")).unwrap().1;
        let value = value.split([',', ' ']).next().unwrap();
        value.parse().unwrap_or(usize::from(value == "true"))
    };
    let volts = |gains: [f64; 8], reference: f64, steps: f64| {
        gains[register("gain")] * reference * (1.0 - (63 - register("contrast")) as f64 / steps)
    };
    let volts = match chip {
        Chip::Ssd1850 if register("power") != 0 => {
            volts([2.3, 3.0, 3.7, 4.4, 5.1, 5.8, 6.5, 7.2], 2.1, 210.0)
        }
        Chip::Ssd1770 if register("power") & 3 != 0 => {
            volts([2.84, 3.71, 4.57, 5.44, 6.30, 7.16, 8.03, 8.89], 1.7, 210.0)
        }
        Chip::Ssd1803a if register("booster") != 0 => {
            volts([1.9, 2.2, 2.6, 3.0, 3.6, 4.4, 5.3, 6.5], 2.0, 300.0)
        }
        Chip::Ssd1800 if register("converter") != 0 => {
            f64::from(FULL_DRIVE.0) / 1e3 * (1.0 - register("contrast") as f64 / 150.0)
        }
        _ => 0.0,
    };
    (volts * 1e3).round() as u32
}

const FULL_DRIVE: Millivolts = Millivolts(5_400);
const SUPPLY: Supply = Supply::Booster(Boost::X4, Millivolts(3_300));

struct Watched<'a> {
    chip: Chip,
    stand_in: StandIn,
    meddler: Meddler<'a>,
    run: Run,
    asked_for_more: bool,
}

impl Person for Watched<'_> {
    fn tell(&mut self, message: Arguments<'_>) {
        self.run.told += &format!("{message}\n");
    }

    fn ask(&mut self, question: &Question<'_>) -> Reply {
        let drive = drive_mv(self.chip, &self.run.sim);
        let highest = self.run.drives.iter().copied().max().unwrap_or(0);
        // A setting may be a contrast step from the voltage that is wanted.
        let allowed_percent = if self.asked_for_more { 109 } else { 101 };
        assert!(
            highest == 0 || drive * 100 <= highest * allowed_percent,
            "{drive} mV after {highest} mV: {question}"
        );
        self.run.drives.push(drive);
        self.run.questions.push(question.to_string());

        let reply = (self.meddler)(question, &mut self.stand_in);
        let is_raise = |number: u8| {
            question
                .choices()
                .get(usize::from(number).wrapping_sub(1))
                .is_some_and(|choice| choice.contains("raise"))
        };
        self.asked_for_more = matches!(reply, Reply::Answer(number) if is_raise(number));
        reply
    }
}

/// Makes `$check` of `$board`, with the reset pin if there is one.
macro_rules! with_pin {
    ($hidden:expr, $sim:expr, $board:expr, |$wired:ident| $check:expr) => {
        if $hidden.has_reset {
            let $wired = $hidden.limited($board.with_reset($sim.pin(Line::Reset)));
            $check.map_err(describe)
        } else {
            let $wired = $hidden.limited($board);
            $check.map_err(describe)
        }
    };
}

fn describe(stop: Stop<impl std::fmt::Debug, impl std::fmt::Debug>) -> String {
    format!("{stop:?}")
}

fn i2c(panel: ssd_sim::Panel) -> (Sim, ssd_sim::hal::I2c) {
    let sim = Sim::new(panel, Interface::I2c);
    (sim.clone(), sim.i2c())
}

impl Hidden {
    fn limited<B: Bus<Kind: 'static>, R: ResetPin>(
        &self,
        board: Board<B, Calibrated<Delay>, R>,
    ) -> Board<B, Calibrated<Delay>, R> {
        match self.voltage_limit {
            Some(limit) => board.with_voltage_limit(Millivolts(limit)),
            None => board,
        }
    }

    pub fn check(&self) -> Run {
        self.check_with(|_| {}, &mut |question, stand_in| stand_in.ask(question))
    }

    /// `prepare` gets the board before the check does.
    pub fn check_with(&self, prepare: impl Fn(&Sim), meddler: Meddler<'_>) -> Run {
        macro_rules! on {
            ($connect:expr, $new:ident, $method:ident($($argument:expr),*)) => {{
                let (sim, bus) = $connect(self.panel());
                prepare(&sim);
                let run = Run { sim: sim.clone(), outcome: Ok(()), told: String::new(), questions: Vec::new(), drives: Vec::new(), drive_at_end: 0 };
                let stand_in = StandIn::new(Eye::new(&sim, self.flips), self.label);
                let mut person = Watched { chip: self.chip, stand_in, meddler, run, asked_for_more: false };
                let board = Board::$new(bus, Calibrated::exact(sim.delay()));
                let outcome = with_pin!(self, sim, board, |board| board.$method($($argument,)* &mut person));
                Run { outcome, drive_at_end: drive_mv(self.chip, &sim), ..person.run }
            }};
        }
        use {Chip::*, Wiring::*};
        let run = match (self.chip, self.wiring) {
            (Ssd1850, FourWire) => on!(wiring::four_wire, write_only, check_ssd1850(SUPPLY)),
            (Ssd1850, LengthPrefixed) => {
                on!(wiring::length_prefixed, write_only, check_ssd1850(SUPPLY))
            }
            (Ssd1850, Parallel8080) => on!(wiring::parallel_8080, readable, check_ssd1850(SUPPLY)),
            (Ssd1770, FourWire) => on!(wiring::four_wire, write_only, check_ssd1770()),
            (Ssd1770, PackedNineBit) => on!(wiring::packed_nine_bit, write_only, check_ssd1770()),
            (Ssd1770, Parallel6800) => on!(wiring::parallel_6800, readable, check_ssd1770()),
            (Ssd1800, FourWire) => on!(
                wiring::four_wire,
                write_only,
                check_ssd1800(Some(FULL_DRIVE))
            ),
            (Ssd1800, Parallel8080) => on!(
                wiring::parallel_8080,
                readable,
                check_ssd1800(Some(FULL_DRIVE))
            ),
            (Ssd1800, Nibble6800) => on!(
                wiring::nibble_6800,
                readable,
                check_ssd1800(Some(FULL_DRIVE))
            ),
            (Ssd1803, StartByte) => on!(wiring::start_byte, readable, check_ssd1803()),
            (Ssd1803, Parallel6800) => on!(wiring::parallel_6800, readable, check_ssd1803()),
            (Ssd1803, Nibble6800) => on!(wiring::nibble_6800, readable, check_ssd1803()),
            (Ssd1803, TiedNibble6800) => on!(wiring::tied_nibble_6800, write_only, check_ssd1803()),
            (Ssd1803a, I2c) => on!(i2c, i2c, check_ssd1803a()),
            (Ssd1803a, StartByte) => on!(wiring::start_byte, readable, check_ssd1803a()),
            (Ssd1803a, Nibble6800) => on!(wiring::nibble_6800, readable, check_ssd1803a()),
            (Ssd1803a, TiedNibble6800) => {
                on!(wiring::tied_nibble_6800, write_only, check_ssd1803a())
            }
            other => panic!("there is no {other:?}"),
        };
        for (guess, confirmed) in run.verdicts() {
            assert_eq!(
                Some(confirmed),
                self.holds(guess, &run.sim.trace()),
                "guess {guess} on {self:?}\n{}",
                run.told
            );
        }
        run
    }
}

pub fn assert_unharmed(run: &Run) {
    assert_eq!(run.sim.take_forbidden_opcodes(), []);
    let violations = run.sim.take_violations();
    assert_eq!(
        violations
            .iter()
            .find(|violation| violation.kind == ViolationKind::Drive),
        None
    );
}
