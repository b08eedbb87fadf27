//! An SSD1770 on 4-wire SPI: shows the BMP file that the command line names, or the test picture.

use std::error::Error;
use std::process::ExitCode;

use embedded_graphics::image::Image;
use embedded_graphics::prelude::*;
use linux_embedded_hal::Delay;
use linux_embedded_hal::spidev::SpiModeFlags;
use pi::{DC_PIN, RESET_PIN, high_output, open_spi};
use ssd1770::bus::FourWireSpi;
use ssd1770::{Config, Frame, Rgb444, Ssd1770, TestPicture};
use tinybmp::Bmp;

fn show() -> Result<(), Box<dyn Error>> {
    let read = |path| std::fs::read(&path).map_err(|error| format!("{path}: {error}"));
    let file = std::env::args().nth(1).map(read).transpose()?;
    let photo = file.as_deref().map(Bmp::<Rgb444>::from_slice).transpose();
    let photo = photo.map_err(|error| format!("that is not a BMP file: {error:?}"))?;

    let spi = open_spi(8_000_000, SpiModeFlags::SPI_MODE_0)?;
    let bus = FourWireSpi::new(spi, high_output(DC_PIN)?);

    let mut frame = Box::new(Frame::new());
    let mut lcd = Ssd1770::new(bus, Delay, Config::ssd1770())
        .with_reset(high_output(RESET_PIN)?)
        .buffered(&mut *frame);
    lcd.init()?;
    match photo {
        Some(photo) => Image::with_center(&photo, lcd.bounding_box().center()).draw(&mut lcd)?,
        None => TestPicture::new().draw(&mut lcd)?,
    }
    lcd.flush()?;

    // Linux may let go of the reset pin when the program ends.
    println!("Press Enter to end.");
    std::io::stdin().read_line(&mut String::new())?;
    Ok(())
}

fn main() -> ExitCode {
    let outcome = show().inspect_err(|error| eprintln!("error: {error}"));
    outcome.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
