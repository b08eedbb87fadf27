//! How far drawing has reached since it was last passed on.

use crate::graphics::geometry::Block;

/// Where the pixels lie that were drawn and not yet passed on: by a frame, to the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Extent {
    Nothing,
    /// It was not worth finding out.
    Anywhere,
    Within(Block),
    /// And all of the block has one colour.
    Filled(Block),
}

impl Extent {
    /// The block that holds them, on a sheet that is `all`.
    pub(super) fn block(self, all: Block) -> Option<Block> {
        match self {
            Self::Nothing => None,
            Self::Anywhere => Some(all),
            Self::Within(block) | Self::Filled(block) => Some(block),
        }
    }

    /// Takes in `block`.
    pub(super) fn widen(&mut self, block: &Block) {
        match self {
            Self::Nothing => *self = Self::Within(*block),
            Self::Anywhere => {}
            Self::Within(own) | Self::Filled(own) => {
                *self = Self::Within(Block {
                    left: own.left.min(block.left),
                    top: own.top.min(block.top),
                    right: own.right.max(block.right),
                    bottom: own.bottom.max(block.bottom),
                });
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Block, Extent};

    const fn block([left, top, right, bottom]: [usize; 4]) -> Block {
        Block {
            left,
            top,
            right,
            bottom,
        }
    }

    /// ```text
    /// .ff...      .####.
    /// ......  ->  .####.
    /// ....b.      .####.
    /// ```
    #[test]
    fn a_fill_and_another_block_make_their_bounding_box() {
        let mut extent = Extent::Filled(block([1, 0, 3, 1]));
        extent.widen(&block([4, 2, 5, 3]));
        assert_eq!(extent, Extent::Within(block([1, 0, 5, 3])));
    }
}
