//! How hard the presets drive the glass, in RMS volts, against the datasheets' examples.

use ssd_common::graphics::Glass;
use ssd_common::{ConfigError, Millivolts};

/// Across a pixel that is off, and one that is fully on.
fn rms(Millivolts(drive): Millivolts, bias: f64, rows: u8) -> [f64; 2] {
    let rows = f64::from(rows);
    [bias - 2.0, bias].map(|selected| {
        f64::from(drive) / bias * ((selected * selected + rows - 1.0) / rows).sqrt()
    })
}

#[track_caller]
fn assert_like_example(example: [f64; 2], drive: Option<Millivolts>, bias: f64, rows: u8) {
    let ([off, on], [_, ours]) = (example, rms(drive.unwrap(), bias, rows));
    let share = (ours - off) / (on - off);
    assert!((0.8..=1.1).contains(&share), "{rows} rows: {share}");
}

#[test]
fn the_presets_drive_a_pixel_fully_on_also_on_shorter_glass() {
    use {ssd1770::Config as Color, ssd1850::Config as Gray};
    // Gain 5.1 and contrast 45 for 64 rows at 1/9; gain 7.16 and contrast 20 for 68 rows at 1/7.
    let (gray, color) = (
        rms(Millivolts(9_792), 9.0, 64),
        rms(Millivolts(9_680), 7.0, 68),
    );
    for rows in 16..=64 {
        assert_like_example(
            gray,
            Gray::ssd1850()
                .with_glass(Glass::new(128, rows))
                .drive_voltage(),
            9.0,
            rows,
        );
    }
    for rows in 16..=80 {
        assert_like_example(
            gray,
            Gray::ssd1851()
                .with_glass(Glass::new(128, rows))
                .drive_voltage(),
            10.0,
            rows,
        );
    }
    for rows in (8..=68).step_by(4) {
        let short = Color::ssd1770_68_rows().with_glass(Glass::new(104, rows));
        assert_like_example(color, short.drive_voltage(), 7.0, rows);
    }
    let sixth = Gray::ssd1850().with_bias(ssd1850::command::Bias::OneSixth);
    assert_like_example(
        gray,
        sixth.with_glass(Glass::new(128, 32)).drive_voltage(),
        6.0,
        32,
    );
    for rows in (8..=80).step_by(4) {
        assert_like_example(
            color,
            Color::ssd1770()
                .with_glass(Glass::new(104, rows))
                .drive_voltage(),
            8.0,
            rows,
        );
    }
    let gray = [Gray::ssd1850(), Gray::ssd1851()].map(|config| config.contrast().get());
    let color = [Color::ssd1770(), Color::ssd1770_68_rows()].map(|config| config.contrast().get());
    assert_eq!((gray, color), ([45, 40], [39, 20]));
}

#[test]
fn the_default_contrast_gives_way_to_any_limit_that_the_plain_one_meets() {
    use ssd1850::command::Boost;
    use ssd1850::config::Supply;
    for limit in (8_000..13_000).step_by(37).map(Millivolts) {
        for preset in [ssd1850::Config::ssd1850(), ssd1850::Config::ssd1851()] {
            let vci = Millivolts(limit.0 / 4);
            for config in [
                preset.with_voltage_limit(limit),
                preset.with_supply(Supply::External(limit)),
                preset.with_supply(Supply::Booster(Boost::X4, vci)),
            ] {
                assert_eq!(
                    config.validate(),
                    config
                        .with_contrast(ssd1850::Contrast::of::<32>())
                        .validate()
                );
            }
        }
        let config = ssd1770::Config::ssd1770().with_voltage_limit(limit);
        assert_eq!(
            config.validate(),
            config
                .with_contrast(ssd1770::Contrast::of::<20>())
                .validate()
        );
    }
}

#[test]
fn a_chosen_gain_bias_or_contrast_is_left_alone() {
    use {ssd1770::command as color, ssd1850::command as gray};
    let preset = ssd1850::Config::ssd1850();
    for config in [
        preset.with_gain(gray::Gain::X4_4),
        preset.with_bias(gray::Bias::OneSixth),
    ] {
        assert_eq!(config.contrast().get(), 32);
    }
    let chosen = preset
        .with_contrast(preset.contrast())
        .with_voltage_limit(Millivolts(9_500));
    assert!(matches!(
        chosen.validate(),
        Err(ConfigError::Overvoltage { .. })
    ));
    let preset = ssd1770::Config::ssd1770();
    for config in [
        preset.with_gain(color::Gain::X8_89),
        preset.with_bias(color::Bias::OneSixth),
    ] {
        assert_eq!((config.contrast().get(), config.validate()), (20, Ok(())));
    }
}

#[test]
fn a_chosen_contrast_has_the_presets_gain_on_any_glass() {
    let gray = ssd1850::Config::ssd1850().with_glass(Glass::new(128, 16));
    let color = ssd1770::Config::ssd1770().with_glass(Glass::new(104, 16));
    // 5.1 x (1 - 63 / 210) x 2.1 V, and 7.16 x (1 - 63 / 210) x 1.7 V.
    assert_eq!(
        gray.with_contrast(ssd1850::Contrast::MIN).drive_voltage(),
        Some(Millivolts(7_497))
    );
    assert_eq!(
        color.with_contrast(ssd1770::Contrast::MIN).drive_voltage(),
        Some(Millivolts(8_520))
    );
    assert_eq!(
        gray.with_glass(Glass::new(128, 64)),
        ssd1850::Config::ssd1850()
    );
}

#[test]
fn a_contrast_level_above_the_limit_sets_the_highest_that_is_allowed() {
    use ssd_common::control::{ContrastLevel, Control};
    use ssd_sim::Panel;
    use ssd_tests::wiring::four_wire;
    fn strongest(mut lcd: impl Control) -> u8 {
        lcd.init().unwrap();
        lcd.set_contrast_level(ContrastLevel::percent::<100>())
            .unwrap();
        lcd.contrast_level().unwrap().step()
    }
    // 5.1 x (147 + 49) x 10 mV is 9,996 mV, and 7.16 x (147 + 42) x 17 / 2.1 mV is 10,955 mV.
    let (sim, bus) = four_wire(Panel::ssd1850());
    let gray = ssd1850::Config::ssd1850().with_voltage_limit(Millivolts(10_000));
    assert_eq!(strongest(ssd1850::Ssd1850::new(bus, sim.delay(), gray)), 49);
    let (sim, bus) = four_wire(Panel::ssd1770());
    let color = ssd1770::Config::ssd1770().with_voltage_limit(Millivolts(11_000));
    assert_eq!(
        strongest(ssd1770::Ssd1770::new(bus, sim.delay(), color)),
        42
    );
}
