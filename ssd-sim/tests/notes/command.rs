//! Notes, the listing and the drawing, through the command.
#![cfg(feature = "cli")]

use std::path::Path;
use std::process::Command;

use crate::mistakes::MISTAKES;
use crate::{expand, named, programs, replay};

struct Output {
    code: i32,
    out: String,
    notes: Vec<String>,
}

fn run(file: &str, panel: &str, lines: &str, flags: &[&str]) -> Output {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(file);
    std::fs::write(&path, expand(lines)).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_ssd-sim"));
    let output = command
        .args(["replay", "--panel", panel])
        .args(flags)
        .arg(path)
        .output()
        .unwrap();
    let errors = String::from_utf8(output.stderr).unwrap();
    Output {
        code: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        notes: errors
            .lines()
            .filter_map(|line| line.strip_prefix("note: "))
            .map(String::from)
            .collect(),
    }
}

#[test]
fn each_mistake_gets_its_note_and_keeps_its_output_and_exit_code() {
    for mistake in MISTAKES {
        let (panel, trace) = (mistake.program.panel, mistake.trace());
        let (output, sim) = (
            run("mistake.trace", panel, &trace, &[]),
            replay(named(panel), &trace),
        );
        assert_eq!(output.notes.len(), mistake.causes.len(), "{trace}");
        assert!(output.notes[0].contains(mistake.words), "{trace}");
        assert_eq!(
            output.out,
            sim.screen()
                .map(|screen| screen.to_string())
                .unwrap_or_default()
        );
        assert_eq!(
            output.code,
            i32::from(!sim.take_violations().is_empty()),
            "{trace}"
        );
    }
}

#[test]
fn a_sound_program_gets_no_note() {
    for program in programs::ALL {
        let output = run("sound.trace", program.panel, &program.trace(), &[]);
        assert_eq!(
            (output.code, output.notes),
            (0, vec![]),
            "{}",
            program.start
        );
    }
}

#[test]
fn the_listing_gives_line_bytes_and_meaning() {
    let output = run(
        "list.trace",
        "ssd1800",
        "C 0E 25; # a comment; C 50; D 08; C 90; D 48 69; C 01",
        &["--list"],
    );
    let expected = "\
line 1     C 0E          Set Power Save Mode / Oscillator Control: oscillator on, power save off
line 1     C 25          Set Power Control Register: converter and regulator on, divider on
line 3     C 50          Set ICONRAM Address: the contrast control register
line 4     D 08          Set Contrast Control Register: 8, where 0 is darkest
line 5     C 90          Set DDRAM Address: 10
line 6     D 48 69       Write DDRAM at 10: \"Hi\"
line 7     C 01          Reserved
|                |
|                |
";
    assert_eq!((output.code, &*output.out), (1, expected));
}

#[test]
fn a_graphic_panel_is_drawn_as_text_in_a_pipe() {
    let rows = |program: &programs::Program| {
        let output = run("draw.trace", program.panel, &program.trace(), &["--draw"]);
        Vec::from_iter(output.out.lines().map(String::from))
    };
    let (gray, color) = (rows(&programs::GRAY), rows(&programs::COLOR_256));
    assert_eq!(
        (gray.len(), gray[0].len(), &gray[48][..6]),
        (64, 128, "..-+#.")
    );
    assert_eq!(
        (color.len(), color[0].len(), &color[0][..4]),
        (80, 104, "RGB.")
    );
}
