//! Settings that can change after `init`.

use core::ops::RangeInclusive;

use super::{Bus, Delay, Key, Memory, OrError, OrFault, Ssd1850, Supported, bisync};
use crate::command::{Column, PowerSave, Row};
use crate::config::Palette;
use crate::settings::{Lines, RegisterGroup, Settings};
use crate::{ConfigError, Contrast, OutOfRange, ResetPin, Shade, Switch};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory> Ssd1850<B, D, RST, M> {
    /// Sets the contrast, unless that would take the drive voltage over its limit.
    pub async fn set_contrast(&mut self, contrast: Contrast) -> OrError<(), B, RST> {
        self.settings.config.check_contrast(contrast)?;
        self.change(&[RegisterGroup::Contrast], |settings| {
            settings.config.choose_contrast(contrast)
        })
        .await
    }

    /// Sets the four grays.
    pub async fn set_palette(&mut self, palette: Palette) -> OrError<(), B, RST> {
        if !palette.fits_pwm() {
            return Err(ConfigError::Palette.into());
        }
        self.change(
            &[
                RegisterGroup::MostLevels,
                RegisterGroup::Palette,
                RegisterGroup::FrameRate,
            ],
            |settings| settings.config.palette = palette,
        )
        .await
    }

    /// Switches the display. The power circuits keep running; see [`sleep`](Self::sleep).
    pub async fn set_display(&mut self, display: Switch) -> OrError<(), B, RST> {
        self.change(&[RegisterGroup::Display], |settings| {
            settings.display = display
        })
        .await
    }

    /// Swaps dark and light, except for the icons.
    pub async fn set_inverted(&mut self, inverted: Switch) -> OrError<(), B, RST> {
        self.change(&[RegisterGroup::Inverted], |settings| {
            settings.inverted = inverted
        })
        .await
    }

    /// Drives every pixel and icon whatever RAM holds, as a test of the glass.
    pub async fn set_all_on(&mut self, all_on: Switch) -> OrError<(), B, RST> {
        self.change(&[RegisterGroup::Display], |settings| {
            settings.all_on = all_on
        })
        .await
    }

    /// Moves the picture up the unrotated glass by `rows`, in hardware. It wraps around the 64 or
    /// 80 rows of RAM, and drawing coordinates move with it.
    pub async fn set_scroll(&mut self, rows: Row) -> OrError<(), B, RST> {
        let last = i16::from(self.settings.config.variant.rows()) - 1;
        OutOfRange::check(rows.get().into(), 0, last)?;
        self.check_ready()?;
        self.console_scroll.disclaim();
        self.settings.scroll = rows;
        self.update(&[RegisterGroup::Scroll]).await
    }

    /// Drives only these rows of the unrotated glass, at least 16, or with `None` all again. The
    /// picture stays where it is. Fewer rows are darker at the same voltage, so lower that first.
    pub async fn set_partial(&mut self, rows: Option<RangeInclusive<u8>>) -> OrError<(), B, RST> {
        use RegisterGroup::{FrameRate, Multiplex, Offset, Scroll};
        let config = &self.settings.config;
        let lines = rows.map_or(Ok(Lines::all(config)), |rows| Lines::only(rows, config))?;
        lines.check_inversion(config)?;
        self.change(&[Multiplex, Offset, FrameRate, Scroll], |settings| {
            settings.lines = lines
        })
        .await
    }

    /// Stops the drive and the oscillator until [`wake`](Self::wake). Flushing still works.
    pub async fn sleep(&mut self) -> OrError<(), B, RST> {
        self.set_power_save(PowerSave::Sleep).await
    }

    /// Stops the drive but not the oscillator until [`wake`](Self::wake).
    pub async fn standby(&mut self) -> OrError<(), B, RST> {
        self.set_power_save(PowerSave::Standby).await
    }

    /// Ends sleep or standby. If anything was sent to RAM meanwhile, it sends the whole frame again:
    /// the datasheet does not say that a sleeping chip takes pixels.
    pub async fn wake(&mut self) -> OrError<(), B, RST> {
        self.check_ready()?;
        self.settings.power_save = None;
        self.distrust_sleep();
        self.begin().await?;
        self.write_groups(&[RegisterGroup::PowerSave]).await?;
        self.repeat_what_sleep_missed().await?;
        self.port.link.finish();
        Ok(())
    }

    /// Makes the chip ignore the bus, and so any noise on it. Until [`unlock`](Self::unlock),
    /// calls that need the bus return [`Error::Locked`](crate::Error::Locked).
    pub async fn lock(&mut self) -> OrError<(), B, RST> {
        self.check_reachable()?;
        self.settings.locked = true;
        self.update(&[RegisterGroup::Lock]).await
    }

    /// Ends [`lock`](Self::lock).
    pub async fn unlock(&mut self) -> OrError<(), B, RST> {
        self.check_reachable()?;
        self.settings.locked = false;
        self.update(&[RegisterGroup::Unlock]).await
    }

    /// Sets the icon in one column of RAM, at once. Orientation and glass offsets do not apply.
    pub async fn set_icon(&mut self, column: Column, shade: Shade) -> OrError<(), B, RST> {
        if !self.settings.config.icons.is_on() {
            return Err(ConfigError::IconsOff.into());
        }
        self.check_ready()?;
        if let Some(frame) = M::frame_changes(&mut self.memory, Key) {
            frame.icons.set(column, shade);
            self.settings.written_asleep |= self.settings.power_save.is_some();
        }
        self.begin().await?;
        let page = self.settings.config.icon_page;
        self.port.write_icon(page, column, shade).await?;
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

    pub(super) async fn repeat_what_sleep_missed(&mut self) -> OrFault<(), B, RST> {
        if self.settings.must_repeat() {
            self.send_pages(self.settings.config.variant.all_pages())
                .await?;
            self.settings.icons_written = false;
            self.write_missing_icons().await?;
            self.settings.written_asleep = false;
        }
        Ok(())
    }

    async fn set_power_save(&mut self, depth: PowerSave) -> OrError<(), B, RST> {
        self.change(&[RegisterGroup::PowerSave], |settings| {
            settings.power_save = Some(depth)
        })
        .await
    }

    // The copy changes first, so that whichever call comes after a failure sends the new value.
    async fn change(
        &mut self,
        groups: &[RegisterGroup],
        edit: impl FnOnce(&mut Settings),
    ) -> OrError<(), B, RST> {
        self.check_ready()?;
        edit(&mut self.settings);
        self.update(groups).await
    }

    async fn update(&mut self, groups: &[RegisterGroup]) -> OrError<(), B, RST> {
        self.begin().await?;
        self.write_groups(groups).await?;
        self.port.link.finish();
        Ok(())
    }
}
