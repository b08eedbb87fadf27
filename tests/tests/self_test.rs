//! Each driver's `self_test` against every single fault in the data lines.

use ssd_common::LineFault;
use ssd_sim::{Defect, Line, Panel, Sim};
use ssd_tests::wiring;

/// The faults on the lines from `lowest` up that the test misses, after checking that it never
/// calls a bad bus good or blames the wrong line.
fn unnamed(sim: &Sim, lowest: u8, mut self_test: impl FnMut() -> Option<LineFault>) -> Vec<Defect> {
    assert_eq!(self_test(), None);
    sim.assert_clean();
    let stuck = (lowest..8).flat_map(|line| {
        [
            (Defect::StuckLow(line), LineFault::StuckLow(line)),
            (Defect::StuckHigh(line), LineFault::StuckHigh(line)),
        ]
    });
    let swaps = (lowest..8).flat_map(|low| {
        (low + 1..8).map(move |high| (Defect::Swapped(low, high), LineFault::Swapped(low, high)))
    });
    let missed = |&(defect, fault): &(Defect, LineFault)| {
        sim.set_defect(Some(defect));
        let found = self_test();
        assert!(
            found == Some(fault) || found == Some(LineFault::Unidentified),
            "{defect:?}: {found:?}"
        );
        assert!(
            !format!("{:?}", sim.settings()).contains("otp: Some"),
            "{defect:?}"
        );
        found != Some(fault)
    };
    stuck
        .chain(swaps)
        .chain([(Defect::Missing, LineFault::Unidentified)])
        .filter(missed)
        .map(|(defect, _)| defect)
        .collect()
}

macro_rules! unnamed {
    ($wired:expr, $lowest:literal, $new:path, $config:expr) => {{
        let (sim, bus) = $wired;
        let mut lcd = $new(bus, sim.delay(), $config).with_reset(sim.pin(Line::Reset));
        let missed = unnamed(&sim, $lowest, || lcd.self_test().unwrap());
        sim.set_defect(None);
        sim.take_violations();
        lcd.init().unwrap();
        sim.assert_clean();
        missed
    }};
}

#[test]
fn every_fault_on_eight_lines_is_named() {
    assert_eq!(
        unnamed!(
            wiring::parallel_8080(Panel::ssd1850()),
            0,
            ssd1850::Ssd1850::new,
            ssd1850::Config::ssd1850()
        ),
        []
    );
    assert_eq!(
        unnamed!(
            wiring::parallel_8080(Panel::ssd1800()),
            0,
            ssd1800::Ssd1800::new,
            ssd1800::Config::ssd1800()
        ),
        []
    );
    assert_eq!(
        unnamed!(
            wiring::parallel_6800(Panel::ssd1803_m1()),
            0,
            ssd1803::Ssd1803::new,
            ssd1803::Config::m1()
        ),
        []
    );
    assert_eq!(
        unnamed!(
            wiring::parallel_6800(Panel::dogm204()),
            0,
            ssd1803a_i2c::Ssd1803a::with_bus,
            ssd1803a_i2c::Config::dogm204()
        ),
        []
    );
}

#[test]
fn on_four_lines() {
    assert_eq!(
        unnamed!(
            wiring::nibble_6800(Panel::ssd1800()),
            4,
            ssd1800::Ssd1800::new,
            ssd1800::Config::ssd1800()
        ),
        []
    );
    let missed = unnamed!(
        wiring::nibble_6800(Panel::ssd1803_m1()),
        4,
        ssd1803::Ssd1803::new,
        ssd1803::Config::m1()
    );
    assert_eq!(missed, []);
}
