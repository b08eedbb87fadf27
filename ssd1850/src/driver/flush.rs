//! Sending pixels.

use core::convert::Infallible;

use ssd_common::plumbing::{Runs, write_cost};

use super::super::io::Control;
use super::{
    Attempt, Buffer, Bus, Delay, Key, Memory, Outcome, Port, Ssd1850, Supported, Unbuffered, bisync,
};
use crate::bus::kind::Kind;
use crate::frame::Strip;
use crate::frame::pages::{self, Marks, Page};
use crate::{Error, ResetPin};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, F: Buffer> Ssd1850<B, D, RST, F> {
    /// Sends what changed, straight from the frame.
    pub async fn flush(&mut self) -> Outcome<(), B, RST> {
        Control::flush(self).await
    }

    /// Sends one run of changed columns, at most a page (256 bytes and their address), and returns
    /// `WouldBlock`; or returns `Ok` if there is none. You may draw between steps.
    ///
    /// The step after a failure also rewrites the settings, and on the 3-wire bus all of RAM.
    pub async fn flush_step(&mut self) -> nb::Result<(), Error<B::Error, RST::Error>> {
        self.check_ready()?;
        self.begin().await.map_err(Error::from)?;
        let sent = self.send_next_run().await.map_err(Error::from)?;
        if !sent {
            self.send_due_scroll().await.map_err(Error::from)?;
        }
        self.port.link.finish();
        if sent {
            Err(nb::Error::WouldBlock)
        } else {
            Ok(())
        }
    }

    async fn send_next_run(&mut self) -> Attempt<bool, B, RST> {
        let mut sheet = F::collect_changes(&mut self.memory, Key).sheet;
        let count = self.settings.config.variant.pages();
        let (mut index, mut from) = self.resume;
        // The first page comes up twice: from `from` on, and last of all from its start.
        for _ in 0..count + 1 {
            let (pages, marks) = sheet.bands_and_marks();
            let at = usize::from(index);
            if let (Some(page), Some(marks)) = (pages.get(at), marks.get_mut(at))
                && let Some(end) = self.port.write_run(index, page, marks, from).await?
            {
                self.resume = (index, end);
                return Ok(true);
            }
            (index, from) = (if index + 1 < count { index + 1 } else { 0 }, 0);
        }
        sheet.forget_drawn();
        self.resume = (0, 0);
        Ok(false)
    }
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin> Ssd1850<B, D, RST, Unbuffered> {
    /// Shows a whole screen without a frame. `draw` runs once for each eight rows of glass, each
    /// time on white, and must draw the same thing every time, or at least what of it lies in
    /// `Strip::area`.
    pub async fn render(
        &mut self,
        mut draw: impl FnMut(&mut Strip) -> Result<(), Infallible>,
    ) -> Outcome<(), B, RST> {
        self.check_ready()?;
        self.begin().await?;
        let config = &self.settings.config;
        let first = config.first_column();
        let columns = usize::from(first)..usize::from(first) + usize::from(config.glass.width());
        for page in 0..config.canvas_pages() {
            let mut strip = Strip::white(page, config.viewport());
            let Ok(()) = draw(&mut strip);
            self.port
                .write_ram(page, first, pages::bytes(strip.page(), columns.clone()))
                .await?;
        }
        self.port.link.finish();
        Ok(())
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, M: Memory> Ssd1850<B, D, RST, M> {
    pub(super) async fn send_changes(&mut self) -> Attempt<(), B, RST> {
        let Some(mut frame) = M::frame_changes(&mut self.memory, Key) else {
            return Ok(());
        };
        if frame.sheet.drawn().is_none() {
            return Ok(());
        }
        let (pages, marks) = frame.sheet.bands_and_marks();
        // A frame may have more pages than the chip.
        let indices = 0..self.settings.config.variant.pages();
        for (index, (page, marks)) in indices.zip(pages.iter().zip(marks)) {
            while !marks.is_empty() {
                self.port.write_run(index, page, marks, 0).await?;
            }
        }
        frame.sheet.forget_drawn();
        Ok(())
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin> Port<B, D, RST> {
    /// The most unchanged columns that are worth sending, at two bytes each, to save ending a run
    /// and starting another: two writes, and at least one byte of address. No gap affects the price
    /// of another, so deciding each alone gives the cheapest page.
    fn longest_gap(&self) -> usize {
        let restart = 1 + u32::from(B::Kind::DATA_OVERHEAD) + 2 * write_cost(self.link.transfers());
        (restart / 2).min(128) as usize
    }

    /// Sends the first run at or after column `from`, and returns the column after it.
    async fn write_run(
        &mut self,
        index: u8,
        page: &Page,
        marks: &mut Marks,
        from: u8,
    ) -> Attempt<Option<u8>, B, RST> {
        let Some(Runs { start, end, .. }) = marks.runs(from.into(), 0, self.longest_gap()) else {
            return Ok(None);
        };
        self.write_ram(index, start as u8, pages::bytes(page, start..end))
            .await?;
        marks.clear(start..end);
        Ok(Some(end as u8))
    }
}
