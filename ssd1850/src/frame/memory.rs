//! What the driver needs from each memory choice.

use ssd_common::Unbuffered;
use ssd_common::plumbing::Viewport;

use super::icons::Icons;
use super::pixels::Changes;
use super::pixels::PageBuffer;
use super::surface::Surface;
use super::{DiffFrame, Frame};

/// A [`Frame`] or a [`DiffFrame`].
pub trait Buffer: Surface + Store {}

impl<const PAGES: usize> Buffer for Frame<PAGES> {}
impl<const PAGES: usize> Buffer for DiffFrame<PAGES> {}

/// [`Unbuffered`], or a borrowed [`Buffer`].
pub trait Memory: Holder {}

impl Memory for Unbuffered {}
impl<F: Buffer> Memory for &mut F {}

pub trait Holder {
    type Store: Store;

    fn store(&mut self) -> &mut Self::Store;
}

impl Holder for Unbuffered {
    type Store = Self;

    fn store(&mut self) -> &mut Self {
        self
    }
}

impl<F: Buffer> Holder for &mut F {
    type Store = F;

    fn store(&mut self) -> &mut F {
        self
    }
}

pub trait Store {
    /// `None` if there is no frame.
    const PAGES: Option<usize>;

    fn set_viewport(&mut self, viewport: Viewport);
    fn icons(&mut self) -> Option<&mut Icons>;

    /// A page with every column marked that the chip has yet to get.
    fn pending(&mut self, page: usize) -> Option<&mut PageBuffer>;

    /// Marks all of the first `pages` pages, for a chip whose RAM is unknown.
    fn mark_all(&mut self, pages: u8) {
        for index in 0..pages {
            if let Some(page) = self.pending(index.into()) {
                page.changes = Changes::ALL;
            }
        }
    }
}

impl Store for Unbuffered {
    const PAGES: Option<usize> = None;

    fn set_viewport(&mut self, _: Viewport) {}

    fn icons(&mut self) -> Option<&mut Icons> {
        None
    }

    fn pending(&mut self, _: usize) -> Option<&mut PageBuffer> {
        None
    }
}

impl<const PAGES: usize> Store for Frame<PAGES> {
    const PAGES: Option<usize> = Some(PAGES);

    fn set_viewport(&mut self, viewport: Viewport) {
        self.viewport = viewport;
    }

    fn icons(&mut self) -> Option<&mut Icons> {
        Some(&mut self.icons)
    }

    fn pending(&mut self, page: usize) -> Option<&mut PageBuffer> {
        self.pages.get_mut(page)
    }
}

impl<const PAGES: usize> Store for DiffFrame<PAGES> {
    const PAGES: Option<usize> = Some(PAGES);

    fn set_viewport(&mut self, viewport: Viewport) {
        self.frame.set_viewport(viewport);
    }

    fn icons(&mut self) -> Option<&mut Icons> {
        self.frame.icons()
    }

    fn pending(&mut self, page: usize) -> Option<&mut PageBuffer> {
        let buffer = self.frame.pending(page)?;
        buffer.mark_differences(self.queued.get_mut(page)?);
        Some(buffer)
    }
}
