//! Every builder against the datasheet's tables and examples, and the drive voltage.

use ssd1770::ScanDirection::{Normal, Reversed};
use ssd1770::Switch::{Off, On};
use ssd1770::command::*;
use ssd1770::{Config, ConfigError, Glass, Millivolts, Rgb444};

#[track_caller]
fn is<const N: usize>(command: Command<N>, opcode: u8, parameters: [u8; N]) {
    assert_eq!(
        (command.opcode(), *command.parameters()),
        (opcode, parameters)
    );
}

#[test]
fn command_table() {
    is(
        columns(Column::MIN, Column::MAX).unwrap(),
        0x15,
        [0x00, 0x67],
    );
    is(rows(Row::MIN, Row::of::<67>()).unwrap(), 0x75, [0x00, 0x43]);
    assert!(columns(Column::MAX, Column::MAX).is_err() && rows(Row::MAX, Row::MIN).is_err());
    is(common_scan(CommonScan::SecondHalfReversed), 0xBB, [0b001]);
    is(common_scan(CommonScan::FirstHalfReversed), 0xBB, [0b010]);
    is(
        data_format(
            Normal,
            Reversed,
            AddressOrder::ColumnFirst,
            RgbOrder::Bgr,
            Depth::Colors256,
        ),
        0xBC,
        [0b001, 0b001, 0b001],
    );
    is(
        data_format(
            Reversed,
            Normal,
            AddressOrder::PageFirst,
            RgbOrder::RgbCheckered,
            Depth::Colors4096,
        ),
        0xBC,
        [0b110, 0b110, 0b010],
    );
    let table = LookupTable::new(
        [0, 1, 2, 3, 4, 5, 6, 7],
        [8, 9, 10, 11, 12, 13, 14, 15],
        [0, 5, 10, 15],
    )
    .unwrap();
    is(
        lookup_table(&table),
        0xCE,
        [
            0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0, 5, 10, 15,
        ],
    );
    assert!(LookupTable::new([0; 8], [0; 8], [0, 0, 0, 16]).is_err());
    is(duty(Duty::of::<16>()), 0xCA, [0x00, 0x0F, 0x00]);
    is(
        scroll_area(
            Block::of::<2>(),
            Block::of::<17>(),
            Block::of::<13>(),
            ScrollMode::Center,
        ),
        0xAA,
        [0x02, 0x11, 0x0D, 0x00],
    );
    is(
        scroll_area(Block::MIN, Block::MAX, Block::MAX, ScrollMode::Whole),
        0xAA,
        [0, 19, 19, 0b11],
    );
    is(scroll_start(Block::of::<2>()), 0xAB, [0x02]);
    is(power(Boost::X5, On, On), 0x20, [0x0B]);
    is(power(Boost::X3, Off, On), 0x20, [0x01]);
    is(
        contrast(Contrast::of::<20>(), Gain::X7_16),
        0x81,
        [0x14, 0x05],
    );
    is(
        partial(Row::of::<4>(), Row::of::<4>()).unwrap(),
        0xA8,
        [4, 4],
    );
    is(
        temperature_coefficient(TemperatureCoefficient::Minus0_25),
        0x82,
        [0b11],
    );
    let plain = [
        (contrast_up(), 0xD6),
        (contrast_down(), 0xD7),
        (inverted(Off), 0xA6),
        (inverted(On), 0xA7),
        (exit_partial(), 0xA9),
        (display(Off), 0xAE),
        (display(On), 0xAF),
        (sleep(Off), 0x94),
        (sleep(On), 0x95),
        (oscillator(On), 0xD1),
        (oscillator(Off), 0xD2),
        (nop(), 0x25),
        (write_ram(), 0x5C),
        (read(), 0x5D),
    ];
    plain
        .into_iter()
        .for_each(|(command, opcode)| is(command, opcode, []));
}

#[test]
fn graphic_table() {
    let [origin, one, two] = [0, 1, 2].map(|at| Position::new(at, at).unwrap());
    let (red, green, blue) = (
        Rgb444::new(15, 0, 0),
        Rgb444::new(0, 15, 0),
        Rgb444::new(0, 0, 15),
    );
    is(line(origin, one, green), 0x83, [0, 0, 1, 1, 0x0F, 0x00]);
    is(line(one, origin, blue), 0x83, [1, 1, 0, 0, 0x00, 0x0F]);
    is(rectangle_fill(On), 0x92, [1]);
    is(
        rectangle(Region::between(two, origin), red, green),
        0x84,
        [0, 0, 2, 2, 0xF0, 0x00, 0x0F, 0x00],
    );
    is(
        copy(Region::between(origin, two), one),
        0x8A,
        [0, 0, 2, 2, 1, 1],
    );
    is(dim(Region::ALL), 0x8C, [0, 0, 103, 79]);
    is(clear(Region::ALL), 0x8E, [0, 0, 103, 79]);
    assert!(Position::new(104, 0).is_err() && Position::new(0, 80).is_err());
}

#[test]
fn extended_table() {
    is(bias(Bias::OneSeventh), 0xFB, [3]);
    is(
        frame_timing(FrameRate::of::<8>(), Some(InversionLines::of::<7>())),
        0xF2,
        [0b1000, 0b00110],
    );
    is(frame_timing(FrameRate::MAX, None), 0xF2, [0b1111, 0]);
    is(icons(On), 0xA3, []);
    is(modulation(Modulation::Pwm), 0xF7, [0x28, 0x2C, 0x05]);
    is(modulation(Modulation::Mixed), 0xF7, [0x28, 0x2E, 0x05]);
}

#[cfg(feature = "otp")]
#[test]
fn otp_matches_both_worked_examples() {
    is(otp_offset(OtpOffset::of::<4>()), 0xF6, [0x12, 0x0A]);
    is(otp_offset(OtpOffset::of::<-5>()), 0xF6, [0x1D, 0x0A]);
    is(
        otp_program(ssd1770::OtpConfirmation::BurnPermanently),
        0xF8,
        [],
    );
}

#[test]
fn configurations_that_would_harm_the_glass_are_refused() {
    // 8.89 x 1.7 V
    let top = Config::ssd1770()
        .with_gain(Gain::X8_89)
        .with_contrast(Contrast::MAX);
    assert!(top.drive_voltage().unwrap().0.abs_diff(15_113) <= 1);
    assert!(matches!(
        top.with_voltage_limit(Millivolts(20_000)).validate(),
        Err(ConfigError::Overvoltage {
            limit: Millivolts(12_500),
            ..
        })
    ));
    assert_eq!(
        Config::ssd1770().with_glass(Glass::new(104, 56)).validate(),
        Err(ConfigError::LineInversion)
    );
    assert_eq!(
        Config::ssd1770_68_rows()
            .with_glass(Glass::new(104, 69))
            .validate(),
        Err(ConfigError::Glass)
    );
}

#[cfg(feature = "graphics")]
#[test]
fn colours_convert_to_the_nearest_level() {
    use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
    use ssd1770::Rgb332;
    for level in 0..=255u8 {
        let nearest = |max: f32| (f32::from(level) * max / 255.0).round() as u8;
        let (yellow, blue) = (Rgb888::new(level, level, 0), Rgb888::new(0, 0, level));
        assert_eq!(
            Rgb444::from(Rgb888::new(level, level, level)).levels(),
            [nearest(15.0); 3]
        );
        assert_eq!(
            Rgb332::from(yellow).levels(),
            [nearest(7.0), nearest(7.0), 0]
        );
        assert_eq!(Rgb332::from(blue).levels(), [0, 0, nearest(3.0)]);
    }
    assert_eq!(Rgb444::from(Rgb565::new(31, 32, 1)).levels(), [15, 8, 0]);
}

#[test]
fn configurations_that_the_chip_cannot_carry_out_are_refused() {
    // 7.16 x 1.7 V is 12.17 V, and three times the highest VCI is 10.8 V.
    let high = Config::ssd1770().with_contrast(Contrast::MAX);
    assert_eq!(high.validate(), Ok(()));
    assert!(matches!(
        high.with_booster(Some(Boost::X3)).validate(),
        Err(ssd1770::ConfigError::Overvoltage {
            limit: ssd1770::Millivolts(10_800),
            ..
        })
    ));
    let tall = Config::ssd1770().with_tall_canvas(On);
    assert_eq!(tall.with_scan(Reversed, Normal).validate(), Ok(()));
    assert_eq!(
        tall.with_scan(Normal, Reversed).validate(),
        Err(ssd1770::ConfigError::Rows)
    );
}
