//! From a character to what a cell shows for it. Nothing here knows a screen.

pub(crate) mod blocks;
pub(crate) mod builtin;
pub(crate) mod cell;
pub mod packs;
pub(crate) mod repertoire;
pub(crate) mod spell;
pub(crate) mod unicode;
