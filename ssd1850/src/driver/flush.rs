//! Sending pixels.

use core::convert::Infallible;
use core::ops::Range;

use ssd_common::plumbing::{FlushStep, Runs, write_cost};

use super::super::io::Control;
use super::port::address;
use super::{
    Buffer, Bus, Delay, Key, Memory, OrError, OrFault, Ssd1850, Supported, Unbuffered, bisync,
};
use crate::bus::kind::Kind;
use crate::frame::Strip;
use crate::frame::pages::{self, Pages};
use crate::settings::RegisterGroup;
use crate::{Error, ResetPin};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, F: Buffer> Ssd1850<B, D, RST, F> {
    /// Sends what changed, straight from the frame.
    pub async fn flush(&mut self) -> OrError<(), B, RST> {
        Control::flush(self).await
    }

    /// Sends the changes of one page, which are at most 256 bytes and their address, and returns
    /// `WouldBlock`; or returns `Ok` if there are none. You may draw between steps: the pages take
    /// turns, so whatever is drawn arrives within eight steps, or ten on the SSD1851.
    ///
    /// While a console's scroll is due, a step takes as many pages as fit those bytes. The step
    /// after a failure also rewrites the settings, and on the 3-wire bus all of RAM.
    pub async fn flush_step(&mut self) -> nb::Result<(), Error<B::Error, RST::Error>> {
        self.check_ready()?;
        match self.send_step().await.map_err(Error::from)?.is_last() {
            true => Ok(()),
            false => Err(nb::Error::WouldBlock),
        }
    }

    async fn send_step(&mut self) -> OrFault<FlushStep, B, RST> {
        self.begin().await?;
        let (gap, pages) = (self.longest_gap(), self.settings.config.variant.pages());
        let mut sheet = F::collect_changes(&mut self.memory, Key).sheet;
        let (_, marks) = sheet.bands_and_marks();
        let marks = marks.get(..pages.into()).unwrap_or(marks);
        let step =
            FlushStep::next::<Pages, 4>(&mut self.next_page, marks, gap, &mut self.console_scroll);
        if step.is_last() {
            sheet.forget_drawn();
        }
        for page in step.pages() {
            self.send_pages(page..page + 1).await?;
        }
        if step.scrolls {
            self.write_groups(&[RegisterGroup::Scroll]).await?;
            self.console_scroll.confirm();
        }
        self.port.link.finish();
        Ok(step)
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
    ) -> OrError<(), B, RST> {
        self.check_ready()?;
        self.begin().await?;
        let config = &self.settings.config;
        let first = config.first_column();
        let columns = usize::from(first)..usize::from(first) + usize::from(config.glass.width());
        for page in 0..config.canvas_pages() {
            let mut strip = Strip::white(page, config.viewport());
            let Ok(()) = draw(&mut strip);
            self.port
                .write(
                    &address(page, first),
                    pages::bytes(strip.page(), columns.clone()),
                )
                .await?;
        }
        self.port.link.finish();
        Ok(())
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, M: Memory> Ssd1850<B, D, RST, M> {
    /// Sends what changed in these pages of the frame.
    pub(super) async fn send_pages(&mut self, wanted: Range<u8>) -> OrFault<(), B, RST> {
        let gap = self.longest_gap();
        let Some(mut frame) = M::frame_changes(&mut self.memory, Key) else {
            return Ok(());
        };
        if frame.sheet.drawn().is_none() {
            return Ok(());
        }
        let (pages, marks) = frame.sheet.bands_and_marks();
        for index in wanted.clone() {
            let at = usize::from(index);
            let (Some(page), Some(marks)) = (pages.get(at), marks.get_mut(at)) else {
                break;
            };
            while !marks.is_empty()
                && let Some(Runs { start, end, .. }) = marks.runs(0, 0, gap)
            {
                self.settings.written_asleep |= self.settings.power_save.is_some();
                let address = address(index, start as u8);
                self.port
                    .write(&address, pages::bytes(page, start..end))
                    .await?;
                marks.clear(start..end);
            }
        }
        if wanted == self.settings.config.variant.all_pages() {
            frame.sheet.forget_drawn();
        }
        Ok(())
    }

    /// The most unchanged columns that are worth sending, at two bytes each, to save ending a run
    /// and starting another: two writes, and three bytes of address. No gap affects the price of
    /// another, so deciding each alone gives the cheapest page.
    fn longest_gap(&self) -> usize {
        let writes = 2 * write_cost(self.port.link.transfers());
        ((3 + u32::from(B::Kind::DATA_OVERHEAD) + writes) / 2).min(128) as usize
    }
}
