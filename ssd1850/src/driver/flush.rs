//! Sending pixels.

use core::convert::Infallible;

use super::{
    Attempt, Buffer, Bus, Delay, Memory, Outcome, Ssd1850, Store, Supported, Unbuffered, bisync,
    only_sync,
};
use crate::ResetPin;
use crate::frame::Strip;

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, F: Buffer> Ssd1850<B, D, RST, &mut F> {
    /// Sends what changed, straight from the frame.
    pub async fn flush(&mut self) -> Outcome<(), B, RST> {
        self.check_ready()?;
        self.begin().await?;
        self.send_changes().await?;
        self.port.link.finish();
        Ok(())
    }
}

#[only_sync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, F: Buffer> Ssd1850<B, D, RST, &mut F> {
    /// Sends one run of changed columns, at most a page (256 bytes and their address), and returns
    /// `WouldBlock`; or returns `Ok` if there is none. You may draw between steps.
    ///
    /// The step after a failure also rewrites the settings, and on the 3-wire bus all of RAM.
    pub fn flush_step(&mut self) -> nb::Result<(), crate::Error<B::Error, RST::Error>> {
        self.check_ready()?;
        self.begin().map_err(crate::Error::from)?;
        let sent = self.send_next_run().map_err(crate::Error::from)?;
        self.port.link.finish();
        if sent {
            Err(nb::Error::WouldBlock)
        } else {
            Ok(())
        }
    }

    fn send_next_run(&mut self) -> Attempt<bool, B, RST> {
        let pages = self.settings.config.variant.pages();
        let (mut page, mut from) = self.resume;
        // The first page comes up twice: from `from` on, and last of all from its start.
        for _ in 0..pages + 1 {
            let end = match self.memory.pending(page.into()) {
                Some(buffer) => self.port.write_run(page, buffer, from.into())?,
                None => None,
            };
            if let Some(end) = end {
                self.resume = (page, end as u8);
                return Ok(true);
            }
            (page, from) = (if page + 1 < pages { page + 1 } else { 0 }, 0);
        }
        self.resume = (0, 0);
        Ok(false)
    }
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin> Ssd1850<B, D, RST, Unbuffered> {
    /// Shows a whole screen without a frame. `draw` runs once for each eight rows of glass, each
    /// time on white, and must draw the same thing every time.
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
                .write_ram(page, first, strip.buffer.bytes(columns.clone()))
                .await?;
        }
        self.port.link.finish();
        Ok(())
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, M: Memory> Ssd1850<B, D, RST, M> {
    pub(super) async fn send_changes(&mut self) -> Attempt<(), B, RST> {
        let mut page = 0;
        while let Some(buffer) = self.memory.store().pending(page) {
            while !buffer.changes.is_empty() {
                self.port.write_run(page as u8, buffer, 0).await?;
            }
            page += 1;
        }
        Ok(())
    }
}
