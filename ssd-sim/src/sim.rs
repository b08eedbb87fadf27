//! The handle that tests hold.

use std::fmt;
use std::num::NonZeroU32;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::board::Board;
use crate::hal::{BusyPin, DataPort, Delay, I2c, Pin, SpiBus, SpiDevice};
use crate::{
    BitOrder, Counters, Cut, Defect, Interface, Line, Panel, Picture, Screen, Trace, Violation,
};

/// A panel on a board that has just been powered. Clones are handles to the same board.
#[derive(Clone)]
pub struct Sim(Arc<Mutex<Board>>);

impl fmt::Debug for Sim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sim").finish_non_exhaustive()
    }
}

/// Every register of a chip but its address pointers, for comparing two runs.
///
/// Its `Debug` text is for people, and may change.
#[derive(Clone, PartialEq, Eq)]
pub struct Settings(String);

impl fmt::Debug for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Setting up.
impl Sim {
    /// Powers `panel`, strapped for `interface`. An interface that the chip lacks is a violation.
    pub fn new(panel: Panel, interface: Interface) -> Self {
        Self::of(Board::new(panel, Some(interface)))
    }

    pub(crate) fn of(board: Board) -> Self {
        Self(Arc::new(Mutex::new(board)))
    }

    /// Feeds a trace to a freshly reset chip. A trace has no timing, so none is checked.
    ///
    /// The result is for looking at. To run a driver, start from [`new`](Self::new).
    pub fn replay(panel: Panel, trace: &Trace) -> Self {
        let mut board = Board::new(panel, None);
        trace.sent().for_each(|sent| board.replay(sent));
        Self::of(board)
    }

    /// Sets the SPI or I2C clock. The defaults are 8 MHz for graphic chips, 1 MHz for the SSD1803
    /// and SSD1803A, 500 kHz for the SSD1800, and 100 kHz for I2C.
    pub fn set_clock_hz(&self, hz: NonZeroU32) {
        self.board().clock_period = Some(1_000_000_000 / u64::from(hz.get()));
    }

    /// Sets the SPI hardware's bit order.
    pub fn set_bit_order(&self, order: BitOrder) {
        self.board().bit_order = order;
    }

    /// Lets time pass until `since_power_on`, if that is still to come.
    pub fn advance_to(&self, since_power_on: Duration) {
        let mut board = self.board();
        let target = u64::try_from(since_power_on.as_nanos()).unwrap_or(u64::MAX);
        let ahead = target.saturating_sub(board.bench.now);
        board.let_pass(ahead);
    }

    pub(crate) fn board(&self) -> MutexGuard<'_, Board> {
        // A failed assertion elsewhere leaves the board itself sound.
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// What a driver is given.
impl Sim {
    /// A control pin, at its resting level.
    pub fn pin(&self, line: Line) -> Pin {
        if line == Line::Cs {
            self.board().wire_select();
        }
        Pin::control(self.clone(), line)
    }

    /// The highest `N` data lines as output pins, lowest first: D0 to D7, or D4 to D7.
    pub fn data_pins<const N: usize>(&self) -> [Pin; N] {
        const { assert!(N == 4 || N == 8, "a bus has four or eight data lines") };
        std::array::from_fn(|index| Pin::data(self.clone(), 1 << (8 - N + index)))
    }

    /// The data lines as one port that can also be read.
    pub fn data_port(&self) -> DataPort {
        DataPort(self.clone())
    }

    /// The SSD1770's BUSY output.
    pub fn busy_pin(&self) -> BusyPin {
        BusyPin(self.clone())
    }

    /// An SPI device that drives CS by itself.
    pub fn spi_device(&self) -> SpiDevice {
        self.board().wire_select();
        SpiDevice(self.clone())
    }

    /// A bare SPI bus. Drive CS with [`pin`](Self::pin), or leave it tied low.
    pub fn spi_bus(&self) -> SpiBus {
        SpiBus(self.clone())
    }

    /// An I2C bus.
    pub fn i2c(&self) -> I2c {
        I2c(self.clone())
    }

    /// A delay that moves the virtual clock. It returns at once, unless the board is shown live.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }
}

/// Looking at the result.
impl Sim {
    /// What a person would see, without the icons. Undriven glass is blank whatever RAM holds.
    pub fn glass(&self) -> Picture {
        let board = self.board();
        board.chip.glass(board.bench.now)
    }

    /// The text on a character panel, or `None` for a graphic one.
    pub fn screen(&self) -> Option<Screen> {
        self.board().chip.screen()
    }

    /// The rows of a character panel as Unicode. A graphic panel has none.
    pub fn rows(&self) -> Vec<String> {
        self.screen()
            .map(|screen| screen.rows())
            .unwrap_or_default()
    }

    /// How hard each icon is driven, from 0 to 255, in the order of the chip's RAM.
    pub fn icons(&self) -> Vec<u8> {
        self.board().chip.icons()
    }

    /// A graphic chip's RAM without the icon row, whatever the display settings.
    pub fn ram(&self) -> Option<Picture> {
        self.board().chip.ram()
    }

    /// The chip's registers.
    pub fn settings(&self) -> Settings {
        Settings(format!("{:?}", self.board().chip.registers()))
    }

    /// The commands and data written over the bus since the chip's last reset. Replayed bytes
    /// pass no bus and are left out.
    pub fn trace(&self) -> Trace {
        self.board().trace.clone()
    }

    /// What the traffic has cost since the last call, or since power-on.
    pub fn take_counters(&self) -> Counters {
        let mut board = self.board();
        board.hal.bytes_taken += board.counters.bytes;
        std::mem::take(&mut board.counters)
    }

    /// The violations since the last call, or since power-on: the first 1,000 of them.
    pub fn take_violations(&self) -> Vec<Violation> {
        std::mem::take(&mut self.board().bench.violations)
    }

    /// Panics, listing them, if there are violations that were not taken.
    #[track_caller]
    pub fn assert_clean(&self) {
        let list: Vec<_> = self
            .take_violations()
            .iter()
            .take(20)
            .map(Violation::to_string)
            .collect();
        assert!(
            list.is_empty(),
            "the traffic breaks the datasheet:\n{}",
            list.join("\n")
        );
    }
}

/// Making things go wrong.
impl Sim {
    /// Lets `successes` more pin, port, SPI or I2C calls succeed, and fails the one after them.
    pub fn fail_call(&self, successes: usize, cut: Cut) {
        self.board().failure = Some((successes, cut));
    }

    /// Calls off [`fail_call`](Self::fail_call), and says whether the failure was still to come.
    pub fn cancel_failure(&self) -> bool {
        self.board().failure.take().is_some()
    }

    /// Breaks the board, or with `None` mends it.
    pub fn set_defect(&self, defect: Option<Defect>) {
        let mut board = self.board();
        board.defect = defect;
        board.bench.stuck_busy = defect == Some(Defect::StuckBusy);
    }

    /// Takes the chip's power away and back, unknown to the driver. RAM and settings are lost.
    pub fn power_cycle(&self) {
        self.board().power_cycle();
    }
}
