//! The frame around each operation, the one sender, and the one way to bring a chip up.

use core::slice;

use super::bisync;
use super::controller::{BusResult, CallResult, Controller};
use crate::Unbuffered;
use crate::link::{Fault, Previous};
use crate::text::frame::{TextFrame, TextMemory};
use crate::text::plan::steps::Turn;
use crate::text::plan::{Piece, Place, Scratch};
use crate::text::screen::geometry::{Position, Shift};
use crate::text::screen::relayout::Ram;
use crate::text::setup::Setup;
use crate::text::start::Start;
use crate::text::state::Text;

/// Text on chip `C`, with memory choice `M`.
#[derive(Debug)]
pub struct TextEngine<C, M> {
    /// The chip, on its bus.
    pub chip: C,
    pub(crate) text: Text<M>,
}

impl<C> TextEngine<C, Unbuffered> {
    /// A blank screen.
    pub const fn new(chip: C) -> Self {
        let text = Text::new();
        Self { chip, text }
    }

    /// A blank screen whose changes wait in `frame`.
    pub fn buffered(self, frame: &mut TextFrame) -> TextEngine<C, &mut TextFrame> {
        TextEngine {
            chip: self.chip,
            text: self.text.buffered(frame),
        }
    }
}

impl<C, M> TextEngine<C, M> {
    /// The same text on a chip of another type.
    pub fn map_chip<T>(self, map: impl FnOnce(C) -> T) -> TextEngine<T, M> {
        TextEngine {
            chip: map(self.chip),
            text: self.text,
        }
    }
}

/// Bringing the chip up.
#[bisync]
impl<C: Controller, M: TextMemory> TextEngine<C, M> {
    /// Resets the chip, and writes the settings and a frame's contents.
    pub async fn init(&mut self) -> CallResult<(), C> {
        self.chip.validate()?;
        self.chip.begin_afresh()?;
        self.text.assume_cleared();
        self.bring_up(Start::Init).await?;
        Ok(self.close().await?)
    }

    /// Writes every setting, and all that the driver knows of RAM.
    pub async fn refresh(&mut self) -> CallResult<(), C> {
        self.chip.check_ready()?;
        if self.chip.begin() == Previous::Interrupted {
            self.bring_up(Start::Recover).await?;
        }
        self.text.assume_noise();
        self.bring_up(Start::Refresh).await?;
        Ok(self.close().await?)
    }

    /// Takes over a chip that kept running.
    pub async fn resume(&mut self) -> CallResult<(), C> {
        self.chip.validate()?;
        self.chip.begin_afresh()?;
        self.text.assume_inherited(&self.chip.setup());
        self.bring_up(Start::Resume).await?;
        Ok(self.close().await?)
    }

    async fn bring_up(&mut self, start: Start) -> BusResult<(), C> {
        if start == Start::Recover && C::RECOVERS_BY_RESET {
            self.text.assume_noise();
        }
        self.chip.set_up(start).await?;
        let restores_ram = match start {
            Start::Init | Start::Refresh => true,
            Start::Recover => C::RECOVERS_BY_RESET,
            // That is left to the next flush, so that the frame can be drawn after `resume` too.
            Start::Resume => false,
        };
        if restores_ram {
            self.send_all().await?;
        }
        self.chip.show(start).await
    }
}

/// Operations.
#[bisync]
impl<C: Controller, M: TextMemory> TextEngine<C, M> {
    /// Starts an operation, after recovering from one that did not finish.
    pub async fn open(&mut self) -> BusResult<(), C> {
        self.chip.check_ready()?;
        match (self.chip.begin(), self.chip.before_writing()) {
            (Previous::Interrupted, _) => self.bring_up(Start::Recover).await,
            (Previous::Finished, Some(script)) => self.chip.run(script).await,
            (Previous::Finished, None) => Ok(()),
        }
    }

    /// Like `open`, for an operation on `len` cells that must all be on the glass.
    pub async fn open_cells(&mut self, column: u8, row: u8, len: usize) -> CallResult<(), C> {
        self.chip.setup().geometry.run(column, row, len)?;
        Ok(self.open().await?)
    }

    /// Ends an operation.
    pub async fn close(&mut self) -> BusResult<(), C> {
        let ending = self.text.ending(&self.chip.setup());
        self.chip.end(ending).await?;
        self.text.pen.to_follow = Shift::NONE;
        Ok(())
    }

    /// The copy changes first, so that whichever call comes after a failure sends the new value.
    pub async fn change(
        &mut self,
        script: C::Script,
        edit: impl FnOnce(&mut C),
    ) -> CallResult<(), C> {
        self.chip.check_ready()?;
        edit(&mut self.chip);
        Ok(self.run(script).await?)
    }

    pub(crate) async fn run(&mut self, script: C::Script) -> BusResult<(), C> {
        self.open().await?;
        self.chip.run(script).await?;
        self.close().await
    }
}

/// Sending.
#[bisync]
impl<C: Controller, M: TextMemory> TextEngine<C, M> {
    /// Sends every change.
    pub async fn flush(&mut self) -> CallResult<(), C> {
        // Before `init`, no text can be waiting without a frame.
        if !M::is_frame() && matches!(self.chip.check_ready(), Err(Fault::NotInitialised)) {
            return Ok(());
        }
        Ok(self.send_changes().await?)
    }

    pub(super) async fn send_changes(&mut self) -> BusResult<(), C> {
        self.open().await?;
        self.send_all().await?;
        self.close().await
    }

    /// Sends one piece, and says whether there was any.
    pub async fn flush_step(&mut self) -> CallResult<bool, C> {
        self.open().await?;
        let setup = self.chip.setup();
        let turn = self.text.next_turn(&setup);
        match turn {
            Some(Turn::Send(ref piece)) => self.send_piece(piece, &setup).await?,
            Some(Turn::Blank(cell)) => {
                let (place, space) = (Place::Cells(setup.geometry.position(cell)), b' ');
                self.text.note_sent(cell, None);
                self.chip.write(place, slice::from_ref(&space)).await?;
                self.text.note_sent(cell, Some(space));
            }
            None => {}
        }
        self.close().await?;
        Ok(turn.is_some())
    }

    pub(crate) async fn send_all(&mut self) -> BusResult<(), C> {
        let setup = self.chip.setup();
        self.text.settle(&setup);
        while let Some(piece) = self.text.next_piece(&setup) {
            self.send_piece(&piece, &setup).await?;
        }
        Ok(())
    }

    pub(crate) async fn send_piece(&mut self, piece: &Piece, setup: &Setup) -> BusResult<(), C> {
        let mut scratch = Scratch::new();
        let (place, bytes) = self.text.load(piece, setup, &mut scratch);
        self.chip.write(place, bytes).await?;
        self.text.confirm(piece);
        Ok(())
    }

    /// Writes what the user gave, and the screen does not hold.
    pub(super) async fn send_at_once(&mut self, place: Place, bytes: &[u8]) -> BusResult<(), C> {
        self.chip.write(place, bytes).await?;
        self.close().await
    }

    /// Within an operation, writes all that the driver knows of RAM.
    pub async fn send_again(&mut self) -> BusResult<(), C> {
        self.text.doubt();
        self.send_all().await
    }

    /// Follows whatever may have woken the chip, which may have missed what it was sent asleep.
    pub async fn catch_up_on_sleep(&mut self) -> CallResult<(), C> {
        if self.chip.may_have_missed_writes() {
            self.text.doubt();
            self.flush().await?;
            self.chip.forget_missed_writes();
        }
        Ok(())
    }

    /// Follows whatever may have shown another page, whose glyphs may have waited for that.
    pub async fn catch_up_on_page(&mut self) -> CallResult<(), C> {
        if self.text.holds_pictures_back() {
            self.flush().await?;
        }
        Ok(())
    }
}

/// What a driver tells the text of its chip.
impl<C: Controller, M: TextMemory> TextEngine<C, M> {
    /// Text goes to the other page from now on. Gives the cursor's cell on the page that it leaves.
    pub fn turn_page(&mut self) -> Position {
        let setup = self.chip.setup();
        self.text.turn_page(&setup);
        self.text.pen.landing(setup.geometry, setup.entry)
    }

    /// The chip's cells, ROM or font are no longer those of `before`.
    pub fn lay_out_again(&mut self, before: &Setup, ram: Ram) {
        self.text.lay_out_again(before, &self.chip.setup(), ram);
    }
}
