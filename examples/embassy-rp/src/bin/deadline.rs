//! An SSD1850 on 4-wire SPI with DMA. A flush that overruns its deadline is dropped where it
//! stands, and the next one carries on.

#![no_std]
#![no_main]

use embassy_rp::gpio::{Level, Output};
use embassy_rp::spi::{self, Spi};
use embassy_rp::{bind_interrupts, dma, peripherals};
use embassy_time::{Delay, Duration, with_timeout};
use embedded_graphics::Drawable;
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use ssd1850::asynch::Ssd1850;
use ssd1850::bus::FourWireSpi;
use ssd1850::{Config, DiffFrame, TestPicture};
use static_cell::ConstStaticCell;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<peripherals::DMA_CH0>;
});

static FRAME: ConstStaticCell<DiffFrame<8>> = ConstStaticCell::new(DiffFrame::ssd1850());

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let p = embassy_rp::init(Default::default());
    let mut led = Output::new(p.PIN_25, Level::Low);
    let mut config = spi::Config::default();
    config.frequency = 1_000_000;
    let spi = Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let Ok(device) = ExclusiveDevice::new_no_delay(spi, Output::new(p.PIN_17, Level::High));
    let bus = FourWireSpi::new(device, Output::new(p.PIN_20, Level::Low));

    let mut lcd = Ssd1850::new(bus, Delay, Config::ssd1850())
        .with_reset(Output::new(p.PIN_21, Level::High))
        .buffered(FRAME.take());
    lcd.init().await.unwrap();

    let Ok(()) = TestPicture::new().draw(&mut lcd);
    // At this clock the screen takes 17 ms, so the first few tries run out.
    let mut deadline = Duration::from_micros(500);
    while !matches!(with_timeout(deadline, lcd.flush()).await, Ok(Ok(()))) {
        led.toggle();
        deadline *= 2;
    }
}
