//! `send`, for every builder, against the bytes that the datasheets ask for in its place.

use ssd_common::ScanDirection::{Normal, Reversed};
use ssd_common::Switch::{Off, On};
use ssd_common::text::Direction::{Left, Right};
use ssd_common::text::{FontWidth, IconGroup, Line, LineSet, ScrollDots, TextDisplay, TextFrame};
use ssd_common::{ConfigError, Error, Millivolts};
use ssd_sim::{Cut, Panel, Sim, Trace};
use ssd_tests::wiring;
use ssd1803::command::DataLength::{EightBits, FourBits};

use crate::rows;

/// For each case: the registers are what its bytes make them, the text goes on where it was, and
/// recovery, `refresh` and `init` keep all that.
macro_rules! check_sending {
    ($connect:path, $panel:expr, $new:path, $config:expr, $cases:expr) => {
        for (commands, bytes) in $cases {
            let ((sim, bus), mut frame) = ($connect($panel), TextFrame::new());
            let mut lcd = $new(bus, sim.delay(), $config).buffered(&mut frame);
            lcd.print("ab").unwrap();
            lcd.init().unwrap();
            let by_datasheet = format!("{}{}\n", sim.trace(), bytes.replace(';', "\n"));
            let expected = Sim::replay($panel, &Trace::parse(by_datasheet.as_bytes()).unwrap());
            for &command in commands {
                lcd.send(command).unwrap();
            }
            assert_eq!(sim.settings(), expected.settings(), "{bytes}");

            lcd.print("c").unwrap();
            lcd.flush().unwrap();
            let mut codes = [0; 3];
            lcd.read_ram(0, 0, &mut codes).unwrap();
            assert_eq!(&codes, b"abc", "{bytes}");
            sim.assert_clean();

            let seen = (sim.screen(), sim.settings());
            sim.fail_call(3, Cut::Before);
            lcd.refresh().unwrap_err();
            lcd.flush().unwrap();
            assert_eq!(sim.screen(), seen.0, "recovery after {bytes}");
            sim.power_cycle();
            lcd.init().unwrap();
            assert_eq!(sim.screen(), seen.0, "init after {bytes}");
            sim.power_cycle();
            lcd.refresh().unwrap();
            assert_eq!(
                (sim.screen(), sim.settings()),
                seen,
                "refresh after {bytes}"
            );
            sim.assert_clean();
        }
    };
}

#[test]
fn every_instruction_of_the_ssd1803a() {
    use ssd1803a_i2c::command::*;
    let second = LineSet::NONE.with(Line::of::<1>());
    let cases: &[(&[Command], &str)] = &[
        (&[shift(ShiftTarget::Display, Left), home()], "C 18 02"),
        (&[power_down(On)], "C 08 3A 03 38"),
        (&[power_down(On), power_down(Off)], "C 3A 02 38"),
        (&[entry_mode(Left, On), entry_mode(Right, Off)], "C 06"),
        (&[scan(Normal, Reversed)], "C 3A 05 38"),
        (&[display_control(On, On, On)], "C 0F"),
        (&[display_control(Off, Off, Off)], "C 08"),
        (
            &[extended_function(FontWidth::SixDots, On, On)],
            "C 3A 0F 38",
        ),
        (
            &[extended_function(FontWidth::FiveDots, Off, Off)],
            "C 3A 08 38",
        ),
        (&[shift(ShiftTarget::Cursor, Right)], "C 14"),
        (&[shift(ShiftTarget::Display, Right)], "C 1C"),
        (
            &[height_and_bias(
                DoubleHeight::Both,
                Bias::OneFourth,
                Motion::DotScroll,
            )],
            "C 3A 18 38",
        ),
        (
            &[
                height_and_bias(DoubleHeight::Middle, Bias::OneSixth, Motion::Shift),
                function(EightBits, Lines::Four, On, Off),
            ],
            "C 3A 17 3C",
        ),
        (
            &[
                height_and_bias(DoubleHeight::Top, Bias::OneSixth, Motion::Shift),
                enable_lines(second),
                shift(ShiftTarget::Display, Left),
            ],
            "C 3A 1F 39 3A 12 38 18",
        ),
        (
            &[enable_lines(second), scroll_quantity(ScrollDots::of::<9>())],
            "C 39 3A 12 89 38",
        ),
        (
            &[bias_and_oscillator(Bias::OneFifth, Oscillator::Khz420)],
            "C 39 10 38",
        ),
        (&[function(EightBits, Lines::Three, Off, On)], "C 31 30"),
        (
            &[function_extended(EightBits, Lines::Four, On, On)],
            "C 3F 38",
        ),
        (&[character_address(CharacterAddress::MAX)], "C 7F"),
        (&[icon_address(IconGroup::MAX)], "C 39 4F 38"),
        (&[display_address(DisplayAddress::of::<0x45>())], "C C5"),
        (
            &[power_and_contrast(On, On, Contrast::of::<16>())],
            "C 39 5D 38",
        ),
        (
            &[follower(On, Gain::X4_4), contrast_low(Contrast::MAX)],
            "C 39 6D 7F 38",
        ),
        (&[rom(Rom::C)], "C 3A 72;D 08;C 38"),
        (
            &[temperature_coefficient(TemperatureCoefficient::Minus0_20)],
            "C 3A 76;D 07;C 38",
        ),
    ];
    check_sending!(
        wiring::fast_i2c,
        Panel::dogm204(),
        ssd1803a_i2c::Ssd1803a::with_bus,
        ssd1803a_i2c::Config::dogm204(),
        cases.iter().copied()
    );
}

#[test]
fn every_instruction_of_the_ssd1803() {
    use ssd1803::command::*;
    let second = LineSet::NONE.with(Line::of::<1>());
    let shifting = function(EightBits, Lines::Four, Motion::Shift, Off);
    let two_lines = extended_function(FontWidth::FiveDots, Off, Off);
    let cases: &[(&[Command], &str)] = &[
        (&[home()], "C 02"),
        (&[power_down(On)], "C 3C 03 38"),
        (&[segment_scan(Reversed)], "C 3C 07 38"),
        (&[display_control(On, On, On)], "C 0F"),
        (
            &[extended_function(FontWidth::SixDots, On, On)],
            "C 3C 0F 38",
        ),
        (&[two_lines], "C 3C 08 38"),
        (
            &[
                function(EightBits, Lines::One, Motion::DotScroll, Off),
                two_lines,
            ],
            "C 34 08 30 14",
        ),
        (
            &[shift_and_bias(ShiftTarget::Cursor, Left, Bias::OneSeventh)],
            "C 13",
        ),
        (
            &[shift_and_bias(ShiftTarget::Display, Right, Bias::OneFifth)],
            "C 3A 3C 1F 3A 1D 38",
        ),
        (
            &[
                shifting,
                enable_lines(second),
                shift_and_bias(ShiftTarget::Display, Left, Bias::OneSixth),
            ],
            "C 3A 3C 12 3A 1A",
        ),
        (
            &[enable_lines(second), scroll_quantity(ScrollDots::MAX)],
            "C 3C 12 B0 38",
        ),
        (
            &[function(EightBits, Lines::Four, Motion::DotScroll, On)],
            "C 39",
        ),
        (&[function_extended(EightBits, Lines::Four, On)], "C 3E 38"),
        (&[character_address(CharacterAddress::MIN)], "C 40"),
        (&[icon_address(IconGroup::MIN)], "C 3C 40 38"),
        (&[display_address(DisplayAddress::of::<0x73>())], "C F3"),
    ];
    check_sending!(
        wiring::start_byte,
        Panel::ssd1803_m1(),
        ssd1803::Ssd1803::new,
        ssd1803::Config::m1(),
        cases.iter().copied()
    );
}

#[test]
fn every_instruction_of_the_ssd1800() {
    use ssd1800::command::*;
    let cases: &[(&[Command], &str)] = &[
        (&[nop(), home()], "C 00 02"),
        (&[double_height(On)], "C 09"),
        (&[power_save(Off, On)], "C 20 0D"),
        (&[power_save(On, On)], "C 20 0F"),
        // The board has no clock of its own.
        (&[power_save(Off, Off)], "C 0E"),
        (&[power_save(Off, On), power_save(On, Off)], "C 0E"),
        (&[function(Reversed, Off)], "C 12"),
        (&[start_line(Line::MAX)], "C 1B"),
        (&[bias(Bias::OneFourth)], "C 1D"),
        (&[power(Off, On)], "C 21"),
        (&[display_control(On, On, On)], "C 2F"),
        (&[icon_address(IconGroup::MAX)], "C 4F"),
        (&[contrast(Contrast::of::<30>())], "C 50;D 01"),
        (&[display_address(DisplayAddress::MAX)], "C BF"),
        (&[character_address(CharacterAddress::MAX)], "C FF"),
    ];
    check_sending!(
        wiring::parallel_8080,
        Panel::ssd1800(),
        ssd1800::Ssd1800::new,
        ssd1800::Config::ssd1800(),
        cases.iter().copied()
    );
}

#[test]
fn clear_blanks_the_frame_too_and_undoes_a_shift_and_right_to_left() {
    use ssd1803::command::{clear, entry_mode};
    let ((sim, bus), mut frame) = (wiring::start_byte(Panel::ssd1803_m1()), TextFrame::new());
    let mut lcd =
        ssd1803::Ssd1803::new(bus, sim.delay(), ssd1803::Config::m1()).buffered(&mut frame);
    lcd.print("old\ntext").unwrap();
    lcd.init().unwrap();
    lcd.shift_display(Right).unwrap();
    lcd.send(entry_mode(Left, Off)).unwrap();
    assert!(format!("{:?}", sim.settings()).contains("decrement: true"));
    lcd.send(clear()).unwrap();
    assert_eq!(rows(&sim), [""; 4]);
    lcd.print("new").unwrap();
    lcd.refresh().unwrap();
    assert_eq!(rows(&sim), ["new", "", "", ""]);
    sim.assert_clean();
}

#[test]
fn a_refusal_sends_and_changes_nothing() {
    use ssd1803a_i2c::command as a;
    const REFUSED: ConfigError = ConfigError::Instruction;
    let over = |requested, limit| ConfigError::Overvoltage {
        requested: Millivolts(requested),
        limit: Millivolts(limit),
    };
    macro_rules! check {
        ($wired:expr, $new:path, $config:expr, $cases:expr) => {
            let (sim, bus) = $wired;
            let mut lcd = $new(bus, sim.delay(), $config);
            assert_eq!(
                lcd.send(a::icon_address(IconGroup::MIN)),
                Err(Error::NotInitialised)
            );
            lcd.init().unwrap();
            let settings = sim.settings();
            sim.take_counters();
            for (command, error) in $cases {
                assert_eq!(lcd.send(command), Err(Error::Config(error)), "{command:?}");
                assert_eq!(lcd.resume_with(&[command]), Err(Error::Config(error)));
            }
            assert_eq!((sim.take_counters().calls, *lcd.config()), (0, $config));
            lcd.refresh().unwrap();
            assert_eq!(sim.settings(), settings);
        };
    }
    check!(
        wiring::fast_i2c(Panel::dogm204()),
        ssd1803a_i2c::Ssd1803a::with_bus,
        ssd1803a_i2c::Config::dogm204().with_glass(20, a::Lines::Two),
        [
            (a::follower(On, a::Gain::X6_5), over(12_436, 10_150)),
            (a::contrast_low(a::Contrast::MAX), over(10_600, 10_150)),
            (a::function(FourBits, a::Lines::Two, Off, Off), REFUSED),
            (
                a::function(EightBits, a::Lines::One, On, Off),
                ConfigError::DoubleHeight
            ),
            (a::display_address(a::DisplayAddress::of::<0x28>()), REFUSED),
            (ssd1803::command::segment_scan(Normal), REFUSED),
            (
                ssd1803::command::function_extended(EightBits, ssd1803::command::Lines::Two, Off),
                REFUSED
            ),
            (ssd1800::command::contrast(ssd1800::Contrast::MAX), REFUSED),
        ]
    );
    check!(
        wiring::nibble_6800(
            Panel::ssd1803_m1()
                .with_size(40, 2)
                .with_instruction_set_2()
        ),
        ssd1803::Ssd1803::new,
        ssd1803::Config::m1()
            .with_glass(40, ssd1803::command::Lines::Two)
            .with_instruction_set_2(),
        [
            (a::power_down(On), REFUSED),
            (ssd1803::command::segment_scan(Reversed), REFUSED),
            (
                ssd1803::command::function_extended(EightBits, ssd1803::command::Lines::Two, Off),
                REFUSED
            ),
            (
                a::extended_function(FontWidth::FiveDots, Off, On),
                ConfigError::Glass
            ),
            (a::rom(a::Rom::B), REFUSED),
        ]
    );
    check!(
        wiring::four_wire(Panel::ssd1800()),
        ssd1800::Ssd1800::new,
        ssd1800::Config::ssd1800().with_full_drive(Millivolts(6_000)),
        [
            (
                ssd1800::command::contrast(ssd1800::Contrast::MAX),
                over(6_000, 5_800)
            ),
            // On this chip the opcode is test mode.
            (a::function(EightBits, a::Lines::One, Off, Off), REFUSED),
            (a::clear(), REFUSED),
        ]
    );
}
