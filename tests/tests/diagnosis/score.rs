//! Makes each mistake in each driver's traffic on each bus, and holds the manual to the score.

use std::collections::BTreeMap;

use ssd_sim::capture::Replay;
use ssd_sim::{Interface, Note, Sim};

use crate::traffic::{self, Step, Traffic};
use crate::{notes, settings, wires};

/// A colour screen has more steps than it takes to show a mistake.
const MOST_STEPS: usize = 16_000;

#[derive(Default)]
struct Score {
    /// For each kind: the mistakes made, and those that were named.
    rows: BTreeMap<&'static str, (usize, usize)>,
    failures: Vec<String>,
}

impl Score {
    /// A mistake that spoils nothing needs no note.
    fn count(
        &mut self,
        kind: &'static str,
        words: &str,
        place: &str,
        notes: &[String],
        harmless: bool,
    ) {
        let named = match notes {
            [] => harmless,
            [only] => words.split('|').any(|words| only.contains(words)),
            _ => false,
        };
        let row = self.rows.entry(kind).or_default();
        *row = (row.0 + 1, row.1 + usize::from(named));
        if !named {
            self.failures
                .push(format!("{place}: wanted \"{words}\", got {notes:?}"));
        }
    }
}

#[track_caller]
fn assert_are_the_manuals(scores: &[(&str, Score)]) {
    let page = include_str!("../../../docs/notes.md");
    let (mut missing, mut failures) = (Vec::new(), Vec::new());
    for (instrument, score) in scores {
        let row = |(kind, (made, named))| format!("| {instrument} | {kind} | {named} of {made} |");
        missing.extend(
            score
                .rows
                .clone()
                .into_iter()
                .map(row)
                .filter(|row| !page.contains(row)),
        );
        failures.extend(
            score
                .failures
                .iter()
                .map(|failure| format!("{instrument}, {failure}")),
        );
    }
    let [missing, failures] = [missing, failures].map(|lines| lines.join("\n"));
    assert!(
        missing.is_empty(),
        "docs/notes.md lacks\n{missing}\n{failures}"
    );
}

/// The board, and what `replay` prints as notes for a capture of it.
fn run(traffic: &Traffic, steps: &[Step]) -> (Sim, Vec<String>) {
    let sim = Sim::new(traffic.panel, traffic.bus);
    let (recording, mut vcd) = (sim.record(), Vec::new());
    traffic.play(steps, &sim);
    recording.write_vcd(&mut vcd).unwrap();
    // A real capture does not say when the power came on.
    let vcd = String::from_utf8(vcd)
        .unwrap()
        .replacen("time zero is power-on", "", 1);
    let outcome = Replay::new(traffic.panel)
        .bus(traffic.bus)
        .read(vcd.as_bytes())
        .unwrap();
    let causes = outcome.remarks().iter().filter(|remark| remark.is_cause());
    let mut said = Vec::from_iter(causes.map(ToString::to_string));
    said.extend(outcome.sim().notes().iter().map(Note::to_string));
    said.dedup();
    (sim, said)
}

#[test]
fn sound_traffic_raises_no_alarm_with_or_without_a_reset_pulse() {
    for traffic in traffic::all() {
        let released = traffic
            .steps
            .iter()
            .rposition(|step| matches!(step, Step::Pin(ssd_sim::Line::Reset, _)));
        for from in [0, released.unwrap() + 1] {
            let (sim, of_capture) = run(&traffic, &traffic.steps[from..]);
            let of_trace = notes(&Sim::replay(traffic.panel, &sim.trace()));
            let all = [notes(&sim), of_capture, of_trace].concat();
            assert!(
                all.is_empty(),
                "{} on {:?}: {all:#?}",
                traffic.chip,
                traffic.bus
            );
        }
    }
}

#[test]
fn mistakes_on_live_pins_and_in_captures() {
    let (mut live, mut captured) = (Score::default(), Score::default());
    for traffic in traffic::all() {
        let (sound, place) = (
            traffic.sound().appearance(),
            format!("{} on {:?}", traffic.chip, traffic.bus),
        );
        for wires::Mistake { kind, words, steps } in wires::mistakes(&traffic) {
            let (sim, of_capture) = run(&traffic, &steps[..steps.len().min(MOST_STEPS)]);
            let harmless = sim.appearance() == sound;
            live.count(kind, &words, &place, &notes(&sim), harmless);
            captured.count(kind, &words, &place, &of_capture, harmless);
        }
    }
    assert_are_the_manuals(&[("live pins", live), ("a capture", captured)]);
}

#[test]
fn mistakes_in_traces() {
    let mut score = Score::default();
    for traffic in traffic::all()
        .iter()
        .filter(|traffic| traffic.bus == Interface::Parallel6800)
    {
        let sound = traffic.sound();
        let bytes = settings::bytes_of(&sound.trace().to_string());
        for (kind, words, bytes) in settings::mistakes(traffic.chip, &bytes) {
            let sim = Sim::replay(traffic.panel, &settings::trace_of(&bytes));
            score.count(
                kind,
                &words,
                traffic.chip,
                &notes(&sim),
                sim.appearance() == sound.appearance(),
            );
        }
    }
    assert_are_the_manuals(&[("a trace", score)]);
}
