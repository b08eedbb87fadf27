//! Short names for the driver's type, for a task, a resource or a field that must name it.

use super::Ssd1803a;
use crate::bus::I2cBus;
use crate::{NoPin, TextFrame};

/// A driver on bus `B`, with delay `D`, reset pin `RST` and a frame.
pub type Buffered<'f, B, D, RST = NoPin> = Ssd1803a<B, D, RST, &'f mut TextFrame>;

/// What [`new`](Ssd1803a::new) makes of the HAL's `I2C`.
pub type OnI2c<I2C, D, RST = NoPin> = Ssd1803a<I2cBus<I2C>, D, RST>;

/// The same with a frame.
pub type BufferedOnI2c<'f, I2C, D, RST = NoPin> = Buffered<'f, I2cBus<I2C>, D, RST>;
