//! What the SSD1850/51's settings do to the glass.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use ssd_sim::{Defect, Line, Panel};
use ssd_tests::{for_each_bus, wiring};
use ssd1850::command::{Column, OtpOffset, Page, Row};
use ssd1850::config::Variant;
use ssd1850::{Config, Error, Frame, OtpConfirmation, Shade, Ssd1850, Switch};

const SHADES: [Shade; 4] = [
    Shade::White,
    Shade::LightGray,
    Shade::DarkGray,
    Shade::Black,
];

#[test]
fn settings_change_what_is_seen() {
    let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1850()), Frame::ssd1850());
    let mut lcd = Ssd1850::new(bus, sim.delay(), Config::ssd1850()).buffered(&mut frame);
    lcd.init().unwrap();
    (0..)
        .zip(SHADES)
        .for_each(|(x, shade)| lcd.set_pixel(x, 0, shade));
    Pixel(Point::new(4, 0), BinaryColor::On)
        .draw(&mut lcd.monochrome())
        .unwrap();
    lcd.flush().unwrap();
    let top_row = |art| sim.glass().assert_region(0, 0, &[art]);
    top_row(".-+##.");

    lcd.set_inverted(Switch::On).unwrap();
    top_row("#+-..#");
    lcd.set_inverted(Switch::Off).unwrap();
    lcd.set_all_on(Switch::On).unwrap();
    top_row("######");
    lcd.set_display(Switch::Off).unwrap();
    top_row("......");
    lcd.set_all_on(Switch::Off).unwrap();
    lcd.set_display(Switch::On).unwrap();
    lcd.sleep().unwrap();
    top_row("......");
    lcd.wake().unwrap();
    top_row(".-+##.");
    lcd.set_scroll(Row::of::<3>()).unwrap();
    sim.glass().assert_region(0, 60, &["......", ".-+##."]);
    sim.assert_clean();
}

#[test]
fn icons_ram_and_status_on_both_chips_and_both_parallel_buses() {
    let chips = [
        (Config::ssd1850(), Panel::ssd1850(), Variant::Ssd1850, 8),
        (Config::ssd1851(), Panel::ssd1851(), Variant::Ssd1851, 10),
    ];
    for (config, panel, variant, icon_page) in chips {
        for_each_bus!(connect in [parallel_6800, parallel_8080] {
            let ((sim, bus), mut frame) = (connect(panel), Frame::ssd1851());
            let mut lcd = Ssd1850::new(bus, sim.delay(), config.with_icons(Switch::On)).buffered(&mut frame);
            lcd.init().unwrap();
            lcd.set_icon(Column::MAX, Shade::DarkGray).unwrap();
            assert_eq!(sim.icons()[125..], [0, 0, 170]);

            lcd.set_pixel(127, 9, Shade::LightGray);
            lcd.flush().unwrap();
            let mut columns = [[0xAA; 2]; 2];
            lcd.read_ram(Page::of::<1>(), Column::of::<126>(), &mut columns).unwrap();
            assert_eq!(columns, [[0, 0], [0, 0b10]]);
            lcd.read_ram(Page::saturating(icon_page), Column::of::<126>(), &mut columns).unwrap();
            assert_eq!(columns, [[0, 0], [1, 0]]);
            assert!(matches!(lcd.read_ram(Page::MIN, Column::MAX, &mut columns), Err(Error::OutOfRange(_))));

            let status = lcd.status().unwrap();
            assert_eq!((status.variant(), status.display(), status.is_busy(), status.is_resetting()), (Some(variant), Switch::On, false, false));
            sim.assert_clean();
            sim.set_defect(Some(Defect::Missing));
            assert_eq!(lcd.status().unwrap().variant(), None);
        });
    }
}

#[test]
fn a_new_driver_takes_over_a_chip_left_locked_and_asleep() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1850());
    let mut old = Ssd1850::new(bus, sim.delay(), Config::ssd1850());
    old.init().unwrap();
    let fresh = sim.settings();
    old.sleep().unwrap();
    old.lock().unwrap();
    let (bus, delay, _) = old.release();
    Ssd1850::new(bus, delay, Config::ssd1850()).init().unwrap();
    assert_eq!(sim.settings(), fresh);
    sim.assert_clean();
}

#[test]
fn otp_follows_the_datasheet_sequence() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1850());
    let mut lcd =
        Ssd1850::new(bus, sim.delay(), Config::ssd1850()).with_reset(sim.pin(Line::Reset));
    let mut before_vcc = String::new();
    lcd.program_otp(
        OtpOffset::of::<3>(),
        OtpConfirmation::BurnPermanently,
        || before_vcc = sim.trace().to_string(),
    )
    .unwrap();
    assert!(before_vcc.ends_with("\nC AB\n"));
    assert!(format!("{:?}", sim.settings()).contains("otp: Some(3)"));
    assert_eq!(lcd.sleep(), Err(Error::NotInitialised));
    sim.assert_clean();
}
