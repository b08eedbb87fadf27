//! The STM32F4's examples, on embassy-stm32 and on stm32f4xx-hal.

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd_tests::emulator::{Emulator, Event};
use ssd_tests::reference::{Reference, gray};
use ssd_tests::replay::Display;

use crate::parallel::{Board, Carrier};
use crate::pictures::gray_test_picture;
use crate::{STATUS_REPLY, passed};

const PA: u8 = 0;
const PB: u8 = 16;
const PC: u8 = 32;
const PD: u8 = 48;
const PE: u8 = 64;

/// The FSMC's pins, which the examples on GPIO use too.
const PARALLEL: Board = Board {
    run: |firmware| run(firmware, &["--ms=0"]),
    data: [
        PD + 14,
        PD + 15,
        PD,
        PD + 1,
        PE + 7,
        PE + 8,
        PE + 9,
        PE + 10,
    ],
    lines_6800: &[
        (PD + 4, Line::E),
        (PD + 7, Line::Cs),
        (PD + 13, Line::Dc),
        (PD + 12, Line::Reset),
    ],
    lines_8080: &[
        (PD + 5, Line::Wr),
        (PD + 4, Line::Rd),
        (PD + 7, Line::Cs),
        (PD + 13, Line::Dc),
        (PD + 12, Line::Reset),
    ],
    flushing: PA + 1,
};

fn run(firmware: &str, options: &[&str]) -> String {
    Emulator::Stm32f4.run(&format!("release/{firmware}"), options)
}

fn replay(events: &str, panel: Panel, interface: Interface, lines: &'static [(u8, Line)]) -> Sim {
    let data = PARALLEL.data;
    Display {
        panel,
        interface,
        lines,
        data,
    }
    .replay(events)
}

fn ssd1850() {
    let events = run("ssd1850", &["--ms=400"]);
    let lines = &[
        (PB + 6, Line::Cs),
        (PC + 7, Line::Dc),
        (PA + 9, Line::Reset),
    ];
    let sim = replay(&events, Panel::ssd1850(), Interface::FourWire, lines);

    // The dot starts at 20, and takes a step after each rest of 50 ms and the drawing that follows.
    // The wait in `init` is longer.
    let times: Vec<u64> = Event::parse_all(&events)
        .map(|event| event.number(0))
        .collect();
    let is_rest = |pair: &&[u64]| (49..100).contains(&((pair[1] - pair[0]) / 1_000_000));
    let steps = times.windows(2).filter(is_rest).count();
    assert!(steps >= 3, "the dot took only {steps} steps");
    let mut expected = gray_test_picture();
    let Ok(()) = Circle::new(Point::new(20 + steps as i32, 5), 6)
        .into_styled(PrimitiveStyle::with_fill(Gray2::BLACK))
        .draw(&mut expected);
    assert_eq!(sim.glass(), expected.picture(gray));
    passed("ssd1850");
}

fn check_text(firmware: &str, rows: [&str; 4]) {
    let options = [
        "--ms=2500",
        "--i2c-address=60",
        STATUS_REPLY[0],
        STATUS_REPLY[1],
    ];
    let (events, lines) = (run(firmware, &options), &[(PA + 9, Line::Reset)]);
    let sim = replay(&events, Panel::dogm204(), Interface::I2c, lines);
    assert_eq!(sim.rows(), rows.map(|row| format!("{row:20}")));
    passed(firmware);
}

pub fn embassy() {
    ssd1850();
    check_text("ssd1803a", ["Boiler room", "21.5 °C", "up 2 s", ""]);
    check_text("display-task", ["Boiler 22 °C", "", "", ""]);
}

/// `init` takes a little over 110 ms, and then the bar grows by 8 pixels every 100 ms.
fn rtic() {
    let events = run("rtic", &["--ms=470"]);
    let lines = &[
        (PA + 4, Line::Cs),
        (PA + 3, Line::Dc),
        (PA + 2, Line::Reset),
    ];
    let sim = replay(&events, Panel::ssd1850(), Interface::FourWire, lines);
    let mut expected = Reference::new(128, 64, Gray2::WHITE);
    let bar = Rectangle::new(Point::new(4, 20), Size::new(3 * 8, 24));
    let Ok(()) = expected.fill_solid(&bar, Gray2::BLACK);
    assert_eq!(sim.glass(), expected.picture(gray));
    passed("rtic");
}

pub fn stm32f4xx_hal() {
    PARALLEL.check_gray("fsmc-ssd1850", Interface::Parallel8080, Carrier::Hardware);
    PARALLEL.check_color("fsmc-ssd1770", Interface::Parallel8080, Carrier::Hardware);
    PARALLEL.check_gray("pins-8080", Interface::Parallel8080, Carrier::Pins);
    PARALLEL.check_color("pins-6800", Interface::Parallel6800, Carrier::Pins);
    rtic();
}
