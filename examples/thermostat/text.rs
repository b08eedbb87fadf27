//! The views on any character display of at least 16 x 2.

use ssd1803::text::format_text;
use ssd1803::text::widget::{Align, Field};
use ssd1803::{TextDisplay, TextError};

use crate::view::{Item, View};

pub fn draw<T: TextDisplay>(lcd: &mut T, view: &View) -> Result<(), TextError<T>> {
    let (columns, rows) = (lcd.columns(), lcd.rows());
    let row = |index| Field::new(0, index, columns);
    lcd.clear()?;
    match view {
        View::Sensor(reading) => {
            let state = Field::new(columns - 7, 0, 7).with_align(Align::Right);
            lcd.print_fmt(format_args!("{}", reading.now()))?;
            lcd.print_field(state, reading.state())?;
            lcd.draw_sparkline(row(rows - 1), &reading.history, reading.span())
        }
        View::Menu(chosen) => {
            let first = (*chosen as usize + 1).saturating_sub(rows.into());
            (0..rows)
                .zip(&Item::ALL[first..])
                .try_for_each(|(index, item)| {
                    let mark = if item == chosen { '>' } else { ' ' };
                    lcd.print_field(row(index), &format_text!(20, "{mark} {}", item.name())?)
                })
        }
        View::Setting(item, value) => {
            lcd.print(item.name())?;
            lcd.print_field(
                row(1).with_align(Align::Right),
                &format_text!(20, "{value}")?,
            )
        }
    }
}
