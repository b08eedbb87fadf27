//! Where pixels live between drawing and flushing.
//!
//! | Choice | RAM, 4096 colours | RAM, 256 colours | A flush sends |
//! |---|--:|--:|---|
//! | [`DiffFrame`] | 25.3 KiB | 17.2 KiB | what differs from what was last sent |
//! | [`Frame`] | 13 KiB | 9 KiB | what any drawing changed, even if changed back |
//! | [`Unbuffered`](crate::Unbuffered) | none | none | drawing goes straight to the chip |
//!
//! A new frame is all zeros, so as a `static` it takes no flash.

mod memory;
pub(crate) mod plan;
pub(crate) mod row;
pub(crate) mod window;

use core::fmt;

pub use memory::{Buffer, Memory};
use row::Rows;
use ssd_common::plumbing::{Draft, Marked, store_in_field};

use crate::{Color, Rgb444};

pub(crate) const ROWS: usize = crate::config::HEIGHT as usize;

/// A picture that is drawn on apart from its driver, as by a UI task. The driver takes it into a
/// [`Frame`] with `take_changes`.
pub type Canvas<C = Rgb444> = ssd_common::graphics::Canvas<Rows<C>, ROWS>;

/// The light frame: the pixels as on the wire, and a mark on each pair that drawing changed.
///
/// Best when you draw only what changes.
#[repr(C)] // Part of the released interface.
pub struct Frame<C: Color = Rgb444> {
    pub(crate) marked: Marked<Rows<C>, ROWS>,
}

/// The frame that remembers what was last sent, at twice the RAM of [`Frame`].
///
/// Clear it and redraw everything: a flush still sends only the true difference.
#[repr(C)] // Part of the released interface.
pub struct DiffFrame<C: Color = Rgb444> {
    draft: Draft<Rows<C>, ROWS>,
    marked: Marked<Rows<C>, ROWS>,
}

store_in_field!([C: Color] Frame<C>, Rows<C>, |frame| frame.marked.bands, frame.marked.outgoing());
store_in_field!([C: Color] DiffFrame<C>, Rows<C>, |frame| frame.draft, frame.marked.catch_up_with(&mut frame.draft));

impl<C: Color> Buffer<C> for Frame<C> {}
impl<C: Color> Buffer<C> for DiffFrame<C> {}

impl<C: Color> Frame<C> {
    /// A black frame.
    pub const fn new() -> Self {
        Self {
            marked: Marked::BLANK,
        }
    }
}

impl<C: Color> DiffFrame<C> {
    /// A black frame.
    pub const fn new() -> Self {
        Self {
            draft: Draft::BLANK,
            marked: Marked::BLANK,
        }
    }
}

impl<C: Color> Default for Frame<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Color> Default for DiffFrame<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Color> fmt::Debug for Frame<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Frame").finish_non_exhaustive()
    }
}

impl<C: Color> fmt::Debug for DiffFrame<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DiffFrame").finish_non_exhaustive()
    }
}
