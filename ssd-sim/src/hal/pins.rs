use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use crate::board::Board;
use crate::{HalError, Line, Sim};

fn fallible<T>(sim: &Sim, action: impl FnOnce(&mut Board) -> T) -> Result<T, HalError> {
    let mut board = sim.board();
    let call = board.call()?;
    let outcome = action(&mut board);
    call.finish().map(|()| outcome)
}

#[derive(Clone, Copy, Debug)]
enum Target {
    Control(Line),
    Data { mask: u8 },
}

/// An output pin wired to the chip. Changing it takes no time, as on an infinitely fast MCU.
#[derive(Clone, Debug)]
pub struct Pin {
    sim: Sim,
    target: Target,
}

impl Pin {
    pub(crate) fn control(sim: Sim, line: Line) -> Self {
        Self {
            sim,
            target: Target::Control(line),
        }
    }

    pub(crate) fn data(sim: Sim, mask: u8) -> Self {
        Self {
            sim,
            target: Target::Data { mask },
        }
    }

    fn set(&self, high: bool) -> Result<(), HalError> {
        fallible(&self.sim, |board| match self.target {
            Target::Control(line) => board.drive(line, high),
            Target::Data { mask } => board.drive_data(mask, if high { mask } else { 0 }),
        })
    }
}

impl ErrorType for Pin {
    type Error = HalError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), HalError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), HalError> {
        self.set(true)
    }
}

/// High while the chip is busy.
#[derive(Clone, Debug)]
pub struct BusyPin(pub(crate) Sim);

impl ErrorType for BusyPin {
    type Error = HalError;
}

impl InputPin for BusyPin {
    fn is_high(&mut self) -> Result<bool, HalError> {
        fallible(&self.0, |board| board.bench.is_busy())
    }

    fn is_low(&mut self) -> Result<bool, HalError> {
        self.is_high().map(|high| !high)
    }
}

/// D7 to D0 as one port, which starts as an output. A 4-bit bus uses the high nibble.
///
/// embedded-hal has no trait for this, so wrap it in whichever one your driver takes.
#[derive(Clone, Debug)]
pub struct DataPort(pub(crate) Sim);

impl DataPort {
    /// Sets the output levels.
    pub fn write(&mut self, levels: u8) -> Result<(), HalError> {
        fallible(&self.0, |board| board.drive_data(0xFF, levels))
    }

    /// Samples the lines. They float high.
    pub fn read(&mut self) -> Result<u8, HalError> {
        fallible(&self.0, Board::sample_data)
    }

    /// Stops driving the lines.
    pub fn make_input(&mut self) -> Result<(), HalError> {
        fallible(&self.0, |board| board.release_data(true))
    }

    /// Drives the lines.
    pub fn make_output(&mut self) -> Result<(), HalError> {
        fallible(&self.0, |board| board.release_data(false))
    }
}
