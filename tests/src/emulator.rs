//! Runs firmware in the RP2040 emulator.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// A path from the top of the repository.
pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}

/// Runs a firmware image that has been built, and gives the words of each event.
pub fn emulate(name: &str) -> Vec<Vec<String>> {
    let image = in_repository("target/cortex-m/thumbv6m-none-eabi/release").join(name);
    let output = Command::new(in_repository("examples/emulator/run"))
        .arg(image)
        .stderr(Stdio::inherit())
        .output()
        .expect("the emulator starts");
    assert!(output.status.success(), "the emulator failed on {name}");
    String::from_utf8_lossy(&output.stdout)
        .lines()
        .map(|line| line.split(' ').map(String::from).collect())
        .collect()
}
