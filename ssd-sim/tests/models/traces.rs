use proptest::prelude::*;
use ssd_sim::{Panel, Sim, Trace};

#[test]
fn a_version_1_file_opens() {
    let trace = Trace::parse(include_bytes!("version-1.trace")).unwrap();
    assert_eq!(
        Sim::replay(Panel::dogs104(), &trace).rows()[..2],
        ["Hello     ", "21°C      "]
    );
}

#[test]
fn the_ways_that_people_type_and_save_it() {
    let text = "\u{FEFF}C 3A 09 # é\r\nD 48\r\n";
    let utf16 =
        |unit: fn(u16) -> [u8; 2], skip| text.encode_utf16().skip(skip).flat_map(unit).collect();
    let typed: [&[u8]; 8] = [
        text.as_bytes(),
        b"c 3a,09,\n\n\td\t0x48",
        b"C:3A C:09\nD:0X48",
        b"C: 3A 9\rD : 48\r",
        b"C 3A 09 # caf\xE9\nD 48",
        b"C 3A\xC2\xA009\nD,48,,\n,,,",
        b"C 3A 09 # lone\rD 48",
        b"# a title\nC 3A 09\n\xEF\xBB\xBFD 48",
    ];
    let saved: [Vec<u8>; 4] = [
        utf16(u16::to_le_bytes, 0),
        utf16(u16::to_be_bytes, 0),
        utf16(u16::to_le_bytes, 1),
        utf16(u16::to_be_bytes, 1),
    ];
    for contents in typed.into_iter().chain(saved.iter().map(Vec::as_slice)) {
        let printed = Trace::parse(contents)
            .unwrap()
            .to_string()
            .replace("3A\nC", "3A");
        assert_eq!(
            printed, "# ssd-trace version 1\nC 3A 09\nD 48\n",
            "{contents:?}"
        );
    }
}

#[test]
fn anything_else_gets_its_line_and_cause() {
    for (text, message) in [
        ("C 3A\n3A 09", "line 2: expected C or D and found \"3A\""),
        (
            "\r\nD 100",
            "line 2: \"100\" is not a hex byte from 00 to FF",
        ),
        ("D +1", "line 1: \"+1\" is not a hex byte from 00 to FF"),
        ("C 0x", "line 1: \"0x\" is not a hex byte from 00 to FF"),
        ("C", "line 1: no bytes follow the C or D"),
        (
            "C 3A D 48",
            "line 1: \"D\" could be a byte or a tag: write 0D or D:, or start a new line",
        ),
        (
            "# ssd-trace version 2",
            "line 1: trace version \"2\" is not known: this ssd-sim reads version 1",
        ),
    ] {
        assert_eq!(
            Trace::parse(text.as_bytes()).unwrap_err().to_string(),
            message
        );
    }
}

#[test]
fn traces_are_equal_when_their_traffic_is() {
    let parse = |text: &str| Trace::parse(text.as_bytes()).unwrap();
    let trace = parse("C 3A 09\nD 48");
    assert_eq!(trace, parse("# a title\nC 3A\n\nC:09 D:48"));
    assert_eq!(trace, parse(&trace.to_string()));
    for other in ["C 3A\nD 09 48", "C 3A 09\nD 49", "C 3A 09", ""] {
        assert_ne!(trace, parse(other));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn what_parses_prints_and_parses_again(contents in prop_oneof![any::<Vec<u8>>(), "([CDcd:, #x0-9A-F\r\n]|C 3A\n){0,30}".prop_map(String::into_bytes)]) {
        if let Ok(trace) = Trace::parse(&contents) {
            assert_eq!(Trace::parse(trace.to_string().as_bytes()).unwrap().to_string(), trace.to_string());
        }
    }

    #[test]
    fn every_model_survives_any_bytes(runs in proptest::collection::vec((any::<u8>(), proptest::collection::vec(prop_oneof![any::<u8>(), 0..24u8], 0..9)), 0..300)) {
        let line = |(command, data): &(u8, Vec<u8>)| data.iter().fold(format!("C {command:02X}\n"), |lines, byte| lines + &format!("D {byte:02X}\n"));
        let on = "C D1 94 AB 2F AF 0E 25 29\n";
        let trace = Trace::parse((runs.iter().map(line).collect::<String>() + on).as_bytes()).unwrap();
        for name in Panel::names() {
            let sim = Sim::replay(Panel::by_name(name).unwrap(), &trace);
            assert!(sim.glass().width() > 0 && !sim.icons().is_empty());
            assert_eq!(sim.screen().is_some(), sim.ram().is_none());
        }
    }
}
