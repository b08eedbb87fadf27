//! The instructions that the SSD1803 and SSD1803A encode alike. Each driver's `command` module
//! has them beside its own.

pub use crate::character::command::Command;
use crate::character::command::Table;
use crate::register::bit;
use crate::text::values::{Direction, FontWidth, IconGroup, LineSet, ScrollDots, Slot};
use crate::{Switch, ranged};

ranged! {
    /// An address in display RAM.
    DisplayAddress(u8), 0..=127
}

ranged! {
    /// An address in character RAM: eight times the slot, plus the row.
    CharacterAddress(u8), 0..=63
}

impl CharacterAddress {
    /// The top row of a slot.
    pub const fn first_of(slot: Slot) -> Self {
        Self(8 * (slot.get() & 7))
    }
}

/// The width of a parallel bus. Serial and I2C count as eight bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum DataLength {
    /// Two strobes a byte.
    FourBits,
    /// One strobe a byte.
    EightBits,
}

/// What a shift instruction moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ShiftTarget {
    /// The address counter.
    Cursor,
    /// The lines that are enabled for shifting.
    Display,
}

/// What [`enable_lines`] refers to, and which of the two is in force.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Motion {
    /// Scrolling by dots.
    DotScroll,
    /// Shifting by cells.
    Shift,
}

/// Fills display RAM with spaces, goes home, and makes the entry mode count up. Slow.
pub const fn clear() -> Command {
    Table::Base.command(0x01)
}

/// RE = 0. Goes to address 0 and undoes every shift. Slow.
pub const fn home() -> Command {
    Table::Base.command(0x02)
}

/// RE = 1. Stops or starts the drive. RAM is kept.
pub const fn power_down(down: Switch) -> Command {
    Table::Extended.command(0x02 | bit(down, 0))
}

/// RE = 0. Sets which way the cursor moves after each byte, and whether the display shifts too.
pub const fn entry_mode(cursor: Direction, shift: Switch) -> Command {
    Table::Base.command(0x04 | (cursor as u8) << 1 | bit(shift, 0))
}

/// RE = 0. Switches the display, the underline cursor and the blinking block.
pub const fn display_control(display: Switch, cursor: Switch, blink: Switch) -> Command {
    Table::Base.command(0x08 | bit(display, 2) | bit(cursor, 1) | bit(blink, 0))
}

/// RE = 1. `more_lines` is the NW bit: four lines, or on the SSD1803A three or four.
pub const fn extended_function(
    font: FontWidth,
    inverting_cursor: Switch,
    more_lines: Switch,
) -> Command {
    Table::Extended
        .command(0x08 | (font as u8) << 2 | bit(inverting_cursor, 1) | bit(more_lines, 0))
}

/// RE = 1, and on the SSD1803A IS = 1. Chooses the lines for the [`Motion`] in force.
pub const fn enable_lines(lines: LineSet) -> Command {
    Table::Extended.command(0x10 | lines.bits())
}

/// RE = 0, and on the SSD1803A IS = 0. Points at character RAM.
pub const fn character_address(address: CharacterAddress) -> Command {
    Table::Base.command(0x40 | address.get())
}

/// Points at icon RAM. The SSD1803 needs RE = 1 for it, and the SSD1803A RE = 0 and IS = 1.
pub const fn icon_address(group: IconGroup) -> Command {
    Table::Icons.command(0x40 | group.get())
}

/// RE = 0. Points at display RAM.
pub const fn display_address(address: DisplayAddress) -> Command {
    Table::Base.command(0x80 | address.get())
}

/// RE = 1. Scrolls the enabled lines to the left.
pub const fn scroll_quantity(dots: ScrollDots) -> Command {
    Table::Extended.command(0x80 | dots.get())
}
