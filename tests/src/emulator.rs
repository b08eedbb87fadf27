//! Runs firmware in the emulators of `examples/emulator`.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::str::FromStr;

/// A path from the top of the repository.
pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}

/// A microcontroller that can be emulated.
#[derive(Clone, Copy, Debug)]
pub enum Emulator {
    /// A Cortex-M0+, whose cycles are counted.
    Rp2040,
    /// A Cortex-M4, whose cycles are counted at the least.
    Stm32f4,
}

impl Emulator {
    /// Runs an image that has been built, named `PROFILE/BINARY`, and gives its events.
    pub fn run(self, image: &str, options: &[&str]) -> String {
        let (name, target) = match self {
            Self::Rp2040 => ("rp2040", "thumbv6m-none-eabi"),
            Self::Stm32f4 => ("stm32f4", "thumbv7em-none-eabihf"),
        };
        let image = in_repository(&format!("target/cortex-m/{target}/{image}"));
        run_image(name, &image, options)
    }
}

/// Runs any image in the emulator of this name, and gives its events.
pub fn run_image(emulator: &str, image: &Path, options: &[&str]) -> String {
    let output = Command::new(in_repository("examples/emulator/run"))
        .arg(emulator)
        .arg(image)
        .args(options)
        .stderr(Stdio::inherit())
        .output()
        .expect("the emulator starts");
    assert!(output.status.success(), "the emulator failed on {image:?}");
    String::from_utf8(output.stdout).expect("the emulator prints text")
}

/// One line of an emulator's output.
#[derive(Debug)]
pub struct Event<'a> {
    /// The first word.
    pub kind: &'a str,
    /// The others.
    pub words: Vec<&'a str>,
}

impl<'a> Event<'a> {
    /// Each event of a run.
    pub fn parse_all(output: &'a str) -> impl Iterator<Item = Self> {
        output.lines().filter_map(|line| {
            let mut words = line.split_whitespace();
            Some(Self {
                kind: words.next()?,
                words: words.collect(),
            })
        })
    }

    /// The word at `index`, as a number.
    pub fn number<T: FromStr>(&self, index: usize) -> T {
        let number = self.words[index].parse().ok();
        number.unwrap_or_else(|| panic!("word {index} of {self:?} is not such a number"))
    }

    /// The words from `first` on, as bytes.
    pub fn bytes_from(&self, first: usize) -> Vec<u8> {
        let indices = first..self.words.len();
        indices.map(|index| self.number(index)).collect()
    }
}
