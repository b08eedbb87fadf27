//! Drawing, for anything that holds pages.

use ssd_common::plumbing::{Area, Dot, Viewport};

use super::pixels::{Marking, PageBuffer};
use super::{DiffFrame, Frame};
use crate::Shade;

pub trait Surface {
    const MARKING: Marking;

    fn viewport(&self) -> Viewport;
    fn page(&self, page: usize) -> Option<&PageBuffer>;
    fn page_mut(&mut self, page: usize) -> Option<&mut PageBuffer>;

    #[inline(always)]
    fn plot(&mut self, dot: Dot, shade: Shade) {
        if let Some(page) = self.page_mut(dot.row() / 8) {
            page.paint(dot.column(), 1 << (dot.row() % 8), shade, Self::MARKING);
        }
    }

    fn plot_at(&mut self, x: i32, y: i32, shade: Shade) {
        if let Some(dot) = self.viewport().dot(x, y) {
            self.plot(dot, shade);
        }
    }

    fn shade_at(&self, x: i32, y: i32) -> Option<Shade> {
        let dot = self.viewport().dot(x, y)?;
        Some(self.page(dot.row() / 8)?.shade(dot.column(), dot.row()))
    }

    fn fill(&mut self, area: Option<Area>, shade: Shade) {
        let Some(Area {
            left,
            top,
            right,
            bottom,
        }) = area
        else {
            return;
        };
        let last_page = bottom / 8;
        let mut rows = u8::MAX << (top % 8);
        for index in top / 8..last_page + 1 {
            if index == last_page {
                rows &= u8::MAX >> (7 - bottom % 8);
            }
            if let Some(page) = self.page_mut(index.into()) {
                page.fill(left.into(), right.into(), rows, shade, Self::MARKING);
            }
            rows = u8::MAX;
        }
    }
}

impl<const PAGES: usize> Surface for Frame<PAGES> {
    const MARKING: Marking = Marking::WhileDrawing;

    fn viewport(&self) -> Viewport {
        self.viewport
    }

    fn page(&self, page: usize) -> Option<&PageBuffer> {
        self.pages.get(page)
    }

    fn page_mut(&mut self, page: usize) -> Option<&mut PageBuffer> {
        self.pages.get_mut(page)
    }
}

impl<const PAGES: usize> Surface for DiffFrame<PAGES> {
    const MARKING: Marking = Marking::Later;

    fn viewport(&self) -> Viewport {
        self.frame.viewport
    }

    fn page(&self, page: usize) -> Option<&PageBuffer> {
        self.frame.page(page)
    }

    fn page_mut(&mut self, page: usize) -> Option<&mut PageBuffer> {
        self.frame.page_mut(page)
    }
}
