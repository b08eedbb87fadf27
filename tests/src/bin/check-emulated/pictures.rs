//! What the examples should show, drawn the plain way.

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use ssd_tests::reference::Reference;
use ssd1770::Rgb444;

pub fn gray_test_picture() -> Reference<Gray2> {
    let mut glass = Reference::new(128, 64, Gray2::WHITE);
    let Ok(()) = ssd1850::TestPicture::new().draw(&mut glass);
    glass
}

pub fn color_test_picture() -> Reference<Rgb444> {
    let mut glass = Reference::new(104, 80, Rgb444::BLACK);
    let Ok(()) = ssd1770::TestPicture::new().draw(&mut glass);
    glass
}

/// A row of the test screen on a display of 20 columns.
pub fn test_row(number: u8) -> String {
    format!("{number}>@$_[ä]-----------<")
}
