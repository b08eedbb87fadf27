//! The driver's copy of the registers.
//!
//! The copy holds finished opcodes. So a script is a plain table, a setter changes a bit, and the
//! code that encodes a constant configuration is never linked.

use super::command::{self, Command, DataLength};
use super::layout::{Layout, RowMap};
use super::shifts::Shifts;
use crate::Switch::{self, Off, On};
use crate::character::command::switch_at;
use crate::register::bit;
use crate::text::screen::geometry::Geometry;
use crate::text::values::{CursorStyle, Direction, LineSet, ScrollDots};

/// Names a byte of the copy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shadow {
    /// The function set that clears RE, and IS if there is one.
    BaseBank,
    /// The function set that sets RE.
    ExtendedBank,
    /// The user's entry mode.
    Entry,
    /// Display control.
    Display,
    /// Extended function set.
    Font,
    /// The scan directions.
    Scan,
    /// Power-down.
    Sleep,
    /// The enable bits of the motion in force.
    Enabled,
    /// The enable bits of the shift in hand.
    Chosen,
    /// The scroll quantity.
    Scroll,
    /// On the SSD1803 a cursor shift; on the SSD1803A it also sets the oscillator.
    Bias,
    /// SSD1803A: display off, which during sleep takes the place of `Display`.
    Dark,
    /// SSD1803A: double height, the other half of the bias, and the motion in force.
    Height,
    /// SSD1803A: divider and gain.
    Gain,
    /// SSD1803A: icons and booster, with the contrast's bits zero.
    Power,
    /// SSD1803A: the same with those bits.
    ContrastHigh,
    /// SSD1803A: the rest of the contrast.
    ContrastLow,
    /// SSD1803A, as data: the parameter of 72.
    Rom,
    /// SSD1803A, as data: the parameter of 76.
    Temperature,
    /// SSD1803A, as data: the last byte of icon RAM, once this driver has written it.
    LastIcons,
    /// No byte: it reads as zero.
    Nothing,
    /// The same, for an instruction that takes as long as a clear.
    NothingButSlow,
}

impl Shadow {
    pub(crate) const fn is_data(self) -> bool {
        matches!(self, Self::Rom | Self::Temperature | Self::LastIcons)
    }
}

const BYTES: usize = Shadow::NothingButSlow as usize + 1;

/// No opcode of the copy, parameter or byte of icons has this value.
const ABSENT: u8 = 0xFF;

/// One bit of the copy.
#[derive(Clone, Copy, Debug)]
pub struct Flag(pub Shadow, pub u8);

impl Flag {
    /// The display switch.
    pub const DISPLAY: Self = Self(Shadow::Display, 2);
    /// The cursor's cell alternates with its inverse.
    pub const INVERTING_CURSOR: Self = Self(Shadow::Font, 1);
    pub(crate) const AUTOSCROLL: Self = Self(Shadow::Entry, 0);
    const RIGHTWARDS: Self = Self(Shadow::Entry, 1);
    const EIGHT_BITS: Self = Self(Shadow::BaseBank, 4);
}

/// What the chip has been told, or is about to be.
#[derive(Clone, Debug)]
pub struct Registers {
    pub(crate) shifts: Shifts,
    /// Where text goes.
    pub layout: Layout,
    bytes: [u8; BYTES],
    pub(crate) scrolled: LineSet,
    /// The text has a new layout, and RAM still has the old one.
    pub(crate) misplaced: bool,
    /// Whether the first byte read from RAM is a dummy, once a read has shown it.
    pub(crate) dummy_read: Option<Switch>,
}

impl Registers {
    /// Display on and nothing else. What a configuration decides is left to the driver.
    pub const fn new(length: DataLength) -> Self {
        let no_glass = Geometry {
            columns: 0,
            rows: 0,
            lines: 0,
        };
        let mut new = Self {
            layout: Layout::new(no_glass, 0, Off, RowMap::PLAIN),
            shifts: Shifts::NONE,
            bytes: [0; BYTES],
            scrolled: LineSet::NONE,
            misplaced: false,
            dummy_read: None,
        };
        new.set_flag(
            Flag::EIGHT_BITS,
            if matches!(length, DataLength::EightBits) {
                On
            } else {
                Off
            },
        );
        new.set(Shadow::Entry, command::entry_mode(Direction::Right, Off));
        new.set(Shadow::Display, command::display_control(On, Off, Off));
        new.set(Shadow::Sleep, command::power_down(Off));
        new.set(Shadow::Enabled, command::enable_lines(LineSet::NONE));
        new.set(Shadow::Scroll, command::scroll_quantity(ScrollDots::MIN));
        new.remove(Shadow::Dark);
        new.remove(Shadow::LastIcons);
        new
    }

    /// The byte as it is sent.
    pub const fn get(&self, shadow: Shadow) -> u8 {
        self.bytes[shadow as usize]
    }

    pub(crate) const fn put(&mut self, shadow: Shadow, byte: u8) {
        self.bytes[shadow as usize] = byte;
    }

    /// Keeps the parameter of `command` if it has one, and otherwise its opcode.
    pub const fn set(&mut self, shadow: Shadow, command: Command) {
        let byte = match command.parameter() {
            Some(parameter) => parameter,
            None => command.opcode(),
        };
        self.put(shadow, byte);
    }

    /// Has scripts leave this byte out.
    pub const fn remove(&mut self, shadow: Shadow) {
        self.put(shadow, ABSENT);
    }

    /// Reads one bit.
    pub const fn flag(&self, Flag(shadow, position): Flag) -> Switch {
        switch_at(self.get(shadow), position)
    }

    /// Changes one bit.
    pub const fn set_flag(&mut self, Flag(shadow, position): Flag, switch: Switch) {
        self.put(
            shadow,
            self.get(shadow) & !bit(On, position) | bit(switch, position),
        );
    }

    /// Takes the user's choice between shifting by cells and scrolling by dots.
    pub const fn choose_motion(&mut self, shifting: Flag, switch: Switch) {
        self.set_flag(shifting, switch);
        self.shifts.forced = false;
    }

    /// The bus width, which every function set repeats.
    pub const fn length(&self) -> DataLength {
        match self.flag(Flag::EIGHT_BITS) {
            On => DataLength::EightBits,
            Off => DataLength::FourBits,
        }
    }

    /// The byte with these bits set, unless the copy lacks it.
    pub(crate) fn byte(&self, shadow: Shadow, bits: u8) -> Option<u8> {
        Some(self.get(shadow) | bits).filter(|&byte| byte != ABSENT)
    }

    pub(crate) fn is_asleep(&self) -> bool {
        self.get(Shadow::Sleep) == command::power_down(On).opcode()
    }

    pub(crate) fn scrolls(&self) -> bool {
        let unscrolled = command::scroll_quantity(ScrollDots::MIN).opcode();
        self.scrolled != LineSet::NONE && self.get(Shadow::Scroll) != unscrolled
    }

    pub(crate) fn set_cursor_style(&mut self, style: CursorStyle) {
        let is = |wanted| Switch::from(style == wanted);
        let (underline, block) = (is(CursorStyle::Underline), is(CursorStyle::Blinking));
        self.set(
            Shadow::Display,
            command::display_control(self.flag(Flag::DISPLAY), underline, block),
        );
        self.set_flag(Flag::INVERTING_CURSOR, is(CursorStyle::Inverting));
    }

    pub(crate) fn shows_cursor(&self) -> bool {
        const UNDERLINE_OR_BLOCK: u8 = 0b11;
        self.get(Shadow::Display) & UNDERLINE_OR_BLOCK != 0
            || self.flag(Flag::INVERTING_CURSOR).is_on()
    }

    pub(crate) fn set_entry_mode(&mut self, entry_mode: Command) {
        self.set(Shadow::Entry, entry_mode);
    }

    pub(crate) fn entry(&self) -> Direction {
        match self.flag(Flag::RIGHTWARDS) {
            On => Direction::Right,
            Off => Direction::Left,
        }
    }

    /// Whether RAM can be written in the user's entry mode.
    pub(crate) fn enters_plainly(&self) -> bool {
        self.get(Shadow::Entry) == command::entry_mode(Direction::Right, Off).opcode()
    }
}
