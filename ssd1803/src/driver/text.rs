//! The driver as a text display.

use core::fmt;

use super::io::{self, Bus};
use super::{Chip, Delay, InstructionSet, Ssd1803, Supported, only_async, only_sync};
use crate::text::TextMemory;
use crate::{Error, ResetPin};

impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory, S: InstructionSet>
    io::Delegate for Ssd1803<B, D, RST, M, S>
{
    type Inner = io::TextEngine<Chip<B, D, RST, S>, M>;

    fn inner_display(&self) -> &Self::Inner {
        &self.engine
    }

    fn inner_display_mut(&mut self) -> &mut Self::Inner {
        &mut self.engine
    }
}

impl<B: Bus, D, RST: ResetPin, M, S> Ssd1803<B, D, RST, M, S> {
    /// The cause of the last `core::fmt::Error` from `write!`.
    pub fn take_error(&mut self) -> Option<Error<B::Error, RST::Error>> {
        self.engine.chip.port.kept_error.take().map(Into::into)
    }
}

/// After an error, `take_error` gives the cause and the cursor is back where it was.
#[only_sync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory, S: InstructionSet> fmt::Write
    for Ssd1803<B, D, RST, M, S>
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let outcome = self.engine.print_text(text);
        outcome.or_else(|fault| self.engine.chip.port.keep_error(fault))
    }

    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> fmt::Result {
        let outcome = self.engine.print_pieces(text);
        outcome.unwrap_or_else(|fault| self.engine.chip.port.keep_error(fault))
    }
}

/// Writing into a frame never waits and never fails.
#[only_async]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, S: InstructionSet> fmt::Write
    for Ssd1803<B, D, RST, &mut crate::TextFrame, S>
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.engine.print_to_frame(text);
        Ok(())
    }
}

#[cfg(feature = "ufmt")]
#[only_sync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory, S: InstructionSet>
    ufmt_write::uWrite for Ssd1803<B, D, RST, M, S>
{
    type Error = Error<B::Error, RST::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        Ok(self.engine.print_text(text)?)
    }
}

#[cfg(feature = "ufmt")]
#[only_async]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, S: InstructionSet> ufmt_write::uWrite
    for Ssd1803<B, D, RST, &mut crate::TextFrame, S>
{
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.engine.print_to_frame(text);
        Ok(())
    }
}
