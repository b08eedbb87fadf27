#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
pub mod bus;
pub mod command;
pub mod config;
mod decode;
mod settings;

/// Characters, glyphs, icons and the cursor.
pub mod text {
    pub use ssd_common::text::{
        AnyCharset, Blink, Charset, CursorStyle, FontWidth, Glyph, GlyphError, IconGroup, Icons,
        Line, MinimalCharset, Overflow, PlainError, ROM_ASCII, ROM_SSD1801, Slot, TextBuffer,
        TextMemory, format_text, minimal, packs, widget,
    };
}

pub use blocking::driver::{Ssd1800, alias};
pub use command::Contrast;
pub use config::Config;
pub use settings::Page;
#[cfg(feature = "async")]
pub use ssd_common::text::{AsyncTextDisplay, AsyncTextError};
pub use ssd_common::text::{TextDisplay, TextError, TextFrame};
pub use ssd_common::{
    ClockSource, ConfigError, Error, LineFault, Millivolts, NoPin, OutOfRange, ResetPin,
    ScanDirection, Switch, Unbuffered, glyph,
};
pub use ssd_common::{control, timing};
