//! The waiting itself, compiled twice.

use super::{DelayNs, bisync, only_async, only_sync};
use crate::timing::{
    Calibrated, Dependable, Spin, SpinLoop, USUAL_TICK_US, cycles_at_any_clock, whole_us,
};

/// What a driver waits with: any `DelayNs`, a [`Calibrated`] one, or `&mut` of either.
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
    /// How long to spin for a wait of `ns`, or `None` if that is one for the HAL.
    fn cycles_for_wait(&self, ns: u32) -> Option<u32>;
    fn spin_away_cycles(&mut self, cycles: u32);
    /// Asks the HAL.
    async fn at_least_ns(&mut self, ns: u32);
    /// Asks the HAL.
    async fn at_least_us(&mut self, us: u32);
}

#[bisync]
impl<D: DelayNs> AtLeast for D {
    fn slack_ns(&self) -> u32 {
        USUAL_TICK_US * 1_000
    }

    fn cycles_for_wait(&self, ns: u32) -> Option<u32> {
        cycles_at_any_clock(ns)
    }

    fn spin_away_cycles(&mut self, cycles: u32) {
        SpinLoop.spin(cycles);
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

    fn cycles_for_wait(&self, ns: u32) -> Option<u32> {
        self.cycles_to_spin(ns)
    }

    fn spin_away_cycles(&mut self, cycles: u32) {
        self.spinner.spin(cycles);
    }

    async fn at_least_ns(&mut self, ns: u32) {
        if self.is_exact() {
            self.delay.delay_ns(ns).await;
        } else {
            self.delay
                .delay_us(whole_us(ns).saturating_add(self.tick_us))
                .await;
        }
    }

    async fn at_least_us(&mut self, us: u32) {
        self.delay.delay_us(us.saturating_add(self.tick_us)).await;
    }
}

#[bisync]
impl<D: DelayNs, S: Spin> AtLeast for &mut Calibrated<D, S> {
    fn slack_ns(&self) -> u32 {
        Calibrated::slack_ns(self)
    }

    fn cycles_for_wait(&self, ns: u32) -> Option<u32> {
        Calibrated::cycles_for_wait(self, ns)
    }

    fn spin_away_cycles(&mut self, cycles: u32) {
        Calibrated::spin_away_cycles(self, cycles);
    }

    async fn at_least_ns(&mut self, ns: u32) {
        Calibrated::at_least_ns(self, ns).await;
    }

    async fn at_least_us(&mut self, us: u32) {
        Calibrated::at_least_us(self, us).await;
    }
}

#[bisync]
impl<D: Delay> DelayNs for Dependable<D> {
    async fn delay_ns(&mut self, ns: u32) {
        match self.delay.cycles_for_wait(ns) {
            Some(cycles) => {
                self.delay.spin_away_cycles(cycles);
                share_cpu(self, whole_us(ns)).await;
            }
            None => self.delay.at_least_ns(ns).await,
        }
    }

    /// A whole microsecond is too long to spin for, unless the delay knows the clock.
    async fn delay_us(&mut self, us: u32) {
        match self
            .delay
            .cycles_for_wait(us.clamp(1, u32::MAX / 1_000) * 1_000)
        {
            Some(cycles) => {
                self.delay.spin_away_cycles(cycles);
                share_cpu(self, us).await;
            }
            None => self.delay.at_least_us(us).await,
        }
    }
}

/// Counts time spent spinning, and now and then lets other tasks run.
#[only_async]
pub(super) fn share_cpu<D>(delay: &mut Dependable<D>, spun_us: u32) -> impl Future<Output = ()> {
    let mut must_yield = delay.has_had_its_turn(spun_us);
    core::future::poll_fn(move |context| {
        if core::mem::take(&mut must_yield) {
            context.waker().wake_by_ref();
            return core::task::Poll::Pending;
        }
        core::task::Poll::Ready(())
    })
}

#[only_sync]
pub(super) fn share_cpu<D>(_: &mut Dependable<D>, _spun_us: u32) {}
