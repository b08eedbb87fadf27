//! What the AVR prints. The benchmark compiles this file too.

/// A glyph, a look-alike, spellings of each length, and a combining mark.
pub const PRINTED: &str = "5 € −2 Wait…\nﬁn e\u{328} ┌─┐";
