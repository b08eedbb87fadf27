//! The memory that lets text wait for a flush.

use core::num::NonZeroU16;

use super::glyph::Glyph;
use super::screen::record::CELLS;
use super::screen::slots::SlotSet;
use crate::Unbuffered;

/// A code that a cell was sent. An `Option` of it is a plain number, and zero for `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Sent(NonZeroU16);

impl Sent {
    pub(crate) const fn new(code: u8) -> Self {
        Self(NonZeroU16::MIN.saturating_add(code as u16))
    }

    pub(crate) const fn code(self) -> u8 {
        (self.0.get() - 1) as u8
    }
}

/// Memory for a buffered character display of any size: what was last sent, and your
/// glyphs and icons. It is all zeros when new, so as a `static` it takes no flash.
#[derive(Debug)]
#[repr(C)] // Part of the released interface.
pub struct TextFrame {
    /// What each cell was last sent, if it is sure to have it. A cell that is drawn the same again
    /// comes off the record by this.
    pub(crate) sent: [Option<Sent>; CELLS],
    pub(crate) pictures: [Glyph; 8],
    pub(crate) icons: [u8; 16],
    /// The spot that the next step looks at first.
    pub(crate) turn: u8,
    /// The slots that steps have lent since the chip was last up to date.
    pub(crate) just_lent: SlotSet,
}

impl TextFrame {
    /// An empty frame.
    pub const fn new() -> Self {
        Self {
            sent: [None; CELLS],
            pictures: [Glyph::from_rows([0; 8]); 8],
            icons: [0; 16],
            turn: 0,
            just_lent: SlotSet::NONE,
        }
    }
}

impl Default for TextFrame {
    fn default() -> Self {
        Self::new()
    }
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for crate::Unbuffered {}
    impl Sealed for &mut super::TextFrame {}
}

/// [`Unbuffered`], or a borrowed [`TextFrame`].
pub trait TextMemory: sealed::Sealed {
    #[doc(hidden)]
    fn is_frame() -> bool
    where
        Self: Sized;

    #[doc(hidden)]
    fn frame(&mut self) -> Option<&mut TextFrame>;
}

impl TextMemory for Unbuffered {
    fn is_frame() -> bool {
        false
    }

    fn frame(&mut self) -> Option<&mut TextFrame> {
        None
    }
}

impl TextMemory for &mut TextFrame {
    fn is_frame() -> bool {
        true
    }

    fn frame(&mut self) -> Option<&mut TextFrame> {
        Some(self)
    }
}
