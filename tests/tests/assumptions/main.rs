//! Keeps docs/assumptions.md true. Each driver runs under the other answer to each guess, on several
//! boards, and what goes wrong must be what the page says. Each cure must then mend it.

mod cases;
mod character;
mod graphic;
mod sight;

use std::collections::{BTreeSet, HashMap};

use cases::{CASES, Case, Choice};
use sight::{Sight, Symptom};
use ssd_sim::Panel;

const PAGE: &str = include_str!("../../../docs/assumptions.md");

/// A driver on one bus, with or without a reset pin and a frame.
struct Setup {
    /// As the page's column has it.
    chip: &'static str,
    panel: Panel,
    /// The ways in which it is wired or programmed, among those that the page offers as cures.
    has: &'static [Choice],
    run: fn(Panel, &[Choice]) -> Sight,
}

struct Row<'a> {
    chips: &'a str,
    effect: &'a str,
    cure: &'a str,
}

fn row(guess: u8) -> Row<'static> {
    let cells = |line: &'static str| {
        Vec::from_iter(line.split(" | ").map(|cell| cell.trim_matches(['|', ' '])))
    };
    let rows = Vec::from_iter(
        PAGE.lines()
            .map(cells)
            .filter(|cells| cells[0] == guess.to_string()),
    );
    match rows[..] {
        [ref cells] if cells.len() == 5 => Row {
            chips: cells[1],
            effect: cells[3],
            cure: cells[4],
        },
        _ => panic!("guess {guess} needs one row of five cells"),
    }
}

/// What each setup shows on the usual panel, by its index and the feature in use.
type Meant = HashMap<(usize, Option<Choice>), Sight>;

/// A setup on which the other answer shows.
struct Failure {
    index: usize,
    setup: &'static Setup,
    symptom: Symptom,
}

impl Case {
    fn symptom(
        &self,
        (index, setup): (usize, &Setup),
        used: Option<Choice>,
        setting: Option<Choice>,
        meant: &mut Meant,
    ) -> Option<Symptom> {
        let panel = used.map_or(setup.panel, |choice| choice.on(setup.panel));
        let meant = meant
            .entry((index, used))
            .or_insert_with(|| (setup.run)(panel, used.as_slice()));
        assert!(!meant.is_blank(), "the usual {} with {used:?}", setup.chip);
        (setup.run)(
            (self.otherwise)(panel),
            &[used.as_slice(), setting.as_slice()].concat(),
        )
        .against(meant)
    }

    fn failures(&self, chips: &str, used: Option<Choice>, meant: &mut Meant) -> Vec<Failure> {
        let setups = graphic::SETUPS.iter().chain(character::SETUPS).enumerate();
        let concerned = Vec::from_iter(setups.filter(|(_, setup)| {
            chips == "all" || chips.split(", ").any(|chip| chip == setup.chip)
        }));
        assert!(!concerned.is_empty(), "no setup has the chip {chips}");
        let failure = |(index, setup)| {
            let symptom = self.symptom((index, setup), used, None, meant)?;
            Some(Failure {
                index,
                setup,
                symptom,
            })
        };
        concerned.into_iter().filter_map(failure).collect()
    }

    /// A setting must mend each failure. Other cures are ways to wire a board: none that has one may fail.
    fn is_cured_by(&self, cure: Choice, failures: &[Failure], meant: &mut Meant) -> bool {
        let is_mended = |&Failure { index, setup, .. }: &Failure| match cure.is_a_setting() {
            true => self
                .symptom((index, setup), self.used, Some(cure), meant)
                .is_none(),
            false => !setup.has.contains(&cure),
        };
        !failures.is_empty() && failures.iter().all(is_mended)
    }
}

/// What the page has wrong about a guess.
fn errors_in(guess: u8, meant: &mut Meant) -> Vec<String> {
    let (row, mut errors) = (row(guess), Vec::new());
    let cases = Vec::from_iter(CASES.iter().filter(|case| case.guess == guess));
    let (mut is_harmless, mut symptoms) = (true, BTreeSet::new());
    for case in &cases {
        let mut failures = case.failures(row.chips, None, meant);
        is_harmless &= failures.is_empty();
        symptoms.extend(failures.iter().map(|failure| failure.symptom));
        if case.used.is_some() {
            failures = case.failures(row.chips, case.used, meant);
            symptoms.extend(failures.iter().map(|failure| failure.symptom));
        }
        for &cure in case.cures {
            if !case.is_cured_by(cure, &failures, meant) {
                let setups = Vec::from_iter(failures.iter().map(|failure| failure.index));
                errors.push(format!("{cure:?} does not cure all of setups {setups:?}"));
            } else if !row.cure.contains(cure.words()) {
                errors.push(format!("{} is missing among the cures", cure.words()));
            }
        }
    }
    if cases.is_empty() != row.effect.starts_with("Not modelled") {
        errors.push(format!("there are {} cases", cases.len()));
    } else if !cases.is_empty() && is_harmless != row.effect.starts_with("Harmless") {
        errors.push(format!("harmless with defaults: {is_harmless}"));
    }
    let stated = Symptom::ALL
        .into_iter()
        .filter(|symptom| row.effect.contains(symptom.words()));
    if stated.collect::<BTreeSet<_>>() != symptoms {
        errors.push(format!("the symptoms are {symptoms:?}"));
    }
    errors
}

#[test]
fn the_page_says_what_each_other_answer_does_and_what_cures_it() {
    let mut meant = Meant::new();
    let errors = (1..=48)
        .map(|guess| (guess, errors_in(guess, &mut meant)))
        .filter(|(_, errors)| !errors.is_empty());
    let errors = Vec::from_iter(
        errors.map(|(guess, errors)| format!("guess {guess}: {}", errors.join("; "))),
    );
    assert!(
        errors.is_empty(),
        "docs/assumptions.md is wrong:\n{}",
        errors.join("\n")
    );
}
