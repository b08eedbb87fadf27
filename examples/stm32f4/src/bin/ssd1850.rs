//! An SSD1850 on 4-wire SPI with DMA: the test picture with a moving dot.

#![no_std]
#![no_main]

use embassy_stm32::gpio::{Level, Output, Speed};
use embassy_stm32::spi::{self, Spi};
use embassy_stm32::time::Hertz;
use embassy_stm32::{bind_interrupts, dma, peripherals};
use embassy_time::{Delay, Timer};
use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_hal_bus::spi::ExclusiveDevice;
use ssd1850::asynch::Ssd1850;
use ssd1850::bus::{FourWireSpi, Transfers};
use ssd1850::{Config, DiffFrame, TestPicture};
use static_cell::ConstStaticCell;
use {defmt_rtt as _, panic_probe as _};

bind_interrupts!(struct Irqs {
    DMA2_STREAM3 => dma::InterruptHandler<peripherals::DMA2_CH3>;
});

static FRAME: ConstStaticCell<DiffFrame<8>> = ConstStaticCell::new(DiffFrame::ssd1850());

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let p = embassy_stm32::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = Hertz::mhz(8);
    let spi = Spi::new_txonly(p.SPI1, p.PA5, p.PA7, p.DMA2_CH3, Irqs, config);
    let Ok(device) =
        ExclusiveDevice::new_no_delay(spi, Output::new(p.PB6, Level::High, Speed::High));
    let bus = FourWireSpi::new(device, Output::new(p.PC7, Level::Low, Speed::High));

    let mut lcd = Ssd1850::new(bus, Delay, Config::ssd1850())
        .with_reset(Output::new(p.PA9, Level::High, Speed::Low))
        // Starting a DMA transfer and waking up after it takes as long as many bytes.
        .with_transfers(Transfers::new().with_start_cost(20))
        .buffered(FRAME.take());
    defmt::info!("init: {}", lcd.init().await);

    for x in (20..120).cycle() {
        let Ok(()) = TestPicture::new().draw(&mut lcd);
        let Ok(()) = Circle::new(Point::new(x, 5), 6)
            .into_styled(PrimitiveStyle::with_fill(Gray2::BLACK))
            .draw(&mut lcd);
        if let Err(error) = lcd.flush().await {
            defmt::warn!("flush: {}", error);
        }
        Timer::after_millis(50).await;
    }
}
