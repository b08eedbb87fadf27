//! The trait, compiled twice.

use super::bisync;
use crate::Switch;
use crate::control::ContrastLevel;

/// Starting, updating and resting a display. Each method is the driver's own of that name, whose
/// documentation has what is particular to the chip. Implement it for a fake or another display.
#[bisync]
pub trait Control {
    /// Why a call failed. The drivers' is [`Error`](crate::Error).
    type Error: core::fmt::Debug;

    /// Brings the chip up from any state. The glass is blank meanwhile.
    async fn init(&mut self) -> Result<(), Self::Error>;

    /// Takes the place of [`init`](Self::init) on a new driver, for a chip that kept running.
    async fn resume(&mut self) -> Result<(), Self::Error>;

    /// Sends what changed in the frame. Without a frame, drawing has gone out already.
    async fn flush(&mut self) -> Result<(), Self::Error>;

    /// Sends every setting and all that the frame holds, which mends noise and a loss of power.
    /// A healthy glass does not change.
    async fn refresh(&mut self) -> Result<(), Self::Error>;

    /// Blanks the glass and draws the least current. The picture is kept.
    async fn sleep(&mut self) -> Result<(), Self::Error>;

    /// Ends [`sleep`](Self::sleep).
    async fn wake(&mut self) -> Result<(), Self::Error>;

    /// Shows or hides the picture.
    async fn set_display(&mut self, display: Switch) -> Result<(), Self::Error>;

    /// The contrast in the chip's own steps, or `None` if the board sets it.
    fn contrast_level(&self) -> Option<ContrastLevel>;

    /// Sets the chip's nearest step, or the highest that the voltage limit allows if that is lower.
    /// Where the board sets the contrast, it does nothing.
    async fn set_contrast_level(&mut self, level: ContrastLevel) -> Result<(), Self::Error>;
}

#[bisync]
impl<T: Control + ?Sized> Control for &mut T {
    type Error = T::Error;

    async fn init(&mut self) -> Result<(), T::Error> {
        T::init(self).await
    }

    async fn resume(&mut self) -> Result<(), T::Error> {
        T::resume(self).await
    }

    async fn flush(&mut self) -> Result<(), T::Error> {
        T::flush(self).await
    }

    async fn refresh(&mut self) -> Result<(), T::Error> {
        T::refresh(self).await
    }

    async fn sleep(&mut self) -> Result<(), T::Error> {
        T::sleep(self).await
    }

    async fn wake(&mut self) -> Result<(), T::Error> {
        T::wake(self).await
    }

    async fn set_display(&mut self, display: Switch) -> Result<(), T::Error> {
        T::set_display(self, display).await
    }

    fn contrast_level(&self) -> Option<ContrastLevel> {
        T::contrast_level(self)
    }

    async fn set_contrast_level(&mut self, level: ContrastLevel) -> Result<(), T::Error> {
        T::set_contrast_level(self, level).await
    }
}
