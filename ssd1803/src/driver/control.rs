//! The driver as a [`Control`].

use super::io::{Bus, Control};
use super::{Delay, InstructionSet, Ssd1803, Supported, bisync};
use crate::control::ContrastLevel;
use crate::text::TextMemory;
use crate::{Error, ResetPin, Switch};

#[bisync]
/// The board sets the contrast. Instruction set 2 has no power-down, so there `sleep` and `wake` turn
/// the display off and on.
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory, S: InstructionSet> Control
    for Ssd1803<B, D, RST, M, S>
{
    type Error = Error<B::Error, RST::Error>;

    async fn init(&mut self) -> Result<(), Self::Error> {
        Self::init(self).await
    }

    async fn resume(&mut self) -> Result<(), Self::Error> {
        Self::resume(self).await
    }

    async fn flush(&mut self) -> Result<(), Self::Error> {
        self.engine.flush().await
    }

    async fn refresh(&mut self) -> Result<(), Self::Error> {
        Self::refresh(self).await
    }

    async fn sleep(&mut self) -> Result<(), Self::Error> {
        self.set_asleep(Switch::On).await
    }

    async fn wake(&mut self) -> Result<(), Self::Error> {
        self.set_asleep(Switch::Off).await
    }

    async fn set_display(&mut self, display: Switch) -> Result<(), Self::Error> {
        Self::set_display(self, display).await
    }

    fn contrast_level(&self) -> Option<ContrastLevel> {
        None
    }

    async fn set_contrast_level(&mut self, _: ContrastLevel) -> Result<(), Self::Error> {
        Ok(())
    }
}
