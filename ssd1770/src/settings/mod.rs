//! The driver's copy of every register, and the instructions that write them.

mod decode;

pub(crate) use decode::Route;
use ssd_common::plumbing::Packet;

use crate::ScanDirection::Normal;
use crate::command::{self, AddressOrder, Boost, Command, Depth, Duty};
use crate::config::{Config, EngineColors, UndrivenColor};
use crate::scroll::{Footer, Scroll};
use crate::{ClockSource, Color, Switch};

/// Instructions, each as its parameter count, its opcode and its parameters.
pub(crate) struct CommandList(Packet<40>);

impl CommandList {
    pub(crate) const fn new() -> Self {
        Self(Packet::new())
    }

    #[inline(always)]
    pub(crate) fn push<const N: usize>(&mut self, command: Command<N>) {
        let parameter = |index: usize| command.parameters().get(index).copied().unwrap_or(0);
        self.push_head(
            u32::from_le_bytes([command.opcode(), parameter(0), parameter(1), parameter(2)]),
            N,
        );
        self.0
            .extend(command.parameters().get(3..).unwrap_or_default());
    }

    // In a register, the opcode and first parameters take less code to pass: 6 % of the flash.
    #[inline(never)]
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
pub(crate) enum RegisterGroup {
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

impl RegisterGroup {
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
    /// Some of the frame went to the chip while it rested.
    pub(crate) written_asleep: bool,
    /// The drive voltage has had its time to rise.
    pub(crate) settled: bool,
    /// Switches on the circuits that the board relies on, or some of them.
    power: Command<1>,
    pub(crate) duty: Duty,
    pub(crate) inverted: Switch,
    pub(crate) scroll: Scroll,
    /// A console changed the area too, for a flush to send with its scroll.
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
            written_asleep: false,
            settled: false,
            power: match config.panel.booster {
                Some(boost) => command::power(boost, Switch::On, Switch::On),
                None => command::power(Boost::X3, Switch::Off, Switch::Off),
            },
            duty: config.panel.duty(),
            inverted: Switch::Off,
            scroll: Scroll::WHOLE,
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

    pub(crate) const fn engine(&self) -> EngineColors {
        let panel = &self.config.panel;
        // The datasheet does not say that the engine runs during sleep.
        if panel.allows_engine() && !self.is_resting() {
            EngineColors::for_filters(panel.rgb_order, panel.engine_order)
        } else {
            EngineColors::Off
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

    /// Whether the chip is to be awake, and may have missed pixels while it was not.
    pub(crate) const fn must_repeat(&self) -> bool {
        self.written_asleep && !self.is_resting()
    }

    pub(crate) fn footer(&self) -> Option<Footer> {
        self.scroll.footer(&self.config.panel, self.duty.rows())
    }

    pub(crate) fn write(&self, group: RegisterGroup, list: &mut CommandList) {
        let panel = &self.config.panel;
        let lit = self.display.is_on() && !self.is_resting();
        match group {
            RegisterGroup::Blank if lit => {}
            RegisterGroup::Blank | RegisterGroup::Display => {
                list.push(command::display(lit.into()))
            }
            RegisterGroup::Panel => {
                list.push(self.oscillator());
                list.push(command::sleep(Switch::Off));
                list.push(command::common_scan(panel.common_scan));
                list.push(command::duty(self.duty));
                list.push(command::icons(panel.icons));
                list.push(command::frame_timing(
                    panel.frame_rate,
                    panel.line_inversion,
                ));
                list.push(command::modulation(panel.modulation));
                list.push(command::bias(panel.bias));
                list.push(command::temperature_coefficient(
                    panel.temperature_coefficient,
                ));
                list.push(command::rectangle_fill(Switch::On));
            }
            RegisterGroup::Colors => {
                list.push(self.data_format());
                if C::BITS == 8 {
                    list.push(command::lookup_table(&panel.lookup));
                }
            }
            RegisterGroup::Contrast => list.push(command::contrast(panel.contrast, panel.gain)),
            RegisterGroup::Power => list.push(self.power),
            RegisterGroup::Inverted => list.push(command::inverted(
                (self.inverted.is_on() != (panel.undriven == UndrivenColor::Black)).into(),
            )),
            RegisterGroup::ScrollArea => list.push(self.scroll.area),
            RegisterGroup::Scroll => list.push(self.scroll.start()),
            RegisterGroup::Partial => match self.partial {
                Some(partial) => list.push(partial),
                None => list.push(command::exit_partial()),
            },
            RegisterGroup::PowerSave => {
                // The oscillator runs whenever the glass is driven.
                list.push(self.oscillator());
                list.push(command::sleep(self.is_resting().into()));
                if self.oscillator_stopped {
                    list.push(command::oscillator(Switch::Off));
                }
            }
        }
    }
}
