use ssd_common::plumbing::Viewport;

use super::pixels::{Marking, PageBuffer};
use super::surface::Surface;
use crate::Shade;

/// What `render` draws on: it has the coordinates of the whole screen, and keeps only the pixels
/// that fall on one page of the glass.
#[derive(Debug)]
pub struct Strip {
    pub(crate) buffer: PageBuffer,
    page: u8,
    viewport: Viewport,
}

impl Strip {
    pub(crate) const fn white(page: u8, viewport: Viewport) -> Self {
        Self {
            buffer: PageBuffer::WHITE,
            page,
            viewport,
        }
    }

    /// Sets a pixel. One that is off screen is ignored.
    pub fn set_pixel(&mut self, x: i32, y: i32, shade: Shade) {
        self.plot_at(x, y, shade);
    }
}

impl Surface for Strip {
    const MARKING: Marking = Marking::Later;

    fn viewport(&self) -> Viewport {
        self.viewport
    }

    fn page(&self, page: usize) -> Option<&PageBuffer> {
        (page == self.page.into()).then_some(&self.buffer)
    }

    fn page_mut(&mut self, page: usize) -> Option<&mut PageBuffer> {
        (page == self.page.into()).then_some(&mut self.buffer)
    }
}
