#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
pub mod bus;
pub mod command;
pub mod config;
mod decode;
mod dialect;
mod flags;
mod found;
mod script;
mod settings;

/// Characters, glyphs, icons and the cursor.
pub mod text {
    pub use ssd_common::text::{
        AnyCharset, Blink, Charset, CursorStyle, Direction, FontWidth, Glyph, GlyphError,
        IconGroup, Icons, Line, LineSet, MinimalCharset, Overflow, PlainError, ROM_A, ROM_B, ROM_C,
        ScrollDots, Slot, TextBuffer, TextMemory, format_text, minimal, packs, widget,
    };
}

pub use blocking::driver::probe;
pub use blocking::driver::{Ssd1803a, alias};
pub use command::Contrast;
pub use config::Config;
pub use found::Found;
pub use ssd_common::text::Status;
#[cfg(feature = "async")]
pub use ssd_common::text::{AsyncTextDisplay, AsyncTextError};
pub use ssd_common::text::{TextDisplay, TextError, TextFrame};
pub use ssd_common::{
    ConfigError, Error, LineFault, Millivolts, NoPin, OutOfRange, ResetPin, ScanDirection, Switch,
    Unbuffered, glyph,
};
pub use ssd_common::{control, timing};
