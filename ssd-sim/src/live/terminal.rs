//! Takes the terminal over, and gives it back however the program ends.

use std::io::{self, IsTerminal, Write, stdin, stdout};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, Once, PoisonError};

use crossterm::cursor::{Hide, MoveTo, Show};
use crossterm::style::Print;
use crossterm::terminal::{
    self, BeginSynchronizedUpdate, Clear, ClearType, DisableLineWrap, EnableLineWrap,
    EndSynchronizedUpdate, EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{execute, queue};
use signal_hook::consts::{SIGINT, SIGTERM};

use super::Error;

/// Held while the terminal's mode or contents change, so that no frame follows a panic's message.
static TURN: Mutex<()> = Mutex::new(());
/// While this is true, signals have their usual effect at once.
static IS_FREE: LazyLock<Arc<AtomicBool>> = LazyLock::new(|| Arc::new(true.into()));
/// A signal that waits for the terminal to be restored, or 0.
static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

fn turn() -> MutexGuard<'static, ()> {
    TURN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Does nothing the second time.
fn restore() {
    let _turn = turn();
    if !IS_FREE.load(SeqCst) {
        // A terminal that has gone needs no restoring.
        let _ = execute!(stdout(), EnableLineWrap, Show, LeaveAlternateScreen);
        let _ = terminal::disable_raw_mode();
        IS_FREE.store(true, SeqCst);
    }
}

fn install_hooks() {
    let report_panic = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        restore();
        report_panic(panic);
    }));
    for signal in [SIGINT, SIGTERM] {
        // Only forbidden signals are refused, and these two are none.
        let _ = signal_hook::flag::register_conditional_default(signal, IS_FREE.clone());
        let _ = signal_hook::flag::register_usize(signal, SIGNAL.clone(), signal as usize);
    }
}

/// In raw mode and on the alternate screen, until it is dropped.
pub(super) struct Terminal(());

impl Terminal {
    pub(super) fn take_over() -> Result<Self, Error> {
        static HOOKS: Once = Once::new();
        let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
        if !stdin().is_terminal() || !stdout().is_terminal() || is_dumb {
            return Err(Error::NoTerminal);
        }
        HOOKS.call_once(install_hooks);
        if !IS_FREE.swap(false, SeqCst) {
            return Err(Error::AlreadyOpen);
        }
        let taken = Self(());
        terminal::enable_raw_mode().map_err(Error::Io)?;
        execute!(stdout(), EnterAlternateScreen, Hide, DisableLineWrap).map_err(Error::Io)?;
        Ok(taken)
    }

    /// A panic on any thread gives the terminal back.
    pub(super) fn is_ours(&self) -> bool {
        !IS_FREE.load(SeqCst)
    }

    /// The signal that has asked the process to end.
    pub(super) fn signal(&self) -> Option<i32> {
        Some(SIGNAL.load(SeqCst) as i32).filter(|&signal| signal != 0)
    }

    /// In columns and rows. A serial console may not know its own.
    pub(super) fn size(&self) -> (usize, usize) {
        match terminal::size() {
            Ok((columns @ 1.., rows @ 1..)) => (columns.into(), rows.into()),
            _ => (80, 24),
        }
    }

    /// Replaces all that is shown, with no blank moment in between. The lines must leave the last
    /// column free, or clearing what follows them would take their last character too.
    pub(super) fn show(&self, lines: &[String]) -> io::Result<()> {
        let mut frame = Vec::new();
        queue!(frame, BeginSynchronizedUpdate)?;
        for (row, line) in (0..).zip(lines) {
            queue!(
                frame,
                MoveTo(0, row),
                Print(line),
                Clear(ClearType::UntilNewLine)
            )?;
        }
        queue!(
            frame,
            Clear(ClearType::FromCursorDown),
            EndSynchronizedUpdate
        )?;
        let _turn = turn();
        match self.is_ours() {
            true => stdout().write_all(&frame).and_then(|()| stdout().flush()),
            false => Ok(()),
        }
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}
