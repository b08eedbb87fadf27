//! Draws the edges of each bus, without the simulator's own recorder.

use crate::DOGM204_START;

#[derive(Clone)]
pub struct Wave {
    pub names: Vec<&'static str>,
    /// The time in nanoseconds and a bit for each line, from the first state on.
    pub states: Vec<(u64, u16)>,
    pub now: u64,
}

impl Wave {
    pub fn new(names: &[&'static str], high: &[&str]) -> Self {
        let levels = names.iter().rev().fold(0, |levels, name| {
            levels << 1 | u16::from(high.contains(name))
        });
        Self {
            names: names.into(),
            states: vec![(0, levels)],
            now: 10_000,
        }
    }

    pub fn wait(&mut self, ns: u64) -> &mut Self {
        self.now += ns;
        self
    }

    /// Has no effect on a line that was not captured.
    pub fn set(&mut self, name: &str, high: bool) -> &mut Self {
        let line = self
            .names
            .iter()
            .position(|known| *known == name)
            .map_or(0, |bit| 1 << bit);
        let (at, old) = *self.states.last().unwrap();
        let new = if high { old | line } else { old & !line };
        if at == self.now {
            self.states.pop();
        }
        if at == self.now || new != old {
            self.states.push((self.now, new));
        }
        self
    }

    pub fn levels_at(&self, at: u64) -> u16 {
        self.states[self.states.partition_point(|&(since, _)| since <= at) - 1].1
    }

    /// As if the analyser had been started at `at`.
    pub fn from(&self, at: u64) -> Self {
        let later = self.states.iter().filter(|&&(since, _)| since > at);
        let states = [(0, self.levels_at(at))]
            .into_iter()
            .chain(later.map(|&(since, levels)| (since - at, levels)));
        Self {
            names: self.names.clone(),
            states: states.collect(),
            now: self.now - at,
        }
    }

    pub fn i2c() -> Self {
        Self::new(&["SCL", "SDA"], &["SCL", "SDA"])
    }

    /// START, the address and bytes, and STOP.
    pub fn transfer(
        &mut self,
        period: u64,
        address: u8,
        bytes: &[u8],
        acknowledged: bool,
    ) -> &mut Self {
        self.set("SDA", false).wait(period / 2);
        self.i2c_bytes(period, address << 1, bytes, acknowledged)
    }

    /// What follows a START.
    pub fn i2c_bytes(
        &mut self,
        period: u64,
        first: u8,
        bytes: &[u8],
        acknowledged: bool,
    ) -> &mut Self {
        let bits = |&byte: &u8| {
            (0..8)
                .rev()
                .map(move |bit| byte >> bit & 1 == 1)
                .chain([!acknowledged])
        };
        for high in [first].iter().chain(bytes).flat_map(bits).chain([false]) {
            self.set("SCL", false)
                .wait(period / 10)
                .set("SDA", high)
                .wait(period * 4 / 10);
            self.set("SCL", true).wait(period / 2);
        }
        self.set("SDA", true).wait(5 * period)
    }

    /// A DOGM204-A that is started and says Hello, at 100 kHz.
    pub fn hello(address: u8, acknowledged: bool) -> Self {
        let mut wave = Self::i2c();
        wave.transfer(10_000, address, &DOGM204_START, acknowledged);
        wave.transfer(10_000, address, b"\x40Hello", acknowledged);
        wave
    }

    pub fn spi(names: &[&'static str], mode: u8) -> Self {
        Self::new(names, if mode < 2 { &["CS"] } else { &["CS", "SCK"] })
    }

    /// One selection at 1 MHz, with a pause after each word.
    pub fn words(
        &mut self,
        mode: u8,
        data: bool,
        bits: u8,
        words: impl IntoIterator<Item = impl Into<u16>>,
    ) -> &mut Self {
        let (rest, late) = (mode >= 2, mode & 1 == 1);
        self.set("DC", data).set("CS", false).wait(1_000);
        for word in words.into_iter().map(Into::into) {
            for bit in (0..bits).rev() {
                self.set("SCK", rest ^ late)
                    .set("MOSI", word >> bit & 1 == 1)
                    .wait(500);
                self.set("SCK", !rest ^ late).wait(500);
            }
            self.set("SCK", rest).wait(3_000);
        }
        self.set("CS", true).wait(2_000)
    }

    pub fn data(&mut self, byte: u8) -> &mut Self {
        let lines = ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"];
        (0..).zip(lines).fold(self, |wave, (bit, line)| {
            wave.set(line, byte >> bit & 1 == 1)
        })
    }

    pub fn nibbles() -> Self {
        Self::new(&["RS", "E", "D4", "D5", "D6", "D7"], &[])
    }

    /// The high half of `byte`.
    pub fn nibble(&mut self, data: bool, byte: u8) -> &mut Self {
        self.set("RS", data).data(byte).wait(4_000);
        self.set("E", true).wait(4_000).set("E", false).wait(4_000)
    }

    pub fn bytes(&mut self, data: bool, bytes: &[u8]) -> &mut Self {
        bytes.iter().fold(self, |wave, &byte| {
            wave.nibble(data, byte).nibble(data, byte << 4).wait(50_000)
        })
    }

    /// The HD44780's initialisation by instruction, for two lines.
    pub fn start_hd44780(&mut self) -> &mut Self {
        for nibble in [0x30, 0x30, 0x30, 0x20] {
            self.nibble(false, nibble).wait(100_000);
        }
        self.bytes(false, &[0x28, 0x0C, 0x01]).wait(2_000_000)
    }
}
