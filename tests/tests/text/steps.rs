//! `flush_step` while the text keeps changing.

use proptest::prelude::*;
use ssd_common::text::{Glyph, Slot, TextDisplay, TextFrame};
use ssd_sim::{Panel, Sim};
use ssd_tests::{seeded, wiring};

use crate::rig::custom;

/// Three rounds of the pieces that one busy row and eight busy slots can make.
const MOST_STEPS: usize = 3 * (8 + 8 + 2);

const TICK: Glyph = Glyph::from_rows([0, 1, 2, 20, 8, 0, 0, 0]);

/// Something that changes before every step, in the first 12 cells of a row.
#[derive(Clone, Copy, Debug)]
enum Busy {
    Cell(u8),
    Bar,
    Sparkline,
    Letters(u8),
    Animation,
}

impl Busy {
    fn draw(self, lcd: &mut impl TextDisplay, row: u8, turn: usize) {
        let pick = |choices: &str| choices.chars().cycle().nth(turn).unwrap();
        match self {
            Self::Cell(column) => lcd.draw_cells(column, row, &[pick("abc")]),
            Self::Bar => lcd.draw_bar(0, row, 8, 11 + turn as u8 % 4),
            Self::Sparkline => lcd.draw_cells(9, row, &[pick("▁▃▅▇"), pick("▃▅▇▁")]),
            Self::Letters(column) => lcd.draw_cells(column, row, &[pick("Δ`▂▄▆")]),
            Self::Animation => lcd.define_glyph(Slot::MIN, Glyph::from_rows([turn as u8 % 32; 8])),
        }
        .unwrap();
    }
}

fn busy() -> impl Strategy<Value = Vec<(Busy, u8)>> {
    let busy = prop_oneof![
        (0..12u8).prop_map(Busy::Cell),
        Just(Busy::Bar),
        Just(Busy::Sparkline),
        (0..12u8).prop_map(Busy::Letters),
        Just(Busy::Animation),
    ];
    proptest::collection::vec((busy, 0..2u8), 1..4)
}

/// Draws plain text, a lent glyph and two of the user's once, after `head_start` busy turns.
fn check<L: TextDisplay>(
    sim: &Sim,
    lcd: &mut L,
    step: fn(&mut L),
    busy: &[(Busy, u8)],
    head_start: usize,
) {
    lcd.define_glyph(Slot::MIN, TICK).unwrap();
    for turn in 0..head_start + MOST_STEPS {
        if turn == head_start {
            lcd.define_glyph(Slot::of::<1>(), TICK).unwrap();
            lcd.set_cursor(13, 0).unwrap();
            lcd.print("OK€").unwrap();
            lcd.set_cursor(14, 1).unwrap();
            lcd.print_codes(&[0, 1]).unwrap();
        }
        for &(busy, row) in busy {
            busy.draw(lcd, row, turn);
        }
        step(lcd);
        let (euro, tick) = (custom(sim, 15, 0), custom(sim, 15, 1));
        assert!(euro.is_none_or(|dots| dots[0] == 0b00111), "{euro:?}");
        assert!(tick.is_none_or(|dots| dots == TICK.rows()), "{tick:?}");
    }
    let cell = |column, row| sim.screen().unwrap().cell(column, row).unwrap();
    assert_eq!([cell(13, 0).code, cell(14, 0).code], *b"OK");
    // The busy cells may have taken every slot first.
    assert!(custom(sim, 15, 0).is_some() || cell(15, 0).code == b'E');
    assert_eq!([cell(14, 1).code, cell(15, 1).code], [0, 1]);
    sim.assert_clean();
}

macro_rules! check_on {
    ($wired:expr, $new:path, $config:expr, $busy:expr, $head_start:expr) => {
        let ((sim, bus), mut frame) = ($wired, TextFrame::new());
        let mut lcd = $new(bus, sim.delay(), $config).buffered(&mut frame);
        lcd.init().unwrap();
        check(
            &sim,
            &mut lcd,
            |lcd| _ = lcd.flush_step(),
            $busy,
            $head_start,
        );
    };
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn whatever_keeps_changing_what_is_drawn_once_arrives(busy in busy(), head_start in 0..12usize) {
        check_on!(wiring::four_wire(Panel::ssd1800()), ssd1800::Ssd1800::new, ssd1800::Config::ssd1800(), &busy, head_start);
        check_on!(wiring::start_byte(Panel::ssd1803_m1()), ssd1803::Ssd1803::new, ssd1803::Config::m1(), &busy, head_start);
        check_on!(wiring::fast_i2c(Panel::dogm204()), ssd1803a_i2c::Ssd1803a::with_bus, ssd1803a_i2c::Config::dogm204(), &busy, head_start);
    }
}

#[test]
fn a_bar_that_moves_before_every_step_is_seen_to_move() {
    let ((sim, bus), mut frame) = (wiring::four_wire(Panel::ssd1800()), TextFrame::new());
    let config = ssd1800::Config::ssd1800();
    let mut lcd = ssd1800::Ssd1800::new(bus, sim.delay(), config).buffered(&mut frame);
    lcd.init().unwrap();
    let tips: Vec<_> = (0..24)
        .map(|turn| {
            Busy::Bar.draw(&mut lcd, 1, turn);
            let _ = lcd.flush_step();
            custom(&sim, 2, 1).map(|dots| dots[0])
        })
        .collect();
    assert_eq!(tips[20..], [0b10000, 0b11000, 0b11100, 0b11110].map(Some));
}
