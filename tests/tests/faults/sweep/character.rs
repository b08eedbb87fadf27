use ssd_common::text::widget::{DigitHeight, Field};
use ssd_common::text::{
    Blink, CursorStyle, Direction, Glyph, IconGroup, Icons, Line, LineSet, ScrollDots, Slot,
    TextFrame,
};
use ssd_common::{ResetPin, Switch};
use ssd_sim::Panel;
use ssd_sim::hal::Delay;
use ssd_tests::for_each_bus;

use super::*;

const SECOND_LINE: LineSet = LineSet::NONE.with(Line::of::<1>());

/// An instruction may be cut off from its parameter.
pub(super) const SLIPS: &[ViolationKind] = &[ViolationKind::Incomplete];

#[bisync]
async fn prepare_text(lcd: &mut impl TextDisplay, operation: &str) {
    lcd.clear().await.unwrap();
    lcd.flush().await.unwrap();
    lcd.set_cursor_style(CursorStyle::Underline).await.unwrap();
    lcd.set_icons(IconGroup::MAX, Icons::MIN, Blink::Steady)
        .await
        .unwrap();
    lcd.define_glyph(Slot::MIN, Glyph::from_rows([1; 8]))
        .await
        .unwrap();
    lcd.print("one\ntwo").await.unwrap();
    lcd.print_glyph(Slot::MIN).await.unwrap();
    lcd.flush().await.unwrap();
    if matches!(operation, "flush" | "steps") {
        lcd.define_glyph(Slot::MIN, Glyph::from_rows([2; 8]))
            .await
            .unwrap();
        lcd.print(" 5 €\rT").await.unwrap();
    }
}

#[bisync]
async fn perform_text(lcd: &mut impl TextDisplay, operation: &str) -> Result<(), String> {
    described(match operation {
        "print" => lcd.print(" 5 €\rT").await,
        "format" => lcd.print_fmt(format_args!("{:>5}", 21)).await,
        "codes" => lcd.print_codes(&[0, b'x']).await,
        "test screen" => lcd.show_test_screen().await,
        "move" => lcd.set_cursor(9, 0).await,
        "clear" => lcd.clear().await,
        "glyph" => lcd.define_glyph(Slot::MIN, Glyph::from_rows([2; 8])).await,
        "field" => lcd.print_field(Field::new(1, 0, 6), "5 €…").await,
        "digits" => {
            lcd.draw_big_digits(Field::new(4, 0, 3), DigitHeight::TwoRows, "7")
                .await
        }
        "bar" => lcd.draw_bar(5, 0, 4, 12).await,
        "icons" => {
            lcd.set_icons(IconGroup::MAX, Icons::of::<5>(), Blink::Steady)
                .await
        }
        "cursor" => lcd.set_cursor_style(CursorStyle::Inverting).await,
        "flush" => lcd.flush().await,
        unknown => panic!("{unknown}"),
    })
}

/// A driver with a frame, with the operations that differ for it.
struct Buffered<T>(T);

/// The operations that all three chips have are `perform_text`'s; these are the rest.
macro_rules! subject {
    ($driver:ident, $supported:path, $symptoms:expr, |$lcd:ident| $restore:block, [$($name:literal => $call:expr),* $(,)?] $(, $status:ident)?) => {
        #[bisync]
        impl<B: Bus<Kind: $supported>, RST: ResetPin> Subject for $driver<B, Delay, RST> {
            const OPERATIONS: &'static [&'static str] = &["print", "format", "codes", "test screen", "move", "clear", "glyph", "field", "digits", "bar", "icons", "cursor", "display", "sleep", "wake", $($name),*];
            const SYMPTOMS: &'static [ViolationKind] = $symptoms;

            async fn prepare(&mut self, operation: &str) {
                let $lcd = self;
                $lcd.wake().await.unwrap();
                $lcd.set_display(Switch::On).await.unwrap();
                $restore
                prepare_text($lcd, operation).await;
                if operation == "wake" {
                    $lcd.sleep().await.unwrap();
                }
            }

            async fn perform(&mut self, operation: &str) -> Result<(), String> {
                let $lcd = self;
                described(match operation {
                    "display" => $lcd.set_display(Switch::Off).await,
                    "sleep" => $lcd.sleep().await,
                    "wake" => $lcd.wake().await,
                    $($name => $call,)*
                    _ => return perform_text($lcd, operation).await,
                })
            }

            async fn init(&mut self) {
                $driver::init(self).await.unwrap();
            }
        }

        #[bisync]
        impl<B: Bus<Kind: $supported>, RST: ResetPin> Subject for Buffered<$driver<B, Delay, RST, &mut TextFrame>> {
            const OPERATIONS: &'static [&'static str] = &["flush", "steps", "icons", "init"];
            const SYMPTOMS: &'static [ViolationKind] = $symptoms;

            async fn prepare(&mut self, operation: &str) {
                prepare_text(&mut self.0, operation).await;
            }

            async fn perform(&mut self, operation: &str) -> Result<(), String> {
                match operation {
                    "init" => described(self.0.init().await),
                    "steps" => described(in_steps!(self.0)),
                    _ => perform_text(&mut self.0, operation).await,
                }
            }

            async fn init(&mut self) {
                self.0.init().await.unwrap();
            }
        }

        #[bisync]
        impl<B: ReadBus<Kind: $supported>, RST: ResetPin> Subject for Reading<$driver<B, Delay, RST>> {
            const OPERATIONS: &'static [&'static str] = &["read" $(, stringify!($status))?];
            const SYMPTOMS: &'static [ViolationKind] = $symptoms;

            async fn prepare(&mut self, operation: &str) {
                prepare_text(&mut self.0, operation).await;
            }

            async fn perform(&mut self, _operation: &str) -> Result<(), String> {
                $(if _operation == stringify!($status) {
                    return described(self.0.$status().await.map(|status| assert!(!status.is_busy())));
                })?
                let mut codes = [0; 3];
                described(self.0.read_ram(0, 1, &mut codes).await.map(|()| assert_eq!(&codes, b"two")))
            }

            async fn init(&mut self) {
                self.0.init().await.unwrap();
            }
        }
    };
}

#[bisync]
subject!(Ssd1803a, ssd1803a_i2c::bus::Supported, SLIPS, |lcd| {
    lcd.set_contrast(ssd1803a_i2c::Contrast::of::<25>()).await.unwrap();
    lcd.set_inverted(Switch::Off).await.unwrap();
    lcd.set_blink(Switch::Off).await.unwrap();
    lcd.set_double_height(None).await.unwrap();
    lcd.set_scroll(LineSet::NONE, ScrollDots::MIN).await.unwrap();
    lcd.reset_shift().await.unwrap();
    lcd.shift_lines(SECOND_LINE, Direction::Left).await.unwrap();
}, [
    "contrast" => lcd.set_contrast(ssd1803a_i2c::Contrast::of::<40>()).await,
    "inverted" => lcd.set_inverted(Switch::On).await,
    "blink" => lcd.set_blink(Switch::On).await,
    "double height" => lcd.set_double_height(Some(ssd1803a_i2c::command::DoubleHeight::Both)).await,
    "scroll" => lcd.set_scroll(SECOND_LINE, ScrollDots::of::<7>()).await,
    "shift" => lcd.shift_display(Direction::Left).await,
    "shift lines" => lcd.shift_lines(SECOND_LINE, Direction::Right).await,
    "reset shift" => lcd.reset_shift().await,
], status);

#[bisync]
subject!(Ssd1803, ssd1803::bus::Supported, SLIPS, |lcd| {
    lcd.set_inverted(Switch::Off).await.unwrap();
    lcd.set_blink(Switch::Off).await.unwrap();
    lcd.set_scroll(LineSet::NONE, ScrollDots::MIN).await.unwrap();
    lcd.reset_shift().await.unwrap();
    lcd.shift_lines(SECOND_LINE, Direction::Left).await.unwrap();
}, [
    "inverted" => lcd.set_inverted(Switch::On).await,
    "blink" => lcd.set_blink(Switch::On).await,
    "scroll" => lcd.set_scroll(SECOND_LINE, ScrollDots::of::<7>()).await,
    "shift" => lcd.shift_display(Direction::Left).await,
    "shift lines" => lcd.shift_lines(SECOND_LINE, Direction::Right).await,
    "reset shift" => lcd.reset_shift().await,
], status);

#[bisync]
subject!(Ssd1800, ssd1800::bus::Supported, &[], |lcd| {
    lcd.set_contrast(ssd1800::Contrast::MIN).await.unwrap();
    lcd.set_double_height(Switch::Off).await.unwrap();
    lcd.set_start_line(Line::MIN).await.unwrap();
    lcd.set_draw_page(ssd1800::Page::First);
}, [
    "contrast" => lcd.set_contrast(ssd1800::Contrast::MAX).await,
    "double height" => lcd.set_double_height(Switch::On).await,
    "start line" => lcd.set_start_line(Line::of::<1>()).await,
    "flip" => lcd.flip().await,
]);

/// Sweeps without a frame, with one, and on the buses after `reading` the reads too.
macro_rules! sweep_all {
    ($panel:expr, |$sim:ident, $bus:ident| $lcd:expr, [$($writer:ident),*], reading [$($reader:ident),*]) => {
        for_each_bus!(connect in [$($writer,)* $($reader),*] {
            let ($sim, $bus) = connect($panel);
            run(sweep(&$sim, $lcd));
            let (($sim, $bus), mut frame) = (connect($panel), TextFrame::new());
            run(sweep(&$sim, Buffered($lcd.buffered(&mut frame))));
        });
        for_each_bus!(connect in [$($reader),*] {
            let ($sim, $bus) = connect($panel);
            run(sweep(&$sim, Reading($lcd)));
        });
    };
}

#[test]
fn ssd1803a() {
    let config = ssd1803a_i2c::Config::midas_42005();
    sweep_all!(Panel::midas_42005(), |sim, bus| Ssd1803a::with_bus(bus, sim.delay(), config), [standard_i2c], reading [fast_i2c, dma_start_byte, parallel_6800, nibble_6800]);
}

#[test]
fn ssd1803() {
    sweep_all!(Panel::ssd1803_m1(), |sim, bus| Ssd1803::new(bus, sim.delay(), ssd1803::Config::m1()), [tied_nibble_6800], reading [dma_start_byte, parallel_6800, polled_nibble_6800]);
}

#[test]
fn ssd1800() {
    let config = ssd1800::Config::ssd1800();
    sweep_all!(Panel::ssd1800(), |sim, bus| Ssd1800::new(bus, sim.delay(), config).with_reset(sim.pin(ssd_sim::Line::Reset)), [dma_four_wire], reading [parallel_6800, parallel_8080, nibble_6800, nibble_8080]);
}
