use ssd_common::text::{TextDisplay, TextFrame};
use ssd_common::timing::{Calibrated, Delay};
use ssd_sim::{Line, Panel, Sim};
use ssd_tests::wiring;
use ssd1803::Ssd1803;
use ssd1803a_i2c::Ssd1803a;

use crate::{Table, Unit};

/// Each scene's name, its rows, and how many cells differ from the scene before.
pub fn scenes() -> [(&'static str, [String; 4], usize); 3] {
    let screen = [
        "ABCDEFGHIJKLMNOPQRST",
        "abcdefghijklmnopqrst",
        "01234567890123456789",
        "zyxwvutsrqponmlkjihg",
    ]
    .map(String::from);
    let mut digit = screen.clone();
    digit[2].replace_range(7..8, "9");
    [
        ("screen", screen, 80),
        ("digit", digit.clone(), 1),
        ("same", digit, 0),
    ]
}

fn run(
    table: &mut Table,
    target: &str,
    sim: &Sim,
    lcd: &mut impl TextDisplay,
    unit: Unit,
    limits: [Option<usize>; 3],
) {
    for ((scene, rows, changed), limit) in scenes().into_iter().zip(limits) {
        sim.take_counters();
        lcd.clear().unwrap();
        lcd.print(&rows.join("\n")).unwrap();
        lcd.flush().unwrap();
        assert_eq!(sim.rows(), rows);
        sim.assert_clean();
        table.add(
            target,
            scene,
            sim.take_counters().into(),
            unit,
            limit,
            Some(changed),
        );
    }
}

pub fn ours(table: &mut Table) {
    with_delay(table, "", |sim| Calibrated::exact(sim.delay()), Some);
    with_delay(table, "-default", Sim::delay, |_| None);
}

/// `bind` says whether a limit on time holds for this delay.
fn with_delay<D: Delay>(
    table: &mut Table,
    suffix: &str,
    delay: fn(&Sim) -> D,
    bind: fn(usize) -> Option<usize>,
) {
    let mut frame = TextFrame::new();
    macro_rules! ssd1803 {
        ($target:literal, $connect:path) => {
            let (sim, bus) = $connect(Panel::ssd1803_m1());
            let mut lcd =
                Ssd1803::new(bus, delay(&sim), ssd1803::Config::m1()).buffered(&mut frame);
            lcd.init().unwrap();
            let (target, limits) = (format!("{}{suffix}", $target), [4_500, 110, 0].map(bind));
            run(table, &target, &sim, &mut lcd, Unit::Microseconds, limits);
        };
    }
    ssd1803!("ssd1803-8bit", wiring::tied_6800);
    ssd1803!("ssd1803-4bit", wiring::tied_nibble_6800);

    let target = &format!("ssd1803a-i2c{suffix}");
    let (sim, bus) = wiring::standard_i2c(Panel::midas_42005());
    let lcd = Ssd1803a::with_bus(bus, delay(&sim), ssd1803a_i2c::Config::midas_42005());
    let mut lcd = lcd.with_reset(sim.pin(Line::Reset)).buffered(&mut frame);
    lcd.init().unwrap();
    let cost = sim.take_counters().into();
    table.add(target, "init", cost, Unit::Microseconds, bind(33_000), None);
    run(
        table,
        target,
        &sim,
        &mut lcd,
        Unit::Bytes,
        [96, 5, 0].map(Some),
    );
}
