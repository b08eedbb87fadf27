//! The pins, the state machine and the DMA channel that the PIO examples use.

use rp2040_hal::Timer;
use rp2040_hal::dma::{CH0, Channel, DMAExt};
use rp2040_hal::gpio::PinState::{High, Low};
use rp2040_hal::gpio::{DynPinId, FunctionSioOutput, Pin, PullDown};
use rp2040_hal::pac::PIO0;
use rp2040_hal::pio::{PIOExt, SM0};

use crate::pio_bus::{PioBus, Style};
use crate::{Board, output};

/// A board with a display on PIO.
pub struct PioBoard<S> {
    pub bus: PioBus<S, PIO0, SM0, Channel<CH0>>,
    pub reset: Pin<DynPinId, FunctionSioOutput, PullDown>,
    pub led: Pin<DynPinId, FunctionSioOutput, PullDown>,
    pub timer: Timer,
}

impl<S: Style> PioBoard<S> {
    /// Starts the board and the bus.
    pub fn take() -> Self {
        let mut board = Board::take();
        let pins = board.pins;
        let lines = [
            pins.gpio6.into_function().into_dyn_pin(),
            pins.gpio7.into_function().into_dyn_pin(),
            pins.gpio8.into_function().into_dyn_pin(),
            pins.gpio9.into_function().into_dyn_pin(),
            pins.gpio10.into_function().into_dyn_pin(),
            pins.gpio11.into_function().into_dyn_pin(),
            pins.gpio12.into_function().into_dyn_pin(),
            pins.gpio13.into_function().into_dyn_pin(),
            pins.gpio14.into_function().into_dyn_pin(),
            pins.gpio15.into_function().into_dyn_pin(),
        ];
        let (pio, machine, ..) = board.pio.split(&mut board.resets);
        let channel = board.dma.split(&mut board.resets).ch0;
        let dc = output(pins.gpio20, Low);
        Self {
            bus: PioBus::new(pio, machine, channel, lines, dc, board.clock),
            reset: output(pins.gpio21, High),
            led: output(pins.gpio25, Low),
            timer: board.timer,
        }
    }
}
