//! What the macros of `ssd-assets` make, drawn by the real drivers.

mod build;
mod fonts;
mod images;
mod rendering;

/// Runs `$body` on each chip and depth, with a driver `$lcd` in `$orientation` and a `$reference`
/// that both show stripes, and then compares the glass. `Color` is the colour type.
macro_rules! on_every_chip {
    ($orientation:expr, |$lcd:ident, $reference:ident| $body:block) => {{
        use ssd_sim::Panel;
        use ssd_tests::reference::{gray, rgb, shallow_rgb};

        let shallow =
            ssd1770::Config::ssd1770().with_256_colors(ssd1770::command::LookupTable::EVEN);
        $crate::on_chip!(
            ssd1850::Ssd1850,
            ssd1850::Config::ssd1850(),
            Panel::ssd1850(),
            ssd1850::DiffFrame::ssd1850(),
            embedded_graphics::pixelcolor::Gray2,
            gray,
            $orientation,
            |$lcd, $reference| $body
        );
        $crate::on_chip!(
            ssd1770::Ssd1770,
            ssd1770::Config::ssd1770(),
            Panel::ssd1770(),
            ssd1770::Frame::new(),
            ssd1770::Rgb444,
            rgb,
            $orientation,
            |$lcd, $reference| $body
        );
        $crate::on_chip!(
            ssd1770::Ssd1770,
            shallow,
            Panel::ssd1770(),
            ssd1770::DiffFrame::new(),
            ssd1770::Rgb332,
            shallow_rgb,
            $orientation,
            |$lcd, $reference| $body
        );
    }};
}
use on_every_chip;

macro_rules! on_chip {
    ($home:ident::$driver:ident, $config:expr, $panel:expr, $frame:expr, $color:ty, $rgb:expr, $orientation:expr,
     |$lcd:ident, $reference:ident| $body:block) => {{
        type Color = $color;
        let ((sim, bus), mut frame) = (ssd_tests::wiring::four_wire($panel), $frame);
        let config = $config.with_orientation($orientation);
        let mut $lcd = $home::$driver::new(bus, sim.delay(), config).buffered(&mut frame);
        let mut $reference = ssd_tests::reference::Reference::new(config.glass().width(), config.glass().height(), Color::BLACK);
        $reference.orientation = $orientation;
        let stripes = || (0..).map(|index: u32| Color::from(Rgb888::new((index % 7 * 40) as u8, (index % 5 * 60) as u8, 99)));
        let screen = $lcd.bounding_box();
        let (Ok(()), Ok(())) = ($lcd.fill_contiguous(&screen, stripes()), $reference.fill_contiguous(&screen, stripes()));
        $lcd.init().unwrap();
        $body
        $lcd.flush().unwrap();
        assert_eq!(sim.glass(), $reference.picture($rgb));
        sim.assert_clean();
    }};
}
use on_chip;
