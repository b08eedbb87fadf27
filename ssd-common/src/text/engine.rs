//! The state of the text layer, and the frame around each operation.

use super::{Attempt, Controller, Outcome, Ram, bisync};
use crate::Unbuffered;
use crate::text::cursor::Position;
use crate::text::screen::Screen;
use crate::text::typeset::Flow;
use crate::text::{IconGroup, TextFrame, TextMemory};

/// Text on chip `C`, with memory choice `M`.
#[derive(Debug)]
#[repr(C)] // The large screen last, so that the rest is within reach of short load offsets.
pub struct Engine<C, M> {
    /// The chip, on its bus.
    pub chip: C,
    pub(super) memory: M,
    pub(super) cursor: Position,
    /// Without a frame: a bit for each group that may have an icon on.
    pub(super) lit_icons: u16,
    pub(super) flow: Flow,
    pub(super) screen: Screen,
}

impl<C> Engine<C, Unbuffered> {
    /// A blank screen.
    pub const fn new(chip: C) -> Self {
        Self {
            chip,
            memory: Unbuffered,
            cursor: Position::HOME,
            flow: Flow::NEW,
            screen: Screen::blank(),
            lit_icons: 0,
        }
    }

    /// A blank screen whose changes wait in `frame`.
    pub fn buffered(self, frame: &mut TextFrame) -> Engine<C, &mut TextFrame> {
        *frame = TextFrame::new();
        Engine {
            chip: self.chip,
            memory: frame,
            cursor: Position::HOME,
            flow: self.flow.without_text(),
            screen: Screen::blank(),
            lit_icons: 0,
        }
    }
}

impl<C, M> Engine<C, M> {
    /// The same text on a chip of another type.
    pub fn map_chip<T>(self, map: impl FnOnce(C) -> T) -> Engine<T, M> {
        let Self {
            chip,
            memory,
            cursor,
            flow,
            screen,
            lit_icons,
        } = self;
        Engine {
            chip: map(chip),
            memory,
            cursor,
            flow,
            screen,
            lit_icons,
        }
    }
}

#[bisync]
impl<C: Controller, M: TextMemory> Engine<C, M> {
    /// Resets the chip, and writes the settings and a frame's contents.
    pub async fn init(&mut self) -> Outcome<(), C> {
        self.chip.validate()?;
        Ok(self.start().await?)
    }

    async fn start(&mut self) -> Attempt<(), C> {
        self.chip.power_up().await?;
        if let Some(frame) = self.memory.frame() {
            frame.assume_cells(Some(b' '));
        } else {
            self.screen.assume_blank();
            self.flow = self.flow.without_text();
            self.lit_icons = 0;
            self.cursor = Position::HOME;
        }
        self.restore_ram().await?;
        self.chip.show().await?;
        self.close_in_place().await
    }

    /// Writes the icons, which are off without a frame, and a frame's glyphs and changed cells.
    async fn restore_ram(&mut self) -> Attempt<(), C> {
        let off = [0; 16];
        self.screen.slots.resend();
        let icons = self.memory.frame().map_or(&off, |frame| &frame.icons);
        if self.chip.has_icons() {
            self.chip.write_icons(IconGroup::MIN, icons).await?;
        }
        while self.send_next_change().await? {}
        Ok(())
    }

    /// Starts an operation, which `close` ends.
    pub async fn open(&mut self) -> Attempt<(), C> {
        self.recover().await?;
        self.chip.prepare().await
    }

    /// The part of `open` that sends nothing unless the last operation did not finish.
    pub(super) async fn recover(&mut self) -> Attempt<(), C> {
        self.chip.check_ready()?;
        if self.memory.frame().is_none() {
            // A print that failed left the cursor where it was.
            self.chip.stop_following();
        }
        if self.chip.begin().await? == Ram::Doubtful
            && let Some(frame) = self.memory.frame()
        {
            frame.assume_cells(None);
            self.restore_ram().await?;
        }
        Ok(())
    }

    /// Like `open`, for an operation on cells that must all be on the glass.
    pub async fn open_cells(&mut self, column: u8, row: u8, len: usize) -> Outcome<(), C> {
        Position::checked_run(column, row, len, self.chip.geometry())?;
        Ok(self.open().await?)
    }

    /// The cell in which a visible cursor is shown.
    pub fn cursor_cell(&self) -> (u8, u8) {
        let Position { column, row } = self.landing(self.cursor);
        (column, row)
    }

    /// Ends an operation that left the cursor alone.
    pub async fn close_in_place(&mut self) -> Attempt<(), C> {
        self.close(self.cursor).await
    }

    /// The cursor moves only here, so that a call that failed can simply be made again.
    pub(super) async fn close(&mut self, cursor: Position) -> Attempt<(), C> {
        let Position { column, row } = self.landing(cursor);
        self.chip.end(column, row).await?;
        self.cursor = cursor;
        Ok(())
    }

    /// The copy changes first, so that whichever call comes after a failure sends the new value.
    pub async fn change(&mut self, group: C::Group, edit: impl FnOnce(&mut C)) -> Outcome<(), C> {
        self.chip.check_ready()?;
        edit(&mut self.chip);
        Ok(self.send_group(group).await?)
    }

    async fn send_group(&mut self, group: C::Group) -> Attempt<(), C> {
        self.open().await?;
        self.chip.write_group(group).await?;
        self.close_in_place().await
    }
}
