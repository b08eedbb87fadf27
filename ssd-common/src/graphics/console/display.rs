//! What a console needs from a driver.

use super::roll::Placement;
use crate::graphics::packing::Packing;
use crate::graphics::surface::{Key, Target};

/// What a [`Console`](super::Console) prints on: a graphic driver with a frame, or a `&mut` to one.
///
/// Name it to take any console, blocking or async:
///
/// ```
/// use ssd_common::graphics::console::{Console, ConsoleDisplay};
///
/// fn warn(console: &mut Console<'_, impl ConsoleDisplay>) {
///     console.print("\x1b[7mHOT\x1b[0m fan on\n");
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "a console cannot print on `{Self}`",
    note = "it needs an SSD1850 or SSD1770 driver with a frame, or a `&mut` to one"
)]
pub trait ConsoleDisplay: Target<Self::Packing> {
    /// What a pixel holds.
    type Color: Copy + Eq;
    /// How its pixels lie.
    #[doc(hidden)]
    type Packing: Packing<Color = Self::Color>;

    /// The usual ink and paper.
    #[doc(hidden)]
    fn console_colors(_: Key) -> [Self::Color; 2];

    /// The colour that is nearest to this red, green and blue, each out of 255.
    #[doc(hidden)]
    fn console_color(rgb: [u8; 3], _: Key) -> Self::Color;

    /// Where the glass lies, and how far RAM is scrolled.
    #[doc(hidden)]
    fn console_placement(this: &Self, _: Key) -> (Placement, u8);

    /// Has the next flush scroll all of RAM, so that it starts at this row.
    #[doc(hidden)]
    fn scroll_at_flush(this: &mut Self, rows: u8, _: Key);
}

impl<T: ConsoleDisplay> ConsoleDisplay for &mut T {
    type Color = T::Color;
    type Packing = T::Packing;

    fn console_colors(key: Key) -> [T::Color; 2] {
        T::console_colors(key)
    }

    fn console_color(rgb: [u8; 3], key: Key) -> T::Color {
        T::console_color(rgb, key)
    }

    fn console_placement(this: &Self, key: Key) -> (Placement, u8) {
        T::console_placement(this, key)
    }

    fn scroll_at_flush(this: &mut Self, rows: u8, key: Key) {
        T::scroll_at_flush(this, rows, key);
    }
}
