//! Shows a simulated panel in the terminal while a program runs on it. Needs the `live` feature.
//!
//! While a [`Live`] is open, the delays and the bus of its [`Sim`] take real time, the panel is
//! redrawn in place, and keys reach the program. The driver and its types stay as they are.
//!
//! ```no_run
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use ssd_sim::live::{Key, Live};
//! use ssd_sim::{Interface, Panel, Sim};
//!
//! let sim = Sim::new(Panel::dogm204(), Interface::I2c);
//! let mut live = Live::open(&sim)?;
//! live.set_help("Type something. Esc ends");
//!
//! // Any driver can take the place of these bytes.
//! let mut i2c = sim.i2c();
//! sim.delay().delay_ms(5);
//! i2c.write(0x3C, &[0x00, 0x3A, 0x09, 0x06, 0x1E, 0x39, 0x1B, 0x6E, 0x57, 0x72, 0x38, 0x0F])?;
//! while let Key::Char(typed) = live.wait_key() {
//!     i2c.write(0x3C, &[0x40, typed as u8])?;
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Ctrl-S saves the panel as a PNG in the current folder, and Ctrl-C ends the process. The terminal
//! is restored then, when the `Live` is dropped, and at a panic.

mod braille;
mod error;
mod keys;
mod session;
mod terminal;
mod view;

use std::future::poll_fn;
use std::sync::Arc;
use std::thread::JoinHandle;

pub use error::Error;
pub use keys::Key;

use crate::Sim;
use session::Shared;
use terminal::Terminal;

/// The terminal, while it shows a panel. Dropping it restores the terminal, and prints the last
/// picture there.
#[derive(Debug)]
#[must_use = "the view closes when this is dropped"]
pub struct Live {
    sim: Sim,
    shared: Arc<Shared>,
    session: Option<JoinHandle<()>>,
}

impl Live {
    /// Takes over the terminal to show `sim`.
    pub fn open(sim: &Sim) -> Result<Self, Error> {
        let terminal = Terminal::take_over()?;
        sim.board().start_pace();
        let mut live = Self {
            sim: sim.clone(),
            shared: Arc::default(),
            session: None,
        };
        let (sim, shared) = (sim.clone(), live.shared.clone());
        let thread = std::thread::Builder::new().name("ssd-sim live".into());
        let session = thread.spawn(move || session::run(terminal, &sim, &shared));
        live.session = Some(session.map_err(Error::Io)?);
        Ok(live)
    }

    /// Shows a line below the panel, such as what the keys do.
    pub fn set_help(&mut self, text: &str) {
        text.clone_into(&mut self.shared.state().help);
    }

    /// The next key that was pressed, if there is one. It never waits, like a look at a button.
    pub fn key(&mut self) -> Option<Key> {
        self.sim.board().end_update();
        self.shared.state().keys.take()
    }

    /// Waits for the next key.
    pub fn wait_key(&mut self) -> Key {
        block_on(self.next_key())
    }

    /// Waits for the next key, on any executor. No key is lost if the future is dropped.
    pub async fn next_key(&mut self) -> Key {
        self.sim.board().end_update();
        poll_fn(|context| self.shared.state().keys.poll(context)).await
    }
}

impl Drop for Live {
    fn drop(&mut self) {
        self.shared.state().is_closing = true;
        // If it has panicked, the hook has restored the terminal and told of it.
        let _ = self.session.take().map(JoinHandle::join);
        self.sim.board().hal.pace = None;
    }
}

/// Runs an async program to its end, and sleeps whenever it waits. Any other executor will do too.
///
/// ```
/// use embedded_hal_async::delay::DelayNs;
/// use ssd_sim::{Interface, Panel, Sim};
///
/// let sim = Sim::new(Panel::dogm204(), Interface::I2c);
/// ssd_sim::live::block_on(async { sim.delay().delay_ms(5).await });
/// assert_eq!(sim.take_counters().elapsed.as_millis(), 5);
/// ```
pub fn block_on<T>(program: impl Future<Output = T>) -> T {
    pollster::block_on(program)
}
