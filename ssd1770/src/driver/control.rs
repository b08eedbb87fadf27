//! The driver as a [`Control`].

use super::super::io::Control;
use super::{Bus, BusyPin, Delay, Failure, Key, Memory, Ssd1770, Supported, bisync};
use crate::control::ContrastLevel;
use crate::{Color, Contrast, ResetPin, Switch};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Control for Ssd1770<B, D, RST, M, C, BUSY>
{
    type Error = Failure<B, RST, BUSY>;

    async fn init(&mut self) -> Result<(), Self::Error> {
        Self::init(self).await
    }

    async fn resume(&mut self) -> Result<(), Self::Error> {
        Self::resume(self).await
    }

    async fn flush(&mut self) -> Result<(), Self::Error> {
        self.begin().await?;
        let frame = M::frame_changes(&mut self.memory, Key);
        if frame.is_some_and(|frame| frame.sheet.drawn().is_some()) {
            self.send_changes().await?;
        }
        self.send_due_scroll().await?;
        self.port.link.finish();
        Ok(())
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
        let step = level.step_out_of(Contrast::MAX.get());
        self.set_contrast(Contrast::saturating(step)).await
    }
}
