//! Where pixels live between drawing and flushing.
//!
//! | Choice | RAM for 128 x 64 | A flush sends |
//! |---|--:|---|
//! | [`DiffFrame`] | 4,264 bytes | the columns that differ from what was last sent |
//! | [`Frame`] | 2,216 bytes | the columns that any drawing changed, even if changed back |
//! | [`Unbuffered`](crate::Unbuffered), a [`Strip`] at a time | 284 bytes of stack | everything |
//!
//! A new frame is all zeros, so as a `static` it takes no flash.

#[cfg(feature = "graphics")]
pub(crate) mod graphics;
mod icons;
pub(crate) mod memory;
mod pixels;
pub(crate) mod plan;
mod strip;
pub(crate) mod surface;

use core::fmt;

use icons::Icons;
pub use memory::{Buffer, Memory};
use pixels::Words;
pub(crate) use pixels::{PageBuffer, solid_column};
use ssd_common::plumbing::Viewport;
pub use strip::Strip;

/// The light frame: `PAGES` pages of eight rows, and a mark on each column that drawing changed.
///
/// Best when you draw only what changes.
pub struct Frame<const PAGES: usize> {
    pages: [PageBuffer; PAGES],
    icons: Icons,
    viewport: Viewport,
}

/// The frame that remembers what was last sent, at twice the RAM of [`Frame`].
///
/// Clear it and redraw everything: a flush still sends only the true difference.
pub struct DiffFrame<const PAGES: usize> {
    frame: Frame<PAGES>,
    /// What the chip holds, or will once the marked columns have gone out.
    queued: [Words; PAGES],
}

impl<const PAGES: usize> Frame<PAGES> {
    /// A white frame for glass of up to `PAGES` x 8 rows.
    pub const fn new() -> Self {
        Self {
            pages: [PageBuffer::WHITE; PAGES],
            icons: Icons::WHITE,
            viewport: Viewport::EMPTY,
        }
    }
}

impl<const PAGES: usize> DiffFrame<PAGES> {
    /// A white frame for glass of up to `PAGES` x 8 rows.
    pub const fn new() -> Self {
        Self {
            frame: Frame::new(),
            queued: [pixels::WHITE_WORDS; PAGES],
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
