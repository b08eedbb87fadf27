//! A display for each ROM, and ways to read its glass.

use std::convert::Infallible;

use ssd_common::bus::BusError;
use ssd_common::text::{AnyCharset, ROM_A, ROM_ASCII, ROM_B, ROM_C, TextDisplay, TextFrame};
use ssd_sim::{HalError, Panel, Sim};
use ssd_tests::wiring;

pub type Lcd = dyn TextDisplay<BusError = BusError<HalError, HalError>, PinError = Infallible>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rom {
    A,
    B,
    C,
    Ssd1800,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Memory {
    Unbuffered,
    Frame,
}

pub const ROMS: [Rom; 4] = [Rom::A, Rom::B, Rom::C, Rom::Ssd1800];
pub const MEMORIES: [Memory; 2] = [Memory::Unbuffered, Memory::Frame];

pub struct Rig {
    pub sim: Sim,
    pub lcd: Box<Lcd>,
}

macro_rules! started {
    ($lcd:expr, $memory:expr) => {
        match ($lcd, $memory) {
            (mut lcd, Memory::Unbuffered) => {
                lcd.init().unwrap();
                Box::new(lcd) as Box<Lcd>
            }
            (lcd, Memory::Frame) => {
                let mut lcd = lcd.buffered(Box::leak(Box::new(TextFrame::new())));
                lcd.init().unwrap();
                Box::new(lcd)
            }
        }
    };
}

impl Rig {
    /// A 20 x 4 SSD1803A or a 16 x 2 SSD1800, with the default charset.
    pub fn new(rom: Rom, memory: Memory) -> Self {
        let charset = [&ROM_A, &ROM_B, &ROM_C, &ROM_ASCII][rom as usize];
        Self::with_charset(rom, charset, memory)
    }

    pub fn with_charset(rom: Rom, charset: &'static AnyCharset, memory: Memory) -> Self {
        if rom == Rom::Ssd1800 {
            let (sim, bus) = wiring::parallel_8080(Panel::ssd1800());
            let config = ssd1800::Config::ssd1800().with_charset(charset);
            let lcd = ssd1800::Ssd1800::new(bus, sim.delay(), config);
            let lcd = started!(lcd, memory);
            return Self { sim, lcd };
        }
        let (sim, bus) = wiring::tied_6800(Panel::dogm204());
        let config = ssd1803a_i2c::Config::dogm204().with_charset(charset);
        let lcd = ssd1803a_i2c::Ssd1803a::with_bus(bus, sim.delay(), config);
        let lcd = started!(lcd, memory);
        Self { sim, lcd }
    }

    /// The rows after a flush, without their trailing blanks.
    pub fn rows(&mut self) -> Vec<String> {
        self.lcd.flush().unwrap();
        self.sim.assert_clean();
        rows(&self.sim)
    }

    /// The first row when `text` alone is printed.
    pub fn shown(&mut self, text: &str) -> String {
        self.lcd.clear().unwrap();
        self.lcd.print(text).unwrap();
        self.rows().swap_remove(0)
    }
}

/// The rows on the glass, without their trailing blanks.
pub fn rows(sim: &Sim) -> Vec<String> {
    let rows = sim.rows();
    rows.iter().map(|row| row.trim_end().to_owned()).collect()
}

/// The picture of the custom character in a cell, if it shows one.
pub fn custom(sim: &Sim, column: usize, row: usize) -> Option<[u8; 8]> {
    let cell = sim.screen().unwrap().cell(column, row).unwrap();
    (cell.code < 0x10).then_some(cell.dots)
}

/// The dots of some cells as rows of `#` and `.`.
pub fn picture(sim: &Sim, columns: usize, rows: usize, cell_dots: usize) -> Vec<String> {
    let screen = sim.screen().unwrap();
    let dot = |x: usize, y: usize| {
        let dots = screen.cell(x / cell_dots, y / 8).unwrap().dots[y % 8];
        ['.', '#'][usize::from(dots >> (cell_dots - 1 - x % cell_dots) & 1)]
    };
    let line = |y| (0..columns * cell_dots).map(|x| dot(x, y)).collect();
    (0..rows * 8).map(line).collect()
}
