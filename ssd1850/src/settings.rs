//! The driver's copy of every register, and the instructions that write them.

use ssd_common::plumbing::Packet;

use crate::command::{self, Command, Multiplex, PowerSave, Row};
use crate::config::{Config, Regulator, Supply};
use crate::{ClockSource, Switch};

/// The instructions of one transfer.
///
/// A cut transfer may leave the chip waiting for a parameter, and the chip has no NOP. So each
/// script names a filler: a column instruction that is also a valid parameter for every two-byte
/// instruction in the script. Sending it is harmless in either case.
pub(crate) struct Script {
    packet: Packet<20>,
    pub(crate) filler: u8,
}

impl Script {
    /// A valid parameter for all instructions but multiplex, temperature coefficient and lock.
    pub(crate) const USUAL_FILLER: u8 = 0x00;

    pub(crate) const fn new() -> Self {
        Self {
            packet: Packet::new(),
            filler: Self::USUAL_FILLER,
        }
    }

    #[inline(never)]
    pub(crate) fn push(&mut self, command: Command) {
        self.packet.extend(command.as_bytes());
    }

    pub(crate) fn as_bytes(&self) -> &[u8] {
        self.packet.as_bytes()
    }
}

/// Registers that are written together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Group {
    /// Stops driving a chip that was not reset, so that no mix of old and new settings shows.
    Shutdown,
    Multiplex,
    TemperatureCoefficient,
    /// The rest of the settings that only `init` sets.
    Panel,
    Contrast,
    Palette,
    Scroll,
    Inverted,
    Power,
    Display,
    PowerSave,
    Unlock,
    /// Nothing, unless the user locked the chip.
    Lock,
}

impl Group {
    pub(crate) const SETUP: [Self; 8] = [
        Self::Multiplex,
        Self::TemperatureCoefficient,
        Self::Panel,
        Self::Contrast,
        Self::Palette,
        Self::Scroll,
        Self::Inverted,
        Self::Power,
    ];
    pub(crate) const SHOW: [Self; 3] = [Self::Display, Self::PowerSave, Self::Lock];
}

#[derive(Debug)]
pub(crate) struct Settings {
    pub(crate) config: Config,
    pub(crate) scroll: Row,
    pub(crate) inverted: Switch,
    pub(crate) display: Switch,
    pub(crate) all_on: Switch,
    pub(crate) power_save: Option<PowerSave>,
    pub(crate) locked: bool,
}

impl Settings {
    pub(crate) const fn new(config: Config) -> Self {
        Self {
            config,
            scroll: Row::MIN,
            inverted: Switch::Off,
            display: Switch::On,
            all_on: Switch::Off,
            power_save: None,
            locked: false,
        }
    }

    pub(crate) fn write(&self, group: Group, script: &mut Script) {
        let config = &self.config;
        match group {
            Group::Shutdown => {
                script.push(command::display(Switch::Off));
                script.push(command::exit_power_save());
                script.push(command::power(Switch::Off, Switch::Off, Switch::Off));
                script.push(command::software_reset());
            }
            Group::Multiplex => {
                script.filler = Multiplex::MIN.get();
                // The filler's line count might be a multiple of the inversion count.
                script.push(command::exit_line_inversion());
                script.push(command::multiplex(Multiplex::saturating(
                    config.glass.height(),
                )));
            }
            Group::TemperatureCoefficient => {
                script.filler = 0x08;
                script.push(command::temperature_coefficient(
                    config.temperature_coefficient,
                ));
            }
            Group::Panel => self.write_panel(script),
            Group::Contrast => script.push(command::contrast(config.contrast)),
            Group::Palette => config.palette.commands(|command| script.push(command)),
            Group::Scroll => script.push(command::start_line(self.scroll)),
            Group::Inverted => script.push(command::inverted(self.inverted)),
            Group::Power => {
                let booster = matches!(config.supply, Supply::Booster(..));
                let regulator = !matches!(config.regulator, Regulator::Off);
                script.push(command::power(
                    booster.into(),
                    regulator.into(),
                    config.divider,
                ));
            }
            Group::Display => {
                script.push(command::display(self.display));
                // The chip takes all-on only while the display is on.
                script.push(command::all_on(if self.display.is_on() {
                    self.all_on
                } else {
                    Switch::Off
                }));
            }
            Group::PowerSave => script.push(
                self.power_save
                    .map_or(command::exit_power_save(), command::power_save),
            ),
            Group::Unlock | Group::Lock => {
                script.filler = 0x02;
                if group == Group::Unlock {
                    script.push(command::unlock());
                } else if self.locked {
                    script.push(command::lock());
                }
            }
        }
    }

    fn write_panel(&self, script: &mut Script) {
        let config = &self.config;
        // Leaving power save restores the power circuits as they were, so it comes before them.
        script.push(command::exit_power_save());
        script.push(command::segment_scan(config.segment_scan));
        script.push(command::common_scan(config.common_scan));
        script.push(command::display_offset(Row::saturating(
            config.glass.first_row(),
        )));
        script.push(command::icons(config.icons));
        script.push(command::line_inversion(config.line_inversion));
        script.push(command::clock_source(config.clock_source));
        script.push(command::oscillator_trim(config.oscillator_trim));
        if let Some((oscillator, divider)) = config.frame_rate {
            script.push(command::frame_rate(oscillator, divider));
        }
        if config.clock_source == ClockSource::Internal {
            script.push(command::start_oscillator());
        }
        if let Some(reduction) = config.noise_reduction {
            script.push(command::noise_reduction(reduction));
        }
        if let Supply::Booster(factor, _) = config.supply {
            script.push(command::boost(factor));
        }
        if let Regulator::Internal(gain) = config.regulator {
            script.push(command::gain(gain));
        }
        script.push(command::bias(config.bias));
    }
}
