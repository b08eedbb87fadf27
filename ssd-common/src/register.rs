//! Helpers that pack settings into instruction bytes.

use crate::Switch;

/// `switch` as bit number `position`.
pub const fn bit(switch: Switch, position: u8) -> u8 {
    (switch as u8) << (position & 7)
}

/// Whether `number` is a multiple of `divisor`, without linking a division routine.
pub const fn divides(divisor: u8, mut number: u8) -> bool {
    while divisor > 0 && number >= divisor {
        number -= divisor;
    }
    number == 0
}

/// Bytes gathered in RAM, where any DMA can read them, to go out as one transfer.
#[derive(Debug)]
pub struct Packet<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> Packet<N> {
    /// An empty packet.
    #[expect(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self {
            bytes: [0; N],
            len: 0,
        }
    }

    /// Callers size `N` for their longest sequence; the wire tests would show a dropped byte.
    pub fn push(&mut self, byte: u8) {
        if let Some(slot) = self.bytes.get_mut(self.len) {
            *slot = byte;
            self.len += 1;
        }
    }

    /// Empties it.
    pub fn clear(&mut self) {
        self.len = 0;
    }

    /// Pushes each byte.
    pub fn extend(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.push(byte);
        }
    }

    /// What was pushed.
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.get(..self.len).unwrap_or_default()
    }
}

/// Declares a newtype over `u8` or `i8` that can only hold the values of a register field.
#[doc(hidden)]
#[macro_export]
macro_rules! ranged {
    ($(#[$meta:meta])* $name:ident($int:ty), $min:literal..=$max:literal) => {
        $(#[$meta])*
        #[doc = concat!("\n\nRange: ", $min, " to ", $max, ".")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name($int);

        impl $name {
            /// The lowest value.
            pub const MIN: Self = Self($min);
            /// The highest value.
            pub const MAX: Self = Self($max);

            /// Checks `value` at run time.
            pub const fn new(value: $int) -> Result<Self, $crate::OutOfRange> {
                match $crate::OutOfRange::check(value as i32, $min, $max) {
                    Ok(()) => Ok(Self(value)),
                    Err(error) => Err(error),
                }
            }

            /// Checks `VALUE` at compile time.
            pub const fn of<const VALUE: $int>() -> Self {
                const {
                    assert!(
                        Self::new(VALUE).is_ok(),
                        concat!(stringify!($name), " must be from ", $min, " to ", $max)
                    );
                }
                Self(VALUE)
            }

            /// The value in range that is nearest to `value`.
            pub const fn saturating(value: $int) -> Self {
                match Self::new(value) {
                    Ok(checked) => checked,
                    Err(_) if value > Self::MAX.0 => Self::MAX,
                    Err(_) => Self::MIN,
                }
            }

            /// The plain number.
            pub const fn get(self) -> $int {
                self.0
            }
        }

        impl TryFrom<$int> for $name {
            type Error = $crate::OutOfRange;

            fn try_from(value: $int) -> Result<Self, Self::Error> {
                Self::new(value)
            }
        }
    };
}
