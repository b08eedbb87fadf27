//! The data lines of a parallel bus.

use embedded_hal::digital::{OutputPin, PinState};

mod sealed {
    pub trait Sealed {}
    impl Sealed for super::EightBit {}
    impl Sealed for super::FourBit {}
}

/// [`EightBit`] or [`FourBit`].
pub trait PortWidth: sealed::Sealed {
    /// The number of data lines.
    const LINES: u8;
}

/// Data lines D7 to D0.
#[derive(Debug)]
pub enum EightBit {}

/// Data lines D7 to D4, held in bits 3 to 0 of a port's value.
#[derive(Debug)]
pub enum FourBit {}

impl PortWidth for EightBit {
    const LINES: u8 = 8;
}

impl PortWidth for FourBit {
    const LINES: u8 = 4;
}

/// Data lines that can be driven. Implement it to set them all with one register write; for
/// separate pins there is [`DataPins`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a set of data lines",
    note = "use `DataPins::new` with an array of eight or four pins, or implement `OutputPort`"
)]
pub trait OutputPort {
    /// The HAL's error.
    type Error: core::fmt::Debug;
    /// How many lines there are.
    type Width: PortWidth;

    /// Drives the lowest line with bit 0 of `value`, the next with bit 1, and so on.
    fn write(&mut self, value: u8) -> Result<(), Self::Error>;

    /// Turns the lines around. The bus asks for `Output` before its first write and after every
    /// read; ports that cannot be read need do nothing.
    fn set_direction(&mut self, direction: PortDirection) -> Result<(), Self::Error> {
        let _ = direction;
        Ok(())
    }
}

/// Data lines that can also be read. embedded-hal has no pin that changes direction, so this is
/// implemented per HAL, together with [`OutputPort::set_direction`].
#[diagnostic::on_unimplemented(
    message = "the data lines `{Self}` cannot be read",
    note = "implement `BidirectionalPort` and `OutputPort::set_direction` for your HAL's pins"
)]
pub trait BidirectionalPort: OutputPort {
    /// Samples the lines, in the bit order of [`OutputPort::write`].
    fn read(&mut self) -> Result<u8, Self::Error>;
}

/// Who drives the data lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PortDirection {
    /// The microcontroller.
    Output,
    /// The display.
    Input,
}

/// Eight or four output pins as an [`OutputPort`]. Only pins whose level changes are touched.
#[derive(Debug)]
pub struct DataPins<P, const N: usize> {
    pins: [P; N],
    levels: Option<u8>,
}

impl<P: OutputPin, const N: usize> DataPins<P, N> {
    /// Takes the pins from the lowest to the highest: D0 to D7, or D4 to D7. HALs that give each
    /// pin its own type have a method such as `erase` or `into_dyn_pin` to make them alike.
    pub const fn new(pins: [P; N]) -> Self {
        Self { pins, levels: None }
    }

    /// Gives back the pins.
    pub fn release(self) -> [P; N] {
        self.pins
    }
}

// A loop over the pins takes 40 % longer for a byte.
macro_rules! output_port {
    ($count:literal, $width:ty, [$($line:literal)*]) => {
        impl<P: OutputPin> OutputPort for DataPins<P, $count> {
            type Error = P::Error;
            type Width = $width;

            fn write(&mut self, value: u8) -> Result<(), P::Error> {
                // Taken, so that every pin counts as unknown if one fails.
                let changed = self.levels.take().map_or(u8::MAX, |levels| levels ^ value);
                $(if changed & 1 << $line != 0 {
                    self.pins[$line].set_state(PinState::from(value & 1 << $line != 0))?;
                })*
                self.levels = Some(value);
                Ok(())
            }
        }
    };
}

output_port!(8, EightBit, [0 1 2 3 4 5 6 7]);
output_port!(4, FourBit, [0 1 2 3]);
