use ssd_sim::{Interface, Line as Pin, Panel, Sim};
use ssd_tests::{for_each_bus, wiring};
use ssd1803a_i2c::bus::I2cAddress;
use ssd1803a_i2c::command::{DoubleHeight, Lines};
use ssd1803a_i2c::config::View;
use ssd1803a_i2c::text::{
    Blink, CursorStyle, Direction, IconGroup, Icons, Line, LineSet, ScrollDots,
};
use ssd1803a_i2c::{Config, ConfigError, Contrast, Error, Ssd1803a, Switch, TextDisplay, probe};

use crate::rows;

#[test]
fn each_preset_ends_with_the_vendors_registers() {
    // Each vendor's sequence, with the cursor off and no line enabled for scrolling.
    for (config, panel, vendor) in [
        (
            Config::dogm204(),
            Panel::dogm204(),
            "3A 09 06 1E 39 1B 6E 57 72",
        ),
        (
            Config::dogs164(),
            Panel::dogs164(),
            "3A 09 06 1E 39 1B 6C 56 7A",
        ),
        (
            Config::dogs104(),
            Panel::dogs104(),
            "3A 09 06 1E 39 1B 6E 56 7A",
        ),
        (
            Config::midas_42005(),
            Panel::midas_42005(),
            "3A 1E 39 1C 79 5D 6D",
        ),
    ] {
        let sim = Sim::new(panel, Interface::I2c);
        Ssd1803a::new(sim.i2c(), sim.delay(), config)
            .with_reset(sim.pin(Pin::Reset))
            .init()
            .unwrap();
        let trace = ssd_sim::Trace::parse(format!("C {vendor} 3A 10 38 0C").as_bytes()).unwrap();
        assert_eq!(sim.settings(), Sim::replay(panel, &trace).settings());
        sim.assert_clean();
    }
}

#[test]
fn top_view_turns_the_picture_and_offsets_the_address() {
    for (config, panel, address) in [
        (Config::dogs164(), Panel::dogs164(), "84"),
        (Config::dogs104(), Panel::dogs104(), "8A"),
    ] {
        let sim = Sim::new(panel, Interface::I2c);
        let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), config.with_view(View::Top));
        lcd.init().unwrap();
        lcd.print("A").unwrap();
        assert!(
            sim.trace()
                .to_string()
                .ends_with(&format!("{address}\nD 41\n"))
        );
        assert_eq!(sim.screen().unwrap().view(), ssd_sim::View::UpsideDown);
    }
}

#[test]
fn no_setting_undoes_another_in_any_order() {
    let results: Vec<_> = (0..8)
        .map(|first| {
            let sim = Sim::new(Panel::midas_42005(), Interface::I2c);
            let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), Config::midas_42005());
            lcd.init().unwrap();
            lcd.print("top\nmiddle\nbottom\nhidden").unwrap();
            for step in first..first + 8 {
                match step % 8 {
                    0 => lcd.set_contrast(Contrast::of::<60>()),
                    1 => lcd.set_inverted(Switch::On),
                    2 => lcd.set_blink(Switch::On),
                    3 => lcd.set_double_height(Some(DoubleHeight::Middle)),
                    4 => lcd.set_scroll(LineSet::NONE.with(Line::MIN), ScrollDots::of::<5>()),
                    5 => lcd.shift_lines(LineSet::NONE.with(Line::of::<2>()), Direction::Right),
                    6 => lcd.set_cursor_style(CursorStyle::Inverting),
                    _ => lcd.set_icons(IconGroup::MAX, Icons::of::<1>(), Blink::Steady),
                }
                .unwrap();
            }
            assert_eq!(
                rows(&sim),
                ["op                 t", "middle", "", " bottom"]
            );
            assert_eq!((lcd.rows(), &sim.icons()[78..]), (3, &[0, 255][..]));
            sim.assert_clean();
            sim.settings()
        })
        .collect();
    assert!(results.iter().all(|settings| *settings == results[0]));
    for register in [
        "contrast: 60",
        "reverse: true",
        "blink_enable: true",
        "bias_high: true",
        "inverting_cursor: true",
    ] {
        assert!(format!("{:?}", results[0]).contains(register), "{register}");
    }
}

#[test]
fn refusals_sleep_and_power_off() {
    let sim = Sim::new(Panel::dogm204(), Interface::I2c);
    let mut lcd = Ssd1803a::new(
        sim.i2c(),
        sim.delay(),
        Config::dogm204().with_glass(20, Lines::Two),
    );
    lcd.init().unwrap();
    lcd.print("a\nb\nc").unwrap();
    sim.take_counters();
    assert!(matches!(
        lcd.set_contrast(Contrast::of::<51>()),
        Err(Error::Config(ConfigError::Overvoltage { .. }))
    ));
    assert_eq!(
        lcd.set_double_height(Some(DoubleHeight::Both)),
        Err(ConfigError::DoubleHeight.into())
    );
    assert_eq!(
        lcd.set_icons(IconGroup::MIN, Icons::MAX, Blink::Steady),
        Err(ConfigError::IconsOff.into())
    );
    assert_eq!(sim.take_counters().calls, 0);

    lcd.sleep().unwrap();
    assert_eq!(rows(&sim), [""; 4]);
    lcd.wake().unwrap();
    assert_eq!(rows(&sim), ["a", "b", "", ""]);
    sim.take_counters();
    lcd.power_off().unwrap();
    assert!(sim.take_counters().elapsed.as_millis() >= 27);
    for register in [
        "power_down: true",
        "booster: false",
        "gain: 0",
        "contrast: 0",
        "display: false",
    ] {
        assert!(
            format!("{:?}", sim.settings()).contains(register),
            "{register}"
        );
    }
    assert_eq!(lcd.wake(), Err(Error::NotInitialised));
    sim.assert_clean();
}

#[test]
fn every_bus_reads_status_and_ram() {
    for_each_bus!(connect in [fast_i2c, start_byte, parallel_6800, nibble_6800, polled_nibble_6800] {
        let (sim, bus) = connect(Panel::dogs164());
        let mut lcd = Ssd1803a::with_bus(bus, sim.delay(), Config::dogs164());
        lcd.init().unwrap();
        lcd.print("\nHello").unwrap();
        let status = lcd.status().unwrap();
        assert_eq!((status.part_id(), status.address(), status.is_busy()), (0x1A, 0x25, false));
        let mut codes = [0; 4];
        lcd.read_ram(1, 1, &mut codes).unwrap();
        lcd.print("!").unwrap();
        assert_eq!((&codes, &*rows(&sim)[1]), (b"ello", "Hello!"));
        sim.assert_clean();
    });
}

#[test]
fn probe_finds_either_address_and_a_missing_chip_is_an_error() {
    for (panel, address) in [
        (Panel::dogm204(), I2cAddress::Sa0Low),
        (Panel::dogm204().with_sa0_high(), I2cAddress::Sa0High),
    ] {
        let (sim, bus) = wiring::fast_i2c(panel);
        let found = probe(&mut sim.i2c()).unwrap().unwrap();
        assert_eq!((found.address, found.is_ssd1803a()), (address, true));
        let mut lcd = Ssd1803a::with_bus(bus.with_address(address), sim.delay(), Config::dogm204());
        lcd.init().unwrap();
        sim.set_defect(Some(ssd_sim::Defect::Missing));
        assert_eq!(probe(&mut sim.i2c()), Ok(None));
        assert_eq!(
            lcd.init(),
            Err(Error::Bus(ssd_sim::HalError::NoAcknowledge))
        );
    }
}
