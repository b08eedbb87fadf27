//! Sending instructions: the scripts, the shifts, and getting the chip to listen.

use embedded_hal::digital::PinState;

use super::{Bus, Delay, TextPort, bisync, only_if};
use crate::bus::Limits;
use crate::bus::kind::Kind;
use crate::extended::batch::{Batch, Pace};
use crate::extended::command::{self, CharacterAddress, DataLength};
use crate::extended::dialect::Dialect;
use crate::extended::registers::Shadow;
use crate::extended::script::Script;
use crate::link::Fault;
use crate::text::plan::Place;
use crate::text::screen::geometry::{Position, Shift};
use crate::text::start::Start;
use crate::text::values::{Direction, IconGroup, Line, LineSet};
use crate::{ResetPin, Switch};

pub(super) const RESET_LOW_US: u32 = 10_000;

/// Clear and home take 1.53 ms where a data byte takes 43 µs.
const SLOW_FACTOR: u32 = 36;

/// Nibbles that end in step in 4-bit mode, and change no setting if they start so.
///
/// In step they are the addresses 83 and 82. In 8-bit mode the last is the function set that
/// enters 4-bit mode. After a slip the middle two are the function set that leaves it first.
const REALIGN: [u8; 4] = [0x80, 0x30, 0x80, 0x20];

pub(super) type Traffic<T, B, RST> = Result<T, Fault<<B as Bus>::Error, <RST as ResetPin>::Error>>;

/// Whether the chip is powered down.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Power {
    AsInTheCopy,
    /// It is being brought up.
    Unknown,
}

/// A chip of the family, on its bus.
#[derive(Debug)]
pub struct Extended<B: Bus, D, RST: ResetPin, S> {
    /// The way to the chip.
    pub port: TextPort<B, D, RST>,
    /// The copy of its registers.
    pub settings: S,
}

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
    pub async fn send(&mut self, commands: &[u8], data: &[u8], pace: Pace) -> Traffic<(), B, RST> {
        let limits = match pace {
            Pace::Text => self.settings.text_limits(),
            Pace::Slow if B::POLLS_BUSY => self.slow_limits(),
            _ => self.settings.limits(),
        };
        self.port.write(commands, data, &limits).await
    }

    pub(super) async fn run_script(&mut self, mut script: Script) -> Traffic<(), B, RST> {
        while !script.is_empty() {
            let mut batch = Batch::new();
            script = batch.take(script, &self.settings);
            self.send(batch.opcodes.as_bytes(), batch.data.as_slice(), batch.pace)
                .await?;
            let wait_ns = match batch.pace {
                Pace::Slow if !B::POLLS_BUSY => self.slow_limits().execution_ns,
                Pace::Scan => S::AFTER_SCAN_US * 1_000,
                _ => continue,
            };
            self.port.link.wait_ns(wait_ns).await;
        }
        Ok(())
    }

    /// Gets the chip to take whole instructions, from any state. The waits allow for a clear, which
    /// may be running, or a home, which a stray nibble may complete.
    pub async fn synchronise(&mut self, start: Start) -> Traffic<(), B, RST> {
        let (slow, link) = (self.slow_limits(), &mut self.port.link);
        link.rest(&slow).await?;
        let mut wait_ns = slow.execution_ns;
        if start == Start::Init {
            link.wait_ns(S::BEFORE_RESET_US * 1_000).await;
            if RST::CONNECTED {
                link.drive_reset(PinState::Low)?;
                link.wait_ns(RESET_LOW_US * 1_000).await;
                link.drive_reset(PinState::High)?;
            }
            wait_ns = wait_ns.wrapping_add(S::AFTER_RESET_US * 1_000);
        }
        link.wait_ns(wait_ns).await;
        if B::Kind::PARALLEL {
            only_if(|| B::Kind::PARALLEL, self.set_bus_width(start)).await?;
        }
        Ok(())
    }

    /// Three function sets reach 8-bit mode from either nibble of 4-bit mode.
    async fn set_bus_width(&mut self, start: Start) -> Traffic<(), B, RST> {
        let function_set = [self.settings.registers().get(Shadow::BaseBank); 3];
        let strobes: &[u8] = match (B::Kind::FOUR_BIT, start.is_unseen()) {
            (false, false) => &[0x30; 3],
            (false, true) => &function_set,
            (true, false) => &[0x30, 0x30, 0x30, 0x20],
            (true, true) => &REALIGN,
        };
        let slow = self.slow_limits();
        for &strobe in strobes {
            self.port.link.write_strobe(strobe, &slow).await?;
        }
        Ok(())
    }

    /// With no bytes for cells, it only moves the address counter.
    pub(super) async fn write_ram(&mut self, place: Place, bytes: &[u8]) -> Traffic<(), B, RST> {
        let registers = self.settings.registers_mut();
        let mut cells = None;
        let seek = match place {
            Place::Cells(at) => {
                let address = registers.layout.address(at);
                cells = Some(address);
                self.port.seek(address)
            }
            Place::Glyph(slot) => {
                Some(command::character_address(CharacterAddress::first_of(slot)).opcode())
            }
            Place::Icons(first) => {
                let to_last = usize::from(!first.get() & IconGroup::MAX.get());
                if let Some(&last) = bytes.get(to_last).filter(|_| !S::PARAMETERS.is_empty()) {
                    registers.put(Shadow::LastIcons, last);
                }
                self.run_script(S::ICON_BANK).await?;
                Some(command::icon_address(first).opcode())
            }
        };
        self.send(seek.as_slice(), bytes, Pace::Text).await?;
        if let Some(address) = cells {
            self.port.note_cells(address, bytes);
        } else if let Place::Icons(_) = place {
            self.run_script(S::BASE_BANK).await?;
        }
        Ok(())
    }

    /// Blanks the cells that text cannot reach and a shift brings into view.
    pub(super) async fn blank_margins(&mut self) -> Traffic<(), B, RST> {
        let (layout, spaces) = (self.settings.registers().layout, [b' '; 80]);
        let (first, seam) = (layout.geometry.columns, layout.seam());
        for row in 0..layout.geometry.lines {
            for (column, end) in [(first, seam), (seam.max(first), layout.line_len)] {
                if let Some(spaces @ [_, ..]) = spaces.get(column.into()..end.into()) {
                    self.write_ram(Place::Cells(Position { column, row }), spaces)
                        .await?;
                }
            }
        }
        Ok(())
    }

    /// Moves `lines` to the left, or to the right if `cells` is negative.
    pub(super) async fn shift(
        &mut self,
        lines: LineSet,
        cells: i8,
        power: Power,
    ) -> Traffic<(), B, RST> {
        let direction = if cells < 0 {
            Direction::Right
        } else {
            Direction::Left
        };
        let registers = self.settings.registers_mut();
        registers.put(Shadow::Chosen, registers.layout.row_map.enable(lines));
        let [before, after] = match power == Power::Unknown || registers.is_asleep() {
            true => S::AROUND_SHIFT_ASLEEP,
            false => S::AROUND_SHIFT,
        };
        self.run_script(before).await?;
        for _ in 0..cells.unsigned_abs() {
            self.send(&[self.settings.shift(direction)], &[], Pace::Usual)
                .await?;
        }
        self.run_script(after).await
    }

    /// Follows a clear or a home, since shifts can only be counted from there.
    pub(super) async fn restore_shifts(&mut self) -> Traffic<(), B, RST> {
        for line in 0..if S::FULL_SET { 4 } else { 1 } {
            let shift = self.settings.registers().shifts.of_rows[usize::from(line & 3)];
            if shift != Shift::NONE {
                let lines = LineSet::NONE.with(Line::saturating(line & 3));
                self.shift(lines, shift.cells(), Power::Unknown).await?;
            }
        }
        Ok(())
    }

    /// The enable bits of the motion that is not in force can be written only by putting it in
    /// force. Nothing relies on them, so they are left out where that alone would show: in a
    /// scroll, or by waking an SSD1803.
    pub(super) async fn write_idle_enable_bits(&mut self) -> Traffic<(), B, RST> {
        let registers = self.settings.registers();
        if registers.flag(S::SHIFTING).is_on() && !registers.scrolls() {
            let mut scrolling = self.settings.clone();
            scrolling.registers_mut().set_flag(S::SHIFTING, Switch::Off);
            scrolling.encode_enabled();
            let mut batch = Batch::new();
            batch.take(S::SCROLL, &scrolling);
            self.send(batch.opcodes.as_bytes(), &[], Pace::Usual)
                .await?;
            self.run_script(S::SCROLL).await?;
        }
        let registers = self.settings.registers();
        let shifts = &registers.shifts;
        if shifts.any() || !(registers.scrolls() || registers.is_asleep()) {
            let rows = if shifts.ever_chosen {
                shifts.chosen
            } else {
                S::SHIFTED_AT_RESET
            };
            self.shift(rows, 0, Power::AsInTheCopy).await?;
        }
        Ok(())
    }
}
