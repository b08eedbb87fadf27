//! Pins that a board may leave unconnected.

use core::convert::Infallible;

use embedded_hal::digital::{OutputPin, PinState};

/// Stands in for a pin that is tied to a fixed level or driven by something else.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoPin;

mod sealed {
    pub trait Sealed {}
    impl Sealed for super::NoPin {}
    impl<P: super::OutputPin> Sealed for P {}
}

/// An [`OutputPin`] whose error is `E`, or [`NoPin`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an output pin with the error type `{E}`",
    note = "the control pins of one bus must share an error type"
)]
pub trait OptionalPin<E>: sealed::Sealed {
    #[doc(hidden)]
    fn drive(&mut self, level: PinState) -> Result<(), E>;
}

impl<E> OptionalPin<E> for NoPin {
    fn drive(&mut self, _: PinState) -> Result<(), E> {
        Ok(())
    }
}

impl<P: OutputPin> OptionalPin<P::Error> for P {
    fn drive(&mut self, level: PinState) -> Result<(), P::Error> {
        self.set_state(level)
    }
}

/// A driver's reset line: an [`OutputPin`], or [`NoPin`].
pub trait ResetPin: OptionalPin<Self::Error> {
    /// The pin's error.
    type Error: core::fmt::Debug;

    #[doc(hidden)]
    const CONNECTED: bool;
}

impl ResetPin for NoPin {
    type Error = Infallible;
    const CONNECTED: bool = false;
}

impl<P: OutputPin> ResetPin for P {
    type Error = P::Error;
    const CONNECTED: bool = true;
}
