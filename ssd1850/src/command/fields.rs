//! The values that instructions carry.

use ssd_common::ranged;

ranged! {
    /// A column of RAM.
    Column(u8), 0..=127
}

ranged! {
    /// A page of RAM: eight rows, or the icon line.
    Page(u8), 0..=10
}

ranged! {
    /// A row of RAM, or a ROW output. The SSD1850's end at 63.
    Row(u8), 0..=79
}

ranged! {
    /// The number of rows driven, without the icon line. The SSD1850 drives at most 64.
    Multiplex(u8), 16..=80
}

ranged! {
    /// The number of lines after which the drive polarity flips.
    InversionLines(u8), 3..=33
}

ranged! {
    /// Fine control of the drive voltage. Higher is darker.
    Contrast(u8), 0..=63
}

ranged! {
    /// How many PWM steps of a frame a shade is driven for.
    PulseWidth(u8), 0..=15
}

ranged! {
    /// What the oscillator is divided by: frame rate = oscillator / (lines x divider x PWM levels).
    FrameDivider(u8), 1..=8
}

#[cfg(feature = "otp")]
ranged! {
    /// Contrast steps that the chip adds to every setting.
    OtpOffset(i8), -8..=7
}

/// One of the four grays, numbered as in RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Shade {
    /// Undriven.
    White,
    /// The lighter gray.
    LightGray,
    /// The darker gray.
    DarkGray,
    /// Fully driven.
    Black,
}

impl Shade {
    pub(crate) const fn from_bits(bits: u8) -> Self {
        match bits & 3 {
            0 => Self::White,
            1 => Self::LightGray,
            2 => Self::DarkGray,
            _ => Self::Black,
        }
    }
}

/// The ratio of the internal regulator's resistors: coarse control of the drive voltage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Gain {
    /// 2.3
    X2_3,
    /// 3.0
    X3_0,
    /// 3.7
    X3_7,
    /// 4.4
    X4_4,
    /// 5.1
    X5_1,
    /// 5.8
    X5_8,
    /// 6.5
    X6_5,
    /// 7.2
    X7_2,
}

impl Gain {
    pub(crate) const fn from_bits(bits: u8) -> Self {
        use Gain::*;
        [X2_3, X3_0, X3_7, X4_4, X5_1, X5_8, X6_5, X7_2][bits as usize % 8]
    }
}

/// The bias ratio, which the glass dictates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/4
    OneFourth,
    /// 1/5
    OneFifth,
    /// 1/6
    OneSixth,
    /// 1/7
    OneSeventh,
    /// 1/8
    OneEighth,
    /// 1/9
    OneNinth,
    /// 1/10, on the SSD1851 only.
    OneTenth,
}

/// The booster's factor. It must match the capacitors on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Boost {
    /// Twice. The same instruction as three times: the wiring decides.
    X2 = 2,
    /// Three times.
    X3,
    /// Four times.
    X4,
    /// Five times.
    X5,
    /// Six times, on the SSD1851 only.
    X6,
}

/// Two of the four frames that a shade is spread over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum FramePair {
    /// Frames 1 and 2.
    First,
    /// Frames 3 and 4.
    Second,
}

/// The number of PWM steps in a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Pwm {
    /// 9 steps.
    Levels9 = 9,
    /// 12 steps.
    Levels12 = 12,
    /// 15 steps.
    Levels15 = 15,
}

/// The number of frames that a shade is spread over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Frc {
    /// Four frames.
    Frames4,
    /// Three frames. The fourth pulse width is unused.
    Frames3,
}

/// How deeply the chip rests. RAM and settings are kept in both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PowerSave {
    /// The glass is undriven and the oscillator runs: at most 40 µA.
    Standby,
    /// The oscillator stops too: at most 2.5 µA.
    Sleep,
}

/// How the drive voltage follows temperature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum TemperatureCoefficient {
    /// -0.05 %/°C
    Minus0_05,
    /// -0.07 %/°C
    Minus0_07,
}

/// Fine control of the oscillator's frequency.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum OscillatorTrim {
    /// -9 %
    Minus9,
    /// -6 %
    Minus6,
    /// -3 %
    Minus3,
    /// Untrimmed.
    Nominal,
    /// +3 %
    Plus3,
    /// +6 %
    Plus6,
    /// +9 %
    Plus9,
    /// +12 %
    Plus12,
}

/// The oscillator's frequency.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Oscillator {
    /// 59 kHz
    Khz59,
    /// 75 kHz
    Khz75,
    /// 94 kHz
    Khz94,
    /// 113 kHz
    Khz113,
}
