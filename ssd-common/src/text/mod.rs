//! Text on the character displays: one trait, [`TextDisplay`], for all three chips.

pub(crate) mod builtin;
mod charset;
pub(crate) mod cursor;
pub(crate) mod frame;
mod glyph;
mod plain_error;
mod roms;
pub(crate) mod slots;
mod values;
pub(crate) mod window;

#[cfg(feature = "async")]
pub use crate::asynch::io::text::display::{
    TextDisplay as AsyncTextDisplay, TextError as AsyncTextError,
};
pub use crate::blocking::io::text::display::{TextDisplay, TextError};
pub use crate::extended::{command, status::Status};
pub use charset::Charset;
pub use cursor::Overflow;
pub use frame::{TextFrame, TextMemory};
pub use glyph::{Blink, Glyph, GlyphError};
pub use plain_error::PlainError;
pub use roms::{ROM_A, ROM_ASCII, ROM_B, ROM_C, ROM_SSD1801};
pub use values::{
    CursorStyle, Direction, FontWidth, IconGroup, Icons, Line, LineSet, ScrollDots, Slot,
};
