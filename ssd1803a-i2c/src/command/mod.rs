//! One `const` builder for each instruction. The driver's `send` takes any of them, and looks after
//! the RE and IS bits that give an opcode its meaning. A `Config` goes to `new` or `reconfigure`.
//!
//! | Opcode | RE, IS | Builder | In the driver |
//! |---|---|---|---|
//! | 01 | any | [`clear`] | `init` |
//! | 02 | 0, any | [`home`] | `reset_shift` |
//! | 02-03 | 1, any | [`power_down`] | `sleep`, `wake`, `power_off` |
//! | 04-07 | 0, any | [`entry_mode`] | `set_entry_mode` |
//! | 04-07 | 1, any | [`scan`] | `Config::with_view`, `with_scan` |
//! | 08-0F | 0, any | [`display_control`] | `set_display`, `set_cursor_style` |
//! | 08-0F | 1, any | [`extended_function`] | `Config::with_font_width`, `with_glass`, `set_cursor_style` |
//! | 10-1F | 0, 0 | [`shift`] | `shift_display`, `shift_lines` |
//! | 10-1F | 1, 0 | [`height_and_bias`] | `set_double_height`, `Config::with_bias` |
//! | 10-1F | 0, 1 | [`bias_and_oscillator`] | `Config::with_bias`, `with_oscillator` |
//! | 10-1F | 1, 1 | [`enable_lines`] | `set_scroll`, `shift_lines` |
//! | 20-3F | any | [`function`], [`function_extended`] | `set_inverted`, `set_blink`, `Config::with_glass` |
//! | 40-7F | 0, 0 | [`character_address`] | `define_glyph` |
//! | 40-4F | 0, 1 | [`icon_address`] | `set_icons` |
//! | 50-5F, 70-7F | 0, 1 | [`power_and_contrast`], [`contrast_low`] | `set_contrast`, `Config::with_icons`, `with_booster` |
//! | 60-6F | 0, 1 | [`follower`] | `Config::with_gain`, `with_divider` |
//! | 72, 76 | 1, any | [`rom`], [`temperature_coefficient`] | `Config::with_rom`, `with_temperature_coefficient` |
//! | 80-FF | 0, any | [`display_address`] | text |
//! | 80-FF | 1, any | [`scroll_quantity`] | `set_scroll` |
//! | reads | any | | `status`, `read_ram`, `read_glyph`, `read_icons`, `probe` |

mod fields;

pub use fields::*;
use ssd_common::plumbing::{Table, bit};
pub use ssd_common::text::command::*;

use crate::text::Direction;
use crate::{ScanDirection, Switch};

const fn function_set(length: DataLength, lines: Lines) -> u8 {
    0x20 | (length as u8) << 4 | ((lines as u8 - 1) & 1) << 3
}

/// Clears RE and writes IS.
pub const fn function(
    length: DataLength,
    lines: Lines,
    double_height: Switch,
    is: Switch,
) -> Command {
    Table::Ssd1803aBase.command(function_set(length, lines) | bit(double_height, 2) | bit(is, 0))
}

/// Sets RE and leaves IS as it is.
pub const fn function_extended(
    length: DataLength,
    lines: Lines,
    blink: Switch,
    inverted: Switch,
) -> Command {
    Table::Ssd1803aExtended
        .command(function_set(length, lines) | bit(blink, 2) | 0b10 | bit(inverted, 0))
}

/// RE = 1. `Normal` is SEG1 to SEG100, and COM1 to COM32.
pub const fn scan(segments: ScanDirection, commons: ScanDirection) -> Command {
    Table::Ssd1803aExtended.command(0x07 ^ ((commons as u8) << 1 | segments as u8))
}

/// RE = 0, IS = 0. Moves the cursor or the display by one cell.
pub const fn shift(target: ShiftTarget, direction: Direction) -> Command {
    Table::Ssd1803aBase.command(0x10 | (target as u8) << 3 | (direction as u8) << 2)
}

/// RE = 1, IS = 0. Carries the high bit of the bias.
pub const fn height_and_bias(layout: DoubleHeight, bias: Bias, motion: Motion) -> Command {
    Table::Ssd1803aExtended.command(0x10 | (layout as u8) << 2 | bias as u8 & 0b10 | motion as u8)
}

/// RE = 0, IS = 1. Carries the low bit of the bias.
pub const fn bias_and_oscillator(bias: Bias, oscillator: Oscillator) -> Command {
    Table::Ssd1803aSpecial.command(0x10 | (bias as u8 & 1) << 3 | oscillator as u8)
}

/// RE = 0, IS = 1. Carries the high two bits of the contrast.
pub const fn power_and_contrast(icons: Switch, booster: Switch, contrast: Contrast) -> Command {
    Table::Ssd1803aSpecial.command(0x50 | bit(icons, 3) | bit(booster, 2) | contrast.get() >> 4)
}

/// RE = 0, IS = 1. Switches the bias divider and sets the regulator's gain.
pub const fn follower(divider: Switch, gain: Gain) -> Command {
    Table::Ssd1803aSpecial.command(0x60 | bit(divider, 3) | gain as u8)
}

/// RE = 0, IS = 1. Carries the low four bits of the contrast.
pub const fn contrast_low(contrast: Contrast) -> Command {
    Table::Ssd1803aSpecial.command(0x70 | contrast.get() & 0x0F)
}

/// RE = 1. Chooses the character ROM.
pub const fn rom(rom: Rom) -> Command {
    Table::Ssd1803aExtended.command_with(0x72, (rom as u8) << 2)
}

/// RE = 1. Sets how the drive voltage follows temperature.
pub const fn temperature_coefficient(coefficient: TemperatureCoefficient) -> Command {
    Table::Ssd1803aExtended.command_with(0x76, coefficient as u8)
}
