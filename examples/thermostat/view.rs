//! What there is to show, whatever it is shown on.

use core::fmt;

use ssd1850::control::ContrastLevel;

pub enum View<'a> {
    Sensor(&'a Reading),
    /// With the item that is chosen.
    Menu(Item),
    Setting(Item, Value),
}

/// Temperatures are in tenths of a degree Celsius.
pub struct Reading {
    /// The latest is last.
    pub history: [i16; 16],
    pub target: i16,
    pub unit: Unit,
}

impl Reading {
    pub fn record(&mut self, tenths: i16) {
        self.history.rotate_left(1);
        let [.., latest] = &mut self.history;
        *latest = tenths;
    }

    pub fn now(&self) -> Value {
        let [.., latest] = self.history;
        Value::Temperature(latest, self.unit)
    }

    pub fn is_below_target(&self) -> bool {
        let [.., latest] = self.history;
        latest < self.target
    }

    pub fn state(&self) -> &'static str {
        if self.is_below_target() {
            "Heating"
        } else {
            "Idle"
        }
    }

    /// What a chart of the history spans.
    pub fn span(&self) -> core::ops::RangeInclusive<i16> {
        self.target - 20..=self.target + 20
    }

    pub fn value_of(&self, item: Item, contrast: Option<ContrastLevel>) -> Value {
        match item {
            Item::Unit => Value::Unit(self.unit),
            Item::Contrast => Value::Contrast(contrast),
            Item::Target | Item::Back => Value::Temperature(self.target, self.unit),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Item {
    Target,
    Unit,
    Contrast,
    Back,
}

impl Item {
    pub const ALL: [Self; 4] = [Self::Target, Self::Unit, Self::Contrast, Self::Back];

    pub fn name(self) -> &'static str {
        ["Target", "Unit", "Contrast", "Back"][self as usize]
    }

    pub fn next(self) -> Self {
        Self::ALL[(self as usize + 1) % Self::ALL.len()]
    }

    pub fn previous(self) -> Self {
        Self::ALL[(self as usize + Self::ALL.len() - 1) % Self::ALL.len()]
    }
}

#[derive(Clone, Copy)]
pub enum Unit {
    Celsius,
    Fahrenheit,
}

impl Unit {
    pub fn other(self) -> Self {
        match self {
            Self::Celsius => Self::Fahrenheit,
            Self::Fahrenheit => Self::Celsius,
        }
    }
}

pub enum Value {
    Temperature(i16, Unit),
    Unit(Unit),
    Contrast(Option<ContrastLevel>),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Temperature(tenths, unit) => {
                let tenths = match unit {
                    Unit::Celsius => i32::from(tenths),
                    Unit::Fahrenheit => i32::from(tenths) * 9 / 5 + 320,
                };
                let (sign, size) = (if tenths < 0 { "-" } else { "" }, tenths.abs());
                write!(f, "{sign}{}.{}{}", size / 10, size % 10, Self::Unit(unit))
            }
            Self::Unit(Unit::Celsius) => f.write_str("°C"),
            Self::Unit(Unit::Fahrenheit) => f.write_str("°F"),
            Self::Contrast(Some(level)) => write!(f, "{} of {}", level.step(), level.strongest()),
            Self::Contrast(None) => f.write_str("by the knob"),
        }
    }
}
