//! The thread that redraws the panel and reads the keys, whatever the program is doing.

use std::io::{self, Write, stdout};
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::task::Waker;
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};
use signal_hook::consts::SIGINT;

use super::keys::{Key, Keys};
use super::terminal::Terminal;
use super::view::View;
use crate::hal::Mark;
use crate::{Picture, Sim};

const FRAME: Duration = Duration::from_millis(33);
/// A diagnosis costs more than a picture, and an update that is under way can look like a mistake.
const FRAMES_TO_DIAGNOSE: u32 = 8;
/// In bytes sent. A program may run for days.
const LONGEST_TRACE: usize = 4 << 20;
const PNG_SCALE: u8 = 4;

/// What the program and the thread both use.
#[derive(Debug, Default)]
pub(super) struct Shared(Mutex<State>);

#[derive(Debug, Default)]
pub(super) struct State {
    pub(super) keys: Keys,
    pub(super) help: String,
    pub(super) is_closing: bool,
}

impl Shared {
    pub(super) fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

enum End {
    Closed,
    /// The process is to end, as by this signal.
    Signal(i32),
}

pub(super) fn run(terminal: Terminal, sim: &Sim, shared: &Shared) {
    let mut session = Session {
        sim,
        shared,
        mark: None,
        frames: 0,
        view: View::of(sim),
    };
    let end = session.show(&terminal);
    let (had_panic, (columns, _)) = (!terminal.is_ours(), terminal.size());
    drop(terminal);
    if !had_panic {
        let mut last = View::of(sim);
        last.diagnose(sim);
        let _ = writeln!(stdout(), "{}", last.summary(columns).join("\n"));
    }
    match end {
        Ok(End::Closed) => {}
        // As a shell reports it.
        Ok(End::Signal(signal)) => std::process::exit(128 + signal),
        // The program would wait for its keys in vain.
        Err(error) => {
            let _ = writeln!(
                io::stderr(),
                "the live simulator lost its terminal: {error}"
            );
            std::process::exit(1)
        }
    }
}

struct Session<'a> {
    sim: &'a Sim,
    shared: &'a Shared,
    /// Where the traffic was at the last frame.
    mark: Option<Mark>,
    frames: u32,
    view: View,
}

impl Session<'_> {
    fn show(&mut self, terminal: &Terminal) -> io::Result<End> {
        let mut shown = None;
        while terminal.is_ours() && !self.shared.state().is_closing {
            self.look();
            let wanted = (self.view.clone(), terminal.size());
            if shown.as_ref() != Some(&wanted) {
                terminal.show(&self.view.lines(wanted.1))?;
                shown = Some(wanted);
            }
            let next_frame = Instant::now() + FRAME;
            while let Some(left) = next_frame.checked_duration_since(Instant::now())
                && event::poll(left)?
            {
                match event::read()? {
                    Event::Key(key) if key.is_release() => {}
                    Event::Key(key) if is_control(key, 'c') => return Ok(End::Signal(SIGINT)),
                    Event::Key(key) if is_control(key, 's') => {
                        self.view.message = save(&self.view.picture)
                    }
                    Event::Key(key) => self.pass_on(key),
                    // A resize may have cleared the window.
                    _ => shown = None,
                }
            }
            if let Some(signal) = terminal.signal() {
                return Ok(End::Signal(signal));
            }
        }
        Ok(End::Closed)
    }

    fn look(&mut self) {
        let mut board = self.sim.board();
        if self.mark == Some(board.mark()) {
            board.catch_up();
        }
        self.mark = Some(board.mark());
        board.trace.truncate(LONGEST_TRACE);
        drop(board);

        self.view.renew(self.sim);
        self.view.help.clone_from(&self.shared.state().help);
        self.frames = (self.frames + 1) % FRAMES_TO_DIAGNOSE;
        if self.frames == 0 {
            self.view.diagnose(self.sim);
        }
    }

    fn pass_on(&mut self, event: KeyEvent) {
        // Windows reports AltGr, which types characters, as both.
        let [control, alt] =
            [KeyModifiers::CONTROL, KeyModifiers::ALT].map(|held| event.modifiers.contains(held));
        if let Some(key) = Key::of(event.code).filter(|_| control == alt) {
            self.view.message.clear();
            let reader = self.shared.state().keys.give(key);
            reader.into_iter().for_each(Waker::wake);
        }
    }
}

fn is_control(key: KeyEvent, letter: char) -> bool {
    key.modifiers == KeyModifiers::CONTROL && key.code == KeyCode::Char(letter)
}

/// Overwrites no file, and returns what to tell the user.
fn save(picture: &Picture) -> String {
    let mut names = (1_u32..).map(|number| format!("panel-{number}.png"));
    let name = names
        .find(|name| !Path::new(name).exists())
        .unwrap_or_default();
    match picture.enlarged(PNG_SCALE).save_png(&name) {
        Ok(()) => format!("saved {name}"),
        Err(error) => format!("cannot save {name}: {error}"),
    }
}
