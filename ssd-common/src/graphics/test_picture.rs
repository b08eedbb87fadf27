//! The drawing behind each graphic driver's `TestPicture`.

use embedded_graphics_core::prelude::{DrawTarget, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// Three dots by five, the top row in the highest bits.
pub type Label = u16;

const LETTER_F: Label = 0b111_100_110_100_100;

/// A border on the outermost pixels, an F in the top left corner, and a labelled bar for each colour.
pub fn draw_test_picture<T: DrawTarget, const BARS: usize>(
    target: &mut T,
    [ink, paper]: [T::Color; 2],
    bars: [(T::Color, Label); BARS],
) -> Result<(), T::Error> {
    let screen = target.bounding_box();
    let (width, height) = (
        screen.size.width.min(1024) as i32,
        screen.size.height.min(1024) as i32,
    );
    let mut fill = |x: i32, y: i32, width: i32, height: i32, color| {
        let corner = Point::new(
            screen.top_left.x.saturating_add(x),
            screen.top_left.y.saturating_add(y),
        );
        target.fill_solid(
            &Rectangle::new(corner, Size::new(width.max(0) as u32, height.max(0) as u32)),
            color,
        )
    };
    fill(0, 0, width, height, ink)?;
    fill(1, 1, width - 2, height - 2, paper)?;

    let (pitch, top) = ((width - 6) / const { BARS as i32 }, height / 2);
    for (bar, &(color, _)) in (0..).zip(&bars) {
        fill(3 + bar * pitch, top, pitch - 1, height - top - 3, ink)?;
        fill(4 + bar * pitch, top + 1, pitch - 3, height - top - 5, color)?;
    }
    let labels = (0..)
        .zip(&bars)
        .map(|(bar, &(_, label))| (bar * pitch + pitch / 2, top - 12, label));
    for (x, y, label) in labels.chain([(3, 3, LETTER_F)]) {
        for row in 0..5 {
            for column in (0..3).filter(|column| label >> (14 - 3 * row - column) & 1 == 1) {
                fill(x + 2 * column, y + 2 * row, 2, 2, ink)?;
            }
        }
    }
    Ok(())
}
