//! What the graphic chips' self-tests make a chip see over bad data lines.

use ssd_common::LineFault;
use ssd_sim::{Defect, Line, OpcodeKind, Panel, Sim};
use ssd_tests::{for_each_bus, wiring};

fn names_every_fault_without_otp(sim: &Sim, mut self_test: impl FnMut() -> Option<LineFault>) {
    assert_eq!(self_test(), None);
    sim.assert_clean();
    let mut faults = vec![(Defect::Missing, LineFault::Unidentified)];
    for high in 0..8 {
        faults.push((Defect::StuckLow(high), LineFault::StuckLow(high)));
        faults.push((Defect::StuckHigh(high), LineFault::StuckHigh(high)));
        faults.extend(
            (0..high).map(|low| (Defect::Swapped(low, high), LineFault::Swapped(low, high))),
        );
    }
    assert_eq!(faults.len(), 1 + 44);
    for (defect, fault) in faults {
        sim.set_defect(Some(defect));
        assert_eq!(self_test(), Some(fault));
        for taken in sim.take_forbidden_opcodes() {
            assert_eq!(taken.kind, OpcodeKind::Reserved, "{defect:?}: {taken}");
        }
    }
    sim.set_defect(None);
    sim.take_violations();
}

#[test]
fn no_single_fault_makes_an_otp_or_test_instruction() {
    for_each_bus!(connect in [parallel_6800, parallel_8080] {
        let (sim, bus) = connect(Panel::ssd1770());
        let mut lcd = ssd1770::Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770()).with_reset(sim.pin(Line::Reset));
        names_every_fault_without_otp(&sim, || lcd.self_test().unwrap());
        lcd.init().unwrap();
        sim.assert_clean();

        let (sim, bus) = connect(Panel::ssd1850());
        let mut lcd = ssd1850::Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850()).with_reset(sim.pin(Line::Reset));
        names_every_fault_without_otp(&sim, || lcd.self_test().unwrap());
    });
}

#[test]
fn the_ssd1770_is_awake_while_its_ram_is_tested() {
    let (sim, bus) = wiring::parallel_8080(Panel::ssd1770());
    let lcd = ssd1770::Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770());
    assert_eq!(lcd.with_reset(sim.pin(Line::Reset)).self_test(), Ok(None));
    let since_last_reset = sim.trace().to_string();
    let (before_ram, _) = since_last_reset.split_once("5C").unwrap();
    assert!(before_ram.contains("D1 94"), "{since_last_reset}");
}
