//! Changing the picture without changing its text.

use ssd_common::plumbing::Flag;

use super::io::Bus;
use super::{CallResult, Delay, InstructionSet, Set1, Ssd1803, Supported, bisync};
use crate::command::Command;
use crate::config::is_set_1;
use crate::flags::{BLINK, INVERTED};
use crate::text::{Direction, LineSet, ScrollDots, TextMemory};
use crate::{Config, ResetPin, Switch, script};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory, S: InstructionSet>
    Ssd1803<B, D, RST, M, S>
{
    /// Sends any instruction of [`command`](crate::command) in its register bank. What it sets goes
    /// into the driver's copy, so `refresh`, `init` and recovery keep it. The bank and the address
    /// counter are put back, so only `clear` moves the cursor.
    ///
    /// Refused, with nothing sent: more lines than the glass fits, an address that does not exist,
    /// the other bus width, and an instruction of another chip or instruction set.
    pub async fn send(&mut self, command: Command) -> CallResult<(), B, RST> {
        self.engine.send(command).await
    }

    /// Changes any setting of the configuration, without a reset: bias, scan direction, lines, font.
    /// If rows, columns or codes change, the text is laid out and sent again.
    pub async fn reconfigure(&mut self, config: Config<S>) -> CallResult<(), B, RST> {
        self.engine
            .reconfigure(script::SETUP, |settings| settings.set_config(&config))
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

    pub(super) async fn set_asleep(&mut self, asleep: Switch) -> CallResult<(), B, RST> {
        if !is_set_1::<S>() {
            return self.set_display((!asleep.is_on()).into()).await;
        }
        self.engine.set_asleep(asleep).await
    }
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1803<B, D, RST, M, Set1> {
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
        self.set_asleep(Switch::On).await
    }

    /// Ends sleep. If text was sent meanwhile it is sent again, which flushes a frame.
    pub async fn wake(&mut self) -> CallResult<(), B, RST> {
        self.set_asleep(Switch::Off).await
    }
}
