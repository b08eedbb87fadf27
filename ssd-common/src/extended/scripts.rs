//! Sending instructions: the scripts, the shifts, and getting the chip to listen.

use super::{Attempt, Bus, Controller, Delay, Extended, bisync};
use crate::ResetPin;
use crate::bus::Limits;
use crate::bus::kind::Kind;
use crate::extended::command::{self, Command, DataLength};
use crate::extended::dialect::Dialect;
use crate::extended::modes::shorter_way;
use crate::register::Packet;
use crate::text::{Direction, Line, LineSet};

/// Clear and home take 1.53 ms where a data byte takes 43 µs.
const SLOW_FACTOR: u32 = 36;
/// The most instructions that a script has between two parameters or pauses.
const LONGEST_RUN: usize = 12;

/// Nibbles that end in step in 4-bit mode, and change no setting if they start so.
///
/// In step they are the addresses 83 and 82. In 8-bit mode the last is the function set that
/// enters 4-bit mode. After a slip the middle two are the function set that leaves it first.
const REALIGN: [u8; 4] = [0x80, 0x30, 0x80, 0x20];

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, S: Dialect> Extended<B, D, RST, S> {
    pub(super) const LENGTH: DataLength = if B::Kind::FOUR_BIT {
        DataLength::FourBits
    } else {
        DataLength::EightBits
    };

    pub(super) fn slow_limits(&self) -> Limits {
        let limits = self.settings.limits();
        Limits {
            execution_ns: limits.execution_ns.wrapping_mul(SLOW_FACTOR),
            ..limits
        }
    }

    #[inline(never)]
    pub(super) async fn write(&mut self, commands: &[u8], data: &[u8]) -> Attempt<(), Self> {
        self.port
            .write(commands, data, &self.settings.limits())
            .await
    }

    #[inline(never)]
    pub(super) async fn send(&mut self, command: Command) -> Attempt<(), Self> {
        self.write(&[command.opcode()], &[]).await
    }

    #[inline(never)]
    pub(super) async fn send_slow(&mut self, command: Command) -> Attempt<(), Self> {
        self.port
            .write(&[command.opcode()], &[], &self.slow_limits())
            .await
    }

    #[inline(never)]
    pub(super) async fn run(&mut self, script: &[S::Step], chosen: LineSet) -> Attempt<(), Self> {
        let mut opcodes = Packet::<LONGEST_RUN>::new();
        for &step in script {
            let Some(command) = self.settings.command(step, Self::LENGTH, chosen) else {
                continue;
            };
            opcodes.push(command.opcode());
            let (parameter, pause_us) = (command.parameter(), S::pause_us(step));
            if parameter.is_some() || pause_us > 0 {
                self.write(opcodes.as_bytes(), parameter.as_slice()).await?;
                opcodes.clear();
            }
            if pause_us > 0 {
                self.port.link.wait_us(pause_us).await;
            }
        }
        self.write(opcodes.as_bytes(), &[]).await
    }

    /// From any state to the base bank.
    #[inline(never)]
    pub async fn synchronise(&mut self) -> Attempt<(), Self> {
        // Three function sets reach 8-bit mode from either nibble of 4-bit mode.
        match (B::Kind::PARALLEL, B::Kind::FOUR_BIT) {
            (false, _) => self.strobe_to_base_bank(&[]).await,
            (true, false) => self.strobe_to_base_bank(&[0x30; 3]).await,
            (true, true) => self.strobe_to_base_bank(&[0x30, 0x30, 0x30, 0x20]).await,
        }
    }

    /// Like `synchronise`, and a chip that is in step shows nothing of it.
    pub(super) async fn synchronise_unseen(&mut self) -> Attempt<(), Self> {
        let function_set = S::BASE_BANK
            .first()
            .and_then(|&step| self.settings.command(step, Self::LENGTH, LineSet::NONE))
            .map_or(0x30, Command::opcode);
        match (B::Kind::PARALLEL, B::Kind::FOUR_BIT) {
            (false, _) => self.synchronise().await,
            (true, false) => self.strobe_to_base_bank(&[function_set; 3]).await,
            (true, true) => self.strobe_to_base_bank(&REALIGN).await,
        }
    }

    /// The waits allow for a clear, which may be running, or a home, which a stray nibble may
    /// complete.
    async fn strobe_to_base_bank(&mut self, strobes: &[u8]) -> Attempt<(), Self> {
        let (slow, link) = (self.slow_limits(), &mut self.port.link);
        link.rest(&slow).await?;
        link.wait_ns(slow.execution_ns).await;
        for &strobe in strobes {
            link.write_strobe(strobe, &slow).await?;
        }
        self.write_group(S::BASE_BANK).await
    }

    /// Moves `lines` to the left, or to the right if `cells` is negative.
    pub(super) async fn shift(&mut self, lines: LineSet, cells: i8) -> Attempt<(), Self> {
        let direction = if cells < 0 {
            Direction::Right
        } else {
            Direction::Left
        };
        self.run(S::BEFORE_SHIFT, lines).await?;
        for _ in 0..cells.unsigned_abs() {
            self.send(self.settings.shift(direction)).await?;
        }
        self.write_group(S::AFTER_SHIFT).await
    }

    /// Follows a clear or a home.
    pub(super) async fn restore_shifts(&mut self) -> Attempt<(), Self> {
        for line in 0..if S::FULL_SET { 4 } else { 1 } {
            let shift = self.settings.modes().shifts[usize::from(line & 3)];
            if shift > 0 {
                let lines = LineSet::NONE.with(Line::saturating(line));
                self.shift(lines, shorter_way(shift)).await?;
            }
        }
        Ok(())
    }

    /// Sets the shifts whatever they are now. They can only be counted from home.
    pub(super) async fn shift_from_home(&mut self) -> Attempt<(), Self> {
        self.send_slow(command::home()).await?;
        self.restore_shifts().await
    }
}
