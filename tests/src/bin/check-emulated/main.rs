//! Feeds what one board's examples do in an emulator to the simulator, and checks the pictures.
//! `examples/check-firmware` builds the examples and then runs this.

mod board_check;
mod parallel;
mod pico;
mod pictures;
mod stm32;

use std::process::ExitCode;

/// What an idle SSD1803A answers: not busy at address 0, and its part ID.
const STATUS_REPLY: [&str; 2] = ["--i2c-reply=0", "--i2c-reply=26"];

fn passed(what: &str) {
    println!("{what}: the right picture, with no violations");
}

fn main() -> ExitCode {
    match std::env::args().nth(1).as_deref() {
        Some("rp2040") => {
            pico::rp2040_hal();
            board_check::on_pico();
        }
        Some("embassy-rp") => pico::embassy(),
        Some("stm32f4") => stm32::embassy(),
        Some("stm32f407") => stm32::stm32f4xx_hal(),
        _ => {
            eprintln!("Usage: check-emulated rp2040|embassy-rp|stm32f4|stm32f407");
            return ExitCode::from(2);
        }
    }
    ExitCode::SUCCESS
}
