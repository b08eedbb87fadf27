//! A driver's memory choice: a frame, or none.

use ssd_common::Unbuffered;
use ssd_common::graphics::native::Target;
use ssd_common::plumbing::{Key, Outgoing, Record, Sheet, Store, Touched};

use super::row::Rows;
use crate::Color;

/// A [`Frame`](super::Frame) or a [`DiffFrame`](super::DiffFrame) of colour `C`, or a `&mut` to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a frame of `{C}`",
    note = "a frame must have the configuration's colour type: `Rgb332` after `with_256_colors`, otherwise `Rgb444`",
    note = "a driver gets its frame with `.buffered(&mut frame)`; without one it draws straight to the chip, and has no `flush`"
)]
pub trait Buffer<C: Color>: Store<Rows<C>> {}

impl<C: Color, F: Buffer<C>> Buffer<C> for &mut F {}

/// [`Unbuffered`], or a [`Buffer`].
pub trait Memory<C: Color> {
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
    fn frame_changes(_: &mut Self, _: Key) -> Option<Outgoing<'_, Rows<C>>>
    where
        Self: Sized,
    {
        None
    }

    /// The sheet that is drawn on, if there is a frame.
    #[doc(hidden)]
    fn frame_sheet(_: &mut Self, _: Key) -> Option<Sheet<'_, Rows<C>, impl Record>>
    where
        Self: Sized,
    {
        None::<Sheet<'_, _, Touched>>
    }
}

impl<C: Color> Memory<C> for Unbuffered {}

impl<C: Color, F: Buffer<C>> Memory<C> for F {
    fn frame_bands(this: &Self, key: Key) -> Option<usize> {
        Some(F::lend_view(this, key).bands.len())
    }

    fn frame_changes(this: &mut Self, key: Key) -> Option<Outgoing<'_, Rows<C>>> {
        Some(F::collect_changes(this, key))
    }

    fn frame_sheet(this: &mut Self, key: Key) -> Option<Sheet<'_, Rows<C>, impl Record>> {
        Some(Target::lend_sheet(this, key))
    }
}
