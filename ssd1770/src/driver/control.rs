//! The driver as a [`Control`].

use super::super::io::Control;
use super::{Bus, BusyPin, Delay, Failure, Memory, Ssd1770, Supported, bisync};
use crate::control::ContrastLevel;
use crate::frame::ROWS;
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
        self.send_rows(0..ROWS).await?;
        // Last, so that a new line is in RAM before it comes into view.
        if self.flushing.console_scroll.is_due() {
            self.write_groups(self.console_groups()).await?;
            self.confirm_console_scroll();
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
        let allowed = steps.rfind(|&step| self.settings.config.panel.check_contrast(step).is_ok());
        self.set_contrast(allowed.unwrap_or(Contrast::MIN)).await
    }
}
