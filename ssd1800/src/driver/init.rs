//! Bringing the chip to the state that the driver holds.

use super::io::Bus;
use super::{Delay, Outcome, Ssd1800, Supported, bisync};
use crate::command::Command;
use crate::text::TextMemory;
use crate::{ResetPin, TextFrame, decode};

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

    /// Puts the chip in step and sends every setting and all the text again, without a reset. Call
    /// it from time to time: it mends noise and a loss of power, and a healthy glass does not change.
    ///
    /// With a frame it also flushes. Without one, your own glyphs and the icons that you set are
    /// yours to send again. A visible cursor leaves its cell for a moment. A 4-bit bus that
    /// noise put out of step needs `init` with the reset pin.
    pub async fn refresh(&mut self) -> Outcome<(), B, RST> {
        self.engine.refresh().await
    }

    /// Takes the place of [`init`](Self::init) for a chip that kept running, as through a deep
    /// sleep of the MCU. It sends the configuration, and leaves the text and the icons as they are.
    ///
    /// The next flush sends the whole frame, and changes nothing if you drew what the glass shows.
    pub async fn resume(&mut self) -> Outcome<(), B, RST> {
        self.engine.resume().await
    }

    /// Like [`resume`](Self::resume), for a chip with settings that no `Config` holds, such as
    /// double height or a cursor. The driver takes it that the chip has been sent `earlier`.
    pub async fn resume_with(&mut self, earlier: &[Command]) -> Outcome<(), B, RST> {
        let mut next = self.engine.chip.settings.clone();
        for &command in earlier {
            decode::take(&mut next, command)?;
        }
        self.engine.chip.settings = next;
        self.resume().await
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
    pub async fn flush_step(&mut self) -> nb::Result<(), crate::Error<B::Error, RST::Error>> {
        if self.engine.flush_step().await? {
            Err(nb::Error::WouldBlock)
        } else {
            Ok(())
        }
    }
}
