//! Where pixels live between drawing and flushing.
//!
//! | Choice | RAM for 128 x 64 | A flush sends |
//! |---|--:|---|
//! | [`DiffFrame`] | 4.3 KiB | the columns that differ from what was last sent |
//! | [`Frame`] | 2.2 KiB | the columns that any drawing changed, even if changed back |
//! | [`Unbuffered`], a [`Strip`] at a time | 300 bytes of stack | everything |
//!
//! A new frame is all zeros, so as a `static` it takes no flash.

mod icons;
pub(crate) mod pages;
pub(crate) mod pointer;
mod strip;

use core::fmt;

use pages::Pages;
pub(crate) use pages::solid_column;
use ssd_common::Unbuffered;
use ssd_common::plumbing::{Bands, Draft, Holder, Shown, Store, surface_in_field};
pub use strip::Strip;

/// A picture of `PAGES` pages that is drawn on apart from its driver, as by a UI task. The driver
/// takes it into a [`Frame`] with `take_changes`.
pub type Canvas<const PAGES: usize = 8> = ssd_common::graphics::Canvas<Pages, PAGES>;

/// A [`Frame`] or a [`DiffFrame`].
pub trait Buffer: Store<Packing = Pages> {}

impl<const PAGES: usize> Buffer for Frame<PAGES> {}
impl<const PAGES: usize> Buffer for DiffFrame<PAGES> {}

/// [`Unbuffered`], or a borrowed [`Buffer`].
pub trait Memory: Holder<Pages> {}

impl Memory for Unbuffered {}
impl<F: Buffer> Memory for &mut F {}

/// The light frame: `PAGES` pages of eight rows, and a mark on each column that drawing changed.
///
/// Best when you draw only what changes.
pub struct Frame<const PAGES: usize> {
    shown: Shown<Pages, Bands<PAGES>>,
}

/// The frame that remembers what was last sent, at twice the RAM of [`Frame`].
///
/// Clear it and redraw everything: a flush still sends only the true difference.
#[repr(C)]
pub struct DiffFrame<const PAGES: usize> {
    draft: Draft<Pages, PAGES>,
    shown: Shown<Pages, Bands<PAGES>>,
}

surface_in_field!([const PAGES: usize] Frame<PAGES>, shown: Shown<Pages, Bands<PAGES>>);
surface_in_field!([const PAGES: usize] DiffFrame<PAGES>, draft: Draft<Pages, PAGES>);

impl<const PAGES: usize> Store for Frame<PAGES> {
    fn shown(&mut self) -> &mut Shown<Pages, Bands<PAGES>> {
        &mut self.shown
    }
}

impl<const PAGES: usize> Store for DiffFrame<PAGES> {
    fn shown(&mut self) -> &mut Shown<Pages, Bands<PAGES>> {
        self.shown.sheet.take_changes(&mut self.draft);
        &mut self.shown
    }
}

impl<const PAGES: usize> Frame<PAGES> {
    /// A white frame for glass of up to `PAGES` x 8 rows.
    pub const fn new() -> Self {
        Self {
            shown: Shown::BLANK,
        }
    }
}

impl<const PAGES: usize> DiffFrame<PAGES> {
    /// A white frame for glass of up to `PAGES` x 8 rows.
    pub const fn new() -> Self {
        Self {
            draft: Draft::BLANK,
            shown: Shown::BLANK,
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
