//! What the SSD1803 and SSD1803A share: an HD44780 with extension registers.

pub(crate) mod batch;
pub mod command;
pub(crate) mod decode;
pub(crate) mod dialect;
pub(crate) mod layout;
pub(crate) mod registers;
pub(crate) mod script;
pub(crate) mod shifts;
pub(crate) mod status;
