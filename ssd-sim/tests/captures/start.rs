use std::time::Duration;

use ssd_sim::capture::{Replay, Start, Topic};
use ssd_sim::{Cause, Interface, Panel, Sim, Trace};

use crate::wave::Wave;
use crate::{
    DOGM204_START, SSD1850_START, causes, dogm204, first_row, hd44780, listed, scratch, ssd1850,
};

#[test]
fn lines_that_float_at_first_are_reported_apart() {
    let names = Wave::nibbles().names;
    let mut wave = Wave::new(&names, &names);
    wave.set("RS", false)
        .wait(5_000)
        .set("E", false)
        .wait(5_000)
        .start_hd44780()
        .bytes(true, b"Hi");
    let outcome = hd44780().read(&wave.session(1_000_000)).unwrap();
    assert_eq!(
        (first_row(&outcome), causes(&outcome)),
        ("Hi".into(), vec![])
    );
    assert!(outcome.remarks()[0].to_string().contains("stray F"));
    outcome.sim().assert_clean();
}

#[test]
fn a_four_bit_capture_may_begin_anywhere() {
    let mut wave = Wave::nibbles();
    let began = wave.start_hd44780().bytes(false, &[0xC0]).now;
    let ended = wave.bytes(true, b"old").now;
    wave.bytes(true, b"er")
        .bytes(false, &[0x88])
        .bytes(true, b"21 C");
    for at in (began..ended).step_by(3_000) {
        let outcome = hd44780().read(wave.from(at).wokwi().as_bytes()).unwrap();
        assert!(
            first_row(&outcome).ends_with("░21 C░░░░"),
            "{at}: {}",
            first_row(&outcome)
        );
        assert_eq!(causes(&outcome), [Topic::MidStream]);
        outcome.sim().assert_clean();
    }
}

#[test]
fn an_i2c_capture_waits_for_a_start() {
    let mut wave = Wave::hello(0x3C, true);
    let ended = wave.now;
    wave.transfer(10_000, 0x3C, b"\x80\x82\x40new", true);
    for at in (ended - 600_000..ended).step_by(7_000) {
        let outcome = dogm204().read(wave.from(at).saleae().as_bytes()).unwrap();
        assert_eq!(first_row(&outcome), format!("░░new{}", "░".repeat(15)));
        assert_eq!(
            (causes(&outcome), outcome.sim().notes()),
            (vec![Topic::MidStream], vec![])
        );
        outcome.sim().assert_clean();
    }
}

#[test]
fn a_serial_capture_finds_its_words_with_or_without_cs() {
    for names in [&["SCK", "MOSI", "DC", "CS"][..], &["SCK", "MOSI", "DC"]] {
        let mut wave = Wave::spi(names, 0);
        wave.words(0, true, 8, [0xA5_u8; 4])
            .words(0, false, 8, [0xB2_u8, 0x10, 0x00])
            .words(0, true, 8, [1_u8, 2]);
        for at in (11_000..40_000).step_by(700) {
            let (outcome, bytes) = listed(ssd1850(Interface::FourWire), wave.from(at).wokwi());
            assert!(
                bytes.ends_with(&[0xB2, 0x10, 0x00, 1, 2]),
                "{at}: {bytes:02X?}"
            );
            assert_eq!(causes(&outcome), [Topic::MidStream]);
        }
    }

    let mut wave = Wave::spi(&["SCK", "MOSI"], 3);
    // Data 41, command 83, and data 42.
    for frame in [
        [0xFA_u8, 0x80, 0x20],
        [0xF8, 0xC0, 0x10],
        [0xFA, 0x40, 0x20],
    ] {
        wave.words(3, false, 8, frame).wait(50_000);
    }
    for at in (12_000..40_000).step_by(700) {
        let outcome = dogm204()
            .bus(Interface::StartByte)
            .read(wave.from(at).wokwi().as_bytes())
            .unwrap();
        assert!(first_row(&outcome).starts_with("░░░B░"), "{at}");
        outcome.sim().assert_clean();
    }
}

#[test]
fn a_capture_that_was_triggered_by_cs_keeps_its_start_up() {
    let mut wave = Wave::spi(&["SCK", "MOSI", "DC", "CS"], 0);
    wave.words(0, false, 8, SSD1850_START)
        .words(0, false, 8, [0xB0_u8]);
    let (outcome, bytes) = listed(ssd1850(Interface::FourWire), wave.from(10_000).wokwi());
    assert_eq!(
        (&bytes[..8], causes(&outcome)),
        (&SSD1850_START[..], vec![])
    );
}

#[test]
fn a_start_up_may_follow_filler_bytes() {
    let mut wave = Wave::spi(&["SCK", "MOSI", "CS"], 0);
    wave.words(0, false, 8, [0_u8; 258])
        .words(0, false, 8, SSD1850_START);
    let outcome = ssd1850(Interface::LengthPrefixed)
        .read(wave.wokwi().as_bytes())
        .unwrap();
    assert_eq!(causes(&outcome), []);
}

#[test]
fn a_faulty_start_up_is_not_taken_for_a_missing_one() {
    let no_display_on = &DOGM204_START[..11];
    for (start, cause) in [
        (no_display_on, Cause::DisplayOff),
        (&[0x00, 0x38, 0x0C, 0x06], Cause::Hd44780Sequence),
    ] {
        let mut wave = Wave::i2c();
        wave.transfer(10_000, 0x3C, start, true)
            .transfer(10_000, 0x3C, b"\x40Hi", true);
        let outcome = dogm204().read(wave.saleae().as_bytes()).unwrap();
        assert_eq!(
            (causes(&outcome), outcome.sim().notes()[0].cause()),
            (vec![], cause)
        );
    }
}

#[test]
fn the_user_may_say_how_it_starts() {
    let file = Wave::i2c().transfer(10_000, 0x3C, b"\x40Hi", true).saleae();
    let read = |start| dogm204().start(start).read(file.as_bytes()).unwrap();
    assert_eq!(
        (first_row(&read(Start::Reset)), causes(&read(Start::Reset))),
        (String::new(), vec![])
    );
    assert!(
        first_row(&read(Start::Running)).starts_with("Hi░")
            && causes(&read(Start::Running)).is_empty()
    );
}

#[test]
fn the_user_may_choose_the_moment() {
    let mut wave = Wave::hello(0x3C, true);
    let shown = wave.now;
    let file = wave
        .wait(1_000_000)
        .transfer(10_000, 0x3C, &[0x00, 0x08], true)
        .saleae();
    let at = |ns| {
        first_row(
            &dogm204()
                .until(Duration::from_nanos(ns))
                .read(file.as_bytes())
                .unwrap(),
        )
    };
    assert_eq!(
        [0, shown - 200_000, shown, u64::MAX].map(at),
        ["", "Hel", "Hello", ""]
    );
}

#[test]
fn a_saved_trace_shows_what_its_capture_did() {
    let path = scratch("saved.trace");
    let saved = |replay: Replay, wave: &Wave| {
        drop(
            replay
                .save_trace(&path)
                .read(wave.saleae().as_bytes())
                .unwrap(),
        );
        Trace::load(&path).unwrap()
    };
    let mut wave = Wave::new(&["SCL", "SDA", "RST"], &["SCL", "SDA", "RST"]);
    let from_mid_stream = saved(dogm204(), wave.transfer(10_000, 0x3C, b"\x40old", true));
    assert_eq!(
        Sim::replay(Panel::dogm204(), &from_mid_stream).rows()[0].trim_end(),
        "old"
    );

    // More than is written at once, on both sides of a reset.
    let text = [0x40; 5_000];
    wave.transfer(10_000, 0x3C, &text, true)
        .set("RST", false)
        .wait(10_000_000)
        .set("RST", true)
        .wait(2_000_000);
    wave.transfer(10_000, 0x3C, &[0x00, 0x38], true)
        .transfer(10_000, 0x3C, &text, true);
    let expected = format!("C 38\nD{}", " 40".repeat(4_999));
    assert_eq!(
        saved(dogm204(), &wave),
        Trace::parse(expected.as_bytes()).unwrap()
    );
}
