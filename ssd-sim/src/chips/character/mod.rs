//! What the character chips have in common.

pub(crate) mod clues;
pub(crate) mod extended;
mod font;
pub(crate) mod lines;
pub(crate) mod rom;
pub(crate) mod scene;
