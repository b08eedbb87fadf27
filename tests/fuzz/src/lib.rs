//! What the fuzz targets share. The first bytes of an input choose the board and the options.

use std::time::Duration;

use ssd_sim::capture::{self, Replay, Start};
use ssd_sim::{Interface, Panel, Sim};

/// One of `choices`.
pub fn pick<T>(byte: u8, choices: impl IntoIterator<Item = T>) -> T {
    let mut choices = Vec::from_iter(choices);
    choices.swap_remove(usize::from(byte) % choices.len())
}

pub fn panel(byte: u8) -> Panel {
    pick(byte, Panel::names().filter_map(Panel::by_name))
}

pub fn bus(byte: u8) -> Interface {
    pick(byte, capture::buses().map(|(_, bus)| bus))
}

/// Takes every view that a user can.
pub fn look(sim: &Sim) {
    assert!(sim.glass().width() > 0);
    assert_eq!(sim.screen().is_some(), sim.ram().is_none());
    let _ = (sim.icons(), sim.settings());
    let notes = sim.notes().into_iter().map(|note| note.to_string());
    let violations = sim
        .take_violations()
        .into_iter()
        .map(|found| found.to_string());
    notes
        .chain(violations)
        .for_each(|line| assert_one_line(&line));
}

fn assert_one_line(text: &str) {
    assert!(!text.is_empty() && !text.contains(['\n', '\r']), "{text:?}");
}

/// Replays `contents` on a panel that has the chosen bus.
pub fn replay([bus_byte, options]: [u8; 2], contents: &[u8]) {
    let has = |option: u8| options >> option & 1 == 1;
    let bus = bus(bus_byte);
    let panel = match bus {
        Interface::I2c | Interface::StartByte => Panel::dogm204(),
        Interface::Nibble6800 => Panel::ssd1803_m1(),
        Interface::LengthPrefixed | Interface::Parallel8080 => Panel::ssd1850(),
        Interface::NineBit | Interface::Parallel6800 => Panel::ssd1770(),
        _ => Panel::ssd1800(),
    };
    let mut replay = Replay::new(panel).bus(bus);
    if has(0) {
        replay = replay.deglitch(Duration::from_nanos(50));
    }
    if has(1) {
        replay = replay.until(Duration::from_micros(300));
    }
    if has(2) {
        replay = replay.start(Start::Running);
    }
    if has(3) {
        replay = replay.list_to(|instruction| assert_one_line(&instruction.to_string()));
    }
    if has(5) {
        replay = replay.pin("data", "port[7:0]");
    }
    match replay.read(contents) {
        Ok(outcome) => {
            let _ = (outcome.screen(), outcome.timing().map(ToString::to_string));
            outcome
                .remarks()
                .iter()
                .for_each(|remark| assert_one_line(&remark.to_string()));
            // Drawing the glass takes most of a run.
            if has(4) {
                look(outcome.sim());
            }
        }
        Err(error) => assert_one_line(&error.to_string()),
    }
}
