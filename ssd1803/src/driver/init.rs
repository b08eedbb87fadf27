//! Bringing the chip to the state that the driver holds.

use super::io::Bus;
use super::{CallResult, Delay, InstructionSet, Ssd1803, Supported, bisync};
use crate::command::Command;
use crate::text::TextMemory;
use crate::{ResetPin, TextFrame};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory, S: InstructionSet>
    Ssd1803<B, D, RST, M, S>
{
    /// Checks the configuration, resets the chip, writes every setting and turns the display on.
    ///
    /// It may run again at any time: it restores the current settings and, from a frame, the text,
    /// glyphs and icons. Without a frame it leaves the screen blank and the cursor at home, and
    /// your glyphs to define again.
    pub async fn init(&mut self) -> CallResult<(), B, RST> {
        self.engine.init().await
    }

    /// Sends the cells and glyphs of a frame that differ from what was last sent. Without a frame
    /// there are none, unless a call failed or a slot was released.
    pub async fn flush(&mut self) -> CallResult<(), B, RST> {
        self.engine.flush().await
    }

    /// Puts the chip in step and sends every setting and all the text again, without a reset. Call
    /// it from time to time: it mends noise and a loss of power, and a healthy glass does not change.
    ///
    /// With a frame it also flushes. Without one, your own glyphs and the icons that you set are
    /// yours to send again. Two things show for a moment: a visible cursor leaves its cell,
    /// and a shifted display goes home before it is shifted again.
    pub async fn refresh(&mut self) -> CallResult<(), B, RST> {
        self.engine.refresh_all().await
    }

    /// Takes the place of [`init`](Self::init) for a chip that kept running, as through a deep
    /// sleep of the MCU. It sends the configuration, and leaves the text and the icons as they are.
    ///
    /// The next flush sends the whole frame, and changes nothing if you drew what the glass shows.
    pub async fn resume(&mut self) -> CallResult<(), B, RST> {
        self.engine.resume().await
    }

    /// Like [`send`](Self::send) without the bus: the next `init`, `resume` or `refresh` writes
    /// the setting. Before [`resume`](Self::resume), it tells a new driver what the old one set
    /// that no `Config` holds, such as a cursor.
    pub fn assume(&mut self, command: Command) -> CallResult<(), B, RST> {
        Ok(self.engine.assume(command)?)
    }

    /// [`assume`](Self::assume) for each of `earlier`, or for none if one is refused, and then
    /// [`resume`](Self::resume).
    pub async fn resume_with(&mut self, earlier: &[Command]) -> CallResult<(), B, RST> {
        self.engine.resume_with(earlier).await
    }
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, S: InstructionSet>
    Ssd1803<B, D, RST, &mut TextFrame, S>
{
    /// Sends one glyph or one run of cells and returns `WouldBlock`, or returns `Ok` if there is
    /// none. You may write text between steps: changes take turns, so none waits for ever.
    pub async fn flush_step(&mut self) -> nb::Result<(), crate::Error<B::Error, RST::Error>> {
        if self.engine.flush_step().await? {
            Err(nb::Error::WouldBlock)
        } else {
            Ok(())
        }
    }
}
