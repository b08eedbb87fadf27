//! Plays what the firmware hands to its tapped bus into the simulator. Only waits and bytes move
//! the clock, so no timing is met by the CPU's slowness.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiBus;
use ssd_sim::hal::Pin;
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd_tests::emulator::Event;

pub struct Chip {
    pub sim: Sim,
    /// In the order of their numbers in `rig::tap`.
    pins: [Pin; 2],
    /// `None` on I2C.
    select: Option<Pin>,
    i2c_bytes: Vec<u8>,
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
        let sim = Sim::new(panel, interface);
        let mut select = (interface != Interface::I2c).then(|| sim.pin(Line::Cs));
        if let Some(select) = &mut select {
            select.set_high().unwrap();
        }
        Some(Self {
            pins: [Line::Dc, Line::Reset].map(|line| sim.pin(line)),
            select,
            i2c_bytes: Vec::new(),
            sim,
        })
    }

    pub fn take(&mut self, event: &Event<'_>) {
        match (event.kind, &mut self.select) {
            ("line", _) => self.pins[event.number::<usize>(0)]
                .set_state((event.number::<u8>(1) == 1).into())
                .unwrap(),
            ("wait", _) => self.sim.delay().delay_ns(event.number(0)),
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
