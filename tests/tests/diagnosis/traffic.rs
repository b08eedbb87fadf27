//! What our drivers send on each bus, as steps that a mistake can alter and a board can play.

use std::cell::RefCell;
use std::convert::Infallible;
use std::marker::PhantomData;
use std::rc::Rc;

use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::i2c::{self, I2c};
use embedded_hal::spi::{self, SpiBus};
use ssd_common::bus::*;
use ssd_sim::{Interface, Line, Panel, Sim};

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    Wait(u32),
    Pin(Line, bool),
    /// D7 to D0.
    Lines(u8),
    Byte(u8),
    NineBits(u16),
    Transfer(u8, Vec<u8>),
}

/// One driver's start-up and first screen.
pub struct Traffic {
    pub chip: &'static str,
    pub panel: Panel,
    pub bus: Interface,
    pub steps: Vec<Step>,
}

impl Traffic {
    pub fn play(&self, steps: &[Step], sim: &Sim) {
        let pins = [
            Line::Reset,
            Line::Cs,
            Line::Dc,
            Line::E,
            Line::Rw,
            Line::Wr,
            Line::Rd,
        ];
        let mut pins = pins.map(|line| (line, sim.pin(line)));
        for step in steps {
            match step {
                Step::Wait(ns) => sim.delay().delay_ns(*ns),
                Step::Pin(line, high) => {
                    let (_, pin) = pins.iter_mut().find(|(known, _)| known == line).unwrap();
                    pin.set_state((*high).into()).unwrap();
                }
                Step::Lines(levels) => sim.data_port().write(*levels).unwrap(),
                Step::Byte(byte) => sim.spi_bus().write(&[*byte]).unwrap(),
                Step::NineBits(word) => sim.spi_bus().write(&[*word]).unwrap(),
                // Firmware that gets no ACK goes on.
                Step::Transfer(address, bytes) => drop(sim.i2c().write(*address, bytes)),
            }
            sim.delay().delay_ns(200);
        }
    }

    pub fn sound(&self) -> Sim {
        let sim = Sim::new(self.panel, self.bus);
        self.play(&self.steps, &sim);
        sim
    }
}

/// A delay, a pin, a port, an SPI device or an I2C bus that only takes notes.
#[derive(Clone, Default)]
struct Log<Kind = ()>(Rc<RefCell<Vec<Step>>>, Kind);

impl<Kind> Log<Kind> {
    fn push(&self, step: Step) -> Result<(), Infallible> {
        self.0.borrow_mut().push(step);
        Ok(())
    }

    fn with<Other>(&self, kind: Other) -> Log<Other> {
        Log(self.0.clone(), kind)
    }
}

impl DelayNs for Log {
    fn delay_ns(&mut self, ns: u32) {
        let Ok(()) = self.push(Step::Wait(ns));
    }
}

impl digital::ErrorType for Log<Line> {
    type Error = Infallible;
}

impl OutputPin for Log<Line> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.push(Step::Pin(self.1, false))
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.push(Step::Pin(self.1, true))
    }
}

impl<W: PortWidth> OutputPort for Log<PhantomData<W>> {
    type Error = Infallible;
    type Width = W;

    fn write(&mut self, value: u8) -> Result<(), Infallible> {
        self.push(Step::Lines(value << (8 - W::LINES)))
    }
}

impl<W> spi::ErrorType for Log<fn(W) -> Step> {
    type Error = Infallible;
}

impl<W: Copy + 'static> spi::SpiDevice<W> for Log<fn(W) -> Step> {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, W>]) -> Result<(), Infallible> {
        self.push(Step::Pin(Line::Cs, false))?;
        for operation in operations {
            match operation {
                spi::Operation::Write(words) => {
                    words.iter().try_for_each(|&word| self.push(self.1(word)))
                }
                spi::Operation::DelayNs(ns) => self.push(Step::Wait(*ns)),
                _ => unreachable!("these buses do not read"),
            }?;
        }
        self.push(Step::Pin(Line::Cs, true))
    }
}

impl i2c::ErrorType for Log {
    type Error = Infallible;
}

impl I2c for Log {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Infallible> {
        let mut written = Vec::new();
        for operation in operations {
            match operation {
                i2c::Operation::Write(bytes) => written.extend(*bytes),
                // An SSD1803A's part ID, with the busy flag clear.
                i2c::Operation::Read(bytes) => bytes.fill(0x1A),
            }
        }
        self.push(Step::Transfer(address, written))
    }
}

/// The bus that `Interface` names, on a log.
macro_rules! bus {
    ($log:ident, FourWire) => {
        FourWireSpi::new(bus!($log, bytes), $log.with(Line::Dc))
    };
    ($log:ident, LengthPrefixed) => {
        LengthPrefixedSpi::new(bus!($log, bytes))
    };
    ($log:ident, StartByte) => {
        StartByteSpi::new(bus!($log, bytes))
    };
    ($log:ident, NineBit) => {
        NineBitSpi::new($log.with(Step::NineBits as fn(u16) -> Step))
    };
    ($log:ident, I2c) => {
        I2cBus::new($log.clone())
    };
    ($log:ident, Parallel6800) => {
        bus!($log, Parallel6800, EightBit, E, with_rw, Rw)
    };
    ($log:ident, Nibble6800) => {
        bus!($log, Parallel6800, FourBit, E, with_rw, Rw)
    };
    ($log:ident, Parallel8080) => {
        bus!($log, Parallel8080, EightBit, Wr, with_rd, Rd)
    };
    ($log:ident, Nibble8080) => {
        bus!($log, Parallel8080, FourBit, Wr, with_rd, Rd)
    };
    ($log:ident, bytes) => {
        $log.with(Step::Byte as fn(u8) -> Step)
    };
    ($log:ident, $bus:ident, $width:ident, $strobe:ident, $with:ident, $other:ident) => {
        $bus::new(
            $log.with(PhantomData::<$width>),
            $log.with(Line::Dc),
            $log.with(Line::$strobe),
        )
        .$with($log.with(Line::$other))
        .with_cs($log.with(Line::Cs))
    };
}

macro_rules! on_buses {
    ($chip:literal, $panel:expr, [$($bus:ident),+], $new:path, $config:expr, |$lcd:ident| $run:block) => {[$({
        let log: Log = Log::default();
        let $lcd = $new(bus!(log, $bus), log.clone(), $config).with_reset(log.with(Line::Reset));
        $run
        Traffic { chip: $chip, panel: $panel, bus: Interface::$bus, steps: log.0.take() }
    }),+]};
}

macro_rules! text {
    ($($arguments:tt)+) => {
        on_buses!($($arguments)+, |lcd| {
            use ssd1803::TextDisplay;
            let mut lcd = lcd;
            lcd.init().unwrap();
            lcd.print("Hello, world!\nTemp 21.5 C").unwrap();
        })
    };
}

macro_rules! pixels {
    ($frame:expr, $picture:expr, $($arguments:tt)+) => {
        on_buses!($($arguments)+, |lcd| {
            let mut frame = $frame;
            let mut lcd = lcd.buffered(&mut frame);
            $picture.draw(&mut lcd).unwrap();
            lcd.init().unwrap();
        })
    };
}

/// Each chip on each of its buses.
#[rustfmt::skip]
pub fn all() -> Vec<Traffic> {
    let mut all = Vec::new();
    all.extend(text!("ssd1800", Panel::ssd1800(), [FourWire, Parallel6800, Parallel8080, Nibble6800, Nibble8080],
        ssd1800::Ssd1800::new, ssd1800::Config::ssd1800()));
    all.extend(text!("ssd1803", Panel::ssd1803_m1(), [StartByte, Parallel6800, Nibble6800],
        ssd1803::Ssd1803::new, ssd1803::Config::m1()));
    all.extend(text!("ssd1803a", Panel::dogm204(), [I2c, StartByte, Parallel6800, Nibble6800],
        ssd1803a_i2c::Ssd1803a::with_bus, ssd1803a_i2c::Config::dogm204()));
    all.extend(pixels!(ssd1850::Frame::ssd1850(), ssd1850::TestPicture::new(),
        "ssd1850", Panel::ssd1850(), [FourWire, LengthPrefixed, Parallel6800, Parallel8080],
        ssd1850::Ssd1850::new, ssd1850::Config::ssd1850()));
    all.extend(pixels!(ssd1770::Frame::<ssd1770::Rgb444>::new(), ssd1770::TestPicture::new(),
        "ssd1770", Panel::ssd1770(), [FourWire, NineBit, Parallel6800, Parallel8080],
        ssd1770::Ssd1770::new, ssd1770::Config::ssd1770()));
    all
}
