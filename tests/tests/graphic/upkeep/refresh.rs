//! `refresh` and `resume` on every bus and with every memory choice.

use embedded_graphics::prelude::*;
use ssd_common::Switch;
use ssd_sim::{Line, Noise, Panel, Sim};
use ssd_tests::for_each_bus;
use ssd1770::command::LookupTable;
use ssd1770::{Rgb332, Rgb444};
use ssd1850::Shade;
use ssd1850::command::{InversionLines, Pwm};

use super::*;
use crate::support::state;

/// Checks that `refresh` leaves a healthy chip alone, and that with `$redraw` it mends a sick one.
macro_rules! check_refresh {
    ($sim:expr, $lcd:ident, $seeds:expr $(, $redraw:expr)?) => {{
        let (healthy, watch) = (state($sim), $sim.watch_glass());
        run($lcd.refresh()).unwrap();
        watch.assert_steady();
        drop(watch);
        assert_eq!(state($sim), healthy);
        $sim.assert_clean();
        for seed in $seeds {
            match seed {
                0 => $sim.power_cycle(),
                1 => $sim.disturb(Noise::Ram, seed),
                _ => $sim.disturb(Noise::Registers, seed),
            }
            run($lcd.refresh()).unwrap();
            $($redraw;)?
            assert_eq!(state($sim), healthy, "seed {seed}");
            assert_eq!($sim.take_forbidden_opcodes(), []);
            // Noise can pair settings that are wrong together, until both are written.
            if seed < 2 {
                $sim.assert_clean();
            }
            $sim.take_violations();
        }
    }};
}

fn gray_config() -> ssd1850::Config {
    ssd1850::Config::ssd1850()
        .with_glass(ssd1850::Glass::new(24, 40))
        .with_icons(Switch::On)
        .with_noise_reduction(Switch::On)
        .with_palette(ssd1850::config::Palette::even(Pwm::Levels9))
        .with_line_inversion(Some(InversionLines::of::<7>()))
}

fn gray_with_frame<B: Bus<Kind: ssd1850::bus::Supported>>(
    (sim, bus): (Sim, B),
    [first, second]: &mut [impl ssd1850::frame::Buffer; 2],
) {
    use ssd1850::command::{self, Column, Row};
    let mut lcd = Ssd1850::new(bus, sim.delay(), gray_config())
        .with_reset(sim.pin(Line::Reset))
        .buffered(first);
    let Ok(()) = ssd1850::TestPicture::new().draw(&mut lcd);
    run(lcd.init()).unwrap();
    run(lcd.set_icon(Column::MIN, Shade::DarkGray)).unwrap();
    run(lcd.set_inverted(Switch::On)).unwrap();
    run(lcd.set_scroll(Row::of::<9>())).unwrap();
    check_refresh!(&sim, lcd, 0..8);
    run(lcd.sleep()).unwrap();
    run(lcd.lock()).unwrap();
    check_refresh!(&sim, lcd, 0..3);
    run(lcd.unlock()).unwrap();
    run(lcd.wake()).unwrap();

    let (shown, watch) = (state(&sim), sim.watch_glass());
    let (bus, delay, reset) = lcd.release();
    let mut lcd = Ssd1850::new(bus, delay, gray_config())
        .with_reset(reset)
        .buffered(second);
    lcd.assume(command::inverted(Switch::On)).unwrap();
    lcd.assume(command::start_line(Row::of::<9>())).unwrap();
    run(lcd.resume()).unwrap();
    let Ok(()) = ssd1850::TestPicture::new().draw(&mut lcd);
    run(lcd.flush()).unwrap();
    watch.assert_steady();
    assert_eq!(state(&sim), shown);
    drop(watch);

    // A frame is not taken for shown: its blank parts go out too.
    lcd.fill(Shade::White);
    run(lcd.resume()).unwrap();
    run(lcd.flush()).unwrap();
    assert_eq!(
        sim.ram(),
        Some(ssd_sim::Picture::from_fn(128, 64, |_, _| [255; 3]))
    );
    sim.assert_clean();
}

fn gray_without_frame<B: Bus<Kind: ssd1850::bus::Supported>>((sim, bus): (Sim, B)) {
    let config = gray_config().with_icons(Switch::Off);
    let picture = |strip: &mut ssd1850::frame::Strip| ssd1850::TestPicture::new().draw(strip);
    let mut lcd = Ssd1850::new(bus, sim.delay(), config);
    assert!(matches!(
        run(lcd.refresh()),
        Err(ssd1850::Error::NotInitialised)
    ));
    run(lcd.init()).unwrap();
    run(lcd.render(picture)).unwrap();
    let (watch, (bus, delay, _)) = (sim.watch_glass(), lcd.release());
    let mut lcd = Ssd1850::new(bus, delay, config);
    run(lcd.resume()).unwrap();
    run(lcd.render(picture)).unwrap();
    watch.assert_steady();
    drop(watch);
    // That brings the rows below the glass into view.
    run(lcd.set_scroll(ssd1850::command::Row::of::<20>())).unwrap();
    check_refresh!(&sim, lcd, 0..4, run(lcd.render(picture)).unwrap());
}

#[test]
fn ssd1850() {
    let panel = Panel::ssd1850().with_size(24, 40);
    for_each_bus!(connect in [four_wire, length_prefixed, parallel_6800, parallel_8080] {
        gray_with_frame(connect(panel), &mut [const { ssd1850::Frame::<5>::new() }; 2]);
        gray_with_frame(connect(panel), &mut [const { ssd1850::DiffFrame::ssd1850() }; 2]);
        gray_without_frame(connect(panel));
    });
}

fn color_config() -> ssd1770::Config {
    ssd1770::Config::ssd1770().with_glass(ssd1770::Glass::new(24, 40))
}

fn color_with_frame<B: Bus<Kind: ssd1770::bus::Supported>, C: ssd1770::Color + RgbColor>(
    (sim, bus): (Sim, B),
    config: ssd1770::Config<C>,
    [first, second]: &mut [impl ssd1770::frame::Buffer<C>; 2],
) {
    use ssd1770::command::{self, Block, Row};
    let config = config.with_icons(Switch::On);
    let mut lcd = Ssd1770::new(bus, sim.delay(), config)
        .with_reset(sim.pin(Line::Reset))
        .buffered(first);
    let Ok(()) = ssd1770::TestPicture::new().draw(&mut lcd);
    run(lcd.init()).unwrap();
    run(lcd.set_icons(|_| C::RED)).unwrap();
    run(lcd.set_partial(Some(2..=30))).unwrap();
    check_refresh!(&sim, lcd, 0..6);
    run(lcd.sleep()).unwrap();
    check_refresh!(&sim, lcd, 2..3);
    run(lcd.wake()).unwrap();
    run(lcd.set_partial(None)).unwrap();

    // The one thing that the chip cannot be told again without forgetting it for a moment.
    run(lcd.set_scroll(Row::of::<8>())).unwrap();
    let (shown, watch) = (state(&sim), sim.watch_glass());
    run(lcd.refresh()).unwrap();
    let [away, back] = &watch.changes()[..] else {
        panic!("{:?}", watch.changes());
    };
    assert_eq!((back.bytes - away.bytes, state(&sim)), (2, shown.clone()));
    drop(watch);

    let (watch, (bus, delay, reset)) = (sim.watch_glass(), lcd.release());
    let mut lcd = Ssd1770::new(bus, delay, config)
        .with_reset(reset)
        .buffered(second);
    let Ok(()) = ssd1770::TestPicture::new().draw(&mut lcd);
    lcd.assume(command::scroll_start(Block::of::<2>())).unwrap();
    run(lcd.resume()).unwrap();
    run(lcd.flush()).unwrap();
    watch.assert_steady();
    assert_eq!(state(&sim), shown);
    sim.assert_clean();
}

fn color_without_frame<B: Bus<Kind: ssd1770::bus::Supported>>((sim, bus): (Sim, B)) {
    let mut lcd = Ssd1770::new(bus, sim.delay(), color_config());
    assert!(matches!(
        run(lcd.refresh()),
        Err(ssd1770::Error::NotInitialised)
    ));
    run(lcd.init()).unwrap();
    run(lcd.fill(Rgb444::CYAN)).unwrap();
    let (watch, (bus, delay, _)) = (sim.watch_glass(), lcd.release());
    let mut lcd = Ssd1770::new(bus, delay, color_config()).with_busy_pin(sim.busy_pin());
    run(lcd.resume()).unwrap();
    watch.assert_steady();
    drop(watch);
    check_refresh!(&sim, lcd, 0..4, run(lcd.fill(Rgb444::CYAN)).unwrap());
}

#[test]
fn ssd1770() {
    let panel = Panel::ssd1770().with_size(24, 40);
    let shallow: ssd1770::Config<Rgb332> = color_config().with_256_colors(LookupTable::EVEN);
    for_each_bus!(connect in [four_wire, nine_bit, packed_nine_bit, parallel_6800, parallel_8080] {
        color_with_frame(connect(panel), color_config(), &mut [const { ssd1770::Frame::new() }; 2]);
        color_with_frame(connect(panel), shallow, &mut [const { ssd1770::DiffFrame::new() }; 2]);
        color_without_frame(connect(panel));
    });
}
