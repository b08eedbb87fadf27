//! The SSD1803's own builders against table 8-1 and section 17.

use ssd1803::ScanDirection;
use ssd1803::Switch::{Off, On};
use ssd1803::command::DataLength::{EightBits, FourBits};
use ssd1803::command::*;
use ssd1803::text::Direction;

#[test]
fn opcodes() {
    for (command, opcode) in [
        (
            function(EightBits, Lines::Two, Motion::DotScroll, Off),
            0b0011_1000,
        ),
        (
            function(EightBits, Lines::Four, Motion::Shift, On),
            0b0011_1011,
        ),
        (
            function(FourBits, Lines::One, Motion::DotScroll, Off),
            0b0010_0000,
        ),
        (function_extended(EightBits, Lines::Two, Off), 0b0011_1100),
        (function_extended(FourBits, Lines::One, On), 0b0010_0110),
        (segment_scan(ScanDirection::Normal), 0b0000_0110),
        (segment_scan(ScanDirection::Reversed), 0b0000_0111),
        (
            shift_and_bias(ShiftTarget::Cursor, Direction::Right, Bias::OneFifth),
            0b0001_0101,
        ),
        (
            shift_and_bias(ShiftTarget::Display, Direction::Left, Bias::OneSixth),
            0b0001_1010,
        ),
    ] {
        assert_eq!((command.opcode(), command.parameter()), (opcode, None));
    }
}
