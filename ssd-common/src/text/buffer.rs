//! Formatted text without a heap.

use core::fmt;
use core::ops::Deref;

use crate::OutOfRange;

/// Up to `N` bytes of text, to pass wherever a `&str` is wanted. Make one with
/// [`format_text!`](crate::text::format_text), or write to it.
#[derive(Clone, Copy)]
pub struct TextBuffer<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> TextBuffer<N> {
    /// An empty one.
    pub const fn new() -> Self {
        Self {
            bytes: [0; N],
            len: 0,
        }
    }

    /// Formats `text`. If it is too long, the error has the bytes that it needs.
    pub fn from_fmt(text: fmt::Arguments<'_>) -> Result<Self, OutOfRange> {
        struct Counted<const N: usize>(TextBuffer<N>, usize);
        impl<const N: usize> fmt::Write for Counted<N> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.1 = self.1.saturating_add(text.len());
                self.0.push_str(text).or(Ok(()))
            }
        }
        let mut counted = Counted(Self::new(), 0);
        // As in `print_fmt`, a value that fails to format ends the text early.
        let _ = fmt::write(&mut counted, text);
        Self::check(counted.1).map(|()| counted.0)
    }

    fn check(len: usize) -> Result<(), OutOfRange> {
        let most = i16::try_from(N).unwrap_or(i16::MAX);
        OutOfRange::check(i32::try_from(len).unwrap_or(i32::MAX), 0, most)
    }

    /// Adds all of `text`, or none of it.
    pub fn push_str(&mut self, text: &str) -> Result<(), OutOfRange> {
        let len = self.len.saturating_add(text.len());
        Self::check(len)?;
        for (place, byte) in self.bytes.iter_mut().skip(self.len).zip(text.bytes()) {
            *place = byte;
        }
        self.len = len;
        Ok(())
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        str::from_utf8(self.bytes.get(..self.len).unwrap_or_default()).unwrap_or_default()
    }
}

impl<const N: usize> Default for TextBuffer<N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize> Deref for TextBuffer<N> {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl<const N: usize> fmt::Debug for TextBuffer<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl<const N: usize> defmt::Format for TextBuffer<N> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.as_str().format(f);
    }
}

impl<const N: usize> fmt::Write for TextBuffer<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text).map_err(|_| fmt::Error)
    }
}

#[cfg(feature = "ufmt")]
impl<const N: usize> ufmt_write::uWrite for TextBuffer<N> {
    type Error = OutOfRange;

    fn write_str(&mut self, text: &str) -> Result<(), OutOfRange> {
        self.push_str(text)
    }
}

/// Formats into a [`TextBuffer`](crate::text::TextBuffer) of so many bytes, or gives
/// [`OutOfRange`](crate::OutOfRange).
///
/// Unlike `format_args!`, the result can be held across an `.await` in a future that must be `Send`.
///
/// ```
/// use ssd_common::text::{PlainError, TextDisplay, format_text};
///
/// fn show(lcd: &mut impl TextDisplay, celsius: i16) -> Result<(), PlainError> {
///     Ok(lcd.print(&format_text!(16, "{celsius} °C")?)?)
/// }
/// ```
#[macro_export]
#[doc(hidden)]
macro_rules! __format_text {
    ($bytes:expr, $($argument:tt)*) => {{
        // A statement of its own, so that the arguments are dropped here in every edition.
        let text = $crate::text::TextBuffer::<{ $bytes }>::from_fmt(::core::format_args!($($argument)*));
        text
    }};
}
