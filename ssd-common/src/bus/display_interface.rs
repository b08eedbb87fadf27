use display_interface::{DataFormat, DisplayError};

use super::device::let_fifo_empty;
use super::{Bus, DelayNs, WriteOnlyDataCommand, bisync, pause};
use crate::bus::{Limits, Part, Register, kind};

/// Uses only `DataFormat::U8`, the one format that every implementation has. Strobe timing is
/// the implementation's affair.
#[bisync]
#[diagnostic::do_not_recommend]
impl<T: WriteOnlyDataCommand> Bus for T {
    type Error = DisplayError;
    type Kind = kind::DisplayInterface;

    async fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), DisplayError> {
        let longest = if limits.execution_ns > 0 {
            1
        } else {
            limits.max_transfer.get()
        };
        for part in parts {
            for piece in part.bytes().chunks(longest) {
                match part.register() {
                    Register::Command => self.send_commands(DataFormat::U8(piece)).await?,
                    Register::Data => self.send_data(DataFormat::U8(piece)).await?,
                }
                pause(delay, limits.execution_ns).await;
            }
        }
        Ok(())
    }

    async fn rest(&mut self, _: &Limits, delay: &mut impl DelayNs) -> Result<(), DisplayError> {
        let_fifo_empty(delay).await;
        Ok(())
    }
}
