//! A terminal window for tests: a real pseudo-terminal, with an emulator that shows what it holds.

use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::path::Path;
use std::process::Child;
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use pty_process::Size;
use pty_process::blocking::{Command, Pty};
use ssd_sim::Picture;
use vt100::{Color, Parser, Screen};

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_secs(30);
/// The shell outlives the program, to tell how it ended and how it left the terminal.
const SESSION: &str = r#""$0" "$@"; echo "exit code $?"; stty -a; echo "the end"; read -r _"#;

fn side(characters: u16) -> NonZeroU16 {
    NonZeroU16::new(characters).unwrap()
}

pub struct Window {
    pty: Arc<Pty>,
    output: mpsc::Receiver<Vec<u8>>,
    emulator: Parser,
    shell: Child,
}

impl Window {
    /// Runs the ignored test `program` of this test binary, in `folder`.
    pub fn run(program: &str, (columns, rows): (u16, u16), folder: &Path) -> Self {
        let (pty, device) = pty_process::blocking::open().unwrap();
        pty.resize(Size::new(rows, columns)).unwrap();
        let shell = Command::new("sh")
            .args(["-c", SESSION])
            .arg(std::env::current_exe().unwrap())
            .args(["--ignored", "--nocapture", "--quiet", "--exact", program])
            .envs([("TERM", "xterm-256color"), ("RUST_BACKTRACE", "0")])
            .current_dir(folder)
            .spawn(device)
            .unwrap();
        let (pty, (sender, output)) = (Arc::new(pty), mpsc::channel());
        let reader = pty.clone();
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(read @ 1..) = (&*reader).read(&mut buffer)
                && sender.send(buffer[..read].to_vec()).is_ok()
            {}
        });
        Self {
            pty,
            output,
            emulator: Parser::new(side(rows), side(columns), 0),
            shell,
        }
    }

    pub fn press(&mut self, keys: &str) {
        (&*self.pty).write_all(keys.as_bytes()).unwrap();
    }

    pub fn resize(&mut self, (columns, rows): (u16, u16)) {
        self.emulator
            .screen_mut()
            .set_size(side(rows), side(columns));
        self.pty.resize(Size::new(rows, columns)).unwrap();
    }

    pub fn text(&self) -> String {
        self.emulator.screen().contents()
    }

    #[track_caller]
    fn wait_until(&mut self, what: &str, holds: impl Fn(&Screen) -> bool) {
        let deadline = Instant::now() + PATIENCE;
        while !holds(self.emulator.screen()) {
            let left = deadline.saturating_duration_since(Instant::now());
            match self.output.recv_timeout(left) {
                Ok(bytes) => self.emulator.process(&bytes),
                Err(_) => panic!("the window never showed {what}, and shows\n{}", self.text()),
            }
        }
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) {
        self.wait_until(text, |screen| screen.contents().contains(text));
    }

    /// Until the top left corner shows every pixel of `picture`, two to a character.
    #[track_caller]
    pub fn wait_for_picture(&mut self, picture: &Picture) {
        self.wait_until(&format!("\n{picture}"), |screen| {
            let shown = Picture::from_fn(picture.width(), picture.height(), |x, y| {
                let cell = screen
                    .cell(y as u16 / 2, x as u16)
                    .filter(|cell| cell.contents() == "▀");
                match cell.map(|cell| [cell.fgcolor(), cell.bgcolor()][y % 2]) {
                    Some(Color::Rgb(red, green, blue)) => [red, green, blue],
                    _ => [1, 2, 3],
                }
            });
            shown == *picture
        });
    }

    /// Waits for the program to end with `code`, and checks that the terminal is as it was.
    #[track_caller]
    pub fn assert_restored(&mut self, code: i32) {
        self.wait_for("the end");
        let (screen, text) = (self.emulator.screen(), self.text());
        assert!(text.contains(&format!("exit code {code}\n")), "{text}");
        assert!(!screen.alternate_screen() && !screen.hide_cursor());
        for mode in ["icanon", "echo", "isig", "opost"] {
            assert!(text.split_whitespace().any(|word| word == mode), "{text}");
        }
    }
}

impl Drop for Window {
    /// The program gets a hang-up when its shell ends.
    fn drop(&mut self) {
        let _ = self.shell.kill();
        let _ = self.shell.wait();
    }
}
