//! Boards that no configuration can mend.

use ssd_check::{Board, Person, Reply, Stop};
use ssd_sim::assumptions::OtherAnswer;
use ssd_sim::{Cut, Defect, Panel};
use ssd_tests::stand_in::{Eye, StandIn};
use ssd_tests::wiring;

use crate::bench::{Run, assert_unharmed};
use crate::hidden::{CHIPS, Chip, Hidden, Wiring};

const PARALLEL: [(Chip, Wiring); 5] = [
    (Chip::Ssd1850, Wiring::Parallel8080),
    (Chip::Ssd1770, Wiring::Parallel6800),
    (Chip::Ssd1800, Wiring::Parallel8080),
    (Chip::Ssd1803, Wiring::Parallel6800),
    (Chip::Ssd1803a, Wiring::Nibble6800),
];

fn check_broken(board: &Hidden, defect: Defect) -> Run {
    let run = board.check_with(|sim| sim.set_defect(Some(defect)), &mut |question, _| {
        panic!("{defect:?} on {board:?} led to: {question}")
    });
    assert_eq!(run.drive_at_end, 0, "{defect:?} on {board:?}");
    run
}

#[test]
fn a_bad_data_line_is_named_before_any_question() {
    for (chip, wiring) in PARALLEL {
        for defect in [
            Defect::StuckLow(4),
            Defect::StuckHigh(6),
            Defect::Swapped(4, 6),
        ] {
            let run = check_broken(&Hidden::usual(chip, wiring), defect);
            assert_eq!(run.outcome, Err(format!("Wiring({defect:?})")), "{chip:?}");
            let opcodes = run.sim.take_forbidden_opcodes();
            assert!(
                opcodes
                    .iter()
                    .all(|opcode| opcode.kind == ssd_sim::OpcodeKind::Reserved),
                "{chip:?}: {opcodes:?}"
            );
        }
    }
}

#[test]
fn without_a_reset_pin_a_stuck_line_is_noticed() {
    for (chip, wiring) in PARALLEL {
        let run = check_broken(
            &Hidden {
                has_reset: false,
                ..Hidden::usual(chip, wiring)
            },
            Defect::StuckLow(6),
        );
        assert!(
            run.outcome.is_err() && run.verdicts().is_empty(),
            "{}",
            run.told
        );
    }
}

#[test]
fn a_missing_chip_gets_advice() {
    let serial = [
        (Chip::Ssd1803, Wiring::StartByte),
        (Chip::Ssd1803a, Wiring::I2c),
    ];
    for (chip, wiring) in PARALLEL.into_iter().chain(serial) {
        let run = check_broken(&Hidden::usual(chip, wiring), Defect::Missing);
        assert_eq!(run.outcome, Err("NoAnswer".into()), "{chip:?}");
        assert!(run.told.contains("Measure the supply"));
    }
}

#[test]
fn the_midas_twin_is_named_and_gets_no_instruction() {
    let run = Hidden {
        answers: vec![OtherAnswer::ForeignController],
        ..Hidden::usual(Chip::Ssd1803a, Wiring::I2c)
    }
    .check();
    assert_eq!(
        (run.outcome.clone(), run.verdicts()),
        (Err("OtherChip(0)".into()), vec![(34, false)])
    );
    assert!(run.told.contains("-V2") && run.told.contains("IST3602"));
    assert_eq!(run.sim.trace(), ssd_sim::Trace::default());
}

#[test]
fn each_of_the_two_ssd1803s_is_told_from_the_other() {
    let (sim, bus) = wiring::start_byte(Panel::dogm204());
    let mut person = StandIn::new(Eye::new(&sim, [false; 2]), "");
    assert_eq!(
        Board::readable(bus, sim.delay()).check_ssd1803(&mut person),
        Err(Stop::OtherChip(0x1A))
    );
    assert!(person.told.contains("use `check_ssd1803a`"));

    let (sim, bus) = wiring::start_byte(Panel::ssd1803_m2());
    assert_eq!(
        Board::readable(bus, sim.delay()).check_ssd1803a(&mut person),
        Err(Stop::OtherChip(0x7E))
    );
    assert!(person.told.contains("use `check_ssd1803`"));
}

#[test]
fn an_offset_that_counts_backwards_is_refuted_and_avoided() {
    let glass = Panel::ssd1850().with_size(96, 40).with_offset(0, 10);
    let answers = vec![OtherAnswer::OffsetCountsBackwards];
    let run = Hidden {
        glass,
        answers,
        as_preset: false,
        ..Hidden::usual(Chip::Ssd1850, Wiring::FourWire)
    }
    .check();
    assert!(run.verdicts().contains(&(9, false)));
    assert!(
        run.config().contains("Glass::new(96, 50))"),
        "{}",
        run.config()
    );
}

#[test]
fn a_chip_that_shows_no_picture_gets_no_verdict_by_eye() {
    for (wiring, answer) in [
        (Wiring::FourWire, OtherAnswer::SelectEndsInstruction),
        (Wiring::PackedNineBit, OtherAnswer::SelectKeepsBits),
    ] {
        let board = Hidden {
            answers: vec![answer],
            ..Hidden::usual(Chip::Ssd1770, wiring)
        };
        let run = board.check_with(|_| {}, &mut |question, stand_in| match question
            .to_string()
            .contains("% of the usual")
        {
            true => stand_in.ask(question),
            false => Reply::Quit,
        });
        assert!(run.told.contains("try `NineBitSpi`") && run.verdicts().is_empty());
    }
}

#[test]
fn a_failing_hal_ends_the_check_with_its_error_and_a_report() {
    for chip in CHIPS {
        for successes in [0, 40, 300] {
            let board = Hidden::usual(chip, chip.wirings()[0]);
            let run = board.check_with(
                |sim| sim.fail_call(successes, Cut::Before),
                &mut |question, stand_in| stand_in.ask(question),
            );
            // While the check is still looking for the chip, it tries again.
            assert!(
                run.outcome
                    .as_ref()
                    .is_err_and(|stop| stop.contains("Injected"))
                    || successes == 0,
                "{chip:?}: {:?}",
                run.outcome
            );
            assert!(run.told.contains("Please send this report"));
            assert_unharmed(&run);
        }
    }
}
