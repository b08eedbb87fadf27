//! Any traffic on any bus, recorded as VCD and replayed, leaves the chip as the live run did.

use std::sync::mpsc;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use proptest::prelude::*;
use ssd_sim::capture::{self, Replay};
use ssd_sim::{HalError, Interface, Line, Panel, Sim, Trace};

use crate::{listed, scratch};

#[derive(Clone, Debug)]
enum Step {
    Write { data: bool, bytes: Vec<u8> },
    Read { data: bool },
    Wait { us: u32 },
    Reset,
}

fn step() -> impl Strategy<Value = Step> {
    prop_oneof![
        12 => (any::<bool>(), prop::collection::vec(any::<u8>(), 1..5)).prop_map(|(data, bytes)| Step::Write { data, bytes }),
        2 => any::<bool>().prop_map(|data| Step::Read { data }),
        3 => (0..3_000_u32).prop_map(|us| Step::Wait { us }),
        1 => Just(Step::Reset),
    ]
}

/// Writes `byte`, or reads if there is none.
fn strobe(sim: &Sim, bus: Interface, data: bool, byte: Option<u8>) -> Result<(), HalError> {
    let (mut port, mut delay) = (sim.data_port(), sim.delay());
    let is_6800 = matches!(bus, Interface::Parallel6800 | Interface::Nibble6800);
    let (line, active) = match byte {
        _ if is_6800 => (Line::E, true),
        Some(_) => (Line::Wr, false),
        None => (Line::Rd, false),
    };
    sim.pin(Line::Dc).set_state(data.into())?;
    if is_6800 {
        sim.pin(Line::Rw).set_state(byte.is_none().into())?;
    }
    match byte {
        Some(byte) => port.make_output().and_then(|()| port.write(byte))?,
        None => port.make_input()?,
    }
    delay.delay_us(1);
    sim.pin(line).set_state(active.into())?;
    delay.delay_us(1);
    sim.pin(line).set_state((!active).into())?;
    delay.delay_us(1);
    Ok(())
}

fn run(sim: &Sim, bus: Interface, step: &Step) -> Result<(), HalError> {
    use Interface::*;
    // The SSD1803A is the only chip on I2C, where the file's times run ahead of the live ones.
    if bus == I2c {
        sim.delay().delay_ms(2);
    }
    match (step, bus) {
        (Step::Wait { us }, _) => sim.delay().delay_us(*us),
        (Step::Reset, _) => {
            sim.pin(Line::Reset).set_low()?;
            sim.delay().delay_ms(10);
            sim.pin(Line::Reset).set_high()?;
        }
        (Step::Write { data, bytes }, I2c) => sim
            .i2c()
            .write(0x3C, &[&[u8::from(*data) << 6], &bytes[..]].concat())?,
        (Step::Read { data }, I2c) => {
            sim.i2c()
                .write_read(0x3C, &[u8::from(*data) << 6], &mut [0; 2])?
        }
        (Step::Write { data, bytes }, FourWire) => {
            sim.pin(Line::Dc).set_state((*data).into())?;
            sim.spi_device().write(bytes)?;
        }
        (Step::Write { data, bytes }, NineBit) => {
            let words = bytes
                .iter()
                .map(|&byte| u16::from(*data) << 8 | u16::from(byte));
            sim.spi_device().write(&Vec::from_iter(words))?;
        }
        (Step::Write { data, bytes }, LengthPrefixed) => {
            let prefix = [0xE8, bytes.len() as u8 - 1];
            sim.spi_device()
                .write(&[&prefix[..2 * usize::from(*data)], bytes].concat())?;
        }
        (Step::Write { data, bytes }, StartByte) => {
            let nibbles = bytes
                .iter()
                .flat_map(|byte| [byte & 15, byte >> 4].map(u8::reverse_bits));
            sim.spi_device().write(&Vec::from_iter(
                [0xF8 | u8::from(*data) << 1].into_iter().chain(nibbles),
            ))?;
        }
        (Step::Read { data }, StartByte) => sim
            .spi_device()
            .transfer_in_place(&mut [0xFC | u8::from(*data) << 1, 0])?,
        (Step::Read { .. }, FourWire | NineBit | LengthPrefixed) => {}
        (Step::Write { data, bytes }, Nibble6800 | Nibble8080) => {
            let mut nibbles = bytes.iter().flat_map(|byte| [byte & 0xF0, byte << 4]);
            nibbles.try_for_each(|nibble| strobe(sim, bus, *data, Some(nibble)))?;
        }
        (Step::Write { data, bytes }, _) => bytes
            .iter()
            .try_for_each(|&byte| strobe(sim, bus, *data, Some(byte)))?,
        (Step::Read { data }, _) => strobe(sim, bus, *data, None)?,
    }
    Ok(())
}

fn round_trip(name: &str, bus: Interface, steps: &[Step]) {
    let panel = Panel::by_name(name).unwrap();
    let live = Sim::new(panel, bus);
    if !live.take_violations().is_empty() {
        return;
    }
    let recording = live.record();
    let (sender, sent) = mpsc::channel();
    live.list_to(move |listed| listed.bytes().for_each(|byte| sender.send(byte).unwrap()));
    steps.iter().for_each(|step| run(&live, bus, step).unwrap());
    live.end_listing();
    let mut vcd = Vec::new();
    recording.write_vcd(&mut vcd).unwrap();

    let trace = scratch("round-trip.trace");
    let (outcome, bytes) = listed(Replay::new(panel).bus(bus).save_trace(&trace), vcd);
    let broken = |sim: &Sim| {
        Vec::from_iter(
            sim.take_violations()
                .iter()
                .map(|violation| (violation.kind, violation.citation)),
        )
    };
    let replayed = outcome.sim();
    assert_eq!(bytes, Vec::from_iter(sent), "{name} on {bus:?}");
    assert_eq!(
        Trace::load(trace).unwrap(),
        live.trace(),
        "{name} on {bus:?}"
    );
    assert_eq!(broken(replayed), broken(&live), "{name} on {bus:?}");
    assert_eq!(
        (replayed.settings(), replayed.screen(), replayed.ram()),
        (live.settings(), live.screen(), live.ram())
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn every_chip_on_each_of_its_buses(steps in prop::collection::vec(step(), 0..40)) {
        for name in ["ssd1800", "ssd1803-m1", "dogm204", "ssd1850", "ssd1770"] {
            capture::buses().for_each(|(_, bus)| round_trip(name, bus, &steps));
        }
    }
}
