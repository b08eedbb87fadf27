//! The values that instructions carry.

use ssd_common::ranged;

ranged! {
    /// Fine control of the drive voltage. Higher is darker.
    Contrast(u8), 0..=63
}

/// How many lines of text are driven.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Lines {
    /// One line.
    One = 1,
    /// Two lines.
    Two,
    /// Three lines.
    Three,
    /// Four lines.
    Four,
}

/// Which rows of four-line glass are twice as high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum DoubleHeight {
    /// Normal, normal, tall. Needs four lines.
    Bottom,
    /// Normal, tall, normal. With three lines: normal, tall.
    Middle,
    /// Tall, tall. Needs four lines.
    Both,
    /// Tall, normal, normal. With fewer lines the last rows are missing.
    Top,
}

/// The bias ratio, which the glass dictates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/4
    OneFourth = 0b01,
    /// 1/5
    OneFifth = 0b00,
    /// 1/6
    OneSixth = 0b11,
    /// 1/7
    OneSeventh = 0b10,
}

/// The oscillator's frequency.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Oscillator {
    /// 420 kHz
    Khz420,
    /// 460 kHz
    Khz460,
    /// 500 kHz
    Khz500,
    /// 540 kHz
    Khz540,
    /// 580 kHz
    Khz580,
    /// 620 kHz
    Khz620,
    /// 640 kHz
    Khz640,
    /// 680 kHz
    Khz680,
}

/// The regulator's gain: coarse control of the drive voltage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Gain {
    /// 1.9
    X1_9,
    /// 2.2
    X2_2,
    /// 2.6
    X2_6,
    /// 3.0
    X3_0,
    /// 3.6
    X3_6,
    /// 4.4
    X4_4,
    /// 5.3
    X5_3,
    /// 6.5
    X6_5,
}

/// One of the three character ROMs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rom {
    /// [`ROM_A`](crate::text::ROM_A)
    A,
    /// [`ROM_B`](crate::text::ROM_B)
    B,
    /// [`ROM_C`](crate::text::ROM_C)
    C,
}

/// How the drive voltage follows temperature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum TemperatureCoefficient {
    /// -0.05 %/°C
    Minus0_05 = 2,
    /// -0.10 %/°C
    Minus0_10 = 4,
    /// -0.15 %/°C
    Minus0_15 = 6,
    /// -0.20 %/°C
    Minus0_20 = 7,
}
