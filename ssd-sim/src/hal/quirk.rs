//! The ways in which real HALs differ from a plain reading of embedded-hal.

use std::num::NonZeroU32;

use super::delay::Timer;
use super::fifo::Fifo;
use crate::Sim;

/// A way in which a real HAL differs from the simulator's handles. See [`Sim::add_quirk`].
///
/// A board has one kind of delay, the one added last. It also makes an [`SpiDevice`]'s waits.
///
/// [`SpiDevice`]: super::SpiDevice
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quirk {
    /// A wait is cut to whole microseconds, and one of none lasts until a 32-bit timer wraps, 71
    /// minutes later: nrf-hal's `Timer`.
    DelayHangsBelowOneMicrosecond,
    /// `delay_ns` waits for that many microseconds: the timer delays of stm32f1xx-hal and
    /// stm32f4xx-hal.
    DelayTakesNanosecondsForMicroseconds,
    /// A wait counts ticks from the last one, so it can be almost a tick short: embassy-time.
    DelayCountsFromLastTick {
        /// The rate of the ticks.
        hz: NonZeroU32,
    },
    /// A wait is rounded up to whole ticks: an RTOS.
    DelayRoundsUpToTicks {
        /// The rate of the ticks.
        hz: NonZeroU32,
    },
    /// An [`SpiDevice`](super::SpiDevice) whose future is dropped leaves CS low: the async
    /// `ExclusiveDevice` of embedded-hal-bus.
    SpiDropLeavesCsLow,
    /// When a write is dropped, its next words still go out as time passes, or before whatever is
    /// sent next: DMA.
    SpiFifo {
        /// How many the FIFO holds.
        words: usize,
    },
    /// `flush`, and the end of an empty transaction, do not wait for the FIFO: embassy-rp.
    SpiFlushReturnsAtOnce,
    /// A longer transaction fails before it starts: Linux, at 4,096.
    SpiTransactionLimit {
        /// The most words in all of its operations.
        words: usize,
    },
    /// A `u16` is sixteen bits on the wire, and not nine: the STM32 HALs.
    SpiSixteenBitWords,
    /// A transaction with a wait in it fails: embassy-embedded-hal without its `time` feature.
    SpiRefusesWaits,
    /// A missing acknowledge has `ErrorKind::Other`: linux-embedded-hal on a Raspberry Pi.
    I2cNoAcknowledgeIsOther,
    /// A write that fits a FIFO of 16 bytes succeeds though nobody acknowledged it: rp2040-hal.
    I2cShortWriteMissesNoAcknowledge,
    /// A longer write fails before it starts: HALs that copy it into a buffer.
    I2cWriteLimit {
        /// The size of the buffer.
        bytes: usize,
    },
}

/// The microcontroller's side of a board.
#[derive(Debug, Default)]
pub(crate) struct Peripherals {
    pub(super) timer: Timer,
    pub(super) fifo: Fifo,
    pub(super) drop_leaves_cs_low: bool,
    pub(super) flush_returns_at_once: bool,
    pub(super) spi_limit: Option<usize>,
    pub(super) sixteen_bit_words: bool,
    pub(super) refuses_waits: bool,
    pub(super) no_acknowledge_is_other: bool,
    pub(super) short_write_succeeds: bool,
    pub(super) i2c_limit: Option<usize>,
    /// While the board is shown live.
    pub(crate) pace: Option<super::pace::Pace>,
    /// Those that the counters no longer hold.
    pub(crate) bytes_taken: usize,
}

/// Standing in for a real HAL.
impl Sim {
    /// Makes every handle of this board, made before or after, behave as some real HAL does.
    ///
    /// ```
    /// use embedded_hal::delay::DelayNs;
    /// use ssd_sim::{Interface, Panel, Sim, hal::Quirk};
    ///
    /// let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    /// sim.add_quirk(Quirk::DelayHangsBelowOneMicrosecond);
    /// sim.delay().delay_ns(40);
    /// assert_eq!(sim.take_counters().elapsed.as_secs() / 60, 71);
    /// ```
    pub fn add_quirk(&self, quirk: Quirk) {
        let hal = &mut self.board().hal;
        match quirk {
            Quirk::DelayHangsBelowOneMicrosecond => hal.timer = Timer::WholeMicroseconds,
            Quirk::DelayTakesNanosecondsForMicroseconds => hal.timer = Timer::WrongUnit,
            Quirk::DelayCountsFromLastTick { hz } => hal.timer = Timer::FromLastTick(hz),
            Quirk::DelayRoundsUpToTicks { hz } => hal.timer = Timer::WholeTicks(hz),
            Quirk::SpiDropLeavesCsLow => hal.drop_leaves_cs_low = true,
            Quirk::SpiFifo { words } => hal.fifo.depth = words,
            Quirk::SpiFlushReturnsAtOnce => hal.flush_returns_at_once = true,
            Quirk::SpiTransactionLimit { words } => hal.spi_limit = Some(words),
            Quirk::SpiSixteenBitWords => hal.sixteen_bit_words = true,
            Quirk::SpiRefusesWaits => hal.refuses_waits = true,
            Quirk::I2cNoAcknowledgeIsOther => hal.no_acknowledge_is_other = true,
            Quirk::I2cShortWriteMissesNoAcknowledge => hal.short_write_succeeds = true,
            Quirk::I2cWriteLimit { bytes } => hal.i2c_limit = Some(bytes),
        }
    }

    /// A busy loop on a CPU at `cpu_hz`: it takes a number of cycles, and moves the virtual clock
    /// by as long. A real loop would move it not at all.
    pub fn spinner(&self, cpu_hz: NonZeroU32) -> impl FnMut(u32) + Clone + use<> {
        let sim = self.clone();
        move |cycles| {
            let ns = u64::from(cycles) * 1_000_000_000 / u64::from(cpu_hz.get());
            sim.board().let_pass(ns);
        }
    }
}
