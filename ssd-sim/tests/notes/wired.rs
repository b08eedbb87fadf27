//! Causes that only a bus shows, and the times that are assumed.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use ssd_sim::{Cause, Defect, Interface, Line, Panel, Sim, ViolationKind};

use crate::programs::DOGM;
use crate::{causes, named, replay};

const DOGM_START: &[u8] = b"\x00\x3A\x09\x06\x1E\x39\x1B\x6E\x57\x72\x38\x0C";

fn powered(panel: Panel, interface: Interface) -> Sim {
    let sim = Sim::new(panel, interface);
    sim.delay().delay_ms(20);
    sim
}

fn kinds(sim: &Sim) -> Vec<ViolationKind> {
    sim.take_violations()
        .iter()
        .map(|violation| violation.kind)
        .collect()
}

#[test]
fn a_chip_that_heard_nothing_is_given_a_start_up_that_works() {
    for name in Panel::names() {
        let sim = Sim::new(named(name), Interface::Parallel6800);
        assert_eq!(causes(&sim), [Cause::NothingReceived]);
        let started = Sim::replay(named(name), &sim.notes()[0].cure());
        assert_eq!(causes(&started), [], "{name}");
        started.assert_clean();
        sim.pin(Line::Reset).set_low().unwrap();
        assert_eq!(causes(&sim), [Cause::ResetLow]);
    }
}

#[test]
fn a_brown_out_is_named() {
    let sim = powered(Panel::dogm204(), Interface::I2c);
    sim.i2c().write(0x3C, DOGM_START).unwrap();
    assert_eq!(causes(&sim), []);
    sim.power_cycle();
    assert_eq!(causes(&sim), [Cause::NothingReceived]);
}

#[test]
fn a_bus_width_that_the_wires_do_not_have_is_named() {
    for (interface, function_set) in [
        (Interface::Nibble6800, 0x30),
        (Interface::Parallel6800, 0x28),
    ] {
        let sim = powered(Panel::ssd1803_m1(), interface);
        sim.data_port().write(function_set).unwrap();
        sim.pin(Line::E).set_high().unwrap();
        sim.delay().delay_us(1);
        sim.pin(Line::E).set_low().unwrap();
        assert_eq!(causes(&sim)[0], Cause::BusWidth);
    }
}

#[test]
fn port_expander_bytes_are_named_though_none_is_a_command() {
    let sim = powered(Panel::dogm204(), Interface::I2c);
    for nibble in [3, 3, 3, 2, 2, 8, 0, 0xC] {
        for strobe in [0, 4, 0] {
            sim.i2c().write(0x3C, &[nibble << 4 | 8 | strobe]).unwrap();
        }
    }
    assert_eq!(causes(&sim), [Cause::PortExpander]);
}

#[test]
fn text_straight_after_a_clear_is_a_violation_and_is_shown_on_the_ssd1803a() {
    for instruction in [0x01, 0x02] {
        let sim = powered(Panel::dogs104(), Interface::I2c);
        sim.i2c().write(0x3C, DOGM_START).unwrap();
        sim.i2c().write(0x3C, &[0x00, instruction]).unwrap();
        sim.i2c().write(0x3C, b"\x40Hi").unwrap();
        assert_eq!(sim.rows()[0], "Hi        ");
        assert_eq!(kinds(&sim), [ViolationKind::Busy; 2]);
        assert_eq!(causes(&sim), []);

        sim.set_defect(Some(Defect::StuckBusy));
        sim.i2c().write(0x3C, b"\x40!").unwrap();
        assert_eq!(sim.rows()[0], "Hi        ");
    }
}

#[test]
fn the_ssd1803_whose_times_are_published_drops_an_early_byte() {
    let sim = powered(Panel::ssd1803_m1(), Interface::StartByte);
    // Clear Display, and then Display On.
    sim.spi_device()
        .write(&[0xF8_u8, 0x80, 0x00, 0x30, 0x00])
        .unwrap();
    assert_eq!(causes(&sim), [Cause::Busy]);
}

#[test]
fn forbidden_double_heights_are_violations_and_the_others_are_not() {
    for trace in [
        "C 3A 08 34",
        "C 3A 08 12 3C",
        "C 32 09 1A 34",
        "C 3C 3A 08 12; D 41",
    ] {
        assert_eq!(
            kinds(&replay(Panel::dogm204(), trace)),
            [ViolationKind::Range],
            "{trace}"
        );
    }
    // By lines, the values of UD2 and UD1 that the datasheet allows.
    for (lines, allowed) in [
        (1, &[][..]),
        (2, &[1, 2, 3]),
        (3, &[1, 3]),
        (4, &[0, 1, 2, 3]),
    ] {
        let (n, nw) = (8 * ((lines - 1) % 2), (lines - 1) / 2);
        for (layout, tall) in (0..4).flat_map(|layout| [(layout, 0), (layout, 4)]) {
            let trace = format!(
                "C {:02X} {:02X} {:02X} {:02X}",
                0x32 + n,
                8 + nw,
                0x12 + 4 * layout,
                0x30 + n + tall
            );
            let sound = tall == 0 || allowed.contains(&layout);
            assert_eq!(
                kinds(&replay(Panel::dogm204(), &trace)).is_empty(),
                sound,
                "{trace}"
            );
        }
    }
    // The 4-bit preamble clears N for a moment, under a tall row.
    replay(
        Panel::dogm204(),
        &format!("{}; C 3A 1B 3C 33 32 2C", DOGM.start),
    )
    .assert_clean();
}
