//! Comparing a picture with a PNG file that is kept with the tests.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::{Picture, Rgb};

const ACCEPT: &str = "SSD_SIM_ACCEPT";
const DIFFERENT: Rgb = [255, 0, 0];

impl Picture {
    /// Panics unless the PNG file at `path` holds exactly these pixels. A missing file fails too.
    ///
    /// On a mismatch with `menu.png` it writes `menu.actual.png`, and `menu.diff.png` with the pixels
    /// that differ in red, and the message says where they are. A match removes both.
    ///
    /// With `SSD_SIM_ACCEPT=1` in the environment it writes the file and passes. A relative path
    /// starts at the working directory, which under `cargo test` is the package's root.
    ///
    /// ```no_run
    /// # let sim = ssd_sim::Sim::new(ssd_sim::Panel::ssd1850(), ssd_sim::Interface::FourWire);
    /// sim.glass().assert_png("tests/screens/menu.png");
    /// ```
    #[track_caller]
    pub fn assert_png(&self, path: impl AsRef<Path>) {
        let path = path.as_ref();
        let path = std::path::absolute(path).unwrap_or_else(|_| path.into());
        let [actual, diff] = ["actual.png", "diff.png"].map(|ending| path.with_extension(ending));
        // What an earlier run left would mislead. Usually there is nothing to remove.
        for stale in [&actual, &diff] {
            let _ = std::fs::remove_file(stale);
        }
        let expected = Self::load_png(&path);
        if expected.as_ref().is_ok_and(|expected| expected == self) {
            return;
        }
        if is_accepting() {
            if let Err(error) = self.save_with_folders(&path) {
                panic!("{} cannot be written: {error}", path.display());
            }
            return;
        }
        let mut files = self.leave_at("actual", actual);
        let fault = match expected {
            Ok(expected) => {
                files += &self.difference_from(&expected).leave_at("difference", diff);
                self.describe_mismatch(&expected)
            }
            Err(error) if error.kind() == ErrorKind::NotFound => "does not exist".into(),
            Err(error) => format!("cannot be read: {error}"),
        };
        panic!(
            "{} {fault}\n{files}To accept the actual picture, run the test with {ACCEPT}=1.",
            path.display()
        );
    }

    fn describe_mismatch(&self, expected: &Self) -> String {
        if (self.width, self.height) != (expected.width, expected.height) {
            return format!(
                "is {} x {}, and the picture is {} x {}",
                expected.width, expected.height, self.width, self.height
            );
        }
        let mut different =
            (0..self.pixels.len()).filter(|&index| self.pixels[index] != expected.pixels[index]);
        let first = different.next().unwrap_or(0);
        format!(
            "differs in {} of {} pixels, first at ({}, {}): expected {:?}, found {:?}",
            1 + different.count(),
            self.pixels.len(),
            first % self.width,
            first / self.width,
            expected.pixels[first],
            self.pixels[first]
        )
    }

    /// Large enough for both. What agrees is a pale gray, to show where in the picture the red is.
    fn difference_from(&self, expected: &Self) -> Self {
        let (width, height) = (
            self.width.max(expected.width),
            self.height.max(expected.height),
        );
        Self::from_fn(width, height, |x, y| {
            match (self.pixel(x, y), expected.pixel(x, y)) {
                (Some(found), Some(wanted)) if found == wanted => {
                    [192 + found.iter().map(|level| level / 12).sum::<u8>(); 3]
                }
                _ => DIFFERENT,
            }
        })
    }

    /// Saves the picture, and gives a line that says where it is or why it is not.
    fn leave_at(&self, label: &str, path: PathBuf) -> String {
        match self.save_with_folders(&path) {
            Ok(()) => format!("  {label}: {}\n", path.display()),
            Err(error) => format!("  {label}: {} cannot be written: {error}\n", path.display()),
        }
    }

    fn save_with_folders(&self, path: &Path) -> io::Result<()> {
        path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        self.save_png(path)
    }
}

/// Only a clear yes accepts, so that `SSD_SIM_ACCEPT=0` in CI cannot switch the check off.
fn is_accepting() -> bool {
    std::env::var(ACCEPT)
        .is_ok_and(|value| ["1", "true", "yes"].contains(&&*value.trim().to_lowercase()))
}
