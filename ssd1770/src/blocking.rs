//! `driver`, compiled with every `async` and `.await` taken out.

use bisync2::synchronous::bisync;
#[cfg(feature = "graphics")]
use bisync2::synchronous::only_sync;
use ssd_common::plumbing::blocking as io;

#[path = "driver/mod.rs"]
pub(crate) mod driver;
