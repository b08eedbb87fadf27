//! Dumps of HDL test benches and of an FPGA's own analyser, which hold more than the display's lines.

use std::fmt::Write as _;
use std::time::Duration;

use ssd_sim::Interface;
use ssd_sim::capture::{Outcome, Replay};

use crate::wave::Wave;
use crate::{SSD1850_START, causes, dogm204, first_row, hd44780, listed, ssd1850};

/// A path, with dots between its scopes, and the lines of the wave that it carries, highest first.
/// A signal that carries none is low throughout.
type Signal<'a> = (&'a str, &'a [usize]);

/// Each signal has an identifier of its own. A tick of the file is `tick` nanoseconds of the wave.
fn dump(header: &str, signals: &[Signal<'_>], wave: &Wave, tick: u64) -> String {
    let mut text = format!("{header}\n");
    for (id, (path, lines)) in signals.iter().enumerate() {
        let (scopes, name) = path.rsplit_once('.').unwrap();
        let scopes = || scopes.split('.');
        text.extend(scopes().map(|scope| format!("$scope module {scope} $end\n")));
        writeln!(text, "$var reg {} s{id} {name} $end", lines.len().max(1)).unwrap();
        text.extend(scopes().map(|_| "$upscope $end\n"));
    }
    text += "$enddefinitions $end\n";
    for (at, levels) in &wave.states {
        writeln!(text, "#{}", at / tick).unwrap();
        for (id, (_, lines)) in signals.iter().enumerate() {
            let bits = String::from_iter(lines.iter().map(|line| (levels >> line & 1).to_string()));
            writeln!(text, "b0{bits} s{id}").unwrap();
        }
    }
    text
}

fn bench(signals: &[Signal<'_>], wave: &Wave) -> String {
    dump("$timescale 1ns $end", signals, wave, 1)
}

fn channels(outcome: &Outcome) -> String {
    let wired = outcome
        .channels()
        .filter_map(|(role, name)| Some(format!("{role}={}", name?)));
    Vec::from_iter(wired).join(" ")
}

fn four_wire() -> Wave {
    let mut wave = Wave::spi(&["SCK", "MOSI", "DC", "CS"], 0);
    wave.words(0, false, 8, SSD1850_START);
    wave
}

#[test]
fn the_display_s_lines_are_told_from_the_design_s() {
    let own = [
        "tb.clk",
        "tb.rst",
        "tb.data",
        "tb.enable",
        "tb.flash_cs",
        "tb.dut.rst_n",
    ];
    for names in [
        ["tb.lcd_sck", "tb.lcd_mosi", "tb.lcd_dc", "tb.lcd_cs_n"],
        ["tb.lcd_clk", "tb.lcd_data", "tb.lcd_a0", "tb.lcd_ce"],
        ["tb.spi_sclk", "tb.spi_mosi", "tb.disp_rs", "tb.spi_csn"],
        ["tb.o_sclk", "tb.o_sdin", "tb.o_dc", "tb.o_cs"],
        [
            "tb.dut.j4_sck",
            "tb.dut.j4_si",
            "tb.dut.j4_cd",
            "tb.dut.j4_ss",
        ],
    ] {
        let lines = [[0], [1], [2], [3]];
        let display = names.into_iter().zip(lines.iter().map(|line| &line[..]));
        let signals = Vec::from_iter(own.into_iter().map(|name| (name, &[][..])).chain(display));
        let (outcome, bytes) = listed(ssd1850(Interface::FourWire), bench(&signals, &four_wire()));
        assert_eq!(bytes, SSD1850_START, "{names:?}");
        let [sck, mosi, dc, cs] = names;
        assert_eq!(
            channels(&outcome),
            format!("sck={sck} mosi={mosi} cs={cs} dc={dc}")
        );
        let remarks = format!("{:?}", outcome.remarks());
        assert!(remarks.contains("add --pin reset=tb.rst"), "{remarks}");
    }
}

#[test]
fn the_other_lines_follow_the_clock_to_one_of_two_displays() {
    let signals: [Signal<'_>; 7] = [
        ("tb.left.scl", &[]),
        ("tb.left.sda", &[]),
        ("tb.right.scl", &[0]),
        ("tb.right.sda", &[1]),
        ("tb.right.core.sda", &[]),
        ("tb.right.reset", &[]),
        ("tb.clk", &[]),
    ];
    let file = bench(&signals, &Wave::hello(0x3C, true));
    let error = dogm204().read(file.as_bytes()).unwrap_err().to_string();
    assert!(error.starts_with("several channels could be scl: tb.left.scl, tb.right.scl"));
    let outcome = dogm204()
        .pin("scl", "right.scl")
        .read(file.as_bytes())
        .unwrap();
    assert_eq!(first_row(&outcome), "Hello");
    assert_eq!(channels(&outcome), "scl=tb.right.scl sda=tb.right.sda");
}

#[test]
fn a_vector_is_found_in_its_outermost_scope_or_named_once() {
    let mut wave = Wave::nibbles();
    wave.start_hd44780().bytes(true, b"Hi");
    let nibble = [5, 4, 3, 2];
    for (vector, lines, pin) in [
        ("lcd_data [7:4]", &nibble[..], None),
        ("lcd_d [3:0]", &nibble, None),
        ("lcd_db [7:0]", &[5, 4, 3, 2, 9, 9, 9, 9], None),
        ("sf_d [11:8]", &nibble, Some("sf_d")),
        (
            "port [7:0]",
            &[9, 9, 5, 4, 3, 2, 9, 9],
            Some("tb.port[5:2]"),
        ),
    ] {
        let (outer, inner) = (format!("tb.{vector}"), format!("tb.dut.{vector}"));
        let signals: [Signal<'_>; 6] = [
            ("tb.en", &[]),
            ("tb.data [7:0]", &[9; 8]),
            (&inner, &vec![9; lines.len()]),
            (&outer, lines),
            ("tb.lcd_en", &[1]),
            ("tb.lcd_rs", &[0]),
        ];
        let replay = pin
            .iter()
            .fold(hd44780(), |replay, pin| replay.pin("data", pin));
        let outcome = replay.read(bench(&signals, &wave).as_bytes()).unwrap();
        assert_eq!(first_row(&outcome), "Hi", "{vector}");
    }
    let file = bench(&[("tb.port [2:0]", &[2, 1, 0])], &wave);
    assert_eq!(
        hd44780()
            .pin("data", "port")
            .read(file.as_bytes())
            .unwrap_err()
            .to_string(),
        "\"port\" is not a vector of the 4 data lines. The file's channels are: port[2:0]"
    );
}

#[test]
fn times_that_count_samples_take_the_user_s_rate() {
    let path = "dut.design_1_i/a_block_with_a_long_name_0/inst/and_a_longer_one_within_it";
    let (scl, sda) = (format!("{path}/scl_OBUF"), format!("{path}/sda_OBUF"));
    let signals: [Signal<'_>; 3] = [(&scl, &[0]), (&sda, &[1]), ("dut.rst", &[])];
    let wave = Wave::hello(0x3C, true);
    let ila = dump(
        "$version Vivado v2020.2 $end $timescale 1ps $end",
        &signals,
        &wave,
        500,
    );
    let signals: [Signal<'_>; 2] = [("TOP.scl", &[0]), ("TOP.sda", &[1])];
    let verilator = dump("$timescale 1ps $end", &signals, &wave, 500);
    let migen = dump("", &signals, &wave, 500).replace("$enddefinitions", "$dumpvars");
    for file in [ila, verilator, migen] {
        let read = |replay: Replay| replay.read(file.as_bytes()).unwrap();
        let outcome = read(dogm204());
        assert_eq!(
            (first_row(&outcome), causes(&outcome)),
            ("Hello".into(), vec![])
        );
        assert!(outcome.remarks()[0].to_string().contains("--sample-rate"));
        let timed = dogm204().sample_rate(2_000_000.try_into().unwrap());
        assert_eq!(
            first_row(&read(timed.until(Duration::from_micros(1_700)))),
            "Hel"
        );
    }
}
