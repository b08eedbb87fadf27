//! Every builder against the datasheet's command table and extended command table.

use ssd1850::ClockSource;
use ssd1850::ScanDirection::{Normal, Reversed};
use ssd1850::Switch::{Off, On};
use ssd1850::command::*;

#[track_caller]
fn is(command: Command, bytes: &[u8]) {
    assert_eq!(command.as_bytes(), bytes);
}

/// Values listed in the order of the table, whose opcodes count up from `first`.
#[track_caller]
fn count_up<T: Copy>(build: fn(T) -> Command, values: &[T], first: u8) {
    for (opcode, &value) in (first..).zip(values) {
        is(build(value), &[opcode]);
    }
}

#[test]
fn addresses() {
    is(column_low(Column::of::<0x5A>()), &[0x0A]);
    is(column_high(Column::of::<0x5A>()), &[0x15]);
    is(column_low(Column::MAX), &[0x0F]);
    is(column_high(Column::MAX), &[0x17]);
    is(page(Page::MIN), &[0xB0]);
    is(page(Page::MAX), &[0xBA]);
}

#[test]
fn drive_voltage() {
    use {Bias::*, Gain::*};
    count_up(
        gain,
        &[X2_3, X3_0, X3_7, X4_4, X5_1, X5_8, X6_5, X7_2],
        0x20,
    );
    count_up(
        bias,
        &[
            OneFourth, OneFifth, OneSixth, OneSeventh, OneEighth, OneNinth, OneTenth,
        ],
        0x50,
    );
    is(boost(Boost::X2), &[0x64]);
    count_up(boost, &[Boost::X3, Boost::X4, Boost::X5, Boost::X6], 0x64);
    is(power(On, On, On), &[0x2F]);
    is(power(On, Off, On), &[0x2D]);
    is(power(On, Off, Off), &[0x2C]);
    is(power(Off, Off, Off), &[0x28]);
    is(contrast(Contrast::MAX), &[0x81, 0x3F]);
}

#[test]
fn geometry() {
    is(start_line(Row::of::<0x38>()), &[0x40, 0x38]);
    is(display_offset(Row::MAX), &[0x44, 79]);
    is(multiplex(Multiplex::of::<64>()), &[0x48, 0x40]);
    count_up(segment_scan, &[Normal, Reversed], 0xA0);
    is(common_scan(Normal), &[0xC0]);
    is(common_scan(Reversed), &[0xC8]);
}

#[test]
fn line_inversion_maps_3_to_33_lines_onto_1_to_31() {
    is(line_inversion(None), &[0x4C, 0x00]);
    is(
        line_inversion(Some(InversionLines::of::<3>())),
        &[0x4C, 0x01],
    );
    is(
        line_inversion(Some(InversionLines::of::<33>())),
        &[0x4C, 0x1F],
    );
    is(exit_line_inversion(), &[0xE4]);
}

#[test]
fn grays() {
    let widths = [PulseWidth::of::<0x3>(), PulseWidth::of::<0xC>()];
    for (shade, opcode) in [
        (Shade::White, 0x88),
        (Shade::LightGray, 0x8A),
        (Shade::DarkGray, 0x8C),
        (Shade::Black, 0x8E),
    ] {
        is(
            pulse_widths(shade, FramePair::First, widths),
            &[opcode, 0xC3],
        );
        is(
            pulse_widths(shade, FramePair::Second, widths),
            &[opcode + 1, 0xC3],
        );
    }
    is(gray_mode(Pwm::Levels9, Frc::Frames4), &[0x90]);
    is(gray_mode(Pwm::Levels12, Frc::Frames4), &[0x92]);
    is(gray_mode(Pwm::Levels15, Frc::Frames3), &[0x97]);
}

#[test]
fn switches() {
    count_up(icons, &[Off, On], 0xA2);
    count_up(all_on, &[Off, On], 0xA4);
    count_up(inverted, &[Off, On], 0xA6);
    count_up(power_save, &[PowerSave::Standby, PowerSave::Sleep], 0xA8);
    count_up(display, &[Off, On], 0xAE);
    is(start_oscillator(), &[0xAB]);
    is(exit_power_save(), &[0xE1]);
    is(software_reset(), &[0xE2]);
}

#[test]
fn data_length_is_the_count_less_one() {
    is(data_length(1).unwrap(), &[0xE8, 0x00]);
    is(data_length(256).unwrap(), &[0xE8, 0xFF]);
    assert_eq!(data_length(0).unwrap_err().allowed(), 1..=256);
    assert_eq!(data_length(257).unwrap_err().value(), 257);
}

#[test]
fn extended_table() {
    use OscillatorTrim::*;
    is(noise_reduction(On), &[0xF0, 0b00]);
    is(noise_reduction(Off), &[0xF0, 0b11]);
    is(
        temperature_coefficient(TemperatureCoefficient::Minus0_05),
        &[0xF1, 0b1000],
    );
    is(
        temperature_coefficient(TemperatureCoefficient::Minus0_07),
        &[0xF1, 0b1001],
    );
    for (bits, trim) in (0..).zip([Minus9, Minus6, Minus3, Nominal, Plus3, Plus6, Plus9, Plus12]) {
        is(oscillator_trim(trim), &[0xF2, bits]);
    }
    is(
        frame_rate(Oscillator::Khz59, FrameDivider::MIN),
        &[0xF6, 0b00_000],
    );
    is(
        frame_rate(Oscillator::Khz75, FrameDivider::of::<3>()),
        &[0xF6, 0b01_010],
    );
    is(
        frame_rate(Oscillator::Khz94, FrameDivider::of::<6>()),
        &[0xF6, 0b10_101],
    );
    is(
        frame_rate(Oscillator::Khz113, FrameDivider::MAX),
        &[0xF6, 0b11_111],
    );
    is(clock_source(ClockSource::Internal), &[0xF7, 0]);
    is(clock_source(ClockSource::External), &[0xF7, 1]);
    // The high nibble of the parameter is don't-care.
    for (command, bits) in [(lock(), 0b0110), (unlock(), 0b0010)] {
        let &[opcode, parameter] = command.as_bytes() else {
            panic!("{command:?}")
        };
        assert_eq!((opcode, parameter & 0x0F), (0xFD, bits));
    }
}

#[cfg(feature = "otp")]
#[test]
fn otp_matches_both_worked_examples() {
    is(otp_offset(OtpOffset::of::<4>()), &[0x82, 0xF4]);
    is(otp_offset(OtpOffset::of::<-5>()), &[0x82, 0xFB]);
    is(
        otp_program(ssd1850::OtpConfirmation::BurnPermanently),
        &[0x83],
    );
}

#[test]
fn values_out_of_range_cannot_be_built() {
    assert_eq!(
        Contrast::new(64).unwrap_err().to_string(),
        "64 is outside 0..=63"
    );
    assert!(Column::new(128).is_err());
    assert!(Page::new(11).is_err());
    assert!(Row::try_from(80).is_err());
    assert!(Multiplex::new(15).is_err());
    assert!(InversionLines::new(34).is_err());
    assert_eq!(Multiplex::saturating(0).get(), 16);
    assert_eq!(Multiplex::saturating(255).get(), 80);
}
