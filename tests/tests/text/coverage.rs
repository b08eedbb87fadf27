//! Prints every letter of Europe's alphabets, and keeps the table in `docs/text.md` true.

use std::collections::HashMap;

use ssd_common::text::{Charset, ROM_A, ROM_ASCII, ROM_B, ROM_C};

use crate::rig::{Memory, ROMS, Rig};

const CHARSETS: [&Charset; 4] = [&ROM_A, &ROM_B, &ROM_C, &ROM_ASCII];

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    /// From the ROM, by the same shape, or as a glyph.
    Exact,
    StandIn,
    Lost,
}

fn outcome(rig: &mut Rig, charset: &Charset, letter: char) -> Outcome {
    match rig.shown(&letter.to_string()) {
        shown if shown.is_empty() || shown.contains(['?', '\u{FFFD}']) => Outcome::Lost,
        shown if shown == "▒" || charset.code(letter).is_some() => Outcome::Exact,
        _ => Outcome::StandIn,
    }
}

#[test]
fn the_table_in_the_manual_is_true() {
    let mut rigs = ROMS.map(|rom| Rig::new(rom, Memory::Frame));
    let mut known = HashMap::new();
    // Languages with the same figures share a row.
    let mut rows: Vec<(Vec<&str>, [String; 4])> = Vec::new();
    let mut others = (Vec::new(), String::new());
    let mut figures = |letters: &str| {
        [0, 1, 2, 3].map(|rom| {
            let mut counts = [0; 3];
            for letter in letters.chars() {
                let find = || outcome(&mut rigs[rom], CHARSETS[rom], letter);
                counts[*known.entry((rom, letter)).or_insert_with(find) as usize] += 1;
            }
            assert_eq!(
                counts[Outcome::Lost as usize],
                0,
                "{letters} on {:?}",
                ROMS[rom]
            );
            counts.map(|count: usize| count.to_string()).join(" / ")
        })
    };
    for line in include_str!("alphabets.tsv").lines().skip(1) {
        let [tag, group, letters] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}");
        };
        if group != "EU" {
            others.0.push(tag);
            others.1.extend(
                letters
                    .chars()
                    .filter(|&letter| !others.1.contains(letter))
                    .collect::<Vec<_>>(),
            );
            continue;
        }
        let figures = figures(letters);
        match rows.iter_mut().find(|row| row.1 == figures) {
            Some(row) => row.0.push(tag),
            None => rows.push((vec![tag], figures)),
        }
    }
    rows.push((others.0, figures(&others.1)));

    let row = |(tags, figures): &(Vec<&str>, [String; 4])| {
        format!("| {} | {} |\n", tags.join(" "), figures.join(" | "))
    };
    let table: String = rows.iter().map(row).collect();
    let manual = include_str!("../../../docs/text.md").replace('\r', "");
    assert!(
        manual.ends_with(&format!("|---|--:|--:|--:|--:|\n{table}")),
        "docs/text.md should have:\n{table}"
    );
}

#[test]
fn no_letter_of_the_european_blocks_is_lost() {
    let latin = ('À'..='ſ')
        .chain('Ǆ'..='ǯ')
        .chain('Ș'..='ț')
        .chain('Ḁ'..='ỹ');
    let letters = latin.chain('Ά'..='ώ').chain('Ѐ'..='џ').chain('Ҋ'..='ӹ');
    let mut rig = Rig::new(crate::rig::Rom::Ssd1800, Memory::Frame);
    let lost = |&letter: &char| {
        letter.is_alphabetic() && outcome(&mut rig, &ROM_ASCII, letter) == Outcome::Lost
    };
    assert_eq!(letters.filter(lost).collect::<String>(), "");
}
