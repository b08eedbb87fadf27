//! The driver's copy of every register, and the instructions that write them.

mod decode;
mod lines;

pub(crate) use lines::Lines;
use ssd_common::plumbing::Packet;

use crate::command::{self, Command, OscillatorTrim, PowerSave, Pwm, Row, TemperatureCoefficient};
use crate::config::{Config, Regulator, Supply};
use crate::{ClockSource, Switch};

/// The instructions of one transfer.
///
/// A cut transfer may leave the chip waiting for a parameter, and the chip has no NOP. So each
/// burst names a filler: a column instruction that is also a valid parameter for every two-byte
/// instruction in the burst. Sending it is harmless in either case.
pub(crate) struct Burst {
    packet: Packet<20>,
    pub(crate) filler: u8,
    /// The chip is fresh from a reset pulse. The extended instructions are then left out at their
    /// defaults, so that a misprinted default cannot spoil the chip's own.
    after_reset: bool,
}

impl Burst {
    /// A valid parameter for all instructions but multiplex, temperature coefficient and lock.
    pub(crate) const USUAL_FILLER: u8 = 0x00;
    const TEMPERATURE_FILLER: u8 = 0x08;
    const LOCK_FILLER: u8 = 0x02;

    pub(crate) const fn new(after_reset: bool) -> Self {
        Self {
            after_reset,
            packet: Packet::new(),
            filler: Self::USUAL_FILLER,
        }
    }

    // In registers, the bytes take less code to pass than a `Command`: 5 % of the driver's flash.
    #[inline(always)]
    pub(crate) fn push(&mut self, command: Command) {
        match *command.as_bytes() {
            [opcode, parameter] => self.push_pair(opcode, parameter),
            _ => self.push_byte(command.fields()[0]),
        }
    }

    #[inline(never)]
    fn push_pair(&mut self, opcode: u8, parameter: u8) {
        self.push_byte(opcode);
        self.push_byte(parameter);
    }

    #[inline(never)]
    fn push_byte(&mut self, byte: u8) {
        self.packet.push(byte);
    }

    fn push_extended(&mut self, command: Command, is_default: bool) {
        if !(self.after_reset && is_default) {
            self.push(command);
        }
    }

    pub(crate) fn as_bytes(&self) -> &[u8] {
        self.packet.as_bytes()
    }
}

/// Registers that are written together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum RegisterGroup {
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

impl RegisterGroup {
    /// With `SHOW`, every register. On a chip that has these settings, no byte changes the glass.
    ///
    /// Contrast comes before gain, which a reset leaves at its lowest.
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
    pub(crate) lines: Lines,
    pub(crate) inverted: Switch,
    pub(crate) display: Switch,
    pub(crate) all_on: Switch,
    pub(crate) power_save: Option<PowerSave>,
    /// Some of the frame went to the chip while it rested.
    pub(crate) written_asleep: bool,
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
            lines: Lines::all(&config),
            inverted: Switch::Off,
            display: Switch::On,
            all_on: Switch::Off,
            power_save: None,
            written_asleep: false,
            locked: false,
            icons_written: false,
            power: config.power(),
        }
    }

    /// Whether the chip is to be awake, and may have missed pixels while it was not.
    pub(crate) const fn must_repeat(&self) -> bool {
        self.written_asleep && self.power_save.is_none() && !self.locked
    }

    #[inline(never)] // In a loop, every arm is worked out ahead: 4 % of the flash.
    pub(crate) fn write(&self, group: RegisterGroup, burst: &mut Burst) {
        let config = &self.config;
        match group {
            RegisterGroup::Shutdown => {
                burst.push(command::display(Switch::Off));
                burst.push(command::exit_power_save());
                burst.push(command::power(Switch::Off, Switch::Off, Switch::Off));
            }
            RegisterGroup::Blank => {
                if self.power_save.is_some() || !self.display.is_on() {
                    burst.push(command::display(Switch::Off));
                }
            }
            RegisterGroup::Contrast => burst.push(command::contrast(config.contrast)),
            RegisterGroup::Multiplex => {
                burst.filler = Lines::multiplex_filler(config);
                burst.push(command::multiplex(self.lines.count));
            }
            RegisterGroup::Offset => burst.push(command::display_offset(self.lines.first_output)),
            RegisterGroup::TemperatureCoefficient => {
                burst.filler = Burst::TEMPERATURE_FILLER;
                let coefficient = config.temperature_coefficient;
                burst.push_extended(
                    command::temperature_coefficient(coefficient),
                    coefficient == TemperatureCoefficient::Minus0_05,
                );
            }
            RegisterGroup::Panel => self.write_panel(burst),
            RegisterGroup::MostLevels => {
                burst.push(command::gray_mode(Pwm::Levels15, config.palette.frc));
            }
            RegisterGroup::Palette => config.palette.commands(|command| burst.push(command)),
            RegisterGroup::FrameRate => {
                burst.push_extended(self.lines.frame_rate(config), config.frame_rate.is_none())
            }
            RegisterGroup::Scroll => burst.push(self.lines.start_line(self.scroll, config)),
            RegisterGroup::Inverted => burst.push(command::inverted(self.inverted)),
            RegisterGroup::Power => burst.push(self.power),
            RegisterGroup::PowerSave => match self.power_save {
                Some(depth) => burst.push(command::power_save(depth)),
                None => {
                    burst.push(command::exit_power_save());
                    // The datasheet does not say that the oscillator starts again by itself.
                    burst.push(command::start_oscillator());
                }
            },
            RegisterGroup::Display => {
                burst.push(command::display(self.display));
                // The chip takes all-on only while the display is on.
                burst.push(command::all_on(if self.display.is_on() {
                    self.all_on
                } else {
                    Switch::Off
                }));
            }
            RegisterGroup::Unlock | RegisterGroup::Lock => {
                burst.filler = Burst::LOCK_FILLER;
                if group == RegisterGroup::Unlock {
                    burst.push(command::unlock());
                } else if self.locked {
                    burst.push(command::lock());
                }
            }
        }
    }

    fn write_panel(&self, burst: &mut Burst) {
        let config = &self.config;
        // Leaving power save restores the power circuits as they were, so it comes before them.
        burst.push(command::exit_power_save());
        burst.push(command::segment_scan(config.segment_scan));
        burst.push(command::common_scan(config.common_scan));
        burst.push(command::icons(config.icons));
        burst.push(command::line_inversion(config.line_inversion));
        burst.push_extended(
            command::clock_source(config.clock_source),
            config.clock_source == ClockSource::Internal,
        );
        burst.push_extended(
            command::oscillator_trim(config.oscillator_trim),
            config.oscillator_trim == OscillatorTrim::Nominal,
        );
        // The datasheet does not say that an external clock does without it.
        burst.push(command::start_oscillator());
        if let Some(reduction) = config.noise_reduction {
            burst.push(command::noise_reduction(reduction));
        }
        if let Supply::Booster(factor, _) = config.supply {
            burst.push(command::boost(factor));
        }
        if let Regulator::Internal(gain) = config.regulator {
            burst.push(command::gain(gain));
        }
        burst.push(command::bias(config.bias));
    }
}
