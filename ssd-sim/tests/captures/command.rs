use std::io::Write;
use std::process::{Command, Stdio};

use crate::scratch;
use crate::wave::Wave;

/// The exit code, standard output and standard error of `ssd-sim ARGUMENTS`, in the scratch folder.
pub fn run(arguments: &str, input: &[u8]) -> (i32, String, String) {
    let mut child = Command::new(env!("CARGO_BIN_EXE_ssd-sim"))
        .current_dir(scratch(""))
        .args(arguments.split_whitespace())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

#[test]
fn a_capture_is_told_by_content_and_takes_its_options() {
    let mut wave = Wave::nibbles();
    wave.start_hd44780()
        .bytes(true, b"Hi")
        .wait(5_000_000)
        .bytes(true, b"!")
        .names[0] = "D0";
    std::fs::write(scratch("named.trace"), wave.session(1_000_000)).unwrap();
    let replay = "replay --panel ssd1803-m2 --bus 6800-4bit --size 8x2 --pin rs=D0 named.trace";
    let (code, rows, errors) = run(replay, b"");
    assert_eq!((code, &*rows), (0, "|Hi!     |\n|        |\n"));
    let others = errors.lines().filter(|line| !line.starts_with("timing: "));
    assert_eq!(
        Vec::from_iter(others),
        ["info: channels: e=E, rw=none, cs=none, dc=D0, reset=none, d4=D4, d5=D5, d6=D6, d7=D7"]
    );

    let (_, listing, _) = run(
        &format!("{replay} --at 5ms --list --save-trace out.trace"),
        b"",
    );
    assert!(
        listing.starts_with("0.000018000 s  C 30 ")
            && listing.ends_with("\"Hi\"\n|Hi      |\n|        |\n"),
        "{listing}"
    );
    let saved = std::fs::read_to_string(scratch("out.trace")).unwrap();
    assert_eq!(
        saved,
        "# ssd-trace version 1\nC 30 30 30 20 28 0C 01\nD 48 69\n"
    );

    for (more, cause) in [
        ("--save-trace named.trace", "would overwrite"),
        ("--save-trace no/such/folder", "cannot write no/such/folder"),
        ("--at soon", "is not a time"),
        ("--pin e=D9", "channels are: D0, E, D4, D5, D6, D7"),
    ] {
        let (code, rows, errors) = run(&format!("{replay} {more}"), b"");
        assert!(
            code == 2 && rows.is_empty() && errors.contains(cause),
            "{errors}"
        );
    }
}

#[test]
fn kingst_s_own_format_is_known_by_its_extension() {
    std::fs::write(scratch("bus.kvdat"), [7; 64]).unwrap();
    let (code, _, errors) = run("replay --panel dogm204 --bus i2c bus.kvdat", b"");
    assert!(
        code == 2 && errors.contains("in KingstVIS, export"),
        "{errors}"
    );
}

#[test]
fn every_size_that_is_accepted_can_be_shown() {
    std::fs::write(
        scratch("sizes.trace"),
        "C 3A 09 39 57 6E 38 0C AB 2F AF D1 94\nD 41",
    )
    .unwrap();
    for (panel, largest, too_large) in [
        ("ssd1800", "40x4", "41x2"),
        ("dogm204", "40x4", "20x5"),
        ("ssd1850", "128x64", "128x65"),
        ("ssd1770", "104x80", "105x80"),
    ] {
        let code = |size| {
            run(
                &format!("replay --panel {panel} --size {size} --draw sizes.trace"),
                b"",
            )
            .0
        };
        assert!(code("1x1") < 2 && code(largest) < 2);
        assert_eq!([code(too_large), code("0x2")], [2, 2]);
    }
}

#[cfg(unix)]
#[test]
fn a_capture_may_come_from_a_pipe() {
    let file = Wave::hello(0x3D, true).session(2_000_000);
    let (code, rows, _) = run(
        "replay --panel dogm204 --bus i2c --address 3d /dev/stdin",
        &file,
    );
    assert!(code == 0 && rows.starts_with("|Hello "), "{rows}");
}

/// The file is twice as large as the memory that the command is given.
#[cfg(target_os = "linux")]
#[test]
fn a_trace_is_not_kept_in_memory() {
    std::fs::write(scratch("long.trace"), "D 1\n".repeat(4 << 20)).unwrap();
    let output = Command::new("sh")
        .args([
            "-c",
            "ulimit -d 8192 && exec \"$0\" replay --panel ssd1850 \"$1\"",
            env!("CARGO_BIN_EXE_ssd-sim"),
        ])
        .arg(scratch("long.trace"))
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(0), "{output:?}");
}
