//! Contrast in terms that fit any chip.

use core::num::NonZeroU8;

use crate::OutOfRange;

/// A place in a range of contrast settings, from the weakest drive at step 0 to the strongest.
///
/// A driver reports it in its chip's own steps, and rounds any other scale to those. What looks
/// best depends on the glass, so a menu starts from the driver's level and moves it a step at a
/// time.
///
/// ```
/// use ssd_common::control::ContrastLevel;
///
/// let half = ContrastLevel::percent::<50>();
/// assert_eq!(half.stronger().step(), 51);
/// assert_eq!(half.step_out_of(15), 8);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ContrastLevel {
    step: u8,
    strongest: NonZeroU8,
}

impl ContrastLevel {
    /// Step `step` of a scale from 0 to `strongest`, which is at least 1.
    pub const fn new(step: u8, strongest: u8) -> Result<Self, OutOfRange> {
        let checked = match strongest {
            0 => OutOfRange::check(0, 1, u8::MAX as i16),
            _ => OutOfRange::check(step as i32, 0, strongest as i16),
        };
        match checked {
            Ok(()) => Ok(Self::saturating(step, strongest)),
            Err(error) => Err(error),
        }
    }

    /// The level nearest to what [`new`](Self::new) would refuse.
    pub const fn saturating(step: u8, strongest: u8) -> Self {
        let strongest = NonZeroU8::MIN.saturating_add(strongest.saturating_sub(1));
        let step = if step < strongest.get() {
            step
        } else {
            strongest.get()
        };
        Self { step, strongest }
    }

    /// On a scale from 0 to 100, checked at compile time.
    pub const fn percent<const PERCENT: u8>() -> Self {
        const { assert!(PERCENT <= 100, "a percentage must be from 0 to 100") };
        Self::saturating(PERCENT, 100)
    }

    /// The step on its own scale.
    pub const fn step(self) -> u8 {
        self.step
    }

    /// The last step of its scale.
    pub const fn strongest(self) -> u8 {
        self.strongest.get()
    }

    /// The nearest step on a scale from 0 to `strongest`.
    pub fn step_out_of(self, strongest: u8) -> u8 {
        let scaled = u16::from(self.step) * u16::from(strongest) + u16::from(self.strongest() / 2);
        (scaled / core::num::NonZeroU16::from(self.strongest)) as u8
    }

    /// The next step up, or the same at the end of the scale.
    #[must_use]
    pub const fn stronger(self) -> Self {
        Self::saturating(self.step.saturating_add(1), self.strongest())
    }

    /// The next step down, or the same at the start of the scale.
    #[must_use]
    pub const fn weaker(self) -> Self {
        Self::saturating(self.step.saturating_sub(1), self.strongest())
    }
}

#[cfg(test)]
mod tests {
    use super::ContrastLevel;

    #[test]
    fn a_level_keeps_its_step_on_its_own_scale_and_its_ends_on_any() {
        for strongest in 1..=u8::MAX {
            for step in 0..=strongest {
                let level = ContrastLevel::new(step, strongest).unwrap();
                assert_eq!(level.step_out_of(strongest), step);
            }
            let top = ContrastLevel::saturating(u8::MAX, strongest).stronger();
            assert_eq!((top.step_out_of(63), top.step_out_of(255)), (63, 255));
            assert_eq!(ContrastLevel::saturating(0, strongest).weaker().step(), 0);
        }
    }

    #[test]
    fn a_step_beyond_its_scale_and_an_empty_scale_are_refused() {
        assert_eq!(ContrastLevel::new(16, 15).unwrap_err().allowed(), 0..=15);
        assert_eq!(ContrastLevel::new(0, 0).unwrap_err().allowed(), 1..=255);
    }
}
