//! The drivers, with default settings, behind HALs that bend embedded-hal's contract.

mod calibrated;
mod defaults;
mod dropped;
mod spinning;

use std::num::NonZeroU32;

const fn hz(rate: u32) -> NonZeroU32 {
    NonZeroU32::new(rate).unwrap()
}
