//! Each mistake gets its note, and the note's cure cures it.

use proptest::prelude::*;
use ssd_sim::{Cause, Panel, Sim};

use crate::mistakes::MISTAKES;
use crate::{causes, expand, named, replay};

#[test]
fn each_mistake_is_named() {
    let mut failures = Vec::new();
    for mistake in MISTAKES {
        let sim = replay(named(mistake.program.panel), &mistake.trace());
        let notes = Vec::from_iter(sim.notes().iter().map(|note| note.to_string()));
        if causes(&sim) != mistake.causes || !notes[0].contains(mistake.words) {
            failures.push(format!("{}: {notes:#?}", mistake.trace()));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn the_cures_break_no_rule_and_bring_the_meant_picture() {
    let mut failures = Vec::new();
    for mistake in MISTAKES {
        let (program, trace) = (mistake.program, mistake.trace());
        let panel = named(program.panel);
        let notes = replay(panel, &trace).notes();
        let mut cure = String::from_iter(notes.iter().map(|note| note.cure().to_string()));
        // Pixels or text that went astray have to be written again, and only those.
        let first = &notes[0];
        if first.to_string().contains(", then ") || first.cause() == Cause::IconsOff {
            cure += program.scene;
        }
        let (cured, meant) = (
            replay(panel, &format!("{trace}; {cure}")),
            replay(panel, &program.trace()),
        );
        let first_line_of_cure = expand(&trace).lines().count() + 1;
        let mut violations = cured.take_violations();
        violations.retain(|violation| violation.trace_line >= Some(first_line_of_cure));
        if !cured.notes().is_empty() || !violations.is_empty() || cured.glass() != meant.glass() {
            failures.push(format!(
                "{trace}\n{cure}\n{:?} {violations:?} {:?}",
                causes(&cured),
                cured.rows()
            ));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

fn is_blank(sim: &Sim) -> bool {
    !sim.glass().to_string().contains(['#', '+'])
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: proptest::test_runner::RngSeed::Fixed(15),
        failure_persistence: None,
        ..Default::default()
    })]

    /// Whatever state random bytes leave, the notes' cures get the glass driven.
    #[test]
    fn the_cures_light_the_glass_after_any_traffic(
        name in proptest::sample::select(Vec::from_iter(Panel::names())),
        size in prop::option::weighted(0.2, any::<(u8, u8)>()),
        bytes in prop::collection::vec((prop::bool::weighted(0.2), any::<u8>()), 1..60),
    ) {
        let panel = size.map_or(named(name), |(width, height)| named(name).with_size(width, height));
        let lines = bytes.iter().map(|(data, byte)| format!("{} {byte:02X};", if *data { 'D' } else { 'C' }));
        // The last two bytes complete an instruction that waits for its parameter.
        let trace = String::from_iter(lines) + "C 01 01;";
        let sim = replay(panel, &trace);
        let cure = String::from_iter(sim.notes().iter().map(|note| note.cure().to_string()));
        let left = causes(&replay(panel, &(trace + &cure)));
        use Cause::*;
        let dark = [Locked, Asleep, OscillatorOff, BoosterOff, RegulatorOff, FollowerOff, DisplayOff, DriveTooHigh, ShadesAlike];
        prop_assert!(!left.iter().any(|cause| dark.contains(cause)), "{left:?} after {cure}");
        if size.is_none() && sim.ram().is_some() && is_blank(&sim) {
            prop_assert!(!sim.notes().is_empty(), "a blank glass has no note");
        }
    }
}
