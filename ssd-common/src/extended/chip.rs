//! Drives an SSD1803 or an SSD1803A.

use super::{
    Attempt, Bus, Controller, Delay, Engine, Outcome, Previous, Ram, ReadBus, TextPort, bisync,
};
use crate::bus::kind::Kind;
use crate::bus::{Limits, Register};
use crate::extended::command::{self, CharacterAddress, Command, DataLength};
use crate::extended::dialect::{Dialect, line_span};
use crate::register::Packet;
use crate::text::cursor::Geometry;
use crate::text::{
    Charset, CursorStyle, Direction, Glyph, IconGroup, Line, LineSet, Slot, Status, TextMemory,
};
use crate::{ConfigError, ResetPin, Switch};

pub(super) const RESET_LOW_US: u32 = 10_000;
/// Clear and home take 1.53 ms where a data byte takes 43 µs.
const SLOW_FACTOR: u32 = 36;
/// The most instructions that a script has between two parameters.
const LONGEST_RUN: usize = 12;

#[derive(Debug)]
pub struct Extended<B: Bus, D, RST: ResetPin, S> {
    pub port: TextPort<B, D, RST>,
    pub settings: S,
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, S: Dialect> Extended<B, D, RST, S> {
    const LENGTH: DataLength = if B::Kind::FOUR_BIT {
        DataLength::FourBits
    } else {
        DataLength::EightBits
    };

    pub(super) fn slow_limits(&self) -> Limits {
        let limits = self.settings.limits();
        Limits {
            execution_ns: limits.execution_ns.saturating_mul(SLOW_FACTOR),
            ..limits
        }
    }

    #[inline(never)]
    async fn write(&mut self, commands: &[u8], data: &[u8]) -> Attempt<(), Self> {
        self.port
            .write(commands, data, &self.settings.limits())
            .await
    }

    #[inline(never)]
    async fn send_slow(&mut self, command: Command) -> Attempt<(), Self> {
        self.port
            .write(&[command.opcode()], &[], &self.slow_limits())
            .await
    }

    #[inline(never)]
    async fn run(&mut self, script: &[S::Step], chosen: LineSet) -> Attempt<(), Self> {
        let mut opcodes = Packet::<LONGEST_RUN>::new();
        for &step in script {
            let Some(command) = self.settings.command(step, Self::LENGTH, chosen) else {
                continue;
            };
            opcodes.push(command.opcode());
            if let Some(parameter) = command.parameter() {
                self.write(opcodes.as_bytes(), &[parameter]).await?;
                opcodes.clear();
            }
        }
        self.write(opcodes.as_bytes(), &[]).await
    }

    /// From any state to the base bank. The waits allow for a clear, which may be running, or a
    /// home, which a stray nibble may complete.
    #[inline(never)]
    pub async fn synchronise(&mut self) -> Attempt<(), Self> {
        let (slow, link) = (self.slow_limits(), &mut self.port.link);
        link.rest(&slow).await?;
        link.wait_ns(slow.execution_ns).await;
        if B::Kind::PARALLEL {
            // Three of these reach 8-bit mode from either nibble of 4-bit mode.
            for _ in 0..3 {
                link.write_strobe(0x30, &slow).await?;
            }
        }
        if B::Kind::FOUR_BIT {
            link.write_strobe(0x20, &slow).await?;
        }
        self.write_group(S::BASE_BANK).await
    }

    async fn shift(
        &mut self,
        lines: LineSet,
        direction: Direction,
        cells: u8,
    ) -> Attempt<(), Self> {
        self.run(S::BEFORE_SHIFT, lines).await?;
        for _ in 0..cells {
            self.write(&[self.settings.shift(direction).opcode()], &[])
                .await?;
        }
        self.write_group(S::AFTER_SHIFT).await
    }

    /// Follows a clear or a home.
    async fn restore_shifts(&mut self) -> Attempt<(), Self> {
        for line in 0..if S::SHIFTS_EACH_LINE { 4 } else { 1 } {
            let cells = self.settings.shifts()[usize::from(line & 3)];
            if cells > 0 {
                self.shift(
                    LineSet::NONE.with(Line::saturating(line)),
                    Direction::Left,
                    cells,
                )
                .await?;
            }
        }
        Ok(())
    }

    fn address(&self, column: u8, row: u8) -> (u8, u8) {
        let (first, end) = line_span(row, self.settings.geometry().lines);
        (
            first
                .wrapping_add(self.settings.first_cell())
                .wrapping_add(column),
            end,
        )
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, S: Dialect> Controller for Extended<B, D, RST, S> {
    type BusError = B::Error;
    type PinError = RST::Error;
    type Group = &'static [S::Step];
    const DISPLAY: Self::Group = S::DISPLAY;

    fn geometry(&self) -> Geometry {
        self.settings.geometry()
    }

    fn charset(&self) -> &'static Charset {
        self.settings.charset()
    }

    fn cursor_style(&mut self) -> &mut CursorStyle {
        self.settings.cursor_style()
    }

    fn bridge(&self) -> usize {
        self.port.bridge()
    }

    fn check_ready(&self) -> Attempt<(), Self> {
        self.port.link.check_initialised()
    }

    fn has_icons(&self) -> bool {
        self.settings.has_icons()
    }

    fn validate(&self) -> Result<(), ConfigError> {
        self.settings.validate()
    }

    async fn begin(&mut self) -> Attempt<Ram, Self> {
        if self.port.link.begin() == Previous::Interrupted {
            self.synchronise().await?;
            self.write_group(S::SETUP).await?;
            self.send_slow(command::home()).await?;
            self.show().await?;
        }
        Ok(Ram::Kept)
    }

    async fn power_up(&mut self) -> Attempt<(), Self> {
        self.port.link.begin_init();
        self.port.link.rest(&self.slow_limits()).await?;
        self.port.link.wait_us(S::POWER_ON_US).await;
        self.port.link.pulse_reset(RESET_LOW_US, 0).await?;
        self.synchronise().await?;
        let dark = command::display_control(Switch::Off, Switch::Off, Switch::Off);
        self.write(&[dark.opcode()], &[]).await?;
        self.write_group(S::SETUP).await?;
        self.send_slow(command::clear()).await
    }

    async fn show(&mut self) -> Attempt<(), Self> {
        self.restore_shifts().await?;
        self.write_group(S::DISPLAY).await
    }

    fn finish(&mut self) {
        self.port.link.finish();
    }

    async fn write_group(&mut self, script: Self::Group) -> Attempt<(), Self> {
        self.run(script, LineSet::NONE).await
    }

    async fn write_cells(&mut self, column: u8, row: u8, codes: &[u8]) -> Attempt<(), Self> {
        let (address, line_end) = self.address(column, row);
        self.port
            .write_cells(address, codes, line_end, &self.settings.limits())
            .await
    }

    async fn write_glyph(&mut self, slot: Slot, glyph: &Glyph) -> Attempt<(), Self> {
        let address =
            command::character_address(CharacterAddress::saturating(8 * (slot.get() & 7)));
        self.write(&[address.opcode()], &glyph.0).await
    }

    async fn write_icons(&mut self, first: IconGroup, bytes: &[u8]) -> Attempt<(), Self> {
        self.write_group(S::ICON_BANK).await?;
        self.write(&[command::icon_address(first).opcode()], bytes)
            .await?;
        self.write_group(S::BASE_BANK).await
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, S: Dialect, M: TextMemory> Engine<Extended<B, D, RST, S>, M> {
    /// The copy changes last: a shift is relative, so recovery must go back to before it.
    pub async fn shift(
        &mut self,
        lines: LineSet,
        direction: Direction,
    ) -> Outcome<(), Extended<B, D, RST, S>> {
        self.open().await?;
        self.chip.shift(lines, direction, 1).await?;
        self.close_in_place().await?;
        for (line, cells) in (0..4).zip(self.chip.settings.shifts()) {
            *cells = match (direction, *cells) {
                _ if !lines.contains(Line::saturating(line)) => continue,
                (Direction::Left, 79..) => 0,
                (Direction::Left, cells) => cells + 1,
                (Direction::Right, 0) => 79,
                (Direction::Right, cells) => cells - 1,
            };
        }
        Ok(())
    }

    pub async fn reset_shift(&mut self) -> Outcome<(), Extended<B, D, RST, S>> {
        self.chip.check_ready()?;
        *self.chip.settings.shifts() = [0; 4];
        self.open().await?;
        self.chip.send_slow(command::home()).await?;
        Ok(self.close_in_place().await?)
    }
}

#[bisync]
impl<B: ReadBus, D: Delay, RST: ResetPin, S: Dialect, M: TextMemory>
    Engine<Extended<B, D, RST, S>, M>
{
    pub async fn status(&mut self) -> Outcome<Status, Extended<B, D, RST, S>> {
        self.open().await?;
        let pair = self
            .chip
            .port
            .read_pair(Register::Command, &self.chip.settings.limits())
            .await?;
        self.close_in_place().await?;
        Ok(Status::from_pair(pair))
    }

    pub async fn read_ram(
        &mut self,
        column: u8,
        row: u8,
        codes: &mut [u8],
    ) -> Outcome<(), Extended<B, D, RST, S>> {
        self.open_cells(column, row, codes.len()).await?;
        let (address, _) = self.chip.address(column, row);
        let Extended { port, settings } = &mut self.chip;
        port.read_cells(address, codes, settings.reads_dummy(), &settings.limits())
            .await?;
        Ok(self.close_in_place().await?)
    }
}
