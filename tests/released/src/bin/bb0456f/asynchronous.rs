//! The async drivers: their bounds, a bus of the user's own, and futures that are `Send`.

use core::fmt::Write;

use embassy_futures::block_on;
use embedded_hal_async::delay::DelayNs;
use ssd_common::bus::{AsyncBus, FourWireSpi, Limits, PackedNineBitSpi, Part};
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd1770::asynch::*;
use ssd1803a_i2c::asynch::*;
use ssd1803a_i2c::{AsyncTextDisplay, AsyncTextError, Error, TextFrame};
use ssd1850::asynch::*;

struct Forwarding<B>(B);

impl<B: AsyncBus> AsyncBus for Forwarding<B> {
    type Error = B::Error;
    type Kind = B::Kind;

    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), B::Error> {
        self.0.write(parts, limits, delay).await
    }
}

async fn gray<B: AsyncBus<Kind: ssd1850::bus::Supported>>(
    bus: B,
    delay: impl DelayNs,
) -> Result<(), Error<B::Error>> {
    let mut frame = ssd1850::Frame::ssd1850();
    let mut lcd = Ssd1850::new(bus, delay, ssd1850::Config::ssd1850()).buffered(&mut frame);
    lcd.init().await?;
    lcd.set_pixel(1, 0, ssd1850::Shade::Black);
    lcd.flush().await?;
    lcd.set_contrast(ssd1850::Contrast::new(20)?).await
}

async fn text<T: AsyncTextDisplay>(lcd: &mut T) -> Result<(), AsyncTextError<T>> {
    lcd.set_cursor(0, 1).await?;
    lcd.print("b").await?;
    lcd.draw_bar(0, 2, 2, 7).await?;
    lcd.flush().await
}

fn spawn<T>(task: impl Future<Output = T> + Send) -> T {
    block_on(task)
}

pub fn run() {
    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    let bus = Forwarding(FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc)));
    spawn(gray(bus, sim.delay())).unwrap();
    sim.glass().assert_region(0, 0, &[".#."]);

    let sim = Sim::new(Panel::ssd1770(), Interface::NineBit);
    let bus = PackedNineBitSpi::new(sim.spi_device());
    let mut lcd = Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770());
    spawn(lcd.init()).unwrap();
    spawn(lcd.fill(ssd1770::Rgb444::new(1, 2, 3))).unwrap();
    sim.assert_clean();

    let (sim, mut frame) = (Sim::new(Panel::dogm204(), Interface::I2c), TextFrame::new());
    assert!(spawn(probe(&mut sim.i2c())).unwrap().is_some());
    let lcd = Ssd1803a::new(sim.i2c(), sim.delay(), ssd1803a_i2c::Config::dogm204());
    let mut lcd = lcd.buffered(&mut frame);
    spawn(lcd.init()).unwrap();
    write!(lcd, "a").unwrap();
    spawn(text(&mut lcd)).unwrap();
    assert!(sim.rows()[0].starts_with("a ") && sim.rows()[1].starts_with("b "));
}
