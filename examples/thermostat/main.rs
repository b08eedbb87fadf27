//! One application on all five chips: a thermostat with a sensor page, a menu and settings.
//!
//! `cargo run --example thermostat` works its buttons in the simulator and prints the screens.
//! Only this file knows which display it is, or that the board is simulated.

mod app;
mod graphic;
mod text;
mod view;

use app::Button::{Down, Select};
use app::{Draw, Thermostat};
use ssd_sim::{Interface, Line, Panel, Picture, Sim};
use ssd1803::TextFrame;
use ssd1803::bus::StartByteSpi;
use ssd1850::bus::FourWireSpi;
use ssd1850::control::Control;

#[cfg_attr(test, test)]
fn main() {
    let four_wire = |sim: &Sim| FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));

    let (sim, mut frame) = (Sim::new(Panel::dogm204(), Interface::I2c), TextFrame::new());
    let lcd = ssd1803a_i2c::Ssd1803a::new(sim.i2c(), sim.delay(), ssd1803a_i2c::Config::dogm204());
    live_with("SSD1803A", &sim, lcd.buffered(&mut frame), text::draw);

    let (sim, mut frame) = (
        Sim::new(Panel::ssd1803_m1(), Interface::StartByte),
        TextFrame::new(),
    );
    let lcd = ssd1803::Ssd1803::new(
        StartByteSpi::new(sim.spi_device()),
        sim.delay(),
        ssd1803::Config::m1(),
    );
    live_with("SSD1803", &sim, lcd.buffered(&mut frame), text::draw);

    let (sim, mut frame) = (
        Sim::new(Panel::ssd1800(), Interface::FourWire),
        TextFrame::new(),
    );
    let lcd = ssd1800::Ssd1800::new(four_wire(&sim), sim.delay(), ssd1800::Config::ssd1800());
    live_with("SSD1800", &sim, lcd.buffered(&mut frame), text::draw);

    let (sim, mut frame) = (
        Sim::new(Panel::ssd1850(), Interface::FourWire),
        ssd1850::DiffFrame::ssd1850(),
    );
    let lcd = ssd1850::Ssd1850::new(four_wire(&sim), sim.delay(), ssd1850::Config::ssd1850());
    live_with("SSD1850", &sim, lcd.buffered(&mut frame), graphic::draw);

    let (sim, mut frame) = (
        Sim::new(Panel::ssd1770(), Interface::FourWire),
        ssd1770::DiffFrame::new(),
    );
    let lcd = ssd1770::Ssd1770::new(four_wire(&sim), sim.delay(), ssd1770::Config::ssd1770());
    live_with("SSD1770", &sim, lcd.buffered(&mut frame), graphic::draw);
}

/// A room warms up, someone changes each setting, the display browns out, and all goes quiet.
fn live_with<T: Control>(chip: &str, sim: &Sim, lcd: T, draw: Draw<T>) {
    let look = |title: &str, text: &str| -> Picture {
        println!("{chip}: {title}");
        match sim.screen() {
            Some(screen) => {
                print!("{screen}");
                assert!(screen.rows().concat().contains(text), "no `{text}`");
            }
            None => print!("{}", sim.glass().to_terminal()),
        }
        sim.glass()
    };
    let dark = sim.glass();
    let mut app = Thermostat::start(lcd, draw, 190).unwrap();
    (190..206).for_each(|tenths| app.tick(tenths).unwrap());
    let warming = look("the sensor page", "Heating");

    let mut press = |buttons: &[_]| {
        buttons
            .iter()
            .for_each(|&button| app.press(button).unwrap())
    };
    press(&[Select, Select, Down, Down]);
    look("a lower target", "20.0");
    press(&[Select, Down, Select, app::Button::Up, Select, Down]);
    look("the menu", "> Contrast");
    press(&[Select, Down]);
    look("less contrast", "Contrast");
    press(&[Select, Down, Select]);
    (0..16).for_each(|_| app.tick(205).unwrap());
    let warm = look("in Fahrenheit", "68.9");
    assert!(warm != warming && warm != dark);

    sim.power_cycle();
    (0..10).for_each(|_| app.tick(205).unwrap());
    assert!(sim.glass() == warm, "a refresh mends a brown-out");
    (0..60).for_each(|_| app.tick(205).unwrap());
    assert!(sim.glass() != warm, "the display sleeps");
    app.press(Select).unwrap();
    assert!(sim.glass() == warm, "a button wakes it");
    sim.assert_clean();
}
