//! Captures that are drawn from the datasheets' waveforms, in every format.

#![cfg(feature = "cli")]

mod channels;
mod command;
mod damaged;
mod designs;
mod files;
mod formats;
mod manual;
mod remarks;
mod round_trip;
mod scopes;
mod start;
mod tables;
mod timing;
mod wave;

use std::path::PathBuf;
use std::sync::mpsc;

use ssd_sim::capture::{Outcome, Replay, Topic};
use ssd_sim::{Interface, Panel};

/// EA's start-up for the DOGM204-A, after a control byte.
const DOGM204_START: [u8; 12] = [
    0, 0x3A, 0x09, 0x06, 0x1E, 0x39, 0x1B, 0x6E, 0x57, 0x72, 0x38, 0x0C,
];
/// Oscillator, booster, gain, contrast, bias, power and display on.
const SSD1850_START: [u8; 8] = [0xAB, 0x67, 0x24, 0x81, 0x2D, 0x54, 0x2F, 0xAF];

fn dogm204() -> Replay {
    Replay::new(Panel::dogm204()).bus(Interface::I2c)
}

fn hd44780() -> Replay {
    Replay::new(Panel::ssd1803_m2().with_size(16, 2)).bus(Interface::Nibble6800)
}

fn ssd1850(bus: Interface) -> Replay {
    Replay::new(Panel::ssd1850()).bus(bus)
}

fn first_row(outcome: &Outcome) -> String {
    outcome.screen().unwrap().rows()[0].trim_end().into()
}

fn causes(outcome: &Outcome) -> Vec<Topic> {
    let causes = outcome.remarks().iter().filter(|remark| remark.is_cause());
    causes.map(|remark| remark.topic()).collect()
}

/// With the bytes that the chip was sent, or gave.
fn listed(replay: Replay, file: impl AsRef<[u8]>) -> (Outcome, Vec<u8>) {
    let (sender, bytes) = mpsc::channel();
    let replay =
        replay.list_to(move |listed| listed.bytes().for_each(|byte| sender.send(byte).unwrap()));
    (replay.read(file.as_ref()).unwrap(), Vec::from_iter(bytes))
}

fn scratch(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name)
}
