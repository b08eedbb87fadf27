//! One `const` builder for each instruction of tables 8-1 and 8-2. The driver's `send` takes any
//! of them, and looks after the RE bit that gives an opcode its meaning. A `Config` goes to `new` or
//! `reconfigure`.
//!
//! | Opcode | RE | Builder | In the driver |
//! |---|---|---|---|
//! | 01 | any | [`clear`] | `init` |
//! | 02 | 0; any in set 2 | [`home`] | `reset_shift` |
//! | 02-03 | 1 | [`power_down`] (set 1) | `sleep`, `wake` |
//! | 04-07 | 0; any in set 2 | [`entry_mode`] | `set_entry_mode` |
//! | 06-07 | 1 | [`segment_scan`] (set 1) | `Config::with_segment_scan` |
//! | 08-0F | 0 | [`display_control`] | `set_display`, `set_cursor_style` |
//! | 08-0F | 1 | [`extended_function`] | `Config::with_font_width`, `with_glass`, `set_cursor_style` |
//! | 10-1F | 0 | [`shift_and_bias`] | `shift_display`, `Config::with_bias` |
//! | 10-1F | 1 | [`enable_lines`] | `set_scroll`, `shift_lines` (set 1) |
//! | 20-3F | any | [`function`], [`function_extended`] | `set_inverted` (set 1), `set_blink`, `Config::with_glass` |
//! | 40-7F | 0 | [`character_address`] | `define_glyph` |
//! | 40-4F | 1 | [`icon_address`] | `set_icons` |
//! | 80-FF | 0 | [`display_address`] | text |
//! | 80-FF | 1 | [`scroll_quantity`] | `set_scroll` |
//! | reads | any | | `status`, `read_ram`, `read_glyph`, `read_icons`, `BusyPolled` |

use ssd_common::plumbing::{Table, bit};
pub use ssd_common::text::command::*;

use crate::text::Direction;
use crate::{ScanDirection, Switch};

/// How many lines of text are driven.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Lines {
    /// One line of up to 40 cells.
    One = 1,
    /// Two lines of up to 40 cells.
    Two = 2,
    /// Four lines of up to 20 cells.
    Four = 4,
}

/// The ratio of the internal bias divider, which the glass dictates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/4
    OneFourth,
    /// 1/5
    OneFifth,
    /// 1/6
    OneSixth,
    /// 1/7
    OneSeventh,
}

const fn function_set(length: DataLength, lines: Lines) -> u8 {
    0x20 | (length as u8) << 4 | ((lines as u8 > 1) as u8) << 3
}

/// Clears RE. Instruction set 2 ignores `motion` and `inverted`.
pub const fn function(
    length: DataLength,
    lines: Lines,
    motion: Motion,
    inverted: Switch,
) -> Command {
    Table::Ssd1803.command(function_set(length, lines) | (motion as u8) << 1 | bit(inverted, 0))
}

/// Sets RE.
pub const fn function_extended(length: DataLength, lines: Lines, blink: Switch) -> Command {
    Table::Ssd1803.command(function_set(length, lines) | 0b100 | bit(blink, 1))
}

/// RE = 1, instruction set 1. `Normal` is SEG1 to SEG100.
pub const fn segment_scan(direction: ScanDirection) -> Command {
    Table::Ssd1803.command(0x06 | direction as u8)
}

/// RE = 0. Moves the cursor or the display by one cell, and sets the bias while doing so.
pub const fn shift_and_bias(target: ShiftTarget, direction: Direction, bias: Bias) -> Command {
    Table::Ssd1803.command(0x10 | (target as u8) << 3 | (direction as u8) << 2 | bias as u8)
}
