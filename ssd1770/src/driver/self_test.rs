//! Finds a bad data line.

use embedded_hal::digital::OutputPin;

use super::{BusyPin, Delay, Memory, OrError, OrFault, ReadBus, Ssd1770, Supported, bisync};
use crate::bus::{LIMITS, Register};
use crate::command::{self, AddressOrder, Depth, RgbOrder};
use crate::suspects::{PROBES, SWITCHES, Suspects, Wiring};
use crate::{Color, LineFault, ScanDirection::Normal, Switch};

#[bisync]
impl<B: ReadBus<Kind: Supported>, D: Delay, RST: OutputPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    /// Tests RAM and the data lines, and gives `None` if all is well. It resets the chip and
    /// overwrites RAM, so call [`init`](Self::init) next.
    ///
    /// It names any one stuck line or swapped pair, and under none of them does the chip receive an
    /// OTP instruction. Under several faults at once it may receive anything, so never run this
    /// with the programming voltage connected.
    pub async fn self_test(&mut self) -> OrError<Option<LineFault>, B, RST, BUSY> {
        self.port.link.begin_init();
        let mut suspects = Suspects::ALL;
        for (opcode, parameters) in PROBES {
            self.probe(&mut suspects, opcode, parameters).await?;
        }
        // A fault that garbles every probe shows in the bytes that only it makes instructions of.
        for wiring in Wiring::all() {
            for switch in SWITCHES {
                if suspects.are_several() && suspects.include(wiring) {
                    self.probe(&mut suspects, wiring.disguise(switch), &[])
                        .await?;
                }
            }
        }
        Ok(match suspects.only() {
            Some(Wiring::Sound) if self.ram_reads_back().await? => None,
            Some(Wiring::Faulty(fault)) => Some(fault),
            _ => Some(LineFault::Unidentified),
        })
    }

    /// Sends an instruction to a chip fresh from reset, and clears the suspects that would have
    /// given another status. One that a suspect would make dangerous is left out.
    async fn probe(
        &mut self,
        suspects: &mut Suspects,
        opcode: u8,
        parameters: &[u8],
    ) -> OrFault<(), B, RST, BUSY> {
        if suspects.allow(opcode) {
            self.port.reset().await?;
            self.port.write_command(opcode, &[]).await?;
            for &parameter in parameters {
                self.port.write_data(&[parameter]).await?;
            }
            suspects.keep_explanations(opcode, parameters, self.port.read_status().await?);
        }
        Ok(())
    }

    async fn ram_reads_back(&mut self) -> OrFault<bool, B, RST, BUSY> {
        let pattern = [0x00, 0xFF, 0x55, 0xAA, 0x0F, 0x33];
        let order = AddressOrder::ColumnFirst;
        let format = command::data_format(Normal, Normal, order, RgbOrder::Rgb, Depth::Colors4096);
        let [columns, rows] = command::window([0, 1], [0, 1]);
        // The datasheet does not say that RAM can be reached during sleep.
        self.port.send(self.settings.oscillator()).await?;
        self.port.send(command::sleep(Switch::Off)).await?;
        self.port.send(format).await?;
        self.port
            .open([columns, rows], command::write_ram())
            .await?;
        // To both rows, since a window that is left half empty may be dropped.
        for _ in 0..2 {
            self.port.write_data(&pattern).await?;
        }
        self.port.open([columns, rows], command::read()).await?;
        let mut bytes = [0; 7];
        self.port
            .link
            .read(Register::Data, &mut bytes, &LIMITS)
            .await?;
        let [_dummy, read @ ..] = bytes;
        Ok(read == pattern)
    }
}
