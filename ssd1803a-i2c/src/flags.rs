//! Bits of the driver's copy that only this chip has there.

use ssd_common::plumbing::{Flag, Shadow};

pub(crate) const DOUBLE_HEIGHT: Flag = Flag(Shadow::BaseBank, 2);
pub(crate) const INVERTED: Flag = Flag(Shadow::ExtendedBank, 0);
pub(crate) const BLINK: Flag = Flag(Shadow::ExtendedBank, 2);
pub(crate) const SHIFTING: Flag = Flag(Shadow::Height, 0);
