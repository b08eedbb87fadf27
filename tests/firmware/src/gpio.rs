//! The RP2040's own pins, whose every edge the emulator reports with its time.
//!
//! D0 to D7 are pins 0 to 7. D/C, the strobe and CS follow.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::digital::{ErrorType, OutputPin, PinState};
use ssd1850::bus::{EightBit, OutputPort};

const OUT: *mut u32 = 0xD000_0010_usize as _;
const OUT_SET: *mut u32 = 0xD000_0014_usize as _;
const OUT_CLEAR: *mut u32 = 0xD000_0018_usize as _;
const OUT_TOGGLE: *mut u32 = 0xD000_001C_usize as _;
const ENABLE_SET: *mut u32 = 0xD000_0024_usize as _;
/// Each pin has a status word and then this one.
const FIRST_CONTROL: *mut u32 = 0x4001_4004_usize as _;
const FUNCTION_SIO: u32 = 5;

pub const DC: u8 = 8;
pub const STROBE: u8 = 9;
pub const CS: u8 = 10;

/// An output whose number is known only at run time, like a HAL's erased pin.
pub struct Pin(u8);

impl Pin {
    pub fn new(number: u8, level: PinState) -> Self {
        let mut pin = Self(black_box(number));
        let Ok(()) = pin.set_state(level);
        // SAFETY: these registers only steer this pin.
        unsafe {
            ENABLE_SET.write_volatile(1 << number);
            FIRST_CONTROL
                .add(2 * usize::from(number))
                .write_volatile(FUNCTION_SIO);
        }
        pin
    }
}

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `new`.
        unsafe { OUT_CLEAR.write_volatile(1 << self.0) };
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `new`.
        unsafe { OUT_SET.write_volatile(1 << self.0) };
        Ok(())
    }
}

/// The last `N` of the data lines.
pub fn data_pins<const N: usize>() -> [Pin; N] {
    core::array::from_fn(|index| Pin::new((8 - N + index) as u8, PinState::Low))
}

/// All data lines, set with one read and one write.
pub struct Port(());

impl Port {
    pub fn new(_: [Pin; 8]) -> Self {
        Self(())
    }
}

impl OutputPort for Port {
    type Error = Infallible;
    type Width = EightBit;

    fn write(&mut self, value: u8) -> Result<(), Infallible> {
        // SAFETY: it toggles only its own pins.
        unsafe { OUT_TOGGLE.write_volatile((OUT.read_volatile() ^ u32::from(value)) & 0xFF) };
        Ok(())
    }
}
