//! Timing and framing, driven pin by pin.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use ssd_sim::ViolationKind::{Busy, Contention, Framing, Timing};
use ssd_sim::{Cut, HalError, Interface, Line, Panel, Sim};

use crate::kinds;

#[test]
fn a_short_strobe_or_reset_is_caught() {
    for (pulse_ns, expected) in [(450, &[][..]), (449, &[Timing])] {
        let sim = Sim::new(Panel::ssd1800(), Interface::Parallel8080);
        sim.pin(Line::Wr).set_low().unwrap();
        sim.delay().delay_ns(pulse_ns);
        sim.pin(Line::Wr).set_high().unwrap();
        assert_eq!(kinds(&sim), expected);
    }
    let sim = Sim::new(Panel::ssd1800(), Interface::FourWire);
    sim.pin(Line::Reset).set_low().unwrap();
    sim.delay().delay_ms(9);
    sim.pin(Line::Reset).set_high().unwrap();
    let violations = sim.take_violations();
    assert_eq!(
        violations[0].to_string(),
        "at 9ms: the reset pulse was 9000000 ns and must be at least 10000000 ns (datasheet: section 8.13 and tables 14 to 16)"
    );
}

#[test]
fn reading_while_driving_the_lines_is_contention() {
    let sim = Sim::new(Panel::ssd1850(), Interface::Parallel8080);
    sim.pin(Line::Rd).set_low().unwrap();
    assert_eq!(kinds(&sim), [Contention]);
}

#[test]
fn a_fast_clock_or_a_bus_that_the_chip_lacks_is_caught() {
    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    sim.set_clock_hz(16_000_000.try_into().unwrap());
    sim.spi_device().write(&[0xAE_u8]).unwrap();
    assert_eq!(kinds(&sim), [Timing]);
    assert_eq!(
        kinds(&Sim::new(Panel::ssd1850(), Interface::NineBit)),
        [Framing]
    );
}

#[test]
fn a_lost_byte_leaves_three_wire_spi_taking_commands_for_data() {
    let sim = Sim::new(Panel::ssd1850(), Interface::LengthPrefixed);
    sim.fail_call(0, Cut::AfterWords(3));
    assert_eq!(
        sim.spi_device().write(&[0xE8_u8, 0x01, 0x11, 0x22]),
        Err(HalError::Injected)
    );
    sim.spi_device().write(&[0xAF_u8, 0xAF]).unwrap();
    assert!(
        sim.trace()
            .to_string()
            .ends_with("C E8 01\nD 11 AF\nC AF\n")
    );
    assert_eq!(kinds(&sim), [Framing]);
}

#[test]
fn serial_bytes_back_to_back_outrun_the_ssd1803() {
    let sim = Sim::new(Panel::ssd1803_m1(), Interface::StartByte);
    sim.delay().delay_ms(2);
    sim.spi_device().write(&[0xF8_u8, 0x50, 0xC0]).unwrap();
    assert_eq!(
        (kinds(&sim), sim.trace().to_string().lines().last()),
        (vec![], Some("C 3A"))
    );
    sim.spi_device().write(&[0xF8_u8, 0x50, 0xC0]).unwrap();
    assert_eq!(kinds(&sim), [Busy]);
    sim.spi_device().write(&[0x1F_u8, 0x0A, 0x03]).unwrap();
    assert_eq!(kinds(&sim), [Framing]);
}

#[test]
fn streamed_i2c_is_safe_at_100_khz_and_not_at_400() {
    for (hz, expected) in [(100_000, &[][..]), (400_000, &[Busy])] {
        let sim = Sim::new(Panel::dogm204(), Interface::I2c);
        sim.set_clock_hz(hz.try_into().unwrap());
        sim.delay().delay_ms(2);
        sim.i2c().write(0x3C, b"\x40abc").unwrap();
        assert_eq!(kinds(&sim), expected);
        assert_eq!(sim.i2c().write(0x3D, &[0]), Err(HalError::NoAcknowledge));
    }
}

#[test]
fn the_2d_engine_is_busy_for_125_ns_a_pixel() {
    let sim = Sim::new(Panel::ssd1770(), Interface::NineBit);
    let clear_all = [0x8E_u16, 0x100, 0x100, 0x100 + 103, 0x100 + 79];
    sim.spi_device().write(&clear_all).unwrap();
    sim.delay().delay_us(1_030);
    sim.spi_device().write(&[0x5D_u16]).unwrap();
    assert_eq!(
        (kinds(&sim), sim.busy_pin().is_high()),
        (vec![Busy], Ok(true))
    );
    sim.delay().delay_us(10);
    assert_eq!(sim.busy_pin().is_high(), Ok(false));
}

#[test]
fn traffic_after_a_replay_is_not_blamed_on_the_trace() {
    let sim = crate::replay(Panel::ssd1850(), "C AB;C E3");
    sim.spi_device().write(&[0xE3_u8]).unwrap();
    let violations = sim.take_violations();
    let lines: Vec<_> = violations
        .iter()
        .map(|violation| violation.trace_line)
        .collect();
    assert_eq!(lines, [Some(2), None]);
    assert_eq!(sim.trace().to_string(), "# ssd-trace version 1\nC E3\n");
}
