//! The everyday calls, on an SSD1803A.

use std::fmt::Write;

use ssd_sim::{Cut, HalError, Panel, Sim};
use ssd_tests::wiring;
use ssd1803a_i2c::command::Rom;
use ssd1803a_i2c::text::{Charset, Glyph, ROM_A, Slot};
use ssd1803a_i2c::{AsyncTextDisplay, Config, Error, Ssd1803a, TextDisplay, TextFrame, glyph};

use crate::rig::rows;

type Lcd = ssd1803a_i2c::alias::OnI2c<ssd_sim::hal::I2c, ssd_sim::hal::Delay>;

const TICK: Glyph = glyph![
    ".....", "....#", "...#.", "#.#..", ".#...", ".....", ".....", "....."
];

fn start(config: Config) -> (Sim, Lcd) {
    let (sim, bus) = wiring::standard_i2c(Panel::dogm204());
    let mut lcd = Ssd1803a::with_bus(bus, sim.delay(), config);
    lcd.init().unwrap();
    (sim, lcd)
}

fn dots(sim: &Sim, column: usize, row: usize) -> [u8; 8] {
    sim.screen().unwrap().cell(column, row).unwrap().dots
}

#[test]
fn rom_a_is_not_ascii_and_reads_right_all_the_same() {
    let (sim, mut lcd) = start(Config::dogm204());
    write!(lcd, "a_b@c $5 [ä] {}°C", 21).unwrap();
    assert_eq!(rows(&sim)[0], "a_b@c $5 [ä] 21°C");
    assert!(
        sim.trace()
            .to_string()
            .ends_with("D 61 C4 62 A0 63 20 A2 35 20 FA 7B FC 20 32 31 80 43\n")
    );
}

#[test]
fn missing_characters_borrow_slots_but_never_the_users_or_those_on_screen() {
    let (sim, mut lcd) = start(Config::dogm204().with_rom(Rom::B));
    for slot in 0..6 {
        lcd.define_glyph(Slot::saturating(slot), TICK).unwrap();
    }
    lcd.print("€°€→").unwrap();
    lcd.print_glyph(Slot::of::<5>()).unwrap();
    assert_eq!(rows(&sim)[0], "▒▒▒>▒");
    assert_eq!(dots(&sim, 0, 0), dots(&sim, 2, 0));
    assert_ne!(dots(&sim, 0, 0), dots(&sim, 1, 0));
    assert_eq!(dots(&sim, 4, 0), TICK.rows());

    lcd.release_glyph(Slot::of::<5>());
    lcd.print("→").unwrap();
    assert_eq!(rows(&sim)[0], "▒▒▒>▒>");
    lcd.clear().unwrap();
    lcd.print("→←↑↓").unwrap();
    assert_eq!(rows(&sim)[0], "▒▒▒v");
    sim.assert_clean();
}

#[test]
fn the_users_glyphs_stand_in_and_defining_one_keeps_the_cursor() {
    static MINE: Charset = ROM_A.with_glyphs(&[('✓', TICK)]);
    let (sim, mut lcd) = start(Config::dogm204().with_charset(&MINE));
    lcd.print("a").unwrap();
    lcd.define_glyph(Slot::MIN, TICK).unwrap();
    lcd.print("b✓😀").unwrap();
    lcd.print_codes(&[0x40, b'\n']).unwrap();
    assert!(rows(&sim)[0].starts_with("ab▒?¡"));
    assert_eq!((dots(&sim, 2, 0), lcd.cursor()), (TICK.rows(), (6, 0)));
    assert_eq!(
        Glyph::from_picture(["#....", "#...", "", "", "", "", "", ""])
            .unwrap_err()
            .row(),
        1
    );
}

#[test]
fn a_bar_grows_a_dot_at_a_time() {
    let (sim, mut lcd) = start(Config::dogm204().with_rom(Rom::C));
    for filled in 0..=15 {
        lcd.draw_bar(17, 3, 3, filled).unwrap();
        let lit = (17..20).fold(0u16, |bits, column| {
            bits << 5 | u16::from(dots(&sim, column, 3)[0])
        });
        assert_eq!(lit, 0x7FFF & !(0x7FFF >> filled));
    }
    assert!(matches!(
        lcd.draw_bar(18, 3, 3, 0),
        Err(Error::OutOfRange(_))
    ));
    assert!(matches!(
        lcd.draw_bar(0, 0, 3, 16),
        Err(Error::OutOfRange(_))
    ));
}

#[test]
fn write_keeps_the_bus_error_and_the_cursor() {
    let (sim, mut lcd) = start(Config::dogm204());
    let name = String::from("world");
    sim.fail_call(0, Cut::Before);
    assert!(write!(lcd, "hello {name}").is_err());
    assert_eq!(
        (lcd.take_error(), lcd.take_error(), lcd.cursor()),
        (Some(Error::Bus(HalError::Injected)), None, (0, 0))
    );
}

#[test]
fn async_text_in_both_modes() {
    let ((sim, bus), mut frame) = (wiring::fast_i2c(Panel::dogs104()), TextFrame::new());
    let mut lcd = ssd1803a_i2c::asynch::Ssd1803a::with_bus(bus, sim.delay(), Config::dogs104());
    embassy_futures::block_on(async {
        lcd.init().await.unwrap();
        lcd.show_test_screen().await.unwrap();
        assert_eq!(
            rows(&sim),
            ["1>@$_[ä]-<", "2>@$_[ä]-<", "3>@$_[ä]-<", "4>@$_[ä]-<"]
        );
        let mut lcd = lcd.buffered(&mut frame);
        lcd.init().await.unwrap();
        write!(lcd, "{} °C", 21).unwrap();
        assert_eq!(rows(&sim)[0], "");
        lcd.flush().await.unwrap();
    });
    assert_eq!(rows(&sim)[0], "21 °C");
    sim.assert_clean();
}

#[test]
fn both_traits_flush_a_glyph_that_waited_for_a_released_slot() {
    use ssd1803a_i2c::control::Control;
    let flushes: [fn(&mut Lcd) -> _; 3] = [Control::flush, TextDisplay::flush, |lcd| lcd.flush()];
    for flush in flushes {
        let (sim, mut lcd) = start(Config::dogm204());
        for slot in 0..8 {
            lcd.define_glyph(Slot::saturating(slot), TICK).unwrap();
        }
        lcd.print("Δ").unwrap();
        lcd.release_glyph(Slot::MAX);
        assert_eq!(rows(&sim)[0], "δ");
        flush(&mut lcd).unwrap();
        assert_eq!(rows(&sim)[0], "▒");
    }
}
