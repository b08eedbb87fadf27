use crate::ScanDirection;

/// How far the picture is turned on the glass, clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0,
    /// The top of the picture is at the right edge of the glass.
    Deg90,
    /// Upside down.
    Deg180,
    /// The top of the picture is at the left edge of the glass.
    Deg270,
}

/// A rotation, and whether the picture is mirrored left to right before it is turned.
///
/// A driver's `set_orientation` takes a plain [`Rotation`] too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Orientation {
    rotation: Rotation,
    mirrored: bool,
}

impl Orientation {
    /// Turned and not mirrored.
    pub const fn new(rotation: Rotation) -> Self {
        Self {
            rotation,
            mirrored: false,
        }
    }

    /// Swaps the picture's left and right.
    #[must_use]
    pub const fn mirrored(mut self) -> Self {
        self.mirrored = !self.mirrored;
        self
    }

    /// What looks like this orientation on glass that is wired backwards.
    #[doc(hidden)]
    #[must_use]
    pub const fn on_reversed_glass(self, columns: ScanDirection, rows: ScanDirection) -> Self {
        use Rotation::*;
        // Reversed rows are reversed columns and half a turn, and a mirror turns the other way.
        let mirror = columns as u8 != rows as u8;
        let turns = (if mirror {
            4 - self.rotation as u8
        } else {
            self.rotation as u8
        }) + 2 * rows as u8;
        Self {
            rotation: [Deg0, Deg90, Deg180, Deg270][(turns % 4) as usize],
            mirrored: self.mirrored != mirror,
        }
    }

    /// How far the picture is turned.
    pub const fn rotation(self) -> Rotation {
        self.rotation
    }

    /// Whether left and right are swapped.
    pub const fn is_mirrored(self) -> bool {
        self.mirrored
    }
}

impl From<Rotation> for Orientation {
    fn from(rotation: Rotation) -> Self {
        Self::new(rotation)
    }
}
