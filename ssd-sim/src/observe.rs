//! Where bytes pass between the board and its chip, in sight of those who watch.

use crate::board::Board;
use crate::chips::meaning::Meaning;
use crate::interface::Register;
use crate::notes::opening::Slip;

impl Register {
    pub(crate) fn letter(self) -> char {
        match self {
            Self::Command => 'C',
            Self::Data => 'D',
        }
    }
}

impl Board {
    pub(crate) fn execute(&mut self, register: Register, byte: u8) {
        let (chip, bench) = (&mut *self.chip, &mut self.bench);
        if let Some(listing) = &mut self.observers.listing {
            let mut meaning = chip.meaning(register, byte);
            let (ignored, refusals) = (bench.ignored_while_busy, bench.refusals);
            chip.take(register, byte, bench);
            if bench.ignored_while_busy > ignored {
                meaning = Meaning::run("Ignored: the chip is busy");
            }
            listing.write(register, byte, meaning, bench.refusals > refusals, bench);
        } else {
            chip.take(register, byte, bench);
        }
        self.observers.addressed = true;
        self.observers.opening.byte(register, byte);
        self.observers.watches.look(chip, bench.now, 1);
        self.time_the_drive();
    }

    pub(crate) fn read_chip(&mut self, register: Register) -> u8 {
        let byte = match register {
            Register::Command => self.chip.read_status(&mut self.bench),
            Register::Data => self.chip.read_data(&mut self.bench),
        };
        if let Some(listing) = &mut self.observers.listing {
            listing.read(register, byte, &self.bench);
        }
        // A read moves the cursor.
        self.look();
        byte
    }

    /// An I2C byte that stood where a control byte belongs, and is none.
    pub(crate) fn stray_byte(&mut self, byte: u8) {
        self.observers.addressed = true;
        self.observers.opening.slipped(Slip::NoControlByte(byte));
        self.chip.overhear(byte);
    }

    pub(crate) fn chip_was_reset(&mut self) {
        (self.observers.addressed, self.bench.ignored_while_busy) = (false, 0);
        self.observers.opening.chip_was_reset();
        if let Some(listing) = &mut self.observers.listing {
            listing.reset(&self.bench);
        }
        self.time_the_drive();
        self.look();
    }

    pub(crate) fn look(&mut self) {
        self.observers.watches.look(&*self.chip, self.bench.now, 0);
    }

    /// For a capture that begins in mid-stream: takes the chip as started in the usual way, with
    /// blank RAM, so that no note blames what the capture never showed.
    pub(crate) fn join_running(&mut self) {
        self.chip.usual_start().apply(&mut *self.chip);
        self.chip.assume_running(self.interface);
        self.bench.busy_until = 0;
        (self.observers.addressed, self.observers.opening.joined) = (true, true);
    }
}
