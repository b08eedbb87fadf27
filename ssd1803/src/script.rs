//! The order of the instructions, and the bank switches between them.

use ssd_common::plumbing::{Script, Shadow, Step};

use crate::flags::SHIFTING;
use crate::{Switch, command};

/// RE = 0. Carries the inversion, and which motion is in force.
const BASE_BANK: Step = Step::of(Shadow::BaseBank);
/// RE = 0, with shifting by cells in force.
const SHIFTING_BANK: Step = Step::forcing(SHIFTING);
/// RE = 1. Carries the blink switch.
const EXTENDED_BANK: Step = Step::of(Shadow::ExtendedBank);
/// Only a shift can set the bias. Text sets its address afresh after any script.
const BIAS: Step = Step::of(Shadow::Bias);
const FONT: Step = Step::of(Shadow::Font);
const ENABLED: Step = Step::of(Shadow::Enabled);
const DOTS: Step = Step::of(Shadow::Scroll);
const SWITCHES: Step = Step::of(Shadow::Display);
/// A chip whose IE pin is low takes these two for a home, so they are sent only where they are needed.
const POWER_UP: Step = Step::slow(command::power_down(Switch::Off));
const SLEEP: Step = Step::of(Shadow::Sleep);
const CHOSEN: Step = Step::of(Shadow::Chosen);
const CLEAR_CELLS: Step = Step::slow(command::clear());

pub(crate) const ICON_BANK: Script = &[EXTENDED_BANK];

#[rustfmt::skip]
pub(crate) const SETUP: Script = &[
    Step::PLAIN_ENTRY,
    EXTENDED_BANK, FONT, Step::of(Shadow::Scan), ENABLED, DOTS,
    BASE_BANK, BIAS,
];

/// Blink and inversion.
pub(crate) const LAYOUT: Script = &[EXTENDED_BANK, BASE_BANK];

pub(crate) const SCROLL: Script = &[BASE_BANK, EXTENDED_BANK, ENABLED, DOTS, BASE_BANK];

/// The lines also decide the enable bits and the default bias.
pub(crate) const FUNCTION: Script = &[BASE_BANK, EXTENDED_BANK, ENABLED, BASE_BANK, BIAS];

pub(crate) const CLEAR: Script = &[CLEAR_CELLS];

pub(crate) const WAKE_AND_CLEAR: Script = &[EXTENDED_BANK, POWER_UP, BASE_BANK, CLEAR_CELLS];

pub(crate) const DISPLAY: Script = &[SWITCHES, EXTENDED_BANK, FONT, BASE_BANK];

pub(crate) const POWER: Script = &[SWITCHES, EXTENDED_BANK, FONT, SLEEP, BASE_BANK];

pub(crate) const AROUND_SHIFT: [Script; 2] = [
    &[SHIFTING_BANK, EXTENDED_BANK, CHOSEN, SHIFTING_BANK],
    &[BASE_BANK],
];

/// The chip may not shift properly while it is powered down.
pub(crate) const AROUND_SHIFT_ASLEEP: [Script; 2] = [
    &[
        SHIFTING_BANK,
        EXTENDED_BANK,
        POWER_UP,
        CHOSEN,
        SHIFTING_BANK,
    ],
    &[EXTENDED_BANK, SLEEP, BASE_BANK],
];
