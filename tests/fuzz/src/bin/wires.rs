//! Pin, bus and fault calls on each wiring. What they leave on the wires must read as a capture.

#![no_main]

use std::num::NonZeroU32;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::{SpiBus, SpiDevice};
use ssd_fuzz::pick;
use ssd_sim::capture::Replay;
use ssd_sim::hal::Quirk;
use ssd_sim::{BitOrder, Cut, Defect, HalError, Line, Noise, Sim};

fn call(sim: &Sim, [kind, a, b]: [u8; 3]) -> Result<(), HalError> {
    use Line::{Cs, Dc, E, Rd, Reset, Rw, Wr};
    let word = u16::from_be_bytes([a, b]);
    match kind % 20 {
        0..4 => sim
            .pin(pick(a, [Reset, Cs, Dc, E, Rw, Wr, Rd]))
            .set_state((b & 1 == 1).into())?,
        4 => sim.data_port().write(a)?,
        5 => drop(sim.data_port().read()?),
        6 if a & 1 == 0 => sim.data_port().make_input()?,
        6 => sim.data_port().make_output()?,
        7 => sim.delay().delay_ns(u32::from(a) << (b % 24)),
        8 => sim.spi_device().transfer_in_place(&mut [a, b])?,
        9 => sim.spi_bus().write(&[a])?,
        10 => sim.spi_device().write(&[word & 0x1FF])?,
        11 => sim.i2c().write(0x3C, &[a, b])?,
        12 => sim.i2c().write_read(0x3C | a & 1, &[b], &mut [0; 2])?,
        13 => sim.fail_call(
            (a % 4).into(),
            pick(b, [Cut::Before, Cut::AfterWords(1), Cut::After]),
        ),
        14 => {
            let lines = [
                Defect::StuckLow(b),
                Defect::StuckHigh(b),
                Defect::Swapped(b >> 4, b & 15),
            ];
            let defects = lines
                .into_iter()
                .chain([Defect::Missing, Defect::StuckBusy]);
            sim.set_defect(pick(a, defects.map(Some).chain([None])));
        }
        15 => sim.set_clock_hz(NonZeroU32::MIN.saturating_add(u32::from(a) << (b % 24))),
        16 => sim.set_bit_order(pick(a, [BitOrder::MsbFirst, BitOrder::LsbFirst])),
        17 => sim.add_quirk(pick(
            a,
            [
                Quirk::SpiFifo { words: b.into() },
                Quirk::SpiFlushReturnsAtOnce,
            ],
        )),
        18 => sim.disturb(
            pick(
                a,
                [
                    Noise::Ram,
                    Noise::Registers,
                    Noise::DisplayShift,
                    Noise::BusWidth,
                ],
            ),
            b.into(),
        ),
        _ => sim.power_cycle(),
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&[panel, bus], calls)) = input.split_first_chunk() else {
        return;
    };
    let (panel, bus) = (ssd_fuzz::panel(panel), ssd_fuzz::bus(bus));
    let sim = Sim::new(panel, bus);
    let has_the_bus = sim.take_violations().is_empty();
    let recording = sim.record();
    for &bytes in calls.as_chunks().0 {
        let _ = call(&sim, bytes);
    }
    ssd_fuzz::look(&sim);

    let mut vcd = Vec::new();
    recording.write_vcd(&mut vcd).unwrap();
    if has_the_bus {
        Replay::new(panel).bus(bus).read(&vcd).unwrap();
    }
});
