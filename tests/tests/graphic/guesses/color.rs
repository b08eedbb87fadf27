//! Where the SSD1770's datasheet is silent, or easily misread.

use std::cell::Cell;
use std::convert::Infallible;
use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_hal::digital::{ErrorType, InputPin};
use proptest::prelude::*;
use ssd_sim::{Panel, Sim};
use ssd_tests::reference::{Reference, rgb};
use ssd_tests::wiring;
use ssd1770::command::{LookupTable, RgbOrder, Row};
use ssd1770::config::EngineOrder;
use ssd1770::{
    Config, ConfigError, Frame, Glass, Rgb332, Rgb444, ScanDirection, ScrollArea, Ssd1770, Switch,
};

use crate::support::traffic;

#[test]
fn the_display_goes_off_before_sleep_and_on_after_the_settling_time() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1770());
    let mut lcd = Ssd1770::new(bus, sim.delay(), Config::ssd1770());
    lcd.init().unwrap();
    for fails_first in [false, true] {
        assert_eq!(traffic(&sim, || lcd.sleep().unwrap()), "C AE D1 95 D2");
        assert_eq!(
            traffic(&sim, || lcd.set_display(Switch::On).unwrap()),
            "C AE"
        );
        if fails_first {
            sim.fail_call(0, ssd_sim::Cut::Before);
            lcd.wake().unwrap_err();
        }
        sim.take_counters();
        let waking = traffic(&sim, || lcd.wake().unwrap());
        assert!(waking.ends_with("D1 94 AF"), "{waking}");
        assert!(sim.take_counters().elapsed >= Duration::from_millis(100));
    }
    lcd.wake().unwrap();
    assert!(sim.take_counters().elapsed < Duration::from_millis(1));
}

#[test]
fn on_bgr_glass_the_engine_gets_only_colours_that_it_cannot_get_wrong() {
    let bgr = Config::ssd1770()
        .with_engine(Switch::On)
        .with_rgb_order(RgbOrder::Bgr);
    let (red, green) = (
        "84 D 00 00 67 4F F0 00 F0 00",
        "84 D 00 00 67 4F 0F 00 0F 00",
    );
    let exchanged = "84 D 00 00 67 4F 00 FF 00 FF";
    for (config, expected) in [
        (bgr, "15 D 00 33 C 75 D 00 4F C 5C D F0 0F 00"),
        (bgr.with_engine_order(EngineOrder::Follows), red),
        (bgr.with_engine_order(EngineOrder::Ignores), exchanged),
    ] {
        let ((sim, bus), mut frame) = (
            wiring::four_wire(Panel::ssd1770().with_bgr_filters()),
            Frame::new(),
        );
        let mut lcd = Ssd1770::new(bus, sim.delay(), config);
        lcd.init().unwrap();
        assert!(traffic(&sim, || lcd.fill(Rgb444::RED).unwrap())[2..].starts_with(expected));
        assert_eq!(
            &traffic(&sim, || lcd.fill(Rgb444::GREEN).unwrap())[2..],
            green
        );
        let mut lcd = lcd.buffered(&mut frame);
        lcd.init().unwrap();
        lcd.fill(Rgb444::RED);
        let flushed = traffic(&sim, || lcd.flush().unwrap());
        assert_eq!(flushed.contains("C 84"), config != bgr);
        assert_eq!(flushed.contains("00 FF 00 FF"), expected == exchanged);
    }
}

fn area() -> impl Strategy<Value = Rectangle> {
    let edge = |last: i32| prop_oneof![0..=last, last - 2..=last];
    let length = || prop_oneof![1..4u32, 1..30u32];
    (edge(103), edge(79), length(), length()).prop_map(|(x, y, width, height)| {
        Rectangle::new(Point::new(x, y), Size::new(width, height))
    })
}

proptest! {
    #![proptest_config(ssd_tests::seeded(12))]

    #[test]
    fn without_a_frame_or_the_engine_any_area_is_drawn_by_window(
        strokes in prop::collection::vec((area(), any::<[u8; 3]>(), any::<bool>()), 12)
    ) {
        macro_rules! check {
            ($config:expr, $color:ident, $shown:expr) => {
                let (sim, bus) = wiring::four_wire(Panel::ssd1770());
                let mut lcd = Ssd1770::new(bus, sim.delay(), $config.with_engine(Switch::Off));
                let mut reference = Reference::new(104, 80, $color::BLACK);
                lcd.init().unwrap();
                for &(area, [r, g, b], solid) in &strokes {
                    let colors = (0..=255).cycle().map(|step| $color::new(r, g, if solid { b } else { step }));
                    let Ok(()) = reference.fill_contiguous(&area, colors.clone());
                    match solid {
                        true => lcd.fill_solid(&area, $color::new(r, g, b)).unwrap(),
                        false => lcd.fill_contiguous(&area, colors).unwrap(),
                    }
                }
                assert_eq!(sim.glass(), reference.picture($shown));
                let trace = sim.trace().to_string();
                assert!(!trace.lines().any(|line| line.starts_with('C') && (line.contains("84") || line.contains("8E"))));
                sim.assert_clean();
            };
        }
        check!(Config::ssd1770(), Rgb444, rgb);
        check!(Config::ssd1770().with_256_colors(LookupTable::EVEN), Rgb332, |color| rgb(LookupTable::EVEN.convert(color)));
    }
}

#[test]
fn fixed_rows_are_rows_of_the_glass() {
    for (first_row, height, reversed) in
        [(0, 68, false), (8, 48, false), (8, 48, true), (0, 80, true)]
    {
        let mut panel = Panel::ssd1770()
            .with_size(1, height)
            .with_offset(0, first_row);
        let mut config = Config::ssd1770()
            .with_glass(Glass::new(1, height).with_offset(0, first_row))
            .with_line_inversion(None);
        if reversed {
            panel = panel.with_reversed_rows();
            config = config.with_scan(ScanDirection::Normal, ScanDirection::Reversed);
        }
        let ((sim, bus), mut frame) = (wiring::four_wire(panel), Frame::new());
        let mut lcd = Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame);
        let color = |row: u8| Rgb444::new(row / 16, row, 15);
        (0..height).for_each(|row| lcd.set_pixel(0, row.into(), color(row)));
        lcd.init().unwrap();
        for (top, bottom) in [(8, 4), (12, 0), (0, 8)] {
            lcd.set_scroll_area(ScrollArea::with_fixed_rows(top, bottom).unwrap())
                .unwrap();
            for scroll in [0, 4] {
                lcd.set_scroll(Row::saturating(scroll)).unwrap();
                let glass = sim.glass();
                for row in 0..height {
                    let stays = scroll == 0 || row < top || row >= height - bottom;
                    let in_place = glass.pixel(0, row.into()) == Some(rgb(color(row)));
                    assert_eq!(
                        in_place, stays,
                        "row {row} of {config:?} with {top} and {bottom}"
                    );
                }
            }
        }
        sim.assert_clean();
    }
}

#[test]
fn fixed_rows_that_split_a_block_are_refused() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1770());
    let config = Config::ssd1770().with_glass(Glass::new(104, 64).with_offset(0, 2));
    let mut lcd = Ssd1770::new(bus, sim.delay(), config);
    lcd.init().unwrap();
    for (top, bottom) in [(4, 0), (0, 4)] {
        let area = ScrollArea::with_fixed_rows(top, bottom).unwrap();
        assert_eq!(lcd.set_scroll_area(area), Err(ConfigError::Rows.into()));
    }
    lcd.set_scroll_area(ScrollArea::WHOLE).unwrap();
}

/// Is high at two readings in three, and counts the RAM instructions that came while it was.
struct SlowRam<'a> {
    sim: &'a Sim,
    readings: usize,
    cleared: &'a Cell<usize>,
}

fn ram_instructions(sim: &Sim) -> usize {
    let trace = sim.trace().to_string();
    let commands = trace
        .lines()
        .filter(|line| line.starts_with('C'))
        .flat_map(str::split_whitespace);
    commands
        .filter(|opcode| ["5C", "5D", "84", "8E", "92"].contains(opcode))
        .count()
}

impl ErrorType for SlowRam<'_> {
    type Error = Infallible;
}

impl InputPin for SlowRam<'_> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        assert!(ram_instructions(self.sim) <= self.cleared.get());
        self.readings += 1;
        let ready = self.readings.is_multiple_of(3);
        if ready {
            self.cleared.set(ram_instructions(self.sim) + 1);
        }
        Ok(!ready)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

#[test]
fn each_ram_instruction_waits_for_busy() {
    let ((sim, bus), cleared) = (wiring::parallel_8080(Panel::ssd1770()), Cell::new(0));
    let busy = SlowRam {
        sim: &sim,
        readings: 0,
        cleared: &cleared,
    };
    let config = Config::ssd1770()
        .with_engine(Switch::Off)
        .with_icons(Switch::On);
    let mut lcd = Ssd1770::new(bus, sim.delay(), config).with_busy_pin(busy);
    lcd.init().unwrap();
    lcd.set_pixel(1, 1, Rgb444::RED).unwrap();
    lcd.status().unwrap();
    lcd.read_ram(Row::MIN, &mut [0; 3]).unwrap();
    assert_eq!((ram_instructions(&sim), cleared.get()), (6, 6));
}
