//! The errors that every driver returns.

use core::convert::Infallible;
use core::fmt;

use crate::Millivolts;

/// Why a driver call failed.
///
/// `B` is the error of the bus, `R` of the reset pin and `Y` of the SSD1770's BUSY pin.
///
/// After [`Bus`](Self::Bus), [`ResetPin`](Self::ResetPin), [`BusyPin`](Self::BusyPin) or
/// [`Timeout`](Self::Timeout), and after an async call was dropped, make the same call again: the
/// driver first puts the chip back in step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, R = Infallible, Y = Infallible> {
    /// The bus failed.
    Bus(B),
    /// The reset pin could not be driven.
    ResetPin(R),
    /// The BUSY pin could not be read.
    BusyPin(Y),
    /// The settings were refused. Nothing was sent or changed.
    Config(ConfigError),
    /// An argument was refused. Nothing was sent or changed.
    OutOfRange(OutOfRange),
    /// `init` has not succeeded yet.
    NotInitialised,
    /// A failed transfer left the chip out of step, only a hardware reset cures that, and the
    /// driver has no reset pin. Reset the chip, then call `acknowledge_reset` and `init`.
    ResetRequired,
    /// The chip stayed busy for longer than any instruction takes, or is not there.
    Timeout,
    /// The chip's interface is locked. Call `unlock` first.
    Locked,
    /// `write!` failed. A `fmt::Error` carries no cause.
    Format,
}

impl<B, R, Y> From<Infallible> for Error<B, R, Y> {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<B, R, Y> From<fmt::Error> for Error<B, R, Y> {
    fn from(_: fmt::Error) -> Self {
        Self::Format
    }
}

impl<B, R, Y> From<ConfigError> for Error<B, R, Y> {
    fn from(error: ConfigError) -> Self {
        Self::Config(error)
    }
}

impl<B, R, Y> From<OutOfRange> for Error<B, R, Y> {
    fn from(error: OutOfRange) -> Self {
        Self::OutOfRange(error)
    }
}

// HAL errors promise only `Debug`, so the cause is part of the message and not a `source`.
impl<B: fmt::Debug, R: fmt::Debug, Y: fmt::Debug> fmt::Display for Error<B, R, Y> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the display bus failed: {cause:?}"),
            Self::ResetPin(cause) => write!(f, "the reset pin failed: {cause:?}"),
            Self::BusyPin(cause) => write!(f, "the BUSY pin failed: {cause:?}"),
            Self::Config(error) => error.fmt(f),
            Self::OutOfRange(error) => error.fmt(f),
            Self::NotInitialised => f.write_str("the display is not initialised: call init"),
            Self::ResetRequired => {
                f.write_str("the display is out of step and needs a hardware reset")
            }
            Self::Timeout => f.write_str("the display stayed busy, or is not connected"),
            Self::Locked => f.write_str("the display is locked: call unlock"),
            Self::Format => f.write_str("formatted text could not be written"),
        }
    }
}

impl<B: fmt::Debug, R: fmt::Debug, Y: fmt::Debug> core::error::Error for Error<B, R, Y> {}

/// Why a combination of settings was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ConfigError {
    /// Gain and contrast ask for more drive voltage than the chip, its supply or the glass allows.
    Overvoltage {
        /// The voltage that the settings ask for.
        requested: Millivolts,
        /// The highest voltage allowed.
        limit: Millivolts,
    },
    /// The supply, or the supply times the booster factor, is outside the chip's operating range.
    Supply,
    /// This variant of the chip lacks the bias ratio.
    Bias,
    /// This variant of the chip lacks the booster factor.
    Booster,
    /// The glass and its offsets do not fit the chip's outputs.
    Glass,
    /// The frame has fewer rows than the glass.
    FrameTooSmall,
    /// The number of driven lines, icon line included, is a multiple of the N-line inversion
    /// count, which would leave a DC voltage on some of them.
    LineInversion,
    /// A palette entry is wider than the number of PWM levels.
    Palette,
    /// The call needs icons, and the configuration leaves them off.
    IconsOff,
    /// The icon page is one that holds rows of the picture.
    IconPage,
    /// The chip has no such double-height layout with this number of lines.
    DoubleHeight,
    /// The rows do not make a scroll area or partial display that the chip can show.
    Rows,
    /// The call needs the 2D engine, and the configuration turns it off.
    EngineOff,
    /// The driver could not keep its promises after this instruction. Its `send` says which those are.
    Instruction,
}

impl fmt::Display for ConfigError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Overvoltage { requested, limit } => {
                return write!(
                    f,
                    "a drive voltage of {requested} is over the limit of {limit}"
                );
            }
            Self::Supply => "the supply or booster voltage is outside the chip's range",
            Self::Bias => "this chip lacks that bias ratio",
            Self::Booster => "this chip lacks that booster factor",
            Self::Glass => "the glass and its offsets do not fit the chip",
            Self::FrameTooSmall => "the frame has fewer rows than the glass",
            Self::LineInversion => "the driven lines are a multiple of the N-line inversion count",
            Self::Palette => "a palette entry is wider than the number of PWM levels",
            Self::IconPage => "the icon page holds rows of the picture",
            Self::DoubleHeight => "there is no such double-height layout with these lines",
            Self::Rows => "the rows do not make an area that the chip can show",
            Self::EngineOff => "the 2D engine is off in the configuration",
            Self::Instruction => "the driver cannot send that instruction safely",
            Self::IconsOff => "icons are off in the configuration",
        })
    }
}

impl core::error::Error for ConfigError {}

/// A number outside the range that the chip or the glass allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OutOfRange {
    value: i32,
    min: i16,
    max: i16,
}

impl OutOfRange {
    #[doc(hidden)]
    pub const fn check(value: i32, min: i16, max: i16) -> Result<(), Self> {
        if value < min as i32 || value > max as i32 {
            return Err(Self { value, min, max });
        }
        Ok(())
    }

    #[doc(hidden)]
    pub fn check_len(len: usize, max: u8) -> Result<(), Self> {
        Self::check(i32::try_from(len).unwrap_or(i32::MAX), 0, max.into())
    }

    /// The number that was refused.
    pub const fn value(&self) -> i32 {
        self.value
    }

    /// The numbers that would have been accepted.
    pub const fn allowed(&self) -> core::ops::RangeInclusive<i32> {
        self.min as i32..=self.max as i32
    }
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is outside {}..={}", self.value, self.min, self.max)
    }
}

impl core::error::Error for OutOfRange {}
