//! Whatever keeps changing between steps, what is drawn once arrives within a round of them.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use proptest::prelude::*;
use ssd_sim::Panel;
use ssd_tests::{seeded, wiring};
use ssd1770::Ssd1770;
use ssd1850::Ssd1850;

fn busy_area() -> impl Strategy<Value = Rectangle> {
    let side = || prop_oneof![Just(1), 1..128u32];
    (0..104, 0..64, side(), side()).prop_map(|(x, y, width, height)| {
        Rectangle::new(Point::new(x, y), Size::new(width, height))
    })
}

/// Draws one pixel in `$ink`, and before each of `$steps` new noise in `$busy` everywhere else.
macro_rules! check {
    ($sim:ident, $lcd:expr, $ink:expr, $busy:expr, $once:expr, $steps:expr, $most_bytes:expr) => {{
        let (mut lcd, ink): (_, Rgb888) = ($lcd, $ink);
        lcd.init().unwrap();
        let mut noise = (0..).map(|count: u32| count.wrapping_mul(0x9E37_79B9).to_be_bytes()[0]);
        // Some steps first, so that the round does not start at the top.
        for step in -3..$steps {
            for area in &$busy {
                let colors = noise
                    .by_ref()
                    .map(|level| Rgb888::new(level, level, level).into());
                let Ok(()) = lcd.fill_contiguous(area, colors);
            }
            if step >= 0 {
                let Ok(()) = Pixel($once, ink.into()).draw(&mut lcd);
            }
            $sim.take_counters();
            assert!(!matches!(lcd.flush_step(), Err(nb::Error::Other(_))));
            assert!($sim.take_counters().bytes <= $most_bytes);
        }
        let seen = $sim.glass().pixel($once.x as usize, $once.y as usize);
        assert_eq!(seen, Some([ink.r(), ink.g(), ink.b()]));
        $sim.assert_clean();
    }};
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn a_pixel_arrives_beside_any_busy_areas(
        busy in prop::collection::vec(busy_area(), 1..4),
        x in 0..104,
        y in prop::option::of(0..64),
        engine in any::<bool>(),
    ) {
        // The hard case is a pixel in the same row.
        let once = Point::new(x, y.unwrap_or(busy[0].top_left.y));
        let (sim, bus) = wiring::four_wire(Panel::ssd1850());
        let lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
        check!(sim, lcd.into_buffered(ssd1850::Frame::ssd1850()), Rgb888::BLACK, busy, once, 8, 3 + 256);

        let (sim, bus) = wiring::four_wire(Panel::ssd1770());
        let lcd = Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770().with_engine(engine.into()));
        check!(sim, lcd.into_buffered(ssd1770::DiffFrame::new()), Rgb888::RED, busy, once, 10, 8 * (7 + 156));
    }
}
