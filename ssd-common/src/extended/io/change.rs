//! Changing the settings of a running SSD1803 or SSD1803A.

use super::chip::{Extended, Power};
use super::controller::HOME;
use super::{Bus, CallResult, Controller, Delay, TextEngine, bisync};
use crate::extended::batch::Pace;
use crate::extended::command::{self, Command};
use crate::extended::decode;
use crate::extended::dialect::{Dialect, Effect};
use crate::extended::layout::RowMap;
use crate::extended::script::{Script, Step};
use crate::text::frame::TextMemory;
use crate::text::screen::geometry::Shift;
use crate::text::screen::relayout::Ram;
use crate::text::values::{Direction, LineSet, ScrollDots};
use crate::{ConfigError, ResetPin, Switch};

type Done<B, D, RST, S> = CallResult<(), Extended<B, D, RST, S>>;

const CLEAR: Script = &[Step::slow(command::clear())];

/// Shifts and scrolls.
#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, S: Dialect, M: TextMemory>
    TextEngine<Extended<B, D, RST, S>, M>
{
    /// Moves `lines` by one cell.
    pub async fn shift(&mut self, lines: LineSet, direction: Direction) -> Done<B, D, RST, S> {
        self.keep_shifts_in_force().await?;
        self.shift_once(lines, direction).await
    }

    /// The copy changes last: a shift is relative, so recovery must go back to before it.
    async fn shift_once(&mut self, lines: LineSet, direction: Direction) -> Done<B, D, RST, S> {
        let cells = decode::cells_to_the_left(direction);
        self.open().await?;
        self.chip.shift(lines, cells, Power::AsInTheCopy).await?;
        self.close().await?;
        self.chip.settings.registers_mut().shifts.note(lines, cells);
        self.chip.settings.encode_enabled();
        Ok(())
    }

    async fn keep_shifts_in_force(&mut self) -> Done<B, D, RST, S> {
        self.chip.check_ready()?;
        if self.chip.settings.force_shifting() {
            self.run(S::SCROLL).await?;
        }
        Ok(())
    }

    /// Scrolls `lines` by `dots`, and the other lines not at all.
    pub async fn set_scroll(&mut self, lines: LineSet, dots: ScrollDots) -> Done<B, D, RST, S> {
        self.change(S::SCROLL, |chip| chip.settings.set_scroll(lines, dots))
            .await?;
        if self.chip.settings.registers().shifts.any() {
            self.keep_shifts_in_force().await?;
        }
        Ok(())
    }

    /// Undoes every shift.
    pub async fn reset_shift(&mut self) -> Done<B, D, RST, S> {
        self.unshift_with(HOME).await
    }

    async fn unshift_with(&mut self, script: Script) -> Done<B, D, RST, S> {
        self.text.pen.to_follow = Shift::NONE;
        self.change(script, |chip| chip.settings.registers_mut().shifts.forget())
            .await
    }

    /// Sets the way that printing moves the cursor, and whether the display follows it.
    pub async fn set_entry_mode(
        &mut self,
        entry: Direction,
        autoscroll: Switch,
    ) -> Done<B, D, RST, S> {
        self.ready_for_edit().await?;
        if autoscroll.is_on() {
            self.keep_shifts_in_force().await?;
        }
        let command = command::entry_mode(entry, autoscroll);
        self.chip.settings.registers_mut().set_entry_mode(command);
        self.send_as_it_is(&[], command).await
    }

    /// Sends a shift that autoscroll still owes, since an edit may change the rows that it means.
    async fn ready_for_edit(&mut self) -> Done<B, D, RST, S> {
        self.chip.check_ready()?;
        if self.text.pen.to_follow != Shift::NONE {
            self.run(&[]).await?;
        }
        Ok(())
    }
}

/// Everything else.
#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, S: Dialect, M: TextMemory>
    TextEngine<Extended<B, D, RST, S>, M>
{
    /// `refresh`, and then what only these chips have.
    pub async fn refresh_all(&mut self) -> Done<B, D, RST, S> {
        self.refresh().await?;
        self.open().await?;
        self.chip.blank_margins().await?;
        self.chip.write_idle_enable_bits().await?;
        Ok(self.close().await?)
    }

    /// Powers down or up.
    pub async fn set_asleep(&mut self, asleep: Switch) -> Done<B, D, RST, S> {
        self.change(S::POWER, |chip| chip.settings.set_asleep(asleep))
            .await?;
        self.catch_up_on_sleep().await
    }

    /// Like `change`, for an edit that may give rows other enable bits.
    pub async fn change_rows(
        &mut self,
        script: Script,
        edit: impl FnOnce(&mut S),
    ) -> Done<B, D, RST, S> {
        self.ready_for_edit().await?;
        let rows = self.chip.settings.registers().layout.row_map;
        edit(&mut self.chip.settings);
        self.chip.settings.encode_enabled();
        self.open().await?;
        self.run_and_move_with_rows(script, rows).await?;
        Ok(self.close().await?)
    }

    /// A scroll or a shift stays with its row of text.
    async fn run_and_move_with_rows(
        &mut self,
        script: Script,
        before: RowMap,
    ) -> Done<B, D, RST, S> {
        self.chip.run(script).await?;
        if self.chip.settings.registers().layout.row_map != before {
            self.chip.run(S::SCROLL).await?;
            if self.chip.settings.registers().shifts.any() {
                self.chip.run(HOME).await?;
                self.chip.restore_shifts().await?;
            }
        }
        Ok(())
    }

    /// Like `change_rows`, for any edit at all. It is tried on a copy first.
    pub async fn reconfigure(
        &mut self,
        script: Script,
        edit: impl Fn(&mut S),
    ) -> Done<B, D, RST, S> {
        let mut trial = self.chip.settings.clone();
        edit(&mut trial);
        trial.validate_change()?;
        self.ready_for_edit().await?;
        if trial.has_icons() && !self.chip.settings.has_icons() {
            self.send_hidden_icons().await?;
        }
        let rows = self.chip.settings.registers().layout.row_map;
        self.edit_layout(edit);
        self.open().await?;
        self.run_and_move_with_rows(script, rows).await?;
        if self.chip.settings.registers().misplaced {
            self.chip.blank_margins().await?;
            self.send_all().await?;
            self.chip.settings.registers_mut().misplaced = false;
        }
        Ok(self.close().await?)
    }

    /// Icon RAM holds noise until it is first written.
    async fn send_hidden_icons(&mut self) -> Done<B, D, RST, S> {
        let setup = self.chip.setup();
        self.open().await?;
        while let Some(piece) = self.text.next_icons(&setup) {
            self.send_piece(&piece, &setup).await?;
        }
        Ok(self.close().await?)
    }

    /// Edits the copy, and has the text laid out again if its cells, codes or dots are others.
    fn edit_layout(&mut self, edit: impl FnOnce(&mut S)) {
        let (before, layout) = (self.chip.setup(), self.chip.settings.registers().layout);
        let settings = &mut self.chip.settings;
        edit(settings);
        settings.encode_enabled();
        let same_text = settings.registers().layout.has_the_cells_of(&layout)
            && core::ptr::eq(settings.charset(), before.charset);
        let ram = match same_text {
            true if settings.font_width() == before.font => return,
            true => Ram::ShowsTheSame,
            false => Ram::ShowsOtherText,
        };
        settings.registers_mut().misplaced = true;
        self.lay_out_again(&before, ram);
    }

    /// Takes a user's instruction into the copy, and sends it in its bank.
    pub async fn send(&mut self, command: Command) -> Done<B, D, RST, S> {
        let take = |settings: &mut S| decode::take(settings, command);
        let effect = take(&mut self.chip.settings.clone())?;
        let edit = |settings: &mut S| _ = take(settings);
        self.ready_for_edit().await?;
        match effect {
            Effect::Write(script) => self.reconfigure(script, edit).await,
            Effect::Power(asleep) => self.set_asleep(asleep).await,
            Effect::AsItIs(bank) => {
                edit(&mut self.chip.settings);
                self.send_as_it_is(bank, command).await
            }
            Effect::Shift(direction) => {
                edit(&mut self.chip.settings);
                self.shift_once(self.chip.settings.registers().shifts.chosen, direction)
                    .await
            }
            Effect::Home => self.unshift_with(HOME).await,
            Effect::Clear => {
                self.text.clear(&self.chip.setup());
                self.flush().await?;
                edit(&mut self.chip.settings);
                self.unshift_with(CLEAR).await
            }
        }
    }

    async fn send_as_it_is(&mut self, bank: Script, command: Command) -> Done<B, D, RST, S> {
        self.open().await?;
        self.chip.run(bank).await?;
        self.chip
            .send(&[command.opcode()], &[], Pace::Usual)
            .await?;
        if !bank.is_empty() {
            self.chip.run(S::BASE_BANK).await?;
        }
        Ok(self.close().await?)
    }

    /// Takes an instruction into the copy, as one that the chip has had.
    pub fn assume(&mut self, command: Command) -> Result<(), ConfigError> {
        let mut next = self.chip.settings.clone();
        decode::assume(&mut next, command)?;
        self.adopt(|settings| *settings = next);
        Ok(())
    }

    /// Makes a checked edit of the copy that `init`, `resume` or `refresh` is to send.
    pub fn adopt(&mut self, edit: impl FnOnce(&mut S)) {
        self.edit_layout(edit);
        self.chip.settings.registers_mut().misplaced = false;
    }

    /// Resumes with a copy that has taken `earlier`, or with none of them if one is refused.
    pub async fn resume_with(&mut self, earlier: &[Command]) -> Done<B, D, RST, S> {
        // From the start, so that making the call again does not count a shift twice.
        let mut next = self.chip.settings.clone();
        next.registers_mut().shifts.forget();
        for &command in earlier {
            decode::assume(&mut next, command)?;
        }
        self.adopt(|settings| *settings = next);
        self.resume().await
    }
}
