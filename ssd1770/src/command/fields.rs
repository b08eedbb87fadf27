//! The values that instructions carry.

use ssd_common::ranged;

ranged! {
    /// A pixel column. With 4096 colours a column address is a pair of pixels, and ends at 51.
    Column(u8), 0..=103
}

ranged! {
    /// A row of RAM, which the datasheet calls a page.
    Row(u8), 0..=79
}

ranged! {
    /// A block of four rows.
    Block(u8), 0..=19
}

ranged! {
    /// The number of rows driven, in blocks of four and without the icon row.
    Duty(u8), 2..=20
}

impl Duty {
    pub(crate) const fn rows(self) -> u8 {
        self.get().wrapping_mul(4)
    }
}

ranged! {
    /// Fine control of the drive voltage.
    Contrast(u8), 0..=63
}

ranged! {
    /// A step of the frame rate: from 51 to 93.5 Hz with 80 rows, and from 60 to 110 Hz with 68.
    FrameRate(u8), 0..=15
}

ranged! {
    /// The number of lines after which the drive polarity flips.
    InversionLines(u8), 2..=32
}

ranged! {
    /// The page address of the icon row. The datasheet gives none; its RAM map suggests 80.
    IconPage(u8), 80..=254
}

#[cfg(feature = "otp")]
ranged! {
    /// Contrast steps that the chip adds to every setting. It stores even numbers, so an odd one is
    /// rounded down.
    OtpOffset(i8), -16..=14
}

/// Which halves of the ROW outputs are scanned backwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum CommonScan {
    /// Neither.
    Normal,
    /// The second, as in the datasheet's application circuits.
    SecondHalfReversed,
    /// The first.
    FirstHalfReversed,
    /// Both.
    BothReversed,
}

/// Which address moves on after each column of data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum AddressOrder {
    /// The column, and at the end of the window the page.
    ColumnFirst,
    /// The page, and at the end of the window the column.
    PageFirst,
}

/// The order of the colour filters: table 9. Each name starts from the first pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum RgbOrder {
    /// Red, green, blue.
    Rgb,
    /// Blue, green, red.
    Bgr,
    /// RGB, and BGR in every other column.
    RgbAlternatingColumns,
    /// BGR, and RGB in every other column.
    BgrAlternatingColumns,
    /// RGB, and BGR in every other row.
    RgbAlternatingRows,
    /// BGR, and RGB in every other row.
    BgrAlternatingRows,
    /// RGB and BGR as a checkerboard.
    RgbCheckered,
    /// BGR and RGB as a checkerboard.
    BgrCheckered,
}

/// How many colours data can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Depth {
    /// A byte a pixel, through the look-up table.
    Colors256 = 1,
    /// Three bytes for two pixels.
    Colors4096 = 2,
}

/// Which part of the screen scrolls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ScrollMode {
    /// The middle, between fixed rows.
    Center,
    /// The top, above fixed rows.
    Top,
    /// The bottom, below fixed rows.
    Bottom,
    /// All of it.
    Whole,
}

impl ScrollMode {
    pub(crate) const fn from_bits(bits: u8) -> Self {
        [Self::Center, Self::Top, Self::Bottom, Self::Whole][(bits & 3) as usize]
    }
}

/// The booster's factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Boost {
    /// Three times.
    X3,
    /// Four times.
    X4,
    /// Five times.
    X5,
    /// Six times.
    X6,
}

/// The regulator's gain: coarse control of the drive voltage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Gain {
    /// 2.84
    X2_84,
    /// 3.71
    X3_71,
    /// 4.57
    X4_57,
    /// 5.44
    X5_44,
    /// 6.30
    X6_30,
    /// 7.16
    X7_16,
    /// 8.03
    X8_03,
    /// 8.89
    X8_89,
}

/// How the drive voltage follows temperature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum TemperatureCoefficient {
    /// -0.10 %/°C
    Minus0_10,
    /// -0.15 %/°C
    Minus0_15,
    /// -0.20 %/°C
    Minus0_20,
    /// -0.25 %/°C
    Minus0_25,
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
}

/// How the 16 levels are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Modulation {
    /// By pulse width.
    Pwm,
    /// By frame rate control.
    Frc,
    /// Two bits by each.
    Mixed,
}

impl Gain {
    pub(crate) const fn from_bits(bits: u8) -> Self {
        use Gain::*;
        [X2_84, X3_71, X4_57, X5_44, X6_30, X7_16, X8_03, X8_89][bits as usize % 8]
    }
}
