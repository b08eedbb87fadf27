//! One `const` builder for each row of table 8. The driver's `send` takes any of them. A `Config`
//! goes to `new` or `reconfigure`.
//!
//! | Opcode | Builder | In the driver |
//! |---|---|---|
//! | 00, 02 | [`nop`], [`home`] | not needed |
//! | 08-09 | [`double_height`] | `set_double_height` |
//! | 0C-0F | [`power_save`] | `sleep`, `wake`, `Config::with_clock_source` |
//! | 10-13 | [`function`] | `Config::with_common_scan` |
//! | 18-1B | [`start_line`] | `set_start_line`, `flip` |
//! | 1C-1D | [`bias`] | `Config::with_bias` |
//! | 20-25 | [`power`] | `Config::with_booster`, `with_divider` |
//! | 28-2F | [`display_control`] | `set_display`, `set_cursor_style` |
//! | 40-4F | [`icon_address`] | `set_icons`, `read_icons` |
//! | 50 | [`contrast`] | `set_contrast` |
//! | 80-FF | [`display_address`], [`character_address`] | text, `define_glyph`, `read_ram`, `read_glyph` |
//!
//! Test mode (30) and the test register (51) cannot be built.

use ssd_common::plumbing::{Table, bit};
use ssd_common::ranged;
pub use ssd_common::text::command::{CharacterAddress, Command, icon_address};

use crate::text::Line;
use crate::{ScanDirection, Switch};

ranged! {
    /// Fine control of the drive voltage. Higher is darker, as on the other chips; the chip's own
    /// register counts the other way.
    Contrast(u8), 0..=31
}

ranged! {
    /// An address in display RAM: 16 times the line, plus the column.
    DisplayAddress(u8), 0..=63
}

/// The bias ratio, which the glass dictates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/5
    OneFifth,
    /// 1/4
    OneFourth,
}

/// Does nothing.
pub const fn nop() -> Command {
    Table::Ssd1800.command(0x00)
}

/// Goes to address 0.
pub const fn home() -> Command {
    Table::Ssd1800.command(0x02)
}

/// Shows one line at twice the height.
pub const fn double_height(double: Switch) -> Command {
    Table::Ssd1800.command(0x08 | bit(double, 0))
}

/// Switches the oscillator and power save.
pub const fn power_save(oscillator: Switch, save: Switch) -> Command {
    Table::Ssd1800.command(0x0C | bit(oscillator, 1) | bit(save, 0))
}

/// Sets the order of the rows, and whether codes 0 to 7 show the custom characters.
pub const fn function(commons: ScanDirection, custom_characters: Switch) -> Command {
    Table::Ssd1800.command(0x10 | (commons as u8) << 1 | bit(custom_characters, 0))
}

/// Shows this line of RAM in the top row.
pub const fn start_line(line: Line) -> Command {
    Table::Ssd1800.command(0x18 | line.get())
}

/// Sets the bias ratio.
pub const fn bias(bias: Bias) -> Command {
    Table::Ssd1800.command(0x1C | bias as u8)
}

/// Switches the booster with its regulator, and the bias divider.
pub const fn power(booster: Switch, divider: Switch) -> Command {
    Table::Ssd1800.command(0x20 | bit(booster, 2) | bit(divider, 0))
}

/// Switches the display and the cursor. Blinking needs the cursor on.
pub const fn display_control(display: Switch, cursor: Switch, blink: Switch) -> Command {
    Table::Ssd1800.command(0x28 | bit(cursor, 2) | bit(blink, 1) | bit(display, 0))
}

/// Sets the contrast. The address counter then stays on that register: set an address next.
pub const fn contrast(contrast: Contrast) -> Command {
    Table::Ssd1800.command_with(0x50, !contrast.get() & 0x1F)
}

/// Points at display RAM.
pub const fn display_address(address: DisplayAddress) -> Command {
    Table::Ssd1800.command(0x80 | address.get())
}

/// Points at character RAM.
pub const fn character_address(address: CharacterAddress) -> Command {
    Table::Ssd1800.command(0xC0 | address.get())
}
