//! An EA DOGM204-A on I2C with DMA: counts seconds, and recovers from bus errors.

#![no_std]
#![no_main]

use core::fmt::Write;

use embassy_stm32::gpio::{Level, Output, Speed};
use embassy_stm32::i2c::{self, I2c};
use embassy_stm32::{bind_interrupts, dma, peripherals};
use embassy_time::{Delay, Instant, Timer};
use ssd1803a_i2c::asynch::{Ssd1803a, probe};
use ssd1803a_i2c::{AsyncTextDisplay, Config, TextFrame};
use {defmt_rtt as _, panic_probe as _};

bind_interrupts!(struct Irqs {
    I2C1_EV => i2c::EventInterruptHandler<peripherals::I2C1>;
    I2C1_ER => i2c::ErrorInterruptHandler<peripherals::I2C1>;
    DMA1_STREAM6 => dma::InterruptHandler<peripherals::DMA1_CH6>;
    DMA1_STREAM0 => dma::InterruptHandler<peripherals::DMA1_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let p = embassy_stm32::init(Default::default());
    let mut i2c = I2c::new(
        p.I2C1,
        p.PB8,
        p.PB9,
        p.DMA1_CH6,
        p.DMA1_CH0,
        Irqs,
        Default::default(),
    );
    let reset = Output::new(p.PA9, Level::High, Speed::Low);
    Timer::after_millis(20).await;
    defmt::info!("on the bus: {}", probe(&mut i2c).await);

    let mut frame = TextFrame::new();
    let mut lcd = Ssd1803a::new(i2c, Delay, Config::dogm204())
        .with_reset(reset)
        .buffered(&mut frame);
    let mut outcome = lcd.init().await;
    loop {
        if let Err(error) = outcome {
            defmt::warn!("display: {}", error);
            Timer::after_secs(1).await;
            outcome = lcd.init().await;
            continue;
        }
        // Writing into a frame cannot fail.
        let _ = lcd.clear().await;
        let _ = write!(
            lcd,
            "Boiler room\n21.5 °C\nup {} s",
            Instant::now().as_secs()
        );
        outcome = lcd.flush().await;
        Timer::after_secs(1).await;
    }
}
