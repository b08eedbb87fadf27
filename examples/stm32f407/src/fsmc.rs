//! An 8080 bus on the FSMC, timed for whichever chip is on it. Every driver's `bus` module has the
//! same names, so this serves them all.
//!
//! The FSMC drives the data lines for only one clock cycle after a strobe, and no register makes that
//! longer. The cycle must cover the chip's data hold time: 5 ns on the SSD1850, so any clock will do,
//! but 20 ns on the SSD1770, which therefore needs less than 50 MHz.

use embedded_hal::delay::DelayNs;
use ssd1850::bus::{Bus, Limits, Part, Register, kind};
use stm32f4xx_hal::fsmc_lcd::{DataPins8, FsmcLcd, Lcd, LcdPins, SubBank1, Timing};
use stm32f4xx_hal::gpio::alt::fsmc::{Address, Ne1};
use stm32f4xx_hal::pac::FSMC;
use stm32f4xx_hal::rcc::Rcc;

/// D0 to D7, any address line as D/C, NOE as RD, NWE as WR, and NE1 as CS.
pub type Pins = LcdPins<DataPins8, Address, Ne1, u8>;

/// The FSMC cannot count the chip's times at this clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClockTooFast;

/// The FSMC's first bank, as a bus that writes.
pub struct FsmcBus {
    lcd: Lcd<SubBank1, u8>,
    clock_mhz: u32,
}

impl FsmcBus {
    /// Takes the FSMC and its pins. The timing comes from the driver, with each write.
    pub fn new(fsmc: FSMC, pins: Pins, rcc: &mut Rcc) -> Self {
        let slowest = Timing::default();
        let (_, lcd) = FsmcLcd::new(fsmc, pins, &slowest, &slowest, rcc);
        let clock_mhz = rcc.clocks.hclk().to_Hz().div_ceil(1_000_000);
        Self { lcd, clock_mhz }
    }

    /// In mode D, a write is: CS falls, ADDSET + ADDHLD cycles, WR falls, DATAST cycles, WR rises, one
    /// cycle, CS rises, BUSTURN cycles. In the other modes, some STM32s skip BUSTURN between writes.
    fn set_timing(&mut self, limits: &Limits) -> Result<(), ClockTooFast> {
        let cycles = |ns: u16| (u32::from(ns) * self.clock_mhz).div_ceil(1_000);
        let setup = cycles(limits.setup_ns).max(1);
        let pulse = cycles(limits.write_pulse_ns).max(1);
        let turn = cycles(limits.write_rest_ns)
            .saturating_sub(1 + setup)
            .max(cycles(limits.deselect_ns));
        if setup > 16 || pulse > 255 || turn > 15 {
            return Err(ClockTooFast);
        }
        // SAFETY: `new` took the FSMC, and each value fits its field. The HAL has no way to change
        // the timing once it is set.
        unsafe {
            FSMC::steal().bwtr1().write(|w| {
                w.accmod().d();
                w.addset().bits(setup as u8 - 1);
                w.addhld().bits(1);
                w.datast().bits(pulse as u8);
                w.busturn().bits(turn as u8)
            });
        }
        Ok(())
    }

    /// Returns when the last byte has gone out.
    fn send(&mut self, register: Register, bytes: &[u8]) {
        match register {
            Register::Command => bytes.iter().for_each(|&byte| self.lcd.write_command(byte)),
            Register::Data => bytes.iter().for_each(|&byte| self.lcd.write_data(byte)),
        }
        cortex_m::asm::dsb();
    }
}

impl Bus for FsmcBus {
    type Error = ClockTooFast;
    type Kind = kind::Parallel8080;

    fn write(
        &mut self,
        parts: &[Part<'_>],
        limits: &Limits,
        delay: &mut impl DelayNs,
    ) -> Result<(), ClockTooFast> {
        self.set_timing(limits)?;
        for part in parts {
            if limits.execution_ns == 0 {
                self.send(part.register(), part.bytes());
                continue;
            }
            // A character chip works on each byte for a while.
            for byte in part.bytes().chunks(1) {
                self.send(part.register(), byte);
                delay.delay_ns(limits.execution_ns);
            }
        }
        Ok(())
    }
}
