//! Each mistake gets its note, and the note's cure cures it.

use proptest::prelude::*;
use ssd_sim::{Cause, Interface, Note, Panel, Sim, ViolationKind};

use crate::mistakes::{MISTAKES, Mistake};
use crate::programs::*;
use crate::{causes, expand, lines_of_one_byte, named, replay};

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

/// Sends the cures of `trace`'s notes, and says what is still wrong, if it had any.
fn left_after_cures(program: &Program, trace: &str) -> Option<String> {
    let panel = named(program.panel);
    let notes = replay(panel, trace).notes();
    let mut cure = String::from_iter(notes.iter().map(|note| note.cure().to_string()));
    // Pixels or text that went astray have to be written again, and only those.
    let asks_for_scene = |note: &Note| {
        note.to_string().contains(", then ")
            || note.cure().is_empty()
            || note.cause() == Cause::IconsOff
    };
    if notes.iter().any(asks_for_scene) {
        cure += program.scene;
    }
    let (cured, meant) = (
        replay(panel, &format!("{trace}; {cure}")),
        replay(panel, &program.trace()),
    );
    let first_line_of_cure = expand(trace).lines().count() + 1;
    let mut violations = cured.take_violations();
    // What the mistake left unfinished is reported when the cure begins.
    violations.retain(|violation| {
        violation.trace_line >= Some(first_line_of_cure)
            && violation.kind != ViolationKind::Incomplete
    });
    let is_cured =
        cured.notes().is_empty() && violations.is_empty() && cured.glass() == meant.glass();
    let (first, left) = (notes.first()?, causes(&cured));
    (!is_cured).then(|| {
        format!(
            "{trace}\n{first}\n{left:?} {violations:?} {:?}",
            cured.rows()
        )
    })
}

#[test]
fn the_cures_break_no_rule_and_bring_the_meant_picture() {
    let left = |mistake: &Mistake| left_after_cures(mistake.program, &mistake.trace());
    let failures = Vec::from_iter(MISTAKES.iter().filter_map(left));
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn whichever_byte_of_a_start_up_is_left_out_the_cures_bring_the_meant_picture() {
    let mut failures = Vec::new();
    for program in [
        &DOGM,
        &DOGS_TOP_VIEW,
        &MIDAS,
        &SSD1803,
        &SSD1800,
        &GRAY,
        &COLOR,
        &COLOR_256,
    ] {
        let bytes = lines_of_one_byte(program.start);
        for gap in 0..bytes.len() {
            let trace = bytes[..gap].concat() + &bytes[gap + 1..].concat() + program.scene;
            failures.extend(left_after_cures(program, &trace));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

fn is_blank(sim: &Sim) -> bool {
    !sim.glass().to_string().contains(['#', '+'])
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: proptest::test_runner::RngSeed::Fixed(15),
        max_global_rejects: 4_000,
        failure_persistence: None,
        ..Default::default()
    })]

    /// Whatever state random bytes leave, the notes' cures get the glass driven.
    #[test]
    fn the_cures_light_the_glass_after_any_traffic(
        name in proptest::sample::select(Vec::from_iter(Panel::names())),
        size in prop::option::weighted(0.2, any::<(u8, u8)>()),
        bytes in prop::collection::vec((prop::bool::weighted(0.2), any::<u8>()), 1..40),
        started in prop::bool::weighted(0.8),
    ) {
        let panel = size.map_or(named(name), |(width, height)| named(name).with_size(width, height));
        let lines = bytes.iter().map(|(data, byte)| format!("{} {byte:02X};", if *data { 'D' } else { 'C' }));
        // The last two bytes complete an instruction that waits for its parameter.
        let start = Sim::new(panel, Interface::Parallel6800).notes()[0].cure();
        let start = if started { start.to_string() } else { String::new() };
        let trace = start + &String::from_iter(lines) + "C 01 01;";
        let sim = replay(panel, &trace);
        // Random bytes are often past curing, and the note then asks for other firmware.
        prop_assume!(sim.notes().first().is_none_or(|note| !note.cure().is_empty()));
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
