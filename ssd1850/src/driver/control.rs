//! The driver as a [`Control`].

use super::super::io::Control;
use super::{Bus, Delay, Memory, Ssd1850, Supported, bisync};
use crate::control::ContrastLevel;
use crate::settings::RegisterGroup;
use crate::{Contrast, Error, ResetPin, Switch};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory> Control
    for Ssd1850<B, D, RST, M>
{
    type Error = Error<B::Error, RST::Error>;

    async fn init(&mut self) -> Result<(), Self::Error> {
        Self::init(self).await
    }

    async fn resume(&mut self) -> Result<(), Self::Error> {
        Self::resume(self).await
    }

    async fn flush(&mut self) -> Result<(), Self::Error> {
        self.check_ready()?;
        self.begin().await?;
        self.send_pages(self.settings.config.variant.all_pages())
            .await?;
        // Last, so that a new line is in RAM before it comes into view.
        if self.console_scroll.is_due() {
            self.write_groups(&[RegisterGroup::Scroll]).await?;
            self.console_scroll.confirm();
        }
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
        let wanted = level.step_out_of(Contrast::MAX.get());
        let mut steps = (0..=wanted).map(Contrast::saturating);
        let allowed = steps.rfind(|&step| self.settings.config.check_contrast(step).is_ok());
        self.set_contrast(allowed.unwrap_or(Contrast::MIN)).await
    }
}
