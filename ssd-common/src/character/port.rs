//! Writes to a character chip, keeping to its execution times and tracking its address counter.

use core::num::NonZeroU8;

use super::{Bus, Delay, Link, ReadBus, bisync, only_if};
use crate::bus::kind::Kind;
use crate::bus::{Limits, Part, Register};
use crate::link::Fault;
use crate::{NoPin, ResetPin};

/// All three chips set a display RAM address with this bit and the address.
const SET_ADDRESS: u8 = 0x80;

type Traffic<T, B, RST> = Result<T, Fault<<B as Bus>::Error, <RST as ResetPin>::Error>>;

/// A link to a character chip.
#[derive(Debug)]
pub struct TextPort<B: Bus, D, RST: ResetPin> {
    /// Why `write!` failed.
    pub kept_error: Option<Fault<B::Error, RST::Error>>,
    /// RAM was written while the chip slept.
    pub wrote_in_sleep: bool,
    /// The wires.
    pub link: Link<B, D, RST>,
    /// The instruction that would change nothing, unless the counter is unknown or in another RAM.
    pointer: Option<NonZeroU8>,
}

impl<B: Bus, D> TextPort<B, D, NoPin> {
    /// A port without a reset pin.
    pub const fn new(bus: B, delay: D) -> Self {
        Self {
            link: Link::new(bus, delay),
            pointer: None,
            wrote_in_sleep: false,
            kept_error: None,
        }
    }

    /// Adds the reset pin.
    pub fn with_reset<RST: ResetPin>(self, reset: RST) -> TextPort<B, D, RST> {
        TextPort {
            link: self.link.with_reset(reset),
            pointer: self.pointer,
            wrote_in_sleep: self.wrote_in_sleep,
            kept_error: None,
        }
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin> TextPort<B, D, RST> {
    /// How many unchanged cells cost no more to resend than a new address does. An address costs
    /// about as much as a cell, so alone it bridges nothing.
    pub fn bridge(&self) -> usize {
        usize::from(B::Kind::DATA_OVERHEAD)
            .saturating_add(self.link.transfers().start_cost().into())
    }

    /// Keeps the cause of a `write!` that failed.
    pub fn keep_error(&mut self, fault: Fault<B::Error, RST::Error>) -> core::fmt::Result {
        self.kept_error = Some(fault);
        Err(core::fmt::Error)
    }

    /// Commands and then data, after which the address counter counts as unknown.
    pub async fn write(
        &mut self,
        commands: &[u8],
        data: &[u8],
        chip: &Limits,
    ) -> Traffic<(), B, RST> {
        self.pointer = None;
        let parts = [Part::command(commands), Part::data(data)];
        if B::POLLS_BUSY {
            return only_if(|| B::POLLS_BUSY, self.write_polling(&parts, chip)).await;
        }
        self.link.write(&parts, chip).await
    }

    async fn write_polling(&mut self, parts: &[Part<'_>; 2], chip: &Limits) -> Traffic<(), B, RST> {
        let unpaced = Limits {
            execution_ns: 0,
            ..*chip
        };
        for part in parts {
            for byte in part.bytes().chunks(1) {
                let single = if part.register() == Register::Data {
                    Part::data(byte)
                } else {
                    Part::command(byte)
                };
                self.link.write(&[single], &unpaced).await?;
                self.poll(chip.execution_ns, &unpaced).await?;
            }
        }
        Ok(())
    }

    async fn poll(&mut self, execution_ns: u32, unpaced: &Limits) -> Traffic<(), B, RST> {
        // Four times the expected time covers the slowest clock that the chips allow.
        for _ in 0..4 + execution_ns / 256 {
            if !self.link.busy_flag(unpaced).await? {
                // The chip needs half an oscillator period more: 4 µs at its slowest.
                self.link.wait_ns(4_000).await;
                return Ok(());
            }
            self.link.wait_ns(1_024).await;
        }
        Err(Fault::Timeout)
    }

    /// The instruction that points at a cell, unless the address counter is there already.
    pub fn seek(&self, address: u8) -> Option<u8> {
        Some(SET_ADDRESS | address).filter(|&seek| NonZeroU8::new(seek) != self.pointer)
    }

    /// Follows a write of `codes` from `address`.
    pub fn note_cells(&mut self, address: u8, codes: &[u8]) {
        // Where the counter jumps at the end of a line, this is the address of no cell.
        self.pointer = NonZeroU8::new((SET_ADDRESS | address).wrapping_add(codes.len() as u8));
    }

    /// Reads a byte at a time, so that the dummy byte is the first of each pair on every bus.
    /// `seek` is the instruction that points at the first.
    pub async fn read(
        &mut self,
        mut seek: u8,
        bytes: &mut [u8],
        dummy: bool,
        chip: &Limits,
    ) -> Traffic<(), B, RST>
    where
        B: ReadBus,
    {
        for byte in bytes {
            self.write(&[seek], &[], chip).await?;
            let [first, second] = self.read_pair(Register::Data, chip).await?;
            *byte = if dummy { second } else { first };
            seek = seek.wrapping_add(1);
        }
        Ok(())
    }

    /// Reads two bytes: a dummy and data, or the two halves of the status.
    pub async fn read_pair(&mut self, register: Register, chip: &Limits) -> Traffic<[u8; 2], B, RST>
    where
        B: ReadBus,
    {
        // A serial write leaves the end of its execution time to the next write's own clocks.
        self.link.wait_ns(chip.execution_ns).await;
        let mut pair = [0; 2];
        self.link.read(register, &mut pair, chip).await?;
        Ok(pair)
    }
}
