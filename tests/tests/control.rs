//! `Control` and `AsyncControl` do the same on every chip.

use embassy_futures::block_on;
use ssd_common::Switch;
use ssd_common::control::{AsyncControl, ContrastLevel, Control};
use ssd_common::text::{AsyncTextDisplay, TextDisplay, TextFrame};
use ssd_sim::{Panel, Sim};
use ssd_tests::wiring;

/// `$wait` runs a call to its end, and `$draw` puts something on the frame.
macro_rules! exercise {
    ($control:ident, $wait:expr, $sim:ident, $lcd:ident, $draw:expr) => {{
        $wait($control::init(&mut &mut $lcd)).unwrap();
        let empty = $sim.glass();
        $draw;
        assert!($sim.glass() == empty);
        $wait($control::flush(&mut $lcd)).unwrap();
        let drawn = $sim.glass();
        assert!(drawn != empty);

        $wait($control::sleep(&mut $lcd)).unwrap();
        assert!($sim.glass() != drawn);
        $wait($control::wake(&mut $lcd)).unwrap();
        assert!($sim.glass() == drawn);

        $wait($control::set_display(&mut $lcd, Switch::Off)).unwrap();
        assert!($sim.glass() != drawn);
        $wait($control::set_display(&mut $lcd, Switch::On)).unwrap();

        $sim.power_cycle();
        $wait($control::refresh(&mut $lcd)).unwrap();
        $wait($control::resume(&mut $lcd)).unwrap();
        assert!($sim.glass() == drawn);

        let (level, before) = ($control::contrast_level(&$lcd), $sim.settings());
        let weaker = level.map(ContrastLevel::weaker);
        let asked = weaker.unwrap_or(ContrastLevel::percent::<0>());
        $wait($control::set_contrast_level(&mut $lcd, asked)).unwrap();
        assert_eq!($control::contrast_level(&$lcd), weaker);
        assert_eq!($sim.settings() != before, level.is_some());
        $sim.assert_clean();
    }};
}

macro_rules! both {
    ($name:ident, $wired:expr, $krate:ident::$driver:ident::$new:ident, $config:expr, $frame:expr, |$lcd:ident| $draw:expr, $draw_async:expr) => {
        #[test]
        fn $name() {
            let ((sim, bus), mut frame) = ($wired, $frame);
            let mut $lcd = $krate::$driver::$new(bus, sim.delay(), $config).buffered(&mut frame);
            exercise!(Control, std::convert::identity, sim, $lcd, $draw);

            let ((sim, bus), mut frame) = ($wired, $frame);
            let mut $lcd =
                $krate::asynch::$driver::$new(bus, sim.delay(), $config).buffered(&mut frame);
            exercise!(AsyncControl, block_on, sim, $lcd, $draw_async);
        }
    };
}

macro_rules! text {
    ($name:ident, $wired:expr, $krate:ident::$driver:ident::$new:ident, $config:expr) => {
        both!(
            $name,
            $wired,
            $krate::$driver::$new,
            $config,
            TextFrame::new(),
            |lcd| lcd.print("text").unwrap(),
            block_on(lcd.print("text")).unwrap()
        );
    };
}

text!(
    ssd1800,
    wiring::four_wire(Panel::ssd1800()),
    ssd1800::Ssd1800::new,
    ssd1800::Config::ssd1800()
);
text!(
    ssd1803_set_1,
    wiring::start_byte(Panel::ssd1803_m1()),
    ssd1803::Ssd1803::new,
    ssd1803::Config::m1()
);
text!(
    ssd1803_set_2,
    wiring::start_byte(Panel::ssd1803_m1().with_instruction_set_2()),
    ssd1803::Ssd1803::new,
    ssd1803::Config::m1().with_instruction_set_2()
);
text!(
    ssd1803a,
    wiring::fast_i2c(Panel::dogm204()),
    ssd1803a_i2c::Ssd1803a::with_bus,
    ssd1803a_i2c::Config::dogm204()
);
both!(
    ssd1850,
    wiring::four_wire(Panel::ssd1850()),
    ssd1850::Ssd1850::new,
    ssd1850::Config::ssd1850(),
    ssd1850::Frame::ssd1850(),
    |lcd| lcd.set_pixel(1, 1, ssd1850::Shade::Black),
    lcd.set_pixel(1, 1, ssd1850::Shade::Black)
);
both!(
    ssd1770,
    wiring::four_wire(Panel::ssd1770()),
    ssd1770::Ssd1770::new,
    ssd1770::Config::ssd1770(),
    ssd1770::Frame::new(),
    |lcd| lcd.set_pixel(1, 1, ssd1770::Rgb444::new(9, 0, 0)),
    lcd.set_pixel(1, 1, ssd1770::Rgb444::new(9, 0, 0))
);

#[test]
fn a_level_that_would_overdrive_a_character_display_sets_the_highest_allowed() {
    fn highest(mut lcd: impl Control) -> Option<ContrastLevel> {
        lcd.init().unwrap();
        lcd.set_contrast_level(ContrastLevel::percent::<0>())
            .unwrap();
        lcd.set_contrast_level(ContrastLevel::percent::<100>())
            .unwrap();
        lcd.contrast_level()
    }
    // 5.3 x 2 V x (1 - 13 / 300) is the preset's 10.14 V.
    let (sim, bus): (Sim, _) = wiring::fast_i2c(Panel::dogm204());
    let lcd = ssd1803a_i2c::Ssd1803a::with_bus(bus, sim.delay(), ssd1803a_i2c::Config::dogm204());
    assert_eq!(highest(lcd), ContrastLevel::new(50, 63).ok());
    // 6.1 V x (1 - 8 / 150) is the first below the chip's 5.8 V.
    let (sim, bus) = wiring::four_wire(Panel::ssd1800());
    let config = ssd1800::Config::ssd1800().with_full_drive(ssd_common::Millivolts(6_100));
    let lcd = ssd1800::Ssd1800::new(bus, sim.delay(), config);
    assert_eq!(highest(lcd), ContrastLevel::new(23, 31).ok());
}

#[test]
fn without_a_frame_there_is_nothing_to_flush() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1850());
    let mut lcd = ssd1850::Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
    lcd.init().unwrap();
    sim.take_counters();
    lcd.flush().unwrap();
    assert_eq!(sim.take_counters().bytes, 0);
}
