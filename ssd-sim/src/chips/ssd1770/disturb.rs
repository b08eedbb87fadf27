//! What interference can change.

use super::{HEIGHT, Ssd1770, WIDTH};
use crate::Noise;
use crate::noise::Dice;

impl Ssd1770 {
    pub(super) fn take_noise(&mut self, noise: Noise, dice: &mut Dice) {
        match noise {
            Noise::Ram => {
                dice.speckle(self.memory.cells.as_flattened_mut().as_flattened_mut(), 4);
                self.memory.changes += 1;
            }
            Noise::Registers => self.upset_registers(dice),
            Noise::DisplayShift | Noise::BusWidth => {}
        }
    }

    fn upset_registers(&mut self, dice: &mut Dice) {
        let registers = &mut self.registers;
        dice.upset(&mut registers.com_scan, 0..4);
        dice.upset(&mut registers.data_scan, 0..8);
        dice.upset(&mut registers.arrangement, 0..8);
        for level in registers.lookup.iter_mut().flatten() {
            dice.upset(level, 0..16);
        }
        dice.upset(&mut registers.lines, (8..=self.rows).step_by(4));
        if dice.below(2) == 0 {
            let (top, bottom) = (dice.below(10), 10 + dice.below(10));
            (registers.scroll_area, registers.scroll_mode) = (Some([top, bottom, bottom]), 0);
            registers.scroll_start = top + dice.below(bottom - top + 1);
        }
        dice.upset(&mut registers.power, 0..16);
        dice.upset(&mut registers.contrast, 0..64);
        dice.upset(&mut registers.gain, 0..8);
        dice.upset(&mut registers.partial, spans(self.rows).map(Some));
        dice.upset(&mut registers.temperature, 0..4);
        dice.upset(&mut registers.bias, 0..5);
        dice.upset(&mut registers.frame_rate, 0..16);
        dice.upset(&mut registers.inversion, 0..32);
        dice.upset(&mut registers.modulation, 0..3);
        dice.flip([
            &mut registers.twelve_bit,
            &mut registers.inverse,
            &mut registers.display,
            &mut registers.asleep,
            &mut registers.oscillator,
            &mut registers.fill,
            &mut registers.icons,
        ]);
        dice.upset(&mut self.memory.columns, spans(WIDTH));
        dice.upset(&mut self.memory.pages, spans(HEIGHT));
        self.alarm.excuse(self.harm().is_some());
    }
}

fn spans(len: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..len).flat_map(|end| (0..end).map(move |start| (start, end)))
}
