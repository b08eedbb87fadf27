//! What each driver call puts on a 4-wire bus.

use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Level};
use embedded_hal_mock::eh1::spi::{Mock as Spi, Transaction};
use ssd1850::bus::{FourWireSpi, Transfers};
use ssd1850::command::*;
use ssd1850::config::{Palette, Regulator, Supply};
use ssd1850::{
    Config, ConfigError, Error, Frame, Glass, Millivolts, NoPin, ScanDirection, Ssd1850, Switch,
};

type Lcd<'a> = Ssd1850<FourWireSpi<Spi<u8>, Pin>, NoopDelay, NoPin, &'a mut Frame<8>>;

/// Turns lines of `C` or `D` and hex bytes, a transfer each, into expectations.
struct Wire {
    spi: Spi<u8>,
    dc: Pin,
}

impl Wire {
    fn expect(&mut self, transfers: &str) {
        let (mut writes, mut levels) = (Vec::new(), Vec::new());
        for transfer in transfers
            .split(['\n', ';'])
            .filter(|line| !line.trim().is_empty())
        {
            let mut words = transfer.split_whitespace();
            levels.push(Level::set(if words.next() == Some("D") {
                State::High
            } else {
                State::Low
            }));
            let bytes = words
                .map(|word| u8::from_str_radix(word, 16).unwrap())
                .collect();
            writes.extend([
                Transaction::transaction_start(),
                Transaction::write_vec(bytes),
                Transaction::transaction_end(),
            ]);
        }
        // Each of these first checks that the earlier expectations were met.
        self.spi.update_expectations(&writes);
        self.dc.update_expectations(&levels);
    }
}

/// Without a reset pin: end any half-sent instruction, unlock, stop driving.
const TAKE_OVER: &str = "C 00; C FD 12; C AE E1 28";

/// F6 08 is the datasheet's default for 64 lines and 15 levels: 75 kHz, undivided.
const DEFAULT_SETTINGS: &str = "
    C 81 2D; C 48 40; C 44 00; C F1 08
    C E1 A0 C0 A2 4C 00 F7 00 F2 03 AB 65 24 55
    C 88 00 89 00 8A 55 8B 55 8C AA 8D AA 8E FF 8F FF 93
    C F6 08; C 40 00; C A6; C 2F";

/// Checks `init` against `settings`, then runs `calls`.
fn after_init(config: Config, settings: &str, calls: impl FnOnce(Lcd<'_>, &mut Wire)) {
    let mut wire = Wire {
        spi: Spi::new(&[]),
        dc: Pin::new(&[]),
    };
    let mut frame = Frame::ssd1850();
    let bus = FourWireSpi::new(wire.spi.clone(), wire.dc.clone());
    let mut lcd = Ssd1850::new(bus, NoopDelay, config).buffered(&mut frame);
    assert_eq!(lcd.flush(), Err(Error::NotInitialised));

    let ram: String = (0..8)
        .map(|page| format!("C B{page} 10 00; D{};", " 00".repeat(256)))
        .collect();
    wire.expect(&format!("{TAKE_OVER}; {settings}; {ram} C E1 AB; C AF A4"));
    lcd.init().unwrap();
    calls(lcd, &mut wire);
    wire.spi.done();
    wire.dc.done();
}

#[test]
fn init_writes_every_configured_setting() {
    let [one, two, three, four] = [1, 2, 3, 4].map(PulseWidth::saturating);
    let config = Config::ssd1850()
        .with_glass(Glass::new(96, 48).with_offset(16, 8))
        .with_scan(ScanDirection::Reversed, ScanDirection::Reversed)
        .with_line_inversion(Some(InversionLines::of::<7>()))
        .with_temperature_coefficient(TemperatureCoefficient::Minus0_07)
        .with_oscillator_trim(OscillatorTrim::Plus6)
        .with_frame_rate(Oscillator::Khz94, FrameDivider::of::<2>())
        .with_noise_reduction(Switch::Off)
        .with_supply(Supply::Booster(Boost::X5, Millivolts(2_700)))
        .with_regulator(Regulator::Internal(Gain::X4_4))
        .with_contrast(Contrast::of::<0x2B>())
        .with_bias(Bias::OneEighth)
        .with_palette(
            Palette::even(Pwm::Levels9)
                .with_frc(Frc::Frames3)
                .with_frames(Shade::LightGray, [one, two, three, four]),
        );
    let settings = "
        C 81 2B; C 48 30; C 44 08; C F1 09
        C E1 A1 C8 A2 4C 05 F7 00 F2 05 AB F0 03 66 23 54
        C 88 00 89 00 8A 21 8B 43 8C 66 8D 66 8E 99 8F 99 94
        C F6 11; C 40 00; C A6; C 2F";
    after_init(config, settings, |_, _| {});
}

#[test]
fn external_circuits_stay_off() {
    let config = Config::ssd1850()
        .with_supply(Supply::External(Millivolts(12_000)))
        .with_regulator(Regulator::Off)
        .with_divider(Switch::Off)
        .with_clock_source(ssd1850::ClockSource::External);
    let settings = DEFAULT_SETTINGS
        .replace("F7 00 F2 03 AB 65 24", "F7 01 F2 03 AB")
        .replace("81 2D", "81 20")
        .replace("2F", "28");
    after_init(config, &settings, |_, _| {});
}

#[test]
fn each_setter_sends_its_instruction() {
    after_init(Config::ssd1850(), DEFAULT_SETTINGS, |mut lcd, wire| {
        wire.expect(
            "C 81 3F; C A7; C 40 38; C AF A5; C AE A4; C A9; C A8; C E1 AB; C FD 16; C FD 12",
        );
        lcd.set_contrast(Contrast::MAX).unwrap();
        lcd.set_inverted(Switch::On).unwrap();
        lcd.set_scroll(Row::of::<0x38>()).unwrap();
        lcd.set_all_on(Switch::On).unwrap();
        lcd.set_display(Switch::Off).unwrap();
        lcd.sleep().unwrap();
        lcd.standby().unwrap();
        lcd.wake().unwrap();
        lcd.lock().unwrap();
        assert_eq!(lcd.flush(), Err(Error::Locked));
        assert_eq!(lcd.set_inverted(Switch::Off), Err(Error::Locked));
        lcd.unlock().unwrap();

        wire.expect("C 93; C 88 00 89 00 8A 44 8B 44 8C 88 8D 88 8E CC 8F CC 92; C F6 00");
        lcd.set_palette(Palette::even(Pwm::Levels12)).unwrap();
    });
}

#[test]
fn refused_calls_send_and_change_nothing() {
    let config = Config::ssd1850().with_voltage_limit(Millivolts(10_000));
    after_init(config, DEFAULT_SETTINGS, |mut lcd, _| {
        let too_wide = Palette::even(Pwm::Levels9).with_shade(Shade::Black, PulseWidth::MAX);
        assert!(matches!(
            lcd.set_contrast(Contrast::MAX),
            Err(Error::Config(ConfigError::Overvoltage { .. }))
        ));
        assert_eq!(
            lcd.set_palette(too_wide),
            Err(Error::Config(ConfigError::Palette))
        );
        assert_eq!(
            lcd.set_icon(Column::MIN, Shade::Black),
            Err(Error::Config(ConfigError::IconsOff))
        );
        assert!(matches!(
            lcd.set_scroll(Row::of::<64>()),
            Err(Error::OutOfRange(_))
        ));
        assert_eq!(*lcd.config(), config);
        lcd.flush().unwrap();
    });
}

#[test]
fn a_flush_sends_the_high_bits_first_and_the_whole_address_before_each_run() {
    after_init(Config::ssd1850(), DEFAULT_SETTINGS, |mut lcd, wire| {
        lcd.set_pixel(0x32, 30, Shade::DarkGray);
        lcd.set_pixel(0x38, 24, Shade::LightGray);
        lcd.set_pixel(0x49, 31, Shade::Black);
        lcd.set_pixel(0x4A, 32, Shade::Black);
        wire.expect(
            "C B3 13 02; D 40 00; C B3 13 08; D 00 01; C B3 14 09; D 80 80; C B4 14 0A; D 01 01",
        );
        lcd.flush().unwrap();
    });
}

#[test]
fn a_costly_start_bridges_gaps() {
    after_init(Config::ssd1850(), DEFAULT_SETTINGS, |lcd, wire| {
        let mut lcd = lcd.with_transfers(Transfers::new().with_start_cost(2));
        for x in [0, 4, 9] {
            lcd.set_pixel(x, 0, Shade::Black);
        }
        // Starting again costs 3 + 2 x 2 bytes: more than a gap of three columns, less than of four.
        wire.expect("C B0 10 00; D 01 01 00 00 00 00 00 00 01 01; C B0 10 09; D 01 01");
        lcd.flush().unwrap();
    });
}

#[test]
fn steps_take_turns_so_that_a_busy_corner_starves_nothing() {
    after_init(Config::ssd1850(), DEFAULT_SETTINGS, |mut lcd, wire| {
        lcd.set_pixel(0, 0, Shade::Black);
        lcd.set_pixel(127, 63, Shade::Black);
        wire.expect("C B0 10 00; D 01 01");
        assert_eq!(lcd.flush_step(), Err(nb::Error::WouldBlock));
        lcd.set_pixel(0, 0, Shade::White);
        wire.expect("C B7 17 0F; D 80 80; C B0 10 00; D 00 00");
        assert_eq!(lcd.flush_step(), Err(nb::Error::WouldBlock));
        assert_eq!(lcd.flush_step(), Err(nb::Error::WouldBlock));
        assert_eq!(lcd.flush_step(), Ok(()));
    });
}

#[test]
fn a_frame_shorter_than_the_glass_is_refused_before_any_traffic() {
    let (mut spi, mut dc) = (Spi::new(&[]), Pin::new(&[]));
    let mut frame = Frame::ssd1850();
    let bus = FourWireSpi::new(spi.clone(), dc.clone());
    let mut lcd = Ssd1850::new(bus, NoopDelay, Config::ssd1851()).buffered(&mut frame);
    assert_eq!(lcd.init(), Err(Error::Config(ConfigError::FrameTooSmall)));
    spi.done();
    dc.done();
}
