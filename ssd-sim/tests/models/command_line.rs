#![cfg(feature = "cli")]

use std::path::PathBuf;
use std::process::Command;

fn scratch(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name)
}

/// The exit code, standard output, and standard error without its notes.
fn replay(name: &str, contents: &str, arguments: &[&str]) -> (i32, String, String) {
    if !contents.is_empty() {
        std::fs::write(scratch(name), contents).unwrap();
    }
    let output = Command::new(env!("CARGO_BIN_EXE_ssd-sim"))
        .current_dir(scratch(""))
        .args(["replay", name])
        .args(arguments)
        .output()
        .unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr)
            .unwrap()
            .split_inclusive('\n')
            .filter(|line| !line.starts_with("note: "))
            .collect(),
    )
}

#[test]
fn a_character_panel_prints_its_rows() {
    let (code, rows, errors) = replay(
        "rows.trace",
        include_str!("version-1.trace"),
        &["--panel", "dogs104"],
    );
    assert_eq!(
        (code, &*rows, &*errors),
        (
            0,
            "|Hello     |\n|21°C      |\n|          |\n|          |\n",
            ""
        )
    );
}

#[test]
fn a_trace_without_bytes_gets_a_warning_and_exits_with_0() {
    let warning =
        "warning: empty.trace: the trace has no C or D line, so nothing was sent to the chip\n";
    let blank = "|          |\n".repeat(4);
    for contents in ["", "\u{FEFF}\r\n", "# ssd-trace version 1\n\n# C 01\n"] {
        std::fs::write(scratch("empty.trace"), contents).unwrap();
        for (panel, expected) in [("dogs104", &*blank), ("ssd1850", "")] {
            let (code, rows, errors) = replay("empty.trace", "", &["--panel", panel]);
            assert_eq!((code, &*rows, &*errors), (0, expected, warning));
        }
    }
    for contents in ["C 01", "D 41"] {
        let (code, _, errors) = replay("one.trace", contents, &["--panel", "dogs104"]);
        assert_eq!((code, &*errors), (0, ""));
    }
}

#[test]
fn violations_exit_with_1_and_unreadable_files_with_2() {
    let (code, _, errors) = replay("reserved.trace", "C AB\n\nC E3", &["--panel", "ssd1850"]);
    assert_eq!(
        (code, &*errors),
        (
            1,
            "reserved.trace: line 3: command E3 is reserved (datasheet: Command Table)\n"
        )
    );
    std::fs::File::create(scratch("huge.trace"))
        .unwrap()
        .set_len((64 << 20) + 1)
        .unwrap();
    for (name, contents, arguments, cause) in [
        (
            "bad.trace",
            "C AB\nC XY",
            &["--panel", "ssd1850"][..],
            "line 2",
        ),
        (
            "missing.trace",
            "",
            &["--panel", "ssd1850"],
            "missing.trace",
        ),
        ("huge.trace", "", &["--panel", "ssd1850"], "64 MiB"),
        ("fine.trace", "C 01", &["--panel", "ssd9999"], "midas-42005"),
        (
            "fine.trace",
            "C 01",
            &["--panel", "dogm204", "--ram", "ram.png"],
            "graphic",
        ),
    ] {
        let (code, _, errors) = replay(name, contents, arguments);
        assert!(code == 2 && errors.contains(cause), "{errors}");
    }
}

#[test]
fn ram_is_written_a_pixel_for_a_dot() {
    let (code, ..) = replay(
        "grays.trace",
        "D 00 00 00 01 01 00 01 01",
        &[
            "--panel",
            "ssd1851",
            "--ram",
            "grays.png",
            "--png",
            "glass.png",
        ],
    );
    let file = std::io::BufReader::new(std::fs::File::open(scratch("grays.png")).unwrap());
    let mut pixels = vec![0; 128 * 80 * 3];
    let info = png::Decoder::new(file)
        .read_info()
        .unwrap()
        .next_frame(&mut pixels)
        .unwrap();
    assert_eq!((code, info.width, info.height), (0, 128, 80));
    assert_eq!([0, 3, 6, 9].map(|index| pixels[index]), [255, 170, 85, 0]);
    assert!(scratch("glass.png").exists());
}

#[cfg(target_os = "linux")]
#[test]
fn rows_that_cannot_be_written_are_an_error() {
    std::fs::write(scratch("full.trace"), "C 0C").unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_ssd-sim"))
        .args(["replay", "--panel", "ssd1803-m1"])
        .arg(scratch("full.trace"))
        .stdout(std::fs::File::create("/dev/full").unwrap())
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(output.stderr.starts_with(b"error: standard output"));
}
