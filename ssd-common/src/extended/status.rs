/// The two status bytes of an SSD1803 or SSD1803A.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status {
    address: u8,
    part_id: u8,
}

impl Status {
    /// The two alternate, and the datasheets do not say what restarts that. So a known part ID is
    /// taken for one wherever it comes.
    #[doc(hidden)]
    pub const fn from_pair([first, second]: [u8; 2]) -> Self {
        const fn is_part_id(byte: u8) -> bool {
            matches!(byte & 0x7F, 0x1A | 0x7E | 0x7F)
        }
        if matches!(first & 0x7F, 0x7E | 0x7F) || is_part_id(first) && !is_part_id(second) {
            return Self {
                address: second,
                part_id: first,
            };
        }
        Self {
            address: first,
            part_id: second,
        }
    }

    /// Whether the chip was executing an instruction. A floating bus reads as busy.
    pub const fn is_busy(self) -> bool {
        (self.address | self.part_id) & 0x80 != 0
    }

    /// The address counter.
    pub const fn address(self) -> u8 {
        self.address & 0x7F
    }

    /// 1A for an SSD1803A, 7F for an SSD1803 with the M1 ROM, and 7E for one with M2.
    pub const fn part_id(self) -> u8 {
        self.part_id & 0x7F
    }
}
