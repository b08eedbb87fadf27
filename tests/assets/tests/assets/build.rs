//! What the compiler is told about a packed file, and what it keeps of it.

use std::{env, fs};

use ssd1850::native::{Image, Typeface};

static LOGO: Image = ssd_assets::image!(ssd1850, "assets/logo.png", width = 8);
static MONO: Typeface = ssd_assets::font!(
    ssd1850,
    concat!(env!("OUT_DIR"), "/assets/DejaVuSansMono.ttf"),
    size = 8
);

#[test]
fn cargo_is_told_to_watch_the_files() {
    let watched = fs::read_to_string(env::current_exe().unwrap().with_extension("d")).unwrap();
    for name in [
        "assets/logo.png",
        "assets/DejaVuSansMono.ttf",
        "env-dep:OUT_DIR",
    ] {
        assert!(watched.contains(name), "{name}");
    }
}

#[test]
fn only_the_packed_result_is_in_the_program() {
    assert_eq!((LOGO.width(), MONO.width_of("ab")), (8, 10));
    let program = fs::read(env::current_exe().unwrap()).unwrap();
    let program = String::from_utf8_lossy(&program);
    // A sentence of the font's licence, put together here so that this test does not supply it.
    let licence = ["Bitstream", "Vera", "is", "a", "trademark"].join(" ");
    let font = fs::read(concat!(env!("OUT_DIR"), "/assets/DejaVuSansMono.ttf")).unwrap();
    assert!(String::from_utf8_lossy(&font).contains(&licence));
    assert!(!program.contains(&licence));
}
