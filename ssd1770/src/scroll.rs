use crate::ConfigError;
use crate::command::{self, Block, Command, ScrollMode};

const BLOCKS: u8 = 20;

/// Which rows stay put while the others scroll. The chip works in multiples of four rows.
///
/// The fixed rows at the bottom of the glass show the last rows of RAM. On glass of fewer than 80
/// rows, reach those with [`Config::with_tall_canvas`](crate::Config::with_tall_canvas).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ScrollArea {
    top: u8,
    bottom: u8,
}

impl ScrollArea {
    /// Everything scrolls.
    pub const WHOLE: Self = Self { top: 0, bottom: 0 };

    /// Fixes so many rows at the top and at the bottom. Either may be 0, which gives the chip's
    /// bottom, top and whole-screen modes.
    pub const fn with_fixed_rows(top: u8, bottom: u8) -> Result<Self, ConfigError> {
        if (top | bottom) & 3 != 0 || top / 4 + bottom / 4 + 2 > BLOCKS {
            return Err(ConfigError::Rows);
        }
        Ok(Self {
            top: top / 4,
            bottom: bottom / 4,
        })
    }

    /// Whether some of the glass is left to scroll.
    pub(crate) const fn fits(self, driven_blocks: u8) -> bool {
        self.top.saturating_add(self.bottom) < driven_blocks
    }

    /// How many blocks of RAM go round.
    pub(crate) const fn blocks(self) -> u8 {
        BLOCKS.saturating_sub(self.top).saturating_sub(self.bottom)
    }

    pub(crate) const fn command(self, driven_blocks: u8) -> Command<4> {
        let (mode, on_glass) = match (self.top, self.bottom) {
            (0, 0) => (ScrollMode::Whole, BLOCKS),
            (_, 0) => (ScrollMode::Bottom, BLOCKS),
            (0, _) => (ScrollMode::Top, driven_blocks),
            _ => (ScrollMode::Center, driven_blocks),
        };
        command::scroll_area(
            Block::saturating(self.top),
            self.last_before_fixed(BLOCKS),
            self.last_before_fixed(on_glass),
            mode,
        )
    }

    pub(crate) const fn start(self, blocks: u8) -> Command<1> {
        command::scroll_start(Block::saturating(self.top.saturating_add(blocks)))
    }

    const fn last_before_fixed(self, blocks: u8) -> Block {
        Block::saturating(blocks.saturating_sub(self.bottom).saturating_sub(1))
    }
}
