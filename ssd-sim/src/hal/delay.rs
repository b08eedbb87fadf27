use std::num::NonZeroU32;

use embassy_futures::yield_now;

use super::pace::Wait;
use crate::Sim;
use crate::board::Board;

const NS_A_SECOND: u128 = 1_000_000_000;

/// How a HAL's delay keeps time. [`Quirk`](super::Quirk) describes each.
#[derive(Clone, Copy, Debug, Default)]
pub(super) enum Timer {
    #[default]
    Exact,
    WholeMicroseconds,
    WrongUnit,
    FromLastTick(NonZeroU32),
    WholeTicks(NonZeroU32),
}

impl Timer {
    /// How long a wait for `ns` lasts that begins at `now`.
    fn lasts(self, ns: u64, now: u64) -> u64 {
        // The time of the tick that ends the wait, counting from the last one before `start`.
        let end = |hz: NonZeroU32, start: u64| {
            let hz = u128::from(hz.get());
            let last = u128::from(start) * hz / NS_A_SECOND;
            let ticks = (u128::from(ns) * hz).div_ceil(NS_A_SECOND);
            u64::try_from(((last + ticks) * NS_A_SECOND).div_ceil(hz)).unwrap_or(u64::MAX)
        };
        match self {
            Self::Exact | Self::WrongUnit => ns,
            Self::WholeMicroseconds if ns < 1_000 => 1_000 << 32,
            Self::WholeMicroseconds => ns - ns % 1_000,
            Self::FromLastTick(hz) => end(hz, now).saturating_sub(now),
            Self::WholeTicks(hz) => end(hz, 0),
        }
    }
}

impl Board {
    /// What a call of `delay_ns` asks for.
    fn asked_ns(&self, ns: u32) -> u64 {
        match self.hal.timer {
            Timer::WrongUnit => u64::from(ns) * 1_000,
            _ => ns.into(),
        }
    }

    /// A wait inside an SPI transaction.
    pub(super) fn delay_ns(&mut self, ns: u32) {
        self.let_pass(self.hal.timer.lasts(self.asked_ns(ns), self.bench.now));
    }
}

/// Moves the virtual clock. While the board is shown live, it takes that time too.
#[derive(Clone, Debug)]
pub struct Delay(pub(crate) Sim);

impl Delay {
    fn begin(&self, ns: u64) -> Option<Wait> {
        let mut board = self.0.board();
        let lasts = board.hal.timer.lasts(ns, board.bench.now);
        board.begin_wait(lasts)
    }

    fn block(&self, ns: u64) {
        if let Some(wait) = self.begin(ns) {
            std::thread::sleep(wait.left());
            self.0.board().end_wait(&wait);
        }
    }

    async fn suspend(&self, ns: u64) {
        yield_now().await;
        if let Some(wait) = self.begin(ns) {
            #[cfg(feature = "live")]
            futures_timer::Delay::new(wait.left()).await;
            self.0.board().end_wait(&wait);
        }
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        let ns = self.0.board().asked_ns(ns);
        self.block(ns);
    }

    fn delay_us(&mut self, us: u32) {
        self.block(u64::from(us) * 1_000);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.block(u64::from(ms) * 1_000_000);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        let ns = self.0.board().asked_ns(ns);
        self.suspend(ns).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.suspend(u64::from(us) * 1_000).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        self.suspend(u64::from(ms) * 1_000_000).await;
    }
}
