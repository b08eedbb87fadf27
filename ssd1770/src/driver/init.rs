//! Bringing the chip up, and back after a fault.

use super::{
    Bus, BusyPin, Delay, Key, Memory, OrError, OrFault, Previous, Ssd1770, Supported, bisync,
};
use crate::command::{self, Column, Region, Row};
use crate::frame::window::Window;
use crate::frame::{ROWS, row};
use crate::settings::RegisterGroup;
use crate::{Color, ResetPin, Rgb444, Switch};

/// Outlasts the RC network that holds RES low on a board without a reset pin.
const POWER_ON_RESET_US: u32 = 30_000;

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    /// Checks the configuration, resets the chip, writes every setting and all of RAM, and turns
    /// the display on.
    ///
    /// It may run again at any time: it restores the current settings and, from a frame, the picture
    /// and icons. Without a frame it leaves the picture black and the icons undriven. The glass is
    /// blank meanwhile, which [`refresh`](Self::refresh) avoids. It takes back a console's scroll,
    /// and keeps the text in place.
    pub async fn init(&mut self) -> OrError<(), B, RST, BUSY> {
        self.settings.config.validate()?;
        Ok(self.start().await?)
    }

    async fn start(&mut self) -> OrFault<(), B, RST, BUSY> {
        self.port.link.begin_init();
        self.undo_console_scroll();
        if RST::CONNECTED {
            self.port.reset().await?;
        } else {
            self.port.link.wait_us(POWER_ON_RESET_US).await;
            self.port.resynchronise().await?;
            self.port.send(command::display(Switch::Off)).await?;
        }
        self.write_groups(&RegisterGroup::SETUP).await?;
        if !self.has_frame() {
            self.erase(0).await?;
            self.settings.icons_written = false;
        }
        self.restore_picture().await
    }

    /// Mends whatever noise or a loss of power did, without a reset: it puts the chip in step, and
    /// sends every setting and all that the frame holds.
    ///
    /// A healthy glass does not change, with one exception: setting the scroll area undoes a
    /// scroll, for the two bytes that it takes to set that again. `refresh` cannot tell whether
    /// power was lost, so it waits the settling time. Without a frame, draw the picture and the
    /// icons again afterwards.
    pub async fn refresh(&mut self) -> OrError<(), B, RST, BUSY> {
        self.port.link.check_initialised()?;
        self.port.link.begin();
        self.port.resynchronise().await?;
        self.write_groups(&RegisterGroup::SETUP).await?;
        Ok(self.restore_picture().await?)
    }

    /// Takes the place of [`init`](Self::init) for a chip that kept running while the MCU slept or
    /// restarted. It writes the settings and leaves RAM alone; the next flush sends the whole frame.
    /// If that holds the picture on the glass, neither disturbs it.
    ///
    /// Settings that the old driver changed go back to this one's, unless you
    /// [`assume`](Self::assume) them first.
    pub async fn resume(&mut self) -> OrError<(), B, RST, BUSY> {
        self.settings.config.validate()?;
        self.port.link.begin_init();
        self.port.resynchronise().await?;
        for group in RegisterGroup::SETUP {
            // A chip that is said to be scrolled has its area, and setting that would move the picture.
            if group != RegisterGroup::ScrollArea || !self.settings.scroll.has_moved() {
                self.write_groups(&[group]).await?;
            }
        }
        self.mark_frame();
        self.settings.icons_written = self.settings.config.panel.icons.is_on();
        self.settings.settled = !self.settings.is_resting();
        self.show().await?;
        self.port.link.finish();
        Ok(())
    }

    pub(super) fn has_frame(&self) -> bool {
        M::frame_bands(&self.memory, Key).is_some()
    }

    pub(super) fn mark_frame(&mut self) {
        if let Some(mut frame) = M::frame_changes(&mut self.memory, Key) {
            frame.sheet.mark_all();
        }
    }

    /// Sends all that the frame holds, lets the drive voltage settle, and ends the operation.
    async fn restore_picture(&mut self) -> OrFault<(), B, RST, BUSY> {
        self.settings.settled = false;
        if self.has_frame() {
            self.settings.icons_written = false;
            self.mark_frame();
            self.send_rows(0..ROWS).await?;
            // The chip is awake while its settings are written.
            self.settings.written_asleep = false;
        }
        self.write_missing_icons().await?;
        self.show().await?;
        self.port.link.finish();
        Ok(())
    }

    /// Makes the rows of RAM from `top` on black.
    pub(super) async fn erase(&mut self, top: usize) -> OrFault<(), B, RST, BUSY> {
        if self.settings.config.panel.flushes_by_engine() {
            let region = Region::clipped(0, top as u8, Column::MAX.get(), Row::MAX.get());
            return self.port.fill(region, Rgb444::default()).await;
        }
        let window = Window {
            bottom: ROWS,
            ..Window::row(top, 0, Window::PAIRS)
        };
        self.port
            .open(window.commands::<C>(), command::write_ram())
            .await?;
        let black = C::BLACK_ROW;
        for _ in top..ROWS {
            self.port.write_data(row::bytes::<C>(&black)).await?;
        }
        Ok(())
    }

    pub(super) async fn write_missing_icons(&mut self) -> OrFault<(), B, RST, BUSY> {
        if self.settings.config.panel.icons.is_on() && !self.settings.icons_written {
            let icons =
                M::frame_changes(&mut self.memory, Key).map_or(C::BLACK_ROW, |frame| *frame.icons);
            self.send_icons(icons).await?;
            self.settings.icons_written = true;
        }
        Ok(())
    }

    /// Sleeps or wakes as the settings say. The display is on only while the drive voltage is steady.
    pub(super) async fn show(&mut self) -> OrFault<(), B, RST, BUSY> {
        self.write_groups(&[RegisterGroup::Blank, RegisterGroup::PowerSave])
            .await?;
        if self.settings.is_resting() {
            return Ok(());
        }
        if !self.settings.settled {
            let settle_us = u32::from(self.settings.config.panel.settle_ms) * 1_000;
            self.port.link.wait_us(settle_us).await;
            self.settings.settled = true;
        }
        self.write_groups(&[RegisterGroup::Display]).await
    }

    pub(super) async fn write_groups(
        &mut self,
        groups: &[RegisterGroup],
    ) -> OrFault<(), B, RST, BUSY> {
        self.port.write_groups(&self.settings, groups).await
    }

    /// Starts an operation, which `Link::finish` ends.
    pub(super) async fn begin(&mut self) -> OrFault<(), B, RST, BUSY> {
        self.port.link.check_initialised()?;
        if self.port.link.begin() == Previous::Interrupted {
            self.recover().await?;
        }
        Ok(())
    }

    async fn recover(&mut self) -> OrFault<(), B, RST, BUSY> {
        self.port.resynchronise().await?;
        self.write_groups(&RegisterGroup::SETUP).await?;
        self.write_missing_icons().await?;
        self.show().await
    }
}
