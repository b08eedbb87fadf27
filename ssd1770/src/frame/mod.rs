//! Where pixels live between drawing and flushing.
//!
//! | Choice | RAM, 4096 colours | RAM, 256 colours | A flush sends |
//! |---|--:|--:|---|
//! | [`DiffFrame`] | 25,768 bytes | 17,396 bytes | what differs from what was last sent |
//! | [`Frame`] | 13,288 bytes | 9,076 bytes | what any drawing changed, even if changed back |
//! | [`Unbuffered`](crate::Unbuffered) | none | none | drawing goes straight to the chip |
//!
//! A new frame is all zeros, so as a `static` it takes no flash.

mod marks;
pub(crate) mod memory;
pub(crate) mod plan;
pub(crate) mod row;
pub(crate) mod window;

use core::fmt;

use marks::Marks;
pub use memory::{Buffer, Memory};
use ssd_common::plumbing::Viewport;

use crate::{Color, Rgb444};

pub(crate) const ROWS: usize = crate::config::HEIGHT as usize;

/// The light frame: the pixels as on the wire, and a mark on each pair that drawing changed.
///
/// Best when you draw only what changes.
#[repr(C)] // The small fields first, within reach of a Cortex-M0's short load offsets.
pub struct Frame<C: Color = Rgb444> {
    pub(crate) viewport: Viewport,
    pub(crate) marks: Marks,
    pub(crate) rows: [C::Words; ROWS],
    /// How hard each is driven, so that they are all off in a new frame.
    pub(crate) icons: C::Words,
}

/// The frame that remembers what was last sent, at twice the RAM of [`Frame`].
///
/// Clear it and redraw everything: a flush still sends only the true difference.
#[repr(C)]
pub struct DiffFrame<C: Color = Rgb444> {
    frame: Frame<C>,
    /// What the chip holds, or will once the marked pairs have gone out.
    queued: [C::Words; ROWS],
}

impl<C: Color> Frame<C> {
    /// A black frame.
    pub const fn new() -> Self {
        Self {
            viewport: Viewport::EMPTY,
            marks: Marks::NONE,
            rows: [C::BLACK_ROW; ROWS],
            icons: C::BLACK_ROW,
        }
    }
}

impl<C: Color> DiffFrame<C> {
    /// A black frame.
    pub const fn new() -> Self {
        Self {
            frame: Frame::new(),
            queued: [C::BLACK_ROW; ROWS],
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
