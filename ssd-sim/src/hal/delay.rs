use crate::Sim;

/// Moves the virtual clock.
#[derive(Clone, Debug)]
pub struct Delay(pub(crate) Sim);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.board().advance(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        embassy_futures::yield_now().await;
        self.0.board().advance(ns.into());
    }
}
