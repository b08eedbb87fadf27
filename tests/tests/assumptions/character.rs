//! A program for each character driver: the test screen, a small change, and one more during sleep.

use std::fmt::Debug;

use ssd_common::Switch;
use ssd_common::control::Control;
use ssd_common::text::{Direction, Glyph, Line, LineSet, ROM_A, Slot, TextDisplay};
use ssd_common::timing::Calibrated;
use ssd_sim::{Panel, Sim};
use ssd_tests::wiring;
use ssd1800::Ssd1800;
use ssd1803::Ssd1803;
use ssd1803a_i2c::Ssd1803a;
use ssd1803a_i2c::command::{DoubleHeight, Rom};

use crate::Setup;
use crate::cases::Choice::{self, *};
use crate::graphic::{no_pin, reset_pin};
use crate::sight::{Sight, is_fading_in};

/// A chip that is not what the driver thinks may make any call fail, so the glass alone is judged.
/// Says whether the first screen faded in.
fn write(
    sim: &Sim,
    lcd: &mut (impl TextDisplay<BusError: Debug, PinError: Debug> + Control),
    choices: &[Choice],
) -> bool {
    let _ = lcd.init();
    let _ = lcd.show_test_screen();
    let faded_in = is_fading_in(sim);
    let _ = lcd.set_cursor(9, 0).and_then(|()| lcd.print("21"));
    if choices.contains(&EightGlyphs) {
        for slot in (0..8).map(Slot::saturating) {
            let _ = lcd.define_glyph(slot, Glyph::from_rows([slot.get() + 1; 8]));
            let _ = lcd.print_glyph(slot);
        }
    }
    let _ = lcd.sleep();
    let _ = lcd.set_cursor(9, 1).and_then(|()| lcd.print("zz"));
    let _ = lcd.wake();
    faded_in
}

fn ssd1800_config(choices: &[Choice]) -> ssd1800::Config {
    choices
        .iter()
        .fold(ssd1800::Config::ssd1800(), |config, choice| match choice {
            LongSettling => config.with_settle_ms(500),
            RomAMap => config.with_charset(&ROM_A),
            _ => config,
        })
}

fn ssd1803_config(choices: &[Choice]) -> ssd1803::Config {
    ssd1803::Config::m1().with_dummy_read((!choices.contains(&NoDummy)).into())
}

fn ssd1803a_config(choices: &[Choice]) -> ssd1803a_i2c::Config {
    use ssd1803a_i2c::{Config, Contrast, config::View};
    choices
        .iter()
        .fold(Config::midas_42005(), |config, choice| match choice {
            Dogm204 => Config::dogm204(),
            RomB => config.with_rom(Rom::B),
            LessContrast => config.with_contrast(Contrast::of::<36>()),
            NoDummy => config.with_dummy_read(Switch::Off),
            OtherView => config.with_view(View::Bottom),
            _ => config,
        })
}

macro_rules! ssd1800 {
    ($bus:ident, $reset:ident, $has:expr, $khz:literal) => {
        Setup {
            chip: "1800",
            panel: Panel::ssd1800(),
            has: $has,
            run: |panel, choices| {
                let (sim, bus) = wiring::$bus(panel);
                sim.set_clock_hz(std::num::NonZero::new($khz * 1_000).unwrap());
                let lcd =
                    Ssd1800::new(bus, Calibrated::exact(sim.delay()), ssd1800_config(choices));
                let faded_in = write(&sim, &mut lcd.with_reset($reset(&sim)), choices);
                Sight::of(&sim, panel, faded_in, &[])
            },
        }
    };
}

/// `$more` uses what only one of the two chips has.
macro_rules! extended {
    ($chip:literal, $panel:expr, $new:path, $config:ident, $bus:ident, $reset:ident, $has:expr, |$lcd:ident, $choices:ident| $more:expr) => {
        Setup {
            chip: $chip,
            panel: $panel,
            has: $has,
            run: |panel, $choices| {
                let ((sim, bus), mut data) = (wiring::$bus(panel), [0; 4]);
                let $lcd = &mut $new(bus, Calibrated::exact(sim.delay()), $config($choices))
                    .with_reset($reset(&sim));
                let faded_in = write(&sim, $lcd, $choices);
                $more;
                if $choices.contains(&Shift) {
                    $lcd.shift_display(Direction::Left).unwrap();
                }
                if $choices.contains(&ShiftFirstRow) || $choices.contains(&ShiftTallRow) {
                    $lcd.shift_lines(LineSet::NONE.with(Line::MIN), Direction::Left)
                        .unwrap();
                }
                if $choices.contains(&ReadRam) {
                    $lcd.read_ram(0, 0, &mut data).unwrap();
                }
                Sight::of(&sim, panel, faded_in, &data)
            },
        }
    };
}

macro_rules! ssd1803 {
    ($bus:ident, $reset:ident, $has:expr) => {
        extended!(
            "1803",
            Panel::ssd1803_m1(),
            Ssd1803::new,
            ssd1803_config,
            $bus,
            $reset,
            $has,
            |lcd, choices| ()
        )
    };
}

macro_rules! ssd1803a {
    ($bus:ident, $reset:ident, $has:expr) => {
        extended!(
            "1803A",
            Panel::midas_42005(),
            Ssd1803a::with_bus,
            ssd1803a_config,
            $bus,
            $reset,
            $has,
            |lcd, choices| {
                if choices.contains(&ShiftTallRow) {
                    lcd.set_double_height(Some(DoubleHeight::Top)).unwrap();
                }
            }
        )
    };
}

pub(crate) const SETUPS: &[Setup] = &[
    ssd1800!(four_wire, reset_pin, &[WholeWords, SlowSerial], 100),
    ssd1800!(nibble_6800, no_pin, &[], 500),
    ssd1803!(start_byte, reset_pin, &[WholeWords]),
    ssd1803!(nibble_6800, no_pin, &[]),
    ssd1803a!(fast_i2c, no_pin, &[]),
    ssd1803a!(start_byte, reset_pin, &[ResetPin, WholeWords]),
    ssd1803a!(polled_nibble_6800, reset_pin, &[ResetPin, Polled]),
];
