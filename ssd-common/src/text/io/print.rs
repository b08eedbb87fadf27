//! An operation that writes into the screen, and without a frame sends it.

use core::fmt;

use super::controller::{BusResult, Controller};
use super::engine::TextEngine;
use super::{bisync, only_if};
use crate::text::frame::TextMemory;
use crate::text::screen::Screen;
use crate::text::screen::typeset::{Pen, Typesetter};
use crate::text::setup::Setup;
use crate::text::state::Text;

/// Takes back an edit whose sending fails or is dropped, so that the call can be made again.
struct Undo<'a, C, M: TextMemory> {
    engine: &'a mut TextEngine<C, M>,
    /// `None` once the edit was sent.
    pen: Option<Pen>,
    /// Writing cells again does no harm, so this is kept only if the rows may scroll.
    screen: Option<Screen>,
}

impl<C, M: TextMemory> Drop for Undo<'_, C, M> {
    fn drop(&mut self) {
        if let Some(pen) = self.pen.filter(|_| !M::is_frame()) {
            self.engine.text.pen = pen;
            if let Some(screen) = &self.screen {
                self.engine.text.screen.restore(screen);
            }
        }
    }
}

#[bisync]
impl<C: Controller, M: TextMemory> TextEngine<C, M> {
    /// Changes the text, and without a frame sends the change.
    pub(crate) async fn edit(
        &mut self,
        edit: impl FnOnce(&mut Text<M>, &Setup),
    ) -> BusResult<(), C> {
        if M::is_frame() {
            edit(&mut self.text, &self.chip.setup());
            return Ok(());
        }
        only_if(|| !M::is_frame(), self.edit_and_send(edit)).await
    }

    async fn edit_and_send(&mut self, edit: impl FnOnce(&mut Text<M>, &Setup)) -> BusResult<(), C> {
        self.chip.check_ready()?;
        let mut undo = Undo {
            pen: Some(self.text.pen),
            screen: None,
            engine: self,
        };
        if undo.engine.text.pen.scrolls() {
            undo.screen = Some(undo.engine.text.screen.clone());
        }
        edit(&mut undo.engine.text, &undo.engine.chip.setup());
        undo.engine.send_changes().await?;
        undo.pen = None;
        Ok(())
    }

    /// Writes text at the cursor.
    pub async fn print_text(&mut self, string: &str) -> BusResult<(), C> {
        self.edit(|text, setup| text.print(setup, |typesetter| typesetter.text(string)))
            .await
    }

    /// The same, for a driver that is known to have a frame.
    pub fn print_to_frame(&mut self, string: &str) {
        let setup = self.chip.setup();
        self.text
            .print(&setup, |typesetter| typesetter.text(string));
    }

    /// Writes all the pieces of a `write!` in one operation. If a value fails to format, the cursor
    /// stays.
    pub async fn print_pieces(&mut self, pieces: fmt::Arguments<'_>) -> BusResult<fmt::Result, C> {
        let mut formatted = Ok(());
        let write = |text: &mut Text<M>, setup: &Setup| {
            let pen = text.pen;
            let format =
                |typesetter: &mut Typesetter<'_>| formatted = fmt::write(typesetter, pieces);
            text.print(setup, format);
            if formatted.is_err() {
                text.pen = pen;
            }
        };
        self.edit(write).await?;
        Ok(formatted)
    }
}
