use std::cell::RefCell;
use std::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::State::{self, High, Low};
use embedded_hal_mock::eh1::digital::{Mock, Transaction};
use ssd_common::bus::{
    BidirectionalPort, Bus, DataPins, EightBit, Limits, OutputPort, Parallel6800, Parallel8080,
    Part, PortDirection, ReadBus, Register,
};

fn pin(levels: &[State]) -> Mock {
    Mock::new(
        &levels
            .iter()
            .map(|&level| Transaction::set(level))
            .collect::<Vec<_>>(),
    )
}

#[test]
fn data_pins_move_only_when_their_bit_changes() {
    // B1, then 31 twice: only D7 changes after the first byte.
    let first = [High, Low, Low, Low, High, High, Low, High];
    let data: [Mock; 8] = std::array::from_fn(|line| {
        if line == 7 {
            pin(&[High, Low])
        } else {
            pin(&first[line..=line])
        }
    });
    let wr = pin(&[High, Low, High, Low, High, Low, High]);
    let mut bus = Parallel8080::new(DataPins::new(data), pin(&[Low, High]), wr);
    let parts = [
        Part::command(&[0xB1]),
        Part::command(&[]),
        Part::data(&[0x31, 0x31]),
    ];
    bus.write(&parts, &Limits::NONE, &mut NoopDelay).unwrap();
    let (data, dc, wr, ..) = bus.release();
    data.release()
        .into_iter()
        .chain([dc, wr])
        .for_each(|mut pin| pin.done());
}

#[test]
fn a_6800_bus_pulses_e_high_with_rw_low() {
    let data =
        DataPins::new([High, High, High, High, Low, High, Low, High].map(|level| pin(&[level])));
    let mut bus = Parallel6800::new(data, pin(&[Low]), pin(&[Low, Low, High, Low]))
        .with_rw(pin(&[Low]))
        .with_cs(pin(&[High, Low, High]));
    bus.write(&[Part::command(&[0xAF])], &Limits::NONE, &mut NoopDelay)
        .unwrap();
    let (data, dc, e, rw, cs) = bus.release();
    data.release()
        .into_iter()
        .chain([dc, e, rw, cs])
        .for_each(|mut pin| pin.done());
}

/// Mocks are independent of each other, so the order across pins and delays needs a common log.
#[derive(Clone, Copy)]
struct Logged<'a>(&'a RefCell<Vec<String>>, &'static str);

impl Logged<'_> {
    fn note(&self, event: impl std::fmt::Display) -> Result<(), Infallible> {
        self.0.borrow_mut().push(format!("{}{event}", self.1));
        Ok(())
    }
}

impl ErrorType for Logged<'_> {
    type Error = Infallible;
}

impl OutputPin for Logged<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.note("=0")
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.note("=1")
    }
}

impl DelayNs for Logged<'_> {
    fn delay_ns(&mut self, ns: u32) {
        let Ok(()) = self.note(format_args!("{ns}ns"));
    }
}

impl OutputPort for Logged<'_> {
    type Error = Infallible;
    type Width = EightBit;

    fn write(&mut self, value: u8) -> Result<(), Infallible> {
        self.note(format_args!("{value:02X}"))
    }

    fn set_direction(&mut self, direction: PortDirection) -> Result<(), Infallible> {
        self.note(format_args!("{direction:?}"))
    }
}

impl BidirectionalPort for Logged<'_> {
    fn read(&mut self) -> Result<u8, Infallible> {
        self.note("sample").map(|()| 0x48)
    }
}

/// What a write of one command and then a read of one data byte do, on a bus at rest.
fn write_then_read(
    log: &RefCell<Vec<String>>,
    mut bus: impl ReadBus<Error: std::fmt::Debug>,
) -> [String; 2] {
    let mut limits = Limits::NONE;
    (limits.setup_ns, limits.write_pulse_ns, limits.write_rest_ns) = (1, 2, 3);
    (limits.read_pulse_ns, limits.read_rest_ns) = (4, 5);
    let delay = &mut Logged(log, "");
    bus.rest(&limits, delay).unwrap();
    log.take();

    bus.write(&[Part::command(&[0xAF])], &limits, delay)
        .unwrap();
    let write = log.take().join(" ");
    let mut byte = [0];
    bus.read(Register::Data, &mut byte, &limits, delay).unwrap();
    assert_eq!(byte, [0x48]);
    [write, log.take().join(" ")]
}

#[test]
fn the_order_of_6800_cycles() {
    let log = RefCell::default();
    let [port, dc, e, rw, cs] = ["", "dc", "e", "rw", "cs"].map(|name| Logged(&log, name));
    assert_eq!(
        write_then_read(&log, Parallel6800::new(port, dc, e).with_rw(rw).with_cs(cs)),
        [
            "dc=0 cs=0 1ns AF e=1 2ns e=0 3ns cs=1",
            "dc=1 cs=0 Input rw=1 1ns e=1 4ns sample e=0 5ns rw=0 Output cs=1",
        ]
    );
}

#[test]
fn the_order_of_8080_cycles() {
    let log = RefCell::default();
    let [port, dc, wr, rd, cs] = ["", "dc", "wr", "rd", "cs"].map(|name| Logged(&log, name));
    assert_eq!(
        write_then_read(
            &log,
            Parallel8080::new(port, dc, wr).with_cs(cs).with_rd(rd)
        ),
        [
            "dc=0 cs=0 1ns AF wr=0 2ns wr=1 3ns cs=1",
            "dc=1 cs=0 Input 1ns rd=0 4ns sample rd=1 5ns Output cs=1",
        ]
    );
}

#[test]
fn a_four_bit_bus_sends_the_high_nibble_first_and_can_send_it_alone() {
    // 3, then A, then a lone 2.
    let data = DataPins::new([&[High, Low][..], &[High], &[Low], &[Low, High, Low]].map(pin));
    let e = pin(&[Low, Low, High, Low, High, Low, High, Low]);
    let mut bus = Parallel6800::new(data, pin(&[Low, Low]), e);
    bus.write(&[Part::command(&[0x3A])], &Limits::NONE, &mut NoopDelay)
        .unwrap();
    bus.write_strobe(0x20, &Limits::NONE, &mut NoopDelay)
        .unwrap();
    let (data, dc, e, ..) = bus.release();
    data.release()
        .into_iter()
        .chain([dc, e])
        .for_each(|mut pin| pin.done());
}

#[test]
fn chip_select_frames_each_byte_where_the_chip_latches_on_it() {
    let log = RefCell::default();
    let [port, dc, wr, cs] = ["", "dc", "wr", "cs"].map(|name| Logged(&log, name));
    let (mut bus, mut limits) = (Parallel8080::new(port, dc, wr).with_cs(cs), Limits::NONE);
    (
        limits.write_pulse_ns,
        limits.write_rest_ns,
        limits.deselect_ns,
    ) = (2, 3, 40);
    bus.write(&[Part::data(&[0x11, 0x22])], &limits, &mut Logged(&log, ""))
        .unwrap();
    let log = log.take().join(" ");
    let framed =
        "cs=1 40ns dc=1 cs=0 11 cs=0 wr=0 2ns wr=1 cs=1 40ns 22 cs=0 wr=0 2ns wr=1 cs=1 40ns";
    assert!(log.contains(framed), "{log}");
}
