/// The size of a graphic panel, and which of the chip's outputs it is wired to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glass {
    width: u8,
    height: u8,
    first_segment: u8,
    first_row: u8,
}

impl Glass {
    /// Glass of `width` by `height` pixels, wired from SEG0 and ROW0 on.
    pub const fn new(width: u8, height: u8) -> Self {
        Self {
            width,
            height,
            first_segment: 0,
            first_row: 0,
        }
    }

    /// Names the lowest SEG and ROW outputs that reach the glass, whatever the scan directions.
    /// The SSD1770 drives its ROW outputs in halves, so there `first_row` counts lines as scanned.
    #[must_use]
    pub const fn with_offset(mut self, first_segment: u8, first_row: u8) -> Self {
        self.first_segment = first_segment;
        self.first_row = first_row;
        self
    }

    /// The width in pixels, before any rotation.
    pub const fn width(&self) -> u8 {
        self.width
    }

    /// The height in pixels, before any rotation and without the icon line.
    pub const fn height(&self) -> u8 {
        self.height
    }

    /// The lowest SEG output that reaches the glass.
    pub const fn first_segment(&self) -> u8 {
        self.first_segment
    }

    /// The lowest ROW output that reaches the glass.
    pub const fn first_row(&self) -> u8 {
        self.first_row
    }

    /// Whether the glass has pixels, and all of them within a chip of `segments` by `rows`.
    #[doc(hidden)]
    pub const fn fits(&self, segments: u8, rows: u8) -> bool {
        self.width > 0
            && self.height > 0
            && self.first_segment.saturating_add(self.width) <= segments
            && self.first_row.saturating_add(self.height) <= rows
    }
}
