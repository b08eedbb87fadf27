use ssd_sim::capture::{ErrorKind, Replay};
use ssd_sim::{Interface, Panel};

use crate::wave::Wave;
use crate::{SSD1850_START, dogm204, first_row, listed, ssd1850};

fn hello(names: [&'static str; 2]) -> Vec<u8> {
    Wave {
        names: names.into(),
        ..Wave::hello(0x3C, true)
    }
    .saleae()
    .into()
}

#[test]
fn usual_names_need_no_pin() {
    let mut wave = Wave::spi(&["SCK", "MOSI", "DC", "CS"], 0);
    wave.words(0, false, 8, SSD1850_START)
        .words(0, true, 8, [1_u8, 2]);
    for names in [
        ["clk", "SDA", "RS", "CS#"],
        ["SCLK", "Din", "D/C", "nCS"],
        ["lcd_scl", "SI", "A0", "LCD_CS_N"],
    ] {
        wave.names = names.into();
        let (outcome, bytes) = listed(ssd1850(Interface::FourWire), wave.saleae());
        assert_eq!(bytes, [&SSD1850_START[..], &[1, 2]].concat(), "{names:?}");
        outcome.sim().assert_clean();
    }
}

#[test]
fn a_pin_goes_before_a_name() {
    for (names, pins) in [
        (
            ["Channel 0", "Channel 1"],
            &[("scl", "Channel 0"), ("SDA", "channel_1")][..],
        ),
        (["D3", "D5"], &[("clk", "3"), ("sda", "d5")]),
        (["SDA", "SCL"], &[("scl", "SDA"), ("sda", "SCL")]),
        (["SCL", "RST"], &[("sda", "RST")]),
    ] {
        let replay = pins.iter().fold(dogm204(), |replay, (role, channel)| {
            replay.pin(role, channel)
        });
        assert_eq!(first_row(&replay.read(&hello(names)).unwrap()), "Hello");
    }
    let mut wave = Wave::hello(0x3C, true);
    wave.names.push("reset");
    assert_eq!(
        first_row(&dogm204().read(wave.saleae().as_bytes()).unwrap()),
        ""
    );
    assert_eq!(
        first_row(
            &dogm204()
                .pin("rst", "none")
                .read(wave.saleae().as_bytes())
                .unwrap()
        ),
        "Hello"
    );
}

#[test]
fn options_that_do_not_fit_say_what_would() {
    let panel = || Replay::new(Panel::dogm204());
    for (replay, names, message) in [
        (
            dogm204(),
            ["SCL", "D1"],
            "no channel is named like sda: add --pin sda=CHANNEL. The file's channels are: SCL, D1",
        ),
        (
            dogm204().pin("sda", "D9"),
            ["SCL", "D1"],
            "no channel is called \"D9\". The file's channels are: SCL, D1",
        ),
        (
            dogm204(),
            ["clk", "sck"],
            "several channels could be scl: clk, sck. Choose with --pin scl=CHANNEL",
        ),
        (
            dogm204().pin("wr", "D1"),
            ["SCL", "D1"],
            "the i2c bus has no role \"wr\". Its roles are: scl, sda, reset",
        ),
        (
            dogm204().pin("scl", "A").pin("clk", "B"),
            ["A", "B"],
            "--pin gives scl twice",
        ),
        (
            panel().bus(Interface::NineBit),
            ["A", "B"],
            "this panel has no nine-bit bus. Its buses are: i2c, start-byte, 6800, 6800-4bit",
        ),
        (
            panel(),
            ["A", "B"],
            "a capture needs --bus, for this panel one of i2c, start-byte, 6800, 6800-4bit. The file's channels are: A, B",
        ),
    ] {
        let error = replay.read(&hello(names)).unwrap_err();
        assert_eq!(
            (error.kind(), &*error.to_string()),
            (ErrorKind::Options, message)
        );
    }
}
