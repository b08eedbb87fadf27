//! What interference can change.

use super::{Core, Dialect};
use crate::Noise;
use crate::chips::character::lines::Ram;
use crate::noise::Dice;

impl<D: Dialect> Core<D> {
    pub(super) fn take_noise(&mut self, noise: Noise, dice: &mut Dice) {
        match noise {
            Noise::Ram => {
                dice.speckle(&mut self.memory.display, 8);
                dice.speckle(&mut self.memory.characters, 8);
                dice.speckle(&mut self.memory.segments, 8);
            }
            Noise::Registers => self.upset_registers(dice),
            Noise::DisplayShift => self.registers.shifts = [(); 4].map(|()| 1 + dice.below(19)),
            Noise::BusWidth => self.registers.four_bit ^= true,
        }
    }

    fn upset_registers(&mut self, dice: &mut Dice) {
        let registers = &mut self.registers;
        dice.flip([
            &mut registers.n,
            &mut registers.nw,
            &mut registers.re,
            &mut registers.blink_enable,
            &mut registers.six_dot,
            &mut registers.inverting_cursor,
            &mut registers.display,
            &mut registers.cursor,
            &mut registers.blink,
            &mut registers.decrement,
            &mut registers.shift_on_write,
        ]);
        dice.upset(&mut registers.scrolling_rows, 0..16);
        dice.upset(&mut registers.scroll, 0..=48);
        D::upset_registers(self, dice);
        let rams = [Ram::Display, Ram::Character, Ram::Segment];
        (self.memory.ram, self.memory.counter) = (rams[dice.below(3)], dice.below(16));
        self.layout_excused = true;
        self.alarm.excuse(D::harm(self).is_some());
    }
}
