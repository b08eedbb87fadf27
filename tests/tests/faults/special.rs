//! Faults that a plain retry does not cover.

use ssd_common::text::{Blink, Direction, Glyph, IconGroup, Icons, Slot, TextDisplay, TextFrame};
use ssd_common::{Error, Switch};
use ssd_sim::{Cut, Line, Panel, Sim};
use ssd_tests::wiring;
use ssd1770::{Rgb444, Ssd1770};
use ssd1850::{Shade, Ssd1850};

#[track_caller]
fn restores_after_power_loss(sim: &Sim, restore: impl FnOnce()) {
    let state = || (sim.glass(), sim.icons(), sim.settings());
    let before = state();
    sim.power_cycle();
    assert_ne!(state(), before);
    restore();
    assert_eq!(state(), before);
    sim.assert_clean();
}

#[test]
fn power_loss_on_the_graphic_chips() {
    let ((sim, bus), mut frame) = (
        wiring::four_wire(Panel::ssd1850()),
        ssd1850::DiffFrame::ssd1850(),
    );
    let mut lcd = Ssd1850::new(
        bus,
        sim.delay(),
        ssd1850::Config::ssd1850().with_icons(Switch::On),
    )
    .buffered(&mut frame);
    lcd.set_pixel(5, 5, Shade::Black);
    lcd.init().unwrap();
    lcd.set_inverted(Switch::On).unwrap();
    lcd.set_icon(ssd1850::command::Column::MAX, Shade::LightGray)
        .unwrap();
    restores_after_power_loss(&sim, || lcd.init().unwrap());

    let ((sim, bus), mut frame) = (
        wiring::packed_nine_bit(Panel::ssd1770()),
        ssd1770::Frame::new(),
    );
    let mut lcd = Ssd1770::new(
        bus,
        sim.delay(),
        ssd1770::Config::ssd1770().with_icons(Switch::On),
    )
    .buffered(&mut frame);
    lcd.set_pixel(5, 5, Rgb444::new(1, 2, 3));
    lcd.init().unwrap();
    lcd.set_scroll(ssd1770::command::Row::of::<4>()).unwrap();
    lcd.set_icons(|column| Rgb444::new(column.get(), 0, 0))
        .unwrap();
    restores_after_power_loss(&sim, || lcd.init().unwrap());
}

#[test]
fn power_loss_on_the_character_chips() {
    fn fill(lcd: &mut impl TextDisplay) {
        lcd.define_glyph(Slot::MIN, Glyph::from_rows([5; 8]))
            .unwrap();
        lcd.print("5 €").unwrap();
        lcd.print_glyph(Slot::MIN).unwrap();
        lcd.set_icons(IconGroup::MAX, Icons::of::<3>(), Blink::Steady)
            .unwrap();
        lcd.flush().unwrap();
    }
    macro_rules! check {
        ($wired:expr, $new:path, $config:expr $(, $more:ident($argument:expr))?) => {
            let ((sim, bus), mut frame) = ($wired, TextFrame::new());
            let mut lcd = $new(bus, sim.delay(), $config).buffered(&mut frame);
            lcd.init().unwrap();
            fill(&mut lcd);
            $(lcd.$more(ssd_common::text::LineSet::NONE.with(ssd_common::text::Line::MIN), $argument).unwrap();)?
            restores_after_power_loss(&sim, || lcd.init().unwrap());
        };
    }
    check!(
        wiring::fast_i2c(Panel::midas_42005()),
        ssd1803a_i2c::Ssd1803a::with_bus,
        ssd1803a_i2c::Config::midas_42005(),
        shift_lines(Direction::Right)
    );
    check!(
        wiring::nibble_6800(Panel::ssd1803_m1()),
        ssd1803::Ssd1803::new,
        ssd1803::Config::m1(),
        shift_lines(Direction::Left)
    );
    check!(
        wiring::four_wire(Panel::ssd1800()),
        ssd1800::Ssd1800::new,
        ssd1800::Config::ssd1800()
    );
}

#[test]
fn without_a_reset_pin_a_slipped_bus_asks_for_a_reset() {
    let ((sim, bus), mut frame) = (
        wiring::length_prefixed(Panel::ssd1850()),
        ssd1850::Frame::ssd1850(),
    );
    let mut lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850()).buffered(&mut frame);
    lcd.init().unwrap();
    lcd.fill(Shade::Black);
    sim.fail_call(1, Cut::AfterWords(9));
    assert!(matches!(lcd.flush(), Err(Error::Bus(_))));
    assert_eq!(
        (lcd.flush(), lcd.init()),
        (Err(Error::ResetRequired), Err(Error::ResetRequired))
    );
    sim.power_cycle();
    lcd.acknowledge_reset();
    lcd.init().unwrap();
    sim.glass().assert_region(125, 63, &["###"]);

    let (sim, bus) = wiring::nibble_8080(Panel::ssd1800());
    let mut lcd = ssd1800::Ssd1800::new(bus, sim.delay(), ssd1800::Config::ssd1800());
    lcd.init().unwrap();
    sim.fail_call(5, Cut::Before);
    assert!(matches!(lcd.print("a"), Err(Error::Bus(_))));
    assert_eq!(
        (lcd.print("a"), lcd.init()),
        (Err(Error::ResetRequired), Err(Error::ResetRequired))
    );
    sim.power_cycle();
    lcd.acknowledge_reset();
    lcd.init().unwrap();
    lcd.print("a").unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "a");
}

#[test]
fn going_back_to_the_old_picture_after_a_cut_step_still_repairs_the_glass() {
    let ((sim, bus), mut frame) = (
        wiring::four_wire(Panel::ssd1850()),
        ssd1850::DiffFrame::ssd1850(),
    );
    let mut lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850()).buffered(&mut frame);
    lcd.init().unwrap();
    let white = sim.glass();
    lcd.fill(Shade::Black);
    sim.fail_call(3, Cut::AfterWords(101));
    assert!(matches!(
        lcd.flush_step(),
        Err(nb::Error::Other(Error::Bus(_)))
    ));
    assert_ne!(sim.glass(), white);
    lcd.fill(Shade::White);
    nb::block!(lcd.flush_step()).unwrap();
    assert_eq!(sim.glass(), white);
}

/// The datasheets do not promise that RAM outlives the reset that cures these two buses.
#[test]
fn a_recovery_by_reset_restores_all_that_a_frame_holds() {
    let ((sim, bus), mut frame) = (
        wiring::length_prefixed(Panel::ssd1850()),
        ssd1850::Frame::ssd1850(),
    );
    let config = ssd1850::Config::ssd1850().with_icons(Switch::On);
    let mut lcd = Ssd1850::new(bus, sim.delay(), config)
        .with_reset(sim.pin(Line::Reset))
        .buffered(&mut frame);
    lcd.set_pixel(5, 5, Shade::Black);
    lcd.init().unwrap();
    lcd.set_icon(ssd1850::command::Column::MAX, Shade::DarkGray)
        .unwrap();
    sim.fail_call(0, Cut::Before);
    lcd.set_display(Switch::On).unwrap_err();
    restores_after_power_loss(&sim, || lcd.set_display(Switch::On).unwrap());

    let ((sim, bus), mut frame) = (wiring::nibble_8080(Panel::ssd1800()), TextFrame::new());
    let mut lcd = ssd1800::Ssd1800::new(bus, sim.delay(), ssd1800::Config::ssd1800())
        .with_reset(sim.pin(Line::Reset))
        .buffered(&mut frame);
    lcd.print("5 €").unwrap();
    lcd.init().unwrap();
    lcd.set_icons(IconGroup::MAX, Icons::of::<3>(), Blink::Steady)
        .unwrap();
    sim.fail_call(0, Cut::Before);
    lcd.set_display(Switch::On).unwrap_err();
    restores_after_power_loss(&sim, || lcd.set_display(Switch::On).unwrap());
}

#[test]
fn probe_passes_on_each_failure() {
    let (sim, bus) = wiring::fast_i2c(Panel::dogm204());
    let mut i2c = bus.release();
    for call in 0..2 {
        sim.fail_call(call, Cut::After);
        ssd1803a_i2c::probe(&mut i2c).unwrap_err();
        assert!(
            ssd1803a_i2c::probe(&mut i2c)
                .unwrap()
                .is_some_and(|found| found.is_ssd1803a())
        );
    }
}
