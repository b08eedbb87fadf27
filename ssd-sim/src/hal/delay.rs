use std::num::NonZeroU32;

use embassy_futures::yield_now;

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
    pub(super) fn delay_ns(&mut self, ns: u32) {
        match self.hal.timer {
            Timer::WrongUnit => self.delay_us(ns),
            _ => self.delay(ns.into()),
        }
    }

    fn delay_us(&mut self, us: u32) {
        self.delay(u64::from(us) * 1_000);
    }

    fn delay(&mut self, ns: u64) {
        self.let_pass(self.hal.timer.lasts(ns, self.bench.now));
    }
}

/// Moves the virtual clock.
#[derive(Clone, Debug)]
pub struct Delay(pub(crate) Sim);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.board().delay_ns(ns);
    }

    fn delay_us(&mut self, us: u32) {
        self.0.board().delay_us(us);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.0.board().delay(u64::from(ms) * 1_000_000);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        yield_now().await;
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }

    async fn delay_us(&mut self, us: u32) {
        yield_now().await;
        embedded_hal::delay::DelayNs::delay_us(self, us);
    }

    async fn delay_ms(&mut self, ms: u32) {
        yield_now().await;
        embedded_hal::delay::DelayNs::delay_ms(self, ms);
    }
}
