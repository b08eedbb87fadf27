//! Every builder against table 8.

use ssd1800::ScanDirection::{Normal, Reversed};
use ssd1800::Switch::{Off, On};
use ssd1800::command::*;
use ssd1800::text::{IconGroup, Line};

#[test]
fn opcodes() {
    for (command, opcode) in [
        (nop(), 0x00),
        (home(), 0x02),
        (double_height(On), 0x09),
        (power_save(On, Off), 0x0E),
        (power_save(Off, On), 0x0D),
        (function(Normal, On), 0x11),
        (function(Reversed, Off), 0x12),
        (start_line(Line::MAX), 0x1B),
        (bias(Bias::OneFifth), 0x1C),
        (bias(Bias::OneFourth), 0x1D),
        (power(On, Off), 0x24),
        (power(Off, On), 0x21),
        (display_control(On, Off, Off), 0x29),
        (display_control(Off, On, Off), 0x2C),
        (display_control(Off, Off, On), 0x2A),
        (icon_address(IconGroup::MAX), 0x4F),
        (display_address(DisplayAddress::MAX), 0xBF),
        (character_address(CharacterAddress::MIN), 0xC0),
    ] {
        assert_eq!((command.opcode(), command.parameter()), (opcode, None));
    }
}

#[test]
fn the_highest_contrast_is_register_value_0() {
    assert_eq!(
        (
            contrast(Contrast::MAX).opcode(),
            contrast(Contrast::MAX).parameter()
        ),
        (0x50, Some(0))
    );
    assert_eq!(contrast(Contrast::MIN).parameter(), Some(31));
}
