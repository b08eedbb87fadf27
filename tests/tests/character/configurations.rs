//! Any configuration is refused before traffic, or gives a display that keeps to the datasheet.

use proptest::prelude::*;
use ssd_common::text::{CursorStyle, FontWidth};
use ssd_common::{ClockSource, Error, Millivolts, ScanDirection, Switch};
use ssd_sim::Panel;
use ssd_tests::{seeded, wiring};
use ssd1803::TextDisplay;

fn pick<T: Copy, const N: usize>(number: u8, choices: [T; N]) -> T {
    choices[usize::from(number) % N]
}

fn switch(number: u8) -> Switch {
    pick(number, [Switch::Off, Switch::On])
}

fn scan(number: u8) -> ScanDirection {
    pick(number, [ScanDirection::Normal, ScanDirection::Reversed])
}

fn font(number: u8) -> FontWidth {
    pick(number, [FontWidth::FiveDots, FontWidth::SixDots])
}

/// Mostly sizes that can exist, and now and then any.
fn columns() -> impl Strategy<Value = u8> {
    prop_oneof![6 => 0..=21u8, 2 => 0..=41u8, 1 => any::<u8>()]
}

macro_rules! check {
    ($wired:expr, $new:path, $config:expr, $text:expr) => {{
        let (sim, bus) = $wired;
        let mut lcd = $new(bus, sim.delay(), $config);
        let outcome = lcd.init();
        assert_eq!(outcome, $config.validate().map_err(Error::Config));
        if outcome.is_ok() {
            lcd.set_cursor_style(CursorStyle::Underline).unwrap();
            lcd.print($text).unwrap();
            lcd.show_test_screen().unwrap();
            for row in 0..lcd.rows() {
                let mut last = [0];
                lcd.read_ram(lcd.columns() - 1, row, &mut last).unwrap();
                assert_eq!(&last, b"<");
            }
        } else {
            assert_eq!(lcd.print($text), Err(Error::NotInitialised));
            assert_eq!(sim.take_counters().calls, 0);
        }
        sim.assert_clean();
    }};
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn ssd1803a(columns in columns(), numbers in any::<[u8; 12]>(), text in any::<String>()) {
        use ssd1803a_i2c::command::{Bias::*, Contrast, Gain::*, Lines::*, Oscillator::*, Rom};
        let config = ssd1803a_i2c::Config::dogs164()
            .with_glass(columns, pick(numbers[0], [One, Two, Three, Four]))
            .with_font_width(font(numbers[1]))
            .with_scan(scan(numbers[2]), scan(numbers[3]))
            .with_rom(pick(numbers[4], [Rom::A, Rom::B, Rom::C]))
            .with_icons(switch(numbers[5]))
            .with_bias(pick(numbers[6], [OneFourth, OneFifth, OneSixth, OneSeventh]))
            .with_oscillator(pick(numbers[7], [Khz420, Khz540, Khz680]))
            .with_booster(switch(numbers[8]))
            .with_divider(switch(numbers[9]))
            .with_gain(pick(numbers[10], [X1_9, X3_6, X4_4, X5_3, X6_5]))
            .with_contrast(Contrast::saturating(numbers[11] / 4));
        check!(wiring::fast_i2c(Panel::dogs164()), ssd1803a_i2c::Ssd1803a::with_bus, config, &text);
    }

    #[test]
    fn ssd1803(columns in columns(), numbers in any::<[u8; 5]>(), text in any::<String>()) {
        use ssd1803::command::{Bias::*, Lines::*};
        let config = ssd1803::Config::m2()
            .with_glass(columns, pick(numbers[0], [One, Two, Four]))
            .with_font_width(font(numbers[1]))
            .with_segment_scan(scan(numbers[2]))
            .with_bias(pick(numbers[3], [OneFourth, OneFifth, OneSixth, OneSeventh]))
            .with_clock(ssd1803::config::ClockKhz::saturating(u16::from(numbers[4]).min(240)));
        check!(wiring::start_byte(Panel::ssd1803_m2()), ssd1803::Ssd1803::new, config, &text);
    }

    #[test]
    fn ssd1800(full_drive in any::<u16>(), numbers in any::<[u8; 7]>(), text in any::<String>()) {
        use ssd1800::command::{Bias::*, Contrast};
        let config = ssd1800::Config::ssd1800()
            .with_common_scan(scan(numbers[0]))
            .with_bias(pick(numbers[1], [OneFourth, OneFifth]))
            .with_clock_source(pick(numbers[2], [ClockSource::Internal, ClockSource::External]))
            .with_booster(switch(numbers[3]))
            .with_divider(switch(numbers[4]))
            .with_contrast(Contrast::saturating(numbers[5] / 8))
            .with_full_drive(Millivolts(full_drive >> (numbers[6] % 5)));
        check!(wiring::nibble_8080(Panel::ssd1800()), ssd1800::Ssd1800::new, config, &text);
    }
}
