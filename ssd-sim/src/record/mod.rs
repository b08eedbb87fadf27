//! Keeps every edge on the wires, to write as VCD.

mod i2c;
pub(crate) mod recorder;
mod vcd;

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use recorder::{Recorder, Transfer};
pub(crate) use vcd::{POWER_ON_MARK, WRITER_MARK};

use crate::board::Board;
use crate::wire::{Levels, Role};
use crate::{Interface, Sim};

/// The edges on a board's wires since [`Sim::record`].
#[derive(Clone, Debug)]
pub struct Recording(Sim);

impl Sim {
    /// Starts to keep every edge on the wires, to lay beside a real capture in PulseView. A board
    /// has one recording: a second call starts it again.
    ///
    /// ```
    /// use embedded_hal::i2c::I2c;
    /// use ssd_sim::{Interface, Panel, Sim};
    ///
    /// let sim = Sim::new(Panel::dogm204(), Interface::I2c);
    /// let recording = sim.record();
    /// sim.i2c().write(0x3C, &[0x00, 0x0C]).unwrap();
    ///
    /// let mut vcd = Vec::new();
    /// recording.write_vcd(&mut vcd)?;
    /// assert!(String::from_utf8_lossy(&vcd).contains(" SDA $end"));
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn record(&self) -> Recording {
        let mut board = self.board();
        let mut levels = Levels(Role::Scl.mask() | Role::Sda.mask() | Role::Miso.mask());
        levels.set(Role::Sck.mask(), board.clock_rests_high());
        board.recorder = Some(Recorder {
            began: board.bench.now,
            first: levels,
            levels,
            changes: Vec::new(),
            added: 0,
            i2c: Transfer::default(),
        });
        board.record_state();
        Recording(self.clone())
    }
}

impl Recording {
    /// Writes the edges so far as a value change dump, in nanoseconds since power-on.
    ///
    /// What takes no time in the simulator takes some in the file, whose times run ahead by that
    /// much: a clock period for an I2C START or STOP, 100 ns between two SPI transactions, and 1 ns
    /// for any other pulse of no length.
    pub fn write_vcd(&self, output: impl Write) -> io::Result<()> {
        let board = self.0.board();
        let mut output = BufWriter::new(output);
        if let Some(recorder) = &board.recorder {
            vcd::write(recorder, board.interface, board.bench.now, &mut output)?;
        }
        output.flush()
    }

    /// As [`write_vcd`](Self::write_vcd), to a file.
    pub fn save_vcd(&self, path: impl AsRef<Path>) -> io::Result<()> {
        self.write_vcd(File::create(path)?)
    }
}

impl Board {
    /// Mode 3 for the chips that ask for it, and mode 0 for the rest.
    fn clock_rests_high(&self) -> bool {
        self.interface == Interface::StartByte
    }

    /// Takes the control and data lines as they are now.
    pub(crate) fn record_pins(&mut self) {
        let Some(recorder) = &mut self.recorder else {
            return;
        };
        let mut levels = Levels(recorder.levels.0 & !0xFF | u32::from(self.parallel.on_wires()));
        levels.set(Role::Reset.mask(), self.levels.reset);
        levels.set(Role::Cs.mask(), self.levels.cs);
        levels.set(Role::Dc.mask(), self.levels.dc);
        levels.set(Role::E.mask() | Role::Rd.mask(), self.levels.e_rd);
        levels.set(Role::Rw.mask() | Role::Wr.mask(), self.levels.rw_wr);
        recorder.change(self.bench.now, levels);
    }

    /// For levels that were set without an edge, as when a pin is handed out.
    pub(crate) fn record_state(&mut self) {
        let untouched = self
            .recorder
            .as_ref()
            .is_some_and(|recorder| recorder.changes.is_empty());
        self.record_pins();
        if let Some(recorder) = self.recorder.as_mut().filter(|_| untouched) {
            recorder.changes.clear();
            recorder.first = recorder.levels;
        }
    }

    /// One SPI bit, which ends now.
    pub(crate) fn record_bit(&mut self, period: u64, sent: bool, received: bool) {
        let (rests_high, end) = (self.clock_rests_high(), self.bench.now);
        if let Some(recorder) = &mut self.recorder {
            let start = end.saturating_sub(period);
            recorder.set(start, Role::Sck, false);
            recorder.set(start, Role::Mosi, sent);
            recorder.set(start, Role::Miso, received);
            recorder.set(start + period / 2, Role::Sck, true);
            recorder.set(end, Role::Sck, rests_high);
        }
    }
}
