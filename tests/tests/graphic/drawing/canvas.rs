//! Drawing apart from the driver, while it sends.

use embassy_futures::block_on;
use embedded_graphics::prelude::*;
use proptest::prelude::*;
use ssd_sim::Panel;
use ssd_tests::drawing::{self, Then, deep, shade};
use ssd_tests::reference::{Reference, gray, rgb};
use ssd_tests::{seeded, wiring};

macro_rules! play {
    ($chip:ident::$driver:ident, $config:expr, $panel:expr, $frame:expr, $color:expr, $rgb:expr, $session:expr) => {{
        let ((sim, bus), mut frame) = (wiring::four_wire($panel), $frame);
        let mut lcd = $chip::asynch::$driver::new(bus, sim.delay(), $config).buffered(&mut frame);
        let mut canvas = $chip::frame::Canvas::new();
        let size = lcd.size();
        let mut drawn = Reference::new(size.width as u8, size.height as u8, $color(0));
        // The canvas is to cover this up.
        let Ok(()) = lcd.clear($color(0x123));
        block_on(lcd.init()).unwrap();
        for (orientation, stroke, then) in $session {
            if *orientation != drawn.orientation
                || canvas.size() != drawn.size()
                || sim.take_counters().bytes > 0
            {
                lcd.set_orientation(*orientation);
                lcd.fit(&mut canvas);
            }
            drawn.orientation = *orientation;
            let Ok(()) = stroke.draw(&mut canvas, $color);
            stroke.predict(&mut drawn, $color);
            if let Then::Nothing = then {
                continue;
            }
            lcd.take_changes(&mut canvas);
            let taken = drawn.picture($rgb);
            // The other task goes on, and none of that may show yet.
            canvas.set_pixel(5, 9, $color(0xFFF).into());
            let Ok(()) = Pixel(Point::new(5, 9), $color(0xFFF)).draw(&mut drawn);
            match then {
                Then::Flush => block_on(lcd.flush()).unwrap(),
                Then::AllSteps => nb::block!(block_on(lcd.flush_step())).unwrap(),
                _ => {
                    assert!(!matches!(
                        block_on(lcd.flush_step()),
                        Err(nb::Error::Other(_))
                    ));
                    continue;
                }
            }
            assert_eq!(sim.glass(), taken);
            sim.take_counters();
        }
        sim.assert_clean();
    }};
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn the_glass_shows_the_canvas_as_it_was_when_taken(session in drawing::session()) {
        play!(ssd1850::Ssd1850, ssd1850::Config::ssd1850(), Panel::ssd1850(), ssd1850::Frame::ssd1850(), shade, gray, &session);
        play!(ssd1770::Ssd1770, ssd1770::Config::ssd1770(), Panel::ssd1770(), ssd1770::Frame::new(), deep, rgb, &session);
    }
}

#[test]
fn a_canvas_that_is_cleared_and_redrawn_sends_only_the_difference() {
    let ((sim, bus), mut frame) = (
        wiring::four_wire(Panel::ssd1850()),
        ssd1850::Frame::ssd1850(),
    );
    let mut lcd =
        ssd1850::Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850()).buffered(&mut frame);
    let mut canvas = ssd1850::frame::Canvas::new();
    lcd.init().unwrap();
    let mut show = |dots: &[i32]| {
        canvas.fill(ssd1850::Shade::LightGray);
        dots.iter()
            .for_each(|&x| canvas.set_pixel(x, 30, ssd1850::Shade::Black));
        lcd.take_changes(&mut canvas);
        lcd.flush().unwrap();
        sim.take_counters().bytes
    };
    show(&[50]);
    assert_eq!(show(&[50]), 0);
    // A page, two halves of a column address, and one column.
    assert_eq!(show(&[50, 90]), 3 + 2);
}
