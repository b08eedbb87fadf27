//! The character drivers' upkeep, and the settings that change at run time.

use ssd_common::text::{Blink, Direction, Glyph, IconGroup, Icons, Slot, TextFrame};
use ssd_common::{ResetPin, Switch};
use ssd_sim::Panel;
use ssd_sim::hal::Delay;
use ssd_tests::wiring;

use super::character::SLIPS;
use super::*;

const GLYPH: Glyph = Glyph::from_rows([1, 2, 3, 4, 5, 6, 7, 8]);

struct Upkeep<T>(T);

macro_rules! subject {
    ($driver:ident, $supported:path, $symptoms:expr, $config:expr, |$lcd:ident| $restore:block, [$($name:literal => $call:expr),* $(,)?]) => {
        #[bisync]
        impl<B: ReadBus<Kind: $supported>, RST: ResetPin> Subject for Upkeep<$driver<B, Delay, RST, &mut TextFrame>> {
            const OPERATIONS: &'static [&'static str] = &["refresh", "resume", "read glyph", "read icons", $($name),*];
            const SYMPTOMS: &'static [ViolationKind] = $symptoms;

            async fn prepare(&mut self, _: &str) {
                let $lcd = &mut self.0;
                if *$lcd.config() != $config {
                    $lcd.reconfigure($config).await.unwrap();
                }
                $restore
                $lcd.clear().await.unwrap();
                $lcd.define_glyph(Slot::MIN, GLYPH).await.unwrap();
                $lcd.print("5 € @\ntwo").await.unwrap();
                $lcd.set_icons(IconGroup::MAX, Icons::of::<5>(), Blink::Steady).await.unwrap();
                $lcd.flush().await.unwrap();
            }

            async fn perform(&mut self, operation: &str) -> Result<(), String> {
                let $lcd = &mut self.0;
                described(match operation {
                    "refresh" => $lcd.refresh().await,
                    "resume" => $lcd.resume().await,
                    "read glyph" => $lcd.read_glyph(Slot::MIN).await.map(|glyph| assert_eq!(glyph, GLYPH)),
                    "read icons" => $lcd.read_icons(IconGroup::MAX).await.map(drop),
                    $($name => $call,)*
                    unknown => panic!("{unknown}"),
                })
            }

            async fn init(&mut self) {
                self.0.init().await.unwrap();
            }
        }
    };
}

const MIDAS: ssd1803a_i2c::Config = ssd1803a_i2c::Config::midas_42005();
const M1: ssd1803::Config = ssd1803::Config::m1();
const SSD1800: ssd1800::Config = ssd1800::Config::ssd1800();

#[bisync]
subject!(Ssd1803a, ssd1803a_i2c::bus::Supported, SLIPS, MIDAS, |lcd| {
    lcd.set_entry_mode(Direction::Right, Switch::Off).await.unwrap();
}, [
    "gain" => lcd.send(ssd1803a_i2c::command::follower(Switch::On, ssd1803a_i2c::command::Gain::X5_3)).await,
    "ROM" => lcd.send(ssd1803a_i2c::command::rom(ssd1803a_i2c::command::Rom::B)).await,
    "lines" => lcd.reconfigure(MIDAS.with_glass(20, ssd1803a_i2c::command::Lines::Two)).await,
    "entry" => lcd.set_entry_mode(Direction::Left, Switch::On).await,
    "clear" => lcd.send(ssd1803a_i2c::command::clear()).await,
]);

#[bisync]
subject!(Ssd1803, ssd1803::bus::Supported, SLIPS, M1, |lcd| {
    lcd.reset_shift().await.unwrap();
    lcd.shift_display(Direction::Right).await.unwrap();
    lcd.reset_shift().await.unwrap();
}, [
    "shift" => {
        use ssd1803::command::{Bias, ShiftTarget, shift_and_bias};
        lcd.send(shift_and_bias(ShiftTarget::Display, Direction::Left, Bias::OneFifth)).await
    },
    "font" => lcd.reconfigure(M1.with_font_width(ssd1803::text::FontWidth::SixDots)).await,
]);

#[bisync]
subject!(Ssd1800, ssd1800::bus::Supported, &[], SSD1800, |lcd| {}, [
    "bias" => lcd.send(ssd1800::command::bias(ssd1800::command::Bias::OneFourth)).await,
    "address" => lcd.send(ssd1800::command::icon_address(IconGroup::MIN)).await,
    "power" => lcd.reconfigure(SSD1800.with_booster(Switch::Off)).await,
]);

#[test]
fn ssd1803a() {
    let ((sim, bus), mut frame) = (wiring::fast_i2c(Panel::midas_42005()), TextFrame::new());
    let lcd = Ssd1803a::with_bus(bus, sim.delay(), MIDAS).buffered(&mut frame);
    run(sweep(&sim, Upkeep(lcd)));
}

#[test]
fn ssd1803() {
    let ((sim, bus), mut frame) = (wiring::nibble_6800(Panel::ssd1803_m1()), TextFrame::new());
    let lcd = Ssd1803::new(bus, sim.delay(), M1).buffered(&mut frame);
    run(sweep(&sim, Upkeep(lcd)));
}

#[test]
fn ssd1800() {
    let ((sim, bus), mut frame) = (wiring::nibble_8080(Panel::ssd1800()), TextFrame::new());
    let lcd = Ssd1800::new(bus, sim.delay(), SSD1800).with_reset(sim.pin(ssd_sim::Line::Reset));
    run(sweep(&sim, Upkeep(lcd.buffered(&mut frame))));
}
