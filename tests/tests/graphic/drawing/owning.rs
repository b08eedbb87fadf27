//! Drivers that own their frames, and the adapter that owns a driver.

use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use ssd_sim::Panel;
use ssd_tests::wiring;
use ssd1770::adapter::ColorAdapter;
use ssd1770::{Ssd1770, Switch};
use ssd1850::{Shade, Ssd1850};

/// Takes what mousefood does.
fn draw<T: DrawTarget<Color: RgbColor, Error: std::fmt::Debug> + 'static>(target: &mut T) {
    let colors = [T::Color::BLACK, T::Color::WHITE, T::Color::BLACK];
    target.clear(T::Color::WHITE).unwrap();
    let area = Rectangle::new(Point::new(-1, 0), Size::new(3, 1));
    target.fill_contiguous(&area, colors).unwrap();
    Pixel(Point::new(3, 0), colors[0]).draw(target).unwrap();
}

#[test]
fn an_adapter_draws_foreign_colours_and_borrows_nothing() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1850());
    let lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
    let mut lcd = ColorAdapter::<_, Rgb888>::new(lcd.into_buffered(ssd1850::DiffFrame::ssd1850()));
    lcd.init().unwrap();
    draw(&mut lcd);
    lcd.flush().unwrap();
    sim.glass().assert_region(0, 0, &[".#.#.", "....."]);

    let (sim, bus) = wiring::four_wire(Panel::ssd1770());
    let config = ssd1770::Config::ssd1770().with_engine(Switch::On);
    let lcd = Ssd1770::new(bus, sim.delay(), config).into_buffered(ssd1770::Frame::new());
    let mut lcd = ColorAdapter::<_, Rgb565>::new(lcd);
    lcd.init().unwrap();
    draw(&mut lcd);
    lcd.flush().unwrap();
    sim.glass().assert_region(0, 0, &[".#.#.", "....."]);
}

#[test]
fn an_adapter_s_fill_is_one_rectangle_of_the_engine() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1770());
    let mut lcd = ColorAdapter::new(Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770()));
    lcd.init().unwrap();
    sim.take_counters();
    let area = Rectangle::new(Point::new(3, 5), Size::new(90, 40));
    lcd.fill_solid(&area, Rgb888::RED).unwrap();
    assert_eq!(
        (sim.take_counters().bytes, sim.glass().pixel(3, 5)),
        (9, Some([255, 0, 0]))
    );
}

#[test]
fn an_owned_frame_takes_a_canvas() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1850());
    let lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
    let (mut lcd, mut canvas) = (
        lcd.into_buffered(ssd1850::Frame::ssd1850()),
        ssd1850::frame::Canvas::new(),
    );
    lcd.fit(&mut canvas);
    canvas.set_pixel(1, 0, Shade::Black);
    lcd.take_changes(&mut canvas);
    lcd.init().unwrap();
    sim.glass().assert_region(0, 0, &[".#."]);
}
