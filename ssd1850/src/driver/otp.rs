//! Programming the contrast offset.

use embedded_hal::digital::OutputPin;

use super::{Bus, Delay, Memory, OrError, Ssd1850, Supported, bisync};
use crate::OtpConfirmation;
use crate::command::{self, OtpOffset};

const PROGRAMMING_US: u32 = 2_000_000;

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: OutputPin, M: Memory> Ssd1850<B, D, RST, M> {
    /// Stores a contrast offset in the chip **for good**, by the datasheet's sequence. Takes 2 s.
    ///
    /// `connect_vcc` runs when 16 to 18 V must be put on VCC. Take that off again afterwards, also
    /// before you retry after an error, and call [`init`](Self::init).
    pub async fn program_otp(
        &mut self,
        offset: OtpOffset,
        confirmation: OtpConfirmation,
        connect_vcc: impl FnOnce(),
    ) -> OrError<(), B, RST> {
        self.port.link.begin_init();
        self.port.reset().await?;
        self.port
            .write_instruction(command::start_oscillator())
            .await?;
        connect_vcc();
        self.port
            .write_instruction(command::otp_offset(offset))
            .await?;
        self.port
            .write_instruction(command::otp_program(confirmation))
            .await?;
        self.port.link.wait_us(PROGRAMMING_US).await;
        Ok(self.port.reset().await?)
    }
}
