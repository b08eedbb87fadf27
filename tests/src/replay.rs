//! Plays an emulator's events into the simulator.

use std::collections::BTreeMap;
use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiBus;
use ssd_sim::{Interface, Line, Panel, Sim};

use crate::emulator::Event;

/// A display, and the number of the pin on each of its lines.
#[derive(Clone, Copy, Debug)]
pub struct Display {
    /// The chip and its glass.
    pub panel: Panel,
    /// The bus that it is strapped to.
    pub interface: Interface,
    /// Its control lines.
    pub lines: &'static [(u8, Line)],
    /// D0 to D7, of which a 4-bit bus has the last four and a serial bus none.
    pub data: [u8; 8],
}

/// D0 to D7 in the Raspberry Pi Pico's examples.
pub const PICO_DATA: [u8; 8] = [6, 7, 8, 9, 10, 11, 12, 13];

/// A stretch of a run for which the firmware raised a pin, as the examples do during a flush.
#[derive(Debug)]
pub struct Flush<'a> {
    /// The levels that the flush before left on the pins, and the events from there to the end of this one.
    pub events: String,
    during: &'a str,
    /// How long the pin was high.
    pub microseconds: usize,
}

impl Flush<'_> {
    /// How many pulses a pin made.
    pub fn strobes(&self, pin: u8) -> usize {
        let edges = Event::parse_all(self.during).filter(|event| is_edge(event, pin));
        edges.count() / 2
    }
}

fn is_edge(event: &Event<'_>, pin: u8) -> bool {
    event.kind == "pin" && event.number::<u8>(1) == pin
}

/// The last event of each pin, as of the start of a run.
fn last_levels(events: &str) -> String {
    let edges = Event::parse_all(events).filter(|event| event.kind == "pin");
    let levels: BTreeMap<_, _> = edges.map(|edge| (edge.words[1], edge.words[2])).collect();
    let lines = levels
        .iter()
        .map(|(pin, level)| format!("pin 0 {pin} {level}\n"));
    lines.collect()
}

/// Each time that `pin` was high.
pub fn flushes(events: &str, pin: u8) -> Vec<Flush<'_>> {
    let (mut found, mut start, mut end, mut rise) = (Vec::new(), 0, 0, None);
    for (line, event) in events.lines().zip(Event::parse_all(events)) {
        end += line.len() + 1;
        if !is_edge(&event, pin) {
            continue;
        }
        let ns: usize = event.number(0);
        if event.words[2] == "1" {
            rise = Some((end, ns));
        } else if let Some((from, from_ns)) = rise.take() {
            found.push(Flush {
                events: last_levels(&events[..start]) + &events[start..end],
                during: &events[from..end],
                microseconds: (ns - from_ns).div_ceil(1_000),
            });
            start = end;
        }
    }
    found
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Pace {
    AsRecorded,
    /// To show that waits which are too short get caught.
    AllAtOnce,
}

impl Display {
    /// Fails on a violation, and on an opcode that must never arrive.
    pub fn replay(&self, events: &str) -> Sim {
        assert!(
            !self
                .play(events, Pace::AllAtOnce)
                .take_violations()
                .is_empty(),
            "the timestamps are not being checked"
        );
        let sim = self.play(events, Pace::AsRecorded);
        sim.assert_clean();
        assert_eq!(sim.take_forbidden_opcodes(), []);
        sim
    }

    fn play(&self, events: &str, pace: Pace) -> Sim {
        let sim = Sim::new(self.panel, self.interface);
        let lines = self.lines.iter();
        let mut pins: Vec<_> = lines.map(|&(pin, line)| (pin, sim.pin(line))).collect();
        let data = self.data.into_iter();
        match self.interface {
            Interface::Nibble6800 => pins.extend(data.skip(4).zip(sim.data_pins::<4>())),
            Interface::Parallel6800 | Interface::Parallel8080 => {
                pins.extend(data.zip(sim.data_pins::<8>()))
            }
            _ => {}
        }
        let mut byte_end = 0;
        let is_played = |event: &Event<'_>| !matches!(event.kind, "figure" | "i2c-lost");
        for event in Event::parse_all(events).filter(is_played) {
            let ns: u64 = event.number(0);
            if pace == Pace::AsRecorded {
                sim.advance_to(Duration::from_nanos(ns));
            }
            if event.kind == "floating" {
                match event.words[1] {
                    "1" => sim.data_port().make_input().unwrap(),
                    _ => sim.data_port().make_output().unwrap(),
                }
                continue;
            }
            if event.kind == "pin" {
                let number = event.number(1);
                if let Some((_, pin)) = pins.iter_mut().find(|(pin, _)| *pin == number) {
                    // The simulator is given whole bytes, and could not tell.
                    assert!(ns >= byte_end, "{event:?} comes in the middle of a byte");
                    pin.set_state((event.words[2] == "1").into()).unwrap();
                }
                continue;
            }
            sim.set_clock_hz(event.number(1));
            let bytes = event.bytes_from(2);
            match (event.kind, &bytes[..]) {
                ("spi", _) => {
                    byte_end = ns + 8_000_000_000 / event.number::<u64>(1) - 1;
                    sim.spi_bus().write(&bytes).unwrap();
                }
                ("i2c", [address, bytes @ ..]) => sim.i2c().write(*address, bytes).unwrap(),
                ("i2c-read", [address, given @ ..]) => {
                    let mut answer = vec![0; given.len()];
                    sim.i2c().read(*address, &mut answer).unwrap();
                    if pace == Pace::AsRecorded {
                        assert_eq!(answer, given, "the emulator's reply is not the chip's");
                    }
                }
                _ => panic!("{event:?} is not a known event"),
            }
        }
        sim
    }
}
