//! What the SSD1803 and SSD1803A share: an HD44780 with extension registers.

pub mod command;
#[allow(missing_docs, reason = "plumbing")]
pub(crate) mod dialect;
pub(crate) mod status;
