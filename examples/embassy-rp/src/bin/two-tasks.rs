//! An SSD1770 on 9-bit SPI with DMA. One task draws on a canvas at its own pace, while another
//! sends whatever has changed. Neither waits for the other's work, and no frame crosses a stack.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::spi::{self, Spi};
use embassy_rp::{bind_interrupts, dma, peripherals};
use embassy_sync::blocking_mutex::raw::CriticalSectionRawMutex;
use embassy_sync::mutex::Mutex;
use embassy_sync::signal::Signal;
use embassy_time::{Delay, Timer};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use ssd1770::asynch::Ssd1770;
use ssd1770::bus::PackedNineBitSpi;
use ssd1770::frame::Canvas;
use ssd1770::{Config, Frame, Rgb444, TestPicture};
use static_cell::ConstStaticCell;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<peripherals::DMA_CH0>;
});

static FRAME: ConstStaticCell<Frame> = ConstStaticCell::new(Frame::new());
static CANVAS: Mutex<CriticalSectionRawMutex, Canvas<Rgb444>> = Mutex::new(Canvas::new());
static DRAWN: Signal<CriticalSectionRawMutex, ()> = Signal::new();

/// Slides a square over the test picture.
#[embassy_executor::task]
async fn user_interface(mut led: Output<'static>) {
    for x in (0..=80).step_by(8) {
        {
            let canvas = &mut *CANVAS.lock().await;
            let Ok(()) = TestPicture::new().draw(canvas);
            let square = Rectangle::new(Point::new(x, 30), Size::new(15, 15));
            let Ok(()) = canvas.fill_solid(&square, Rgb444::new(15, 8, 0));
            led.toggle();
        }
        DRAWN.signal(());
        Timer::after_millis(20).await;
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = 1_000_000;
    let spi = Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let Ok(device) = ExclusiveDevice::new_no_delay(spi, Output::new(p.PIN_17, Level::High));

    let mut lcd = Ssd1770::new(PackedNineBitSpi::new(device), Delay, Config::ssd1770())
        .with_reset(Output::new(p.PIN_21, Level::High))
        .buffered(FRAME.take());
    lcd.init().await.unwrap();
    lcd.fit(&mut *CANVAS.lock().await);
    spawner.spawn(user_interface(Output::new(p.PIN_25, Level::Low)).unwrap());

    loop {
        DRAWN.wait().await;
        lcd.take_changes(&mut *CANVAS.lock().await);
        // The canvas is free again. Pictures that are drawn meanwhile go out together next time.
        lcd.flush().await.unwrap();
    }
}
