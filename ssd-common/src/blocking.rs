//! `io`, compiled with every `async` and `.await` taken out.

use bisync2::synchronous::{bisync, only_async, only_sync};
use display_interface::WriteOnlyDataCommand;
use embedded_hal as hal;

#[path = "io.rs"]
pub(crate) mod io;
