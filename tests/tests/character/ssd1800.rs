use ssd_sim::hal::{Pin, SpiDevice};
use ssd_sim::{Panel, ViolationKind};
use ssd_tests::{for_each_bus, wiring};
use ssd1800::bus::{Bus, FourWireSpi, Supported};
use ssd1800::text::{Blink, IconGroup, Icons};
use ssd1800::{
    Config, ConfigError, Contrast, Error, Millivolts, Page, Ssd1800, Switch, TextDisplay, TextFrame,
};

use crate::rows;

#[test]
fn contrast_is_inverted_data_and_text_gets_its_address_again() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1800());
    let mut lcd = Ssd1800::new(
        bus,
        sim.delay(),
        Config::ssd1800().with_full_drive(Millivolts(6_000)),
    );
    lcd.init().unwrap();
    lcd.print("a").unwrap();
    lcd.set_contrast(Contrast::of::<25>()).unwrap();
    assert!(matches!(
        lcd.set_contrast(Contrast::MAX),
        Err(Error::Config(ConfigError::Overvoltage { .. }))
    ));
    lcd.print("b").unwrap();
    assert!(
        sim.trace()
            .to_string()
            .ends_with("D 61\nC 50\nD 06\nC 81\nD 62\n")
    );
    sim.assert_clean();
}

#[test]
fn a_flip_shows_a_finished_page_and_keeps_the_glyphs_of_the_one_on_show() {
    let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1800()), TextFrame::new());
    let mut lcd = Ssd1800::new(bus, sim.delay(), Config::ssd1800()).buffered(&mut frame);
    lcd.init().unwrap();
    lcd.set_draw_page(Page::Second);
    for (text, shown) in [
        ("one €", "one ▒"),
        ("two °", "two ▒"),
        ("three ä", "three ▒"),
    ] {
        let before = sim.glass();
        for draft in ["", text] {
            lcd.clear().unwrap();
            lcd.print(draft).unwrap();
            lcd.flush().unwrap();
        }
        assert_eq!(sim.glass(), before);
        lcd.flip().unwrap();
        assert_eq!(rows(&sim)[0], shown);
    }
    sim.assert_clean();
}

#[test]
fn reads_icons_double_height_and_sleep() {
    for_each_bus!(connect in [parallel_6800, parallel_8080, nibble_6800, nibble_8080] {
        let (sim, bus) = connect(Panel::ssd1800());
        let mut lcd = Ssd1800::new(bus, sim.delay(), Config::ssd1800());
        lcd.init().unwrap();
        lcd.print("tall\nHello").unwrap();
        let mut codes = [0; 3];
        lcd.read_ram(1, 1, &mut codes).unwrap();
        lcd.print("!").unwrap();
        assert_eq!((&codes, &*rows(&sim)[1]), (b"ell", "Hello!"));

        lcd.set_icons(IconGroup::of::<1>(), Icons::of::<0b10000>(), Blink::AllDots).unwrap();
        assert_eq!(sim.icons().iter().position(|&icon| icon > 0), Some(5));
        lcd.set_double_height(Switch::On).unwrap();
        lcd.sleep().unwrap();
        assert_eq!(rows(&sim), ["", ""]);
        lcd.wake().unwrap();
        assert_eq!((rows(&sim), lcd.rows()), (vec!["tall".to_owned(), String::new()], 1));
        sim.assert_clean();
    });
}

#[test]
fn one_megahertz_needs_the_select_hold() {
    fn first_violation<B: Bus<Kind: Supported>>(
        adapt: fn(FourWireSpi<SpiDevice, Pin>) -> B,
    ) -> Option<ViolationKind> {
        let (sim, bus) = wiring::four_wire(Panel::ssd1800());
        sim.set_clock_hz(1_000_000.try_into().unwrap());
        Ssd1800::new(adapt(bus), sim.delay(), Config::ssd1800())
            .init()
            .unwrap();
        sim.take_violations()
            .first()
            .map(|violation| violation.kind)
    }
    assert_eq!(first_violation(|bus| bus), Some(ViolationKind::Timing));
    assert_eq!(first_violation(FourWireSpi::with_select_hold), None);
}

#[test]
fn an_external_clock_takes_the_place_of_the_oscillator() {
    let config = Config::ssd1800().with_clock_source(ssd1800::ClockSource::External);
    for (panel, seen) in [
        (Panel::ssd1800(), ""),
        (Panel::ssd1800().with_external_clock(), "a"),
    ] {
        let (sim, bus) = wiring::four_wire(panel);
        let mut lcd = Ssd1800::new(bus, sim.delay(), config);
        lcd.init().unwrap();
        lcd.print("a").unwrap();
        assert_eq!(rows(&sim)[0], seen);
    }
}

#[test]
fn without_a_reset_pin_the_first_byte_waits_for_the_power_on_reset() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1800());
    sim.fail_call(0, ssd_sim::Cut::Before);
    Ssd1800::new(bus, sim.delay(), Config::ssd1800())
        .init()
        .unwrap_err();
    assert!(sim.take_counters().elapsed.as_millis() >= 10);
}

#[test]
fn sleep_stops_the_oscillator_whatever_was_sent_before() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1800());
    let mut lcd = Ssd1800::new(bus, sim.delay(), Config::ssd1800());
    lcd.init().unwrap();
    lcd.send(ssd1800::command::power_save(Switch::On, Switch::On))
        .unwrap();
    lcd.wake().unwrap();
    lcd.sleep().unwrap();
    assert!(sim.trace().to_string().ends_with("20 0D\n"));
}
