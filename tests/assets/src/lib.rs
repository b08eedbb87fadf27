//! Runs the examples that pack files, for which `build.rs` supplies them.

#[cfg(doctest)]
mod manual {
    #[doc = include_str!(concat!(env!("OUT_DIR"), "/README.md"))]
    struct Readme;
    #[doc = include_str!(concat!(env!("OUT_DIR"), "/assets.md"))]
    struct Assets;
}
