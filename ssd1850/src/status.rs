use crate::Switch;
use crate::config::Variant;

/// The chip's status byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(pub(crate) u8);

impl Status {
    /// Whether the chip is executing an instruction.
    pub const fn is_busy(self) -> bool {
        self.0 & 0x80 != 0
    }

    /// Whether the display is on.
    pub const fn display(self) -> Switch {
        if self.0 & 0x40 != 0 {
            Switch::On
        } else {
            Switch::Off
        }
    }

    /// Whether the chip is executing a reset.
    pub const fn is_resetting(self) -> bool {
        self.0 & 0x20 != 0
    }

    /// Which chip answered. `None` means neither, as on a floating bus.
    pub const fn variant(self) -> Option<Variant> {
        match self.0 & 0x1F {
            0b0_1000 => Some(Variant::Ssd1850),
            0b0_1001 => Some(Variant::Ssd1851),
            _ => None,
        }
    }

    /// The byte as it was read.
    pub const fn bits(self) -> u8 {
        self.0
    }
}
