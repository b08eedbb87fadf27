//! Where the drive voltage comes from.

use crate::command::{self, Boost, Command, Contrast, Gain};
use crate::{Config, ConfigError, Millivolts, Switch};

const HIGHEST_VCC: u16 = 15_000;
const LOWEST_EXTERNAL_VCC: u16 = 4_000;
const LOWEST_VCI: u16 = 1_800;
const HIGHEST_VCI: u16 = 4_000;
const REGULATOR_HEADROOM: u16 = 500;

/// What feeds VCC, the regulator's input. VCC may be at most 15 V.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// The internal booster multiplies the voltage on VCI.
    Booster(Boost, Millivolts),
    /// The board supplies this voltage on VCC.
    External(Millivolts),
}

impl Supply {
    /// The most that the regulator can put out.
    pub(super) const fn ceiling(self) -> Result<Millivolts, ConfigError> {
        let vcc = match self {
            Self::Booster(factor, Millivolts(vci @ LOWEST_VCI..=HIGHEST_VCI)) => {
                vci * factor as u16
            }
            Self::External(Millivolts(vcc @ LOWEST_EXTERNAL_VCC..)) => vcc,
            _ => return Err(ConfigError::Supply),
        };
        if vcc > HIGHEST_VCC {
            return Err(ConfigError::Supply);
        }
        Ok(Millivolts(vcc - REGULATOR_HEADROOM))
    }
}

/// What sets VL6, the drive voltage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Regulator {
    /// The internal regulator with its own resistors (INTRS high).
    Internal(Gain),
    /// The internal regulator with resistors on the board (INTRS low).
    ExternalResistors {
        /// Ten times 1 + R2/R1.
        ratio_tenths: u8,
    },
    /// The board supplies VL6, and contrast has no effect.
    Off,
}

impl Regulator {
    // The datasheet's ratio x (1 - (63 - contrast) / 210) x 2.1 V is, in millivolts, exactly
    // the ratio in tenths x (147 + contrast).
    pub(super) const fn output(self, contrast: Contrast) -> Option<Millivolts> {
        let steps = 147 + contrast.get() as u32;
        let millivolts = match self {
            Self::Internal(gain) => (23 + 7 * gain as u32) * steps,
            // Times 0.8, without linking a division.
            Self::ExternalResistors { ratio_tenths } => {
                (ratio_tenths as u32 * steps * 52_429) >> 16
            }
            Self::Off => return None,
        };
        Some(Millivolts(millivolts as u16))
    }
}

impl Config {
    /// Switches on the circuits that the board does not replace.
    pub(crate) const fn power(&self) -> Command {
        let booster = match self.supply {
            Supply::Booster(..) => Switch::On,
            Supply::External(_) => Switch::Off,
        };
        let regulator = match self.regulator {
            Regulator::Off => Switch::Off,
            _ => Switch::On,
        };
        command::power(booster, regulator, self.divider)
    }
}
