//! `TextDisplay` from both sides: generic code that calls it, and displays that implement it.

use core::convert::Infallible;
use core::fmt::Write;

use embassy_futures::block_on;
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd1800::bus::{Bus, FourWireSpi};
use ssd1800::timing::{AsyncDelay, Delay};
use ssd1800::{Page, Ssd1800};
use ssd1803a_i2c::text::widget::{Align, DigitHeight, Field};
use ssd1803a_i2c::text::{
    Blink, CursorStyle, FontWidth, Glyph, IconGroup, Icons, Overflow, PlainError, Slot, TextBuffer,
    TextMemory, format_text,
};
use ssd1803a_i2c::{
    AsyncTextDisplay, AsyncTextError, Error, ResetPin, Ssd1803a, TextDisplay, TextError, TextFrame,
};

const READING: Field = Field::new(0, 0, 6).with_align(Align::Right).with_scroll(0);
const NO_TEXT: TextBuffer<8> = TextBuffer::new();

fn every_method<T: TextDisplay + ?Sized>(lcd: &mut T) -> Result<(), TextError<T>> {
    let _: (u8, u8, (u8, u8)) = (lcd.columns(), lcd.rows(), lcd.cursor());
    let _: (FontWidth, usize) = (lcd.font_width(), lcd.measure("…"));
    let () = lcd.set_overflow(Overflow::Scroll);
    lcd.show_test_screen()?;
    lcd.set_cursor_style(CursorStyle::default())?;
    lcd.define_glyph(Slot::MIN, Glyph::from_rows([1; 8]))?;
    lcd.print_glyph(Slot::MIN)?;
    let () = lcd.release_glyph(Slot::MIN);
    let _: Result<(), TextError<T>> = lcd.set_icons(IconGroup::MIN, Icons::MIN, Blink::default());
    lcd.draw_cells(0, 0, &Vec::from(['a', 'b']))?;
    let _: &'static str = lcd.print_wrapped(READING, 2, "one two three")?;
    lcd.draw_marquee(READING, &String::from("a long message"), 3)?;
    lcd.draw_bar(0, 1, 4, 7)?;
    lcd.draw_vertical_bar(READING, 2, 9)?;
    lcd.draw_sparkline(READING, &[1, 2, 3], 0..=3)?;
    lcd.draw_big_digits(READING, DigitHeight::TwoRows, "1")?;
    lcd.clear()?;
    lcd.print_field(READING, &format_text!(8, "{} W", 21)?)?;
    lcd.flush()
}

async fn every_async_method<T: AsyncTextDisplay>(mut lcd: T) -> Result<(), AsyncTextError<T>> {
    lcd.show_test_screen().await?;
    lcd.draw_cells(0, 0, &['a']).await?;
    let _: &'static str = lcd.print_wrapped(READING, 2, "one two three").await?;
    lcd.draw_marquee(READING, "a long message", 3).await?;
    lcd.draw_vertical_bar(READING, 2, 9).await?;
    lcd.draw_sparkline(READING, &[1, 2, 3], 0..=3).await?;
    lcd.draw_big_digits(READING, DigitHeight::TwoRows, "1")
        .await?;
    lcd.clear().await?;
    let text = format_text!(8, "{} W", 21)?;
    lcd.print_field(READING, &text).await?;
    lcd.flush().await
}

fn by_value(mut lcd: impl TextDisplay) -> Result<(), PlainError> {
    let mut text = NO_TEXT;
    write!(text, "{}", 2)?;
    text.push_str("1 W")?;
    lcd.print_field(READING, text.as_str())?;
    Ok(lcd.flush()?)
}

/// The released bounds make a driver a display, and so does any number of `&mut`.
fn start<B, D: Delay, RST: ResetPin, M: TextMemory>(
    mut lcd: &mut Ssd1800<B, D, RST, M>,
) -> Result<(), Error<B::Error, RST::Error>>
where
    B: Bus<Kind: ssd1800::bus::Supported>,
{
    lcd.resume_with(&[])?;
    lcd.init()?;
    let () = lcd.set_draw_page(Page::First);
    every_method(&mut &mut lcd)?;
    lcd.reconfigure(*lcd.config())?;
    lcd.refresh()
}

async fn start_async<B, D: AsyncDelay, RST: ResetPin, M: TextMemory>(
    lcd: &mut ssd1803a_i2c::asynch::Ssd1803a<B, D, RST, M>,
) -> Result<(), Error<B::Error, RST::Error>>
where
    B: ssd1800::bus::AsyncBus<Kind: ssd1803a_i2c::bus::Supported>,
{
    lcd.init().await?;
    every_async_method(lcd).await
}

/// A display with only the methods that are required.
#[derive(Default)]
struct Paper(String);

impl TextDisplay for Paper {
    type BusError = Infallible;
    type PinError = Infallible;

    fn columns(&self) -> u8 {
        8
    }

    fn rows(&self) -> u8 {
        1
    }

    fn cursor(&self) -> (u8, u8) {
        (0, 0)
    }

    fn set_cursor(&mut self, _: u8, _: u8) -> Result<(), TextError<Self>> {
        Ok(())
    }

    fn print(&mut self, text: &str) -> Result<(), TextError<Self>> {
        self.0 += text;
        Ok(())
    }
}

/// A generic display of the user's, which no blanket impl may come to overlap.
struct Shouting<T>(T);

impl<T: AsyncTextDisplay> AsyncTextDisplay for Shouting<T> {
    type BusError = T::BusError;
    type PinError = T::PinError;

    fn columns(&self) -> u8 {
        self.0.columns()
    }

    fn rows(&self) -> u8 {
        self.0.rows()
    }

    fn cursor(&self) -> (u8, u8) {
        self.0.cursor()
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), AsyncTextError<Self>> {
        self.0.set_cursor(column, row).await
    }

    async fn print(&mut self, text: &str) -> Result<(), AsyncTextError<Self>> {
        self.0.print(&text.to_uppercase()).await
    }
}

/// Methods of the user's own, which a new one of `TextDisplay` would make ambiguous.
trait Extras {
    fn draw(&mut self) {}
    fn draw_widget(&mut self) {}
    fn draw_bar_in(&mut self) {}
    fn flush_step(&mut self) {}
    fn home(&mut self) {}
    fn size(&mut self) {}
}

impl<T: TextDisplay> Extras for T {}

fn extras<T: TextDisplay>(lcd: &mut T) {
    let _ = [T::draw, T::draw_widget, T::draw_bar_in].map(|extra| extra(lcd));
    let _ = [T::flush_step, T::home, T::size].map(|extra| extra(lcd));
}

fn spawn<T>(task: impl Future<Output = T> + Send) -> T {
    block_on(task)
}

pub fn run() {
    let mut paper = Paper::default();
    by_value(&mut paper).unwrap();
    extras(&mut paper);
    assert_eq!(paper.0, "  21 W");

    let sim = Sim::new(Panel::ssd1800(), Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut lcd = Ssd1800::new(bus, sim.delay(), ssd1800::Config::ssd1800());
    start(&mut lcd).unwrap();
    let mut frame = TextFrame::new();
    let mut lcd = lcd.buffered(&mut frame);
    start(&mut lcd).unwrap();
    nb::block!(lcd.flush_step()).unwrap();
    assert!(sim.rows()[0].starts_with("  21 W "));

    let (sim, config) = (
        Sim::new(Panel::dogm204(), Interface::I2c),
        ssd1803a_i2c::Config::dogm204(),
    );
    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), config);
    lcd.init().unwrap();
    let erased: &mut dyn TextDisplay<BusError = _, PinError = _> = &mut lcd;
    every_method(erased).unwrap();
    by_value(erased).unwrap();
    let refused: PlainError = lcd.set_cursor(99, 0).unwrap_err().into();
    assert!(matches!(refused.kind(), Error::OutOfRange(_)));

    let mut lcd = ssd1803a_i2c::asynch::Ssd1803a::new(sim.i2c(), sim.delay(), config);
    spawn(start_async(&mut lcd)).unwrap();
    spawn(Shouting(&mut lcd).print_field(READING, "ok")).unwrap();
    assert!(sim.rows()[0].starts_with("    OK "));
    sim.assert_clean();
}
