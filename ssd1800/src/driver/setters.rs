//! What the SSD1800 can do beside text.

use super::io::{Bus, Controller};
use super::{Chip, Delay, Group, Outcome, Settings, Ssd1800, Supported, bisync};
use crate::bus::LIMITS;
use crate::command::Command;
use crate::text::{Line, TextMemory};
use crate::{Config, Contrast, Page, ResetPin, Switch, decode};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1800<B, D, RST, M> {
    /// Sends any instruction of [`command`](crate::command). What it sets goes into the driver's
    /// copy, so `refresh`, `init` and recovery keep it. The address counter is put back, so the
    /// cursor stays. Power save is [`sleep`](Self::sleep), which holds the power circuits off.
    ///
    /// Refused, with nothing sent: a drive voltage over the limit, and another chip's instruction.
    pub async fn send(&mut self, command: Command) -> Outcome<(), B, RST> {
        let mut next = self.engine.chip.settings.clone();
        if let Some(group) = decode::take(&mut next, command)? {
            return self.change(group, |settings| *settings = next).await;
        }
        self.engine.open().await?;
        self.engine
            .chip
            .port
            .write(&[command.opcode()], &[], &LIMITS)
            .await?;
        Ok(self.engine.close_in_place().await?)
    }

    /// Changes any setting of the configuration, without a reset: bias, scan direction, power
    /// circuits, charset. It sends the text again too, and so flushes a frame.
    pub async fn reconfigure(&mut self, config: Config) -> Outcome<(), B, RST> {
        config.validate()?;
        let chip = &mut self.engine.chip;
        chip.check_ready()?;
        let before = core::mem::replace(&mut chip.settings.config, config);
        chip.settings.encode();
        if !core::ptr::eq(before.charset, config.charset) {
            self.engine
                .layout_changed(self.engine.chip.geometry(), before.charset);
        }
        self.engine.open().await?;
        // The booster goes off before a contrast that only that makes safe.
        if !config.booster.is_on() {
            self.engine.chip.write_group(Group::POWER).await?;
        }
        self.engine.chip.set_up().await?;
        self.engine.resend_text().await?;
        Ok(self.engine.close_in_place().await?)
    }

    /// Switches the display. The power circuits keep running.
    pub async fn set_display(&mut self, display: Switch) -> Outcome<(), B, RST> {
        self.change(Group::DISPLAY, |settings| settings.display = display)
            .await
    }

    /// Sets the contrast, unless that would take the drive voltage over its limit.
    pub async fn set_contrast(&mut self, contrast: Contrast) -> Outcome<(), B, RST> {
        self.config().with_contrast(contrast).validate()?;
        self.change(Group::CONTRAST, |settings| {
            settings.config.contrast = contrast
        })
        .await
    }

    /// Shows the first row at twice the height, in place of both.
    pub async fn set_double_height(&mut self, double: Switch) -> Outcome<(), B, RST> {
        self.change(Group::LAYOUT, |settings| settings.double_height = double)
            .await
    }

    /// Shows this line of RAM in the top row, and the next in the bottom row.
    pub async fn set_start_line(&mut self, line: Line) -> Outcome<(), B, RST> {
        self.change(Group::LAYOUT, |settings| settings.set_start_line(line))
            .await
    }

    /// Makes text go to `page` from now on, whichever lines are shown. A frame holds one page, so
    /// its next flush writes all of this one.
    pub fn set_draw_page(&mut self, page: Page) {
        if core::mem::replace(&mut self.engine.chip.settings.page, page) != page {
            self.engine.chip.settings.cursor_elsewhere = self.engine.cursor_cell();
            self.engine.swap_pages();
        }
    }

    /// Flushes, shows the page that was being written, and moves on to writing the other. Start
    /// with `set_draw_page(Page::Second)`, and no half-written screen is ever seen.
    pub async fn flip(&mut self) -> Outcome<(), B, RST> {
        let page = self.engine.chip.settings.page;
        self.engine.flush().await?;
        self.set_start_line(Line::saturating(page as u8)).await?;
        self.set_draw_page(page.other());
        Ok(())
    }

    /// Stops the power circuits and the oscillator until [`wake`](Self::wake).
    pub async fn sleep(&mut self) -> Outcome<(), B, RST> {
        self.change(Group::POWER, |settings| settings.asleep = Switch::On)
            .await
    }

    /// Ends sleep.
    pub async fn wake(&mut self) -> Outcome<(), B, RST> {
        self.change(Group::POWER, |settings| settings.asleep = Switch::Off)
            .await
    }

    async fn change(
        &mut self,
        group: Group,
        edit: impl FnOnce(&mut Settings),
    ) -> Outcome<(), B, RST> {
        let edit = |chip: &mut Chip<B, D, RST>| {
            edit(&mut chip.settings);
            chip.settings.encode();
        };
        self.engine.change(group, edit).await
    }
}
