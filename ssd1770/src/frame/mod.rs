//! Where pixels live between drawing and flushing.
//!
//! | Choice | RAM, 4096 colours | RAM, 256 colours | A flush sends |
//! |---|--:|--:|---|
//! | [`DiffFrame`] | 25.3 KiB | 17.2 KiB | what differs from what was last sent |
//! | [`Frame`] | 13 KiB | 9 KiB | what any drawing changed, even if changed back |
//! | [`Unbuffered`] | none | none | drawing goes straight to the chip |
//!
//! A new frame is all zeros, so as a `static` it takes no flash.

pub(crate) mod plan;
pub(crate) mod row;
pub(crate) mod window;

use core::fmt;

use row::Rows;
use ssd_common::Unbuffered;
use ssd_common::plumbing::{Bands, Draft, Holder, Shown, Store, surface_in_field};

use crate::{Color, Rgb444};

pub(crate) const ROWS: usize = crate::config::HEIGHT as usize;

/// A picture that is drawn on apart from its driver, as by a UI task. The driver takes it into a
/// [`Frame`] with `take_changes`.
pub type Canvas<C = Rgb444> = ssd_common::graphics::Canvas<Rows<C>, ROWS>;

/// A [`Frame`] or a [`DiffFrame`] of colour `C`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a frame of `{C}`",
    note = "a frame must have the configuration's colour type: `Rgb332` after `with_256_colors`, otherwise `Rgb444`"
)]
pub trait Buffer<C: Color>: Store<Packing = Rows<C>, Bands = Bands<ROWS>> {}

impl<C: Color> Buffer<C> for Frame<C> {}
impl<C: Color> Buffer<C> for DiffFrame<C> {}

/// [`Unbuffered`], or a borrowed [`Buffer`].
pub trait Memory<C: Color>: Holder<Rows<C>> {}

impl<C: Color> Memory<C> for Unbuffered {}
impl<C: Color, F: Buffer<C>> Memory<C> for &mut F {}

/// The light frame: the pixels as on the wire, and a mark on each pair that drawing changed.
///
/// Best when you draw only what changes.
#[repr(C)]
pub struct Frame<C: Color = Rgb444> {
    shown: Shown<Rows<C>, Bands<ROWS>>,
}

/// The frame that remembers what was last sent, at twice the RAM of [`Frame`].
///
/// Clear it and redraw everything: a flush still sends only the true difference.
#[repr(C)]
pub struct DiffFrame<C: Color = Rgb444> {
    draft: Draft<Rows<C>, ROWS>,
    shown: Shown<Rows<C>, Bands<ROWS>>,
}

surface_in_field!([C: Color] Frame<C>, shown: Shown<Rows<C>, Bands<ROWS>>);
surface_in_field!([C: Color] DiffFrame<C>, draft: Draft<Rows<C>, ROWS>);

impl<C: Color> Store for Frame<C> {
    fn shown(&mut self) -> &mut Shown<Rows<C>, Bands<ROWS>> {
        &mut self.shown
    }
}

impl<C: Color> Store for DiffFrame<C> {
    fn shown(&mut self) -> &mut Shown<Rows<C>, Bands<ROWS>> {
        self.shown.sheet.take_changes(&mut self.draft);
        &mut self.shown
    }
}

impl<C: Color> Frame<C> {
    /// A black frame.
    pub const fn new() -> Self {
        Self {
            shown: Shown::BLANK,
        }
    }
}

impl<C: Color> DiffFrame<C> {
    /// A black frame.
    pub const fn new() -> Self {
        Self {
            draft: Draft::BLANK,
            shown: Shown::BLANK,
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
