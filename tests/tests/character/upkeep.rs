//! `refresh` and `resume` on every bus, compiled for the blocking drivers and for the async ones.

use ssd_common::Switch::On;
use ssd_common::text::{Blink, IconGroup, Icons, Line, LineSet, ScrollDots, Slot, TextFrame};
use ssd_sim::{Noise, Panel, Sim};
use ssd_tests::for_each_bus;
use ssd1803a_i2c::command::{DoubleHeight, Rom};

use super::*;
use crate::{STAIRS, state};

const SEEDS: u64 = 3;

/// With a glyph of the user's and lent ones.
#[bisync]
async fn draw(lcd: &mut impl TextDisplay) {
    lcd.define_glyph(Slot::MIN, STAIRS).await.unwrap();
    lcd.clear().await.unwrap();
    lcd.print("5 € ±2\nboiler ").await.unwrap();
    lcd.print_glyph(Slot::MIN).await.unwrap();
}

#[bisync]
async fn light_icons(lcd: &mut impl TextDisplay) {
    for group in [IconGroup::of::<2>(), IconGroup::MAX] {
        lcd.set_icons(group, Icons::of::<0b10011>(), Blink::Steady)
            .await
            .unwrap();
    }
}

/// Does harm of every kind, and after each expects `mend` to bring back what there is now.
fn harm(sim: &Sim, mut mend: impl FnMut()) {
    let healthy = state(sim);
    let mut check = |harm: &str| {
        mend();
        assert!(
            state(sim) == healthy,
            "{harm}: {:?}\n{:?}\n{:?}",
            sim.rows(),
            sim.settings(),
            healthy.2
        );
        assert_eq!(sim.take_forbidden_opcodes(), [], "{harm}");
    };
    sim.power_cycle();
    check("power loss");
    sim.assert_clean();
    for seed in 0..SEEDS {
        for noise in [
            Noise::Ram,
            Noise::Registers,
            Noise::DisplayShift,
            Noise::BusWidth,
        ] {
            sim.disturb(noise, seed);
            check(&format!("{noise:?} {seed}"));
        }
    }
}

/// `$adjust` makes settings that no configuration holds.
macro_rules! check_upkeep {
    ($panel:expr, $new:path, $config:expr, [$($bus:ident),+], |$lcd:ident| $adjust:block) => {
        for_each_bus!(connect in [$($bus),+] {
            let ((sim, bus), mut frame) = (connect($panel), TextFrame::new());
            let mut lcd = $new(bus, sim.delay(), $config).buffered(&mut frame);
            assert_eq!(run(lcd.refresh()), Err(ssd_common::Error::NotInitialised));
            run(lcd.init()).unwrap();
            run(draw(&mut lcd));
            run(light_icons(&mut lcd));
            run(lcd.flush()).unwrap();

            // The MCU sleeps and wakes: once drawing before `resume`, and once after it.
            let (watch, settings) = (sim.watch_glass(), sim.settings());
            let mut bus = lcd.release().0;
            for draws_first in [true, false] {
                let mut lcd = $new(bus, sim.delay(), $config).buffered(&mut frame);
                if draws_first {
                    run(draw(&mut lcd));
                }
                run(lcd.resume()).unwrap();
                if !draws_first {
                    run(draw(&mut lcd));
                }
                run(lcd.flush()).unwrap();
                bus = lcd.release().0;
            }
            let mut lcd = $new(bus, sim.delay(), $config);
            run(lcd.resume()).unwrap();
            run(lcd.refresh()).unwrap();
            watch.assert_steady();
            assert_eq!(sim.settings(), settings);

            run(lcd.init()).unwrap();
            run(draw(&mut lcd));
            run(light_icons(&mut lcd));
            let watch = sim.watch_glass();
            run(lcd.refresh()).unwrap();
            watch.assert_steady();
            drop(watch);
            harm(&sim, || {
                run(lcd.refresh()).unwrap();
                run(lcd.define_glyph(Slot::MIN, STAIRS)).unwrap();
                run(light_icons(&mut lcd));
            });
            sim.take_violations();

            let mut $lcd = lcd.buffered(&mut frame);
            run($lcd.init()).unwrap();
            run(draw(&mut $lcd));
            run(light_icons(&mut $lcd));
            run($lcd.flush()).unwrap();
            $adjust
            let (watch, settings) = (sim.watch_glass(), sim.settings());
            run($lcd.refresh()).unwrap();
            watch.assert_steady();
            drop(watch);
            assert_eq!(sim.settings(), settings);
            harm(&sim, || run($lcd.refresh()).unwrap());
        });
    };
}

#[test]
fn ssd1803a() {
    let config = ssd1803a_i2c::Config::dogs164()
        .with_view(ssd1803a_i2c::config::View::Top)
        .with_rom(Rom::B)
        .with_icons(On);
    check_upkeep!(
        Panel::dogs164(),
        Ssd1803a::with_bus,
        config,
        [
            fast_i2c,
            standard_i2c,
            start_byte,
            parallel_6800,
            tied_nibble_6800,
            polled_nibble_6800
        ],
        |lcd| {
            run(lcd.set_double_height(Some(DoubleHeight::Middle))).unwrap();
            run(lcd.set_inverted(On)).unwrap();
        }
    );
}

#[test]
fn ssd1803() {
    check_upkeep!(
        Panel::ssd1803_m1(),
        Ssd1803::new,
        ssd1803::Config::m1(),
        [start_byte, tied_6800, nibble_6800, polled_nibble_6800],
        |lcd| {
            run(lcd.set_inverted(On)).unwrap();
        }
    );
}

#[test]
fn ssd1803_with_set_2_and_a_scroll() {
    let config = ssd1803::Config::m1()
        .with_glass(24, ssd1803::command::Lines::Two)
        .with_instruction_set_2();
    check_upkeep!(
        Panel::ssd1803_m1()
            .with_size(24, 2)
            .with_instruction_set_2(),
        Ssd1803::new,
        config,
        [start_byte],
        |lcd| {
            run(lcd.set_scroll(LineSet::ALL, ScrollDots::MAX)).unwrap();
        }
    );
}

#[test]
fn ssd1800() {
    check_upkeep!(
        Panel::ssd1800(),
        Ssd1800::new,
        ssd1800::Config::ssd1800(),
        [
            four_wire,
            parallel_6800,
            parallel_8080,
            nibble_6800,
            nibble_8080
        ],
        |lcd| {
            run(lcd.set_start_line(Line::of::<1>())).unwrap();
        }
    );
}
