//! Text on the character displays: one trait, [`TextDisplay`], for all three chips.

// From a character to the chip. Each uses only those before it, and only `io` waits or fails:
//
// - `charset`: what to show for a character
// - `screen`: what each cell should show, and the record of what the chip lacks of that
// - `rom`, `roms`: the public `Charset`, which joins a ROM's characters to the code that they need
// - `state`: a screen with its cursor and its frame
// - `plan`: the next piece to send
// - `io`: the traits, and the loop that asks for a piece, sends it and confirms it
mod buffer;
pub(crate) mod charset;
pub(crate) mod frame;
pub(crate) mod glyph;
mod plain_error;
pub(crate) mod plan;
pub(crate) mod rom;
mod roms;
pub(crate) mod screen;
pub(crate) mod setup;
pub(crate) mod start;
pub(crate) mod state;
pub(crate) mod values;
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
pub use charset::packs;
pub use frame::{TextFrame, TextMemory};
pub use glyph::{Blink, Glyph, GlyphError};
pub use plain_error::PlainError;
pub use rom::{AnyCharset, Charset, MinimalCharset};
pub use roms::{ROM_A, ROM_ASCII, ROM_B, ROM_C, ROM_SSD1801, minimal};
pub use values::{
    CursorStyle, Direction, FontWidth, IconGroup, Icons, Line, LineSet, Overflow, ScrollDots, Slot,
};
