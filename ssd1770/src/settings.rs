//! The driver's copy of every register, and the instructions that write them.

use ssd_common::plumbing::Packet;

use crate::ScanDirection::Normal;
use crate::command::{self, AddressOrder, Boost, Command, Depth};
use crate::config::{Config, UndrivenColor};
use crate::{ClockSource, Color, ScrollArea, Switch};

/// Instructions, each as its parameter count, its opcode and its parameters.
pub(crate) struct Script(Packet<40>);

impl Script {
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

    // In a register, the opcode and first parameters take much less code to pass than in memory.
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
#[derive(Clone, Copy)]
pub(crate) enum Group {
    /// Wakes the chip too.
    Panel,
    Colors,
    Contrast,
    Power,
    Inverted,
    /// Moves the start to the top of the area, so `Scroll` must follow to keep it.
    ScrollArea,
    Scroll,
    Partial,
    /// Also sleep.
    Display,
}

impl Group {
    pub(crate) const SETUP: [Self; 8] = [
        Self::Panel,
        Self::Colors,
        Self::Contrast,
        Self::Power,
        Self::Inverted,
        Self::ScrollArea,
        Self::Scroll,
        Self::Partial,
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PowerSave {
    Standby,
    /// The oscillator stops too.
    Sleep,
}

#[derive(Debug)]
pub(crate) struct Settings<C> {
    pub(crate) config: Config<C>,
    pub(crate) display: Switch,
    pub(crate) power_save: Option<PowerSave>,
    pub(crate) inverted: Switch,
    pub(crate) scroll_area: ScrollArea,
    pub(crate) scrolled_blocks: u8,
    pub(crate) partial: Option<Command<2>>,
}

impl<C: Color> Settings<C> {
    pub(crate) const fn new(config: Config<C>) -> Self {
        Self {
            config,
            display: Switch::On,
            power_save: None,
            inverted: Switch::Off,
            scroll_area: ScrollArea::WHOLE,
            scrolled_blocks: 0,
            partial: None,
        }
    }

    // Inlined into a loop, it has every arm worked out ahead, which takes more flash.
    #[inline(never)]
    pub(crate) fn write(&self, group: Group, script: &mut Script) {
        let panel = &self.config.panel;
        let oscillator = (panel.clock_source == ClockSource::Internal).into();
        match group {
            Group::Panel => {
                script.push(command::oscillator(oscillator));
                script.push(command::sleep(Switch::Off));
                script.push(command::common_scan(panel.common_scan));
                script.push(command::duty(panel.duty()));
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
                let depth = if C::BITS == 8 {
                    Depth::Colors256
                } else {
                    Depth::Colors4096
                };
                script.push(command::data_format(
                    Normal,
                    Normal,
                    AddressOrder::ColumnFirst,
                    panel.rgb_order,
                    depth,
                ));
                if depth == Depth::Colors256 {
                    script.push(command::lookup_table(&panel.lookup));
                }
            }
            Group::Contrast => script.push(command::contrast(panel.contrast, panel.gain)),
            Group::Power => {
                let internal = panel.booster.is_some().into();
                script.push(command::power(
                    panel.booster.unwrap_or(Boost::X3),
                    internal,
                    internal,
                ));
            }
            Group::Inverted => script.push(command::inverted(
                (self.inverted.is_on() != (panel.undriven == UndrivenColor::Black)).into(),
            )),
            Group::ScrollArea => script.push(self.scroll_area.command(panel.duty().get())),
            Group::Scroll => script.push(self.scroll_area.start(self.scrolled_blocks)),
            Group::Partial => match self.partial {
                Some(partial) => script.push(partial),
                None => script.push(command::exit_partial()),
            },
            Group::Display => {
                // The oscillator runs whenever the glass is driven.
                script.push(command::oscillator(oscillator));
                script.push(command::sleep(self.power_save.is_some().into()));
                script.push(command::display(self.display));
                if self.power_save == Some(PowerSave::Sleep) {
                    script.push(command::oscillator(Switch::Off));
                }
            }
        }
    }
}
