//! Every builder against the instruction table and the vendors' sequences.

use ssd1803a_i2c::ScanDirection::{Normal, Reversed};
use ssd1803a_i2c::Switch::{Off, On};
use ssd1803a_i2c::command::DataLength::{EightBits, FourBits};
use ssd1803a_i2c::command::*;
use ssd1803a_i2c::text::{Direction, FontWidth, IconGroup, Line, LineSet, ScrollDots};

#[test]
fn opcodes() {
    let fifty = Contrast::of::<50>();
    for (command, opcode) in [
        (clear(), 0x01),
        (home(), 0x02),
        (power_down(On), 0x03),
        (entry_mode(Direction::Right, Off), 0x06),
        (entry_mode(Direction::Left, On), 0x05),
        (scan(Reversed, Normal), 0x06),
        (scan(Normal, Reversed), 0x05),
        (display_control(On, Off, On), 0x0D),
        (extended_function(FontWidth::FiveDots, Off, On), 0x09),
        (extended_function(FontWidth::SixDots, On, Off), 0x0E),
        (shift(ShiftTarget::Display, Direction::Left), 0x18),
        (shift(ShiftTarget::Cursor, Direction::Right), 0x14),
        (
            height_and_bias(DoubleHeight::Top, Bias::OneSixth, Motion::DotScroll),
            0x1E,
        ),
        (
            height_and_bias(DoubleHeight::Bottom, Bias::OneSeventh, Motion::Shift),
            0x13,
        ),
        (
            height_and_bias(DoubleHeight::Both, Bias::OneFourth, Motion::Shift),
            0x19,
        ),
        (
            bias_and_oscillator(Bias::OneSixth, Oscillator::Khz540),
            0x1B,
        ),
        (
            bias_and_oscillator(Bias::OneFifth, Oscillator::Khz680),
            0x17,
        ),
        (enable_lines(LineSet::NONE.with(Line::MAX)), 0x18),
        (function(EightBits, Lines::Four, Off, On), 0x39),
        (function(EightBits, Lines::Three, On, Off), 0x34),
        (function_extended(FourBits, Lines::Two, Off, Off), 0x2A),
        (function_extended(EightBits, Lines::One, On, On), 0x37),
        (character_address(CharacterAddress::of::<16>()), 0x50),
        (icon_address(IconGroup::MAX), 0x4F),
        (power_and_contrast(Off, On, fifty), 0x57),
        (power_and_contrast(On, On, Contrast::of::<25>()), 0x5D),
        (follower(On, Gain::X5_3), 0x6E),
        (contrast_low(fifty), 0x72),
        (display_address(DisplayAddress::of::<0x60>()), 0xE0),
        (scroll_quantity(ScrollDots::MAX), 0xB0),
    ] {
        assert_eq!((command.opcode(), command.parameter()), (opcode, None));
    }
}

#[test]
fn parameters() {
    use TemperatureCoefficient::*;
    for (command, opcode, parameter) in [
        (rom(Rom::A), 0x72, 0x00),
        (rom(Rom::B), 0x72, 0x04),
        (rom(Rom::C), 0x72, 0x08),
        (temperature_coefficient(Minus0_05), 0x76, 0x02),
        (temperature_coefficient(Minus0_10), 0x76, 0x04),
        (temperature_coefficient(Minus0_15), 0x76, 0x06),
        (temperature_coefficient(Minus0_20), 0x76, 0x07),
    ] {
        assert_eq!(
            (command.opcode(), command.parameter()),
            (opcode, Some(parameter))
        );
    }
}
