//! Changing the settings of a running SSD1803 or SSD1803A.

use super::{Attempt, Bus, Controller, Delay, Engine, Extended, Outcome, bisync};
use crate::extended::command::{self, Command};
use crate::extended::decode;
use crate::extended::dialect::{Dialect, Effect};
use crate::extended::layout::RowMap;
use crate::extended::registers::Script;
use crate::extended::shifts::Shift;
use crate::text::{Direction, LineSet, TextMemory};
use crate::{ResetPin, Switch};

const fn cells_to_the_left(direction: Direction) -> i8 {
    match direction {
        Direction::Left => 1,
        Direction::Right => -1,
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, S: Dialect, M: TextMemory> Engine<Extended<B, D, RST, S>, M> {
    /// The copy changes last: a shift is relative, so recovery must go back to before it.
    pub async fn shift(
        &mut self,
        lines: LineSet,
        direction: Direction,
    ) -> Outcome<(), Extended<B, D, RST, S>> {
        let cells = cells_to_the_left(direction);
        self.open().await?;
        self.chip.shift(lines, cells).await?;
        self.close_in_place().await?;
        self.chip.settings.registers_mut().shifts.note(lines, cells);
        self.chip.settings.encode_enabled();
        Ok(())
    }

    /// Undoes every shift.
    pub async fn reset_shift(&mut self) -> Outcome<(), Extended<B, D, RST, S>> {
        self.unshift_with(command::home()).await
    }

    async fn unshift_with(&mut self, slow: Command) -> Outcome<(), Extended<B, D, RST, S>> {
        self.chip.check_ready()?;
        self.chip.settings.registers_mut().shifts.forget();
        self.open().await?;
        self.chip.send_slow(slow).await?;
        Ok(self.close_in_place().await?)
    }

    /// Sends a shift that autoscroll still owes, since an edit may change the rows that it means.
    async fn ready_for_edit(&mut self) -> Attempt<(), Extended<B, D, RST, S>> {
        if self.chip.settings.registers().shifts.owed == Shift::NONE {
            return self.chip.check_ready();
        }
        self.open().await?;
        self.close_in_place().await
    }

    /// Sets the way that printing moves the cursor, and whether the display follows it.
    pub async fn set_entry_mode(
        &mut self,
        entry: Direction,
        autoscroll: Switch,
    ) -> Outcome<(), Extended<B, D, RST, S>> {
        self.ready_for_edit().await?;
        let command = command::entry_mode(entry, autoscroll);
        self.chip.settings.registers_mut().set_entry_mode(command);
        self.send_as_it_is(&[], command).await
    }

    async fn send_as_it_is(
        &mut self,
        bank: Script,
        command: Command,
    ) -> Outcome<(), Extended<B, D, RST, S>> {
        self.open().await?;
        self.chip.run(bank).await?;
        self.chip.send(command.opcode()).await?;
        if !bank.is_empty() {
            self.chip.write_group(S::BASE_BANK).await?;
        }
        Ok(self.close_in_place().await?)
    }

    /// Like `change`, for an edit that may give rows other enable bits.
    pub async fn change_rows(
        &mut self,
        script: Script,
        edit: impl FnOnce(&mut S),
    ) -> Outcome<(), Extended<B, D, RST, S>> {
        self.ready_for_edit().await?;
        let rows = self.chip.settings.registers().layout.row_map;
        edit(&mut self.chip.settings);
        self.chip.settings.encode_enabled();
        self.open().await?;
        self.chip.write_group(script).await?;
        self.move_with_rows(rows).await?;
        Ok(self.close_in_place().await?)
    }

    /// A scroll or a shift stays with its row of text.
    async fn move_with_rows(&mut self, before: RowMap) -> Attempt<(), Extended<B, D, RST, S>> {
        if self.chip.settings.registers().layout.row_map != before {
            self.chip.write_group(S::SCROLL).await?;
            if self.chip.settings.registers().shifts.any() {
                self.chip.shift_from_home().await?;
            }
        }
        Ok(())
    }

    /// Like `change_rows`, for any edit at all. It is tried on a copy first.
    pub async fn reconfigure(
        &mut self,
        script: Script,
        edit: impl Fn(&mut S),
    ) -> Outcome<(), Extended<B, D, RST, S>> {
        let mut trial = self.chip.settings.clone();
        edit(&mut trial);
        trial.validate_change()?;
        self.ready_for_edit().await?;
        if trial.has_icons() && !self.chip.has_icons() {
            // Icon RAM holds noise until it is first written.
            self.open().await?;
            self.resend_icons().await?;
            self.close_in_place().await?;
        }
        let rows = self.chip.settings.registers().layout.row_map;
        self.edit_layout(edit);
        self.open().await?;
        self.chip.write_group(script).await?;
        self.move_with_rows(rows).await?;
        if self.chip.settings.registers().misplaced {
            self.chip.blank_margins().await?;
            self.resend_text().await?;
            self.chip.settings.registers_mut().misplaced = false;
        }
        Ok(self.close_in_place().await?)
    }

    /// Edits the copy, and has the text laid out again if its cells or codes are now others.
    fn edit_layout(&mut self, edit: impl FnOnce(&mut S)) {
        let settings = &mut self.chip.settings;
        let (layout, charset) = (settings.registers().layout, settings.charset());
        edit(settings);
        settings.encode_enabled();
        if !settings.registers().layout.has_the_cells_of(&layout)
            || !core::ptr::eq(settings.charset(), charset)
        {
            settings.registers_mut().misplaced = true;
            self.layout_changed(layout.geometry, charset);
        }
    }

    /// Takes a user's instruction into the copy, and sends it in its bank.
    pub async fn send(&mut self, command: Command) -> Outcome<(), Extended<B, D, RST, S>> {
        let take = |settings: &mut S| decode::take(settings, command);
        let effect = take(&mut self.chip.settings.clone())?;
        let edit = |settings: &mut S| _ = take(settings);
        self.ready_for_edit().await?;
        match effect {
            Effect::Write(script) => self.reconfigure(script, edit).await,
            Effect::AsItIs(bank) => {
                edit(&mut self.chip.settings);
                self.send_as_it_is(bank, command).await
            }
            Effect::Shift(direction) => {
                edit(&mut self.chip.settings);
                self.shift(self.chip.settings.registers().shifts.chosen, direction)
                    .await
            }
            Effect::Home => self.unshift_with(command).await,
            Effect::Clear => {
                self.clear_now().await?;
                edit(&mut self.chip.settings);
                self.unshift_with(command).await
            }
        }
    }

    /// Resumes with a copy that has taken `earlier`, or with none of them if one is refused.
    pub async fn resume_with(
        &mut self,
        earlier: &[Command],
    ) -> Outcome<(), Extended<B, D, RST, S>> {
        // From the start, so that making the call again does not count a shift twice.
        let mut next = self.chip.settings.clone();
        next.registers_mut().shifts.forget();
        for &command in earlier {
            if let Effect::Shift(direction) = decode::take(&mut next, command)? {
                let shifts = &mut next.registers_mut().shifts;
                shifts.note(shifts.chosen, cells_to_the_left(direction));
            }
        }
        self.edit_layout(|settings| *settings = next);
        self.chip.settings.registers_mut().misplaced = false;
        self.resume().await
    }
}
