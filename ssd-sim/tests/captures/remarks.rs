use std::time::Duration;

use ssd_sim::capture::{Outcome, Replay, Topic};
use ssd_sim::{Cause, Interface, Note, Panel};

use crate::wave::Wave;
use crate::{DOGM204_START, SSD1850_START, causes, dogm204, first_row, hd44780, listed, ssd1850};

const FOUR_WIRES: [&str; 4] = ["SCK", "MOSI", "DC", "CS"];

#[track_caller]
fn assert_says(outcome: &Outcome, topic: Topic, words: &str) {
    let mut remarks = outcome
        .remarks()
        .iter()
        .filter(|remark| remark.topic() == topic);
    assert!(
        remarks.any(|remark| remark.to_string().contains(words)),
        "{:#?}",
        outcome.remarks()
    );
}

fn on_i2c(wave: &Wave) -> Outcome {
    dogm204().read(&wave.session(2_000_000)).unwrap()
}

#[test]
fn a_missing_ack() {
    let outcome = on_i2c(&Wave::hello(0x3C, false));
    assert_eq!(causes(&outcome), [Topic::MissingAck]);
    assert_says(
        &outcome,
        Topic::MissingAck,
        "address 3C got no ACK 2 times, first at 100 µs",
    );
    let stopped = on_i2c(Wave::i2c().transfer(10_000, 0x3C, &[], false));
    assert_eq!(causes(&stopped), [Topic::MissingAck]);
}

#[test]
fn a_chip_that_is_held_in_reset_is_not_blamed_for_its_missing_ack() {
    let mut wave = Wave::new(&["SCL", "SDA", "RESET"], &["SCL", "SDA"]);
    let outcome = on_i2c(wave.transfer(10_000, 0x3C, &DOGM204_START, false));
    assert_eq!(causes(&outcome), []);
    let notes = outcome.sim().notes();
    assert_eq!(
        Vec::from_iter(notes.iter().map(Note::cause)),
        [Cause::ResetLow]
    );
}

#[test]
fn a_wrong_address() {
    for (address, acknowledged, advice) in [
        (0x3D, true, "--address 3D"),
        (0x3D, false, "SA0"),
        (0x78, false, "8-bit form"),
        (0x1E, false, "shifted right"),
        (0x27, false, "PCF8574"),
        (0x50, true, "goes to 50 and the chip is at 3C"),
    ] {
        let outcome = on_i2c(&Wave::hello(address, acknowledged));
        assert_eq!(
            (first_row(&outcome), causes(&outcome)),
            (String::new(), vec![Topic::WrongAddress])
        );
        assert_says(&outcome, Topic::WrongAddress, advice);
    }
    let strapped = Replay::new(Panel::dogm204().with_sa0_high()).bus(Interface::I2c);
    assert_eq!(
        first_row(
            &strapped
                .read(&Wave::hello(0x3D, true).session(2_000_000))
                .unwrap()
        ),
        "Hello"
    );
}

#[test]
fn a_scan_and_other_devices_are_no_fault() {
    let mut wave = Wave::hello(0x3C, true);
    for address in 0x38..0x40 {
        wave.transfer(10_000, address, &[], address == 0x3C);
    }
    assert_eq!(
        causes(&on_i2c(wave.transfer(10_000, 0x68, &[1, 2], true))),
        []
    );
}

#[test]
fn a_dip_of_scl_as_sda_falls_is_a_start() {
    let mut wave = Wave::hello(0x3C, true);
    wave.set("SDA", false)
        .set("SCL", false)
        .wait(500)
        .set("SCL", true)
        .wait(5_000);
    let outcome = on_i2c(wave.i2c_bytes(10_000, 0x78, b"\x40!", true));
    assert_eq!(first_row(&outcome), "Hello!");
    assert_says(&outcome, Topic::Reading, "SCL dipped");

    wave.set("SCL", false)
        .wait(5_000)
        .set("SCL", true)
        .wait(5_000);
    assert_says(&on_i2c(&wave), Topic::StrayClocks, "outside a transaction");
}

#[test]
fn a_wrong_spi_mode() {
    for (mode, delay) in (0..4).flat_map(|mode| [(mode, 0), (mode, 50)]) {
        let mut wave = Wave::spi(&FOUR_WIRES, mode);
        wave.words(mode, false, 8, SSD1850_START);
        // MOSI follows the clock by `delay`.
        let late = |&(at, _): &(u64, u16)| {
            [at, at + delay].map(|at| {
                (
                    at,
                    wave.levels_at(at) & !2 | wave.levels_at(at.saturating_sub(delay)) & 2,
                )
            })
        };
        let wave = Wave {
            states: wave.states.iter().flat_map(late).collect(),
            ..wave.clone()
        };
        let (outcome, bytes) = listed(ssd1850(Interface::FourWire), wave.session(20_000_000));
        if mode == 0 || mode == 3 {
            assert_eq!((causes(&outcome), &bytes[..]), (vec![], &SSD1850_START[..]));
        } else {
            assert_says(&outcome, Topic::SpiMode, &format!("as in mode {mode}"));
        }
    }
}

#[test]
fn a_wrong_bit_order_and_word_size() {
    let read = |bits, bytes: [u8; 8]| {
        let file = Wave::spi(&FOUR_WIRES, 0)
            .words(0, false, bits, bytes)
            .session(20_000_000);
        ssd1850(Interface::FourWire).read(&file).unwrap()
    };
    assert_eq!(
        causes(&read(8, SSD1850_START.map(u8::reverse_bits))),
        [Topic::BitOrder]
    );
    let mut wave = Wave::spi(&FOUR_WIRES, 0);
    wave.words(0, false, 8, SSD1850_START)
        .words(0, true, 9, [0_u8]);
    let outcome = ssd1850(Interface::FourWire)
        .read(&wave.session(20_000_000))
        .unwrap();
    assert_says(&outcome, Topic::StrayClocks, "CS rose inside a byte");
}

#[test]
fn too_slow_a_sample_rate() {
    let mut wave = Wave::nibbles();
    wave.start_hd44780().bytes(true, b"Hello");
    let at = |hz| hd44780().read(&wave.session(hz)).unwrap();
    assert_eq!(causes(&at(1_000_000)), []);
    assert_says(&at(500_000), Topic::SampleRate, "two samples long");
    assert_eq!(first_row(&at(500_000)), "Hello");
    assert_says(&at(150_000), Topic::SampleRate, "one sample long");
    let mut slow = wave.clone();
    slow.states = Vec::from_iter((0..).step_by(2_500).zip(wave.samples(400_000)));
    assert_says(
        &hd44780().read(slow.saleae().as_bytes()).unwrap(),
        Topic::SampleRate,
        "one sample long",
    );
    // Tidy times are no sign of a slow analyser.
    assert_eq!(
        causes(&hd44780().read(wave.saleae().as_bytes()).unwrap()),
        []
    );
}

#[test]
fn a_glitch_is_reported_and_filtered_only_on_request() {
    let mut wave = Wave::nibbles();
    wave.start_hd44780()
        .bytes(true, b"He")
        .set("E", true)
        .wait(20)
        .set("E", false)
        .wait(5_000)
        .bytes(true, b"llo");
    let file = wave.wokwi();
    let outcome = hd44780().read(file.as_bytes()).unwrap();
    assert_says(&outcome, Topic::Glitch, "E has a glitch: a pulse of 20 ns");
    assert_ne!(first_row(&outcome), "Hello");
    let filtered = hd44780()
        .deglitch(Duration::from_nanos(40))
        .read(file.as_bytes())
        .unwrap();
    assert_eq!(
        (first_row(&filtered), causes(&filtered)),
        ("Hello".into(), vec![])
    );
    filtered.sim().assert_clean();
}

#[test]
fn lines_that_are_exchanged_or_still() {
    let swapped = Wave {
        names: vec!["SDA", "SCL"],
        ..Wave::hello(0x3C, true)
    };
    assert_says(&on_i2c(&swapped), Topic::Wiring, "exchanged");
    for (stuck, words) in [
        (1, "SCK never changes"),
        (4, "always high"),
        (8, "never selected"),
    ] {
        let mut wave = Wave::spi(&FOUR_WIRES, 0);
        wave.words(0, false, 8, SSD1850_START)
            .states
            .iter_mut()
            .for_each(|(_, levels)| *levels |= stuck);
        assert_says(
            &ssd1850(Interface::FourWire)
                .read(&wave.session(20_000_000))
                .unwrap(),
            Topic::Wiring,
            words,
        );
    }
}

#[test]
fn pixels_that_come_as_commands() {
    let mut wave = Wave::spi(&FOUR_WIRES, 0);
    wave.words(0, false, 8, SSD1850_START)
        .words(0, false, 8, [0xFF_u8; 4]);
    let outcome = ssd1850(Interface::FourWire)
        .read(wave.wokwi().as_bytes())
        .unwrap();
    assert_says(&outcome, Topic::Wiring, "D/C (RS) is always low");
}

/// All that the command would print after `note:`.
fn said(outcome: &Outcome) -> Vec<String> {
    let causes = outcome.remarks().iter().filter(|remark| remark.is_cause());
    let mut said = Vec::from_iter(causes.map(ToString::to_string));
    said.extend(outcome.sim().notes().iter().map(ToString::to_string));
    said.dedup();
    said
}

#[track_caller]
fn assert_says_only(outcome: &Outcome, words: &str) {
    let said = said(outcome);
    assert!(
        matches!(&said[..], [only] if only.contains(words)),
        "{said:#?}"
    );
}

#[test]
fn a_wrong_bit_order_after_a_reset_pulse() {
    let mut wave = Wave::spi(&["SCK", "MOSI", "DC", "CS", "RST"], 0);
    wave.set("RST", true)
        .wait(5_000)
        .set("RST", false)
        .wait(5_000)
        .set("RST", true)
        .wait(5_000);
    wave.words(0, false, 8, SSD1850_START.map(u8::reverse_bits));
    let outcome = ssd1850(Interface::FourWire)
        .read(&wave.session(20_000_000))
        .unwrap();
    assert_eq!(causes(&outcome), [Topic::BitOrder]);
    assert_says_only(&outcome, "set the SPI to MSB first");
}

#[test]
fn start_bytes_that_come_msb_first() {
    let mut wave = Wave::spi(&["SCK", "MOSI", "CS"], 3);
    for byte in &DOGM204_START[1..] {
        wave.words(3, false, 8, [0x1F, byte & 0x0F, byte >> 4])
            .wait(50_000);
    }
    let outcome = dogm204()
        .bus(Interface::StartByte)
        .read(&wave.session(20_000_000));
    assert_says_only(&outcome.unwrap(), "set the SPI to LSB first");
}

#[test]
fn a_register_line_that_moves_within_a_byte() {
    let read = |command_bits, data_bits| {
        let mut wave = Wave::spi(&["SCK", "MOSI", "DC"], 0);
        wave.words(0, false, 8, SSD1850_START)
            .words(0, false, 8, [0xB0_u8, 0x10]);
        // One byte of 00, in two parts, and then pixels.
        wave.words(0, false, command_bits, [0_u8])
            .words(0, true, data_bits, [0_u8]);
        let file = wave.words(0, true, 8, [0xFF_u8; 4]).session(20_000_000);
        ssd1850(Interface::FourWire).read(&file).unwrap()
    };
    assert_says_only(&read(5, 3), "moves before the byte has ended");
    assert_eq!(said(&read(8, 0)), [""; 0]);
}

#[test]
fn i2c_lines_that_are_held_low() {
    for (kept, words) in [
        (0b00, "without pull-ups"),
        (0b01, "SDA is stuck low"),
        (0b10, "SCL is stuck low"),
    ] {
        let mut wave = Wave::hello(0x3C, true);
        wave.states
            .iter_mut()
            .for_each(|(_, levels)| *levels &= kept);
        assert_says_only(&on_i2c(&wave), words);
    }
}

#[test]
fn a_fault_of_the_wires_hides_its_symptoms() {
    assert_says_only(&on_i2c(&Wave::hello(0x78, false)), "8-bit form");
    let file = Wave::spi(&FOUR_WIRES, 1)
        .words(1, false, 8, SSD1850_START)
        .wait(1_000)
        .session(20_000_000);
    assert_says_only(
        &ssd1850(Interface::FourWire).read(&file).unwrap(),
        "SPI mode",
    );
}

#[test]
fn words_of_sixteen_bits() {
    let file = Wave::spi(&FOUR_WIRES, 0)
        .words(0, false, 16, SSD1850_START)
        .session(20_000_000);
    assert_says_only(
        &ssd1850(Interface::FourWire).read(&file).unwrap(),
        "16 bits",
    );
}
