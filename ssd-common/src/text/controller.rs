//! The border between the text layer and a chip.

use super::bisync;
use crate::link::Fault;
use crate::text::cursor::Geometry;
use crate::text::{AnyCharset, CursorStyle, Direction, FontWidth, Glyph, IconGroup, Slot};
use crate::{ConfigError, Error};

/// The result of a call that can also refuse its arguments.
pub type Outcome<T, C> = Result<T, Error<<C as Controller>::BusError, <C as Controller>::PinError>>;

/// The result of traffic.
pub type Attempt<T, C> = Result<T, Fault<<C as Controller>::BusError, <C as Controller>::PinError>>;

/// Whether the chip's RAM came through a recovery.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ram {
    /// It is as it was.
    Kept,
    /// The chip was reset.
    Doubtful,
}

/// What the text layer needs from a chip.
#[bisync]
pub trait Controller {
    /// The error of the bus.
    type BusError: core::fmt::Debug;
    /// The error of the reset pin.
    type PinError: core::fmt::Debug;
    /// Names registers that are written together.
    type Group: Copy;
    /// Holds the display switch and the cursor style.
    const DISPLAY: Self::Group;
    /// How many screens the RAM holds. `write_cells` reaches the second as the rows after the last.
    const PAGES: u8 = 1;

    /// The cells that text can go into.
    fn geometry(&self) -> Geometry;
    /// The map of the ROM in use.
    fn charset(&self) -> &'static AnyCharset;
    /// Changes the copy of the registers only.
    fn set_cursor_style(&mut self, style: CursorStyle);
    /// Whether the cursor style is other than hidden.
    fn shows_cursor(&self) -> bool;
    /// How many unchanged cells cost no more to resend than a new address does.
    fn bridge(&self) -> usize;
    /// Whether the icon line is driven.
    fn has_icons(&self) -> bool;

    /// The width of a cell.
    fn font_width(&self) -> FontWidth {
        FontWidth::FiveDots
    }

    /// The way that printing moves the cursor. Cells are written left to right whatever it is.
    fn entry(&self) -> Direction {
        Direction::Right
    }

    /// Printing moved the cursor this many cells to the right. With autoscroll, the next `end`
    /// shifts the display as far.
    fn follow_cursor(&mut self, _cells: i8) {}

    /// Takes back each `follow_cursor` since the last `end`.
    fn stop_following(&mut self) {}

    /// Checks the configuration.
    fn validate(&self) -> Result<(), ConfigError>;
    /// Refuses an operation that the chip is not ready for.
    fn check_ready(&self) -> Attempt<(), Self>;

    /// Starts an operation, after recovering from one that did not finish.
    async fn begin(&mut self) -> Attempt<Ram, Self>;
    /// Follows `begin`, and readies a chip that is in step for writing RAM.
    async fn prepare(&mut self) -> Attempt<(), Self> {
        Ok(())
    }

    /// Starts `init`: leaves the chip set up and dark, with spaces in every cell.
    async fn power_up(&mut self) -> Attempt<(), Self>;
    /// Ends `init` by bringing the display to its configured state.
    async fn show(&mut self) -> Attempt<(), Self>;
    /// Starts `resume`: puts a running chip in step and writes its settings, all unseen.
    async fn take_over(&mut self) -> Attempt<(), Self>;
    /// Like `power_up` for `refresh`: from any state, unseen on a healthy chip, and with the cells
    /// of the text left alone.
    async fn set_up_again(&mut self) -> Attempt<(), Self>;
    /// Like `show`, for `refresh`.
    async fn show_again(&mut self) -> Attempt<(), Self>;

    /// Says that the chip holds the whole of the text.
    async fn caught_up(&mut self) -> Attempt<(), Self> {
        Ok(())
    }

    /// Ends an operation, with a visible cursor in this cell.
    async fn end(&mut self, column: u8, row: u8) -> Attempt<(), Self>;

    /// Writes registers from the copy.
    async fn write_group(&mut self, group: Self::Group) -> Attempt<(), Self>;
    /// Writes consecutive cells of one row. With no codes, only moves the address counter.
    async fn write_cells(&mut self, column: u8, row: u8, codes: &[u8]) -> Attempt<(), Self>;
    /// Writes a custom character.
    async fn write_glyph(&mut self, slot: Slot, glyph: &Glyph) -> Attempt<(), Self>;
    /// Writes consecutive groups of icons.
    async fn write_icons(&mut self, first: IconGroup, bytes: &[u8]) -> Attempt<(), Self>;
}
