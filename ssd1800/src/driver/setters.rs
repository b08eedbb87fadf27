//! What the SSD1800 can do beside text.

use ssd_common::plumbing::Ram;

use super::io::{Bus, Controller};
use super::{CallResult, Chip, Delay, Ssd1800, Supported, bisync};
use crate::bus::LIMITS;
use crate::command::Command;
use crate::settings::{Script, Settings};
use crate::text::{Line, TextMemory};
use crate::{Config, Contrast, Page, ResetPin, Switch, decode};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1800<B, D, RST, M> {
    /// Sends any instruction of [`command`](crate::command). What it sets goes into the driver's
    /// copy, so `refresh`, `init` and recovery keep it. The address counter is put back, so the
    /// cursor stays. Power save is [`sleep`](Self::sleep), which holds the power circuits off.
    /// Outside it the oscillator stops only if the configuration says that the board has a clock.
    ///
    /// Refused, with nothing sent: a drive voltage over the limit, and another chip's instruction.
    pub async fn send(&mut self, command: Command) -> CallResult<(), B, RST> {
        let mut next = self.engine.chip.settings.clone();
        if let Some(script) = decode::take(&mut next, command)? {
            self.change(script, |settings| *settings = next).await?;
            self.engine.catch_up_on_sleep().await?;
            return self.engine.catch_up_on_page().await;
        }
        self.engine.open().await?;
        self.engine
            .chip
            .port
            .write(&[command.opcode()], &[], &LIMITS)
            .await?;
        Ok(self.engine.close().await?)
    }

    /// Changes any setting of the configuration, without a reset: bias, scan direction, power
    /// circuits, charset. It sends the text again too, and so flushes a frame.
    pub async fn reconfigure(&mut self, config: Config) -> CallResult<(), B, RST> {
        config.validate()?;
        let chip = &mut self.engine.chip;
        chip.check_ready()?;
        let before = chip.setup();
        chip.settings.config = config;
        chip.settings.encode();
        if !core::ptr::eq(before.charset, config.charset) {
            self.engine.lay_out_again(&before, Ram::ShowsTheSame);
        }
        self.engine.open().await?;
        // The booster goes off before a contrast that only that makes safe.
        if !config.booster.is_on() {
            self.engine.chip.run(Script::POWER).await?;
        }
        self.engine.chip.write_settings().await?;
        self.engine.send_again().await?;
        Ok(self.engine.close().await?)
    }

    /// Switches the display. The power circuits keep running.
    pub async fn set_display(&mut self, display: Switch) -> CallResult<(), B, RST> {
        self.change(Script::DISPLAY, |settings| settings.display = display)
            .await
    }

    /// Sets the contrast, unless that would take the drive voltage over its limit.
    pub async fn set_contrast(&mut self, contrast: Contrast) -> CallResult<(), B, RST> {
        self.config().with_contrast(contrast).validate()?;
        self.change(Script::CONTRAST, |settings| {
            settings.config.contrast = contrast
        })
        .await
    }

    /// Shows the first row at twice the height, in place of both.
    pub async fn set_double_height(&mut self, double: Switch) -> CallResult<(), B, RST> {
        self.change(Script::LAYOUT, |settings| settings.double_height = double)
            .await
    }

    /// Shows this line of RAM in the top row, and the next in the bottom row.
    pub async fn set_start_line(&mut self, line: Line) -> CallResult<(), B, RST> {
        self.change(Script::LAYOUT, |settings| settings.set_start_line(line))
            .await?;
        self.engine.catch_up_on_page().await
    }

    /// Makes text go to `page` from now on, whichever lines are shown. A frame holds one page, so
    /// its text goes on to this one at the next flush.
    pub fn set_draw_page(&mut self, page: Page) {
        if core::mem::replace(&mut self.engine.chip.settings.page, page) != page {
            self.engine.chip.settings.cursor_elsewhere = self.engine.turn_page();
        }
    }

    /// Flushes, shows the page that was being written, and moves on to writing the other. Start
    /// with `set_draw_page(Page::Second)`, and no half-written screen is ever seen.
    pub async fn flip(&mut self) -> CallResult<(), B, RST> {
        let page = self.engine.chip.settings.page;
        self.engine.flush().await?;
        self.set_start_line(Line::saturating(page as u8)).await?;
        self.set_draw_page(page.other());
        Ok(())
    }

    /// Stops the power circuits and the oscillator until [`wake`](Self::wake).
    pub async fn sleep(&mut self) -> CallResult<(), B, RST> {
        self.change(Script::POWER, |settings| {
            (settings.asleep, settings.oscillator_in_sleep) = (Switch::On, Switch::Off);
        })
        .await
    }

    /// Ends sleep. If text was sent meanwhile it is sent again, which flushes a frame.
    pub async fn wake(&mut self) -> CallResult<(), B, RST> {
        self.change(Script::POWER, |settings| settings.asleep = Switch::Off)
            .await?;
        self.engine.catch_up_on_sleep().await
    }

    async fn change(
        &mut self,
        script: Script,
        edit: impl FnOnce(&mut Settings),
    ) -> CallResult<(), B, RST> {
        let edit = |chip: &mut Chip<B, D, RST>| {
            edit(&mut chip.settings);
            chip.settings.encode();
        };
        self.engine.change(script, edit).await
    }
}
