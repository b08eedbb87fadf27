//! Forbidden opcodes, the glass watch and noise.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use ssd_sim::OpcodeKind::{Otp, Reserved, TestMode};
use ssd_sim::{Line, Noise, Panel, Sim};

use crate::replay;

const GRAY_ON: &str = "C AB 2F 81 2D 24 AF";
const COLOR_ON: &str = "C D1 94 20; D 0B; C 81; D 14 05; C BC; D 00 00 02; C AF";

/// Over 4-wire SPI, which a replayed graphic chip or SSD1800 is strapped for.
fn send(sim: &Sim, commands: &[u8], data: &[u8]) {
    for (bytes, high) in [(commands, false), (data, true)] {
        sim.pin(Line::Dc).set_state(high.into()).unwrap();
        sim.spi_device().write(bytes).unwrap();
    }
}

#[test]
fn forbidden_opcodes_are_recorded_on_every_chip_and_outlive_a_power_cycle() {
    for (panel, lines, expected) in [
        (
            Panel::ssd1850(),
            "C AB 82 F3 83",
            &[(0x82, Otp), (0x83, Otp)][..],
        ),
        (
            Panel::ssd1851(),
            "C E3 FF",
            &[(0xE3, Reserved), (0xFF, TestMode)],
        ),
        (Panel::ssd1850(), "C 88 83 FD 16 83 FD 12; D 83", &[]),
        (
            Panel::ssd1770(),
            "C F6 F8 00",
            &[(0xF6, Otp), (0xF8, Otp), (0, Reserved)],
        ),
        (Panel::ssd1770(), "C 81; D F6 F8", &[]),
        (
            Panel::ssd1800(),
            "C 30 01 51; D 00",
            &[(0x30, TestMode), (1, Reserved), (0x51, TestMode)],
        ),
        (Panel::ssd1803_m1(), "C 3D", &[(0x3D, Reserved)]),
        (Panel::dogm204(), "C 50 3A 50", &[(0x50, Reserved)]),
    ] {
        let sim = replay(panel, lines);
        sim.power_cycle();
        sim.take_violations();
        let taken = sim.take_forbidden_opcodes();
        let taken: Vec<_> = taken.iter().map(|one| (one.opcode, one.kind)).collect();
        assert_eq!(taken, expected, "{lines}");
        assert_eq!(sim.take_forbidden_opcodes(), []);
    }
}

#[test]
fn a_watch_sees_a_change_that_lasts_one_byte_and_no_rewriting() {
    let sim = replay(Panel::ssd1850(), &format!("{GRAY_ON}; D FF FF"));
    let (before, watch) = (sim.glass(), sim.watch_glass());
    send(&sim, &[0xAF, 0x81, 0x20, 0x00, 0x10], &[0xFF, 0xFF]);
    watch.assert_steady();
    send(&sim, &[0xAE, 0xAF, 0x00], &[0x00]);
    let changes = watch.changes();
    assert_eq!(
        Vec::from_iter(changes.iter().map(|change| change.bytes)),
        [8, 9, 11]
    );
    assert!(!changes[0].glass.to_string().contains('#'));
    assert_eq!(changes[1].glass, before);
    assert!(std::panic::catch_unwind(|| watch.assert_steady()).is_err());
}

#[test]
fn a_watch_sees_the_engine_icons_and_what_blinks() {
    let ssd1800 = "C 0E 25 2D";
    for (panel, start, commands, data) in [
        (Panel::ssd1770(), COLOR_ON, &[0x8E][..], &[0, 0, 9, 9][..]),
        (Panel::ssd1770(), COLOR_ON, &[0x5C], &[1, 2, 3]),
        (Panel::ssd1850(), GRAY_ON, &[0xA3], &[]),
        (Panel::ssd1800(), ssd1800, &[0x85], &[]),
        (Panel::ssd1800(), "C 0E 25 29", &[0x2F], &[]),
    ] {
        let sim = replay(panel, start);
        let watch = sim.watch_glass();
        send(&sim, commands, data);
        assert_eq!(watch.changes().len(), 1, "{start} {commands:02X?}");
    }
}

#[test]
fn noise_is_seeded_and_stays_in_its_place() {
    for (panel, start) in [
        (Panel::ssd1850(), GRAY_ON),
        (Panel::ssd1770(), COLOR_ON),
        (Panel::ssd1800(), "C 0E 25 29"),
        (Panel::ssd1803_m2(), "C 34 09 30 0C"),
        (Panel::dogm204(), "C 39 6E 57 72 0C"),
    ] {
        let healthy = replay(panel, start);
        let disturbed = |noise, seed| {
            let sim = replay(panel, start);
            sim.disturb(noise, seed);
            sim
        };
        for seed in 0..20 {
            let ram = disturbed(Noise::Ram, seed);
            assert_eq!(ram.settings(), healthy.settings());
            assert_ne!(ram.glass(), healthy.glass());
            assert_eq!(ram.glass(), disturbed(Noise::Ram, seed).glass());
            assert_ne!(ram.glass(), disturbed(Noise::Ram, seed + 1).glass());

            let registers = disturbed(Noise::Registers, seed);
            assert_eq!(registers.ram(), healthy.ram());
            assert_ne!(registers.settings(), healthy.settings());
            assert_eq!(registers.glass(), disturbed(Noise::Registers, seed).glass());
        }
    }
}

#[test]
fn noise_can_shift_the_display_or_change_the_bus_width() {
    let sim = replay(Panel::ssd1803_m2(), "C 0C; D 41");
    sim.disturb(Noise::DisplayShift, 1);
    assert!(!sim.rows()[0].starts_with('A'));
    let sim = replay(Panel::ssd1803_m2(), "C 38");
    sim.disturb(Noise::BusWidth, 1);
    assert_eq!(
        sim.settings(),
        replay(Panel::ssd1803_m2(), "C 28").settings()
    );
}
