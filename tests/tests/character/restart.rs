//! What a new driver makes of a chip that an earlier run left.

use ssd_common::Switch::{Off, On};
use ssd_common::text::{CursorStyle, TextDisplay, TextFrame};
use ssd_sim::{Interface, Noise, Panel, Sim};
use ssd_tests::wiring;
use ssd1800::{Page, Ssd1800};
use ssd1803a_i2c::Ssd1803a;
use ssd1803a_i2c::command::{self, DataLength, Lines, Rom};

use crate::{rows, state};

const SSD1800: ssd1800::Config = ssd1800::Config::ssd1800();

#[test]
fn drawing_the_same_text_on_the_hidden_page_is_unseen() {
    let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1800()), TextFrame::new());
    let mut lcd = Ssd1800::new(bus, sim.delay(), SSD1800);
    lcd.init().unwrap();
    lcd.print("21 °C").unwrap();

    let watch = sim.watch_glass();
    let mut lcd = Ssd1800::new(lcd.release().0, sim.delay(), SSD1800).buffered(&mut frame);
    lcd.resume().unwrap();
    lcd.set_draw_page(Page::Second);
    lcd.print("21 °C").unwrap();
    lcd.flip().unwrap();
    watch.assert_steady();
}

#[test]
fn a_glyph_on_show_keeps_its_shape_until_the_next_page_is_shown() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1800());
    let mut lcd = Ssd1800::new(bus, sim.delay(), SSD1800);
    lcd.init().unwrap();
    lcd.print("€").unwrap();
    let euro = sim.glass();
    lcd.print("\rä").unwrap();

    let watch = sim.watch_glass();
    let mut lcd = Ssd1800::new(lcd.release().0, sim.delay(), SSD1800);
    lcd.resume().unwrap();
    lcd.set_draw_page(Page::Second);
    lcd.clear().unwrap();
    lcd.print("€").unwrap();
    lcd.flush().unwrap();
    watch.assert_steady();
    lcd.flip().unwrap();
    assert_eq!(sim.glass(), euro);
}

#[test]
fn icons_that_are_turned_on_after_resume_are_dark() {
    let (sim, config) = (
        Sim::new(Panel::dogm204(), Interface::I2c),
        ssd1803a_i2c::Config::dogm204(),
    );
    Ssd1803a::new(sim.i2c(), sim.delay(), config)
        .init()
        .unwrap();
    sim.disturb(Noise::Ram, 1);
    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), config);
    lcd.resume().unwrap();
    lcd.reconfigure(config.with_icons(On)).unwrap();
    assert_eq!(sim.icons(), [0; 80]);
}

#[test]
fn assume_tells_a_new_driver_what_the_old_one_set() {
    let (sim, config) = (
        Sim::new(Panel::dogm204(), Interface::I2c),
        ssd1803a_i2c::Config::dogm204(),
    );
    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), config.with_rom(Rom::B));
    lcd.init().unwrap();
    lcd.set_inverted(On).unwrap();
    lcd.print("@home").unwrap();
    let (watch, before) = (sim.watch_glass(), state(&sim));

    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), config);
    sim.take_counters();
    let inverted = command::function_extended(DataLength::EightBits, Lines::Four, Off, On);
    lcd.assume(inverted).unwrap();
    lcd.assume(command::rom(Rom::B)).unwrap();
    assert!(lcd.assume(ssd1800::command::nop()).is_err());
    assert_eq!(sim.take_counters().calls, 0);
    lcd.resume().unwrap();
    lcd.print("@home").unwrap();
    watch.assert_steady();
    assert!(state(&sim) == before);
    lcd.set_cursor_style(CursorStyle::Hidden).unwrap();
    assert_eq!(rows(&sim)[0], "@home");
}
