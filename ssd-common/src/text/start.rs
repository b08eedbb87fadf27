//! How an operation on a chip starts and ends.

use super::screen::geometry::{Position, Shift};

/// Why a chip is being brought up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// From power-on, or from anything else. The glass is dark meanwhile, and the cells are cleared.
    Init,
    /// An operation broke off. This may show for a moment.
    Recover,
    /// Noise or a loss of power may have struck. A healthy glass shows nothing of it.
    Refresh,
    /// The chip ran on without this driver. The glass shows nothing of it.
    Resume,
}

impl Start {
    /// Whether a healthy glass must show nothing of it.
    pub const fn is_unseen(self) -> bool {
        matches!(self, Self::Refresh | Self::Resume)
    }
}

/// What the text asks of a chip at the end of an operation.
#[derive(Clone, Copy, Debug)]
pub struct Ending {
    /// The cell of the cursor, if that is visible.
    pub cursor: Option<Position>,
    /// How far autoscroll is to shift the display.
    pub follow: Shift,
    /// The chip awaited the page being written, and has every cell of it.
    pub page_is_sent: bool,
}
