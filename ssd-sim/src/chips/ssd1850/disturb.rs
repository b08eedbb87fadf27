//! What interference can change.

use super::Ssd1850;
use crate::Noise;
use crate::noise::Dice;

impl Ssd1850 {
    pub(super) fn take_noise(&mut self, noise: Noise, dice: &mut Dice) {
        match noise {
            Noise::Ram => {
                dice.speckle(&mut self.ram, 8);
                self.ram_changes += 1;
            }
            Noise::Registers => self.upset_registers(dice),
            Noise::DisplayShift | Noise::BusWidth => {}
        }
    }

    fn upset_registers(&mut self, dice: &mut Dice) {
        let registers = &mut self.registers;
        dice.upset(&mut registers.gain, 0..8);
        dice.upset(&mut registers.contrast, 0..64);
        dice.upset(&mut registers.power, 0..8);
        dice.upset(&mut registers.boost, 0..4);
        dice.upset(&mut registers.bias, 0..7);
        dice.upset(&mut registers.start_line, 0..self.rows);
        dice.upset(&mut registers.offset, 0..self.rows);
        dice.upset(&mut registers.multiplex, 16..=self.rows);
        dice.upset(&mut registers.inversion, 0..32);
        for widths in &mut registers.palette {
            dice.upset(widths, 0..=255);
        }
        dice.upset(&mut registers.gray_mode, 0..8);
        dice.upset(&mut registers.power_save, [Some(0xA8), Some(0xA9)]);
        dice.upset(&mut registers.trim, 0..8);
        if let Some(rate) = &mut registers.frame_rate.chosen {
            dice.upset(rate, 0..32);
        }
        dice.upset(&mut registers.noise_reduction, [0, 3]);
        dice.upset(&mut registers.temperature, 0..2);
        dice.flip([
            &mut registers.segments_reversed,
            &mut registers.commons_reversed,
            &mut registers.icons,
            &mut registers.all_on,
            &mut registers.inverted,
            &mut registers.display,
            &mut registers.oscillator,
            &mut registers.external_clock,
            &mut registers.locked,
        ]);
        dice.upset(&mut self.page, 0..=self.rows / 8);
        dice.upset(&mut self.position, 0..=255);
        self.alarm.excuse(self.harm().is_some());
    }
}
