//! The manual's worked example prints what the manual says.

use crate::command::run;
use crate::wave::Wave;
use crate::{DOGM204_START, scratch};

#[test]
fn the_blank_dogm204() {
    let mut start = DOGM204_START;
    start[8] = 0x53;
    let mut wave = Wave::i2c();
    wave.transfer(10_000, 0x3C, &start, true)
        .transfer(10_000, 0x3C, b"\x40Hello", true)
        .names = vec!["D0", "D1"];
    std::fs::write(scratch("blank.sr"), wave.session(2_000_000)).unwrap();

    let arguments = "replay --panel dogm204 --bus i2c --pin scl=D0 --pin sda=D1 blank.sr";
    let (code, rows, errors) = run(arguments, b"");
    assert_eq!(code, 0);
    let example = format!("```console\n$ ssd-sim {arguments}\n{rows}{errors}```");
    for page in ["../README.md", "../docs/troubleshooting.md"] {
        let text = std::fs::read_to_string(page).unwrap().replace('\r', "");
        assert!(text.contains(&example), "{page} lacks\n{example}");
    }
}
