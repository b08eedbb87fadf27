//! A program written against the release bb0456f, in the ways that cargo-semver-checks cannot
//! see. `.ci/check-released` runs it on each release and on this checkout. If it stops compiling, mend
//! the library: change this program only to lean on more.

mod asynchronous;
mod bounds;
mod charsets;
mod globs;
mod inference;
mod own_bus;

fn main() {
    asynchronous::run();
    bounds::run();
    charsets::run();
    globs::run();
    inference::run();
    own_bus::run();
}
