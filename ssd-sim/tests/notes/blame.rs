//! In the short programs that people write from a datasheet, the wires get the blame when it is
//! theirs, and only then.

use ssd_sim::Cause::{self, BitOrder, Framing, Garbled, OtherLibrary, Wiring};

use crate::programs::*;
use crate::{causes, lines_of_one_byte, named, replay};

const PROGRAMS: [&Program; 6] = [
    &DOGM,
    &MIDAS,
    &SSD1803,
    &SSD1800,
    &GRAY_80_ROWS,
    &COLOR_68_ROWS,
];
const OF_THE_WIRES: [Cause; 5] = [Wiring, BitOrder, Framing, Garbled, OtherLibrary];

fn altered(line: &str, alter: impl Fn(u8) -> u8) -> String {
    let byte = u8::from_str_radix(&line[2..4], 16).unwrap();
    format!("{} {:02X};", &line[..1], alter(byte))
}

#[test]
fn one_wrong_bit_in_a_start_up_is_not_blamed_on_the_wires() {
    let mut blamed = Vec::new();
    for program in PROGRAMS {
        let start = lines_of_one_byte(program.start);
        for (at, bit) in (0..start.len()).flat_map(|at| (0..8).map(move |bit| (at, bit))) {
            let mut start = start.clone();
            start[at] = altered(&start[at], |byte| byte ^ 1 << bit);
            let trace = start.concat() + program.scene;
            let notes = replay(named(program.panel), &trace).notes();
            let wrong = notes
                .iter()
                .filter(|note| OF_THE_WIRES.contains(&note.cause()));
            blamed.extend(wrong.map(|note| format!("{trace}: {note}")));
        }
    }
    assert!(blamed.is_empty(), "{}", blamed.join("\n"));
}

#[test]
fn a_line_that_a_screen_of_numbers_never_needs_is_not_stuck() {
    let numbers = "D 30 31 32 33 34 35 36 37 38 39 2E 3A 2D 20";
    for (start, expected) in [
        ("C 38 0C 06 01", &[][..]),
        ("C 38 06 01", &[Cause::DisplayOff]),
    ] {
        assert_eq!(
            causes(&replay(named("ssd1803-m1"), &format!("{start}; {numbers}"))),
            expected
        );
    }
}

#[test]
fn text_that_is_sent_as_commands_is_quoted() {
    for text in ["Hi", "TEST", "world", "21.5 C", "1234"] {
        let commands = String::from_iter(text.bytes().map(|byte| format!(" {byte:02X}")));
        let notes = replay(named("dogm204"), &format!("{}{commands}", DOGM.start)).notes();
        assert!(
            matches!(&notes[..], [only] if only.to_string().contains(text)),
            "{notes:?}"
        );
    }
}

#[test]
fn a_stuck_or_reversed_data_line_is_named() {
    let mut missed = Vec::new();
    for program in PROGRAMS {
        let (panel, mut sound) = (named(program.panel), program.trace());
        if replay(panel, "").screen().is_some() {
            sound += "; C 80; D 48 65 6C 6C 6F 2C 20 77 6F 72 6C 64";
        }
        assert_eq!(causes(&replay(panel, &sound)), []);
        let mut try_it = |words: String, alter: &dyn Fn(u8) -> u8| {
            let trace = String::from_iter(
                lines_of_one_byte(&sound)
                    .iter()
                    .map(|line| altered(line, alter)),
            );
            let notes = Vec::from_iter(
                replay(panel, &trace)
                    .notes()
                    .iter()
                    .map(ToString::to_string),
            );
            if !matches!(&notes[..], [only] if only.contains(&words)) {
                missed.push(format!("{} {words}: {notes:?}", program.panel));
            }
        };
        try_it("bits reversed".into(), &u8::reverse_bits);
        for line in 0..8 {
            try_it(format!("D{line} is stuck low"), &|byte| byte & !(1 << line));
            try_it(format!("D{line} is stuck high"), &|byte| byte | 1 << line);
        }
    }
    assert!(missed.is_empty(), "{}", missed.join("\n"));
}

#[test]
fn an_hd44780s_start_up_is_not_blamed_on_the_wires() {
    for panel in ["ssd1800", "dogm204"] {
        for start in [
            "38 38 38 0C 01 06",
            "30 30 30 38 08 01 06 0C",
            "38 0E 01",
            "33 32 28 0C 06 01",
        ] {
            let trace = format!("C {start} 80; D 48 65 6C 6C 6F; C C0; D 57 6F 72 6C 64");
            let causes = causes(&replay(named(panel), &trace));
            assert_eq!(causes[0], Cause::Hd44780Sequence, "{start} on {panel}");
        }
    }
}

#[test]
fn hidden_text_is_quoted_with_its_spaces() {
    let trace = format!(
        "{}; C 80; D 20*64; C A0; D 48 69 20 79 6F 75",
        SSD1800.start
    );
    let note = replay(named("ssd1800"), &trace).notes()[0].to_string();
    assert!(note.contains("\"Hi you\""), "{note}");
}
