//! The order of the instructions, and the bank switches between them.

use ssd_common::plumbing::{Flag, Script, Shadow, Step};

use crate::Switch;
use crate::command::{self, Contrast, Rom, TemperatureCoefficient};
use crate::flags::SHIFTING;
use crate::text::{IconGroup, LineSet};

/// RE = 0, IS = 0.
pub(crate) const BASE_BANK: Step = Step::of(Shadow::BaseBank);
/// RE = 0, IS = 1.
pub(crate) const SPECIAL_BANK: Step = Step::forcing(Flag(Shadow::BaseBank, 0));
/// RE = 1, with IS as the last of the two above left it. Carries blink and inversion.
pub(crate) const EXTENDED_BANK: Step = Step::of(Shadow::ExtendedBank);

const FONT: Step = Step::of(Shadow::Font);
pub(crate) const SCAN: Step = Step::of(Shadow::Scan);
const HEIGHT: Step = Step::of(Shadow::Height);
const ENABLED: Step = Step::of(Shadow::Enabled);
const DOTS: Step = Step::of(Shadow::Scroll);
pub(crate) const BIAS: Step = Step::of(Shadow::Bias);
pub(crate) const GAIN: Step = Step::of(Shadow::Gain);
pub(crate) const CONTRAST_HIGH: Step = Step::of(Shadow::ContrastHigh);
pub(crate) const CONTRAST_LOW: Step = Step::of(Shadow::ContrastLow);
const CONTRAST_HIGH_ZERO: Step = Step::of(Shadow::Power);
const CONTRAST_LOW_ZERO: Step = Step::fixed(command::contrast_low(Contrast::MIN));

const SET_ROM: Step = Step::fixed(command::rom(Rom::A));
const ROM: Step = Step::of(Shadow::Rom);
const SET_TEMPERATURE: Step = Step::fixed(command::temperature_coefficient(
    TemperatureCoefficient::Minus0_05,
));
const TEMPERATURE: Step = Step::of(Shadow::Temperature);
/// Those two parameters are data bytes, which the chip may store in RAM as well. So they go where
/// the last icons are, and those are written again.
const POINT_AT_LAST_ICONS: Step = Step::fixed(command::icon_address(IconGroup::MAX));
const LAST_ICONS: Step = Step::of(Shadow::LastIcons);

/// A reset enables every line for scrolling, which `SETUP` leaves if shifting is to be in force.
#[rustfmt::skip]
pub(crate) const DARK: Script = &[
    SPECIAL_BANK, EXTENDED_BANK, Step::fixed(command::enable_lines(LineSet::NONE)),
    BASE_BANK, Step::fixed(command::display_control(Switch::Off, Switch::Off, Switch::Off)),
];

#[rustfmt::skip]
pub(crate) const SETUP: Script = &[
    Step::PLAIN_ENTRY,
    EXTENDED_BANK, FONT, SCAN, HEIGHT,
    SPECIAL_BANK, POINT_AT_LAST_ICONS, EXTENDED_BANK, ENABLED, DOTS, SET_ROM, ROM,
    SPECIAL_BANK, POINT_AT_LAST_ICONS, EXTENDED_BANK, SET_TEMPERATURE, TEMPERATURE,
    SPECIAL_BANK, POINT_AT_LAST_ICONS, LAST_ICONS,
    // The contrast is zero while the gain changes, so that no mix of old and new overshoots.
    CONTRAST_LOW_ZERO, CONTRAST_HIGH_ZERO, GAIN, BIAS, CONTRAST_HIGH, CONTRAST_LOW,
    BASE_BANK,
];

#[rustfmt::skip]
pub(crate) const STEADY_SETUP: Script = &[
    Step::PLAIN_ENTRY,
    EXTENDED_BANK, FONT, SCAN, HEIGHT,
    SPECIAL_BANK, EXTENDED_BANK, ENABLED, DOTS,
    // After a loss of power the booster starts last, with the rest already right.
    SPECIAL_BANK, BIAS, CONTRAST_LOW, GAIN, CONTRAST_HIGH,
    BASE_BANK,
];

#[rustfmt::skip]
pub(crate) const PARAMETERS: Script = &[
    SPECIAL_BANK, POINT_AT_LAST_ICONS, EXTENDED_BANK, SET_ROM, ROM,
    SPECIAL_BANK, POINT_AT_LAST_ICONS, EXTENDED_BANK, SET_TEMPERATURE, TEMPERATURE,
    SPECIAL_BANK, POINT_AT_LAST_ICONS, LAST_ICONS,
    BASE_BANK,
];

#[rustfmt::skip]
pub(crate) const CLEAR: Script = &[
    EXTENDED_BANK, Step::fixed(command::power_down(Switch::Off)),
    BASE_BANK, Step::slow(command::clear()),
];

/// Double height, blink and inversion.
pub(crate) const LAYOUT: Script = &[EXTENDED_BANK, HEIGHT, BASE_BANK];

#[rustfmt::skip]
pub(crate) const SCROLL: Script = &[
    EXTENDED_BANK, HEIGHT,
    SPECIAL_BANK, EXTENDED_BANK, ENABLED, DOTS,
    BASE_BANK,
];

/// The low bits are zero while the high ones change, so that no mix of old and new overshoots.
#[rustfmt::skip]
pub(crate) const CONTRAST: Script = &[
    SPECIAL_BANK, CONTRAST_LOW_ZERO, CONTRAST_HIGH, CONTRAST_LOW,
    BASE_BANK,
];

/// The datasheet turns the display off before sleep, and on after it.
#[rustfmt::skip]
pub(crate) const DISPLAY: Script = &[
    Step::of(Shadow::Dark),
    EXTENDED_BANK, FONT, Step::of(Shadow::Sleep),
    BASE_BANK, Step::of(Shadow::Display),
];

#[rustfmt::skip]
pub(crate) const BEFORE_SHIFT: Script = &[
    EXTENDED_BANK, Step::forcing(SHIFTING),
    SPECIAL_BANK, EXTENDED_BANK, Step::of(Shadow::Chosen),
    BASE_BANK,
];
