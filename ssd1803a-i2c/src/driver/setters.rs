//! Changing the picture without changing its text.

use ssd_common::plumbing::Flag;

use super::io::Bus;
use super::{CallResult, Delay, Ssd1803a, Supported, bisync};
use crate::command::{Command, DoubleHeight};
use crate::flags::{BLINK, INVERTED};
use crate::text::{Direction, LineSet, ScrollDots, TextMemory};
use crate::{Config, Contrast, ResetPin, Switch, decode, script};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1803a<B, D, RST, M> {
    /// Sends any instruction of [`command`](crate::command) in its register bank. What it sets goes
    /// into the driver's copy, so `refresh`, `init` and recovery keep it. The bank and the address
    /// counter are put back, so only `clear` moves the cursor.
    ///
    /// Refused, with nothing sent: a drive voltage over the limit, a layout that the lines cannot
    /// have, an address that does not exist, the other bus width, and another chip's instruction.
    #[inline(always)] // A constant instruction then links no other charset: two are 9 % more flash.
    pub async fn send(&mut self, command: Command) -> CallResult<(), B, RST> {
        match self.other_rom(command) {
            Some(config) => {
                self.engine
                    .reconfigure(script::PARAMETERS, |settings| settings.set_config(config))
                    .await
            }
            None => self.engine.send(command).await,
        }
    }

    /// The configuration after an instruction that changes the ROM. The charset in use may have the
    /// user's glyphs, so it stays if the ROM does.
    #[inline(always)] // As in `send`.
    pub(super) fn other_rom(&self, command: Command) -> Option<Config> {
        let rom = decode::rom_chosen_by(command)?;
        (rom != self.engine.chip.settings.rom()).then_some(self.config().with_rom(rom))
    }

    /// Changes any setting of the configuration, without a reset: gain, bias, view, ROM, lines, font.
    /// If rows, columns or codes change, the text is laid out and sent again.
    pub async fn reconfigure(&mut self, config: Config) -> CallResult<(), B, RST> {
        self.engine
            .reconfigure(script::SETUP, |settings| settings.set_config(config))
            .await
    }

    /// Switches the display. The power circuits keep running.
    pub async fn set_display(&mut self, display: Switch) -> CallResult<(), B, RST> {
        self.engine
            .change(script::DISPLAY, |chip| {
                chip.settings.registers.set_flag(Flag::DISPLAY, display)
            })
            .await
    }

    /// Lets glyphs and icons blink as their `Blink` says. The cursor has its own style.
    pub async fn set_blink(&mut self, blink: Switch) -> CallResult<(), B, RST> {
        self.engine
            .change(script::LAYOUT, |chip| {
                chip.settings.registers.set_flag(BLINK, blink)
            })
            .await
    }

    /// Scrolls `lines` to the left by `dots`, and the other lines not at all.
    pub async fn set_scroll(&mut self, lines: LineSet, dots: ScrollDots) -> CallResult<(), B, RST> {
        self.engine.set_scroll(lines, dots).await
    }

    /// Moves every line by one cell. Each wraps around, and its columns move with it. `clear`
    /// keeps the shift; [`reset_shift`](Self::reset_shift) undoes it.
    pub async fn shift_display(&mut self, direction: Direction) -> CallResult<(), B, RST> {
        self.engine.shift(LineSet::ALL, direction).await
    }

    /// Sets which way printing moves the cursor. With `autoscroll`, the display shifts as far the
    /// other way, so that the cursor keeps its place on the glass and the text moves.
    pub async fn set_entry_mode(
        &mut self,
        direction: Direction,
        autoscroll: Switch,
    ) -> CallResult<(), B, RST> {
        self.engine.set_entry_mode(direction, autoscroll).await
    }

    /// Undoes every shift.
    pub async fn reset_shift(&mut self) -> CallResult<(), B, RST> {
        self.engine.reset_shift().await
    }

    /// Swaps dark and light.
    pub async fn set_inverted(&mut self, inverted: Switch) -> CallResult<(), B, RST> {
        self.engine
            .change(script::LAYOUT, |chip| {
                chip.settings.registers.set_flag(INVERTED, inverted)
            })
            .await
    }

    /// Moves some lines by one cell.
    pub async fn shift_lines(
        &mut self,
        lines: LineSet,
        direction: Direction,
    ) -> CallResult<(), B, RST> {
        self.engine.shift(lines, direction).await
    }

    /// Stops the drive until [`wake`](Self::wake). Text can still be written.
    pub async fn sleep(&mut self) -> CallResult<(), B, RST> {
        self.engine.set_asleep(Switch::On).await
    }

    /// Ends sleep. If text was sent meanwhile it is sent again, which flushes a frame.
    pub async fn wake(&mut self) -> CallResult<(), B, RST> {
        self.engine.set_asleep(Switch::Off).await
    }

    /// Sets the contrast, unless that would take the drive voltage over its limit.
    pub async fn set_contrast(&mut self, contrast: Contrast) -> CallResult<(), B, RST> {
        self.config().with_contrast(contrast).validate()?;
        self.engine
            .change(script::CONTRAST, |chip| {
                chip.settings.set_contrast(contrast)
            })
            .await
    }

    /// Makes rows twice as high. The last rows of text leave the glass until `None` brings them back.
    pub async fn set_double_height(
        &mut self,
        layout: Option<DoubleHeight>,
    ) -> CallResult<(), B, RST> {
        self.engine.chip.settings.check_layout(layout)?;
        self.engine
            .change_rows(script::LAYOUT, |settings| settings.set_layout(layout))
            .await
    }
}
