//! A program for each graphic driver: the test picture, small changes, and one more during sleep.

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use ssd_common::control::Control;
use ssd_common::timing::Calibrated;
use ssd_common::{ClockSource, Millivolts, NoPin, Switch};
use ssd_sim::{Line, Panel, Sim};
use ssd_tests::wiring;
use ssd1770::{Rgb444, Ssd1770};
use ssd1850::Ssd1850;

use crate::Setup;
use crate::cases::Choice::{self, *};
use crate::sight::{Sight, is_fading_in};

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// After `init`. Says whether the first picture faded in.
fn draw<T>(
    sim: &Sim,
    lcd: &mut T,
    picture: impl Drawable<Color = T::Color>,
    [ink, tint]: [T::Color; 2],
) -> bool
where
    T: DrawTarget<Error: std::fmt::Debug> + Control<Error: std::fmt::Debug>,
{
    picture.draw(lcd).unwrap();
    lcd.flush().unwrap();
    let faded_in = is_fading_in(sim);
    // Runs that cross column 16 and follow one another, a single row, and a single pixel.
    for change in [
        area(12, 16, 8, 3),
        area(30, 16, 2, 3),
        area(32, 24, 3, 2),
        area(41, 5, 1, 1),
    ] {
        lcd.fill_solid(&change, ink).unwrap();
    }
    lcd.fill_contiguous(&area(51, 9, 9, 1), [ink, tint].into_iter().cycle())
        .unwrap();
    lcd.flush().unwrap();
    lcd.sleep().unwrap();
    lcd.fill_solid(&area(64, 4, 30, 12), tint).unwrap();
    lcd.flush().unwrap();
    lcd.wake().unwrap();
    faded_in
}

fn gray_config(choices: &[Choice]) -> ssd1850::Config {
    use ssd1850::command::{Boost, Page, PulseWidth, Pwm};
    use ssd1850::config::{Palette, Supply};
    use ssd1850::{Contrast, Glass, Shade};
    let grays = |light, dark| {
        let palette = Palette::even(Pwm::Levels15)
            .with_shade(Shade::LightGray, PulseWidth::saturating(light));
        palette.with_shade(Shade::DarkGray, PulseWidth::saturating(dark))
    };
    choices
        .iter()
        .fold(ssd1850::Config::ssd1850(), |config, choice| match choice {
            Icons => config.with_icons(Switch::On),
            RowOffset => config.with_glass(Glass::new(128, 48).with_offset(0, 8)),
            ExternalClock => config.with_clock_source(ClockSource::External),
            IconPage => config.with_icon_page(Page::MAX),
            ExchangedGrays => config.with_palette(grays(10, 5)),
            DarkerGrays => config.with_palette(grays(8, 12)),
            Tripler => config.with_supply(Supply::Booster(Boost::X3, Millivolts(3_600))),
            LongSettling => config.with_settle_ms(500),
            LessContrast => config.with_contrast(Contrast::of::<35>()),
            MoreContrast => config.with_contrast(Contrast::of::<55>()),
            _ => config,
        })
}

fn color_config(choices: &[Choice]) -> ssd1770::Config {
    use ssd1770::command::{self, RgbOrder};
    use ssd1770::{Config, Contrast, config::UndrivenColor};
    choices
        .iter()
        .fold(Config::ssd1770(), |config, choice| match choice {
            Icons => config.with_icons(Switch::On),
            FixedRows => Config::ssd1770_68_rows(),
            Bgr => config.with_rgb_order(RgbOrder::Bgr),
            IconPage => config.with_icon_page(command::IconPage::of::<82>()),
            LongSettling => config.with_settle_ms(500),
            LessContrast => config.with_contrast(Contrast::of::<30>()),
            MoreContrast => config.with_contrast(Contrast::of::<48>()),
            UndrivenBlack => config.with_undriven_color(UndrivenColor::Black),
            CommonScan => config.with_common_scan(command::CommonScan::Normal),
            EngineOff => config.with_engine(Switch::Off),
            _ => config,
        })
}

pub fn no_pin(_: &Sim) -> NoPin {
    NoPin
}

pub fn reset_pin(sim: &Sim) -> ssd_sim::hal::Pin {
    sim.pin(Line::Reset)
}

macro_rules! gray {
    ($bus:ident, $reset:ident, $has:expr) => {
        Setup {
            chip: "1850",
            panel: Panel::ssd1850(),
            has: $has,
            run: |panel, choices| {
                let ((sim, bus), mut frame) = (wiring::$bus(panel), ssd1850::Frame::ssd1850());
                let lcd = Ssd1850::new(bus, Calibrated::exact(sim.delay()), gray_config(choices));
                let mut lcd = lcd.with_reset($reset(&sim)).buffered(&mut frame);
                lcd.init().unwrap();
                if choices.contains(&Icons) {
                    lcd.set_icon(ssd1850::command::Column::of::<7>(), ssd1850::Shade::Black)
                        .unwrap();
                }
                let faded_in = draw(
                    &sim,
                    &mut lcd,
                    ssd1850::TestPicture::new(),
                    [Gray2::BLACK, Gray2::new(1)],
                );
                Sight::of(&sim, panel, faded_in, &[])
            },
        }
    };
}

macro_rules! color {
    ($bus:ident, $reset:ident, $has:expr, |$lcd:ident, $frame:pat_param| $memory:expr, $read:expr) => {
        Setup {
            chip: "1770",
            panel: Panel::ssd1770(),
            has: $has,
            run: |panel, choices| {
                let (sim, bus) = wiring::$bus(panel);
                let $frame = &mut ssd1770::Frame::<Rgb444>::new();
                let $lcd = Ssd1770::new(bus, Calibrated::exact(sim.delay()), color_config(choices))
                    .with_reset($reset(&sim));
                let mut $lcd = $memory;
                $lcd.init().unwrap();
                if choices.contains(&Icons) {
                    $lcd.set_icons(|column| Rgb444::new(column.get() % 16, 0, 0))
                        .unwrap();
                }
                if choices.contains(&FixedRows) {
                    $lcd.set_scroll_area(ssd1770::ScrollArea::with_fixed_rows(0, 8).unwrap())
                        .unwrap();
                }
                let faded_in = draw(
                    &sim,
                    &mut $lcd,
                    ssd1770::TestPicture::new(),
                    [Rgb444::WHITE, Rgb444::new(2, 7, 12)],
                );
                let data: &[u8] = if choices.contains(&ReadRam) {
                    &$read
                } else {
                    &[]
                };
                Sight::of(&sim, panel, faded_in, data)
            },
        }
    };
}

pub(crate) const SETUPS: &[Setup] = &[
    gray!(
        four_wire,
        reset_pin,
        &[ResetPin, WiredSelect, WholeWords, Frame]
    ),
    gray!(parallel_8080, no_pin, &[WiredSelect, Frame]),
    gray!(tied_6800, reset_pin, &[ResetPin, Frame]),
    color!(
        nine_bit,
        reset_pin,
        &[WholeWords, Serial, Frame],
        |lcd, frame| lcd.buffered(frame),
        []
    ),
    color!(
        packed_nine_bit,
        no_pin,
        &[Serial, Frame],
        |lcd, frame| lcd.buffered(frame),
        []
    ),
    color!(
        parallel_8080,
        reset_pin,
        &[],
        |lcd, _| lcd,
        [lcd.status().unwrap().bits()]
    ),
];
