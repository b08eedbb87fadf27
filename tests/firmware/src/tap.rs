//! Like [`Wire`](crate::hardware::Wire), but the emulator reports each write, pin change and wait.
//! A breakpoint takes one cycle. An async write or wait is pending once.

use core::arch::asm;
use core::convert::Infallible;

use embassy_futures::yield_now;
use embedded_hal::{delay, digital, i2c, spi};

use crate::hardware::{Broken, Hardware};

#[derive(Clone, Copy)]
pub struct Tap;

/// The pin with this number.
#[derive(Clone, Copy)]
pub struct Line<const NUMBER: u8>;

impl Hardware for Tap {
    type Dc = Line<0>;
    type Reset = Line<1>;
    const NEW: Self = Self;
    const DC: Line<0> = Line;
    const RESET: Line<1> = Line;
}

#[inline(always)]
fn send(bytes: &[u8]) {
    // SAFETY: the emulator handles the breakpoint, and only reads the bytes.
    unsafe { asm!("bkpt 5", in("r0") bytes.as_ptr(), in("r1") bytes.len()) };
}

/// Ends a transaction. To the optimiser, it may fail.
#[inline(always)]
fn end(address: u8) -> Result<(), Broken> {
    let failed: u32;
    // SAFETY: the emulator handles the breakpoint, and only clears r0.
    unsafe { asm!("bkpt 6", inout("r0") u32::from(address) => failed) };
    if failed == 0 { Ok(()) } else { Err(Broken) }
}

#[inline(always)]
fn wait(count: u32, unit_ns: u32) {
    // SAFETY: the emulator handles the breakpoint, and changes nothing.
    unsafe { asm!("bkpt 7", in("r0") count, in("r1") unit_ns) };
}

impl spi::ErrorType for Tap {
    type Error = Broken;
}

impl spi::SpiDevice for Tap {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Broken> {
        for operation in operations {
            match operation {
                spi::Operation::Write(bytes) => send(bytes),
                spi::Operation::DelayNs(ns) => wait(*ns, 1),
                _ => return Err(Broken),
            }
        }
        end(0)
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), Broken> {
        send(bytes);
        end(0)
    }
}

impl i2c::ErrorType for Tap {
    type Error = Broken;
}

impl i2c::I2c for Tap {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Broken> {
        for operation in operations {
            match operation {
                i2c::Operation::Write(bytes) => send(bytes),
                i2c::Operation::Read(_) => return Err(Broken),
            }
        }
        end(address)
    }
}

impl delay::DelayNs for Tap {
    fn delay_ns(&mut self, ns: u32) {
        wait(ns, 1);
    }

    fn delay_us(&mut self, us: u32) {
        wait(us, 1_000);
    }
}

impl embedded_hal_async::spi::SpiDevice for Tap {
    async fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), Broken> {
        yield_now().await;
        spi::SpiDevice::transaction(self, operations)
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), Broken> {
        yield_now().await;
        spi::SpiDevice::write(self, bytes)
    }
}

impl embedded_hal_async::delay::DelayNs for Tap {
    async fn delay_ns(&mut self, ns: u32) {
        yield_now().await;
        wait(ns, 1);
    }

    async fn delay_us(&mut self, us: u32) {
        yield_now().await;
        wait(us, 1_000);
    }
}

impl<const NUMBER: u8> digital::ErrorType for Line<NUMBER> {
    type Error = Infallible;
}

impl<const NUMBER: u8> digital::OutputPin for Line<NUMBER> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `wait`.
        unsafe { asm!("bkpt {}", const 16 + 2 * NUMBER) };
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `wait`.
        unsafe { asm!("bkpt {}", const 17 + 2 * NUMBER) };
        Ok(())
    }
}
