//! Bringing the chip up, and back after a fault.

use super::{Attempt, Bus, Delay, Memory, Outcome, Previous, Ssd1850, Store, Supported, bisync};
use crate::command::Column;
use crate::settings::Group;
use crate::{ConfigError, Error, ResetPin, Shade};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory> Ssd1850<B, D, RST, M> {
    /// Checks the configuration, resets the chip, writes every setting and all of RAM, and turns
    /// the display on.
    ///
    /// It may run again at any time, and is the cure for a chip that lost power: it restores the
    /// current settings and, from a frame, the picture and icons. Without a frame it leaves them
    /// white.
    pub async fn init(&mut self) -> Outcome<(), B, RST> {
        let config = &self.settings.config;
        config.validate()?;
        if M::Store::PAGES.is_some_and(|pages| pages < config.glass_pages().into()) {
            return Err(ConfigError::FrameTooSmall.into());
        }
        self.check_in_step()?;

        self.port.link.begin_init();
        if RST::CONNECTED {
            self.port.reset().await?;
        } else {
            self.port.resynchronise(&self.settings).await?;
            self.port
                .write_groups(&self.settings, &[Group::Shutdown])
                .await?;
        }
        self.port
            .write_groups(&self.settings, &Group::SETUP)
            .await?;
        self.write_all_ram().await?;
        self.settle().await;
        self.port.write_groups(&self.settings, &Group::SHOW).await?;
        self.port.link.finish();
        Ok(())
    }

    // Rows below the glass are written too, because scrolling brings them into view.
    async fn write_all_ram(&mut self) -> Attempt<(), B, RST> {
        let pages = self.settings.config.variant.pages();
        self.memory.store().mark_all(pages);
        self.send_changes().await?;
        let in_frame = M::Store::PAGES.unwrap_or(0).min(pages.into());
        self.port.erase(in_frame as u8..pages).await?;
        if self.settings.config.icons.is_on() {
            for column in 0..Column::MAX.get() + 1 {
                let column = Column::saturating(column);
                let shade = self
                    .memory
                    .store()
                    .icons()
                    .map_or(Shade::White, |icons| icons.get(column));
                self.send_icon(column, shade).await?;
            }
        }
        Ok(())
    }

    fn check_in_step(&self) -> Attempt<(), B, RST> {
        if B::Kind::LOSES_STEP {
            self.port.link.check_can_recover()
        } else {
            Ok(())
        }
    }

    /// Whether an operation may start, apart from the lock.
    pub(super) fn check_reachable(&self) -> Attempt<(), B, RST> {
        self.check_in_step()?;
        self.port.link.check_initialised()
    }

    pub(super) fn check_ready(&self) -> Outcome<(), B, RST> {
        self.check_reachable()?;
        if self.settings.locked {
            Err(Error::Locked)
        } else {
            Ok(())
        }
    }

    /// Starts an operation, which `Link::finish` ends.
    pub(super) async fn begin(&mut self) -> Attempt<(), B, RST> {
        match self.port.link.begin() {
            Previous::Finished => Ok(()),
            Previous::Interrupted => self.recover().await,
        }
    }

    async fn recover(&mut self) -> Attempt<(), B, RST> {
        if B::Kind::LOSES_STEP {
            self.port.reset().await?;
        } else {
            self.port.resynchronise(&self.settings).await?;
        }
        self.port
            .write_groups(&self.settings, &Group::SETUP)
            .await?;
        if B::Kind::LOSES_STEP {
            // The datasheet does not promise that RAM outlives a reset. Without a frame it has to.
            if M::Store::PAGES.is_some() {
                self.write_all_ram().await?;
            }
            self.settle().await;
        }
        self.port.write_groups(&self.settings, &Group::SHOW).await
    }

    async fn settle(&mut self) {
        let settle_us = u32::from(self.settings.config.settle_ms) * 1_000;
        self.port.link.wait_us(settle_us).await;
    }
}
