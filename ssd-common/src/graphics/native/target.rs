use crate::graphics::packing::Packing;
use crate::graphics::surface::Surface;

/// What native fonts and images of packing `P` draw on: a driver with a frame, a canvas or a strip.
#[diagnostic::on_unimplemented(
    message = "native fonts and images cannot draw straight on `{Self}`",
    note = "they need a driver with a frame, a `Canvas` or a `Strip`, of the same chip and colour type",
    note = "on any other target, draw them through embedded-graphics' `Image` and `Text`"
)]
pub trait Target<P: Packing>: Surface<Packing = P> {}

impl<T: Surface> Target<T::Packing> for T {}
