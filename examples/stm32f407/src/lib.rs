//! Start-up for an STM32F407, shared by the examples.

#![no_std]

pub mod fsmc;

use panic_halt as _;
use stm32f4xx_hal::gpio::{AnyPin, Output, Pin, PinState, Speed, gpioa, gpiod, gpioe};
use stm32f4xx_hal::pac;
use stm32f4xx_hal::prelude::*;
use stm32f4xx_hal::rcc::{self, Rcc};
use stm32f4xx_hal::time::Hertz;
use stm32f4xx_hal::timer::SysDelay;

/// What the examples use of the chip.
pub struct Board {
    pub a: gpioa::Parts,
    pub d: gpiod::Parts,
    pub e: gpioe::Parts,
    pub fsmc: pac::FSMC,
    pub rcc: Rcc,
    pub delay: SysDelay,
}

impl Board {
    /// Starts the core and the FSMC at `clock`, from the internal oscillator.
    pub fn take(clock: Hertz) -> Self {
        let p = pac::Peripherals::take().unwrap();
        let core = cortex_m::Peripherals::take().unwrap();
        let mut rcc = p.RCC.freeze(rcc::Config::hsi().sysclk(clock));
        Self {
            a: p.GPIOA.split(&mut rcc),
            d: p.GPIOD.split(&mut rcc),
            e: p.GPIOE.split(&mut rcc),
            fsmc: p.FSMC,
            delay: core.SYST.delay(&rcc.clocks),
            rcc,
        }
    }
}

/// An output pin of one type whatever its number, so that several fit in an array. Its edges are
/// quick enough for a parallel bus, which the HAL's default ones are not.
pub fn output<const P: char, const N: u8>(pin: Pin<P, N>, level: PinState) -> AnyPin<Output> {
    let pin = pin.into_push_pull_output_in_state(level);
    pin.speed(Speed::High).erase()
}

/// Sleeps for good. The display keeps its picture.
pub fn rest() -> ! {
    loop {
        cortex_m::asm::wfi();
    }
}
