//! The border between the text layer and a chip.

use super::bisync;
use crate::link::{Fault, Previous};
use crate::text::plan::Place;
use crate::text::setup::Setup;
use crate::text::start::{Ending, Start};
use crate::text::values::CursorStyle;
use crate::{ConfigError, Error};

/// The result of a user's call, which can also refuse its arguments.
pub type CallResult<T, C> =
    Result<T, Error<<C as Controller>::BusError, <C as Controller>::PinError>>;

/// The result of traffic alone.
pub type BusResult<T, C> =
    Result<T, Fault<<C as Controller>::BusError, <C as Controller>::PinError>>;

/// What the text layer needs from a chip.
#[bisync]
pub trait Controller {
    /// The error of the bus.
    type BusError: core::fmt::Debug;
    /// The error of the reset pin.
    type PinError: core::fmt::Debug;
    /// Names instructions that are sent together, from the driver's copy of the registers.
    type Script: Copy;
    /// Has the display switch and the cursor's style.
    const DISPLAY: Self::Script;
    /// A recovery resets the chip, so RAM may not outlive it.
    const RECOVERS_BY_RESET: bool = false;

    /// How the chip is set.
    fn setup(&self) -> Setup;
    /// It is awake, and RAM was written while it slept. No datasheet promises that to work.
    fn may_have_missed_writes(&self) -> bool;
    /// All was written again since.
    fn forget_missed_writes(&mut self);
    /// Changes the copy of the registers only.
    fn set_cursor_style(&mut self, style: CursorStyle);
    /// Checks the configuration.
    fn validate(&self) -> Result<(), ConfigError>;
    /// Refuses an operation that the chip is not ready for.
    fn check_ready(&self) -> BusResult<(), Self>;

    /// Opens an operation that needs no `init` before it, and refuses all others until it has ended.
    fn begin_afresh(&mut self) -> BusResult<(), Self>;
    /// Opens any other operation, and says how the last one ended.
    fn begin(&mut self) -> Previous;
    /// What a chip that is in step needs before RAM is written.
    fn before_writing(&self) -> Option<Self::Script> {
        None
    }
    /// Closes an operation.
    async fn end(&mut self, ending: Ending) -> BusResult<(), Self>;

    /// The first half of bringing the chip up: puts it in step, and writes the settings.
    async fn set_up(&mut self, start: Start) -> BusResult<(), Self>;
    /// The second half, once RAM is written: shows the picture.
    async fn show(&mut self, start: Start) -> BusResult<(), Self>;

    /// Writes registers.
    async fn run(&mut self, script: Self::Script) -> BusResult<(), Self>;
    /// Writes RAM.
    async fn write(&mut self, place: Place, bytes: &[u8]) -> BusResult<(), Self>;
}
