use embedded_hal::delay::DelayNs;
use ssd_sim::{Defect, Panel, View, ViolationKind};
use ssd_tests::wiring;
use ssd1803::bus::{Bus, Limits};
use ssd1803::command::{Bias, Lines};
use ssd1803::config::ClockKhz;
use ssd1803::text::{Direction, Line, LineSet, ScrollDots};
use ssd1803::{Config, Error, ScanDirection, Ssd1803, Switch, TextDisplay};

use crate::rows;

#[test]
fn four_bit_init_works_after_any_lone_nibble() {
    for nibble in 0..16 {
        let (sim, bus) = wiring::tied_nibble_6800(Panel::ssd1803_m1());
        let mut lcd = Ssd1803::new(bus, sim.delay(), Config::m1());
        lcd.init().unwrap();
        let fresh = sim.settings();
        let (mut bus, delay, _) = lcd.release();
        bus.write_strobe(nibble << 4, &Limits::NONE, &mut sim.delay())
            .unwrap();
        sim.take_violations();

        let mut lcd = Ssd1803::new(bus, delay, Config::m1());
        lcd.init().unwrap();
        lcd.print("ok").unwrap();
        assert_eq!((&*rows(&sim)[0], sim.settings()), ("ok", fresh));
        sim.assert_clean();
    }
}

#[test]
fn shifts_keep_the_bias_and_follow_two_line_glass() {
    let (sim, bus) = wiring::start_byte(Panel::ssd1803_m1().with_size(40, 2));
    let config = Config::m1()
        .with_glass(40, Lines::Two)
        .with_bias(Bias::OneSeventh)
        .with_segment_scan(ScanDirection::Reversed);
    let mut lcd = Ssd1803::new(bus, sim.delay(), config);
    lcd.init().unwrap();
    let long = "0123456789abcdefghijklmnopqrstuvwxyz";
    lcd.print_fmt(format_args!("  first\n{long}")).unwrap();
    lcd.shift_lines(LineSet::NONE.with(Line::of::<1>()), Direction::Right)
        .unwrap();
    lcd.set_scroll(LineSet::NONE.with(Line::MIN), ScrollDots::of::<10>())
        .unwrap();
    assert_eq!(rows(&sim), ["first".to_owned(), format!(" {long}")]);
    assert!(format!("{:?}", sim.settings()).contains("bias: 3"));
    assert_eq!(sim.screen().unwrap().view(), View::Mirrored);
    lcd.reset_shift().unwrap();
    assert_eq!(rows(&sim)[1], long);
    lcd.set_inverted(Switch::On).unwrap();
    lcd.sleep().unwrap();
    assert_eq!(rows(&sim), ["", ""]);
    sim.assert_clean();
}

#[test]
fn waits_follow_the_stated_clock_and_polling_needs_none() {
    let slow = Panel::ssd1803_m2().with_oscillator_khz(125.try_into().unwrap());
    for (config, clean) in [
        (Config::m2(), false),
        (Config::m2().with_clock(ClockKhz::MIN), true),
    ] {
        let (sim, bus) = wiring::tied_6800(slow);
        Ssd1803::new(bus, sim.delay(), config).init().unwrap();
        assert_eq!(
            sim.take_violations()
                .iter()
                .all(|violation| violation.kind != ViolationKind::Busy),
            clean
        );
    }
    let (sim, bus) = wiring::polled_nibble_6800(slow);
    let mut lcd = Ssd1803::new(bus, sim.delay(), Config::m2());
    lcd.init().unwrap();
    lcd.print("polled").unwrap();
    assert_eq!(
        (&*rows(&sim)[0], lcd.status().unwrap().part_id()),
        ("polled", 0x7E)
    );
    sim.assert_clean();

    for defect in [Defect::Missing, Defect::StuckBusy] {
        sim.set_defect(Some(defect));
        assert_eq!(lcd.print("x"), Err(Error::Timeout));
    }
    sim.set_defect(None);
    sim.delay().delay_ms(1);
    lcd.print("!").unwrap();
    assert_eq!(rows(&sim)[0], "polled!");
}

#[test]
fn a_shift_during_sleep_shows_on_waking() {
    let (sim, bus) = wiring::start_byte(Panel::ssd1803_m1());
    let mut lcd = Ssd1803::new(bus, sim.delay(), Config::m1());
    lcd.init().unwrap();
    lcd.print("ab").unwrap();
    lcd.sleep().unwrap();
    lcd.shift_display(Direction::Right).unwrap();
    assert_eq!(rows(&sim)[0], "");
    lcd.wake().unwrap();
    assert_eq!(rows(&sim)[0], " ab");
    sim.assert_clean();
}

#[test]
fn self_test_waits_for_the_power_on_reset() {
    let (sim, bus) = wiring::start_byte(Panel::ssd1803_m1());
    let mut lcd =
        Ssd1803::new(bus, sim.delay(), Config::m1()).with_reset(sim.pin(ssd_sim::Line::Reset));
    sim.fail_call(0, ssd_sim::Cut::Before);
    lcd.self_test().unwrap_err();
    assert!(sim.take_counters().elapsed.as_millis() >= 30);
}
