//! Each of the SSD1850's instructions, sent at run time.

use embedded_graphics::prelude::*;
use ssd_sim::{Panel, Picture, Sim};
use ssd_tests::wiring;
use ssd1850::command::*;
use ssd1850::config::{Regulator, Supply};
use ssd1850::{
    ClockSource, Config, ConfigError, Error, Frame, Glass, Millivolts, OtpConfirmation,
    ScanDirection, Ssd1850,
    Switch::{Off, On},
    TestPicture,
};

use crate::support::{state, traffic};

#[test]
fn every_instruction_arrives_and_outlives_a_loss_of_power() {
    let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1851()), Frame::ssd1851());
    let config = Config::ssd1851().with_supply(Supply::Booster(Boost::X5, Millivolts(2_500)));
    let mut lcd = Ssd1850::new(bus, sim.delay(), config).buffered(&mut frame);
    let Ok(()) = TestPicture::new().draw(&mut lcd);
    lcd.init().unwrap();
    let widths = [3, 4].map(PulseWidth::saturating);
    let mut commands = vec![
        contrast(Contrast::of::<9>()),
        start_line(Row::of::<70>()),
        display_offset(Row::of::<3>()),
        multiplex(Multiplex::of::<40>()),
        line_inversion(Some(InversionLines::of::<33>())),
        exit_line_inversion(),
        line_inversion(Some(InversionLines::of::<3>())),
        line_inversion(None),
        boost(Boost::X6),
        boost(Boost::X5),
        pulse_widths(Shade::Black, FramePair::First, widths),
        pulse_widths(Shade::Black, FramePair::Second, widths),
        pulse_widths(Shade::DarkGray, FramePair::Second, widths),
        gray_mode(Pwm::Levels12, Frc::Frames3),
        segment_scan(ScanDirection::Reversed),
        common_scan(ScanDirection::Reversed),
        icons(On),
        all_on(On),
        all_on(Off),
        inverted(On),
        display(Off),
        display(On),
        power(Off, On, Off),
        power_save(PowerSave::Standby),
        power(On, On, On),
        power_save(PowerSave::Sleep),
        exit_power_save(),
        noise_reduction(Off),
        temperature_coefficient(TemperatureCoefficient::Minus0_07),
        oscillator_trim(OscillatorTrim::Plus12),
        frame_rate(Oscillator::Khz113, FrameDivider::MAX),
        lock(),
        unlock(),
    ];
    use {Bias::*, Gain::*};
    commands.extend([X2_3, X3_0, X3_7, X4_4, X5_1, X6_5, X7_2].map(gain));
    commands.extend(
        [
            OneFourth, OneFifth, OneSixth, OneSeventh, OneEighth, OneNinth, OneTenth,
        ]
        .map(bias),
    );
    commands.push(software_reset());
    for command in commands {
        let before = sim.settings();
        let sent = traffic(&sim, || lcd.send(command).unwrap());
        let bytes: Vec<_> = command
            .as_bytes()
            .iter()
            .map(|byte| format!("{byte:02X}"))
            .collect();
        assert!(sent.contains(&bytes.join(" ")), "{command:02X?}: {sent}");
        let after = state(&sim);
        assert_ne!(after.2, before, "{command:02X?}");
        sim.power_cycle();
        lcd.refresh().unwrap();
        assert_eq!(state(&sim), after, "{command:02X?}");
    }
    sim.assert_clean();
}

#[test]
fn a_flush_lands_right_after_the_pointer_or_the_scan_was_moved() {
    let panel = Panel::ssd1850().with_size(8, 16).with_offset(4, 0);
    let ((sim, bus), mut frame) = (wiring::length_prefixed(panel), Frame::ssd1850());
    let config = Config::ssd1850().with_glass(Glass::new(8, 16).with_offset(4, 0));
    let mut lcd = Ssd1850::new(bus, sim.delay(), config).buffered(&mut frame);
    lcd.init().unwrap();
    let moves = [
        page(Page::of::<3>()),
        column_high(Column::MAX),
        column_low(Column::MAX),
        start_oscillator(),
    ];
    for (x, command) in (0..).zip(moves) {
        lcd.send(command).unwrap();
        lcd.set_pixel(x, 0, Shade::Black);
        lcd.flush().unwrap();
    }
    sim.glass().assert_region(0, 0, &["####...."]);
    lcd.send(segment_scan(ScanDirection::Reversed)).unwrap();
    lcd.set_pixel(0, 0, Shade::Black);
    lcd.flush().unwrap();
    sim.glass().assert_region(0, 0, &[".......#"]);
    sim.assert_clean();
}

#[test]
fn icons_start_white_and_outlive_being_switched_off_without_a_frame() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1850());
    let config = Config::ssd1850().with_clock_source(ClockSource::External);
    let mut lcd = Ssd1850::new(bus, sim.delay(), config);
    lcd.init().unwrap();
    assert_eq!(
        traffic(&sim, || lcd
            .send(clock_source(ClockSource::Internal))
            .unwrap()),
        "C F7 00 E1 AB"
    );
    lcd.send(icons(On)).unwrap();
    assert_eq!(sim.icons(), [0; 128]);
    lcd.set_icon(Column::MIN, Shade::Black).unwrap();
    lcd.send(icons(Off)).unwrap();
    lcd.send(icons(On)).unwrap();
    assert_eq!(sim.icons()[..2], [255, 0]);
}

#[test]
fn a_refused_instruction_sends_and_changes_nothing() {
    let over = |requested, limit| {
        let (requested, limit) = (Millivolts(requested), Millivolts(limit));
        ConfigError::Overvoltage { requested, limit }
    };
    let usual = Config::ssd1850().with_line_inversion(Some(InversionLines::of::<5>()));
    let external = usual
        .with_supply(Supply::External(Millivolts(12_000)))
        .with_regulator(Regulator::Off);
    for (config, command, error) in [
        (usual, gain(Gain::X7_2), over(13_824, 12_700)),
        (usual, boost(Boost::X3), over(9_792, 9_400)),
        (usual, boost(Boost::X2), over(9_792, 6_100)),
        (usual, boost(Boost::X5), ConfigError::Supply),
        (usual, bias(Bias::OneTenth), ConfigError::Bias),
        (
            usual,
            multiplex(Multiplex::of::<40>()),
            ConfigError::LineInversion,
        ),
        (usual, icons(On), ConfigError::LineInversion),
        (
            usual,
            gray_mode(Pwm::Levels9, Frc::Frames4),
            ConfigError::Palette,
        ),
        (usual, data_length(1).unwrap(), ConfigError::Instruction),
        (usual, otp_offset(OtpOffset::MIN), ConfigError::Instruction),
        (
            usual,
            otp_program(OtpConfirmation::BurnPermanently),
            ConfigError::Instruction,
        ),
        (external, power(On, Off, On), ConfigError::Instruction),
        (external, gain(Gain::X2_3), ConfigError::Instruction),
        (external, boost(Boost::X4), ConfigError::Instruction),
    ] {
        let (sim, bus) = wiring::four_wire(Panel::ssd1850());
        let mut lcd = Ssd1850::new(bus, sim.delay(), config);
        assert_eq!(lcd.send(inverted(On)), Err(Error::NotInitialised));
        lcd.init().unwrap();
        sim.take_counters();
        assert_eq!(lcd.send(command), Err(error.into()), "{command:02X?}");
        for beyond in [
            start_line(Row::of::<64>()),
            display_offset(Row::MAX),
            multiplex(Multiplex::of::<66>()),
        ] {
            assert!(matches!(lcd.send(beyond), Err(Error::OutOfRange(_))));
        }
        assert_eq!((sim.take_counters().calls, *lcd.config()), (0, config));
        lcd.send(lock()).unwrap();
        assert_eq!(lcd.send(inverted(On)), Err(Error::Locked));
    }
}

/// `picture` from row `top` on, white outside `rows`.
fn part(
    picture: &Picture,
    top: usize,
    rows: std::ops::RangeInclusive<usize>,
    sim: &Sim,
) -> Picture {
    let glass = sim.glass();
    Picture::from_fn(glass.width(), glass.height(), |x, y| {
        match rows.contains(&y) {
            true => picture.pixel(x, (top + y) % picture.height()).unwrap(),
            false => [255; 3],
        }
    })
}

#[test]
fn a_partial_display_of_a_tall_canvas_keeps_the_picture_in_place() {
    let upright = Panel::ssd1850().with_size(128, 40).with_offset(0, 7);
    for (panel, commons) in [
        (upright, ScanDirection::Normal),
        (upright.with_reversed_rows(), ScanDirection::Reversed),
    ] {
        let config = Config::ssd1850()
            .with_glass(Glass::new(128, 40).with_offset(0, 7))
            .with_scan(ScanDirection::Normal, commons)
            .with_tall_canvas(On);
        let ((sim, bus), mut short, mut frame) = (
            wiring::four_wire(panel),
            Frame::<5>::new(),
            Frame::ssd1850(),
        );
        let mut lcd = Ssd1850::new(bus, sim.delay(), config).buffered(&mut short);
        assert_eq!(lcd.init(), Err(ConfigError::FrameTooSmall.into()));
        let mut lcd = Ssd1850::new(lcd.release().0, sim.delay(), config);
        lcd.init().unwrap();
        lcd.render(|strip| TestPicture::new().draw(strip)).unwrap();
        let rendered = sim.ram().unwrap();

        let mut lcd = lcd.buffered(&mut frame);
        assert_eq!(lcd.size(), Size::new(128, 64));
        let Ok(()) = TestPicture::new().draw(&mut lcd);
        lcd.init().unwrap();
        lcd.set_scroll(Row::of::<60>()).unwrap();
        assert_eq!(sim.glass(), part(&rendered, 60, 0..=39, &sim));
        lcd.set_partial(Some(5..=24)).unwrap();
        assert_eq!(sim.glass(), part(&rendered, 60, 5..=24, &sim));
        for refused in [5..=19, 20..=40] {
            assert!(matches!(
                lcd.set_partial(Some(refused)),
                Err(Error::OutOfRange(_))
            ));
        }
        lcd.set_partial(None).unwrap();
        assert_eq!(sim.glass(), part(&rendered, 60, 0..=39, &sim));
        sim.assert_clean();
    }
}
