//! Bringing the chip to the state that the driver holds.

use super::io::Bus;
use super::{Delay, Outcome, Ssd1800, Supported, bisync, only_sync};
use crate::text::TextMemory;
use crate::{ResetPin, TextFrame};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Ssd1800<B, D, RST, M> {
    /// Checks the configuration, resets the chip, writes every setting and turns the display on.
    ///
    /// It may run again at any time: it restores the current settings and, from a frame, the text,
    /// glyphs and icons. Without a frame it leaves the screen blank and the cursor at home, and
    /// your glyphs to define again.
    pub async fn init(&mut self) -> Outcome<(), B, RST> {
        self.engine.init().await
    }
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin> Ssd1800<B, D, RST, &mut TextFrame> {
    /// Sends the cells and glyphs that differ from what was last sent.
    pub async fn flush(&mut self) -> Outcome<(), B, RST> {
        self.engine.flush().await
    }

    /// Sends one glyph or one run of cells and returns `WouldBlock`, or returns `Ok` if there is
    /// none. You may write text between steps.
    #[only_sync]
    pub fn flush_step(&mut self) -> nb::Result<(), crate::Error<B::Error, RST::Error>> {
        if self.engine.flush_step()? {
            Err(nb::Error::WouldBlock)
        } else {
            Ok(())
        }
    }
}
