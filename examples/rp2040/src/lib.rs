//! Start-up for a Raspberry Pi Pico, shared by the examples.

#![no_std]

pub mod pio_bus;
pub mod pio_wiring;

use embedded_hal::spi::{Mode, SpiBus};
use panic_halt as _;
use rp2040_hal::clocks::init_clocks_and_plls;
use rp2040_hal::fugit::HertzU32;
use rp2040_hal::gpio::bank0::{Gpio18, Gpio19};
use rp2040_hal::gpio::{
    DynPinId, FunctionNull, FunctionSioOutput, FunctionSpi, Pin, PinId, PinState, Pins, PullDown,
    ValidFunction,
};
use rp2040_hal::{Clock, Sio, Spi, Timer, Watchdog, pac};
use ssd1800::timing::Calibrated;

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_GENERIC_03H;

const CRYSTAL_HZ: u32 = 12_000_000;

/// What the examples use of the chip.
pub struct Board {
    pub pins: Pins,
    pub spi: SpiBlock,
    pub i2c: pac::I2C0,
    pub uart: pac::UART0,
    pub pio: pac::PIO0,
    pub dma: pac::DMA,
    pub resets: pac::RESETS,
    /// Of the core and the peripherals alike.
    pub clock: HertzU32,
    pub timer: Timer,
}

impl Board {
    /// Starts the clocks at 125 MHz.
    pub fn take() -> Self {
        let mut p = pac::Peripherals::take().unwrap();
        let mut watchdog = Watchdog::new(p.WATCHDOG);
        let clocks = init_clocks_and_plls(
            CRYSTAL_HZ,
            p.XOSC,
            p.CLOCKS,
            p.PLL_SYS,
            p.PLL_USB,
            &mut p.RESETS,
            &mut watchdog,
        )
        .unwrap();
        let pins = Pins::new(
            p.IO_BANK0,
            p.PADS_BANK0,
            Sio::new(p.SIO).gpio_bank0,
            &mut p.RESETS,
        );
        let clock = clocks.system_clock.freq();
        Self {
            timer: Timer::new(p.TIMER, &mut p.RESETS, &clocks),
            pins,
            spi: SpiBlock(p.SPI0, clock),
            i2c: p.I2C0,
            uart: p.UART0,
            pio: p.PIO0,
            dma: p.DMA,
            resets: p.RESETS,
            clock,
        }
    }
}

type Unused<I> = Pin<I, FunctionNull, PullDown>;

/// SPI0 and the clock that feeds it.
pub struct SpiBlock(pac::SPI0, HertzU32);

impl SpiBlock {
    /// Starts it, without a MISO pin.
    pub fn start(
        self,
        sck: Unused<Gpio18>,
        mosi: Unused<Gpio19>,
        khz: u32,
        mode: Mode,
        resets: &mut pac::RESETS,
    ) -> impl SpiBus + use<> {
        let pins = (
            mosi.into_function::<FunctionSpi>(),
            sck.into_function::<FunctionSpi>(),
        );
        Spi::<_, _, _, 8>::new(self.0, pins).init(resets, self.1, HertzU32::kHz(khz), mode)
    }
}

/// An output pin of one type whatever its number, so that several fit in an array.
pub fn output<I: PinId + ValidFunction<FunctionSioOutput>>(
    pin: Unused<I>,
    level: PinState,
) -> Pin<DynPinId, FunctionSioOutput, PullDown> {
    pin.into_push_pull_output_in_state(level).into_dyn_pin()
}

/// The timer with the board's clocks, so that no wait is longer than it has to be.
pub const fn calibrated(timer: Timer) -> Calibrated<Timer> {
    Calibrated::new(timer)
        .cpu_hz(125_000_000)
        .tick_hz(1_000_000)
}

/// Sleeps for good. The display keeps its picture.
pub fn rest() -> ! {
    loop {
        cortex_m::asm::wfi();
    }
}
