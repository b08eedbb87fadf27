//! Pictures on embedded-graphics' targets.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::{DrawTarget, Point, Size};
use embedded_graphics::primitives::Rectangle;

use super::Picture;

impl Picture {
    /// Draws the picture at the origin of any embedded-graphics target, in that target's nearest
    /// colours. The display of embedded-graphics-simulator is one, so its window can show a panel.
    ///
    /// ```
    /// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
    ///
    /// let picture = ssd_sim::Picture::from_fn(3, 1, |x, _| [[255; 3], [0; 3], [255; 3]][x]);
    /// let mut display = MockDisplay::<BinaryColor>::new();
    /// picture.draw_on(&mut display.translated(Point::new(1, 0)))?;
    /// display.assert_pattern(&[" #.#"]);
    /// # Ok::<(), core::convert::Infallible>(())
    /// ```
    pub fn draw_on<T>(&self, target: &mut T) -> Result<(), T::Error>
    where
        T: DrawTarget<Color: From<Rgb888>>,
    {
        let area = Rectangle::new(
            Point::zero(),
            Size::new(self.width as u32, self.height as u32),
        );
        let colors = self
            .pixels
            .iter()
            .map(|&[red, green, blue]| Rgb888::new(red, green, blue));
        target.fill_contiguous(&area, colors.map(T::Color::from))
    }
}
