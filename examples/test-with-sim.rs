//! Tests a screen on the simulator: what a person would see, and that the traffic is legal.

use ssd_sim::{Interface, Panel, Sim};
use ssd1803a_i2c::{Config, Ssd1803a, TextDisplay, TextError};

/// The code under test, as your firmware would have it.
fn show_temperature<T: TextDisplay>(lcd: &mut T, celsius: i16) -> Result<(), TextError<T>> {
    lcd.clear()?;
    lcd.print_fmt(format_args!("Boiler\n{celsius} °C"))
}

#[cfg_attr(test, test)]
fn main() {
    let sim = Sim::new(Panel::dogs104(), Interface::I2c);
    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), Config::dogs104());
    lcd.init().unwrap();
    show_temperature(&mut lcd, 21).unwrap();

    assert_eq!(sim.rows()[..2], ["Boiler    ", "21 °C     "]);
    sim.assert_clean();
}
