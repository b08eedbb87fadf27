use core::ops::Range;

use crate::command::{self, Block, Command, ScrollMode};
use crate::config::{HEIGHT, Panel};
use crate::{ConfigError, OutOfRange, ScanDirection};

const BLOCKS: u8 = 20;

/// Which rows of the unrotated glass stay put while the others scroll.
///
/// The chip works in blocks of four lines, counted from its first. An area whose edges do not fall
/// between two blocks, as on glass of odd height or offset, is refused when it is set.
///
/// With [`Config::with_tall_canvas`](crate::Config::with_tall_canvas), the fixed rows at the bottom
/// of the glass show the last rows of the canvas. Otherwise the driver keeps a copy of them at the
/// end of RAM, where the chip looks for them on glass of fewer than 80 rows.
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

    /// The registers for this area on a panel's glass.
    pub(crate) fn on(self, panel: &Panel) -> Result<Scroll, ConfigError> {
        let (head, foot) = match panel.scan.1 {
            ScanDirection::Normal => (self.top, self.bottom),
            ScanDirection::Reversed => (self.bottom, self.top),
        };
        let first_line = panel.glass.first_row();
        let end_line = first_line.saturating_add(panel.glass.height());
        if (head > 0 && first_line & 3 != 0)
            || (foot > 0 && end_line & 3 != 0)
            || head.saturating_add(foot).saturating_mul(4) >= panel.glass.height()
        {
            return Err(ConfigError::Rows);
        }
        let last_before_foot = |end: u8| end.saturating_sub(foot).saturating_sub(1);
        let top = if head > 0 {
            head.saturating_add(first_line / 4)
        } else {
            0
        };
        let last_on_glass = last_before_foot(if foot > 0 { end_line / 4 } else { BLOCKS });
        let bottom = match panel.tall_canvas.is_on() {
            true => last_before_foot(BLOCKS),
            false => last_on_glass,
        };
        let mode = u8::from(foot == 0) << 1 | u8::from(head == 0);
        Scroll::from_parameters([top, bottom, last_on_glass, mode])
    }
}

/// The scroll registers, in blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Scroll {
    pub(crate) area: Command<4>,
    start: Block,
}

impl Scroll {
    pub(crate) const WHOLE: Self = Self {
        area: command::scroll_area(Block::MIN, Block::MAX, Block::MAX, ScrollMode::Whole),
        start: Block::MIN,
    };

    pub(crate) const fn whole_by(rows: u8) -> Self {
        Self {
            start: Block::saturating(rows / 4),
            ..Self::WHOLE
        }
    }

    /// Checks the parameters of `command::scroll_area` against section 9.7.
    pub(crate) fn from_parameters([top, bottom, last, mode]: [u8; 4]) -> Result<Self, ConfigError> {
        let (scrolls_to_top, scrolls_to_bottom) = (mode & 1 != 0, mode & 2 != 0);
        if top >= bottom
            || !(top..=bottom).contains(&last)
            || (scrolls_to_top && top != 0)
            || (scrolls_to_bottom && last != BLOCKS - 1)
        {
            return Err(ConfigError::Rows);
        }
        let [top, bottom, last] = [top, bottom, last].map(Block::saturating);
        Ok(Self {
            area: command::scroll_area(top, bottom, last, ScrollMode::from_bits(mode)),
            start: top,
        })
    }

    /// Shows this block of RAM first in the area.
    pub(crate) fn start_at(&mut self, block: Block) -> Result<(), OutOfRange> {
        let &[top, bottom, ..] = self.area.parameters();
        OutOfRange::check(block.get().into(), top.into(), bottom.into())?;
        self.start = block;
        Ok(())
    }

    /// The same area, with its picture moved by `rows`.
    pub(crate) fn by<B, R, Y>(mut self, rows: u8) -> Result<Self, crate::Error<B, R, Y>> {
        let &[top, bottom, ..] = self.area.parameters();
        OutOfRange::check(rows.into(), 0, 4 * (i16::from(bottom) - i16::from(top)))?;
        if rows & 3 != 0 {
            return Err(ConfigError::Rows.into());
        }
        self.start = Block::saturating(top.saturating_add(rows / 4));
        Ok(self)
    }

    /// How far the picture has moved.
    pub(crate) const fn rows(self) -> u8 {
        self.start
            .get()
            .wrapping_sub(self.area.parameters()[0])
            .wrapping_mul(4)
    }

    /// The fixed rows at the bottom of `lines` driven ones, if they are drawn where they are seen.
    pub(crate) fn footer(self, panel: &Panel, lines: u8) -> Option<Footer> {
        let &[_, bottom, last, _] = self.area.parameters();
        let top = last.wrapping_add(1).wrapping_mul(4);
        (bottom == last && top < lines && lines < HEIGHT && !panel.tall_canvas.is_on())
            .then_some(Footer { top, end: lines })
    }

    pub(crate) const fn has_moved(self) -> bool {
        self.start.get() != self.area.parameters()[0]
    }

    pub(crate) const fn start(self) -> Command<1> {
        command::scroll_start(self.start)
    }
}

/// Fixed rows at the bottom of short glass. By section 9.7 the chip shows the end of RAM there, and
/// by another reading the rows that follow the scroll area. So they are written to both, and where
/// the two overlap the end of RAM wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Footer {
    top: u8,
    end: u8,
}

impl Footer {
    /// Where it is drawn.
    pub(crate) fn rows(self) -> Range<usize> {
        self.top.into()..self.end.into()
    }

    /// How far below that its copy lies.
    pub(crate) fn distance(self) -> usize {
        HEIGHT.wrapping_sub(self.end).into()
    }

    /// The first row of the copy.
    pub(crate) fn copy_top(self) -> usize {
        self.rows().start + self.distance()
    }

    /// The rows of RAM that get these rows of the picture.
    pub(crate) fn places(footer: Option<Self>, rows: Range<usize>) -> [Range<usize>; 2] {
        let Some(footer) = footer else {
            return [rows, 0..0];
        };
        let (own, distance) = (footer.rows(), footer.distance());
        [
            rows.start..rows.end.min(footer.copy_top()),
            rows.start.max(own.start) + distance..rows.end.min(own.end) + distance,
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::Footer;

    #[test]
    fn rows_of_a_footer_go_to_the_end_of_ram_as_well() {
        let footer = |top| Some(Footer { top, end: 68 });
        assert_eq!(Footer::places(footer(60), 50..64), [50..64, 72..76]);
        // 16 rows do not fit into the 12 below the glass.
        assert_eq!(Footer::places(footer(52), 0..68), [0..64, 64..80]);
    }
}
