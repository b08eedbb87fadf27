use crate::Switch;
use crate::command::{AddressOrder, ScrollMode};

/// The chip's status byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(pub(crate) u8);

impl Status {
    /// Which parts of the screen scroll.
    pub const fn scroll_mode(self) -> ScrollMode {
        ScrollMode::from_bits(self.0 >> 6)
    }

    /// Which address moves first.
    pub const fn address_order(self) -> AddressOrder {
        if self.flag(4).is_on() {
            AddressOrder::PageFirst
        } else {
            AddressOrder::ColumnFirst
        }
    }

    /// Whether the display is on.
    pub const fn display(self) -> Switch {
        self.flag(3)
    }

    /// Whether the chip is asleep.
    pub const fn is_asleep(self) -> bool {
        self.flag(2).is_on()
    }

    /// Whether the chip drives inversely, as it does for normally black glass.
    pub const fn inverted(self) -> Switch {
        Self(!self.0).flag(1)
    }

    /// Whether only some rows are driven.
    pub const fn partial(self) -> Switch {
        self.flag(0)
    }

    /// The byte as it was read.
    pub const fn bits(self) -> u8 {
        self.0
    }

    const fn flag(self, bit: u8) -> Switch {
        if self.0 >> bit & 1 == 1 {
            Switch::On
        } else {
            Switch::Off
        }
    }
}
