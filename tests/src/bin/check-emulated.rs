//! Feeds what the RP2040 examples do in the emulator to the simulator, and checks the pictures.
//! `examples/check-firmware` builds the examples and then runs this.

use std::time::Duration;

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiBus;
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd_tests::emulator::{Event, emulate_rp2040, in_repository};
use ssd_tests::reference::{Reference, gray, rgb};
use ssd1770::Rgb444;

const CS: (u64, Line) = (17, Line::Cs);
const DC: (u64, Line) = (20, Line::Dc);
const RESET: (u64, Line) = (21, Line::Reset);
const FIRST_DATA_PIN: u64 = 10;

/// A display, and the GPIO number of each of its lines.
struct Display(&'static str, Interface, &'static [(u64, Line)]);

impl Display {
    /// Timestamps are divided by `speed`, to show that waits which are too short get caught.
    fn connect(&self, events: &str, speed: u64) -> Sim {
        let Self(panel, interface, lines) = *self;
        let sim = Sim::new(Panel::by_name(panel).expect("a known panel"), interface);
        let mut pins: Vec<_> = lines
            .iter()
            .map(|&(number, line)| (number, sim.pin(line)))
            .collect();
        pins.extend((FIRST_DATA_PIN..).zip(sim.data_pins::<4>()));
        for event in Event::parse_all(events).filter(|event| event.kind != "figure") {
            let numbers: Vec<u64> = event
                .words
                .iter()
                .map(|word| word.parse().expect("a number"))
                .collect();
            sim.advance_to(Duration::from_nanos(numbers[0] / speed));
            if event.kind == "pin" {
                let wired = pins.iter_mut().filter(|(number, _)| *number == numbers[1]);
                wired.for_each(|(_, pin)| pin.set_state((numbers[2] == 1).into()).unwrap());
                continue;
            }
            sim.set_clock_hz((numbers[1] as u32).try_into().expect("a running clock"));
            let bytes: Vec<u8> = numbers[2..].iter().map(|&byte| byte as u8).collect();
            match event.kind {
                "spi" => sim.spi_bus().write(&bytes).unwrap(),
                _ => sim
                    .i2c()
                    .write(bytes[0], &bytes[1..])
                    .expect("the display's address"),
            }
        }
        sim
    }

    fn check(&self, firmware: &str) -> Sim {
        let events = emulate_rp2040(&format!("release/{firmware}"), &[]);
        let sim = self.connect(&events, 1);
        sim.assert_clean();
        match self.0 {
            "ssd1850" => {
                let mut expected = Reference::new(128, 64, Gray2::WHITE);
                let Ok(()) = ssd1850::TestPicture::new().draw(&mut expected);
                assert_eq!(sim.glass(), expected.picture(gray));
            }
            "ssd1770" => {
                let mut expected = Reference::new(104, 80, Rgb444::BLACK);
                let Ok(()) = ssd1770::TestPicture::new().draw(&mut expected);
                assert_eq!(sim.glass(), expected.picture(rgb));
            }
            "ssd1800" => assert_eq!(sim.rows(), ["1>@$_[▒]-------<", "2>@$_[▒]-------<"]),
            panel => {
                let row = |number| format!("{number}>@$_[ä]-----------<");
                let last = if panel == "midas-42005" {
                    "4>@$_[ä]-- 21 °C --<".to_owned()
                } else {
                    row(4)
                };
                assert_eq!(sim.rows(), [row(1), row(2), row(3), last]);
            }
        }
        assert!(
            !self.connect(&events, u64::MAX).take_violations().is_empty(),
            "the timestamps are not being checked"
        );
        println!(
            "{firmware}: the {} shows the right picture, with no violations",
            self.0
        );
        sim
    }
}

fn main() -> std::io::Result<()> {
    let gray = Display("ssd1850", Interface::FourWire, &[CS, DC, RESET]);
    gray.check("shared-spi");
    Display(
        "ssd1770",
        Interface::NineBit,
        &[(22, Line::Cs), (26, Line::Reset)],
    )
    .check("shared-spi");

    let folder = in_repository("target/firmware");
    std::fs::create_dir_all(&folder)?;
    for (firmware, display) in [
        ("ssd1850", gray),
        (
            "ssd1770",
            Display("ssd1770", Interface::NineBit, &[CS, RESET]),
        ),
        (
            "ssd1803",
            Display("ssd1803-m1", Interface::StartByte, &[CS, RESET]),
        ),
        ("ssd1803a", Display("midas-42005", Interface::I2c, &[RESET])),
        (
            "ssd1800",
            Display(
                "ssd1800",
                Interface::Nibble6800,
                &[(14, Line::E), DC, RESET],
            ),
        ),
    ] {
        std::fs::write(
            folder.join(format!("{}.trace", display.0)),
            display.check(firmware).trace().to_string(),
        )?;
    }
    Ok(())
}
