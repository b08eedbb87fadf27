//! Random text among restarts, pages, `reconfigure`, sleep, steps and faults. None of those may
//! change the picture that the text alone gives.

use proptest::prelude::*;
use ssd_common::Switch::On;
use ssd_common::control::Control;
use ssd_common::text::widget::Field;
use ssd_common::text::{FontWidth, Line, Overflow, ROM_SSD1801, TextDisplay, TextFrame};
use ssd_sim::assumptions::OtherAnswer::SleepDropsWrites;
use ssd_sim::{Cut, Panel, Picture, Sim};
use ssd_tests::seeded;
use ssd1800::Page;

#[derive(Clone, Debug)]
enum Action {
    Print(String),
    Move(u8, u8),
    MoveToCursor,
    Bar(u8, u8),
    Clear,
    /// On the SSD1800, whose text always goes to the hidden page. A clear follows it.
    Flip,
    /// A new driver resumes, and clears.
    Restart,
    Reconfigure,
    Refresh,
    Sleep,
    Wake,
    Flush,
    Step,
}

/// Each with the number of the HAL call that fails.
fn actions() -> impl Strategy<Value = Vec<(Action, usize)>> {
    use Action::*;
    let upkeep = vec![
        Flip,
        Restart,
        Reconfigure,
        Refresh,
        Sleep,
        Wake,
        Flush,
        Step,
    ];
    let action = prop_oneof![
        6 => "[a-cäö€\n]{1,12}".prop_map(Print),
        1 => (0..16u8, 0..2u8).prop_map(|(column, row)| Move(column, row)),
        1 => Just(MoveToCursor),
        2 => (0..16u8, 1..4u8).prop_map(|(column, dots)| Bar(column, dots)),
        1 => Just(Clear),
        9 => proptest::sample::select(upkeep),
    ];
    proptest::collection::vec((action, 0..12usize), 1..24)
}

/// What differs between the chips.
trait Chip: TextDisplay + Control + Sized {
    /// There are two configurations.
    fn configure(&mut self, which: usize) -> bool;
    /// Sends a piece, or without a frame nothing.
    fn step(&mut self) {}
    /// The two pages take turns. Says whether there are two.
    fn draw_on_page(&mut self, _: usize) -> bool {
        false
    }
    fn show_page(&mut self) -> bool {
        TextDisplay::flush(self).is_ok()
    }
}

/// Has one HAL call fail, and then makes the driver's call again.
fn despite_a_fault(sim: &Sim, fault: Option<usize>, mut call: impl FnMut() -> bool) {
    if let Some(successes) = fault {
        sim.fail_call(successes, Cut::After);
    }
    assert!(call() || call());
    sim.cancel_failure();
}

/// Without `upkeep` only the text is drawn, in the configuration that the other run ends with.
fn play<L: Chip>(
    sim: &Sim,
    new: impl Fn(usize) -> L,
    actions: &[(Action, usize)],
    upkeep: bool,
) -> (Picture, Vec<u8>) {
    let is_change = |(action, _): &&(Action, usize)| matches!(action, Action::Reconfigure);
    let changes = actions.iter().filter(is_change).count();
    let (mut config, mut page, mut asleep) = (if upkeep { 0 } else { changes % 2 }, 1, false);
    let start = |config, page| {
        let mut lcd = new(config);
        lcd.set_overflow(Overflow::Scroll);
        let is_hidden = lcd.draw_on_page(page);
        (lcd, is_hidden)
    };
    let (mut lcd, is_hidden) = start(config, page);
    lcd.init().unwrap();
    for (action, fault) in actions
        .iter()
        .chain(&[(Action::Wake, 0), (Action::Flip, 0)])
    {
        let (fault, shown) = (upkeep.then_some(*fault), sim.glass());
        let mut call =
            |call: &dyn Fn(&mut L) -> bool| despite_a_fault(sim, fault, || call(&mut lcd));
        match *action {
            Action::Print(ref text) => call(&|lcd| lcd.print(text).is_ok()),
            Action::Move(column, row) => call(&|lcd| lcd.set_cursor(column, row).is_ok()),
            Action::Bar(column, dots) => {
                call(&|lcd| {
                    lcd.draw_vertical_bar(Field::new(column, 0, 1), 1, dots)
                        .is_ok()
                });
            }
            Action::Clear => call(&|lcd| lcd.clear().is_ok()),
            Action::Flip => {
                call(&L::show_page);
                page += 1;
                if is_hidden {
                    call(&|lcd| lcd.clear().is_ok());
                }
                continue;
            }
            Action::Restart => {
                if upkeep {
                    call(&|lcd| lcd.wake().is_ok());
                    (lcd, _) = start(config, page);
                    despite_a_fault(sim, fault, || lcd.resume().is_ok());
                }
                lcd.clear().unwrap();
                if std::mem::take(&mut asleep) {
                    continue;
                }
            }
            _ if !upkeep => {}
            Action::MoveToCursor => call(&|lcd| {
                let (column, row) = lcd.cursor();
                lcd.set_cursor(column, row).is_ok()
            }),
            Action::Reconfigure => {
                config = 1 - config;
                call(&|lcd| lcd.configure(config));
            }
            Action::Refresh => call(&|lcd| lcd.refresh().is_ok()),
            Action::Sleep | Action::Wake => {
                asleep = matches!(action, Action::Sleep);
                call(&|lcd| if asleep { lcd.sleep() } else { lcd.wake() }.is_ok());
                continue;
            }
            Action::Flush => call(&|lcd| Control::flush(lcd).is_ok()),
            Action::Step => call(&|lcd| {
                lcd.step();
                true
            }),
        }
        assert!(!is_hidden || sim.glass() == shown, "{action:?} was seen");
    }
    (sim.glass(), sim.icons())
}

macro_rules! chip {
    ($test:ident, $driver:ident::$name:ident, $panel:expr, $interface:ident, $bus:ty, |$sim:ident| $connect:expr, $new:ident, $configs:expr, { $($pages:item)* }) => {
        mod $test {
            use super::*;

            type Lcd<M> = $driver::$name<$bus, ssd_sim::hal::Delay, ssd_common::NoPin, M>;

            impl Chip for Lcd<ssd_common::Unbuffered> {
                fn configure(&mut self, which: usize) -> bool {
                    self.reconfigure($configs[which]).is_ok()
                }

                $($pages)*
            }

            impl Chip for Lcd<&'static mut TextFrame> {
                fn configure(&mut self, which: usize) -> bool {
                    self.reconfigure($configs[which]).is_ok()
                }

                fn step(&mut self) {
                    let _ = self.flush_step();
                }

                $($pages)*
            }

            proptest! {
                #![proptest_config(seeded(96))]

                #[test]
                fn upkeep_and_faults_leave_the_picture_as_it_is(actions in actions()) {
                    let run = |buffered, upkeep| {
                        let panel = $panel.with_other_answer(SleepDropsWrites);
                        let $sim = Sim::new(panel, ssd_sim::Interface::$interface);
                        let new = |which: usize| Lcd::$new($connect, $sim.delay(), $configs[which]);
                        match buffered {
                            true => play(&$sim, |which| new(which).buffered(Box::leak(Box::default())), &actions, upkeep),
                            false => play(&$sim, new, &actions, upkeep),
                        }
                    };
                    let plain = run(true, false);
                    prop_assert!(run(true, true) == plain, "with a frame");
                    prop_assert!(run(false, true) == plain, "without a frame");
                }
            }
        }
    };
}

const SSD1800: ssd1800::Config = ssd1800::Config::ssd1800();
const SSD1803: ssd1803::Config = ssd1803::Config::m1()
    .with_glass(20, ssd1803::command::Lines::Two)
    .with_whole_lines(On);
const SSD1803A: ssd1803a_i2c::Config = ssd1803a_i2c::Config::dogs164();

chip!(
    on_an_ssd1800, ssd1800::Ssd1800, Panel::ssd1800(), FourWire,
    ssd1800::bus::FourWireSpi<ssd_sim::hal::SpiDevice, ssd_sim::hal::Pin>,
    |sim| ssd1800::bus::FourWireSpi::new(sim.spi_device(), sim.pin(ssd_sim::Line::Dc)),
    new, [SSD1800, SSD1800.with_charset(&ROM_SSD1801)],
    {
        fn draw_on_page(&mut self, turn: usize) -> bool {
            let [hidden, shown] = [turn, turn + 1].map(|turn| [Page::First, Page::Second][turn % 2]);
            self.set_draw_page(hidden);
            self.assume(ssd1800::command::start_line(Line::saturating(shown as u8))).is_ok()
        }

        fn show_page(&mut self) -> bool {
            self.flip().is_ok()
        }
    }
);

chip!(
    on_an_ssd1803,
    ssd1803::Ssd1803,
    Panel::ssd1803_m1().with_size(20, 2),
    StartByte,
    ssd1803::bus::StartByteSpi<ssd_sim::hal::SpiDevice>,
    |sim| ssd1803::bus::StartByteSpi::new(sim.spi_device()),
    new,
    [SSD1803, SSD1803.with_font_width(FontWidth::SixDots)],
    {}
);

chip!(
    on_an_ssd1803a,
    ssd1803a_i2c::Ssd1803a,
    Panel::dogs164(),
    I2c,
    ssd1803a_i2c::bus::I2cBus<ssd_sim::hal::I2c>,
    |sim| sim.i2c(),
    new,
    [
        SSD1803A,
        SSD1803A
            .with_icons(On)
            .with_rom(ssd1803a_i2c::command::Rom::B)
    ],
    {}
);
