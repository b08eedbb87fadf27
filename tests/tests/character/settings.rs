//! Settings that change at run time, and reading back.

use ssd_common::ScanDirection::Reversed;
use ssd_common::Switch::{Off, On};
use ssd_common::text::Direction::{Left, Right};
use ssd_common::text::{Blink, FontWidth, IconGroup, Icons, Slot, TextDisplay, TextFrame};
use ssd_sim::{Cut, Interface, Panel, Sim};
use ssd_tests::{for_each_bus, wiring};
use ssd1803a_i2c::command::{Bias, Gain, Lines, Rom};
use ssd1803a_i2c::config::View;
use ssd1803a_i2c::{Config, Contrast, Ssd1803a};

use crate::{STAIRS, rows, state};

/// Runs `$body` with a started SSD1803A on I2C, without a frame and with one.
macro_rules! with_and_without_frame {
    ($panel:expr, $config:expr, |$sim:ident, $lcd:ident| $body:block) => {{
        let $sim = Sim::new($panel, Interface::I2c);
        let mut $lcd = Ssd1803a::new($sim.i2c(), $sim.delay(), $config);
        $lcd.init().unwrap();
        $body
        let ($sim, mut frame) = (Sim::new($panel, Interface::I2c), TextFrame::new());
        let mut $lcd = Ssd1803a::new($sim.i2c(), $sim.delay(), $config).buffered(&mut frame);
        $lcd.init().unwrap();
        $body
    }};
}

/// From each configuration to each: the result is that of starting with the second.
macro_rules! check_reconfiguring {
    ($connect:path, $panel:expr, $new:path, $configs:expr) => {
        for (from, to) in $configs
            .into_iter()
            .flat_map(|from| $configs.map(|to| (from, to)))
        {
            let [changed, started] = [from, to].map(|config| {
                let ((sim, bus), mut frame) = ($connect($panel), TextFrame::new());
                let mut lcd = $new(bus, sim.delay(), config).buffered(&mut frame);
                lcd.print("$5 ä@\n€ two").unwrap();
                lcd.init().unwrap();
                if config != to {
                    lcd.reconfigure(to).unwrap();
                }
                lcd.print("!").unwrap();
                lcd.flush().unwrap();
                assert_eq!(*lcd.config(), to);
                sim.assert_clean();
                sim
            });
            assert!(
                state(&changed) == state(&started),
                "{from:?}\n{to:?}\n{:?}",
                changed.rows()
            );
        }
    };
}

#[test]
fn reconfiguring_an_ssd1803a() {
    let base = Config::dogs164();
    let configs = [
        base,
        // Either one's gain with the other's contrast would be over the limit.
        base.with_gain(Gain::X5_3)
            .with_contrast(Contrast::MIN)
            .with_bias(Bias::OneFifth),
        base.with_contrast(Contrast::MAX).with_icons(On),
        base.with_view(View::Top),
        base.with_rom(Rom::B),
        base.with_glass(16, Lines::Two).with_rom(Rom::C),
        base.with_glass(16, Lines::Three)
            .with_font_width(FontWidth::SixDots),
        base.with_view(View::Top).with_whole_lines(On),
    ];
    check_reconfiguring!(
        wiring::fast_i2c,
        Panel::dogs164(),
        Ssd1803a::with_bus,
        configs
    );
}

#[test]
fn reconfiguring_an_ssd1803_and_an_ssd1800() {
    use ssd1803::command::{Bias, Lines};
    let base = ssd1803::Config::m1();
    let configs = [
        base,
        base.with_glass(20, Lines::Two).with_bias(Bias::OneFifth),
        base.with_font_width(FontWidth::SixDots)
            .with_segment_scan(Reversed),
    ];
    check_reconfiguring!(
        wiring::start_byte,
        Panel::ssd1803_m1(),
        ssd1803::Ssd1803::new,
        configs
    );

    let base = ssd1800::Config::ssd1800();
    let configs = [
        base,
        base.with_common_scan(Reversed)
            .with_bias(ssd1800::command::Bias::OneFourth),
        base.with_booster(Off).with_contrast(ssd1800::Contrast::MAX),
        base.with_charset(&ssd1800::text::ROM_SSD1801),
    ];
    check_reconfiguring!(
        wiring::four_wire,
        Panel::ssd1800(),
        ssd1800::Ssd1800::new,
        configs
    );
}

#[test]
fn text_turns_with_the_view_and_reads_the_same_in_another_rom() {
    with_and_without_frame!(Panel::dogs104(), Config::dogs104(), |sim, lcd| {
        lcd.print("Übung [1]").unwrap();
        lcd.reconfigure(lcd.config().with_view(View::Top).with_rom(Rom::B))
            .unwrap();
        assert_eq!(rows(&sim), ["Übung [1]", "", "", ""]);
        assert_eq!(sim.screen().unwrap().view(), ssd_sim::View::UpsideDown);
    });
}

#[test]
fn a_shift_brings_in_the_cells_beyond_the_glass_and_clear_keeps_it() {
    for view in [View::Bottom, View::Top] {
        let config = Config::dogs104().with_view(view).with_whole_lines(On);
        with_and_without_frame!(Panel::dogs104(), config, |sim, lcd| {
            assert_eq!(lcd.columns(), 20);
            lcd.print("0123456789abcdefghä€\nnext").unwrap();
            lcd.flush().unwrap();
            assert_eq!(rows(&sim), ["0123456789", "next", "", ""]);
            let mut codes = [0; 4];
            lcd.read_ram(8, 0, &mut codes).unwrap();
            assert_eq!(&codes, b"89ab");
            (0..10).for_each(|_| lcd.shift_display(Left).unwrap());
            assert_eq!(rows(&sim), ["abcdefghä▒", "", "", ""]);
            lcd.clear().unwrap();
            lcd.print("0123456789kept").unwrap();
            lcd.flush().unwrap();
            assert_eq!(rows(&sim), ["kept", "", "", ""]);
            sim.assert_clean();
        });
    }
}

#[test]
fn one_line_has_80_cells() {
    let config = Config::dogm204()
        .with_glass(20, Lines::One)
        .with_whole_lines(On);
    with_and_without_frame!(Panel::dogm204(), config, |sim, lcd| {
        lcd.print(&format!("{:.<77}end", "start")).unwrap();
        lcd.flush().unwrap();
        (0..3).for_each(|_| lcd.shift_display(Right).unwrap());
        assert_eq!(rows(&sim)[0], "endstart............");
    });
}

#[test]
fn right_to_left_entry_leaves_glyphs_upright() {
    with_and_without_frame!(Panel::dogs104(), Config::dogs104(), |sim, lcd| {
        lcd.set_entry_mode(Left, Off).unwrap();
        lcd.define_glyph(Slot::MIN, STAIRS).unwrap();
        lcd.set_cursor(5, 1).unwrap();
        lcd.print("abc").unwrap();
        lcd.print_glyph(Slot::MIN).unwrap();
        lcd.print("\nde").unwrap();
        lcd.flush().unwrap();
        assert_eq!(rows(&sim), ["", "  ▒cba", "        ed", ""]);
        assert_eq!(
            sim.screen().unwrap().cell(2, 1).unwrap().dots,
            STAIRS.rows()
        );
        lcd.set_entry_mode(Right, Off).unwrap();
        lcd.set_cursor(0, 0).unwrap();
        lcd.print("fg").unwrap();
        lcd.flush().unwrap();
        assert_eq!(rows(&sim)[0], "fg");
        sim.assert_clean();
    });
}

#[test]
fn autoscroll_moves_the_text_past_the_cursor_once_whatever_fails() {
    let config = Config::dogs104()
        .with_glass(10, Lines::Two)
        .with_whole_lines(On);
    for failing_call in 0..6 {
        with_and_without_frame!(Panel::dogs104(), config, |sim, lcd| {
            lcd.print("\nfixed text").unwrap();
            lcd.set_cursor(10, 0).unwrap();
            lcd.set_entry_mode(Right, On).unwrap();
            lcd.print("abc").unwrap();
            lcd.flush().unwrap();
            assert_eq!(rows(&sim)[..2], ["       abc", "ed text"]);

            sim.fail_call(failing_call, Cut::After);
            lcd.print("de").or_else(|_| lcd.print("de")).unwrap();
            lcd.flush().or_else(|_| lcd.flush()).unwrap();
            assert!(!sim.cancel_failure());
            assert_eq!(rows(&sim)[..2], ["     abcde", " text"]);

            sim.power_cycle();
            lcd.refresh().unwrap();
            lcd.set_entry_mode(Left, On).unwrap();
            lcd.print("FG").unwrap();
            lcd.flush().unwrap();
            assert_eq!(rows(&sim)[..2], ["       abc", "ed text"]);
        });
    }
}

#[test]
fn glyphs_and_icons_read_back_and_the_text_goes_on() {
    let (slot, group, icons) = (
        Slot::of::<6>(),
        IconGroup::of::<9>(),
        Icons::of::<0b10110>(),
    );
    macro_rules! check {
        ($wired:expr, $new:path, $config:expr, $glyph:expr, $icons:expr) => {
            let (sim, bus) = $wired;
            let mut lcd = $new(bus, sim.delay(), $config);
            lcd.init().unwrap();
            lcd.define_glyph(slot, $glyph).unwrap();
            lcd.set_icons(group, icons, Blink::FirstDot).unwrap();
            lcd.print("a").unwrap();
            assert_eq!(lcd.read_glyph(slot), Ok($glyph));
            lcd.print("b").unwrap();
            assert_eq!(lcd.read_icons(group), Ok($icons));
            lcd.print("c").unwrap();
            assert_eq!(rows(&sim)[0], "abc");
            sim.assert_clean();
        };
    }
    let blinking = STAIRS.with_blink(Blink::AllDots);
    for_each_bus!(connect in [fast_i2c, start_byte, nibble_6800] {
        check!(connect(Panel::midas_42005()), Ssd1803a::with_bus, Config::midas_42005(), blinking, (icons, Blink::FirstDot));
    });
    for_each_bus!(connect in [start_byte, polled_nibble_6800] {
        check!(connect(Panel::ssd1803_m1()), ssd1803::Ssd1803::new, ssd1803::Config::m1(), blinking, (icons, Blink::FirstDot));
    });
    for_each_bus!(connect in [parallel_8080, nibble_6800] {
        check!(connect(Panel::ssd1800()), ssd1800::Ssd1800::new, ssd1800::Config::ssd1800(), STAIRS, icons);
    });
}
