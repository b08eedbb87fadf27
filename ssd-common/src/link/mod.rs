//! An operation on any bus: how it begins, ends and fails. `operation` is compiled twice.

mod fault;

pub use fault::Fault;

/// How the operation before this one ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Previous {
    /// It ran to its end.
    Finished,
    /// It failed or was dropped, so the chip's pointer, bank and settings are unknown.
    Interrupted,
}
