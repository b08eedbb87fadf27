//! Plays what the firmware hands to its tapped bus into the simulator. Only waits and bytes move
//! the clock, so no timing is met by the CPU's slowness. On GPIO pins, its cycles count as well.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiBus;
use ssd_sim::hal::Pin;
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd_tests::emulator::Event;

/// The lines on the GPIO pins after D0 to D7, as in `rig::gpio`.
const CONTROL_8080: [Line; 2] = [Line::Dc, Line::Wr];
const CONTROL_6800: [Line; 2] = [Line::Dc, Line::E];

/// Whether the firmware drives a parallel bus's CS.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Select {
    Wired,
    TiedLow,
}

pub struct Chip {
    pub sim: Sim,
    /// In the order of their numbers in `rig::tap`.
    pins: [Pin; 2],
    /// `None` on I2C.
    select: Option<Pin>,
    i2c_bytes: Vec<u8>,
    /// By pin number.
    gpio: Vec<Option<Pin>>,
    /// The emulator's clock leaves this out.
    waited_ns: u64,
    /// How many times faster than the emulator's the CPU is supposed to run.
    pub overclock: u64,
}

impl Chip {
    /// `None` if the subject drives no chip of ours.
    pub fn of(subject: &str) -> Option<Self> {
        let (panel, interface) = match subject.split('-').next()? {
            _ if subject.ends_with("null") => return None,
            "ssd1850" => (Panel::ssd1850(), Interface::FourWire),
            "ssd1770" => (Panel::ssd1770(), Interface::FourWire),
            "ssd1800" => (Panel::ssd1800(), Interface::FourWire),
            "ssd1803" => (Panel::ssd1803_m1(), Interface::StartByte),
            "ssd1803a" => (Panel::midas_42005(), Interface::I2c),
            _ => return None,
        };
        Some(Self::on(panel, interface, Select::Wired))
    }

    pub fn on(panel: Panel, interface: Interface, cs: Select) -> Self {
        let sim = Sim::new(panel, interface);
        let mut gpio = match interface {
            Interface::Parallel8080 | Interface::Parallel6800 => {
                sim.data_pins::<8>().map(Some).into()
            }
            Interface::Nibble6800 => [[const { None }; 4], sim.data_pins().map(Some)]
                .into_iter()
                .flatten()
                .collect(),
            _ => Vec::new(),
        };
        let control = match interface {
            Interface::Parallel8080 => CONTROL_8080,
            _ => CONTROL_6800,
        };
        let has_select = interface != Interface::I2c && cs == Select::Wired;
        let mut select = has_select.then(|| sim.pin(Line::Cs));
        if !gpio.is_empty() {
            gpio.extend(control.map(|line| Some(sim.pin(line))));
            gpio.push(select.take());
        }
        if let Some(select) = &mut select {
            select.set_high().unwrap();
        }
        Self {
            pins: [Line::Dc, Line::Reset].map(|line| sim.pin(line)),
            select,
            i2c_bytes: Vec::new(),
            gpio,
            waited_ns: 0,
            overclock: 1,
            sim,
        }
    }

    pub fn take(&mut self, event: &Event<'_>) {
        match (event.kind, &mut self.select) {
            ("line", _) => self.pins[event.number::<usize>(0)]
                .set_state((event.number::<u8>(1) == 1).into())
                .unwrap(),
            ("wait", _) => {
                self.sim.delay().delay_ns(event.number(0));
                self.waited_ns += event.number::<u64>(0);
            }
            ("pin", _) => {
                let now = event.number::<u64>(0) / self.overclock + self.waited_ns;
                self.sim.advance_to(Duration::from_nanos(now));
                if let Some(Some(pin)) = self.gpio.get_mut(event.number::<usize>(1)) {
                    pin.set_state((event.words[2] == "1").into()).unwrap();
                }
            }
            ("write", Some(select)) => {
                select.set_low().unwrap();
                self.sim.spi_bus().write(&event.bytes_from(0)).unwrap();
            }
            ("end", Some(select)) => select.set_high().unwrap(),
            ("write", None) => self.i2c_bytes.extend(event.bytes_from(0)),
            ("end", None) => {
                let bytes = std::mem::take(&mut self.i2c_bytes);
                self.sim.i2c().write(event.number(0), &bytes).unwrap();
            }
            _ => {}
        }
    }
}
