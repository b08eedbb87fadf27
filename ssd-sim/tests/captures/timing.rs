use ssd_sim::capture::{Outcome, Replay, Verdict};
use ssd_sim::{Interface, Panel, ViolationKind};

use crate::wave::Wave;
use crate::{DOGM204_START, SSD1850_START, dogm204, first_row, hd44780, listed, ssd1850};

fn verdict(outcome: &Outcome, rule: &str) -> Verdict {
    let verdict = outcome
        .timing()
        .unwrap()
        .rules()
        .find(|(name, _)| *name == rule)
        .unwrap()
        .1;
    let violations = outcome.sim().take_violations();
    assert_eq!(
        violations.is_empty(),
        verdict != Verdict::Broken,
        "{violations:?}"
    );
    verdict
}

/// The SSD1803's strobe must last 450 ns.
#[test]
fn a_time_within_one_sample_of_its_limit_is_not_provable() {
    let with_strobe = |ns| {
        let mut wave = Wave::nibbles();
        wave.start_hd44780().nibble(false, 0x80).data(0).wait(4_000);
        wave.set("E", true).wait(ns).set("E", false).wait(4_000);
        wave
    };
    let judged = |file: &[u8]| verdict(&hd44780().read(file).unwrap(), "a write strobe");
    for (ns, expected) in [
        (400, Verdict::Broken),
        (450, Verdict::NotProvable),
        (500, Verdict::Met),
    ] {
        assert_eq!(
            judged(&with_strobe(ns).session(20_000_000)),
            expected,
            "{ns}"
        );
    }
    // Wokwi's times are exact.
    assert_eq!(judged(with_strobe(449).wokwi().as_bytes()), Verdict::Broken);
    assert_eq!(judged(with_strobe(450).wokwi().as_bytes()), Verdict::Met);
    // Without a rate, the smallest gap is the period.
    assert_eq!(
        judged(with_strobe(225).saleae().as_bytes()),
        Verdict::Broken
    );
    assert_eq!(
        judged(with_strobe(226).saleae().as_bytes()),
        Verdict::NotProvable
    );
}

/// Clear Display takes 1,530 µs, and a byte here comes 74 µs after the wait.
#[test]
fn a_byte_is_dropped_only_if_the_chip_was_certainly_busy() {
    for (us, expected, row) in [
        (1_455, Verdict::Broken, ""),
        (1_456, Verdict::NotProvable, "A"),
        (1_457, Verdict::Met, "A"),
    ] {
        let mut wave = Wave::nibbles();
        wave.start_hd44780()
            .bytes(false, &[0x01])
            .wait(us * 1_000)
            .bytes(true, b"A");
        let outcome = hd44780().read(&wave.session(1_000_000)).unwrap();
        assert_eq!(
            (verdict(&outcome, "execution time"), &*first_row(&outcome)),
            (expected, row),
            "{us}"
        );
    }
}

#[test]
fn the_captured_busy_flag_has_the_last_word() {
    for (status, row) in [(0x00, "A"), (0x80, "")] {
        let mut wave = Wave::new(&["RS", "E", "D4", "D5", "D6", "D7", "R/W"], &[]);
        wave.start_hd44780().bytes(false, &[0x01]);
        wave.set("R/W", true)
            .bytes(false, &[status])
            .set("R/W", false)
            .bytes(true, b"A");
        let outcome = hd44780().read(&wave.session(1_000_000)).unwrap();
        assert_eq!(first_row(&outcome), row);
        assert_eq!(outcome.sim().take_violations().is_empty(), status == 0);
    }
}

#[test]
fn a_clock_is_judged_over_a_whole_byte() {
    for (period, expected) in [
        (2_200, Verdict::Broken),
        (2_500, Verdict::NotProvable),
        (3_000, Verdict::Met),
    ] {
        let mut wave = Wave::i2c();
        wave.transfer(period, 0x3C, &DOGM204_START, true);
        assert_eq!(
            verdict(
                &dogm204().read(&wave.session(2_000_000)).unwrap(),
                "the clock period"
            ),
            expected
        );
    }
}

#[test]
fn the_start_byte_clock_can_be_too_slow() {
    let mut wave = Wave::spi(&["SCK", "MOSI", "CS"], 3);
    wave.words(3, false, 8, [0xF8_u8, 0x30, 0x00]);
    wave.states.iter_mut().for_each(|(at, _)| *at *= 21);
    let outcome = Replay::new(Panel::dogm204())
        .bus(Interface::StartByte)
        .read(wave.wokwi().as_bytes())
        .unwrap();
    let violation = &outcome.sim().take_violations()[0];
    assert_eq!(
        (violation.kind, &*violation.message),
        (
            ViolationKind::Timing,
            "the clock period was 21000 ns and must be at most 20000 ns"
        )
    );
}

#[test]
fn data_that_changes_with_the_rise_of_wr_goes_by_the_firmware_s_habit() {
    for sets_data_first in [true, false] {
        let mut wave = Wave::new(
            &["WR", "DC", "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"],
            &["WR"],
        );
        for byte in SSD1850_START {
            if sets_data_first {
                wave.data(byte);
            }
            wave.wait(4_000)
                .set("WR", false)
                .wait(4_000)
                .data(byte)
                .set("WR", true);
        }
        let (outcome, bytes) = listed(
            ssd1850(Interface::Parallel8080),
            wave.wait(4_000).session(1_000_000),
        );
        assert_eq!(bytes, SSD1850_START);
        outcome.sim().assert_clean();
    }
}
