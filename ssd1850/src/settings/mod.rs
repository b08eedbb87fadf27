//! The driver's copy of every register, and the instructions that write them.

mod decode;
mod lines;

pub(crate) use lines::Lines;
use ssd_common::plumbing::Packet;

use crate::command::{self, Command, PowerSave, Pwm, Row};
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
    const TEMPERATURE_FILLER: u8 = 0x08;
    const LOCK_FILLER: u8 = 0x02;

    pub(crate) const fn new() -> Self {
        Self {
            packet: Packet::new(),
            filler: Self::USUAL_FILLER,
        }
    }

    // In registers, the bytes take much less code to pass than a `Command` does.
    pub(crate) fn push(&mut self, command: Command) {
        match *command.as_bytes() {
            [opcode, parameter] => self.push_pair(opcode, parameter),
            _ => self.push_byte(command.fields()[0]),
        }
    }

    fn push_pair(&mut self, opcode: u8, parameter: u8) {
        self.push_byte(opcode);
        self.push_byte(parameter);
    }

    fn push_byte(&mut self, byte: u8) {
        self.packet.push(byte);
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
    /// Keeps glass that is meant to be blank from lighting up while the chip is out of power save.
    Blank,
    Contrast,
    Multiplex,
    Offset,
    TemperatureCoefficient,
    /// The settings that have no group of their own. Ends power save.
    Panel,
    /// Every pulse width fits 15 levels, so none is out of range while the palette changes.
    MostLevels,
    Palette,
    FrameRate,
    Scroll,
    Inverted,
    Power,
    PowerSave,
    Display,
    Unlock,
    /// Nothing, unless the user locked the chip.
    Lock,
}

impl Group {
    /// With `SHOW`, every register. On a chip that has these settings, no byte changes the glass.
    ///
    /// Contrast comes before gain, which a software reset leaves at its lowest.
    pub(crate) const SETUP: [Self; 11] = [
        Self::Blank,
        Self::Contrast,
        Self::Multiplex,
        Self::Offset,
        Self::TemperatureCoefficient,
        Self::Panel,
        Self::Palette,
        Self::FrameRate,
        Self::Scroll,
        Self::Inverted,
        Self::Power,
    ];
    pub(crate) const SHOW: [Self; 3] = [Self::PowerSave, Self::Display, Self::Lock];
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    pub(crate) config: Config,
    pub(crate) scroll: Row,
    /// A console changed it, for the next flush to send.
    pub(crate) scroll_is_due: bool,
    pub(crate) lines: Lines,
    pub(crate) inverted: Switch,
    pub(crate) display: Switch,
    pub(crate) all_on: Switch,
    pub(crate) power_save: Option<PowerSave>,
    pub(crate) locked: bool,
    /// The icon page holds icons, and not what the RAM woke up with.
    pub(crate) icons_written: bool,
    /// Switches on the circuits that the board relies on, or some of them.
    power: Command,
}

impl Settings {
    pub(crate) const fn new(config: Config) -> Self {
        Self {
            config,
            scroll: Row::MIN,
            scroll_is_due: false,
            lines: Lines::all(&config),
            inverted: Switch::Off,
            display: Switch::On,
            all_on: Switch::Off,
            power_save: None,
            locked: false,
            icons_written: false,
            power: config.power(),
        }
    }

    // Inlined into a loop, it has every arm worked out ahead, which takes more flash.
    pub(crate) fn write(&self, group: Group, script: &mut Script) {
        let config = &self.config;
        match group {
            Group::Shutdown => {
                script.push(command::display(Switch::Off));
                script.push(command::exit_power_save());
                script.push(command::power(Switch::Off, Switch::Off, Switch::Off));
                script.push(command::software_reset());
            }
            Group::Blank => {
                if self.power_save.is_some() || !self.display.is_on() {
                    script.push(command::display(Switch::Off));
                }
            }
            Group::Contrast => script.push(command::contrast(config.contrast)),
            Group::Multiplex => {
                script.filler = Lines::multiplex_filler(config);
                script.push(command::multiplex(self.lines.count));
            }
            Group::Offset => script.push(command::display_offset(self.lines.first_output)),
            Group::TemperatureCoefficient => {
                script.filler = Script::TEMPERATURE_FILLER;
                script.push(command::temperature_coefficient(
                    config.temperature_coefficient,
                ));
            }
            Group::Panel => self.write_panel(script),
            Group::MostLevels => {
                script.push(command::gray_mode(Pwm::Levels15, config.palette.frc));
            }
            Group::Palette => config.palette.commands(|command| script.push(command)),
            Group::FrameRate => script.push(self.lines.frame_rate(config)),
            Group::Scroll => script.push(self.lines.start_line(self.scroll, config)),
            Group::Inverted => script.push(command::inverted(self.inverted)),
            Group::Power => script.push(self.power),
            Group::PowerSave => match self.power_save {
                Some(depth) => script.push(command::power_save(depth)),
                None => {
                    script.push(command::exit_power_save());
                    // The datasheet does not say that the oscillator starts again by itself.
                    self.start_oscillator(script);
                }
            },
            Group::Display => {
                script.push(command::display(self.display));
                // The chip takes all-on only while the display is on.
                script.push(command::all_on(if self.display.is_on() {
                    self.all_on
                } else {
                    Switch::Off
                }));
            }
            Group::Unlock | Group::Lock => {
                script.filler = Script::LOCK_FILLER;
                if group == Group::Unlock {
                    script.push(command::unlock());
                } else if self.locked {
                    script.push(command::lock());
                }
            }
        }
    }

    fn start_oscillator(&self, script: &mut Script) {
        if self.config.clock_source == ClockSource::Internal {
            script.push(command::start_oscillator());
        }
    }

    fn write_panel(&self, script: &mut Script) {
        let config = &self.config;
        // Leaving power save restores the power circuits as they were, so it comes before them.
        script.push(command::exit_power_save());
        script.push(command::segment_scan(config.segment_scan));
        script.push(command::common_scan(config.common_scan));
        script.push(command::icons(config.icons));
        script.push(command::line_inversion(config.line_inversion));
        script.push(command::clock_source(config.clock_source));
        script.push(command::oscillator_trim(config.oscillator_trim));
        self.start_oscillator(script);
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
