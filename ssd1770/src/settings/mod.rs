//! The driver's copy of every register, and the instructions that write them.

mod decode;

pub(crate) use decode::Route;
use ssd_common::plumbing::Packet;

use crate::ScanDirection::Normal;
use crate::command::{self, AddressOrder, Boost, Command, Depth, Duty};
use crate::config::{Config, Engine, UndrivenColor};
use crate::scroll::Scroll;
use crate::{ClockSource, Color, Switch};

/// Instructions, each as its parameter count, its opcode and its parameters.
pub(crate) struct Script(Packet<40>);

impl Script {
    pub(crate) const fn new() -> Self {
        Self(Packet::new())
    }

    pub(crate) fn push<const N: usize>(&mut self, command: Command<N>) {
        let parameter = |index: usize| command.parameters().get(index).copied().unwrap_or(0);
        self.push_head(
            u32::from_le_bytes([command.opcode(), parameter(0), parameter(1), parameter(2)]),
            N,
        );
        self.0
            .extend(command.parameters().get(3..).unwrap_or_default());
    }

    // In a register, the opcode and first parameters take much less code to pass than in memory.
    fn push_head(&mut self, mut head: u32, parameters: usize) {
        self.0.push(parameters as u8);
        for _ in 0..1 + parameters.min(3) {
            self.0.push(head as u8);
            head >>= 8;
        }
    }

    pub(crate) fn commands(&self) -> impl Iterator<Item = (u8, &[u8])> {
        let mut rest = self.0.as_bytes();
        core::iter::from_fn(move || {
            let &[count, opcode] = rest.split_off(..2)? else {
                return None;
            };
            Some((opcode, rest.split_off(..usize::from(count))?))
        })
    }
}

/// Registers that are written together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Group {
    /// Turns the display off if the glass is meant to be blank, before the power changes.
    Blank,
    /// Wakes the chip too.
    Panel,
    Colors,
    Contrast,
    Power,
    Inverted,
    Partial,
    /// Moves the start to the top of the area, so `Scroll` must follow to keep it.
    ScrollArea,
    Scroll,
    PowerSave,
    Display,
}

impl Group {
    /// Every register but those of power save and display. On a chip that has these settings, only
    /// `ScrollArea` can change the glass.
    pub(crate) const SETUP: [Self; 9] = [
        Self::Blank,
        Self::Panel,
        Self::Colors,
        Self::Contrast,
        Self::Power,
        Self::Inverted,
        Self::Partial,
        Self::ScrollArea,
        Self::Scroll,
    ];
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings<C> {
    pub(crate) config: Config<C>,
    pub(crate) display: Switch,
    asleep: bool,
    oscillator_stopped: bool,
    /// The drive voltage has had its time to rise.
    pub(crate) settled: bool,
    /// Switches on the circuits that the board relies on, or some of them.
    power: Command<1>,
    pub(crate) duty: Duty,
    pub(crate) inverted: Switch,
    pub(crate) scroll: Scroll,
    /// A console changed it, or also its area, for the next flush to send.
    pub(crate) scroll_is_due: bool,
    pub(crate) area_is_due: bool,
    pub(crate) partial: Option<Command<2>>,
    /// For the rectangles that the user sends.
    pub(crate) rectangle_fill: Switch,
    /// The icon row holds icons, and not what the RAM woke up with.
    pub(crate) icons_written: bool,
}

impl<C: Color> Settings<C> {
    pub(crate) const fn new(config: Config<C>) -> Self {
        Self {
            config,
            display: Switch::On,
            asleep: false,
            oscillator_stopped: false,
            settled: false,
            power: match config.panel.booster {
                Some(boost) => command::power(boost, Switch::On, Switch::On),
                None => command::power(Boost::X3, Switch::Off, Switch::Off),
            },
            duty: config.panel.duty(),
            inverted: Switch::Off,
            scroll: Scroll::WHOLE,
            scroll_is_due: false,
            area_is_due: false,
            partial: None,
            rectangle_fill: Switch::On,
            icons_written: false,
        }
    }

    /// Without its oscillator the chip sleeps too, or the glass would be left with a DC voltage.
    pub(crate) const fn is_resting(&self) -> bool {
        self.asleep || self.oscillator_stopped
    }

    pub(crate) const fn rest(&mut self, asleep: bool, oscillator_stopped: bool) {
        (self.asleep, self.oscillator_stopped) = (asleep, oscillator_stopped);
        self.settled &= !self.is_resting();
    }

    pub(crate) const fn engine(&self) -> Engine {
        let panel = &self.config.panel;
        // The datasheet does not say that the engine runs during sleep.
        if panel.engine.is_on() && !self.is_resting() {
            Engine::for_filters(panel.rgb_order, panel.engine_order)
        } else {
            Engine::Off
        }
    }

    /// Starts the oscillator, unless the board supplies the clock.
    pub(crate) fn oscillator(&self) -> Command<0> {
        command::oscillator((self.config.panel.clock_source == ClockSource::Internal).into())
    }

    pub(crate) const fn data_format(&self) -> Command<3> {
        let depth = match C::BITS {
            8 => Depth::Colors256,
            _ => Depth::Colors4096,
        };
        let filters = self.config.panel.rgb_order;
        command::data_format(Normal, Normal, AddressOrder::ColumnFirst, filters, depth)
    }

    // Inlined into a loop, it has every arm worked out ahead, which takes more flash.
    pub(crate) fn write(&self, group: Group, script: &mut Script) {
        let panel = &self.config.panel;
        let lit = self.display.is_on() && !self.is_resting();
        match group {
            Group::Blank if lit => {}
            Group::Blank | Group::Display => script.push(command::display(lit.into())),
            Group::Panel => {
                script.push(self.oscillator());
                script.push(command::sleep(Switch::Off));
                script.push(command::common_scan(panel.common_scan));
                script.push(command::duty(self.duty));
                script.push(command::icons(panel.icons));
                script.push(command::frame_timing(
                    panel.frame_rate,
                    panel.line_inversion,
                ));
                script.push(command::modulation(panel.modulation));
                script.push(command::bias(panel.bias));
                script.push(command::temperature_coefficient(
                    panel.temperature_coefficient,
                ));
                script.push(command::rectangle_fill(Switch::On));
            }
            Group::Colors => {
                script.push(self.data_format());
                if C::BITS == 8 {
                    script.push(command::lookup_table(&panel.lookup));
                }
            }
            Group::Contrast => script.push(command::contrast(panel.contrast, panel.gain)),
            Group::Power => script.push(self.power),
            Group::Inverted => script.push(command::inverted(
                (self.inverted.is_on() != (panel.undriven == UndrivenColor::Black)).into(),
            )),
            Group::ScrollArea => script.push(self.scroll.area),
            Group::Scroll => script.push(self.scroll.start()),
            Group::Partial => match self.partial {
                Some(partial) => script.push(partial),
                None => script.push(command::exit_partial()),
            },
            Group::PowerSave => {
                // The oscillator runs whenever the glass is driven.
                script.push(self.oscillator());
                script.push(command::sleep(self.is_resting().into()));
                if self.oscillator_stopped {
                    script.push(command::oscillator(Switch::Off));
                }
            }
        }
    }
}
