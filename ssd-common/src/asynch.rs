//! `io`, compiled as it is written.

use bisync2::asynchronous::{bisync, only_async, only_sync};
use display_interface::AsyncWriteOnlyDataCommand as WriteOnlyDataCommand;
use embedded_hal_async as hal;

#[path = "io.rs"]
pub(crate) mod io;
