//! The checks of the character chips, and the screens that they share.

mod extended;
pub(crate) mod ssd1800;
pub(crate) mod ssd1803;
pub(crate) mod ssd1803a;

use ssd_common::text::{Glyph, Slot, TextDisplay};

use crate::interview::{Interview, Show};
use crate::stop::{Failed, Step};

const LETTERS: &str = "letters F";

#[derive(Clone, Copy)]
enum Screen<'a> {
    /// This code in every other cell.
    Repeated(u8),
    /// Each row counts up from 0.
    Digits,
    /// The eight custom characters, as bars of rising height.
    Bars,
    /// These codes, row after row.
    Codes(&'a [u8]),
    Test,
}

impl Screen<'_> {
    const LETTERS: Self = Self::Repeated(b'F');

    fn draw(self, lcd: &mut impl TextDisplay<BusError = Failed>) -> Step {
        match self {
            Self::Test => return Ok(lcd.show_test_screen()?),
            Self::Bars => {
                for slot in 0..8 {
                    let rows = core::array::from_fn(|row| {
                        if row + usize::from(slot) >= 7 {
                            0x1F
                        } else {
                            0
                        }
                    });
                    lcd.define_glyph(Slot::saturating(slot), Glyph::from_rows(rows))?;
                }
            }
            _ => {}
        }
        let columns = lcd.columns();
        for row in 0..lcd.rows() {
            lcd.set_cursor(0, row)?;
            for column in 0..columns {
                let code = match self {
                    Self::Repeated(code) if column % 2 == 0 => code,
                    Self::Digits => b'0' + column % 10,
                    Self::Bars if column < 8 => column,
                    Self::Codes(codes) => *codes
                        .get(usize::from(row * columns + column))
                        .unwrap_or(&b' '),
                    _ => b' ',
                };
                lcd.print_codes(&[code])?;
            }
        }
        Ok(())
    }
}

fn conclude(interview: &mut Interview<'_>, test_screen: Show<'_>) -> Step<bool> {
    interview.conclude(
        test_screen,
        "each row starts with its number and >, and ends with <",
    )
}
