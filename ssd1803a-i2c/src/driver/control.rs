//! The driver as a [`Control`].

use super::io::{Bus, Control};
use super::{Delay, Ssd1803a, Supported, bisync};
use crate::control::ContrastLevel;
use crate::text::TextMemory;
use crate::{Contrast, Error, ResetPin, Switch};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: TextMemory> Control
    for Ssd1803a<B, D, RST, M>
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
        Self::sleep(self).await
    }

    async fn wake(&mut self) -> Result<(), Self::Error> {
        Self::wake(self).await
    }

    async fn set_display(&mut self, display: Switch) -> Result<(), Self::Error> {
        Self::set_display(self, display).await
    }

    fn contrast_level(&self) -> Option<ContrastLevel> {
        let step = self.config().contrast().get();
        Some(ContrastLevel::saturating(step, Contrast::MAX.get()))
    }

    async fn set_contrast_level(&mut self, level: ContrastLevel) -> Result<(), Self::Error> {
        let steps = (0..=level.step_out_of(Contrast::MAX.get())).map(Contrast::saturating);
        let is_allowed = |&step: &Contrast| self.config().with_contrast(step).validate().is_ok();
        let highest = steps.rev().find(is_allowed).unwrap_or(Contrast::MIN);
        self.set_contrast(highest).await
    }
}
