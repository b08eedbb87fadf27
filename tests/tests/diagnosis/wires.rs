//! Mistakes in the wires and the framing, made in a driver's steps.

use ssd_sim::Interface::*;
use ssd_sim::Line::{self, *};

use crate::traffic::{Step, Traffic};

pub const LINE: &str = "a line stuck or inverted";
pub const CROSSED: &str = "lines crossed";
pub const ORDER: &str = "order and size";
pub const TIMING: &str = "timing";
pub const FRAME: &str = "a missing or wrong frame";

pub struct Mistake {
    pub kind: &'static str,
    /// What the only note must say. Bars part the ways to say it.
    pub words: String,
    pub steps: Vec<Step>,
}

struct Maker<'a> {
    steps: &'a [Step],
    made: Vec<Mistake>,
}

impl Maker<'_> {
    fn make(&mut self, kind: &'static str, words: impl Into<String>, steps: Vec<Step>) {
        let words = words.into();
        self.made.push(Mistake { kind, words, steps });
    }

    /// Changes the steps for which `alter` has another.
    fn alter(
        &mut self,
        kind: &'static str,
        words: impl Into<String>,
        mut alter: impl FnMut(&Step) -> Option<Step>,
    ) {
        let steps = self
            .steps
            .iter()
            .map(|step| alter(step).unwrap_or_else(|| step.clone()));
        self.make(kind, words, steps.collect());
    }

    fn level(&mut self, words: &str, line: Line, level: fn(bool) -> bool) {
        let rests_high = matches!(line, Cs | Reset | Wr | Rd);
        let altered = self.steps.iter().map(|step| match *step {
            Step::Pin(own, high) if own == line => Step::Pin(line, level(high)),
            _ => step.clone(),
        });
        let steps = [Step::Pin(line, level(rests_high))]
            .into_iter()
            .chain(altered);
        self.make(LINE, words, steps.collect());
    }

    fn cross(&mut self, words: &str, a: Line, b: Line) {
        self.alter(CROSSED, words, |step| match *step {
            Step::Pin(line, high) if line == a => Some(Step::Pin(b, high)),
            Step::Pin(line, high) if line == b => Some(Step::Pin(a, high)),
            _ => None,
        });
    }

    /// Changes the data lines, or the bytes of SPI.
    fn bytes(&mut self, kind: &'static str, words: impl Into<String>, alter: impl Fn(u8) -> u8) {
        self.alter(kind, words, |step| match *step {
            Step::Lines(levels) => Some(Step::Lines(alter(levels))),
            Step::Byte(byte) => Some(Step::Byte(alter(byte))),
            _ => None,
        });
    }

    fn words(&mut self, kind: &'static str, words: &str, alter: fn(u16) -> Step) {
        self.alter(kind, words, |step| match *step {
            Step::NineBits(word) => Some(alter(word)),
            _ => None,
        });
    }

    fn transfers(&mut self, kind: &'static str, words: &str, alter: fn(&mut u8, &mut Vec<u8>)) {
        self.alter(kind, words, |step| {
            let Step::Transfer(mut address, mut bytes) = step.clone() else {
                return None;
            };
            alter(&mut address, &mut bytes);
            Some(Step::Transfer(address, bytes))
        });
    }

    /// Where each strobe ends.
    fn latches(&self, strobe: Line) -> Vec<usize> {
        let active = Step::Pin(strobe, strobe == E);
        let ends = |at| {
            (at..self.steps.len()).find(|&at| self.steps[at] == Step::Pin(strobe, strobe != E))
        };
        (0..self.steps.len())
            .filter(|&at| self.steps[at] == active)
            .filter_map(ends)
            .collect()
    }

    /// Moves each change of D/C to before the last of `ends` that preceded it.
    fn move_dc_before(&mut self, ends: &[usize]) {
        let mut steps = Vec::from_iter(self.steps.iter().map(|step| vec![step.clone()]));
        for (at, step) in self.steps.iter().enumerate() {
            if let (Step::Pin(Dc, _), Some(before)) =
                (step, ends.partition_point(|&end| end < at).checked_sub(1))
            {
                let moved = steps[at].remove(0);
                let end = &mut steps[ends[before]];
                end.insert(end.len() - 1, moved);
            }
        }
        self.make(TIMING, "moves before the byte has ended", steps.concat());
    }

    fn register_line(&mut self) {
        self.level("D/C (RS) is inverted", Dc, |high| !high);
        self.level("D/C (RS) is always high", Dc, |_| true);
        self.level("D/C (RS) is always low", Dc, |_| false);
    }

    fn select_line(&mut self) {
        self.level("CS is inverted", Cs, |high| !high);
        self.level("CS is always high", Cs, |_| true);
        self.level("reset is inverted|reset is always low", Reset, |high| !high);
    }

    fn parallel(&mut self, first_line: u8, is_8080: bool) {
        let (strobe, other) = if is_8080 { (Wr, Rd) } else { (E, Rw) };
        self.register_line();
        self.level("never changes", strobe, |_| false);
        if is_8080 {
            self.level("RD is always low", Rd, |_| false);
            self.cross("RD and WR are exchanged", Rd, Wr);
            self.cross("D/C (RS) and WR are exchanged", Dc, Wr);
        } else {
            self.level("R/W is always high", Rw, |_| true);
            self.cross("E and R/W are exchanged", E, Rw);
            self.cross("D/C (RS) and E are exchanged", Dc, E);
            self.cross("D/C (RS) and R/W are exchanged", Dc, other);
        }
        self.cross("D/C (RS) and CS are exchanged", Dc, Cs);
        for line in first_line..8 {
            self.bytes(LINE, format!("D{line} is stuck low"), |byte| {
                byte & !(1 << line)
            });
            self.bytes(LINE, format!("D{line} is stuck high"), |byte| {
                byte | 1 << line
            });
        }
        let reversed = format!("D{first_line} to D7 are in reverse order");
        self.bytes(CROSSED, reversed, |byte| byte.reverse_bits() << first_line);
        for line in (first_line..7).step_by(2) {
            let differ = |byte: u8| (byte >> line ^ byte >> (line + 1)) & 1;
            let words = format!("D{line} and D{} are exchanged", line + 1);
            self.bytes(CROSSED, words, |byte| byte ^ (differ(byte) * 3) << line);
        }
        self.move_dc_before(&self.latches(strobe));
    }

    fn nibbles(&mut self, strobe: Line) {
        let latches = self.latches(strobe);
        let lines_at = |at: usize| {
            self.steps[..at]
                .iter()
                .rfind(|step| matches!(step, Step::Lines(_)))
        };
        let mut low_first = self.steps.to_vec();
        // The last pair is whole, whatever single nibbles came first.
        for pair in latches.rchunks_exact(2) {
            for (&at, &other) in pair.iter().zip(pair.iter().rev()).rev() {
                // The 3, 2 that chooses four lines is no byte.
                let is_preamble = [3, 2]
                    .map(|nibble| Step::Lines(nibble << 4))
                    .iter()
                    .map(Some)
                    .eq(pair.iter().map(|&at| lines_at(at)));
                let nibble = lines_at(if is_preamble { at } else { other }).unwrap();
                low_first.insert(at, nibble.clone());
            }
        }
        self.make(ORDER, "the low nibble comes first", low_first);

        let [active, idle] = [strobe == E, strobe != E].map(|high| Step::Pin(strobe, high));
        let stray = [
            Step::Wait(2_000_000),
            active,
            Step::Wait(1_000),
            idle,
            Step::Wait(2_000_000),
        ];
        let after = latches[latches.len() % 2 + 15] + 1;
        let steps = [&self.steps[..after], &stray, &self.steps[after..]].concat();
        self.make(ORDER, "out of step by one nibble", steps);
    }

    /// Changes the two bytes that carry each byte of the start-byte bus.
    fn start_byte_pairs(&mut self, words: &str, alter: fn([u8; 2]) -> [u8; 2]) {
        let mut steps = self.steps.to_vec();
        let mut nibbles = Vec::from_iter(steps.iter_mut().filter_map(|step| match step {
            Step::Byte(byte) if *byte < 0xF8 => Some(byte),
            _ => None,
        }));
        for pair in nibbles.chunks_exact_mut(2) {
            [*pair[0], *pair[1]] = alter([*pair[0], *pair[1]]);
        }
        self.make(ORDER, words, steps);
    }

    fn without_e8(&mut self) {
        let (mut steps, mut rest) = (Vec::new(), self.steps.iter());
        while let Some(step) = rest.next() {
            if *step != Step::Byte(0xE8) {
                steps.push(step.clone());
            } else if let Some(Step::Byte(count)) = rest.next() {
                steps.extend(rest.by_ref().take(usize::from(*count) + 1).cloned());
            }
        }
        self.make(FRAME, "no E8 announced it", steps);
    }
}

pub fn mistakes(traffic: &Traffic) -> Vec<Mistake> {
    let mut maker = Maker {
        steps: &traffic.steps,
        made: Vec::new(),
    };
    if traffic.bus != I2c {
        maker.select_line();
    }
    if matches!(traffic.bus, FourWire | LengthPrefixed | StartByte) {
        let words = if traffic.bus == StartByte {
            "takes LSB first"
        } else {
            "set the SPI to MSB first"
        };
        maker.bytes(ORDER, words, u8::reverse_bits);
        maker.bytes(LINE, "MOSI never changes", |_| 0x00);
    }
    match traffic.bus {
        Parallel6800 | Parallel8080 => maker.parallel(0, traffic.bus == Parallel8080),
        Nibble6800 | Nibble8080 => {
            maker.parallel(4, traffic.bus == Nibble8080);
            maker.nibbles(if traffic.bus == Nibble8080 { Wr } else { E });
        }
        FourWire => {
            maker.register_line();
            maker.cross("D/C (RS) and CS are exchanged", Cs, Dc);
            let bytes =
                (0..maker.steps.len()).filter(|&at| matches!(maker.steps[at], Step::Byte(_)));
            maker.move_dc_before(&Vec::from_iter(bytes));
        }
        LengthPrefixed => maker.without_e8(),
        NineBit => {
            maker.words(ORDER, "set the SPI to MSB first", |word| {
                Step::NineBits(word.reverse_bits() >> 7)
            });
            maker.words(ORDER, "8 bits and no D/C bit", |word| {
                Step::Byte(word as u8)
            });
            maker.words(ORDER, "the D/C bit comes last", |word| {
                Step::NineBits((word << 1 | word >> 8) & 0x1FF)
            });
            maker.words(FRAME, "the D/C bit is inverted", |word| {
                Step::NineBits(word ^ 0x100)
            });
            maker.words(FRAME, "its D/C bit is 0", |word| {
                Step::NineBits(word & 0xFF)
            });
        }
        StartByte => {
            let backwards = |nibble: u8| nibble.reverse_bits() << 4;
            maker.start_byte_pairs("ST7920", |[low, high]| {
                [high, low].map(|nibble| nibble.reverse_bits() << 4)
            });
            maker.start_byte_pairs("the high nibble comes first", |[low, high]| [high, low]);
            maker.bytes(ORDER, "each nibble comes MSB first", |byte| {
                if byte < 0xF8 { backwards(byte) } else { byte }
            });
            maker.bytes(
                FRAME,
                "RS = 0",
                |byte| if byte == 0xFA { 0xF8 } else { byte },
            );
            maker.bytes(FRAME, "RS bit is inverted", |byte| {
                if byte >= 0xF8 { byte ^ 2 } else { byte }
            });
        }
        _ => {
            fn controls(bytes: &mut [u8], alter: fn(u8) -> u8) {
                for control in bytes.iter_mut().step_by(2) {
                    *control = alter(*control);
                    if *control < 0x80 {
                        break;
                    }
                }
            }
            maker.transfers(FRAME, "under the control byte for commands", |_, bytes| {
                controls(bytes, |byte| byte & !0x40)
            });
            maker.transfers(FRAME, "D/C bit is inverted", |_, bytes| {
                controls(bytes, |byte| byte ^ 0x40)
            });
            maker.transfers(FRAME, "control byte is missing", |_, bytes| {
                drop(bytes.drain(..bytes.len().min(1)))
            });
            maker.transfers(FRAME, "8-bit form", |address, _| *address <<= 1);
        }
    }
    maker.made
}
