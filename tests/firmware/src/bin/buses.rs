//! Flushes a full screen over the bus that the scene names. Each run takes one scene.

#![no_std]
#![no_main]

#[path = "../../../benches/firmware/ascii.rs"]
mod ascii;
#[path = "../../../benches/firmware/noise.rs"]
mod noise;

use core::convert::{Infallible, identity};
use core::hint::black_box;

use display_interface_parallel_gpio::PGPIO8BitInterface;
use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState::{High, Low};
use mipidsi::interface::{Interface, InterfaceKind, OutputBus, ParallelInterface};
use rig::gpio::{CS, DC, Pin, Port, STROBE, data_pins};
use rig::hardware::Hardware;
use rig::subjects::{check, is_subject};
use rig::tap::Tap;
use rig::{in_static, is_wanted, measure};
use ssd1770::bus::{
    Bus, DataPins, FourWireSpi, Limits, OutputPort, PackedNineBitSpi, Parallel6800, Parallel8080,
    Part, Register, kind,
};
use ssd1770::timing::Calibrated;
use ssd1803::{TextDisplay, TextFrame};

/// For the RP2040's clock and timer.
fn calibrated() -> Calibrated<Tap> {
    black_box(Calibrated::new(Tap).cpu_hz(125_000_000).tick_hz(1_000_000))
}

fn pins<const N: usize>() -> DataPins<Pin, N> {
    DataPins::new(data_pins())
}

fn port() -> Port {
    Port::new(data_pins())
}

fn on_8080<P>(data: P) -> Parallel8080<P, Pin, Pin> {
    Parallel8080::new(data, Pin::new(DC, Low), Pin::new(STROBE, High))
}

fn on_6800<P>(data: P) -> Parallel6800<P, Pin, Pin> {
    Parallel6800::new(data, Pin::new(DC, Low), Pin::new(STROBE, Low))
}

/// Our driver's bytes through mipidsi's parallel interface.
struct Mipidsi<I>(I);

impl<B: OutputBus<Word = u8>> Mipidsi<ParallelInterface<B, Pin, Pin>> {
    fn new(data: B) -> Self {
        let (dc, wr) = (Pin::new(DC, Low), Pin::new(STROBE, High));
        Self(ParallelInterface::new(data, dc, wr))
    }
}

impl<I: Interface<Word = u8>> Bus for Mipidsi<I> {
    type Error = I::Error;
    type Kind = kind::Parallel8080;

    fn write(
        &mut self,
        parts: &[Part<'_>],
        _: &Limits,
        _: &mut impl DelayNs,
    ) -> Result<(), I::Error> {
        parts.iter().try_for_each(|part| {
            let mut bytes = part.bytes().iter();
            match part.register() {
                Register::Command => bytes.try_for_each(|&byte| self.0.send_command(byte, &[])),
                Register::Data => self.0.send_pixels(bytes.map(|&byte| [byte])),
            }
        })
    }
}

struct MipidsiPort(Port);

impl OutputBus for MipidsiPort {
    type Word = u8;
    type Error = Infallible;
    const KIND: InterfaceKind = InterfaceKind::Parallel8Bit;

    fn set_value(&mut self, value: u8) -> Result<(), Infallible> {
        self.0.write(value)
    }
}

fn mipidsi_pins() -> impl OutputBus<Word = u8> {
    mipidsi::interface::Generic8BitBus::new(data_pins::<8>().into())
}

fn parallel_gpio() -> impl Bus<Kind = kind::DisplayInterface> {
    let data = display_interface_parallel_gpio::Generic8BitBus::new(data_pins::<8>().into());
    PGPIO8BitInterface::new(data, Pin::new(DC, Low), Pin::new(STROBE, High))
}

/// Noise replaces noise. `$run` waits for a call's result.
macro_rules! screen {
    ($name:literal, $lcd:expr, $frame:expr, $run:path) => {
        if is_wanted($name) {
            let mut lcd = $lcd.with_reset(Tap::RESET).buffered(&mut *$frame);
            check($run(lcd.init()));
            check(noise::draw(&mut lcd, noise::SEEDS[0]));
            check($run(lcd.flush()));
            check(noise::draw(&mut lcd, noise::SEEDS[1]));
            measure($name, || check($run(lcd.flush())));
        }
    };
}

macro_rules! graphic {
    ($new:path, $new_async:path, $config:expr, $frame:expr) => {
        macro_rules! on {
            ($name:literal, $bus:expr, $delay:expr) => {
                screen!($name, $new($bus, $delay, $config), $frame, identity)
            };
        }
        on!("spi", FourWireSpi::new(Tap, Tap::DC), Tap);
        on!("pins", on_8080(pins::<8>()), Tap);
        on!("pins-6800", on_6800(pins::<8>()), Tap);
        on!("pins-calibrated", on_8080(pins::<8>()), calibrated());
        on!("port", on_8080(port()), Tap);
        on!("port-calibrated", on_8080(port()), calibrated());
        on!(
            "port-calibrated-6800-cs",
            on_6800(port()).with_cs(Pin::new(CS, High)),
            calibrated()
        );
        on!("pins-mipidsi", Mipidsi::new(mipidsi_pins()), Tap);
        on!("port-mipidsi", Mipidsi::new(MipidsiPort(port())), Tap);
        on!("pins-parallel-gpio", parallel_gpio(), Tap);
        screen!(
            "port-calibrated-async",
            $new_async(on_8080(port()), calibrated(), $config),
            $frame,
            block_on
        );
    };
}

/// All 80 cells change.
fn text(name: &str, mut lcd: impl TextDisplay) {
    for row in 0..4 {
        check(lcd.set_cursor(0, row));
        check(lcd.print("####################"));
    }
    check(lcd.flush());
    for (row, text) in (0..).zip(ascii::ROWS) {
        check(lcd.set_cursor(0, row));
        check(lcd.print(text));
    }
    measure(name, || check(lcd.flush()));
}

fn ssd1803() {
    let frame = in_static!(TextFrame = TextFrame::new());
    macro_rules! on {
        ($name:literal, $bus:expr, $delay:expr) => {
            if is_wanted($name) {
                let lcd = ssd1803::Ssd1803::new($bus, $delay, ssd1803::Config::m1());
                let mut lcd = lcd.with_reset(Tap::RESET).buffered(&mut *frame);
                check(lcd.init());
                text($name, lcd);
            }
        };
    }
    on!("pins", on_6800(pins::<8>()), Tap);
    on!("pins-calibrated", on_6800(pins::<8>()), calibrated());
    on!(
        "pins-calibrated-32khz",
        on_6800(pins::<8>()),
        calibrated().tick_hz(32_768)
    );
    on!("four-pins", on_6800(pins::<4>()), Tap);
    on!("four-pins-calibrated", on_6800(pins::<4>()), calibrated());
}

#[cortex_m_rt::entry]
fn main() -> ! {
    if const { is_subject("ssd1850") } {
        use ssd1850::{Config, Frame, Ssd1850, asynch};
        let frame = in_static!(Frame<8> = Frame::new());
        graphic!(Ssd1850::new, asynch::Ssd1850::new, Config::ssd1850(), frame);
    } else if const { is_subject("ssd1770") } {
        use ssd1770::{Config, Frame, Ssd1770, asynch};
        let frame = in_static!(Frame = Frame::new());
        graphic!(Ssd1770::new, asynch::Ssd1770::new, Config::ssd1770(), frame);
        screen!(
            "spi-packed",
            Ssd1770::new(PackedNineBitSpi::new(Tap), Tap, Config::ssd1770()),
            frame,
            identity
        );
    } else if const { is_subject("ssd1803") } {
        ssd1803();
    }
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    rig::fail()
}
