use crate::Status;
use crate::bus::I2cAddress;

/// What [`probe`](crate::probe) found on the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Found {
    /// The address that answered.
    pub address: I2cAddress,
    /// Its status bytes.
    pub status: Status,
}

impl Found {
    /// Whether the part ID is the SSD1803A's. OLED controllers use the same two addresses.
    pub const fn is_ssd1803a(&self) -> bool {
        self.status.part_id() == 0x1A
    }
}
