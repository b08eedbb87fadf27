//! Takes the fonts from a crate. Your own would simply be files beside `Cargo.toml`.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let folder = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(folder.join("sans.ttf"), dejavu::sans::regular())?;
    fs::write(folder.join("bold.ttf"), dejavu::sans::bold())
}
