//! What the SSD1803 family needs on real glass and real HALs.

use std::time::Duration;

use ssd_sim::hal::Quirk;
use ssd_sim::{Cut, Defect, HalError, Interface, Line as Pin, Noise, Panel, Sim, Trace};
use ssd_tests::{for_each_bus, wiring};
use ssd1803a_i2c::Switch::{Off, On};
use ssd1803a_i2c::bus::{Bus, DataPins, I2cAddress, Limits, Parallel6800};
use ssd1803a_i2c::command::{self, DataLength, DoubleHeight, Lines, Rom, ShiftTarget};
use ssd1803a_i2c::text::{Blink, Direction, IconGroup, Icons, Line, LineSet, ScrollDots, Slot};
use ssd1803a_i2c::timing::Calibrated;
use ssd1803a_i2c::{Config, Ssd1803a, TextDisplay, TextFrame, probe};

use crate::{STAIRS, rows, state};

const TOP_ROW: LineSet = LineSet::NONE.with(Line::MIN);

/// The same traffic on a chip that also stores the parameters of 72 and 76 in RAM.
fn storing_parameters(panel: Panel, sim: &Sim) -> Sim {
    let (mut text, mut parameters) = (String::new(), 0);
    for line in sim.trace().to_string().lines() {
        let is_parameter =
            line.starts_with('D') && (text.ends_with(" 72\n") || text.ends_with(" 76\n"));
        text += &format!("{line}\n").repeat(1 + usize::from(is_parameter));
        parameters += usize::from(is_parameter);
    }
    assert!(parameters >= 4);
    Sim::replay(panel, &Trace::parse(text.as_bytes()).unwrap())
}

#[test]
fn nothing_depends_on_where_the_parameters_of_72_and_76_land() {
    let panel = Panel::midas_42005();
    let sim = Sim::new(panel, Interface::I2c);
    let mut lcd = Ssd1803a::new(
        sim.i2c(),
        sim.delay(),
        Config::midas_42005().with_rom(Rom::C),
    );
    lcd.init().unwrap();
    lcd.set_icons(IconGroup::MAX, Icons::of::<0b10001>(), Blink::Steady)
        .unwrap();
    lcd.define_glyph(Slot::of::<1>(), STAIRS).unwrap();
    lcd.print_glyph(Slot::of::<1>()).unwrap();
    lcd.print(&"x".repeat(19)).unwrap();
    // Each leaves the address counter on something that is seen: a cell, and a glyph.
    for in_glyph in [false, true] {
        for recovers in [true, false] {
            if in_glyph {
                lcd.define_glyph(Slot::MIN, STAIRS).unwrap();
            } else {
                lcd.set_cursor(3, 0).unwrap();
                lcd.print("y").unwrap();
            }
            if recovers {
                sim.fail_call(0, Cut::Before);
                lcd.set_display(On).unwrap_err();
                lcd.set_display(On).unwrap();
            } else {
                lcd.refresh().unwrap();
            }
            assert!(
                state(&storing_parameters(panel, &sim)) == state(&sim),
                "{in_glyph} {recovers}"
            );
            assert_eq!(sim.icons()[75..], [255, 0, 0, 0, 255]);
        }
    }
}

#[test]
fn init_waits_5_ms_after_the_scan_byte() {
    /// How long `init` ran, and whether its last byte was the scan's, when `call` failed.
    fn until(call: usize) -> (Duration, bool) {
        let (sim, bus) = wiring::start_byte(Panel::dogm204());
        sim.fail_call(call, Cut::Before);
        let delay = Calibrated::exact(sim.delay());
        Ssd1803a::with_bus(bus, delay, Config::dogm204())
            .init()
            .unwrap_err();
        (
            sim.take_counters().elapsed,
            sim.trace().to_string().ends_with("3A 09 06\n"),
        )
    }
    let after_scan = (1..).find(|&call| until(call).1).unwrap();
    assert!(until(after_scan).0 - until(after_scan - 1).0 >= Duration::from_millis(5));
}

#[test]
fn a_tall_row_has_two_enable_bits() {
    use DoubleHeight::*;
    for (layout, bytes) in [
        (Bottom, &["11", "12", "1C"][..]),
        (Middle, &["11", "16", "18"]),
        (Both, &["13", "1C"]),
        (Top, &["13", "14", "18"]),
    ] {
        for (row, byte) in (0..).zip(bytes) {
            let sim = Sim::new(Panel::dogm204(), Interface::I2c);
            let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), Config::dogm204());
            lcd.init().unwrap();
            lcd.set_double_height(Some(layout)).unwrap();
            let lines = LineSet::NONE.with(Line::saturating(row));
            let sent_since =
                |before: usize| sim.trace().to_string()[before - 1..].replace('\n', " ");

            let before = sim.trace().to_string().len();
            lcd.shift_lines(lines, Direction::Left).unwrap();
            assert!(
                sent_since(before).contains(&format!("3D 3A {byte}")),
                "{layout:?} {row}"
            );
            let before = sim.trace().to_string().len();
            lcd.set_scroll(lines, ScrollDots::of::<3>()).unwrap();
            assert!(
                sent_since(before).contains(&format!("3D 3A {byte} 83")),
                "{layout:?} {row}"
            );
        }
    }
}

#[test]
fn a_shift_stays_with_its_row_when_the_row_grows() {
    let glass = |shifts_first: bool| {
        let sim = Sim::new(Panel::dogm204(), Interface::I2c);
        let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), Config::dogm204());
        lcd.init().unwrap();
        lcd.print(if shifts_first {
            "tall\nnext"
        } else {
            " tall\nnext"
        })
        .unwrap();
        if shifts_first {
            lcd.shift_lines(TOP_ROW, Direction::Right).unwrap();
        }
        lcd.set_double_height(Some(DoubleHeight::Top)).unwrap();
        sim.glass()
    };
    assert_eq!(glass(true), glass(false));
}

#[test]
fn refresh_realigns_a_4_bit_bus_after_any_lone_nibble() {
    for_each_bus!(connect in [nibble_6800, polled_nibble_6800] {
        for nibble in 0..16 {
            let ((sim, bus), mut frame) = (connect(Panel::dogm204()), TextFrame::new());
            let mut lcd = Ssd1803a::with_bus(bus, sim.delay(), Config::dogm204()).buffered(&mut frame);
            lcd.print("in step").unwrap();
            lcd.init().unwrap();
            let healthy = state(&sim);
            let pin = |line| sim.pin(line);
            Parallel6800::new(DataPins::new(sim.data_pins::<4>()), pin(Pin::Dc), pin(Pin::E))
                .with_rw(pin(Pin::Rw))
                .with_cs(pin(Pin::Cs))
                .write_strobe(nibble << 4, &Limits::NONE, &mut sim.delay())
                .unwrap();
            lcd.refresh().unwrap();
            assert!(state(&sim) == healthy, "{nibble}");
        }
    });
}

#[test]
fn refresh_brings_back_shifts_and_blanks_the_cells_that_they_show() {
    let (sim, mut frame) = (Sim::new(Panel::dogs104(), Interface::I2c), TextFrame::new());
    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), Config::dogs104()).buffered(&mut frame);
    lcd.print("0123456789\nabc").unwrap();
    lcd.init().unwrap();
    for _ in 0..7 {
        lcd.shift_lines(TOP_ROW, Direction::Left).unwrap();
    }
    lcd.shift_display(Direction::Right).unwrap();
    let healthy = state(&sim);
    assert_eq!(rows(&sim), ["6789", " abc", "", ""]);
    for seed in 0..8 {
        match seed {
            0 => sim.power_cycle(),
            _ => [Noise::Ram, Noise::DisplayShift]
                .iter()
                .for_each(|&noise| sim.disturb(noise, seed)),
        }
        lcd.refresh().unwrap();
        assert!(state(&sim) == healthy, "{seed}: {:?}", sim.rows());
    }
    sim.assert_clean();
}

#[test]
fn refresh_never_lowers_the_drive_or_wakes_a_healthy_chip() {
    let (sim, bus) = wiring::start_byte(Panel::dogm204());
    let mut lcd = Ssd1803a::with_bus(bus, sim.delay(), Config::dogm204());
    lcd.init().unwrap();
    lcd.sleep().unwrap();
    // Only the bank may differ, after whichever byte.
    let outside_banks = |sim: &Sim| {
        format!("{:?}", sim.settings())
            .replace(" re: true", " re: false")
            .replace(" is: true", " is: false")
    };
    let (healthy, before) = (
        outside_banks(&sim),
        sim.trace().to_string().split_whitespace().count(),
    );
    lcd.refresh().unwrap();
    let trace = sim.trace().to_string();
    let (mut text, mut register) = (String::new(), "");
    for (count, word) in trace.split_whitespace().enumerate() {
        if word.len() == 1 {
            register = word;
        } else if word.len() == 2 && !register.is_empty() {
            text += &format!("{register} {word}\n");
            if count >= before {
                let partly = Sim::replay(Panel::dogm204(), &Trace::parse(text.as_bytes()).unwrap());
                assert_eq!(outside_banks(&partly), healthy, "after {register} {word}");
            }
        }
    }
    assert!(text.lines().count() > before + 20);
}

#[test]
fn resume_with_keeps_settings_that_no_configuration_holds() {
    let (sim, mut frame) = (Sim::new(Panel::dogm204(), Interface::I2c), TextFrame::new());
    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), Config::dogm204());
    lcd.init().unwrap();
    lcd.print("21.5\nset 20").unwrap();
    lcd.set_double_height(Some(DoubleHeight::Top)).unwrap();
    lcd.set_inverted(On).unwrap();
    lcd.shift_display(Direction::Right).unwrap();
    let (watch, healthy) = (sim.watch_glass(), state(&sim));

    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), Config::dogm204()).buffered(&mut frame);
    lcd.print("21.5\nset 20").unwrap();
    lcd.resume_with(&[
        command::function(DataLength::EightBits, Lines::Four, On, Off),
        command::function_extended(DataLength::EightBits, Lines::Four, Off, On),
        command::shift(ShiftTarget::Display, Direction::Right),
    ])
    .unwrap();
    lcd.flush().unwrap();
    watch.assert_steady();
    sim.power_cycle();
    lcd.refresh().unwrap();
    assert!(state(&sim) == healthy);
}

#[test]
fn probe_finds_either_address_on_hals_that_misreport_a_missing_acknowledge() {
    for quirk in [
        Quirk::I2cNoAcknowledgeIsOther,
        Quirk::I2cShortWriteMissesNoAcknowledge,
    ] {
        for (panel, address) in [
            (Panel::dogm204(), I2cAddress::Sa0Low),
            (Panel::dogm204().with_sa0_high(), I2cAddress::Sa0High),
        ] {
            let sim = Sim::new(panel, Interface::I2c);
            sim.add_quirk(quirk);
            let found = probe(&mut sim.i2c()).unwrap().unwrap();
            assert_eq!((found.address, found.is_ssd1803a()), (address, true));
            sim.set_defect(Some(Defect::Missing));
            let nobody: Result<_, HalError> = probe(&mut sim.i2c());
            assert_eq!(
                nobody.ok(),
                (quirk != Quirk::I2cNoAcknowledgeIsOther).then_some(None)
            );
        }
    }
}

#[test]
fn probe_between_two_prints_moves_nothing() {
    let sim = Sim::new(Panel::dogm204(), Interface::I2c);
    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), Config::dogm204());
    lcd.init().unwrap();
    lcd.print("ab").unwrap();
    assert_eq!(probe(&mut sim.i2c()).unwrap().unwrap().status.address(), 2);
    lcd.print("c").unwrap();
    assert_eq!(rows(&sim)[0], "abc");
}
