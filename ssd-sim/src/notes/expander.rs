//! Recognises traffic for a PCF8574 that drives an HD44780: each byte holds a nibble above the
//! levels of the backlight, E, R/W and RS, and comes twice, with E high and then low.

const E: u8 = 0b0100;
/// This many bytes without a strobe are something else.
const LONGEST_GAP: u8 = 8;

#[derive(Clone, Debug, Default)]
pub(crate) struct Expander {
    previous: u8,
    since_strobe: u8,
    /// Strobes in close succession, and a bit for each nibble among them.
    streak: (u8, u16),
    recognised: bool,
}

impl Expander {
    pub(crate) fn see(&mut self, byte: u8) {
        if std::mem::replace(&mut self.previous, byte) == byte | E && byte & E == 0 {
            let (strobes, nibbles) = if self.since_strobe > 2 {
                (0, 0)
            } else {
                self.streak
            };
            let (strobes, nibbles) = (strobes.saturating_add(1), nibbles | 1 << (byte >> 4));
            // 3, 3, 3, 2 enters 4-bit mode. Ordinary commands can toggle bit 2 too, but few of them.
            self.recognised |=
                strobes >= 4 && nibbles == 0b1100 || strobes >= 8 && nibbles.count_ones() >= 4;
            (self.streak, self.since_strobe) = ((strobes, nibbles), 0);
        } else {
            self.since_strobe = self.since_strobe.saturating_add(1);
            self.recognised &= self.since_strobe < LONGEST_GAP;
        }
    }

    pub(crate) fn is_recognised(&self) -> bool {
        self.recognised
    }
}
