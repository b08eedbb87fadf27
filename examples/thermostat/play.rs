//! The main loop, with keys for buttons and a made-up room for a sensor.

use std::ops::ControlFlow;

use embedded_hal::delay::DelayNs;
use ssd_sim::live::Key;
use ssd1850::control::Control;

use crate::app::{Button, Draw, Thermostat};

pub const KEYS: &str = "Up, Down and Enter are its buttons. Tab: next chip. Esc: quit";
const LOOKS_A_SECOND: u32 = 50;

/// In tenths of a degree Celsius.
struct Room {
    air: i16,
    /// How fast the air warms or cools. A radiator takes a while to do either.
    trend: i16,
}

impl Room {
    fn a_second_later(&mut self, is_heated: bool) -> i16 {
        self.trend = (self.trend + if is_heated { 1 } else { -1 }).clamp(-3, 3);
        self.air += self.trend;
        self.air
    }
}

/// Returns whether to go on with the next chip.
pub fn run<T: Control>(
    lcd: T,
    draw: Draw<T>,
    mut delay: impl DelayNs,
    mut key: impl FnMut() -> Option<Key>,
) -> Result<ControlFlow<()>, T::Error> {
    let mut room = Room { air: 190, trend: 0 };
    let mut app = Thermostat::start(lcd, draw, room.air)?;
    loop {
        for _ in 0..LOOKS_A_SECOND {
            match key() {
                Some(Key::Up) => app.press(Button::Up)?,
                Some(Key::Down) => app.press(Button::Down)?,
                Some(Key::Enter | Key::Char(' ')) => app.press(Button::Select)?,
                Some(Key::Tab) => return Ok(ControlFlow::Continue(())),
                Some(Key::Escape | Key::Char('q')) => return Ok(ControlFlow::Break(())),
                _ => {}
            }
            delay.delay_ms(1_000 / LOOKS_A_SECOND);
        }
        app.tick(room.a_second_later(app.is_heating()))?;
    }
}
