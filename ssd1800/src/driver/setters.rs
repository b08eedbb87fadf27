//! What the SSD1800 can do beside text.

use super::io::{Bus, ReadBus};
use super::{Delay, Group, Outcome, Ssd1800, Supported, bisync};
use crate::bus::LIMITS;
use crate::text::{Line, TextMemory};
use crate::{Contrast, Page, ResetPin, Switch};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1800<B, D, RST, M> {
    /// Switches the display. The power circuits keep running.
    pub async fn set_display(&mut self, display: Switch) -> Outcome<(), B, RST> {
        self.engine
            .change(Group::Display, |chip| chip.settings.display = display)
            .await
    }

    /// Sets the contrast, unless that would take the drive voltage over its limit.
    pub async fn set_contrast(&mut self, contrast: Contrast) -> Outcome<(), B, RST> {
        self.config().with_contrast(contrast).validate()?;
        self.engine
            .change(Group::Contrast, |chip| {
                chip.settings.config.contrast = contrast
            })
            .await
    }

    /// Shows the first row at twice the height, in place of both.
    pub async fn set_double_height(&mut self, double: Switch) -> Outcome<(), B, RST> {
        self.engine
            .change(Group::Layout, |chip| chip.settings.double_height = double)
            .await
    }

    /// Shows this line of RAM in the top row, and the next in the bottom row.
    pub async fn set_start_line(&mut self, line: Line) -> Outcome<(), B, RST> {
        self.engine
            .change(Group::Layout, |chip| chip.settings.start_line = line)
            .await
    }

    /// Makes text go to `page` from now on, whichever lines are shown. A frame holds one page, so
    /// its next flush writes all of this one.
    pub fn set_draw_page(&mut self, page: Page) {
        if core::mem::replace(&mut self.engine.chip.settings.page, page) != page {
            self.engine.swap_pages();
        }
    }

    /// Flushes, shows the page that was being written, and moves on to writing the other. Start
    /// with `set_draw_page(Page::Second)`, and no half-written screen is ever seen.
    pub async fn flip(&mut self) -> Outcome<(), B, RST> {
        let page = self.engine.chip.settings.page;
        self.engine.flush().await?;
        self.set_start_line(Line::saturating(page as u8)).await?;
        self.set_draw_page(if page == Page::First {
            Page::Second
        } else {
            Page::First
        });
        Ok(())
    }

    /// Stops the power circuits and the oscillator until [`wake`](Self::wake).
    pub async fn sleep(&mut self) -> Outcome<(), B, RST> {
        self.engine
            .change(Group::Power, |chip| chip.settings.asleep = Switch::On)
            .await
    }

    /// Ends sleep.
    pub async fn wake(&mut self) -> Outcome<(), B, RST> {
        self.engine
            .change(Group::Power, |chip| chip.settings.asleep = Switch::Off)
            .await
    }
}

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1800<B, D, RST, M> {
    /// Reads the codes of consecutive cells in one row of the page being written, from the chip.
    pub async fn read_ram(&mut self, column: u8, row: u8, codes: &mut [u8]) -> Outcome<(), B, RST> {
        self.engine.open_cells(column, row, codes.len()).await?;
        let chip = &mut self.engine.chip;
        chip.port
            .read_cells(chip.settings.address(column, row), codes, true, &LIMITS)
            .await?;
        Ok(self.engine.close_in_place().await?)
    }
}
