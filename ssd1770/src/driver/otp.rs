//! Programming the contrast offset.

use embedded_hal::digital::OutputPin;

use super::{Bus, BusyPin, Delay, Memory, OrError, Ssd1770, Supported, bisync};
use crate::command::{self, OtpOffset};
use crate::{Color, OtpConfirmation, Switch};

const PROGRAMMING_US: u32 = 2_000_000;

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: OutputPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    /// Stores a contrast offset in the chip **for good**, by the datasheet's sequence. Takes 2 s.
    ///
    /// `connect_vout` runs when 14.5 to 15.5 V must be put on VOUT, **through 1 to 10 kΩ** and
    /// with 1 to 4.7 µF to ground. Take that off again afterwards, also before you retry after an
    /// error, and call [`init`](Self::init).
    pub async fn program_otp(
        &mut self,
        offset: OtpOffset,
        confirmation: OtpConfirmation,
        connect_vout: impl FnOnce(),
    ) -> OrError<(), B, RST, BUSY> {
        self.port.link.begin_init();
        self.port.reset().await?;
        self.port.send(command::oscillator(Switch::On)).await?;
        self.port.send(command::sleep(Switch::Off)).await?;
        connect_vout();
        self.port.send(command::otp_offset(offset)).await?;
        self.port.send(command::otp_program(confirmation)).await?;
        self.port.link.wait_us(PROGRAMMING_US).await;
        Ok(self.port.reset().await?)
    }
}
