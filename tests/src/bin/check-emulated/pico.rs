//! The Raspberry Pi Pico's examples, on rp2040-hal and on embassy-rp.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd_tests::emulator::{Emulator, Event, in_repository};
use ssd_tests::reference::{gray, rgb};
use ssd_tests::replay::{Display, PICO_DATA};
use ssd1770::Rgb444;

use crate::parallel::{Board, Carrier};
use crate::pictures::{color_test_picture, gray_test_picture, test_row};
use crate::{STATUS_REPLY, passed};

const CS: (u8, Line) = (17, Line::Cs);
const DC: (u8, Line) = (20, Line::Dc);
const RESET: (u8, Line) = (21, Line::Reset);
const LED: u8 = 25;

const PARALLEL: Board = Board {
    run: |firmware| run(firmware, &[]),
    data: PICO_DATA,
    lines_6800: &[(14, Line::E), (15, Line::Cs), DC, RESET],
    lines_8080: &[(14, Line::Wr), (15, Line::Cs), DC, RESET],
    flushing: LED,
};

fn run(firmware: &str, options: &[&str]) -> String {
    Emulator::Rp2040.run(&format!("release/{firmware}"), options)
}

fn replay(events: &str, panel: Panel, interface: Interface, lines: &'static [(u8, Line)]) -> Sim {
    let display = Display {
        panel,
        interface,
        lines,
        data: PICO_DATA,
    };
    display.replay(events)
}

fn check_gray(events: &str, interface: Interface, lines: &'static [(u8, Line)]) -> Sim {
    let sim = replay(events, Panel::ssd1850(), interface, lines);
    assert_eq!(sim.glass(), gray_test_picture().picture(gray));
    sim
}

fn check_color(events: &str, lines: &'static [(u8, Line)]) -> Sim {
    let sim = replay(events, Panel::ssd1770(), Interface::NineBit, lines);
    assert_eq!(sim.glass(), color_test_picture().picture(rgb));
    sim
}

fn check_probed(panel: Panel, address: u8) -> Sim {
    let address = format!("--i2c-address={address}");
    let events = run("ssd1803a", &[&address, STATUS_REPLY[0], STATUS_REPLY[1]]);
    // The probe's reads make the HAL drop a write, but none may go missing once `init` has begun.
    let is_reset = |event: &Event<'_>| event.kind == "pin" && event.words[1..] == ["21", "0"];
    let mut from_init = Event::parse_all(&events).skip_while(|event| !is_reset(event));
    assert!(from_init.all(|event| event.kind != "i2c-lost"));
    let sim = replay(&events, panel, Interface::I2c, &[RESET]);
    assert_eq!(sim.rows()[..3], [1, 2, 3].map(test_row));
    assert_eq!(sim.rows()[3], "4>@$_[ä]-- 21 °C --<");
    sim
}

fn keep_trace(panel: &str, sim: &Sim) {
    let folder = in_repository("target/firmware");
    let file = folder.join(format!("{panel}.trace"));
    std::fs::create_dir_all(folder)
        .and_then(|()| std::fs::write(file, sim.trace().to_string()))
        .expect("target is writable");
    passed(panel);
}

pub fn rp2040_hal() {
    let sim = check_gray(&run("ssd1850", &[]), Interface::FourWire, &[CS, DC, RESET]);
    keep_trace("ssd1850", &sim);
    keep_trace("ssd1770", &check_color(&run("ssd1770", &[]), &[CS, RESET]));

    let events = run("shared-spi", &[]);
    check_gray(&events, Interface::FourWire, &[CS, DC, RESET]);
    check_color(&events, &[(22, Line::Cs), (26, Line::Reset)]);
    passed("shared-spi");

    PARALLEL.check_gray("pins-8080", Interface::Parallel8080, Carrier::Pins);
    PARALLEL.check_color("pins-6800", Interface::Parallel6800, Carrier::Pins);
    PARALLEL.check_gray("pio-8080", Interface::Parallel8080, Carrier::Hardware);
    PARALLEL.check_color("pio-6800", Interface::Parallel6800, Carrier::Hardware);

    let (events, lines) = (run("ssd1800", &[]), &[(14, Line::E), DC, RESET]);
    let sim = replay(&events, Panel::ssd1800(), Interface::Nibble6800, lines);
    assert_eq!(sim.rows(), ["1>@$_[▒]-------<", "2>@$_[▒]-------<"]);
    keep_trace("ssd1800", &sim);

    let (events, lines) = (run("ssd1803", &[]), &[CS, RESET]);
    let sim = replay(&events, Panel::ssd1803_m1(), Interface::StartByte, lines);
    assert_eq!(sim.rows(), [1, 2, 3, 4].map(test_row));
    keep_trace("ssd1803-m1", &sim);

    keep_trace("midas-42005", &check_probed(Panel::midas_42005(), 0x3C));
    check_probed(Panel::midas_42005().with_sa0_high(), 0x3D);
    passed("midas-42005 at address 3D");
}

/// When the firmware changed the LED, after it first drove it.
fn blinks(events: &str) -> Vec<u64> {
    let is_led = |event: &Event<'_>| event.kind == "pin" && event.number::<u8>(1) == LED;
    let changes = Event::parse_all(events).filter(is_led).skip(1);
    changes.map(|event| event.number(0)).collect()
}

fn deadline() {
    let events = run("deadline", &["--ms=400"]);
    check_gray(&events, Interface::FourWire, &[CS, DC, RESET]);
    let dropped = blinks(&events).len();
    assert!(dropped >= 3, "only {dropped} flushes were dropped");
    passed(&format!("deadline, after {dropped} dropped flushes"));
}

fn two_tasks() {
    let events = run("two-tasks", &["--ms=1000"]);
    let sim = replay(&events, Panel::ssd1770(), Interface::NineBit, &[CS, RESET]);
    let mut expected = color_test_picture();
    let square = Rectangle::new(Point::new(80, 30), Size::new(15, 15));
    let Ok(()) = expected.fill_solid(&square, Rgb444::new(15, 8, 0));
    assert_eq!(sim.glass(), expected.picture(rgb));

    let is_select = |event: &Event<'_>| event.kind == "pin" && event.number::<u8>(1) == CS.0;
    let selects: Vec<_> = Event::parse_all(&events).filter(is_select).collect();
    let is_sending = |&ns: &u64| {
        let last = selects.iter().rfind(|event| event.number::<u64>(0) < ns);
        last.is_some_and(|event| event.words[2] == "0")
    };
    let overlapped = blinks(&events).into_iter().filter(is_sending).count();
    assert!(overlapped > 0, "nothing was drawn during a flush");
    passed(&format!(
        "two-tasks, with {overlapped} pictures drawn during a flush"
    ));
}

pub fn embassy() {
    deadline();
    two_tasks();
}
