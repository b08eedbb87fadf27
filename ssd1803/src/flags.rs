//! Bits of the driver's copy that only this chip has there.

use ssd_common::plumbing::{Flag, Shadow};

pub(crate) const INVERTED: Flag = Flag(Shadow::BaseBank, 0);
pub(crate) const SHIFTING: Flag = Flag(Shadow::BaseBank, 1);
pub(crate) const BLINK: Flag = Flag(Shadow::ExtendedBank, 1);
