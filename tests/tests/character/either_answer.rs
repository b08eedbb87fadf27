//! Where a datasheet leaves a question open, the drivers work under either answer.

use ssd_common::Switch::{Off, On};
use ssd_common::text::{Direction, Line, LineSet, ScrollDots, Slot, TextDisplay, TextFrame};
use ssd_sim::assumptions::OtherAnswer;
use ssd_sim::{Line as Pin, Panel};
use ssd_tests::{for_each_bus, wiring};
use ssd1803::Ssd1803;
use ssd1803a_i2c::Ssd1803a;

use crate::{STAIRS, rows};

const M1: ssd1803::Config = ssd1803::Config::m1();

#[test]
fn an_ssd1803_gets_its_power_on_time_after_the_reset_pulse() {
    let panel = Panel::ssd1803_m1().with_other_answer(OtherAnswer::SlowAfterReset);
    let (sim, bus) = wiring::parallel_6800(panel);
    let mut lcd = Ssd1803::new(bus, sim.delay(), M1).with_reset(sim.pin(Pin::Reset));
    assert_eq!(lcd.self_test(), Ok(None));
    lcd.init().unwrap();
    lcd.print("1\n2\n3\n4").unwrap();
    assert_eq!(rows(&sim), ["1", "2", "3", "4"]);
    sim.assert_clean();
}

#[test]
fn an_ssd1803_with_ie_low_shows_plain_text_with_the_default_configuration() {
    for_each_bus!(connect in [start_byte, tied_6800, polled_nibble_6800] {
        let (sim, bus) = connect(Panel::ssd1803_m1().with_instruction_set_2());
        let mut lcd = Ssd1803::new(bus, sim.delay(), M1);
        lcd.init().unwrap();
        lcd.print("one").unwrap();
        lcd.set_display(On).unwrap();
        lcd.print("\ntwo").unwrap();
        lcd.refresh().unwrap();
        lcd.wake().unwrap();
        lcd.resume().unwrap();
        lcd.print("!").unwrap();
        assert_eq!(rows(&sim), ["one", "two!", "", ""]);
        sim.assert_clean();
    });
}

#[test]
fn what_was_sent_during_sleep_shows_on_waking_and_init_works_on_a_sleeping_chip() {
    macro_rules! check {
        ($connect:path, $panel:expr, $new:path, $config:expr) => {
            let (sim, bus) = $connect($panel.with_other_answer(OtherAnswer::SleepDropsWrites));
            let mut lcd = $new(bus, sim.delay(), $config);
            lcd.init().unwrap();
            lcd.sleep().unwrap();
            lcd.print("night €").unwrap();
            lcd.wake().unwrap();
            assert_eq!(rows(&sim)[0], "night ▒");

            lcd.sleep().unwrap();
            let mut frame = TextFrame::new();
            let mut lcd = $new(lcd.release().0, sim.delay(), $config).buffered(&mut frame);
            lcd.print("day").unwrap();
            lcd.init().unwrap();
            assert_eq!(rows(&sim)[0], "day");

            lcd.sleep().unwrap();
            lcd.print("!").unwrap();
            lcd.wake().unwrap();
            assert_eq!(
                rows(&sim)[0],
                "day",
                "nothing was sent, so waking does not flush"
            );
        };
    }
    check!(
        wiring::four_wire,
        Panel::ssd1800(),
        ssd1800::Ssd1800::new,
        ssd1800::Config::ssd1800()
    );
    check!(wiring::start_byte, Panel::ssd1803_m1(), Ssd1803::new, M1);
    check!(
        wiring::fast_i2c,
        Panel::dogm204(),
        Ssd1803a::with_bus,
        ssd1803a_i2c::Config::dogm204()
    );
}

#[test]
fn reads_are_right_without_a_dummy_byte() {
    macro_rules! check {
        ($panel:expr, $new:path, $config:expr) => {
            let (sim, bus) =
                wiring::parallel_6800($panel.with_other_answer(OtherAnswer::NoDummyRead));
            let mut lcd = $new(bus, sim.delay(), $config);
            lcd.init().unwrap();
            lcd.define_glyph(Slot::MIN, STAIRS).unwrap();
            lcd.print("\nHello").unwrap();
            assert_eq!(lcd.read_glyph(Slot::MIN), Ok(STAIRS));
            let mut codes = [0; 5];
            lcd.read_ram(0, 1, &mut codes).unwrap();
            assert_eq!(&codes, b"Hello");
        };
    }
    check!(Panel::ssd1803_m1(), Ssd1803::new, M1);
    check!(
        Panel::dogm204(),
        Ssd1803a::with_bus,
        ssd1803a_i2c::Config::dogm204()
    );
}

#[test]
fn a_shift_stays_in_force_while_nothing_scrolls() {
    macro_rules! check {
        ($panel:expr, $new:path, $config:expr) => {
            let (sim, bus) =
                wiring::start_byte($panel.with_other_answer(OtherAnswer::ScrollHidesShift));
            let mut lcd = $new(bus, sim.delay(), $config);
            lcd.init().unwrap();
            lcd.print("ab").unwrap();
            lcd.shift_display(Direction::Right).unwrap();
            assert_eq!(rows(&sim)[0], " ab");
            lcd.set_scroll(LineSet::ALL, ScrollDots::MAX).unwrap();
            lcd.set_scroll(LineSet::ALL, ScrollDots::MIN).unwrap();
            lcd.refresh().unwrap();
            assert_eq!(rows(&sim)[0], " ab");

            // To the user's own instructions, dot scrolling is in force as after a reset.
            lcd.reset_shift().unwrap();
            let top_row = LineSet::NONE.with(Line::MIN);
            lcd.send(ssd1803::command::enable_lines(top_row)).unwrap();
            lcd.send(ssd1803::command::scroll_quantity(ScrollDots::of::<5>()))
                .unwrap();
            assert!(rows(&sim)[0].starts_with('b'));
        };
    }
    check!(Panel::ssd1803_m1(), Ssd1803::new, M1);
    check!(
        Panel::dogm204(),
        Ssd1803a::with_bus,
        ssd1803a_i2c::Config::dogm204()
    );
}

#[test]
fn six_lent_glyphs_need_only_six_custom_characters() {
    let glass = |panel| {
        let (sim, bus) = wiring::fast_i2c(panel);
        let config = ssd1803a_i2c::Config::dogm204();
        let mut lcd = Ssd1803a::with_bus(bus, sim.delay(), config);
        lcd.init().unwrap();
        lcd.print("€▁▂▃▄▅").unwrap();
        sim.glass()
    };
    let strapped = Panel::dogm204().with_other_answer(OtherAnswer::SixCustomCharacters);
    assert_eq!(glass(strapped), glass(Panel::dogm204()));
}

#[test]
fn an_ssd1800_needs_no_ram_to_outlive_a_reset() {
    let panel = Panel::ssd1800().with_other_answer(OtherAnswer::ResetScramblesRam);
    let (sim, bus) = wiring::nibble_8080(panel);
    let lcd = ssd1800::Ssd1800::new(bus, sim.delay(), ssd1800::Config::ssd1800());
    let mut lcd = lcd.with_reset(sim.pin(Pin::Reset));
    assert_eq!(lcd.self_test(), Ok(None));
    lcd.init().unwrap();
    lcd.print("5 €").unwrap();
    let before = sim.glass();
    sim.fail_call(3, ssd_sim::Cut::Before);
    lcd.set_display(Off).unwrap_err();
    lcd.set_display(On).unwrap();
    assert_eq!(sim.glass(), before);
}
