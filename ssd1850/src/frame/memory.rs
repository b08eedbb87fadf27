//! A driver's memory choice: a frame, or none.

use ssd_common::Unbuffered;
use ssd_common::graphics::native::Target;
use ssd_common::plumbing::{Key, Outgoing, Record, Sheet, Store, Touched};

use super::Frame;
use super::pages::Pages;

/// A [`Frame`] or a [`DiffFrame`](super::DiffFrame), or a `&mut` to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a frame of the SSD1850",
    note = "to draw and flush, give the driver a `Frame` or a `DiffFrame` with `.buffered(&mut frame)`",
    note = "without a frame, `render` shows a whole screen"
)]
pub trait Buffer: Store<Pages> {}

impl<F: Buffer> Buffer for &mut F {}

/// A [`Frame`], owned or borrowed. Unlike `BorrowMut`, it tells an impl the number of pages.
pub trait LightFrame: Buffer {
    type Frame;

    fn frame(this: &mut Self) -> &mut Self::Frame;
}

impl<const PAGES: usize> LightFrame for Frame<PAGES> {
    type Frame = Self;

    fn frame(this: &mut Self) -> &mut Self {
        this
    }
}

impl<const PAGES: usize> LightFrame for &mut Frame<PAGES> {
    type Frame = Frame<PAGES>;

    fn frame(this: &mut Self) -> &mut Frame<PAGES> {
        this
    }
}

/// [`Unbuffered`], or a [`Buffer`].
pub trait Memory {
    /// How many bands the frame has, if there is one.
    #[doc(hidden)]
    fn frame_bands(_: &Self, _: Key) -> Option<usize>
    where
        Self: Sized,
    {
        None
    }

    /// [`Store::collect_changes`], if there is a frame.
    #[doc(hidden)]
    fn frame_changes(_: &mut Self, _: Key) -> Option<Outgoing<'_, Pages>>
    where
        Self: Sized,
    {
        None
    }

    /// The sheet that is drawn on, if there is a frame.
    #[doc(hidden)]
    fn frame_sheet(_: &mut Self, _: Key) -> Option<Sheet<'_, Pages, impl Record>>
    where
        Self: Sized,
    {
        None::<Sheet<'_, _, Touched>>
    }
}

impl Memory for Unbuffered {}

impl<F: Buffer> Memory for F {
    fn frame_bands(this: &Self, key: Key) -> Option<usize> {
        Some(F::lend_view(this, key).bands.len())
    }

    fn frame_changes(this: &mut Self, key: Key) -> Option<Outgoing<'_, Pages>> {
        Some(F::collect_changes(this, key))
    }

    fn frame_sheet(this: &mut Self, key: Key) -> Option<Sheet<'_, Pages, impl Record>> {
        Some(Target::lend_sheet(this, key))
    }
}
