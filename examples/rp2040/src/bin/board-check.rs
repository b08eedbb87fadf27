//! The board check for all five chips, at a serial terminal on UART0: 115,200 baud, TX on GPIO 0 and
//! RX on GPIO 1. Each display is wired as for its own example.

#![no_std]
#![no_main]

use core::fmt::{self, Write};

use board::{Board, calibrated, output};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::i2c::{ErrorType, I2c, Operation};
use embedded_hal::spi::{MODE_0, MODE_3};
use embedded_hal_bus::spi::ExclusiveDevice;
use rp2040_hal::fugit::RateExtU32;
use rp2040_hal::gpio::FunctionUart;
use rp2040_hal::uart::{DataBits, StopBits, UartConfig, UartPeripheral};
use rp2040_hal::{I2C, Timer};
use ssd_check::Terminal;
use ssd1770::bus::PackedNineBitSpi;
use ssd1800::bus::{DataPins, Parallel6800};
use ssd1803::bus::StartByteSpi;
use ssd1850::Millivolts;
use ssd1850::bus::FourWireSpi;
use ssd1850::command::Boost;
use ssd1850::config::Supply;

/// Change these two to suit your board.
const SSD1850_SUPPLY: Supply = Supply::Booster(Boost::X4, Millivolts(3_300));
const SSD1800_FULL_DRIVE: Option<Millivolts> = None;

const MENU: &str = "\r\nWhich chip is wired?\r\n  1  SSD1850 or SSD1851\r\n  2  SSD1770\r\n  3  SSD1800\r\n  \
                    4  SSD1803\r\n  5  SSD1803A\r\nType 1 to 5.\r\n";

struct Printer<F>(F);

impl<F: Fn(&[u8])> Write for Printer<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        (self.0)(text.as_bytes());
        Ok(())
    }
}

/// After a read, rp2040-hal returns from a write before that is sent, and the next call discards it.
/// This waits for as long as a transfer takes at 100 kHz.
struct Unhurried<I>(I, Timer);

impl<I: ErrorType> ErrorType for Unhurried<I> {
    type Error = I::Error;
}

impl<I: I2c> I2c for Unhurried<I> {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), I::Error> {
        self.0.transaction(address, operations)?;
        if let Some(Operation::Write(bytes)) = operations.last() {
            self.1.delay_us(100 * (bytes.len() as u32 + 2));
        }
        Ok(())
    }
}

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        spi,
        i2c,
        uart,
        mut resets,
        timer,
        clock,
        ..
    } = Board::take();
    let uart_pins = (
        pins.gpio0.into_function::<FunctionUart>(),
        pins.gpio1.into_function::<FunctionUart>(),
    );
    let format = UartConfig::new(115_200.Hz(), DataBits::Eight, None, StopBits::One);
    let uart = UartPeripheral::new(uart, uart_pins, &mut resets)
        .enable(format, clock)
        .unwrap();
    let print = |bytes: &[u8]| uart.write_full_blocking(bytes);
    let read_key = || {
        let mut key = [0];
        // Plugging the adapter in may cause a framing error.
        while uart.read_full_blocking(&mut key).is_err() {}
        print(if key == *b"\r" { b"\r\n" } else { &key });
        key[0]
    };
    // Any other key brings the menu back, for a terminal that was opened later.
    let chip = loop {
        print(MENU.as_bytes());
        if let key @ b'1'..=b'5' = read_key() {
            break key;
        }
    };
    print(b"\r\n");

    let person = &mut Terminal::new(Printer(print), || Some(read_key()));
    let (delay, reset) = (calibrated(timer), output(pins.gpio21, High));
    let (khz, mode) = if chip == b'4' {
        (500, MODE_3)
    } else {
        (8_000, MODE_0)
    };
    let spi = spi.start(pins.gpio18, pins.gpio19, khz, mode, &mut resets);
    let Ok(device) = ExclusiveDevice::new_no_delay(spi, output(pins.gpio17, High));
    let dc = output(pins.gpio20, Low);
    // The report has told the person why a check stopped.
    match chip {
        b'1' => {
            let board = ssd_check::Board::write_only(FourWireSpi::new(device, dc), delay);
            let _ = board
                .with_reset(reset)
                .check_ssd1850(SSD1850_SUPPLY, person);
        }
        b'2' => {
            let board = ssd_check::Board::write_only(PackedNineBitSpi::new(device), delay);
            let _ = board.with_reset(reset).check_ssd1770(person);
        }
        b'3' => {
            let data = [
                output(pins.gpio10, Low),
                output(pins.gpio11, Low),
                output(pins.gpio12, Low),
                output(pins.gpio13, Low),
            ];
            let bus = Parallel6800::new(DataPins::new(data), dc, output(pins.gpio14, Low));
            let board = ssd_check::Board::write_only(bus, delay);
            let _ = board
                .with_reset(reset)
                .check_ssd1800(SSD1800_FULL_DRIVE, person);
        }
        b'4' => {
            let board = ssd_check::Board::write_only(StartByteSpi::new(device), delay);
            let _ = board.with_reset(reset).check_ssd1803(person);
        }
        _ => {
            let (sda, scl) = (pins.gpio4.reconfigure(), pins.gpio5.reconfigure());
            let i2c = I2C::i2c0(i2c, sda, scl, 100.kHz(), &mut resets, clock);
            let board = ssd_check::Board::i2c(Unhurried(i2c, timer), delay);
            let _ = board.with_reset(reset).check_ssd1803a(person);
        }
    }
    board::rest()
}
