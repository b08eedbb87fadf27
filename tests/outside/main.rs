//! A user's program. `.ci/check-packages` builds it outside the checkout.

use ssd_sim::{Interface, Line, Panel, Sim};
use ssd1803a_i2c::{Ssd1803a, TextDisplay};
use ssd1850::{Frame, Shade, Ssd1850, bus::FourWireSpi};

fn main() {
    let sim = Sim::new(Panel::dogs104(), Interface::I2c);
    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), ssd1803a_i2c::Config::dogs104());
    lcd.init().unwrap();
    lcd.print("21 °C").unwrap();
    assert_eq!(sim.rows()[0], "21 °C     ");
    sim.assert_clean();

    let (sim, mut frame) = (
        Sim::new(Panel::ssd1850(), Interface::FourWire),
        Frame::ssd1850(),
    );
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850()).buffered(&mut frame);
    lcd.set_pixel(1, 0, Shade::Black);
    lcd.init().unwrap();
    sim.glass().assert_region(0, 0, &[".#."]);
    sim.assert_clean();
}
