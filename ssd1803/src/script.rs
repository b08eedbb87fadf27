//! The order of the instructions, and the bank switches between them.

use Step::*;

/// An instruction whose fields come from the driver's copy of the registers.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// RE = 0, with dot scrolling in force. Carries the inversion.
    BaseBank,
    /// RE = 0, with shifting by cells in force.
    ShiftingBank,
    /// RE = 1. Carries the blink switch.
    ExtendedBank,
    EntryMode,
    Bias,
    ExtendedFunction,
    Scan,
    ScrolledLines,
    ChosenLines,
    ScrollQuantity,
    Display,
    Sleep,
    Awake,
}

#[rustfmt::skip]
pub(crate) const SETUP: &[Step] = &[
    EntryMode, Bias,
    ExtendedBank, ExtendedFunction, Scan, ScrolledLines, ScrollQuantity,
    BaseBank,
];

/// Blink and inversion.
pub(crate) const LAYOUT: &[Step] = &[ExtendedBank, BaseBank];

pub(crate) const SCROLL: &[Step] = &[ExtendedBank, ScrolledLines, ScrollQuantity, BaseBank];

pub(crate) const DISPLAY: &[Step] = &[Display, ExtendedBank, ExtendedFunction, Sleep, BaseBank];

/// The chip may not shift properly while it is powered down.
pub(crate) const BEFORE_SHIFT: &[Step] =
    &[ShiftingBank, ExtendedBank, Awake, ChosenLines, ShiftingBank];

pub(crate) const AFTER_SHIFT: &[Step] = &[ExtendedBank, Sleep, BaseBank];
