//! Writes instructions and windows to the chip, and waits for its 2D engine.

use super::{Bus, BusyPin, Delay, Fault, Link, OrFault, bisync};
use crate::bus::{LIMITS, Part};
use crate::command::{self, Command, Region};
use crate::settings::{CommandList, RegisterGroup, Settings};
use crate::{Color, ResetPin, Rgb444};

// The datasheet asks for 10 µs low and is silent on the rest; this suits its relatives too.
const RESET_LOW_US: u32 = 100;
const AFTER_RESET_US: u32 = 10_000;
/// The datasheet's 125 ns, and a quarter more since it names no tolerance.
const ENGINE_NS_PER_PIXEL: u32 = 157;
const POLL_NS: u32 = 1_000;

#[derive(Debug)]
pub(super) struct Port<B, D, RST, BUSY> {
    pub(super) link: Link<B, D, RST>,
    pub(super) busy: BUSY,
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, BUSY: BusyPin> Port<B, D, RST, BUSY> {
    pub(super) async fn write_command(
        &mut self,
        opcode: u8,
        parameters: &[u8],
    ) -> OrFault<(), B, RST, BUSY> {
        if BUSY::CONNECTED && command::uses_ram(opcode) {
            self.wait_while_busy(Region::ALL.pixels()).await?;
        }
        self.link
            .write(&[Part::command(&[opcode]), Part::data(parameters)], &LIMITS)
            .await
    }

    pub(super) async fn send<const N: usize>(
        &mut self,
        command: Command<N>,
    ) -> OrFault<(), B, RST, BUSY> {
        self.write_command(command.opcode(), command.parameters())
            .await
    }

    pub(super) async fn write_data(&mut self, data: &[u8]) -> OrFault<(), B, RST, BUSY> {
        self.link.write(&[Part::data(data)], &LIMITS).await
    }

    pub(super) async fn write_groups<C: Color>(
        &mut self,
        settings: &Settings<C>,
        groups: &[RegisterGroup],
    ) -> OrFault<(), B, RST, BUSY> {
        for &group in groups {
            let mut list = CommandList::new();
            settings.write(group, &mut list);
            for (opcode, parameters) in list.commands() {
                self.write_command(opcode, parameters).await?;
            }
        }
        Ok(())
    }

    /// Sets a window and sends `access`. The window is set every time, because the datasheet does not
    /// say whether a new access starts at its corner.
    // One call, so that the 9-bit bus packs all seven words together, unless BUSY comes between.
    pub(super) async fn open(
        &mut self,
        [columns, rows]: [Command<2>; 2],
        access: Command<0>,
    ) -> OrFault<(), B, RST, BUSY> {
        if BUSY::CONNECTED {
            self.send(columns).await?;
            self.send(rows).await?;
            return self.send(access).await;
        }
        let opcodes = [[columns.opcode()], [rows.opcode()], [access.opcode()]];
        let [first, second, third] = &opcodes;
        let parts = [
            Part::command(first),
            Part::data(columns.parameters()),
            Part::command(second),
            Part::data(rows.parameters()),
            Part::command(third),
        ];
        self.link.write(&parts, &LIMITS).await
    }

    pub(super) async fn fill(
        &mut self,
        region: Region,
        color: Rgb444,
    ) -> OrFault<(), B, RST, BUSY> {
        let (clear, rectangle) = (
            command::clear(region),
            command::solid_rectangle(region, color),
        );
        let (opcode, parameters) = match color == Rgb444::default() {
            true => (clear.opcode(), &clear.parameters()[..]),
            false => (rectangle.opcode(), &rectangle.parameters()[..]),
        };
        self.write_command(opcode, parameters).await?;
        self.wait_for_engine(region.pixels()).await
    }

    pub(super) async fn wait_for_engine(&mut self, pixels: u16) -> OrFault<(), B, RST, BUSY> {
        if !BUSY::CONNECTED {
            self.link
                .wait_ns(u32::from(pixels) * ENGINE_NS_PER_PIXEL)
                .await;
            return Ok(());
        }
        // Lets BUSY rise.
        self.link.wait_ns(POLL_NS).await;
        self.wait_while_busy(pixels).await
    }

    /// Gives up after about four times as long as the engine takes for so many pixels.
    async fn wait_while_busy(&mut self, pixels: u16) -> OrFault<(), B, RST, BUSY> {
        for _ in 0..16 + u32::from(pixels) * ENGINE_NS_PER_PIXEL / 256 {
            if !self.busy.is_busy().map_err(Fault::BusyPin)? {
                return Ok(());
            }
            self.link.wait_ns(POLL_NS).await;
        }
        Err(Fault::Timeout)
    }

    pub(super) async fn reset(&mut self) -> OrFault<(), B, RST, BUSY> {
        self.link.rest(&LIMITS).await?;
        self.link.pulse_reset(RESET_LOW_US, AFTER_RESET_US).await
    }

    /// Lets any 2D command end, and ends any instruction that still waits for parameters.
    pub(super) async fn resynchronise(&mut self) -> OrFault<(), B, RST, BUSY> {
        self.link.rest(&LIMITS).await?;
        self.wait_for_engine(Region::ALL.pixels()).await?;
        self.send(command::nop()).await
    }
}
