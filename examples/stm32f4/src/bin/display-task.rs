//! An EA DOGM204-A that belongs to a task of its own. Other tasks send it readings.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_stm32::gpio::{Level, Output, Speed};
use embassy_stm32::i2c::{self, I2c, Master};
use embassy_stm32::mode::Async;
use embassy_stm32::{bind_interrupts, dma, peripherals};
use embassy_sync::blocking_mutex::raw::CriticalSectionRawMutex;
use embassy_sync::signal::Signal;
use embassy_time::{Delay, Timer};
use ssd1803a_i2c::asynch::Ssd1803a;
use ssd1803a_i2c::asynch::alias::BufferedOnI2c;
use ssd1803a_i2c::{AsyncTextDisplay, AsyncTextError, Config, TextFrame};
use static_cell::ConstStaticCell;
use {defmt_rtt as _, panic_probe as _};

bind_interrupts!(struct Irqs {
    I2C1_EV => i2c::EventInterruptHandler<peripherals::I2C1>;
    I2C1_ER => i2c::ErrorInterruptHandler<peripherals::I2C1>;
    DMA1_STREAM6 => dma::InterruptHandler<peripherals::DMA1_CH6>;
    DMA1_STREAM0 => dma::InterruptHandler<peripherals::DMA1_CH0>;
});

type Lcd = BufferedOnI2c<'static, I2c<'static, Async, Master>, Delay, Output<'static>>;

static FRAME: ConstStaticCell<TextFrame> = ConstStaticCell::new(TextFrame::new());
static CELSIUS: Signal<CriticalSectionRawMutex, i16> = Signal::new();

async fn show(lcd: &mut Lcd, celsius: i16) -> Result<(), AsyncTextError<Lcd>> {
    lcd.clear().await?;
    lcd.print_fmt(format_args!("Boiler {celsius} °C")).await?;
    lcd.flush().await
}

#[embassy_executor::task]
async fn display(mut lcd: Lcd) {
    while let Err(error) = lcd.init().await {
        defmt::warn!("init: {}", error);
        Timer::after_secs(1).await;
    }
    loop {
        // After an error, the next flush sends what this one could not.
        if let Err(error) = show(&mut lcd, CELSIUS.wait().await).await {
            defmt::warn!("display: {}", error);
        }
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let p = embassy_stm32::init(Default::default());
    let i2c = I2c::new(
        p.I2C1,
        p.PB8,
        p.PB9,
        p.DMA1_CH6,
        p.DMA1_CH0,
        Irqs,
        Default::default(),
    );
    let lcd = Ssd1803a::new(i2c, Delay, Config::dogm204())
        .with_reset(Output::new(p.PA9, Level::High, Speed::Low))
        .buffered(FRAME.take());
    spawner.spawn(display(lcd).unwrap());

    for celsius in (20..80).cycle() {
        CELSIUS.signal(celsius);
        Timer::after_secs(1).await;
    }
}
