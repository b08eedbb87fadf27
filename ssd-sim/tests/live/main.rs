//! The live simulator, in a real pseudo-terminal.

#![cfg(all(feature = "live", unix))]

mod programs;
mod window;

use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use ssd_sim::{Picture, Sim};

use programs::{PALER, send, started};
use window::Window;

const LARGE: (u16, u16) = (130, 60);
const UP: &str = "\x1b[A";
const DOWN: &str = "\x1b[B";
const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";
const CTRL_C: &str = "\x03";
const CTRL_S: &str = "\x13";

fn scratch() -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR"))
}

fn typewriter(size: (u16, u16)) -> Window {
    Window::run("programs::typewriter", size, &scratch())
}

/// With the cursor shown and hidden.
fn both_phases(sim: &Sim) -> [Picture; 2] {
    let first = sim.appearance();
    let mut later = (1..).map(|step| {
        sim.advance_to(Duration::from_millis(100 * step));
        sim.appearance()
    });
    let other = later.find(|picture| *picture != first).unwrap();
    [first, other]
}

#[test]
fn keys_reach_the_program_and_the_panel_is_redrawn_in_place() {
    let (mut window, twin) = (typewriter(LARGE), started());
    window.wait_for("is ready");
    window.press("Hi");
    send(&twin, b"\x40Hi");
    for picture in both_phases(&twin).iter().cycle().take(3) {
        window.wait_for_picture(picture);
    }
    // An address, a control byte and the letter: 27 clocks at 100 kHz.
    window.wait_for("last update: 3 bytes, 0.27 ms");

    window.press(DOWN);
    send(&twin, &PALER);
    assert_ne!(twin.appearance(), twin.glass());
    window.wait_for_picture(&twin.appearance());
    window.press("\r");
    window.assert_restored(0);
    assert!(window.text().contains("▀▀▀"), "the last picture stays");
}

#[test]
fn the_first_violation_or_note_is_shown() {
    let mut window = typewriter(LARGE);
    window.wait_for("is ready");
    window.press(LEFT);
    window.wait_for("note: the display is off");
    window.press(RIGHT);
    window.wait_for("violation at ");
}

#[test]
fn a_key_saves_a_png_and_overwrites_none() {
    let folder = scratch().join("saved-panels");
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir(&folder).unwrap();
    std::fs::write(folder.join("panel-1.png"), "kept").unwrap();
    let mut window = Window::run("programs::typewriter", LARGE, &folder);
    window.wait_for("is ready");
    window.press(CTRL_S);
    window.wait_for("saved panel-2.png");
    let saved = Picture::load_png(folder.join("panel-2.png")).unwrap();
    assert!(
        both_phases(&started())
            .map(|picture| picture.enlarged(4))
            .contains(&saved)
    );
    assert_eq!(std::fs::read(folder.join("panel-1.png")).unwrap(), b"kept");
}

#[test]
fn the_terminal_is_restored_after_ctrl_c_a_panic_or_a_signal() {
    let ready = || {
        let mut window = typewriter(LARGE);
        window.wait_for("is ready");
        window
    };
    let mut window = ready();
    window.press(CTRL_C);
    window.assert_restored(130);

    let mut window = ready();
    window.press(UP);
    window.assert_restored(101);
    assert!(window.text().contains("\nthe program's own panic\n"));

    let mut window = ready();
    let text = window.text();
    let process = text
        .split_whitespace()
        .skip_while(|&word| word != "process")
        .nth(1);
    let kill = format!("kill -TERM {}", process.unwrap().parse::<u32>().unwrap());
    assert!(
        Command::new("sh")
            .args(["-c", &kill])
            .status()
            .unwrap()
            .success()
    );
    window.assert_restored(143);
}

#[test]
fn a_small_window_gets_a_reduced_panel_or_is_told_so() {
    let mut window = typewriter((100, 10));
    window.wait_for("too small: it is 100 x 10, and this panel needs 64 x 14");
    window.press("Hi");
    window.resize((80, 24));
    window.wait_for("|Hi                  |");
    window.wait_for("A window of 126 x 24 shows it in full");
    window.resize((126, 24));
    let twin = started();
    send(&twin, b"\x40Hi");
    window.wait_for_picture(&twin.appearance());
}

#[test]
fn a_pipe_is_told_that_it_is_no_terminal() {
    let mut program = Command::new(std::env::current_exe().unwrap());
    program.args([
        "--ignored",
        "--nocapture",
        "--exact",
        "programs::typewriter",
    ]);
    let output = program.output().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("needs a terminal"));
    assert!(!output.status.success() && !output.stdout.contains(&0x1B));
}

#[test]
fn delays_and_the_bus_take_real_time_in_blocking_and_async_programs() {
    let mut window = Window::run("programs::stopwatch", LARGE, &scratch());
    window.wait_for("waiting");
    window.wait_for("last update: 1100 bytes, 99.00 ms");
    window.press("!");
    window.assert_restored(0);
}
