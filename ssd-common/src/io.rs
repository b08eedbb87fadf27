//! Everything that touches a HAL, subject by subject. It is written once as async and compiled
//! twice: the parent module supplies `hal`, and a `bisync` attribute that strips `async` and
//! `.await` or leaves them.

#![allow(
    async_fn_in_trait,
    reason = "as in embedded-hal-async, `Send` follows from the implementation"
)]

#[path = "bus/io.rs"]
pub mod bus;
#[path = "character/port.rs"]
pub mod character;
#[path = "graphics/console/text_display.rs"]
mod console;
#[path = "control/traits.rs"]
pub mod control;
#[path = "extended/io/mod.rs"]
pub mod extended;
#[path = "link/operation.rs"]
pub mod link;
mod linked;
#[path = "text/io/mod.rs"]
pub mod text;
#[path = "timing/wait.rs"]
pub mod timing;

use bus::{Bus, ReadBus};
use link::Link;
use linked::only_if;
use timing::Delay;

use super::hal::delay::DelayNs;
use super::{WriteOnlyDataCommand, bisync, hal, only_async, only_sync};
use crate::link::Previous;
