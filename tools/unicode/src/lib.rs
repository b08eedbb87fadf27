//! Makes the text layer's tables, and the alphabets that test them, from Unicode's data.

mod alphabets;
mod choices;
mod encode;
mod mappings;
mod source;

use std::path::{Path, PathBuf};

/// A generated file.
#[derive(Debug)]
pub struct File {
    /// Where it belongs.
    pub path: PathBuf,
    /// What it should hold.
    pub text: String,
}

/// Every generated file.
pub fn files() -> [File; 2] {
    let repository = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    [
        (
            "ssd-common/src/text/charset/unicode/tables.rs",
            source::tables(),
        ),
        ("tests/tests/text/alphabets.tsv", alphabets::table()),
    ]
    .map(|(path, text)| File {
        path: repository.join(path),
        text,
    })
}
