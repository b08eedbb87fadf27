//! Each quirk does what the real HAL does.

use std::num::NonZeroU32;
use std::pin::pin;
use std::task::{Context, Waker};
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::{Error, ErrorKind, I2c};
use embedded_hal::spi::{Operation, SpiDevice};
use ssd_sim::hal::Quirk;
use ssd_sim::{HalError, Interface, Line, Panel, Sim};

fn board(panel: Panel, interface: Interface, quirks: &[Quirk]) -> Sim {
    let sim = Sim::new(panel, interface);
    quirks.iter().for_each(|&quirk| sim.add_quirk(quirk));
    sim
}

fn spi(quirks: &[Quirk]) -> Sim {
    board(Panel::ssd1850(), Interface::FourWire, quirks)
}

#[test]
fn delays() {
    let hz = NonZeroU32::new(1_000).unwrap();
    for (quirk, asked_ns, taken_ns) in [
        (Quirk::DelayHangsBelowOneMicrosecond, 999, 1_000 << 32),
        (Quirk::DelayHangsBelowOneMicrosecond, 2_999, 2_000),
        (Quirk::DelayTakesNanosecondsForMicroseconds, 40, 40_000),
        (Quirk::DelayCountsFromLastTick { hz }, 900_000, 100_000),
        (Quirk::DelayCountsFromLastTick { hz }, 1_000_001, 1_100_000),
        (Quirk::DelayRoundsUpToTicks { hz }, 40, 1_000_000),
    ] {
        let sim = spi(&[quirk]);
        sim.advance_to(Duration::from_micros(900));
        sim.take_counters();
        sim.delay().delay_ns(asked_ns);
        assert_eq!(
            sim.take_counters().elapsed,
            Duration::from_nanos(taken_ns),
            "{quirk:?}"
        );
    }
    let sim = spi(&[Quirk::DelayTakesNanosecondsForMicroseconds]);
    sim.delay().delay_us(40);
    sim.spinner(NonZeroU32::new(8_000_000).unwrap())(16);
    assert_eq!(sim.take_counters().elapsed, Duration::from_micros(42));
}

#[test]
fn a_dropped_write_arrives_as_commands_if_cs_stays_low_and_dc_moves() {
    let fifo = Quirk::SpiFifo { words: 8 };
    for (quirks, commands) in [
        (&[fifo, Quirk::SpiDropLeavesCsLow][..], 8),
        (&[Quirk::SpiDropLeavesCsLow], 0),
        (&[fifo], 0),
    ] {
        let sim = spi(quirks);
        let (mut device, mut dc) = (sim.spi_device(), sim.pin(Line::Dc));
        dc.set_high().unwrap();
        {
            let write = embedded_hal_async::spi::SpiDevice::write(&mut device, &[0x83_u8; 20]);
            assert!(
                pin!(write)
                    .poll(&mut Context::from_waker(Waker::noop()))
                    .is_pending()
            );
        }
        dc.set_low().unwrap();
        sim.delay().delay_us(100);
        assert_eq!(sim.take_forbidden_opcodes().len(), commands, "{quirks:?}");
    }
}

#[test]
fn refused_transactions_send_nothing() {
    let sim = spi(&[
        Quirk::SpiTransactionLimit { words: 3 },
        Quirk::SpiRefusesWaits,
    ]);
    let mut device = sim.spi_device();
    let write = || Operation::Write(&[0xAF_u8, 0xAF]);
    for mut operations in [[write(), write()], [write(), Operation::DelayNs(1)]] {
        assert_eq!(device.transaction(&mut operations), Err(HalError::Refused));
    }
    assert_eq!(sim.take_counters().bytes, 0);
    assert_eq!(device.write(&[0xAF_u8; 3]), Ok(()));
}

#[test]
fn i2c() {
    let bus = |quirk| board(Panel::dogm204(), Interface::I2c, &[quirk]).i2c();
    let error = bus(Quirk::I2cNoAcknowledgeIsOther)
        .write(0x3D, &[0])
        .unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Other);

    let mut rp2040 = bus(Quirk::I2cShortWriteMissesNoAcknowledge);
    assert_eq!(rp2040.write(0x3D, &[0; 16]), Ok(()));
    assert_eq!(rp2040.write(0x3D, &[0; 17]), Err(HalError::NoAcknowledge));
    assert_eq!(rp2040.read(0x3D, &mut [0]), Err(HalError::NoAcknowledge));

    let mut buffered = bus(Quirk::I2cWriteLimit { bytes: 2 });
    assert_eq!(buffered.write(0x3C, &[0x00, 0x38]), Ok(()));
    assert_eq!(
        buffered.write(0x3C, &[0x00, 0x38, 0x38]),
        Err(HalError::Refused)
    );
}
