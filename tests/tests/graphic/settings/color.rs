//! What the SSD1770's settings and 2D engine do to the glass.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use ssd_sim::{Defect, Line, Panel};
use ssd_tests::{for_each_bus, wiring};
use ssd1770::command::{OtpOffset, Position, Region, RgbOrder, Row, ScrollMode};
use ssd1770::config::UndrivenColor;
use ssd1770::{
    Config, ConfigError, Error, Frame, Glass, OtpConfirmation, Rgb444, ScrollArea, Ssd1770, Switch,
};

fn at(column: u8, row: u8) -> Position {
    Position::new(column, row).unwrap()
}

#[test]
fn each_scroll_mode_shows_the_blocks_of_figure_13() {
    let ((sim, bus), mut frame) = (
        wiring::parallel_8080(Panel::ssd1770().with_size(104, 64)),
        Frame::new(),
    );
    let config = Config::ssd1770()
        .with_glass(Glass::new(104, 64))
        .with_tall_canvas(Switch::On);
    let mut lcd = Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame);
    for block in 0..20 {
        lcd.fill_solid(
            &Rectangle::new(Point::new(0, 4 * i32::from(block)), Size::new(1, 4)),
            Rgb444::new(block / 16, block, 0),
        )
        .unwrap();
    }
    lcd.init().unwrap();
    let block_at = |block: usize| {
        sim.glass()
            .pixel(0, 4 * block)
            .map(|[high, low, _]| high / 17 * 16 + low / 17)
            .unwrap()
    };
    for (top, bottom, mode, expected) in [
        (8, 8, ScrollMode::Center, [0, 1, 8, 9, 2, 3, 18, 19]),
        (0, 8, ScrollMode::Top, [6, 7, 8, 9, 0, 1, 18, 19]),
        (8, 0, ScrollMode::Bottom, [0, 1, 8, 9, 18, 19, 2, 3]),
        (0, 0, ScrollMode::Whole, [6, 7, 8, 9, 18, 19, 0, 1]),
    ] {
        lcd.set_scroll_area(ScrollArea::with_fixed_rows(top, bottom).unwrap())
            .unwrap();
        sim.take_counters();
        lcd.set_scroll(Row::of::<24>()).unwrap();
        assert_eq!(sim.take_counters().bytes, 2, "AB and its parameter");
        assert_eq!(
            [0, 1, 2, 3, 12, 13, 14, 15].map(block_at),
            expected,
            "{mode:?}"
        );
        assert_eq!(lcd.status().unwrap().scroll_mode(), mode);
    }
    assert!(
        sim.trace()
            .to_string()
            .contains(" AA\nD 02 11 0D 00\nC AB\nD 08\n")
    );
    assert_eq!(ScrollArea::with_fixed_rows(2, 0), Err(ConfigError::Rows));
    assert_eq!(
        lcd.set_scroll(Row::of::<5>()),
        Err(ConfigError::Rows.into())
    );
    assert_eq!(
        lcd.set_scroll_area(ScrollArea::with_fixed_rows(32, 32).unwrap()),
        Err(ConfigError::Rows.into())
    );
    sim.assert_clean();
}

#[test]
fn red_is_red_on_every_glass_and_settings_change_what_is_seen() {
    let odd = Config::ssd1770()
        .with_rgb_order(RgbOrder::Bgr)
        .with_undriven_color(UndrivenColor::Black);
    for (config, panel, undriven) in [
        (Config::ssd1770(), Panel::ssd1770(), 255),
        (
            odd,
            Panel::ssd1770()
                .with_bgr_filters()
                .with_normally_black_glass(),
            0,
        ),
    ] {
        let (sim, bus) = wiring::four_wire(panel);
        let mut lcd = Ssd1770::new(bus, sim.delay(), config.with_icons(Switch::On));
        lcd.init().unwrap();
        assert_eq!(sim.icons(), [0; 104]);
        lcd.fill(Rgb444::RED).unwrap();
        let row = |y| sim.glass().pixel(5, y).unwrap();
        assert_eq!(row(0), [255, 0, 0]);
        lcd.set_inverted(Switch::On).unwrap();
        lcd.set_partial(Some(10..=19)).unwrap();
        assert_eq!(
            [9, 10, 19, 20].map(row),
            [[undriven; 3], [0, 255, 255], [0, 255, 255], [undriven; 3]]
        );
        assert!(matches!(
            lcd.set_partial(Some(0..=80)),
            Err(Error::OutOfRange(_))
        ));
        lcd.standby().unwrap();
        assert!(sim.trace().to_string().ends_with("AE D1 95\n"));
        lcd.sleep().unwrap();
        assert!(sim.trace().to_string().ends_with("AE D1 95 D2\n"));
        assert_eq!(row(10), [undriven; 3]);
        lcd.wake().unwrap();
        lcd.set_partial(None).unwrap();
        lcd.set_icons(|column| {
            if column.get() == 103 {
                Rgb444::BLACK
            } else {
                Rgb444::WHITE
            }
        })
        .unwrap();
        // An icon is driven where it is to differ from the undriven glass.
        assert_eq!(
            (row(79), &sim.icons()[102..]),
            ([0, 255, 255], &[255 - undriven, undriven][..])
        );
        sim.assert_clean();
    }
}

#[test]
fn the_engine_draws_directly_and_ram_reads_back() {
    for_each_bus!(connect in [parallel_6800, parallel_8080] {
        let (sim, bus) = connect(Panel::ssd1770());
        let mut lcd = Ssd1770::new(bus, sim.delay(), Config::ssd1770());
        lcd.init().unwrap();
        lcd.fill(Rgb444::WHITE).unwrap();
        lcd.draw_rectangle(Region::between(at(2, 2), at(0, 0)), Rgb444::BLACK, None).unwrap();
        lcd.copy_region(Region::between(at(0, 0), at(2, 2)), at(4, 0)).unwrap();
        lcd.draw_rectangle(Region::between(at(8, 0), at(10, 2)), Rgb444::RED, Some(Rgb444::YELLOW)).unwrap();
        lcd.draw_line(at(0, 3), at(3, 3), Rgb444::BLUE).unwrap();
        lcd.clear_region(Region::between(at(9, 3), at(10, 3))).unwrap();
        sim.glass().assert_region(0, 0, &["###.###.+++", "#.#.#.#.+-+", "###.###.+++", "++++.....##"]);
        lcd.dim_region(Region::ALL).unwrap();
        assert_ne!(sim.glass().pixel(0, 0), Some([0; 3]));
        assert!(matches!(lcd.copy_region(Region::ALL, at(1, 0)), Err(Error::OutOfRange(_))));

        lcd.set_pixel(1, 79, Rgb444::new(1, 2, 3)).unwrap();
        let mut bytes = [0; 3];
        lcd.read_ram(Row::MAX, &mut bytes).unwrap();
        assert_eq!(bytes, [0xFF, 0xF1, 0x23]);
        let status = lcd.status().unwrap();
        assert_eq!((status.display(), status.is_asleep(), status.inverted(), status.partial()), (Switch::On, false, Switch::Off, Switch::Off));
        assert!(sim.trace().to_string().ends_with("5D 25\n"));
        sim.assert_clean();
    });
}

#[test]
fn with_the_engine_off_it_is_never_used() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1770());
    let mut lcd = Ssd1770::new(bus, sim.delay(), Config::ssd1770().with_engine(Switch::Off));
    lcd.init().unwrap();
    assert_eq!(sim.glass().pixel(103, 79), Some([0; 3]));
    assert_eq!(
        lcd.clear_region(Region::ALL),
        Err(ConfigError::EngineOff.into())
    );
    let mut frame = Frame::new();
    let mut lcd = lcd.buffered(&mut frame);
    lcd.init().unwrap();
    lcd.fill(Rgb444::RED);
    sim.take_counters();
    lcd.flush().unwrap();
    assert_eq!(sim.take_counters().bytes, 7 + 12_480);
}

#[test]
fn a_stuck_busy_pin_times_out() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1770());
    let mut lcd = Ssd1770::new(bus, sim.delay(), Config::ssd1770()).with_busy_pin(sim.busy_pin());
    lcd.init().unwrap();
    sim.set_defect(Some(Defect::StuckBusy));
    assert_eq!(lcd.fill(Rgb444::RED), Err(Error::Timeout));
    sim.set_defect(None);
    lcd.fill(Rgb444::RED).unwrap();
    assert_eq!(sim.glass().pixel(0, 0), Some([255, 0, 0]));
}

#[test]
fn otp_follows_the_datasheet_sequence() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1770());
    let mut lcd =
        Ssd1770::new(bus, sim.delay(), Config::ssd1770()).with_reset(sim.pin(Line::Reset));
    let mut before_vout = String::new();
    lcd.program_otp(
        OtpOffset::of::<6>(),
        OtpConfirmation::BurnPermanently,
        || before_vout = sim.trace().to_string(),
    )
    .unwrap();
    assert!(before_vout.ends_with("\nC D1 94\n"));
    assert!(format!("{:?}", sim.settings()).contains("otp: Some(3)"));
    sim.assert_clean();
}

#[test]
fn an_external_clock_takes_the_place_of_the_oscillator() {
    let config = Config::ssd1770().with_clock_source(ssd1770::ClockSource::External);
    for (panel, seen) in [
        (Panel::ssd1770(), 255),
        (Panel::ssd1770().with_external_clock(), 0),
    ] {
        let (sim, bus) = wiring::four_wire(panel);
        Ssd1770::new(bus, sim.delay(), config).init().unwrap();
        assert_eq!(sim.glass().pixel(0, 0), Some([seen; 3]));
    }
}

#[test]
fn the_model_wants_a_nop_after_a_status_read() {
    use ssd1770::bus::{Bus, Limits, Part, ReadBus, Register};
    let (sim, mut bus) = wiring::parallel_8080(Panel::ssd1770());
    let mut slow = Limits::NONE;
    slow.execution_ns = 1_000;
    (slow.setup_ns, slow.write_pulse_ns, slow.read_pulse_ns) = (1_000, 1_000, 1_000);
    for (next, violations) in [(0x25, 0), (0xAF, 1)] {
        bus.write(&[Part::command(&[0x5D])], &slow, &mut sim.delay())
            .unwrap();
        bus.read(Register::Command, &mut [0], &slow, &mut sim.delay())
            .unwrap();
        bus.write(&[Part::command(&[next])], &slow, &mut sim.delay())
            .unwrap();
        assert_eq!(sim.take_violations().len(), violations);
    }
}
