//! Each of the SSD1770's instructions, sent at run time.

use embedded_graphics::prelude::*;
use ssd_sim::{Cut, Panel};
use ssd_tests::wiring;
use ssd1770::ScanDirection::{Normal, Reversed};
use ssd1770::Switch::{Off, On};
use ssd1770::command::*;
use ssd1770::config::UndrivenColor;
use ssd1770::{
    ClockSource, Config, ConfigError, Error, Frame, Millivolts, OtpConfirmation, Rgb332, Rgb444,
    Ssd1770, TestPicture,
};

use crate::support::{state, traffic};

fn at(column: u8, row: u8) -> Position {
    Position::new(column, row).unwrap()
}

#[test]
fn every_setting_arrives_and_outlives_a_loss_of_power() {
    let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1770()), Frame::new());
    let config = Config::ssd1770()
        .with_undriven_color(UndrivenColor::Black)
        .with_256_colors(LookupTable::EVEN);
    let mut lcd = Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame);
    let Ok(()) = TestPicture::new().draw(&mut lcd);
    lcd.init().unwrap();
    macro_rules! check {
        ($($command:expr),* $(,)?) => {$({
            let (command, before) = ($command, sim.settings());
            let sent = traffic(&sim, || lcd.send(command).unwrap());
            let parameters: String = command.parameters().iter().map(|byte| format!(" {byte:02X}")).collect();
            let data = if parameters.is_empty() { "" } else { " D" };
            assert!(sent.contains(&format!("{:02X}{data}{parameters}", command.opcode())), "{command:02X?}: {sent}");
            lcd.flush().unwrap();
            let after = state(&sim);
            assert_ne!(after.2, before, "{command:02X?}");
            sim.power_cycle();
            lcd.refresh().unwrap();
            assert_eq!(state(&sim), after, "{command:02X?}");
        })*};
    }
    let [two, thirteen, seventeen] = [2, 13, 17].map(Block::saturating);
    check!(
        common_scan(CommonScan::BothReversed),
        data_format(
            Normal,
            Normal,
            AddressOrder::ColumnFirst,
            RgbOrder::BgrCheckered,
            Depth::Colors256
        ),
        icons(On),
        lookup_table(&LookupTable::new([3; 8], [9; 8], [15, 0, 1, 2]).unwrap()),
        duty(Duty::of::<16>()),
        scroll_area(two, seventeen, thirteen, ScrollMode::Center),
        scroll_start(seventeen),
        power(Boost::X6, Off, On),
        power(Boost::X4, On, On),
        contrast(Contrast::of::<9>(), Gain::X8_03),
        contrast_up(),
        contrast_down(),
        inverted(Off),
        partial(Row::of::<3>(), Row::of::<50>()).unwrap(),
        exit_partial(),
        display(Off),
        display(On),
        sleep(On),
        sleep(Off),
        oscillator(Off),
        oscillator(On),
        temperature_coefficient(TemperatureCoefficient::Minus0_15),
        bias(Bias::OneFifth),
        frame_timing(FrameRate::MAX, Some(InversionLines::MAX)),
        frame_timing(FrameRate::MIN, None),
        modulation(Modulation::Frc),
    );
    sim.assert_clean();
}

#[test]
fn contrast_steps_stop_at_the_limits_and_can_be_retried() {
    let (sim, bus) = wiring::four_wire(Panel::ssd1770());
    let config = Config::ssd1770()
        .with_contrast(Contrast::MIN)
        .with_voltage_limit(Millivolts(8_600));
    let mut lcd = Ssd1770::new(bus, sim.delay(), config);
    lcd.init().unwrap();
    assert!(matches!(
        lcd.send(contrast_down()),
        Err(Error::OutOfRange(_))
    ));
    sim.fail_call(1, Cut::After);
    lcd.send(contrast_up()).unwrap_err();
    lcd.send(contrast_up()).unwrap();
    assert!(format!("{:?}", sim.settings()).contains("contrast: 1,"));
    assert!(matches!(
        lcd.send(contrast_up()),
        Err(Error::Config(ConfigError::Overvoltage { .. }))
    ));
    assert_eq!(lcd.config().contrast().get(), 1);
}

#[test]
fn drawing_instructions_leave_the_driver_s_own_drawing_right() {
    let (sim, bus) = wiring::packed_nine_bit(Panel::ssd1770());
    let mut lcd = Ssd1770::new(bus, sim.delay(), Config::ssd1770());
    lcd.init().unwrap();
    let (square, black) = (Region::between(at(0, 0), at(2, 2)), Rgb444::BLACK);
    lcd.send(rectangle_fill(Off)).unwrap();
    lcd.send(columns(Column::MIN, Column::of::<51>()).unwrap())
        .unwrap();
    lcd.send(rows(Row::MIN, Row::MAX).unwrap()).unwrap();
    lcd.send(icon_row(IconPage::MIN)).unwrap();
    for command in [write_ram(), read(), nop()] {
        lcd.send(command).unwrap();
    }
    lcd.fill(Rgb444::WHITE).unwrap();
    lcd.send(rectangle(square, black, black)).unwrap();
    lcd.send(copy(square, at(4, 0))).unwrap();
    lcd.send(rectangle_fill(On)).unwrap();
    lcd.send(rectangle(
        Region::between(at(8, 0), at(10, 2)),
        black,
        black,
    ))
    .unwrap();
    lcd.send(line(at(0, 3), at(3, 3), black)).unwrap();
    lcd.send(clear(Region::between(at(9, 3), at(10, 3))))
        .unwrap();
    sim.glass().assert_region(
        0,
        0,
        &["###.###.###", "#.#.#.#.###", "###.###.###", "####.....##"],
    );
    lcd.send(dim(square)).unwrap();
    assert_ne!(sim.glass().pixel(0, 0), Some([0; 3]));
    assert!(matches!(
        lcd.send(copy(square, at(102, 0))),
        Err(Error::OutOfRange(_))
    ));
    sim.assert_clean();
}

#[test]
fn a_refused_instruction_sends_and_changes_nothing() {
    let ((sim, bus), mut frame) = (
        wiring::four_wire(Panel::ssd1770_68_rows()),
        Frame::<Rgb444>::new(),
    );
    let config = Config::ssd1770_68_rows()
        .with_booster(None)
        .with_clock_source(ClockSource::External);
    let mut lcd = Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame);
    assert_eq!(lcd.send(nop()), Err(Error::NotInitialised));
    lcd.init().unwrap();
    sim.take_counters();
    let format = |columns, depth| {
        data_format(
            columns,
            Normal,
            AddressOrder::ColumnFirst,
            RgbOrder::Rgb,
            depth,
        )
    };
    for outcome in [
        lcd.send(otp_offset(OtpOffset::MIN)),
        lcd.send(otp_program(OtpConfirmation::BurnPermanently)),
        lcd.send(clear(Region::ALL)),
        lcd.assume(clear(Region::ALL)),
        lcd.send(format(Reversed, Depth::Colors4096)),
        lcd.send(format(Normal, Depth::Colors256)),
        lcd.send(power(Boost::X3, On, On)),
        lcd.send(oscillator(On)),
    ] {
        assert_eq!(outcome, Err(ConfigError::Instruction.into()));
    }
    for outcome in [
        lcd.send(columns(Column::MIN, Column::of::<52>()).unwrap()),
        lcd.send(duty(Duty::of::<18>())),
        lcd.send(partial(Row::MIN, Row::of::<68>()).unwrap()),
    ] {
        assert!(matches!(outcome, Err(Error::OutOfRange(_))));
    }
    assert_eq!(
        lcd.send(duty(Duty::of::<14>())),
        Err(ConfigError::LineInversion.into())
    );
    let backwards = scroll_area(Block::MAX, Block::MIN, Block::MIN, ScrollMode::Center);
    assert_eq!(lcd.send(backwards), Err(ConfigError::Rows.into()));
    assert_eq!((sim.take_counters().calls, *lcd.config()), (0, config));
}

#[test]
fn a_new_look_up_table_recolours_the_frame_at_the_next_flush() {
    let ((sim, bus), mut frame) = (
        wiring::four_wire(Panel::ssd1770()),
        ssd1770::DiffFrame::new(),
    );
    let config = Config::ssd1770().with_256_colors(LookupTable::EVEN);
    let mut lcd = Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame);
    lcd.fill(Rgb332::RED);
    lcd.init().unwrap();
    lcd.send(lookup_table(
        &LookupTable::new([1; 8], [2; 8], [3; 4]).unwrap(),
    ))
    .unwrap();
    lcd.flush().unwrap();
    assert_eq!(sim.glass().pixel(103, 79), Some([17, 34, 51]));
}

#[test]
fn a_smaller_duty_cuts_the_partial_area_short() {
    for (rows, expected) in [(8..=70, "08 1F"), (40..=70, "1F 1F")] {
        let (sim, bus) = wiring::four_wire(Panel::ssd1770());
        let mut lcd = Ssd1770::new(bus, sim.delay(), Config::ssd1770());
        lcd.init().unwrap();
        lcd.set_partial(Some(rows)).unwrap();
        let sent = traffic(&sim, || lcd.send(duty(Duty::of::<8>())).unwrap());
        assert_eq!(sent, format!("C A8 D {expected} C CA D 00 07 00"));
        lcd.refresh().unwrap();
        sim.assert_clean();
    }
}
