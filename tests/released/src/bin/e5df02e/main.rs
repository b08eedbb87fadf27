//! A program that leans on what the release e5df02e added, in the ways that cargo-semver-checks
//! cannot see. If it stops compiling, mend the library: change this program only to lean on more.

mod charsets;
mod control;
mod globs;
mod graphics;
mod promises;
mod text;

fn main() {
    charsets::run();
    control::run();
    globs::run();
    graphics::run();
    text::run();
}
