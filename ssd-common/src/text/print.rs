//! Putting symbols into cells, in a frame or on the chip.

use super::{Attempt, Controller, Engine, bisync};
use crate::register::Packet;
use crate::text::cursor::Position;
use crate::text::slots::{Symbol, Upload};
use crate::text::{Overflow, TextMemory};

const WIDEST_ROW: usize = 40;

#[bisync]
impl<C: Controller, M: TextMemory> Engine<C, M> {
    pub fn print_to_frame(&mut self, text: &str) {
        self.cursor = self.put_in_frame(text.chars().map(Symbol::Character), self.cursor);
    }

    /// Opens an operation only if text goes straight to the chip.
    pub(super) async fn open_text(&mut self) -> Attempt<(), C> {
        if self.memory.frame().is_some() {
            Ok(())
        } else {
            self.open().await
        }
    }

    pub(super) async fn close_text(&mut self, cursor: Position) -> Attempt<(), C> {
        if self.memory.frame().is_none() {
            return self.close(cursor).await;
        }
        self.cursor = cursor;
        Ok(())
    }

    pub async fn print_text(&mut self, text: &str) -> Attempt<(), C> {
        self.print(text.chars().map(Symbol::Character)).await
    }

    pub(super) async fn print(&mut self, symbols: impl Iterator<Item = Symbol>) -> Attempt<(), C> {
        self.open_text().await?;
        let end = self.put(symbols, self.cursor).await?;
        self.close_typing(end).await
    }

    /// Returns the position after the symbols.
    pub(super) async fn put(
        &mut self,
        symbols: impl Iterator<Item = Symbol>,
        mut at: Position,
    ) -> Attempt<Position, C> {
        if self.memory.frame().is_some() {
            return Ok(self.put_in_frame(symbols, at));
        }
        let (mut start, mut run) = (at, Packet::<WIDEST_ROW>::new());
        for symbol in symbols {
            let Some((cell, code, upload)) = self.place(symbol, &mut at) else {
                continue;
            };
            if let Some(upload) = upload {
                self.chip.write_glyph(upload.slot, upload.glyph).await?;
                self.slots.confirm(&upload);
            }
            let next = Position {
                column: start.column.wrapping_add(run.as_bytes().len() as u8),
                ..start
            };
            if cell != next {
                self.write_run(start, run.as_bytes()).await?;
                start = cell;
                run.clear();
            }
            run.push(code);
        }
        self.write_run(start, run.as_bytes()).await?;
        Ok(at)
    }

    async fn write_run(&mut self, start: Position, codes: &[u8]) -> Attempt<(), C> {
        if codes.is_empty() {
            Ok(())
        } else {
            self.chip.write_cells(start.column, start.row, codes).await
        }
    }

    fn put_in_frame(
        &mut self,
        symbols: impl Iterator<Item = Symbol>,
        mut at: Position,
    ) -> Position {
        for symbol in symbols {
            if let Some((cell, code, upload)) = self.place(symbol, &mut at)
                && let Some(frame) = self.memory.frame()
            {
                if let Some(upload) = upload {
                    frame.set_glyph(upload.slot, upload.glyph);
                    self.slots.confirm(&upload);
                }
                frame.set(cell, code, self.chip.geometry());
            }
        }
        at
    }

    /// Moves `at` past `symbol`, and gives its cell and code if it has any.
    fn place(
        &mut self,
        symbol: Symbol,
        at: &mut Position,
    ) -> Option<(Position, u8, Option<Upload>)> {
        let geometry = self.chip.geometry();
        match symbol {
            Symbol::Character('\r') => at.column = 0,
            Symbol::Character('\n') => {
                at.new_line(geometry);
                if self.overflow == Overflow::Wrap {
                    at.wrap_rows(geometry);
                }
            }
            _ => {
                let cell = at.take(geometry, self.overflow)?;
                let (code, upload) = self.slots.encode(symbol, self.chip.charset());
                return Some((cell, code, upload));
            }
        }
        None
    }

    // Spaces and not the chips' clear instruction, which would also undo display shifts.
    pub(super) async fn erase(&mut self) -> Attempt<(), C> {
        if let Some(frame) = self.memory.frame() {
            frame.clear();
            return Ok(());
        }
        let geometry = self.chip.geometry();
        let spaces = [b' '; WIDEST_ROW];
        for row in 0..geometry.lines {
            self.chip
                .write_cells(
                    0,
                    row,
                    spaces.get(..geometry.columns.into()).unwrap_or(&spaces),
                )
                .await?;
        }
        self.slots.shown = 0;
        Ok(())
    }
}
