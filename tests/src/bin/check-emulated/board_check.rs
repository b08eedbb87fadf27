//! The board check on the Pico, over its serial port.
//!
//! The stand-in first goes through the check on this machine. The firmware then gets the same
//! answers, and must print the same report and leave the same picture.

use std::fmt::Debug;

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use ssd_check::Board;
use ssd_sim::assumptions::OtherAnswer;
use ssd_sim::{HalError, Interface, Line, Panel, Sim};
use ssd_tests::emulator::Emulator;
use ssd_tests::replay::{Display, PICO_DATA};
use ssd_tests::stand_in::{Eye, StandIn};
use ssd1850::Millivolts;
use ssd1850::bus::FourWireSpi;
use ssd1850::command::Boost;
use ssd1850::config::Supply;

use crate::passed;

const RESET: (u8, Line) = (21, Line::Reset);

/// Notes each byte that is read as an option of the emulator, which has no chip of its own.
struct Noting<'a>(ssd_sim::hal::I2c, &'a mut Vec<String>);

impl ErrorType for Noting<'_> {
    type Error = HalError;
}

impl I2c for Noting<'_> {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), HalError> {
        self.0.transaction(address, operations)?;
        if let Some(Operation::Read(bytes)) = operations.last() {
            self.1
                .extend(bytes.iter().map(|byte| format!("--i2c-reply={byte}")));
        }
        Ok(())
    }
}

fn compare<E: Debug>(
    display: Display,
    label: &'static str,
    menu_key: char,
    on_host: impl FnOnce(&Sim, &mut StandIn, &mut Vec<String>) -> Result<(), E>,
) {
    let host = Sim::new(display.panel, display.interface);
    let mut stand_in = StandIn::new(Eye::new(&host, [false; 2]), label);
    let mut options = vec![format!("--reply={menu_key}")];
    on_host(&host, &mut stand_in, &mut options).unwrap();
    options.extend(
        stand_in
            .answers
            .iter()
            .map(|answer| format!("--reply={answer}\r")),
    );

    let output = Emulator::Rp2040.run(
        "release/board-check",
        &Vec::from_iter(options.iter().map(String::as_str)),
    );
    let (printed, events): (Vec<_>, Vec<_>) =
        output.lines().partition(|line| line.starts_with("serial "));
    let printed = printed.iter().map(|line| &line["serial ".len()..]);
    let precedes_report = |line: &&str| !line.starts_with("==== Report");
    let expected = Vec::from_iter(stand_in.told.lines().skip_while(precedes_report));
    assert!(expected.iter().any(|line| line.starts_with("const PANEL")));
    assert_eq!(
        Vec::from_iter(printed.skip_while(precedes_report)),
        expected
    );
    assert!(!output.contains("i2c-lost"));
    assert_eq!(
        display.replay(&events.join("\n")).appearance(),
        host.appearance()
    );
    passed(&format!(
        "board-check on the {label}, after {} answers",
        stand_in.answers.len()
    ));
}

pub fn on_pico() {
    let gray = Display {
        panel: Panel::ssd1850()
            .with_size(96, 48)
            .with_offset(19, 0)
            .with_reversed_segments(),
        interface: Interface::FourWire,
        lines: &[(17, Line::Cs), (20, Line::Dc), RESET],
        data: PICO_DATA,
    };
    compare(gray, "SSD1850", '1', |sim, stand_in, _| {
        let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
        let board = Board::write_only(bus, sim.delay()).with_reset(sim.pin(Line::Reset));
        board.check_ssd1850(Supply::Booster(Boost::X4, Millivolts(3_300)), stand_in)
    });

    let midas = Display {
        panel: Panel::midas_42005()
            .with_sa0_high()
            .with_other_answer(OtherAnswer::UpsideDown),
        interface: Interface::I2c,
        lines: &[RESET],
        data: PICO_DATA,
    };
    compare(midas, "Midas", '5', |sim, stand_in, options| {
        options.push(format!("--i2c-address={}", 0x3D));
        let board = Board::i2c(Noting(sim.i2c(), options), sim.delay());
        board
            .with_reset(sim.pin(Line::Reset))
            .check_ssd1803a(stand_in)
    });
}
