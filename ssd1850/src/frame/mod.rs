//! Where pixels live between drawing and flushing.
//!
//! | Choice | RAM for 128 x 64 | A flush sends |
//! |---|--:|---|
//! | [`DiffFrame`] | 4.3 KiB | the columns that differ from what was last sent |
//! | [`Frame`] | 2.2 KiB | the columns that any drawing changed, even if changed back |
//! | [`Unbuffered`](crate::Unbuffered), a [`Strip`] at a time | 300 bytes of stack | everything |
//!
//! A new frame is all zeros, so as a `static` it takes no flash.

mod icons;
mod memory;
pub(crate) mod pages;
mod strip;

use core::fmt;

pub(crate) use memory::LightFrame;
pub use memory::{Buffer, Memory};
use pages::Pages;
pub(crate) use pages::solid_column;
use ssd_common::plumbing::{Draft, Marked, store_in_field};
pub use strip::Strip;

/// A picture of `PAGES` pages that is drawn on apart from its driver, as by a UI task. The driver
/// takes it into a [`Frame`] with `take_changes`.
pub type Canvas<const PAGES: usize = 8> = ssd_common::graphics::Canvas<Pages, PAGES>;

/// The light frame: `PAGES` pages of eight rows, and a mark on each column that drawing changed.
///
/// Best when you draw only what changes.
pub struct Frame<const PAGES: usize = 8> {
    pub(crate) marked: Marked<Pages, PAGES>,
}

/// The frame that remembers what was last sent, at twice the RAM of [`Frame`].
///
/// Clear it and redraw everything: a flush still sends only the true difference.
#[repr(C)] // Part of the released interface.
pub struct DiffFrame<const PAGES: usize = 8> {
    draft: Draft<Pages, PAGES>,
    marked: Marked<Pages, PAGES>,
}

store_in_field!([const PAGES: usize] Frame<PAGES>, Pages, |frame| frame.marked.bands, frame.marked.outgoing());
store_in_field!([const PAGES: usize] DiffFrame<PAGES>, Pages, |frame| frame.draft, frame.marked.catch_up_with(&mut frame.draft));

impl<const PAGES: usize> Buffer for Frame<PAGES> {}
impl<const PAGES: usize> Buffer for DiffFrame<PAGES> {}

impl<const PAGES: usize> Frame<PAGES> {
    /// A white frame for glass of up to `PAGES` x 8 rows.
    pub const fn new() -> Self {
        Self {
            marked: Marked::BLANK,
        }
    }
}

impl<const PAGES: usize> DiffFrame<PAGES> {
    /// A white frame for glass of up to `PAGES` x 8 rows.
    pub const fn new() -> Self {
        Self {
            draft: Draft::BLANK,
            marked: Marked::BLANK,
        }
    }
}

macro_rules! conveniences {
    ($($frame:ident),*) => {$(
        impl $frame<8> {
            /// A white frame of 128 x 64.
            pub const fn ssd1850() -> Self {
                Self::new()
            }
        }

        impl $frame<10> {
            /// A white frame of 128 x 80.
            pub const fn ssd1851() -> Self {
                Self::new()
            }
        }

        impl<const PAGES: usize> Default for $frame<PAGES> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<const PAGES: usize> fmt::Debug for $frame<PAGES> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}<{PAGES}>", stringify!($frame))
            }
        }
    )*};
}

conveniences!(Frame, DiffFrame);
