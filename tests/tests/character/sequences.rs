//! After any instructions and text, the chip is what the driver's copy says.

use proptest::prelude::*;
use ssd_common::text::command::{
    self as shared, Command, DataLength::EightBits, Motion, ShiftTarget,
};
use ssd_common::text::{
    Direction, FontWidth, IconGroup, Line, LineSet, ScrollDots, TextDisplay, TextFrame,
};
use ssd_common::{Error, Millivolts, ScanDirection, Switch};
use ssd_sim::{Cut, Panel, Sim, ViolationKind};
use ssd_tests::{seeded, wiring};

/// Chooses an instruction and each of its fields.
#[derive(Debug)]
struct Dice(u64);

impl Dice {
    fn below(&mut self, limit: usize) -> u8 {
        let number = self.0 % limit as u64;
        self.0 /= limit as u64;
        number as u8
    }

    fn pick<T: Copy, const N: usize>(&mut self, choices: [T; N]) -> T {
        choices[usize::from(self.below(N))]
    }

    fn switch(&mut self) -> Switch {
        self.pick([Switch::Off, Switch::On])
    }

    fn scan(&mut self) -> ScanDirection {
        self.pick([ScanDirection::Normal, ScanDirection::Reversed])
    }

    fn direction(&mut self) -> Direction {
        self.pick([Direction::Left, Direction::Right])
    }

    fn motion(&mut self) -> Motion {
        self.pick([Motion::DotScroll, Motion::Shift])
    }

    fn target(&mut self) -> ShiftTarget {
        self.pick([ShiftTarget::Cursor, ShiftTarget::Display])
    }

    fn shared(&mut self) -> Command {
        let line = |dice: &mut Self| Line::saturating(dice.below(4));
        match self.below(10) {
            0 => self.pick([shared::clear(), shared::home()]),
            1 => shared::power_down(self.switch()),
            2 => shared::entry_mode(self.direction(), self.switch()),
            3 => shared::display_control(Switch::On, self.switch(), self.switch()),
            4 | 5 => {
                let font = self.pick([FontWidth::FiveDots, FontWidth::SixDots]);
                shared::extended_function(font, self.switch(), self.switch())
            }
            6 => shared::enable_lines(LineSet::NONE.with(line(self)).with(line(self))),
            7 => shared::scroll_quantity(ScrollDots::saturating(self.below(49))),
            8 => shared::display_address(shared::DisplayAddress::saturating(self.below(128))),
            _ => shared::icon_address(IconGroup::saturating(self.below(16))),
        }
    }

    fn for_ssd1803a(&mut self) -> Command {
        use ssd1803a_i2c::command::{
            Bias::*, DoubleHeight::*, Gain::*, Lines::*, Oscillator::*, *,
        };
        let bias = self.pick([OneFourth, OneFifth, OneSixth, OneSeventh]);
        let (lines, contrast) = (
            self.pick([Three, Four]),
            Contrast::saturating(self.below(64)),
        );
        match self.below(16) {
            0 => function(EightBits, lines, self.switch(), self.switch()),
            1 => function_extended(EightBits, lines, self.switch(), self.switch()),
            2 => scan(self.scan(), self.scan()),
            3 | 4 => shift(self.target(), self.direction()),
            5 => height_and_bias(self.pick([Bottom, Middle, Both, Top]), bias, self.motion()),
            6 => bias_and_oscillator(bias, self.pick([Khz420, Khz680])),
            7 => power_and_contrast(self.switch(), Switch::On, contrast),
            8 => follower(Switch::On, self.pick([X1_9, X4_4, X5_3, X6_5])),
            9 => contrast_low(contrast),
            10 => rom(self.pick([Rom::A, Rom::B, Rom::C])),
            _ => self.shared(),
        }
    }

    fn for_ssd1803(&mut self) -> Command {
        use ssd1803::command::{Bias::*, Lines::*, *};
        let (bias, lines) = (
            self.pick([OneFourth, OneSeventh]),
            self.pick([One, Two, Four]),
        );
        match self.below(9) {
            0 => function(EightBits, lines, self.motion(), self.switch()),
            1 => function_extended(EightBits, lines, self.switch()),
            2 => segment_scan(self.scan()),
            3 | 4 => shift_and_bias(self.target(), self.direction(), bias),
            _ => self.shared(),
        }
    }

    fn for_ssd1800(&mut self) -> Command {
        use ssd1800::command::*;
        match self.below(8) {
            0 => double_height(self.switch()),
            1 => power_save(Switch::On, self.switch()),
            2 => function(self.scan(), self.switch()),
            3 => start_line(Line::saturating(self.below(4))),
            4 => power(self.switch(), Switch::On),
            5 => display_control(Switch::On, self.switch(), self.switch()),
            6 => contrast(Contrast::saturating(self.below(32))),
            _ => character_address(CharacterAddress::saturating(self.below(64))),
        }
    }
}

fn seen(sim: &Sim) -> impl PartialEq + std::fmt::Debug + use<> {
    let screen = sim.screen().unwrap();
    (sim.rows(), screen.cursor(), screen.view(), sim.icons())
}

/// Runs the same steps on a sound board and on one where calls fail and are made again.
macro_rules! check {
    ($connect:path, $panel:expr, $new:path, $config:expr, $command:ident, $numbers:expr) => {
        let [sound, faulty] = [false, true].map(|has_faults| {
            let ((sim, bus), mut frame) = ($connect($panel), TextFrame::new());
            let mut lcd = $new(bus, sim.delay(), $config).buffered(&mut frame);
            lcd.print("5 € [ä]\ntwo\nthree").unwrap();
            lcd.init().unwrap();
            for &number in $numbers {
                let mut dice = Dice(number);
                let (text, failing_call) = (dice.pick(["", "", "x", "°C\n"]), dice.below(6));
                let command = dice.$command();
                lcd.print(text).unwrap();
                if has_faults {
                    sim.fail_call(failing_call.into(), Cut::After);
                }
                let outcome = lcd.send(command).or_else(|_| lcd.send(command));
                assert!(matches!(outcome, Ok(()) | Err(Error::Config(_))));
                sim.cancel_failure();
            }
            lcd.flush().unwrap();
            let before = seen(&sim);
            lcd.refresh().unwrap();
            assert_eq!(seen(&sim), before);
            sim.power_cycle();
            lcd.refresh().unwrap();
            assert_eq!(seen(&sim), before);
            sim.power_cycle();
            lcd.init().unwrap();
            assert_eq!(seen(&sim), before);
            for violation in sim.take_violations() {
                assert!(
                    has_faults && violation.kind == ViolationKind::Incomplete,
                    "{violation}"
                );
            }
            before
        });
        assert_eq!(sound, faulty);
    };
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn ssd1803a(numbers in prop::collection::vec(any::<u64>(), 1..14)) {
        let config = ssd1803a_i2c::Config::dogs164();
        check!(wiring::fast_i2c, Panel::dogs164(), ssd1803a_i2c::Ssd1803a::with_bus, config, for_ssd1803a, &numbers);
    }

    #[test]
    fn ssd1803(numbers in prop::collection::vec(any::<u64>(), 1..14)) {
        check!(wiring::start_byte, Panel::ssd1803_m1(), ssd1803::Ssd1803::new, ssd1803::Config::m1(), for_ssd1803, &numbers);
    }

    #[test]
    fn ssd1800(numbers in prop::collection::vec(any::<u64>(), 1..14)) {
        let config = ssd1800::Config::ssd1800().with_full_drive(Millivolts(6_000));
        check!(wiring::four_wire, Panel::ssd1800(), ssd1800::Ssd1800::new, config, for_ssd1800, &numbers);
    }
}
