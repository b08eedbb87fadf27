//! The NUCLEO-F411RE's examples.

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use ssd_sim::{Interface, Line, Panel};
use ssd_tests::emulator::{Emulator, Event};
use ssd_tests::reference::gray;

use crate::pictures::gray_test_picture;
use crate::replay::Display;
use crate::{STATUS_REPLY, passed};

const RESET_ON_PA9: (u8, Line) = (9, Line::Reset);
const CS_ON_PB6: (u8, Line) = (16 + 6, Line::Cs);
const DC_ON_PC7: (u8, Line) = (32 + 7, Line::Dc);

fn ssd1850() {
    let events = Emulator::Stm32f4.run("release/ssd1850", &["--ms=400"]);
    let display = Display {
        panel: Panel::ssd1850(),
        interface: Interface::FourWire,
        lines: &[CS_ON_PB6, DC_ON_PC7, RESET_ON_PA9],
    };
    let sim = display.replay(&events);

    // The dot starts at 20, and takes a step after each rest of 50 ms. The wait in `init` is longer.
    let times: Vec<u64> = Event::parse_all(&events)
        .map(|event| event.number(0))
        .collect();
    let is_rest = |pair: &&[u64]| (49..=50).contains(&((pair[1] - pair[0]) / 1_000_000));
    let steps = times.windows(2).filter(is_rest).count();
    assert!(steps >= 3, "the dot took only {steps} steps");
    let mut expected = gray_test_picture();
    let Ok(()) = Circle::new(Point::new(20 + steps as i32, 5), 6)
        .into_styled(PrimitiveStyle::with_fill(Gray2::BLACK))
        .draw(&mut expected);
    assert_eq!(sim.glass(), expected.picture(gray));
    passed("ssd1850");
}

fn ssd1803a() {
    let options = [
        "--ms=2500",
        "--i2c-address=60",
        STATUS_REPLY[0],
        STATUS_REPLY[1],
    ];
    let events = Emulator::Stm32f4.run("release/ssd1803a", &options);
    let display = Display {
        panel: Panel::dogm204(),
        interface: Interface::I2c,
        lines: &[RESET_ON_PA9],
    };
    let rows = ["Boiler room", "21.5 °C", "up 2 s", ""].map(|row| format!("{row:20}"));
    assert_eq!(display.replay(&events).rows(), rows);
    passed("ssd1803a");
}

pub fn embassy() {
    ssd1850();
    ssd1803a();
}
