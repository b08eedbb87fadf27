//! The application. It knows its display only as a `Control`, and allocates nothing.

// Every driver crate has this same module.
use ssd1850::control::{ContrastLevel, Control};

use crate::view::{Item, Reading, Unit, View};

const REFRESH_EVERY_SECONDS: u32 = 10;
const SLEEP_AFTER_SECONDS: u32 = 60;
const TARGET_STEP_TENTHS: i16 = 5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Button {
    Up,
    Down,
    Select,
}

#[derive(Clone, Copy)]
enum Page {
    Sensor,
    Menu(Item),
    Setting(Item),
}

/// Puts a view on one kind of display: `text::draw` or `graphic::draw`.
pub type Draw<T> = fn(&mut T, &View) -> Result<(), <T as Control>::Error>;

pub struct Thermostat<T: Control> {
    lcd: T,
    draw: Draw<T>,
    page: Page,
    reading: Reading,
    seconds: u32,
    idle_seconds: u32,
}

impl<T: Control> Thermostat<T> {
    pub fn start(mut lcd: T, draw: Draw<T>, tenths: i16) -> Result<Self, T::Error> {
        lcd.init()?;
        let reading = Reading {
            history: [tenths; _],
            target: 210,
            unit: Unit::Celsius,
        };
        let mut app = Self {
            lcd,
            draw,
            page: Page::Sensor,
            reading,
            seconds: 0,
            idle_seconds: 0,
        };
        app.show().map(|()| app)
    }

    /// Call it once a second, with tenths of a degree Celsius.
    pub fn tick(&mut self, tenths: i16) -> Result<(), T::Error> {
        self.reading.record(tenths);
        self.seconds = self.seconds.wrapping_add(1);
        self.idle_seconds = self.idle_seconds.saturating_add(1);
        if self.idle_seconds == SLEEP_AFTER_SECONDS {
            self.lcd.sleep()?;
        }
        if self.is_asleep() {
            return Ok(());
        }
        if self.seconds.is_multiple_of(REFRESH_EVERY_SECONDS) {
            self.lcd.refresh()?;
        }
        self.show()
    }

    pub fn press(&mut self, button: Button) -> Result<(), T::Error> {
        if self.is_asleep() {
            self.lcd.wake()?;
        } else {
            self.page = match (self.page, button) {
                (Page::Sensor, _) => Page::Menu(Item::Target),
                (Page::Menu(Item::Back), Button::Select) => Page::Sensor,
                (Page::Menu(item), Button::Select) => Page::Setting(item),
                (Page::Menu(item), Button::Up) => Page::Menu(item.previous()),
                (Page::Menu(item), Button::Down) => Page::Menu(item.next()),
                (Page::Setting(item), Button::Select) => Page::Menu(item),
                (Page::Setting(item), _) => self.adjust(item, button).map(|()| self.page)?,
            };
        }
        self.idle_seconds = 0;
        self.show()
    }

    pub fn is_heating(&self) -> bool {
        self.reading.is_below_target()
    }

    fn is_asleep(&self) -> bool {
        self.idle_seconds >= SLEEP_AFTER_SECONDS
    }

    fn adjust(&mut self, item: Item, button: Button) -> Result<(), T::Error> {
        let (step, contrast): (i16, fn(_) -> _) = match button {
            Button::Up => (TARGET_STEP_TENTHS, ContrastLevel::stronger),
            _ => (-TARGET_STEP_TENTHS, ContrastLevel::weaker),
        };
        match (item, self.lcd.contrast_level()) {
            (Item::Target, _) => self.reading.target = (self.reading.target + step).clamp(50, 300),
            (Item::Unit, _) => self.reading.unit = self.reading.unit.other(),
            // The driver goes no further than the panel may be driven.
            (Item::Contrast, Some(level)) => self.lcd.set_contrast_level(contrast(level))?,
            (Item::Contrast, None) | (Item::Back, _) => {}
        }
        Ok(())
    }

    fn show(&mut self) -> Result<(), T::Error> {
        let view = match self.page {
            Page::Sensor => View::Sensor(&self.reading),
            Page::Menu(item) => View::Menu(item),
            Page::Setting(item) => {
                View::Setting(item, self.reading.value_of(item, self.lcd.contrast_level()))
            }
        };
        (self.draw)(&mut self.lcd, &view)?;
        self.lcd.flush()
    }
}
