//! Text on the character displays: one trait, [`TextDisplay`], for all three chips.

mod blocks;
mod buffer;
mod builtin;
mod charset;
pub(crate) mod cursor;
mod fallback;
pub(crate) mod frame;
mod glyph;
pub mod packs;
mod plain_error;
pub(crate) mod relayout;
mod roms;
pub(crate) mod screen;
mod slots;
pub(crate) mod typeset;
mod unicode;
mod values;
pub mod widget;
pub(crate) mod window;

#[doc(inline)]
pub use crate::__format_text as format_text;
#[cfg(feature = "async")]
pub use crate::asynch::io::text::display::{
    TextDisplay as AsyncTextDisplay, TextError as AsyncTextError,
};
pub use crate::blocking::io::text::display::{TextDisplay, TextError};
pub use crate::extended::{command, status::Status};
pub use buffer::TextBuffer;
pub use charset::{AnyCharset, Charset, MinimalCharset};
pub use cursor::Overflow;
pub use frame::{TextFrame, TextMemory};
pub use glyph::{Blink, Glyph, GlyphError};
pub use plain_error::PlainError;
pub use roms::{ROM_A, ROM_ASCII, ROM_B, ROM_C, ROM_SSD1801, minimal};
pub use values::{
    CursorStyle, Direction, FontWidth, IconGroup, Icons, Line, LineSet, ScrollDots, Slot,
};
