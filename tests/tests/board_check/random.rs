//! Seeded random boards. What the check prints for each is kept in `printed/`, which is compiled
//! into this test, so the very text that a user would paste draws the test picture.
//!
//! `UPDATE=1` rewrites those files, for `BOARDS` boards of each chip. Then run the test again.

use ssd_tests::emulator::in_repository;

use crate::bench::assert_unharmed;
use crate::hidden::{Chip, Hidden};
use crate::pictures::TestedOn;

/// Gives the text that tries each configuration.
fn check_boards(chip: Chip, most_questions: usize) -> String {
    let boards = std::env::var("BOARDS").map_or(10, |boards| boards.parse().unwrap());
    let (mut source, mut questions, mut verdicts) = (String::from("{\n"), Vec::new(), 0);
    for seed in 0..boards {
        let board = Hidden::random(chip, seed);
        let run = board.check();
        assert_eq!(
            run.outcome,
            Ok(()),
            "{board:?}\n{:#?}",
            run.questions.last()
        );
        assert!(
            !run.told.contains("only a start"),
            "{board:?}\n{}",
            run.told
        );
        assert_unharmed(&run);
        source += &format!(
            "{{ {} PANEL.assert_right_on(&Hidden::random(Chip::{chip:?}, {seed})); }}\n",
            run.config()
        );
        questions.push(run.questions.len());
        verdicts += run.verdicts().len();
    }
    questions.sort_unstable();
    let (median, most) = (
        questions[questions.len() / 2],
        questions[questions.len() - 1],
    );
    println!(
        "{chip:?}: {verdicts} verdicts; {} to {most} questions, median {median}",
        questions[0]
    );
    assert!(most <= most_questions);
    source + "}\n"
}

fn assert_kept(file: &str, source: &str) {
    let path = in_repository(&format!("tests/tests/board_check/{file}"));
    if std::env::var_os("UPDATE").is_some() {
        std::fs::write(&path, source).unwrap();
    }
    let kept = std::fs::read_to_string(path).unwrap();
    assert!(
        kept.lines().eq(source.lines()),
        "{file} is out of date: run with UPDATE=1, to get\n{source}"
    );
}

macro_rules! tests {
    ($($name:ident: $chip:ident, $file:literal, at most $questions:literal questions;)+) => {$(
        #[test]
        fn $name() {
            assert_kept($file, &check_boards(Chip::$chip, $questions));
            include!($file);
        }
    )+};
}

tests! {
    ssd1850_boards: Ssd1850, "printed/ssd1850.txt", at most 50 questions;
    ssd1770_boards: Ssd1770, "printed/ssd1770.txt", at most 50 questions;
    ssd1800_boards: Ssd1800, "printed/ssd1800.txt", at most 20 questions;
    ssd1803_boards: Ssd1803, "printed/ssd1803.txt", at most 10 questions;
    ssd1803a_boards: Ssd1803a, "printed/ssd1803a.txt", at most 25 questions;
}
