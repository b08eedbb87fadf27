//! [`Wire`] for the async drivers. To the optimiser, any call may have to wait.

use core::future::poll_fn;
use core::hint::black_box;
use core::task::Poll;

use embedded_hal::{delay, i2c, spi};

use crate::hardware::{Broken, Wire};

async fn wait() {
    poll_fn(|_| black_box(Poll::Ready(()))).await;
}

impl<W: Copy + 'static> embedded_hal_async::spi::SpiDevice<W> for Wire {
    async fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, W>],
    ) -> Result<(), Broken> {
        wait().await;
        spi::SpiDevice::transaction(self, operations)
    }
}

impl embedded_hal_async::i2c::I2c for Wire {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Broken> {
        wait().await;
        i2c::I2c::transaction(self, address, operations)
    }
}

impl embedded_hal_async::delay::DelayNs for Wire {
    async fn delay_ns(&mut self, ns: u32) {
        wait().await;
        delay::DelayNs::delay_ns(self, ns);
    }

    async fn delay_us(&mut self, us: u32) {
        wait().await;
        delay::DelayNs::delay_us(self, us);
    }
}
