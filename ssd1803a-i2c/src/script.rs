//! The order of the instructions, and the bank switches between them.

use Step::*;

/// An instruction whose fields come from the driver's copy of the registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// RE = 0, IS = 0.
    BaseBank,
    /// RE = 0, IS = 1.
    SpecialBank,
    /// RE = 1, with IS as the last of the two above left it. Carries blink and inversion.
    ExtendedBank,
    /// Left to right, without autoscroll.
    EntryMode,
    ExtendedFunction,
    Scan,
    /// These two also carry the double-height layout and half of the bias.
    MotionInForce,
    MoveByCells,
    EnabledLines,
    ChosenLines,
    ScrollQuantity,
    /// The parameters of these two are data bytes, which the chip may store in RAM as well.
    Rom,
    TemperatureCoefficient,
    /// So they go where the last icons are, and those are written again.
    PointAtLastIcons,
    RestoreLastIcons,
    BiasAndOscillator,
    Gain,
    LowestGain,
    /// These three share an instruction with the icon switch.
    ContrastHigh,
    ContrastHighZero,
    BoosterOff,
    ContrastLow,
    ContrastLowZero,
    Dark,
    DarkIfAsleep,
    DisplayIfAwake,
    Sleep,
    PowerDown,
}

#[rustfmt::skip]
pub(crate) const SETUP: &[Step] = &[
    EntryMode,
    ExtendedBank, ExtendedFunction, Scan, MotionInForce,
    SpecialBank, PointAtLastIcons, ExtendedBank, EnabledLines, ScrollQuantity, Rom,
    SpecialBank, PointAtLastIcons, ExtendedBank, TemperatureCoefficient,
    SpecialBank, RestoreLastIcons,
    // The contrast is zero while the gain changes, so that no mix of old and new overshoots.
    ContrastLowZero, ContrastHighZero, Gain, BiasAndOscillator, ContrastHigh, ContrastLow,
    BaseBank,
];

#[rustfmt::skip]
pub(crate) const STEADY_SETUP: &[Step] = &[
    EntryMode,
    ExtendedBank, ExtendedFunction, Scan, MotionInForce,
    SpecialBank, ExtendedBank, EnabledLines, ScrollQuantity,
    // After a loss of power the booster starts last, with the rest already right.
    SpecialBank, BiasAndOscillator, ContrastLow, Gain, ContrastHigh,
    BaseBank,
];

#[rustfmt::skip]
pub(crate) const PARAMETERS: &[Step] = &[
    SpecialBank, PointAtLastIcons, ExtendedBank, Rom,
    SpecialBank, PointAtLastIcons, ExtendedBank, TemperatureCoefficient,
    SpecialBank, RestoreLastIcons,
    BaseBank,
];

/// Double height, blink and inversion.
pub(crate) const LAYOUT: &[Step] = &[ExtendedBank, MotionInForce, BaseBank];

#[rustfmt::skip]
pub(crate) const SCROLL: &[Step] = &[
    ExtendedBank, MotionInForce,
    SpecialBank, ExtendedBank, EnabledLines, ScrollQuantity,
    BaseBank,
];

/// The low bits are zero while the high ones change, so that no mix of old and new overshoots.
pub(crate) const CONTRAST: &[Step] = &[
    SpecialBank,
    ContrastLowZero,
    ContrastHigh,
    ContrastLow,
    BaseBank,
];

/// The datasheet turns the display off before sleep, and on after it.
pub(crate) const DISPLAY: &[Step] = &[
    DarkIfAsleep,
    ExtendedBank,
    ExtendedFunction,
    Sleep,
    BaseBank,
    DisplayIfAwake,
];

pub(crate) const BEFORE_SHIFT: &[Step] = &[
    ExtendedBank,
    MoveByCells,
    SpecialBank,
    ExtendedBank,
    ChosenLines,
    BaseBank,
];

pub(crate) const AFTER_SHIFT: &[Step] = LAYOUT;

/// Each script, and the microseconds to wait after it.
#[rustfmt::skip]
pub(crate) const POWER_OFF: [(&[Step], u32); 3] = [
    (&[SpecialBank, ContrastLowZero, BoosterOff, LowestGain, BaseBank], 25_000),
    (&[Dark], 1_000),
    (&[ExtendedBank, PowerDown, BaseBank], 1_000),
];
