//! Formatting in `Send` futures and with ufmt, and the widgets on the async drivers.

use std::convert::Infallible;

use embassy_futures::block_on;
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::{ErrorType, I2c, Operation};
use ssd_sim::{Cut, HalError, Panel};
use ssd_tests::wiring;
use ssd1803a_i2c::text::widget::{Align, Bar, DigitHeight, Field};
use ssd1803a_i2c::text::{PlainError, TextBuffer, format_text};
use ssd1803a_i2c::{AsyncTextDisplay, Config, Error, TextFrame, asynch};
use ufmt::uwrite;

/// Takes everything, and unlike the simulator's handles is `Send`.
struct Sink;

impl ErrorType for Sink {
    type Error = Infallible;
}

impl I2c for Sink {
    async fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Result<(), Infallible> {
        Ok(())
    }
}

impl DelayNs for Sink {
    async fn delay_ns(&mut self, _: u32) {}
}

async fn page(mut lcd: impl AsyncTextDisplay, celsius: i16) -> Result<(), PlainError> {
    lcd.print(&format_text!(8, "{celsius} °C")?).await?;
    lcd.print_field(Field::new(6, 0, 5).with_align(Align::Right), "on")
        .await?;
    lcd.draw_marquee(Field::new(12, 0, 4), "abcdef", 1).await?;
    lcd.draw_sparkline(Field::new(17, 0, 2), &[0, 9], 0..=9)
        .await?;
    Bar::new(Field::new(0, 1, 2), 10)
        .draw_async(&mut lcd)
        .await?;
    lcd.print_wrapped(Field::new(0, 2, 4), 2, "to be or")
        .await?;
    lcd.draw_vertical_bar(Field::new(5, 2, 1), 2, 8).await?;
    lcd.draw_big_digits(Field::new(7, 2, 3), DigitHeight::TwoRows, "1")
        .await?;
    Ok(lcd.flush().await?)
}

#[test]
fn the_async_widgets_draw_the_same_with_a_frame_and_without() {
    let ((sim, bus), mut frame) = (wiring::fast_i2c(Panel::dogm204()), TextFrame::new());
    let mut lcd = asynch::Ssd1803a::with_bus(bus, sim.delay(), Config::dogm204());
    let wanted =
        ["21 °C    on bcde ▒█", "██", "to       █", "be   █   █"].map(|row| format!("{row:20}"));
    block_on(async {
        lcd.init().await.unwrap();
        page(&mut lcd, 21).await.unwrap();
        assert_eq!(sim.rows(), wanted);
        let mut lcd = lcd.buffered(&mut frame);
        lcd.init().await.unwrap();
        page(&mut lcd, 21).await.unwrap();
        assert_eq!(sim.rows(), wanted);
    });
}

#[test]
fn a_task_that_formats_can_move_to_another_thread() {
    let mut frame = TextFrame::new();
    let task = async {
        let mut lcd = asynch::Ssd1803a::new(Sink, Sink, Config::dogm204());
        lcd.init().await?;
        page(&mut lcd, 5).await?;
        let mut lcd = lcd.buffered(&mut frame);
        lcd.init().await?;
        page(&mut lcd, -21).await?;
        Ok::<_, PlainError>(lcd.cursor())
    };
    let outcome = std::thread::scope(|scope| scope.spawn(|| block_on(task)).join());
    assert_eq!(outcome.unwrap(), Ok((6, 0)));
}

#[test]
fn text_that_is_too_long_for_its_buffer_is_refused() {
    let error = format_text!(4, "{}°{}", 123, "C").unwrap_err();
    assert_eq!((error.value(), error.allowed()), (6, 0..=4));
    let mut text = TextBuffer::<4>::new();
    uwrite!(text, "{}", 123).unwrap();
    assert!(uwrite!(text, "°").is_err());
    assert_eq!(text.as_str(), "123");
}

#[test]
fn ufmt_writes_to_each_driver_and_returns_its_error() {
    let (sim, bus) = wiring::fast_i2c(Panel::dogm204());
    let mut lcd = ssd1803a_i2c::Ssd1803a::with_bus(bus, sim.delay(), Config::dogm204());
    lcd.init().unwrap();
    uwrite!(lcd, "{} °C", -5).unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "-5 °C");
    sim.fail_call(0, Cut::Before);
    assert_eq!(uwrite!(lcd, "!"), Err(Error::Bus(HalError::Injected)));

    let (sim, bus) = wiring::four_wire(Panel::ssd1800());
    let mut lcd = ssd1800::Ssd1800::new(bus, sim.delay(), ssd1800::Config::ssd1800());
    lcd.init().unwrap();
    uwrite!(lcd, "{}…", 1).unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "1...");

    let ((sim, bus), mut frame) = (wiring::start_byte(Panel::ssd1803_m1()), TextFrame::new());
    let mut lcd =
        ssd1803::asynch::Ssd1803::new(bus, sim.delay(), ssd1803::Config::m1()).buffered(&mut frame);
    let Ok(()) = uwrite!(lcd, "{} %", 48);
    block_on(lcd.init()).unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "48 %");
}
