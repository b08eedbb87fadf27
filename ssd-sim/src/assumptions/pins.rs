//! The other answers that concern the reset and CS pins.

use super::OtherAnswer::*;
use crate::board::Board;
use crate::panel::Model;
use crate::{Interface, Line, ViolationKind};

const RC_RESET_NS: u64 = 10_000_000;

/// What the two pins have done since power came on.
#[derive(Debug, Default)]
pub(crate) struct PinHistory {
    powered_at: u64,
    reset_pulsed: bool,
    /// CS has fallen since the last byte.
    newly_selected: bool,
    busy_when_selected: bool,
}

impl PinHistory {
    pub(crate) fn from_power_on_at(powered_at: u64) -> Self {
        Self {
            powered_at,
            ..Self::default()
        }
    }
}

impl Board {
    pub(crate) fn remember_edge(&mut self, line: Line, high: bool) {
        let history = &mut self.pin_history;
        match (line, high) {
            (Line::Reset, true) => history.reset_pulsed = true,
            (Line::Cs, false) => {
                history.newly_selected = true;
                history.busy_when_selected = self.bench.is_busy();
            }
            (Line::Cs, true)
                if self.panel.takes(SelectEndsInstruction) && !self.interface.is_parallel() =>
            {
                self.chip.end_instruction()
            }
            _ => {}
        }
    }

    /// Whether the chip is still in the reset that power-on began.
    pub(crate) fn is_starting(&self) -> bool {
        let history = &self.pin_history;
        self.panel.takes(SlowPowerOnReset) && self.bench.now - history.powered_at < RC_RESET_NS
            || self.panel.takes(NeedsResetPulse) && !history.reset_pulsed
    }

    /// Whether `byte` is lost under one of the panel's other answers. Reports it if so.
    pub(crate) fn loses(&mut self, byte: u8) -> bool {
        let selected = std::mem::take(&mut self.pin_history.newly_selected);
        let began_busy = std::mem::take(&mut self.pin_history.busy_when_selected);
        let latches = self.panel.takes(SelectLatches)
            && matches!(self.panel.model, Model::Ssd1850 { .. })
            && self.interface.is_parallel();
        let minds_start =
            self.panel.takes(BusyAtFrameStart) && self.interface == Interface::StartByte;
        let (kind, why) = if self.is_starting() {
            (ViolationKind::Busy, "before the chip had left reset")
        } else if latches && !selected {
            (ViolationKind::Framing, "without a pulse of CS")
        } else if minds_start && began_busy {
            (ViolationKind::Busy, "in a frame that began too early")
        } else {
            return false;
        };
        self.bench.report(
            kind,
            "left open, and this panel takes the other answer",
            format_args!("byte {byte:02X} came {why}"),
        );
        true
    }
}
