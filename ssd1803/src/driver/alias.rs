//! Short names for the driver's type, for a task, a resource or a field that must name it.

use super::Ssd1803;
use crate::config::Set1;
use crate::{NoPin, TextFrame};

/// A driver on bus `B`, with delay `D`, reset pin `RST` and a frame.
pub type Buffered<'f, B, D, RST = NoPin, S = Set1> = Ssd1803<B, D, RST, &'f mut TextFrame, S>;
