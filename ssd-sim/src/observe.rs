//! Where bytes pass between the board and its chip, in sight of those who watch.

use crate::board::Board;
use crate::interface::Register;
use crate::watch::Watches;

#[derive(Debug, Default)]
pub(crate) struct Observers {
    pub(crate) watches: Watches,
}

impl Board {
    pub(crate) fn execute(&mut self, register: Register, byte: u8) {
        match register {
            Register::Command => self.chip.command(byte, &mut self.bench),
            Register::Data => self.chip.data(byte, &mut self.bench),
        }
        self.observers.watches.look(&*self.chip, self.bench.now, 1);
    }

    pub(crate) fn read_chip(&mut self, register: Register) -> u8 {
        let byte = match register {
            Register::Command => self.chip.read_status(&mut self.bench),
            Register::Data => self.chip.read_data(&mut self.bench),
        };
        // A read moves the cursor.
        self.look();
        byte
    }

    pub(crate) fn chip_was_reset(&mut self) {
        self.look();
    }

    pub(crate) fn look(&mut self) {
        self.observers.watches.look(&*self.chip, self.bench.now, 0);
    }
}
