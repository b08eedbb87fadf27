//! Works the buttons where there is no terminal, and prints and checks the screens.

use ssd_sim::{Picture, Sim};
use ssd1850::control::Control;

use crate::app::Button::{Down, Select, Up};
use crate::app::{Draw, Thermostat};

/// A room warms up, someone changes each setting, the display browns out, and all goes quiet.
pub fn run<T: Control>(chip: &str, sim: &Sim, lcd: T, draw: Draw<T>) {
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
    press(&[Select, Down, Select, Up, Select, Down]);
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
