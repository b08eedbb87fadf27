//! Sending instructions: the scripts, the shifts, and getting the chip to listen.

use super::{Attempt, Bus, Delay, Extended, bisync};
use crate::bus::Limits;
use crate::bus::kind::Kind;
use crate::extended::command::{self, Command, DataLength};
use crate::extended::dialect::Dialect;
use crate::extended::registers::{Script, Shadow};
use crate::extended::shifts::Shift;
use crate::text::{Direction, Line, LineSet};
use crate::{ResetPin, Switch};

/// Clear and home take 1.53 ms where a data byte takes 43 µs.
const SLOW_FACTOR: u32 = 36;
/// No script has more instructions between two parameters or pauses. It serves as a mask too.
const LONGEST_RUN: usize = 15;

/// Nibbles that end in step in 4-bit mode, and change no setting if they start so.
///
/// In step they are the addresses 83 and 82. In 8-bit mode the last is the function set that
/// enters 4-bit mode. After a slip the middle two are the function set that leaves it first.
const REALIGN: [u8; 4] = [0x80, 0x30, 0x80, 0x20];

impl<B: Bus, D, RST: ResetPin, S> Extended<B, D, RST, S> {
    /// What function set says of this bus.
    pub const LENGTH: DataLength = if B::Kind::FOUR_BIT {
        DataLength::FourBits
    } else {
        DataLength::EightBits
    };
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, S: Dialect> Extended<B, D, RST, S> {
    pub(super) fn slow_limits(&self) -> Limits {
        let limits = self.settings.limits();
        Limits {
            execution_ns: limits.execution_ns.wrapping_mul(SLOW_FACTOR),
            ..limits
        }
    }

    /// Instructions and then data, as they are.
    #[inline(never)]
    pub async fn write(&mut self, commands: &[u8], data: &[u8]) -> Attempt<(), Self> {
        self.port
            .write(commands, data, &self.settings.limits())
            .await
    }

    #[inline(never)]
    pub(super) async fn send(&mut self, opcode: u8) -> Attempt<(), Self> {
        self.write(&[opcode], &[]).await
    }

    pub(super) async fn send_slow(&mut self, command: Command) -> Attempt<(), Self> {
        let slow = self.slow_limits();
        if B::POLLS_BUSY {
            return self.port.write(&[command.opcode()], &[], &slow).await;
        }
        self.send(command.opcode()).await?;
        self.port.link.wait_ns(slow.execution_ns).await;
        Ok(())
    }

    #[inline(never)]
    pub(super) async fn run(&mut self, mut script: Script) -> Attempt<(), Self> {
        let (mut bytes, mut len) = ([0; LONGEST_RUN + 1], 0);
        while let [step, later @ ..] = script {
            script = later;
            let registers = self.settings.registers();
            let stays_dark = S::SLEEPS_DARK && step.is(Shadow::Display) && registers.is_asleep();
            let byte = registers.byte(*step).filter(|_| !stays_dark);
            let is_data = !S::PARAMETERS.is_empty() && step.is_data();
            let pauses = S::AFTER_SCAN_US > 0 && step.is(Shadow::Scan);
            let data_len = usize::from(byte.is_some() && is_data);
            bytes[len & LONGEST_RUN] = byte.unwrap_or_default();
            len += usize::from(byte.is_some() && !is_data);
            if is_data || pauses || later.is_empty() {
                let (opcodes, rest) = bytes.split_at(len & LONGEST_RUN);
                self.write(opcodes, &rest[..data_len]).await?;
                len = 0;
            }
            if pauses {
                self.port.link.wait_us(S::AFTER_SCAN_US).await;
            }
        }
        Ok(())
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
        let function_set = self.settings.registers().get(Shadow::BaseBank);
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
        self.run(S::BASE_BANK).await
    }

    /// Moves `lines` to the left, or to the right if `cells` is negative.
    pub(super) async fn shift(&mut self, lines: LineSet, cells: i8) -> Attempt<(), Self> {
        let direction = if cells < 0 {
            Direction::Right
        } else {
            Direction::Left
        };
        let registers = self.settings.registers_mut();
        registers.put(Shadow::Chosen, registers.layout.row_map.enable(lines));
        self.run(S::BEFORE_SHIFT).await?;
        for _ in 0..cells.unsigned_abs() {
            self.send(self.settings.shift(direction)).await?;
        }
        self.run(S::AFTER_SHIFT).await
    }

    /// Follows a clear or a home.
    pub(super) async fn restore_shifts(&mut self) -> Attempt<(), Self> {
        self.settings.registers_mut().shifts.owed = Shift::NONE;
        for line in 0..if S::FULL_SET { 4 } else { 1 } {
            let shift = self.settings.registers().shifts.of_rows[usize::from(line & 3)];
            if shift != Shift::NONE {
                let lines = LineSet::NONE.with(Line::saturating(line));
                self.shift(lines, shift.cells()).await?;
            }
        }
        Ok(())
    }

    /// The enable bits of the motion that is not in force can be written only by putting it in
    /// force. Nothing relies on them, so they are left out where that alone would show: in a
    /// scroll, or by waking an SSD1803.
    pub(super) async fn write_idle_enable_bits(&mut self) -> Attempt<(), Self> {
        let registers = self.settings.registers();
        if registers.flag(S::SHIFTING).is_on() && !registers.scrolls() {
            let mut scrolling = self.settings.clone();
            scrolling.registers_mut().set_flag(S::SHIFTING, Switch::Off);
            scrolling.encode_enabled();
            for &step in S::SCROLL {
                self.write(scrolling.registers().byte(step).as_slice(), &[])
                    .await?;
            }
            self.run(S::SCROLL).await?;
        }
        let registers = self.settings.registers();
        let shifts = &registers.shifts;
        if shifts.any() || !(registers.scrolls() || registers.is_asleep()) {
            let rows = if shifts.ever_chosen {
                shifts.chosen
            } else {
                S::SHIFTED_AT_RESET
            };
            self.shift(rows, 0).await?;
        }
        Ok(())
    }

    /// Sets the shifts whatever they are now. They can only be counted from home.
    pub(super) async fn shift_from_home(&mut self) -> Attempt<(), Self> {
        self.send_slow(command::home()).await?;
        self.restore_shifts().await
    }
}
