//! A 6800 or 8080 bus that a PIO state machine drives and DMA feeds, timed for whichever chip is on
//! it. Every driver's `bus` module has the same names, so this serves them all.

use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use pio::{Assembler, OutDestination, Program, RP2040_MAX_PROGRAM_SIZE, SideSet};
use rp2040_hal::dma::{Byte, ReadTarget, SingleChannel, single_buffer};
use rp2040_hal::fugit::HertzU32;
use rp2040_hal::gpio::{DynPinId, FunctionSioOutput, Pin, PullDown};
use rp2040_hal::pio::{
    PIO, PIOBuilder, PIOExt, PinDir, PinState, Running, Rx, StateMachine, StateMachineIndex, Tx,
    UninitStateMachine,
};
use ssd1850::bus::{Bus, Limits, Part, kind};

/// [`kind::Parallel6800`] or [`kind::Parallel8080`].
pub trait Style: kind::Kind {
    /// Whether the strobe is high between bytes.
    const RESTS_HIGH: bool;
}

impl Style for kind::Parallel6800 {
    const RESTS_HIGH: bool = false;
}

impl Style for kind::Parallel8080 {
    const RESTS_HIGH: bool = true;
}

/// D0 to D7, then E or WR, then CS, on ten consecutive GPIOs.
pub type Lines<P> = [Pin<DynPinId, <P as PIOExt>::PinFunction, PullDown>; 10];

/// The part of the chip's `Limits` that shapes the PIO program.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Timing {
    pulse_ns: u16,
    rest_ns: u16,
    /// CS rises between bytes. Otherwise it stays low.
    deselects: bool,
}

impl Timing {
    /// Keeps CS high until a driver says what its chip needs.
    const UNKNOWN: Self = Self {
        pulse_ns: 0,
        rest_ns: 0,
        deselects: true,
    };

    fn of(limits: &Limits) -> Self {
        Self {
            pulse_ns: limits.write_pulse_ns,
            rest_ns: limits.write_rest_ns.max(limits.deselect_ns),
            deselects: limits.deselect_ns > 0,
        }
    }

    /// Each turn takes a byte, puts it out with the strobe, and rests.
    fn program<S: Style>(self, clock_mhz: u32) -> Program<RP2040_MAX_PROGRAM_SIZE> {
        let cycles = |ns: u16| (u32::from(ns) * clock_mhz).div_ceil(1_000);
        // Side-set drives the strobe with bit 0 and CS with bit 1.
        let active = u8::from(!S::RESTS_HIGH);
        let resting = u8::from(S::RESTS_HIGH) | u8::from(self.deselects) << 1;

        // Optional, or the jump that the HAL starts the program with would pull both lines low.
        let mut code = Assembler::new_with_side_set(SideSet::new(true, 2, false));
        code.pull_with_side_set(false, true, resting);
        code.out_with_side_set(OutDestination::PINS, 8, active);
        // The `out` is the first cycle of the pulse, and the next `pull` is the last of the rest.
        for (ns, levels) in [(self.pulse_ns, active), (self.rest_ns, resting)] {
            let mut left = cycles(ns).saturating_sub(1);
            while left > 0 {
                let taken = left.min(4);
                code.nop_with_delay_and_side_set(taken as u8 - 1, levels);
                left -= taken;
            }
        }
        code.assemble_program()
    }
}

/// A bus that writes. Tie R/W low on 6800, and RD high on 8080.
pub struct PioBus<S, P: PIOExt, SM: StateMachineIndex, CH> {
    pio: PIO<P>,
    // The HAL takes these two by value and gives them back, so each is `None` only meanwhile.
    machine: Option<Machine<(P, SM)>>,
    feed: Option<Feed<CH, (P, SM)>>,
    dc: Pin<DynPinId, FunctionSioOutput, PullDown>,
    first_pin: u8,
    clock_mhz: u32,
    timing: Timing,
    style: PhantomData<S>,
}

type Machine<SM> = (StateMachine<SM, Running>, Rx<SM>);
type Feed<CH, SM> = (CH, Tx<SM, Byte>);

impl<S: Style, P: PIOExt, SM: StateMachineIndex, CH: SingleChannel> PioBus<S, P, SM, CH> {
    /// `clock` is the system clock.
    ///
    /// # Panics
    ///
    /// If the lines are not consecutive, or the PIO block has no room. The program has five to eight
    /// instructions for a graphic chip at 125 MHz, and more for a character chip.
    pub fn new(
        pio: PIO<P>,
        machine: UninitStateMachine<(P, SM)>,
        channel: CH,
        lines: Lines<P>,
        dc: Pin<DynPinId, FunctionSioOutput, PullDown>,
        clock: HertzU32,
    ) -> Self {
        let numbers = lines.map(|pin| pin.id().num);
        assert!(numbers.windows(2).all(|pair| pair[1] == pair[0] + 1));
        let mut bus = Self {
            pio,
            machine: None,
            feed: None,
            dc,
            first_pin: numbers[0],
            clock_mhz: clock.to_Hz().div_ceil(1_000_000),
            timing: Timing::UNKNOWN,
            style: PhantomData,
        };
        bus.start(machine, channel);
        bus
    }

    fn start(&mut self, machine: UninitStateMachine<(P, SM)>, channel: CH) {
        let program = self.timing.program::<S>(self.clock_mhz);
        let (strobe, cs) = (self.first_pin + 8, self.first_pin + 9);
        let (mut machine, rx, tx) =
            PIOBuilder::from_installed_program(self.pio.install(&program).unwrap())
                .out_pins(self.first_pin, 8)
                .side_set_pin_base(strobe)
                .build(machine);
        let rest = if S::RESTS_HIGH {
            PinState::High
        } else {
            PinState::Low
        };
        machine.set_pins([(strobe, rest), (cs, PinState::High)]);
        machine.set_pindirs((self.first_pin..=cs).map(|pin| (pin, PinDir::Output)));
        self.machine = Some((machine.start(), rx));
        self.feed = Some((channel, tx.transfer_size(Byte)));
    }

    fn retime(&mut self, timing: Timing) {
        let (machine, rx) = self.machine.take().unwrap();
        let (channel, tx) = self.feed.take().unwrap();
        let (machine, program) = machine.uninit(rx, tx);
        self.pio.uninstall(program);
        self.timing = timing;
        self.start(machine, channel);
    }

    /// Returns when the last byte has gone out and the lines have rested.
    fn send(&mut self, bytes: &[u8]) {
        let (channel, tx) = self.feed.take().unwrap();
        let transfer = single_buffer::Config::new(channel, Borrowed(bytes), tx).start();
        let (channel, _, tx) = transfer.wait();
        tx.clear_stalled_flag();
        while !tx.has_stalled() {}
        self.feed = Some((channel, tx));
    }
}

impl<S: Style, P: PIOExt, SM: StateMachineIndex, CH: SingleChannel> Bus for PioBus<S, P, SM, CH> {
    type Error = Infallible;
    type Kind = S;

    fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), Infallible> {
        if self.timing != Timing::of(limits) {
            self.retime(Timing::of(limits));
        }
        for part in parts.iter().filter(|part| !part.bytes().is_empty()) {
            self.dc.set_state(part.register().into())?;
            if limits.setup_ns > 0 {
                delay.delay_ns(limits.setup_ns.into());
            }
            if limits.execution_ns == 0 {
                self.send(part.bytes());
                continue;
            }
            // A character chip works on each byte for a while.
            for byte in part.bytes().chunks(1) {
                self.send(byte);
                delay.delay_ns(limits.execution_ns);
            }
        }
        Ok(())
    }
}

/// Bytes for DMA to read. The HAL itself takes only buffers that are `'static`.
struct Borrowed<'a>(&'a [u8]);

// SAFETY: the address and the count are the slice's, and `send` waits for the end of the transfer
// before the borrow ends.
unsafe impl ReadTarget for Borrowed<'_> {
    type ReceivedWord = u8;

    fn rx_treq() -> Option<u8> {
        None
    }

    fn rx_address_count(&self) -> (u32, u32) {
        (self.0.as_ptr() as u32, self.0.len() as u32)
    }

    fn rx_increment(&self) -> bool {
        true
    }
}
