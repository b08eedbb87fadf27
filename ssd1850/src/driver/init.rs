//! Bringing the chip up, and back after a fault.

use super::{Bus, Delay, Key, Memory, OrError, OrFault, Previous, Ssd1850, Supported, bisync};
use crate::command::Column;
use crate::settings::RegisterGroup;
use crate::{ConfigError, Error, ResetPin, Shade};

/// Outlasts the RC network that holds RES low on a board without a reset pin.
const POWER_ON_RESET_US: u32 = 30_000;

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory> Ssd1850<B, D, RST, M> {
    /// Checks the configuration, resets the chip, writes every setting and all of RAM, and turns
    /// the display on.
    ///
    /// It may run again at any time: it restores the current settings and, from a frame, the picture
    /// and icons. Without a frame it leaves them white. The glass is blank meanwhile, which
    /// [`refresh`](Self::refresh) avoids. It takes back a console's scroll, and keeps the text in place.
    #[inline(always)] // The compiler then checks a constant configuration: 4 % of the flash.
    pub async fn init(&mut self) -> OrError<(), B, RST> {
        self.check_config()?;
        Ok(self.start().await?)
    }

    async fn start(&mut self) -> OrFault<(), B, RST> {
        self.check_in_step()?;
        self.port.link.begin_init();
        self.undo_console_scroll();
        if RST::CONNECTED {
            self.port.reset().await?;
        } else {
            self.port.link.wait_us(POWER_ON_RESET_US).await;
            self.port.take_over(&self.settings).await?;
            self.write_groups(&[RegisterGroup::Shutdown]).await?;
        }
        self.settings.icons_written = false;
        self.restore(0).await?;
        self.port.link.finish();
        Ok(())
    }

    /// Mends whatever noise or a loss of power did, without a reset: it puts the chip in step, and
    /// sends every setting and all that the frame holds. A healthy glass does not change.
    ///
    /// It cannot tell whether power was lost, so it always waits the settling time. Without a frame,
    /// draw the picture and the icons again afterwards. A locked chip is locked again.
    pub async fn refresh(&mut self) -> OrError<(), B, RST> {
        self.port.link.check_initialised()?;
        self.port.link.begin();
        self.port.take_over(&self.settings).await?;
        self.restore(self.settings.config.canvas_pages()).await?;
        self.port.link.finish();
        Ok(())
    }

    /// Takes the place of [`init`](Self::init) for a chip that kept running while the MCU slept or
    /// restarted. It writes the settings and leaves RAM alone; the next flush sends the whole frame.
    /// If that holds the picture on the glass, neither disturbs it.
    ///
    /// Settings that the old driver changed go back to this one's, unless you
    /// [`assume`](Self::assume) them first.
    pub async fn resume(&mut self) -> OrError<(), B, RST> {
        self.check_config()?;
        self.port.link.begin_init();
        self.port.take_over(&self.settings).await?;
        self.settings.icons_written = self.settings.config.icons.is_on();
        self.mark_frame();
        self.write_groups(&RegisterGroup::SETUP).await?;
        self.write_groups(&RegisterGroup::SHOW).await?;
        self.port.link.finish();
        Ok(())
    }

    fn check_config(&self) -> Result<(), ConfigError> {
        let config = &self.settings.config;
        config.validate()?;
        if M::frame_bands(&self.memory, Key)
            .is_some_and(|pages| pages < config.canvas_pages().into())
        {
            return Err(ConfigError::FrameTooSmall);
        }
        Ok(())
    }

    pub(super) fn mark_frame(&mut self) {
        if let Some(mut frame) = M::frame_changes(&mut self.memory, Key) {
            frame.sheet.mark_all();
        }
    }

    /// Writes every setting and all of RAM, but without a frame not the first `kept_pages`.
    async fn restore(&mut self, kept_pages: u8) -> OrFault<(), B, RST> {
        self.write_groups(&RegisterGroup::SETUP).await?;
        self.mark_frame();
        self.send_pages(self.settings.config.variant.all_pages())
            .await?;
        // The chip is awake while its settings are written.
        self.settings.written_asleep = false;
        // Rows below the glass are written too, because scrolling brings them into view.
        let pages = self.settings.config.variant.pages();
        let written = M::frame_bands(&self.memory, Key)
            .map_or(kept_pages, |held| held.min(pages.into()) as u8);
        self.port.erase(written..pages).await?;
        if M::frame_bands(&self.memory, Key).is_some() {
            self.settings.icons_written = false;
        }
        self.write_missing_icons().await?;
        let settle_us = u32::from(self.settings.config.settle_ms) * 1_000;
        self.port.link.wait_us(settle_us).await;
        self.write_groups(&RegisterGroup::SHOW).await
    }

    pub(super) async fn write_missing_icons(&mut self) -> OrFault<(), B, RST> {
        if self.settings.config.icons.is_on() && !self.settings.icons_written {
            let icons = M::frame_changes(&mut self.memory, Key).map(|frame| &*frame.icons);
            for column in 0..Column::MAX.get() + 1 {
                let column = Column::saturating(column);
                let shade = icons.map_or(Shade::White, |icons| icons.get(column));
                let page = self.settings.config.icon_page;
                self.port.write_icon(page, column, shade).await?;
            }
            self.settings.icons_written = true;
        }
        Ok(())
    }

    pub(super) async fn write_groups(&mut self, groups: &[RegisterGroup]) -> OrFault<(), B, RST> {
        self.port.write_groups(&self.settings, groups).await
    }

    fn check_in_step(&self) -> OrFault<(), B, RST> {
        if B::Kind::LOSES_STEP {
            self.port.link.check_can_recover()
        } else {
            Ok(())
        }
    }

    /// Whether an operation may start, apart from the lock.
    pub(super) fn check_reachable(&self) -> OrFault<(), B, RST> {
        self.check_in_step()?;
        self.port.link.check_initialised()
    }

    pub(super) fn check_ready(&self) -> OrError<(), B, RST> {
        self.check_reachable()?;
        if self.settings.locked {
            Err(Error::Locked)
        } else {
            Ok(())
        }
    }

    /// Starts an operation, which `Link::finish` ends.
    pub(super) async fn begin(&mut self) -> OrFault<(), B, RST> {
        match self.port.link.begin() {
            Previous::Finished => Ok(()),
            Previous::Interrupted => self.recover().await,
        }
    }

    async fn recover(&mut self) -> OrFault<(), B, RST> {
        if B::Kind::LOSES_STEP {
            self.port.reset().await?;
            // The datasheet does not promise that RAM outlives a reset. Without a frame it has to.
            return self.restore(self.settings.config.canvas_pages()).await;
        }
        self.port.resynchronise(&self.settings).await?;
        self.write_groups(&RegisterGroup::SETUP).await?;
        self.write_missing_icons().await?;
        self.write_groups(&RegisterGroup::SHOW).await
    }
}
