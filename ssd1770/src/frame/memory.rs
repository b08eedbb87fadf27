//! What the driver needs from each memory choice.

use ssd_common::Unbuffered;
use ssd_common::plumbing::{Area, Dot, catch_up};

use super::row::{self, Span};
use super::{DiffFrame, Frame};
use crate::Color;

/// A [`Frame`] or a [`DiffFrame`] of colour `C`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a frame of `{C}`",
    note = "a frame must have the configuration's colour type: `Rgb332` after `with_256_colors`, otherwise `Rgb444`"
)]
pub trait Buffer<C: Color>: Surface<C> {}

impl<C: Color> Buffer<C> for Frame<C> {}
impl<C: Color> Buffer<C> for DiffFrame<C> {}

/// [`Unbuffered`], or a borrowed [`Buffer`].
pub trait Memory<C: Color>: Holder<C> {}

impl<C: Color> Memory<C> for Unbuffered {}
impl<C: Color, F: Buffer<C>> Memory<C> for &mut F {}

pub trait Holder<C: Color> {
    fn held(&mut self) -> Option<&mut Frame<C>> {
        None
    }

    /// The frame, with every pair marked that the chip has yet to get.
    fn pending(&mut self) -> Option<&mut Frame<C>> {
        None
    }
}

impl<C: Color> Holder<C> for Unbuffered {}

impl<C: Color, F: Buffer<C>> Holder<C> for &mut F {
    fn held(&mut self) -> Option<&mut Frame<C>> {
        Some(self.frame_mut())
    }

    fn pending(&mut self) -> Option<&mut Frame<C>> {
        self.collect_changes();
        self.held()
    }
}

pub trait Surface<C: Color> {
    /// Otherwise `collect_changes` finds them.
    const MARKS_WHILE_DRAWING: bool;

    fn frame(&self) -> &Frame<C>;
    fn frame_mut(&mut self) -> &mut Frame<C>;

    /// Marks every pair that the chip has yet to get.
    fn collect_changes(&mut self) {}

    #[inline(always)]
    fn plot(&mut self, dot: Dot, color: C) {
        let Frame { rows, marks, .. } = self.frame_mut();
        if let (Some(words), Some(row_marks)) =
            (rows.get_mut(dot.row()), marks.rows.get_mut(dot.row()))
            && row::set(words, dot.column(), color)
            && Self::MARKS_WHILE_DRAWING
        {
            row_marks.set(dot.column() / 2);
            marks.any = true;
        }
    }

    fn fill(&mut self, area: Option<Area>, color: C) {
        let Some(Area {
            left,
            top,
            right,
            bottom,
        }) = area
        else {
            return;
        };
        let span = Span::new::<C>(left.into(), usize::from(right) + 1);
        let solid = row::solid(color);
        let Frame { rows, marks, .. } = self.frame_mut();
        for index in usize::from(top)..usize::from(bottom) + 1 {
            let (Some(words), Some(row_marks)) = (rows.get_mut(index), marks.rows.get_mut(index))
            else {
                return;
            };
            if Self::MARKS_WHILE_DRAWING {
                marks.any |= span.copy_and_mark::<C>(&solid, words, row_marks);
            } else {
                span.copy::<C>(&solid, words);
            }
        }
    }
}

impl<C: Color> Surface<C> for Frame<C> {
    const MARKS_WHILE_DRAWING: bool = true;

    fn frame(&self) -> &Self {
        self
    }

    fn frame_mut(&mut self) -> &mut Self {
        self
    }
}

impl<C: Color> Surface<C> for DiffFrame<C> {
    const MARKS_WHILE_DRAWING: bool = false;

    fn frame(&self) -> &Frame<C> {
        &self.frame
    }

    fn frame_mut(&mut self) -> &mut Frame<C> {
        &mut self.frame
    }

    // The marks stay until their pairs have gone out, so a failed transfer loses nothing.
    fn collect_changes(&mut self) {
        let Frame { rows, marks, .. } = &mut self.frame;
        for ((words, queued), row_marks) in rows.iter().zip(&mut self.queued).zip(&mut marks.rows) {
            // Two or three words hold eight pixels.
            let mark = |group: usize, differences| {
                row_marks.merge(4 * group, row::group_marks::<C>(differences));
                marks.any = true;
            };
            match C::BITS {
                8 => catch_up::<2>(words.as_ref(), queued.as_mut(), mark),
                _ => catch_up::<3>(words.as_ref(), queued.as_mut(), mark),
            }
        }
    }
}
