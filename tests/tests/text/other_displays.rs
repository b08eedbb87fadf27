//! `TextDisplay` in other people's code: by reference, with a named error, and on a fake.

use std::convert::Infallible;

use ssd_sim::{Cut, Panel};
use ssd_tests::wiring;
use ssd1803a_i2c::text::widget::{Align, Field};
use ssd1803a_i2c::text::{PlainError, Slot};
use ssd1803a_i2c::{Config, Error, Ssd1803a, TextDisplay, TextError};

/// Has the required methods and no others.
struct Fake {
    cells: Vec<Vec<char>>,
    cursor: (u8, u8),
}

impl Fake {
    fn new(columns: usize, rows: usize) -> Self {
        Self {
            cells: vec![vec!['x'; columns]; rows],
            cursor: (0, 0),
        }
    }

    fn text(&self) -> Vec<String> {
        self.cells.iter().map(String::from_iter).collect()
    }
}

impl TextDisplay for Fake {
    type BusError = Infallible;
    type PinError = Infallible;

    fn columns(&self) -> u8 {
        self.cells[0].len() as u8
    }

    fn rows(&self) -> u8 {
        self.cells.len() as u8
    }

    fn cursor(&self) -> (u8, u8) {
        self.cursor
    }

    fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<Infallible>> {
        assert!(column < self.columns() && row < self.rows());
        self.cursor = (column, row);
        Ok(())
    }

    fn print(&mut self, text: &str) -> Result<(), Error<Infallible>> {
        for character in text.chars() {
            self.cells[usize::from(self.cursor.1)][usize::from(self.cursor.0)] = character;
            self.cursor.0 += 1;
        }
        Ok(())
    }
}

fn screen(mut lcd: impl TextDisplay) -> Result<(), PlainError> {
    lcd.clear()?;
    lcd.print_fmt(format_args!("{:>3}°", 21))?;
    lcd.draw_bar(1, 1, 3, 5)?;
    lcd.print_codes(b"C")?;
    Ok(lcd.flush()?)
}

/// As a program written for the first release names and matches the error.
fn is_refused<T: TextDisplay>(lcd: &mut T) -> bool {
    let outcome: Result<(), TextError<T>> = lcd.draw_bar(0, 0, 99, 0);
    matches!(outcome, Err(Error::OutOfRange(_)))
}

#[test]
fn one_screen_runs_on_a_fake_and_on_a_chip_by_reference() {
    let mut fake = Fake::new(10, 2);
    screen(&mut fake).unwrap();
    fake.print_glyph(Slot::MIN).unwrap();
    assert_eq!(fake.text(), [" 21°C?    ", " █        "]);
    assert!(is_refused(&mut fake));
    fake.show_test_screen().unwrap();
    assert_eq!(fake.text(), ["1>@$_[ä]-<", "2>@$_[ä]-<"]);

    let (sim, bus) = wiring::fast_i2c(Panel::dogs104());
    let mut lcd = Ssd1803a::with_bus(bus, sim.delay(), Config::dogs104());
    lcd.init().unwrap();
    let erased: &mut dyn TextDisplay<BusError = _, PinError = _> = &mut lcd;
    screen(erased).unwrap();
    assert_eq!(sim.rows()[..2], [" 21°C     ", " █        "]);
    assert!(is_refused(&mut &mut lcd));

    sim.fail_call(0, Cut::Before);
    let error = screen(&mut lcd).unwrap_err();
    assert_eq!(error.kind(), Error::Bus(()));
    assert_eq!(error.to_string(), "the display bus failed");
}

#[test]
fn the_widgets_draw_on_a_fake_that_is_wider_than_any_chip() {
    let mut fake = Fake::new(44, 2);
    fake.print_field(Field::new(0, 0, 44).with_align(Align::Right), "right")
        .unwrap();
    fake.draw_marquee(Field::new(0, 0, 4), "abcdef", 7).unwrap();
    fake.draw_sparkline(Field::new(0, 1, 3), &[0, 3, 7], 0..=7)
        .unwrap();
    assert_eq!(
        fake.print_wrapped(Field::new(5, 0, 4), 2, "to be or"),
        Ok("or")
    );
    assert_eq!(fake.text()[0], format!("  ab to{:>37}", "right"));
    assert!(fake.text()[1].starts_with("▁▄█xxbe  x"));
    assert_eq!(fake.cursor(), (0, 0));
}
