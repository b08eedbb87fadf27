use super::bisync;
use crate::link::Fault;
use crate::text::cursor::Geometry;
use crate::text::{Charset, CursorStyle, Glyph, IconGroup, Slot};
use crate::{ConfigError, Error};

pub type Outcome<T, C> = Result<T, Error<<C as Controller>::BusError, <C as Controller>::PinError>>;

pub type Attempt<T, C> = Result<T, Fault<<C as Controller>::BusError, <C as Controller>::PinError>>;

/// Whether the chip's RAM came through a recovery.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ram {
    Kept,
    Doubtful,
}

/// What the text layer needs from a chip.
#[bisync]
pub trait Controller {
    type BusError: core::fmt::Debug;
    type PinError: core::fmt::Debug;
    /// Names registers that are written together.
    type Group: Copy;
    /// Holds the display switch and the cursor style.
    const DISPLAY: Self::Group;

    fn geometry(&self) -> Geometry;
    fn charset(&self) -> &'static Charset;
    fn cursor_style(&mut self) -> &mut CursorStyle;
    /// How many unchanged cells cost no more to resend than a new address does.
    fn bridge(&self) -> usize;
    fn has_icons(&self) -> bool;

    fn validate(&self) -> Result<(), ConfigError>;
    fn check_ready(&self) -> Attempt<(), Self>;

    /// Starts an operation, after recovering from one that did not finish.
    async fn begin(&mut self) -> Attempt<Ram, Self>;
    /// Starts `init`: leaves the chip set up and dark, with spaces in every cell.
    async fn power_up(&mut self) -> Attempt<(), Self>;
    /// Ends `init` by bringing the display to its configured state.
    async fn show(&mut self) -> Attempt<(), Self>;
    fn finish(&mut self);

    async fn write_group(&mut self, group: Self::Group) -> Attempt<(), Self>;
    /// With no codes, only moves the address counter.
    async fn write_cells(&mut self, column: u8, row: u8, codes: &[u8]) -> Attempt<(), Self>;
    async fn write_glyph(&mut self, slot: Slot, glyph: &Glyph) -> Attempt<(), Self>;
    async fn write_icons(&mut self, first: IconGroup, bytes: &[u8]) -> Attempt<(), Self>;
}
