//! Plays an emulator's events into the simulator.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiBus;
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd_tests::emulator::Event;

/// A display, and the number of the pin on each of its lines.
#[derive(Clone, Copy)]
pub struct Display {
    pub panel: Panel,
    pub interface: Interface,
    pub lines: &'static [(u8, Line)],
}

/// The pins of D0 to D7 on a parallel bus.
const DATA_PINS: std::ops::Range<u8> = 6..14;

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
        match self.interface {
            Interface::Nibble6800 => pins.extend(DATA_PINS.skip(4).zip(sim.data_pins::<4>())),
            Interface::Parallel8080 => pins.extend(DATA_PINS.zip(sim.data_pins::<8>())),
            _ => {}
        }
        let mut byte_end = 0;
        for event in
            Event::parse_all(events).filter(|event| !matches!(event.kind, "figure" | "i2c-lost"))
        {
            let ns: u64 = event.number(0);
            if pace == Pace::AsRecorded {
                sim.advance_to(Duration::from_nanos(ns));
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
