//! The character widgets, and text in other languages.

use ssd_sim::{Interface, Panel, Sim, hal};
use ssd1803a_i2c::bus::I2cBus;
use ssd1803a_i2c::text::widget::{Align, DigitHeight, Field};
use ssd1803a_i2c::text::{Charset, Overflow, PlainError, ROM_B, format_text, packs};
use ssd1803a_i2c::{NoPin, Ssd1803a, TextDisplay, TextFrame};

use crate::{Outcome, report};

type Page = fn(&mut Lcd<'_>, u8) -> Result<(), PlainError>;
type Lcd<'a> = Ssd1803a<I2cBus<hal::I2c>, hal::Delay, NoPin, &'a mut TextFrame>;

fn clock(lcd: &mut impl TextDisplay, second: u8) -> Result<(), PlainError> {
    let time = format_text!(5, "12:3{second}")?;
    lcd.draw_big_digits(Field::new(0, 0, 17), DigitHeight::FourRows, &time)?;
    Ok(lcd.draw_vertical_bar(Field::new(18, 0, 2), 4, 19 + second)?)
}

fn weather(lcd: &mut impl TextDisplay, second: u8) -> Result<(), PlainError> {
    lcd.draw_big_digits(Field::new(0, 0, 14), DigitHeight::TwoRows, "23.5°C")?;
    let right = |row| Field::new(14, row, 6).with_align(Align::Right);
    lcd.print_field(right(0), "CO₂")?;
    lcd.print_field(right(1), &format_text!(6, "61{second}")?)?;
    let history = [
        17, 17, 19, 21, 24, 24, 21, 19, 19, 21, 24, 21, 19, 17, 17, 19,
    ];
    lcd.draw_sparkline(
        Field::new(0, 2, 20).with_align(Align::Right),
        &history,
        16..=24,
    )?;
    let news = "It’s −3 outside – “frost” tonight…";
    Ok(lcd.draw_marquee(Field::new(0, 3, 20), news, second.into())?)
}

fn message(lcd: &mut impl TextDisplay, _: u8) -> Result<(), PlainError> {
    let text = "Привет! Trains to Łódź, São João and Mu\u{308}nchen leave at 9:41\u{202F}AM…";
    lcd.print_wrapped(Field::new(0, 0, 20).with_align(Align::Center), 4, text)?;
    Ok(())
}

fn log(lcd: &mut impl TextDisplay, second: u8) -> Result<(), PlainError> {
    lcd.set_overflow(Overflow::Scroll);
    for step in 3 * second..3 * second + 3 {
        lcd.print_fmt(format_args!("#{step}\tΔT = {}℃\n", 2 * step))?;
    }
    Ok(())
}

pub fn pages() -> Outcome {
    static CHARSET: Charset = ROM_B.with_packs(&[packs::CYRILLIC, packs::CENTRAL_EUROPEAN]);
    let pages: [(&str, Page); 4] = [
        ("clock", |lcd, second| clock(lcd, second)),
        ("weather", |lcd, second| weather(lcd, second)),
        ("message", |lcd, second| message(lcd, second)),
        ("log", |lcd, second| log(lcd, second)),
    ];
    for (name, page) in pages {
        let sim = Sim::new(Panel::dogm204(), Interface::I2c);
        let config = ssd1803a_i2c::Config::dogm204().with_charset(&CHARSET);
        let mut frame = TextFrame::new();
        let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), config).buffered(&mut frame);
        lcd.init()?;
        report::show(&format!("dogm204-{name}"), "I2C", &sim, |second| {
            page(&mut lcd, second)?;
            Ok(lcd.flush()?)
        })?;
    }
    Ok(())
}
