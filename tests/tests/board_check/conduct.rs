//! How the check treats the person and the glass.

use std::fmt::Write;

use ssd_check::{Board, Person, Reply, Terminal};
use ssd_sim::assumptions::OtherAnswer;
use ssd_sim::hal::Quirk;
use ssd_sim::{Line, Panel, Sim};
use ssd_tests::stand_in::{Eye, StandIn};
use ssd_tests::wiring;

use crate::bench::assert_unharmed;
use crate::hidden::{CHIPS, Chip, Hidden, Wiring};

fn usual(chip: Chip) -> Hidden {
    Hidden::usual(chip, chip.wirings()[0])
}

#[test]
fn a_board_like_its_preset_takes_few_questions_and_has_each_guess_settled_that_its_bus_can() {
    use {Chip::*, Wiring::*};
    let expectations: [(Chip, Wiring, usize, &[u8]); 8] = [
        (Ssd1850, FourWire, 13, &[5, 10, 36, 43]),
        (
            Ssd1850,
            Parallel8080,
            12,
            &[2, 3, 4, 5, 6, 10, 36, 40, 43, 44],
        ),
        (Ssd1770, FourWire, 20, &[10, 13, 19, 35, 36, 38, 47]),
        (
            Ssd1770,
            Parallel6800,
            18,
            &[3, 10, 11, 12, 13, 14, 15, 17, 18, 19, 35, 36, 38],
        ),
        (Ssd1800, Nibble6800, 13, &[2, 3, 10, 32, 33]),
        (Ssd1803, StartByte, 6, &[3, 21, 22, 23, 41, 42]),
        (Ssd1803, TiedNibble6800, 8, &[22, 42]),
        (
            Ssd1803a,
            I2c,
            17,
            &[3, 21, 22, 24, 25, 26, 27, 29, 30, 34, 46],
        ),
    ];
    let found = expectations.map(|(chip, wiring, ..)| {
        let run = Hidden::usual(chip, wiring).check();
        assert_eq!(run.outcome, Ok(()));
        // Only the SSD1770's status read without 5D is meant to go beyond the datasheet.
        let violations = run.sim.take_violations();
        let by_design = usize::from((chip, wiring) == (Ssd1770, Parallel6800));
        assert!(
            violations.len() == by_design || wiring == StartByte,
            "{chip:?}: {violations:#?}"
        );
        (
            chip,
            wiring,
            run.questions.len(),
            Vec::from_iter(run.verdicts().into_iter().map(|(guess, _)| guess)),
        )
    });
    assert_eq!(
        found,
        expectations.map(|(chip, wiring, questions, guesses)| (
            chip,
            wiring,
            questions,
            guesses.to_vec()
        ))
    );
}

#[test]
fn every_wrong_answer_can_be_taken_back() {
    for chip in CHIPS {
        let board = Hidden::random(chip, 1);
        let straight = board.check();
        // Each question gets its last answer, then Back, and then the right one. Only the very last
        // is final.
        let mut turn = 0;
        let run = board.check_with(|_| {}, &mut |question, stand_in| {
            turn += 1;
            let is_final = ["test picture", "send FD"]
                .iter()
                .any(|words| question.to_string().contains(words));
            match turn % 3 {
                1 if is_final => {
                    turn = 0;
                    stand_in.ask(question)
                }
                1 => Reply::Answer(*question.answers().end()),
                2 => Reply::Back,
                _ => stand_in.ask(question),
            }
        });
        assert!(
            run.questions.len() > 2 * straight.questions.len(),
            "{board:?}\n{}",
            run.told
        );
        assert_eq!(
            (run.config(), run.verdicts()),
            (straight.config(), straight.verdicts())
        );
    }
}

#[test]
fn seeing_nothing_gets_advice_and_the_picture_again() {
    let mut dark = true;
    let sim = std::cell::OnceCell::<Sim>::new();
    let run = usual(Chip::Ssd1850).check_with(
        |board| drop(sim.set(board.clone())),
        &mut |question, stand_in| {
            if question.to_string().contains("letters F") && std::mem::take(&mut dark) {
                sim.get().unwrap().power_cycle();
                return Reply::SeeNothing;
            }
            stand_in.ask(question)
        },
    );
    assert!(run.told.contains("Measure VCC"));
    assert_eq!(run.config(), usual(Chip::Ssd1850).check().config());
}

#[test]
fn on_dead_glass_the_drive_stops_at_the_limit_and_is_switched_off() {
    for (chip, voltage_limit, highest) in [
        (Chip::Ssd1850, None, 12_700),
        (Chip::Ssd1850, Some(9_000), 9_000),
        (Chip::Ssd1770, None, 12_500),
        (Chip::Ssd1770, Some(10_000), 10_000),
        (Chip::Ssd1803a, Some(12_000), 10_000),
        (Chip::Ssd1803a, Some(7_000), 7_000),
        (Chip::Ssd1800, Some(5_000), 5_000),
    ] {
        let board = Hidden {
            drive_percent: 250,
            voltage_limit,
            ..usual(chip)
        };
        let run = board.check_with(|_| {}, &mut |question, stand_in| match question
            .to_string()
            .contains("end of its allowed range")
        {
            true => Reply::Quit,
            false => stand_in.ask(question),
        });
        let reached = *run.drives.iter().max().unwrap();
        assert!(
            (highest * 99 / 100..=highest + 1).contains(&reached),
            "{chip:?} reached {reached} mV"
        );
        assert!(run.told.contains("What to try") && run.told.contains("not tested"));
        assert_eq!(
            (run.outcome.clone(), run.drive_at_end),
            (Err("Quit".into()), 0)
        );
        assert_unharmed(&run);
    }
}

#[test]
fn a_limit_below_every_setting_is_refused_with_the_power_off() {
    let run = Hidden {
        voltage_limit: Some(1_000),
        ..usual(Chip::Ssd1770)
    }
    .check();
    assert!(run.outcome.unwrap_err().contains("Overvoltage"));
    assert_eq!(run.drive_at_end, 0);
}

#[test]
fn fd_is_sent_only_with_leave() {
    for wiring in [Wiring::FourWire, Wiring::Parallel8080] {
        let board = Hidden {
            has_reset: false,
            answers: vec![OtherAnswer::LockIsFb],
            ..Hidden::usual(Chip::Ssd1850, wiring)
        };
        let run = board.check_with(|_| {}, &mut |_, _| Reply::Answer(2));
        assert!(matches!(&run.questions[..], [only] if only.contains("May the check send FD")));
        assert!(run.told.contains("Wire RES") && run.told.contains("7  not tested"));
        assert_unharmed(&run);
    }
}

#[test]
fn a_person_who_never_answers_is_not_asked_for_ever() {
    for reply in [Reply::Answer(0), Reply::Back, Reply::Answer(2)] {
        let run = usual(Chip::Ssd1803).check_with(|_| {}, &mut |question, _| match reply {
            Reply::Answer(2) if question.choices().is_empty() => Reply::Answer(20),
            _ => reply,
        });
        assert_eq!(run.outcome, Err("Quit".into()));
    }
}

#[test]
fn a_plain_delay_that_hangs_on_short_waits_will_do() {
    let (sim, bus) = wiring::start_byte(Panel::dogs164());
    sim.add_quirk(Quirk::DelayHangsBelowOneMicrosecond);
    let mut person = StandIn::new(Eye::new(&sim, [false; 2]), "DOGS164");
    let board = Board::readable(bus, sim.delay()).with_reset(sim.pin(Line::Reset));
    assert_eq!(board.check_ssd1803a(&mut person), Ok(()));
    assert!(!person.told.contains("refuted"), "{}", person.told);
    assert!(sim.take_counters().elapsed.as_secs() < 60);
}

fn type_into_check(keys: &[u8]) -> String {
    let (sim, bus) = wiring::tied_nibble_6800(Panel::ssd1803_m2());
    let (mut screen, mut keys) = (String::new(), keys.iter().copied());
    let mut terminal = Terminal::new(&mut screen, || keys.next());
    let outcome = Board::write_only(bus, sim.delay()).check_ssd1803(&mut terminal);
    write!(screen, "{outcome:?}").unwrap();
    screen
}

#[test]
fn a_terminal_takes_what_people_type() {
    let screen = type_into_check(b"\r\n2\r\nB\rwhat?\n300\n4\n 3 \n21\x7F0\rn\r1\r1\r1\r2\r1\r1\r");
    assert!(screen.contains(
        "does the glass have?\r\n  1  One\r\n  2  Two\r\n  3  Four\r\nType 1 to 3, or b (back)"
    ));
    assert_eq!(screen.matches("not one of the answers").count(), 3);
    assert_eq!(screen.matches('\n').count(), screen.matches("\r\n").count());
    assert!(screen.contains("Turn the board's contrast trimmer"));
    assert!(screen.contains("Config::m2()\r\n    .with_glass(20, ssd1803::command::Lines::Four);"));
    assert!(screen.ends_with("Ok(())"));
    for keys in [&b"3\nq\n"[..], b"3\n", &[b'x'; 5_000]] {
        assert!(type_into_check(keys).ends_with("Err(Quit)"));
    }
}
