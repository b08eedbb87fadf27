//! Which configurations are refused, and the drive voltage.

use ssd1850::command::{Bias, Boost, Gain, InversionLines, Page, PulseWidth, Pwm};
use ssd1850::config::{Palette, Regulator, Supply};
use ssd1850::{Config, ConfigError, Contrast, Glass, Millivolts, Shade, Switch};

#[test]
fn the_drive_voltage_follows_the_datasheet_formula() {
    use Gain::*;
    let gains = [
        (X2_3, 2.3),
        (X3_0, 3.0),
        (X3_7, 3.7),
        (X4_4, 4.4),
        (X5_1, 5.1),
        (X5_8, 5.8),
        (X6_5, 6.5),
        (X7_2, 7.2),
    ];
    let internal = gains.map(|(gain, ratio)| (Regulator::Internal(gain), ratio));
    let external = (0..=255).map(|ratio_tenths| {
        (
            Regulator::ExternalResistors { ratio_tenths },
            f64::from(ratio_tenths) / 10.0 * 0.8,
        )
    });
    for (regulator, ratio) in internal.into_iter().chain(external) {
        for level in 0..=63 {
            let config = Config::ssd1850()
                .with_regulator(regulator)
                .with_contrast(Contrast::saturating(level));
            let exact = ratio * (1.0 - f64::from(63 - level) / 210.0) * 2100.0;
            let Millivolts(ours) = config.drive_voltage().unwrap();
            assert!(
                (f64::from(ours) - exact).abs() < 0.9,
                "{regulator:?} {level}: {ours}"
            );
        }
    }
    assert_eq!(
        Config::ssd1850()
            .with_regulator(Regulator::Off)
            .drive_voltage(),
        None
    );
}

#[test]
fn the_drive_voltage_stays_half_a_volt_under_vcc_and_under_the_glass_limit() {
    let over = |requested, limit| {
        Err(ConfigError::Overvoltage {
            requested: Millivolts(requested),
            limit: Millivolts(limit),
        })
    };
    let top = Config::ssd1851()
        .with_regulator(Regulator::Internal(Gain::X7_2))
        .with_contrast(Contrast::MAX);
    assert_eq!(
        top.with_supply(Supply::External(Millivolts(15_000)))
            .validate(),
        over(15_120, 14_500)
    );

    let usual = Config::ssd1850();
    assert_eq!(
        usual
            .with_supply(Supply::Booster(Boost::X3, Millivolts(3_000)))
            .validate(),
        over(9_129, 8_500)
    );
    assert_eq!(
        usual.with_voltage_limit(Millivolts(9_128)).validate(),
        over(9_129, 9_128)
    );
    assert_eq!(
        usual.with_voltage_limit(Millivolts(9_129)).validate(),
        Ok(())
    );
}

#[test]
fn a_supply_outside_the_operating_range_is_refused() {
    for supply in [
        Supply::Booster(Boost::X5, Millivolts(3_300)),
        Supply::Booster(Boost::X4, Millivolts(0)),
        Supply::Booster(Boost::X6, Millivolts(u16::MAX)),
        Supply::External(Millivolts(3_999)),
        Supply::External(Millivolts(15_001)),
    ] {
        assert_eq!(
            Config::ssd1851().with_supply(supply).validate(),
            Err(ConfigError::Supply),
            "{supply:?}"
        );
    }
}

#[test]
fn only_the_ssd1851_has_the_top_bias_booster_and_rows() {
    type Edit = fn(Config) -> Config;
    let edits: [(Edit, ConfigError); 3] = [
        (|config| config.with_bias(Bias::OneTenth), ConfigError::Bias),
        (
            |config| config.with_supply(Supply::Booster(Boost::X6, Millivolts(2_400))),
            ConfigError::Booster,
        ),
        (
            |config| config.with_glass(Glass::new(128, 65)),
            ConfigError::Glass,
        ),
    ];
    for (edit, error) in edits {
        assert_eq!(edit(Config::ssd1850()).validate(), Err(error));
        assert_eq!(edit(Config::ssd1851()).validate(), Ok(()));
    }
}

#[test]
fn glass_must_fit_the_outputs() {
    for glass in [
        Glass::new(0, 64),
        Glass::new(128, 15),
        Glass::new(100, 64).with_offset(29, 0),
        Glass::new(128, 60).with_offset(0, 5),
        Glass::new(255, 255).with_offset(255, 255),
    ] {
        assert_eq!(
            Config::ssd1850().with_glass(glass).validate(),
            Err(ConfigError::Glass),
            "{glass:?}"
        );
    }
    assert_eq!(
        Config::ssd1850()
            .with_glass(Glass::new(100, 60).with_offset(28, 4))
            .validate(),
        Ok(())
    );
}

#[test]
fn line_inversion_counts_the_icon_line() {
    let check = |lines, icons| {
        Config::ssd1850()
            .with_line_inversion(InversionLines::new(lines).ok())
            .with_icons(icons)
            .validate()
    };
    assert_eq!(check(8, Switch::Off), Err(ConfigError::LineInversion));
    assert_eq!(check(8, Switch::On), Ok(()));
    assert_eq!(check(13, Switch::Off), Ok(()));
    assert_eq!(check(13, Switch::On), Err(ConfigError::LineInversion));
}

#[test]
fn pulse_widths_must_fit_the_pwm_levels() {
    let check = |last| {
        let widths = [0, 0, 0, last].map(PulseWidth::saturating);
        Config::ssd1850()
            .with_palette(Palette::even(Pwm::Levels9).with_frames(Shade::DarkGray, widths))
            .validate()
    };
    assert_eq!(check(9), Ok(()));
    assert_eq!(check(10), Err(ConfigError::Palette));
}

#[test]
fn icons_cannot_share_a_page_with_the_picture() {
    assert_eq!(
        Config::ssd1851().with_icon_page(Page::of::<8>()).validate(),
        Err(ConfigError::IconPage)
    );
    assert_eq!(
        Config::ssd1850()
            .with_icon_page(Page::of::<10>())
            .validate(),
        Ok(())
    );
}
