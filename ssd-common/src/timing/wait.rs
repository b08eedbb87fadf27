//! The waiting itself, compiled twice.

use super::{DelayNs, bisync};
use crate::timing::{Calibrated, Dependable, Spin, USUAL_TICK_US, Way, whole_us};

/// What a driver waits with: any `DelayNs`, or a [`Calibrated`] one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a delay that this driver can use",
    note = "blocking drivers need embedded-hal's `DelayNs`, and those in `asynch` need embedded-hal-async's"
)]
pub trait Delay: AtLeast {}

impl<D: AtLeast> Delay for D {}

/// Waits that are never short. Outside the crate it has no name, which seals [`Delay`].
#[bisync]
pub trait AtLeast {
    /// How early the HAL's delay may return.
    fn slack_ns(&self) -> u32;
    async fn at_least_ns(&mut self, ns: u32);
    async fn at_least_us(&mut self, us: u32);
}

#[bisync]
impl<D: DelayNs> AtLeast for D {
    fn slack_ns(&self) -> u32 {
        USUAL_TICK_US * 1_000
    }

    async fn at_least_ns(&mut self, ns: u32) {
        self.delay_us(whole_us(ns) + USUAL_TICK_US).await;
    }

    async fn at_least_us(&mut self, us: u32) {
        self.delay_us(us.saturating_add(USUAL_TICK_US)).await;
    }
}

#[bisync]
impl<D: DelayNs, S: Spin> AtLeast for Calibrated<D, S> {
    fn slack_ns(&self) -> u32 {
        self.tick_ns()
    }

    async fn at_least_ns(&mut self, ns: u32) {
        match self.way(ns) {
            Way::Exactly => self.delay.delay_ns(ns).await,
            Way::Spin { cycles } => self.spinner.spin(cycles),
            Way::Sleep { us } => self.delay.delay_us(us).await,
        }
    }

    async fn at_least_us(&mut self, us: u32) {
        match self.way(us.min(u32::MAX / 1_000) * 1_000) {
            Way::Spin { cycles } => self.spinner.spin(cycles),
            _ => self.delay.delay_us(us.saturating_add(self.tick_us)).await,
        }
    }
}

#[bisync]
impl<D: Delay> DelayNs for Dependable<D> {
    async fn delay_ns(&mut self, ns: u32) {
        self.0.at_least_ns(ns).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.0.at_least_us(us).await;
    }
}
