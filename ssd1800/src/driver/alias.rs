//! Short names for the driver's type, for a task, a resource or a field that must name it.

use super::Ssd1800;
use crate::{NoPin, TextFrame};

/// A driver on bus `B`, with delay `D`, reset pin `RST` and a frame.
pub type Buffered<'f, B, D, RST = NoPin> = Ssd1800<B, D, RST, &'f mut TextFrame>;
