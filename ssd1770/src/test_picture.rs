use core::marker::PhantomData;

use embedded_graphics_core::prelude::{DrawTarget, Drawable, RgbColor};
use ssd_common::plumbing::draw_test_picture;

/// A picture for checking a new board: on black, a white border on the outermost pixels, an F in
/// the top left corner, and red, green and blue bars under their initials.
#[derive(Clone, Copy, Debug, Default)]
pub struct TestPicture<C>(PhantomData<C>);

impl<C> TestPicture<C> {
    /// The picture, in the colour type of whatever it is drawn on.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<C: RgbColor> Drawable for TestPicture<C> {
    type Color = C;
    type Output = ();

    fn draw<T: DrawTarget<Color = C>>(&self, target: &mut T) -> Result<(), T::Error> {
        let bars = [
            (C::RED, 0b110_101_110_101_101),
            (C::GREEN, 0b011_100_101_101_011),
            (C::BLUE, 0b110_101_110_101_110),
        ];
        draw_test_picture(target, [C::WHITE, C::BLACK], bars)
    }
}
