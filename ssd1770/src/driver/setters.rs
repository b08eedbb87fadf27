//! Settings that can change after `init`.

use core::ops::RangeInclusive;

use super::{Bus, BusyPin, Delay, Key, Memory, OrError, OrFault, Ssd1770, Supported, bisync};
use crate::command::{self, Column, Row};
use crate::config::{UndrivenColor, WIDTH};
use crate::frame::window::Window;
use crate::frame::{ROWS, row};
use crate::settings::{RegisterGroup, Settings};
use crate::{Color, ConfigError, Contrast, OutOfRange, ResetPin, ScrollArea, Switch};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    /// Sets the contrast, unless that would take the drive voltage over its limit.
    pub async fn set_contrast(&mut self, contrast: Contrast) -> OrError<(), B, RST, BUSY> {
        self.settings.config.panel.check_contrast(contrast)?;
        self.change(RegisterGroup::Contrast, |settings| {
            settings.config.panel.choose_contrast(contrast)
        })
        .await
    }

    /// Switches the display. The power circuits keep running; see [`sleep`](Self::sleep).
    pub async fn set_display(&mut self, display: Switch) -> OrError<(), B, RST, BUSY> {
        self.change(RegisterGroup::Display, |settings| {
            settings.display = display
        })
        .await
    }

    /// Shows every colour as its opposite, except for the icons.
    pub async fn set_inverted(&mut self, inverted: Switch) -> OrError<(), B, RST, BUSY> {
        self.change(RegisterGroup::Inverted, |settings| {
            settings.inverted = inverted
        })
        .await
    }

    /// Drives only these rows, counted as the chip scans them, or with `None` all again.
    pub async fn set_partial(
        &mut self,
        rows: Option<RangeInclusive<u8>>,
    ) -> OrError<(), B, RST, BUSY> {
        let mut partial = None;
        if let Some((start, end)) = rows.map(RangeInclusive::into_inner) {
            OutOfRange::check(end.into(), 0, i16::from(self.settings.duty.rows()) - 1)?;
            partial = Some(command::partial(Row::new(start)?, Row::new(end)?)?);
        }
        self.change(RegisterGroup::Partial, |settings| {
            settings.partial = partial
        })
        .await
    }

    /// Chooses which rows scroll, and scrolls them back to where they started.
    ///
    /// On glass of fewer than 80 rows it copies the fixed bottom rows to the end of RAM: from the
    /// frame, flushed or not, and otherwise by the 2D engine. If that is off or asleep, or there are
    /// more such rows than RAM has below the glass, draw them again afterwards.
    pub async fn set_scroll_area(&mut self, area: ScrollArea) -> OrError<(), B, RST, BUSY> {
        let scroll = area.on(&self.settings.config.panel)?;
        self.port.link.check_initialised()?;
        let footer = self.settings.footer();
        self.settings.scroll = scroll;
        self.flushing.console_scroll.disclaim();
        self.mark_moved_footer(footer);
        self.begin().await?;
        self.copy_footer(footer).await?;
        self.write_groups(&[RegisterGroup::ScrollArea]).await?;
        self.port.link.finish();
        Ok(())
    }

    /// Moves the scroll area's picture towards the chip's first row by `rows`, a multiple of four.
    /// It wraps around, and drawing coordinates move with it.
    pub async fn set_scroll(&mut self, rows: Row) -> OrError<(), B, RST, BUSY> {
        let scroll = self.settings.scroll.by(rows.get())?;
        self.port.link.check_initialised()?;
        self.flushing.console_scroll.disclaim();
        self.change(RegisterGroup::Scroll, |settings| settings.scroll = scroll)
            .await
    }

    /// Turns the display off, then stops the drive and the oscillator until [`wake`](Self::wake).
    /// Flushing still works.
    pub async fn sleep(&mut self) -> OrError<(), B, RST, BUSY> {
        self.set_power_save(|settings| settings.rest(true, true))
            .await
    }

    /// Like [`sleep`](Self::sleep), but the oscillator runs on.
    pub async fn standby(&mut self) -> OrError<(), B, RST, BUSY> {
        self.set_power_save(|settings| settings.rest(true, false))
            .await
    }

    /// Ends sleep or standby, and lets the drive voltage settle before the display comes on.
    ///
    /// If anything was sent to RAM meanwhile, it sends the whole frame again: the datasheet does not
    /// say that a sleeping chip takes pixels.
    pub async fn wake(&mut self) -> OrError<(), B, RST, BUSY> {
        self.set_power_save(|settings| settings.rest(false, false))
            .await
    }

    /// Sets the whole icon row, at once, to the colour that `icon` gives for each column of RAM.
    /// A frame keeps it for `init` and `refresh`.
    pub async fn set_icons(
        &mut self,
        mut icon: impl FnMut(Column) -> C,
    ) -> OrError<(), B, RST, BUSY> {
        if !self.settings.config.panel.icons.is_on() {
            return Err(ConfigError::IconsOff.into());
        }
        self.begin().await?;
        let mut icons = C::BLACK_ROW;
        for column in 0..WIDTH {
            row::set(&mut icons, column.into(), icon(Column::saturating(column)));
        }
        if self.settings.config.panel.undriven == UndrivenColor::White {
            row::complement::<C>(&mut icons);
        }
        if let Some(frame) = M::frame_changes(&mut self.memory, Key) {
            *frame.icons = icons;
            self.settings.written_asleep |= self.settings.is_resting();
        }
        self.send_icons(icons).await?;
        self.port.link.finish();
        Ok(())
    }

    /// The chip drives zeros in the icon row on any glass, as inverse mode leaves that row out.
    pub(super) async fn send_icons(&mut self, mut drive: C::Words) -> OrFault<(), B, RST, BUSY> {
        row::complement::<C>(&mut drive);
        let [columns, _] = Window::row(0, 0, Window::PAIRS).commands::<C>();
        let rows = command::icon_row(self.settings.config.panel.icon_page);
        self.port
            .open([columns, rows], command::write_ram())
            .await?;
        self.port.write_data(row::bytes::<C>(&drive)).await
    }

    async fn set_power_save(
        &mut self,
        edit: impl FnOnce(&mut Settings<C>),
    ) -> OrError<(), B, RST, BUSY> {
        self.port.link.check_initialised()?;
        edit(&mut self.settings);
        self.distrust_sleep();
        self.begin().await?;
        self.write_power_save().await?;
        self.port.link.finish();
        Ok(())
    }

    /// On waking: has all of the frame count as unsent, if some of it went to a sleeping chip.
    pub(super) fn distrust_sleep(&mut self) {
        if self.settings.must_repeat() {
            self.mark_frame();
            self.settings.icons_written = false;
        }
    }

    pub(super) async fn write_power_save(&mut self) -> OrFault<(), B, RST, BUSY> {
        if self.settings.must_repeat() {
            self.write_groups(&[RegisterGroup::PowerSave]).await?;
            self.send_rows(0..ROWS).await?;
            self.settings.icons_written = false;
            self.write_missing_icons().await?;
            self.settings.written_asleep = false;
        }
        self.show().await
    }

    // The copy changes first, so that whichever call comes after a failure sends the new value.
    async fn change(
        &mut self,
        group: RegisterGroup,
        edit: impl FnOnce(&mut Settings<C>),
    ) -> OrError<(), B, RST, BUSY> {
        self.port.link.check_initialised()?;
        edit(&mut self.settings);
        self.begin().await?;
        self.write_groups(&[group]).await?;
        self.port.link.finish();
        Ok(())
    }
}
