use embedded_graphics_core::pixelcolor::Gray2;
use embedded_graphics_core::prelude::{DrawTarget, Drawable, GrayColor};
use ssd_common::plumbing::draw_test_picture;

/// A picture for checking a new board: a border on the outermost pixels, an F in the top left
/// corner, and bars 0 to 3 from white to black.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct TestPicture;

impl TestPicture {
    /// The picture.
    pub const fn new() -> Self {
        Self
    }
}

impl Drawable for TestPicture {
    type Color = Gray2;
    type Output = ();

    fn draw<T: DrawTarget<Color = Gray2>>(&self, target: &mut T) -> Result<(), T::Error> {
        let bars = [
            (Gray2::WHITE, 0b111_101_101_101_111),
            (Gray2::new(2), 0b010_110_010_010_111),
            (Gray2::new(1), 0b111_001_111_100_111),
            (Gray2::BLACK, 0b111_001_111_001_111),
        ];
        draw_test_picture(target, [Gray2::BLACK, Gray2::WHITE], bars)
    }
}
