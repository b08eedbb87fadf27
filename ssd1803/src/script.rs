//! The order of the instructions, and the bank switches between them.

use Step::*;

/// An instruction whose fields come from the driver's copy of the registers.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// RE = 0. Carries the inversion, and which motion is in force.
    BaseBank,
    /// RE = 0, with shifting by cells in force.
    ShiftingBank,
    /// RE = 1. Carries the blink switch.
    ExtendedBank,
    /// Left to right, without autoscroll.
    EntryMode,
    Bias,
    ExtendedFunction,
    Scan,
    EnabledLines,
    ChosenLines,
    ScrollQuantity,
    Display,
    Sleep,
    Awake,
}

#[rustfmt::skip]
pub(crate) const SETUP: &[Step] = &[
    EntryMode,
    ExtendedBank, ExtendedFunction, Scan, EnabledLines, ScrollQuantity,
    BaseBank, Bias,
];

/// Blink and inversion.
pub(crate) const LAYOUT: &[Step] = &[ExtendedBank, BaseBank];

pub(crate) const SCROLL: &[Step] = &[
    BaseBank,
    ExtendedBank,
    EnabledLines,
    ScrollQuantity,
    BaseBank,
];

/// The lines also decide the enable bits and the default bias.
pub(crate) const FUNCTION: &[Step] = &[BaseBank, ExtendedBank, EnabledLines, BaseBank, Bias];

pub(crate) const DISPLAY: &[Step] = &[Display, ExtendedBank, ExtendedFunction, Sleep, BaseBank];

/// The chip may not shift properly while it is powered down.
pub(crate) const BEFORE_SHIFT: &[Step] =
    &[ShiftingBank, ExtendedBank, Awake, ChosenLines, ShiftingBank];

pub(crate) const AFTER_SHIFT: &[Step] = &[ExtendedBank, Sleep, BaseBank];
