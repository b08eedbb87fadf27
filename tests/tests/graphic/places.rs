//! Glass of any size and orientation, for holding the fast paths against embedded-graphics' plain ones.

use embedded_graphics::prelude::*;
use proptest::prelude::*;
use ssd_common::graphics::{Glass, Orientation};
use ssd_tests::drawing;

/// Where on which glass something is drawn.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    /// The glass starts so many columns in. With none, it is as large as the chip's RAM.
    pub margin: u8,
    pub orientation: Orientation,
    pub at: Point,
}

impl Place {
    pub fn any() -> impl Strategy<Value = Self> {
        let edges = proptest::sample::select(&[0, 8, -8, 63, 127, 65_539, -65_530, -1 << 30]);
        let coordinate = || prop_oneof![6 => -30..70, 2 => Just(0), 1 => edges.clone()];
        (
            prop_oneof![Just(0), 1..20u8],
            prop_oneof![Just(Orientation::default()), drawing::orientation()],
            (coordinate(), coordinate()).prop_map(Point::from),
        )
            .prop_map(|(margin, orientation, at)| Self {
                margin,
                orientation,
                at,
            })
    }

    pub fn glass(self, width: u8, height: u8) -> Glass {
        Glass::new(width - 2 * self.margin, height - self.margin).with_offset(self.margin, 0)
    }
}

/// Runs `$body` for each chip, depth and frame, with a driver `$lcd` and a `$reference` that show
/// the same noise, and then compares the glass. `Color` is the colour type, and `Packed` an image.
macro_rules! on_every_frame {
    ($place:expr, |$lcd:ident, $reference:ident| $body:block) => {{
        use embedded_graphics::pixelcolor::Gray2;
        use ssd_sim::Panel;
        use ssd_tests::reference::{gray, rgb, shallow_rgb};
        use ssd1770::command::LookupTable;
        use ssd1770::{Rgb332, Rgb444};

        let glass = $place.glass(128, 64);
        let config = ssd1850::Config::ssd1850().with_glass(glass).with_line_inversion(None);
        $crate::places::on_every_frame!(@both ssd1850::Ssd1850, config, Panel::ssd1850(), [ssd1850::Frame::ssd1850(), ssd1850::DiffFrame::ssd1850()],
            Gray2, ssd1850::native::Image<'a>, gray, $place, $lcd, $reference, $body);

        let glass = $place.glass(104, 80);
        let config = ssd1770::Config::ssd1770().with_glass(glass).with_line_inversion(None);
        $crate::places::on_every_frame!(@both ssd1770::Ssd1770, config, Panel::ssd1770(), [ssd1770::Frame::new(), ssd1770::DiffFrame::new()],
            Rgb444, ssd1770::native::Image<'a>, rgb, $place, $lcd, $reference, $body);

        let config = config.with_256_colors(LookupTable::EVEN);
        $crate::places::on_every_frame!(@both ssd1770::Ssd1770, config, Panel::ssd1770(), [ssd1770::Frame::new(), ssd1770::DiffFrame::new()],
            Rgb332, ssd1770::native::Image<'a, Rgb332>, shallow_rgb, $place, $lcd, $reference, $body);
    }};
    (@both $driver:path, $config:expr, $panel:expr, [$($frame:expr),*], $color:ty, $image:ty, $rgb:expr, $place:expr, $lcd:ident, $reference:ident, $body:block) => {$({
        type Color = $color;
        #[allow(dead_code, reason = "only some tests draw images")]
        type Packed<'a> = $image;
        use $driver as Driver;

        let glass = $config.glass();
        let panel = $panel.with_size(glass.width(), glass.height()).with_offset(glass.first_segment(), 0);
        let ((sim, bus), mut frame) = (ssd_tests::wiring::four_wire(panel), $frame);
        let config = $config.with_orientation($place.orientation);
        let mut $lcd = Driver::new(bus, sim.delay(), config).buffered(&mut frame);
        let mut $reference = ssd_tests::reference::Reference::new(glass.width(), glass.height(), Color::BLACK);
        $reference.orientation = $place.orientation;
        let (screen, noise) = ($lcd.bounding_box(), || $crate::places::noise(1).map(Color::from));
        let (Ok(()), Ok(())) = ($lcd.fill_contiguous(&screen, noise()), $reference.fill_contiguous(&screen, noise()));
        $lcd.init().unwrap();
        $body
        $lcd.flush().unwrap();
        assert_eq!(sim.glass(), $reference.picture($rgb));
        sim.assert_clean();
    })*};
}
pub(crate) use on_every_frame;

pub fn noise(seed: u32) -> impl Iterator<Item = embedded_graphics::pixelcolor::Rgb888> {
    let next = |state: &u32| Some(state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223));
    std::iter::successors(next(&seed), next).map(|state| {
        let [red, green, blue, _] = state.to_be_bytes();
        embedded_graphics::pixelcolor::Rgb888::new(red, green, blue)
    })
}
