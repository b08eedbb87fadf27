//! What an instruction from the user does to the driver's copy of the registers.

use super::{RegisterGroup, Settings};
use crate::command::{
    self, Bias, Boost, Command, Contrast, FrameDivider, Frc, Gain, InversionLines, Multiplex,
    Oscillator, OscillatorTrim, PowerSave, Pwm, Row, TemperatureCoefficient,
};
use crate::config::{Regulator, Supply};
use crate::{ClockSource, ConfigError, Error, OutOfRange, ScanDirection, Switch};

/// How an instruction reaches the chip.
#[derive(Clone, Copy)]
pub(crate) struct Route {
    /// Whether it goes out as it is. Otherwise it is part of `groups`.
    pub(crate) literal: bool,
    /// What must be written with it.
    pub(crate) groups: &'static [RegisterGroup],
}

impl Route {
    const ALONE: Self = Self::before(&[]);

    const fn before(groups: &'static [RegisterGroup]) -> Self {
        Self {
            literal: true,
            groups,
        }
    }

    const fn within(groups: &'static [RegisterGroup]) -> Self {
        Self {
            literal: false,
            groups,
        }
    }
}

/// The entry that the low bits of `field` choose. `N` is a power of two.
fn pick<T: Copy, const N: usize>(field: u8, values: [T; N]) -> T {
    values[usize::from(field) % N]
}

fn switch(field: u8) -> Switch {
    (field & 1 == 1).into()
}

fn scan(field: u8) -> ScanDirection {
    pick(field, [ScanDirection::Normal, ScanDirection::Reversed])
}

impl Settings {
    /// The settings after `command`, if the chip and the glass can take them.
    pub(crate) fn after<B, R>(mut self, command: Command) -> Result<(Self, Route), Error<B, R>> {
        let [opcode, parameter] = command.fields();
        if matches!(opcode, 0x40 | 0x44 | 0x48) {
            let last = i16::from(self.config.variant.rows()) - i16::from(opcode != 0x48);
            let first = if opcode == 0x48 { 16 } else { 0 };
            OutOfRange::check(parameter.into(), first, last)?;
        }
        let route = (self.take_drive(opcode, parameter))
            .or_else(|| self.take_picture(opcode, parameter))
            .or_else(|| self.take_clock(opcode, parameter))
            .ok_or(ConfigError::Instruction)?;
        self.config.validate()?;
        self.lines.check_inversion(&self.config)?;
        Ok((self, route))
    }

    /// Voltages and power. Whatever the board supplies in the chip's place is not to be switched.
    fn take_drive(&mut self, opcode: u8, parameter: u8) -> Option<Route> {
        use Bias::*;
        let config = &mut self.config;
        match (opcode, config.regulator, config.supply) {
            (0x20..=0x27, Regulator::Internal(_), _) => {
                config.regulator = Regulator::Internal(Gain::from_bits(opcode));
            }
            (0x28..=0x2F, ..) => {
                if opcode & !config.power().fields()[0] != 0 {
                    return None;
                }
                self.power =
                    command::power(switch(opcode >> 2), switch(opcode >> 1), switch(opcode));
                if self.power_save.is_some() {
                    // Waking would bring back the circuits as they were.
                    use RegisterGroup::*;
                    return Some(Route::within(&[Blank, Panel, Power, PowerSave, Display]));
                }
            }
            (0x4C, ..) => {
                config.line_inversion = InversionLines::new(parameter.wrapping_add(2)).ok()
            }
            (0xE4, ..) => config.line_inversion = None,
            (0x50..=0x56, ..) => {
                config.bias = match opcode & 7 {
                    0 => OneFourth,
                    1 => OneFifth,
                    2 => OneSixth,
                    3 => OneSeventh,
                    4 => OneEighth,
                    5 => OneNinth,
                    _ => OneTenth,
                }
            }
            (0x64..=0x67, _, Supply::Booster(_, input)) => {
                let factor = match parameter {
                    2 => Boost::X2,
                    _ => pick(opcode, [Boost::X3, Boost::X4, Boost::X5, Boost::X6]),
                };
                config.supply = Supply::Booster(factor, input);
            }
            (0x81, ..) => config.choose_contrast(Contrast::saturating(parameter)),
            (0xA8 | 0xA9, ..) => {
                self.power_save = Some(pick(opcode, [PowerSave::Standby, PowerSave::Sleep]));
            }
            (0xE1, ..) => {
                self.power_save = None;
                return Some(Route::within(&[RegisterGroup::PowerSave]));
            }
            (0xE2, regulator, _) => {
                config.choose_contrast(Contrast::of::<32>());
                if let Regulator::Internal(_) = regulator {
                    config.regulator = Regulator::Internal(Gain::X2_3);
                }
                self.scroll = self.lines.scroll_for(Row::MIN, config);
            }
            (0xF0, ..) => config.noise_reduction = Some(switch(!parameter)),
            (0xF1, ..) => {
                use TemperatureCoefficient::*;
                config.temperature_coefficient = pick(parameter, [Minus0_05, Minus0_07]);
                return Some(Route::within(&[RegisterGroup::TemperatureCoefficient]));
            }
            _ => return None,
        }
        Some(Route::ALONE)
    }

    /// Addresses, and how RAM is shown.
    fn take_picture(&mut self, opcode: u8, parameter: u8) -> Option<Route> {
        let config = &mut self.config;
        match opcode {
            0x00..=0x17 | 0xB0..=0xBA => {}
            0x40 => self.scroll = self.lines.scroll_for(Row::saturating(parameter), config),
            0x44 => self.lines.first_output = Row::saturating(parameter),
            0x48 => {
                self.lines.count = Multiplex::saturating(parameter);
                return Some(Route::within(&[
                    RegisterGroup::Multiplex,
                    RegisterGroup::FrameRate,
                ]));
            }
            0x88..=0x8F => config.palette.set_register(opcode & 7, parameter),
            0x90..=0x97 => {
                use Pwm::*;
                config.palette.pwm = pick(opcode, [Levels9, Levels9, Levels12, Levels15]);
                config.palette.frc = pick(opcode >> 2, [Frc::Frames4, Frc::Frames3]);
                return Some(Route::before(&[RegisterGroup::FrameRate]));
            }
            0xA0 | 0xA1 => config.segment_scan = scan(opcode),
            0xA2 | 0xA3 => {
                config.icons = switch(opcode);
                return Some(Route::before(&[RegisterGroup::FrameRate]));
            }
            0xA4 | 0xA5 => {
                self.all_on = switch(opcode);
                return Some(Route::within(&[RegisterGroup::Display]));
            }
            0xA6 | 0xA7 => self.inverted = switch(opcode),
            0xAE | 0xAF => {
                self.display = switch(opcode);
                return Some(Route::within(&[RegisterGroup::Display]));
            }
            0xC0 | 0xC8 => config.common_scan = scan(opcode >> 3),
            0xFD => {
                self.locked = parameter & 4 != 0;
                return Some(Route::within(match self.locked {
                    true => &[RegisterGroup::Lock],
                    false => &[RegisterGroup::Unlock],
                }));
            }
            _ => return None,
        }
        Some(Route::ALONE)
    }

    fn take_clock(&mut self, opcode: u8, parameter: u8) -> Option<Route> {
        use {Oscillator::*, OscillatorTrim::*};
        let config = &mut self.config;
        match opcode {
            0xAB => {}
            0xF2 => {
                let trims = [Minus9, Minus6, Minus3, Nominal, Plus3, Plus6, Plus9, Plus12];
                config.oscillator_trim = pick(parameter, trims);
            }
            0xF6 => {
                config.frame_rate = Some((
                    pick(parameter >> 3, [Khz59, Khz75, Khz94, Khz113]),
                    FrameDivider::saturating((parameter & 7) + 1),
                ));
            }
            0xF7 => {
                config.clock_source =
                    pick(parameter, [ClockSource::Internal, ClockSource::External]);
                // That starts the oscillator, which may have stopped meanwhile.
                return Some(Route::before(&[RegisterGroup::PowerSave]));
            }
            _ => return None,
        }
        Some(Route::ALONE)
    }
}
