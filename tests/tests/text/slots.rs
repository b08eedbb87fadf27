//! The eight custom characters: every glyph shows if there is room, and none in another's shape.

use std::collections::{HashMap, HashSet};

use proptest::prelude::*;
use ssd_common::text::{Glyph, Slot, TextDisplay, TextFrame};
use ssd_sim::{Cut, Panel, Sim};
use ssd_tests::{seeded, wiring};
use ssd1800::{Config, Page, Ssd1800};

use crate::rig::{MEMORIES, Memory, Rig, Rom, custom};

/// Characters that the SSD1800 has a glyph for, and a stand-in of one cell.
const LENT: &str = "äöüÄÖÜ°µΩ²→←↑↓Δ~▁▃▅▇▏▋";

fn users(slot: u8) -> Glyph {
    Glyph::from_rows([slot + 1, 31, 0, 31, 0, 31, 0, 21])
}

/// Each character's picture, as it shows when it is alone.
fn shapes() -> HashMap<char, [u8; 8]> {
    let mut rig = Rig::new(Rom::Ssd1800, Memory::Unbuffered);
    let shape = |character: char| {
        rig.shown(&character.to_string());
        (character, custom(&rig.sim, 0, 0).unwrap())
    };
    let shapes: HashMap<_, _> = LENT.chars().chain("€±ß".chars()).map(shape).collect();
    assert_eq!(shapes.values().collect::<HashSet<_>>().len(), shapes.len());
    shapes
}

fn assert_shapes(sim: &Sim, row: usize, text: &str) {
    let shapes = shapes();
    for (column, character) in text.chars().enumerate() {
        assert_eq!(
            custom(sim, column, row),
            shapes.get(&character).copied(),
            "{character} in {text}"
        );
    }
}

#[test]
fn a_slot_is_free_once_its_character_is_overwritten() {
    for memory in MEMORIES {
        let mut rig = Rig::new(Rom::Ssd1800, memory);
        for slot in 0..7 {
            rig.lcd
                .define_glyph(Slot::saturating(slot), users(slot))
                .unwrap();
        }
        for dots in 1..=5 {
            rig.lcd.draw_bar(0, 0, 1, dots).unwrap();
            rig.rows();
            assert_eq!(custom(&rig.sim, 0, 0), Some([0x1F & !(0x1F >> dots); 8]));
        }
    }
}

#[test]
fn a_new_screen_takes_the_slots_of_the_old() {
    for memory in MEMORIES {
        let mut rig = Rig::new(Rom::Ssd1800, memory);
        rig.shown("←→↑↓ü");
        rig.shown("°±µ€");
        assert_shapes(&rig.sim, 0, "°±µ€");

        // Without a clear, and with the new glyphs written before the old ones go.
        rig.shown("\näöüÄÖÜ°µ");
        rig.lcd.set_cursor(0, 0).unwrap();
        rig.lcd.print("€ß±→←↑↓Δ").unwrap();
        assert_eq!(rig.rows()[0], "Es+><^vD");
        rig.lcd.print("\n        ").unwrap();
        rig.rows();
        assert_shapes(&rig.sim, 0, "€ß±→←↑↓Δ");
    }
}

#[test]
fn a_lent_character_moves_on_the_page_that_shows_too() {
    fn play<L: TextDisplay>(sim: &Sim, lcd: &mut L, draw_elsewhere: fn(&mut L)) {
        lcd.print("5€").unwrap();
        lcd.flush().unwrap();
        draw_elsewhere(lcd);
        lcd.clear().unwrap();
        lcd.print("äöüÄÖÜ°µ").unwrap();
        for slot in [5, 4] {
            lcd.define_glyph(Slot::saturating(slot), users(slot))
                .unwrap();
            lcd.clear().unwrap();
            lcd.flush().unwrap();
            assert_shapes(sim, 0, "5€ ");
        }
    }
    let (sim, bus) = wiring::four_wire(Panel::ssd1800());
    let mut lcd = Ssd1800::new(bus, sim.delay(), Config::ssd1800());
    lcd.init().unwrap();
    play(&sim, &mut lcd, |lcd| lcd.set_draw_page(Page::Second));
    lcd.set_draw_page(Page::First);
    let mut frame = TextFrame::new();
    let mut lcd = lcd.buffered(&mut frame);
    lcd.init().unwrap();
    play(&sim, &mut lcd, |lcd| lcd.set_draw_page(Page::Second));
}

#[test]
fn no_step_of_a_flush_shows_a_character_in_anothers_shape() {
    let ((sim, bus), mut frame, shapes) = (
        wiring::four_wire(Panel::ssd1800()),
        TextFrame::new(),
        shapes(),
    );
    let mut lcd = Ssd1800::new(bus, sim.delay(), Config::ssd1800()).buffered(&mut frame);
    lcd.init().unwrap();
    let (old, new) = ("äöüÄÖÜ°µ        ", "  x →←↑↓Δ²Ω~    ");
    lcd.print(old).unwrap();
    lcd.flush().unwrap();
    lcd.clear().unwrap();
    lcd.print(new).unwrap();
    while lcd.flush_step().is_err() {
        for (column, (old, new)) in old.chars().zip(new.chars()).enumerate() {
            let shown = custom(&sim, column, 0);
            assert!(
                shown.is_none()
                    || [old, new]
                        .iter()
                        .any(|own| shapes.get(own) == shown.as_ref())
            );
        }
    }
    assert_shapes(&sim, 0, new);
}

#[test]
fn a_move_that_failed_is_made_by_the_next_call() {
    for call in 0..6 {
        let mut rig = Rig::new(Rom::Ssd1800, Memory::Unbuffered);
        rig.shown("5€");
        rig.sim.fail_call(call * 4, Cut::Before);
        rig.lcd.define_glyph(Slot::of::<5>(), users(5)).unwrap_err();
        rig.lcd.print("ä").unwrap();
        assert_shapes(&rig.sim, 0, "5€ä");
    }
}

#[derive(Clone, Debug)]
enum Edit {
    Write(usize, Vec<char>),
    Raw(usize, u8),
    Define(u8),
    Release(u8),
    Clear,
    Flush,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Wanted {
    Character(char),
    Slot(u8),
}

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    let character = prop_oneof![
        proptest::sample::select(Vec::from_iter(LENT.chars())),
        Just('x')
    ];
    let edit = prop_oneof![
        8 => (0..32usize, proptest::collection::vec(character, 1..10)).prop_map(|(cell, text)| Edit::Write(cell, text)),
        3 => (0..32usize).prop_map(|cell| Edit::Write(cell, vec!['x'; 16])),
        1 => (0..32usize, 0..8u8).prop_map(|(cell, slot)| Edit::Raw(cell, slot)),
        2 => (0..8u8).prop_map(Edit::Define),
        2 => (0..8u8).prop_map(Edit::Release),
        1 => Just(Edit::Clear),
        4 => Just(Edit::Flush),
    ];
    proptest::collection::vec(edit, 1..40)
}

fn check(sim: &Sim, cells: &[Wanted; 32], defined: &HashSet<u8>, shapes: &HashMap<char, [u8; 8]>) {
    let is_free = |slot: &u8| !defined.contains(slot) && !cells.contains(&Wanted::Slot(*slot));
    let (mut wanted, mut shown) = (HashSet::new(), HashSet::new());
    let screen = sim.screen().unwrap();
    for (index, &content) in cells.iter().enumerate() {
        let cell = screen.cell(index % 16, index / 16).unwrap();
        match content {
            Wanted::Slot(slot) => assert_eq!(cell.dots, users(slot).rows()),
            Wanted::Character(character) if !shapes.contains_key(&character) => {
                assert_eq!(cell.character, character)
            }
            Wanted::Character(character) => {
                wanted.insert(character);
                if cell.code < 0x10 {
                    assert_eq!(
                        cell.dots, shapes[&character],
                        "{character} has another's shape"
                    );
                    shown.insert(character);
                } else {
                    assert!(cell.character != '?' && !shown.contains(&character));
                }
            }
        }
    }
    assert_eq!(
        shown.len(),
        wanted.len().min((0..8).filter(is_free).count())
    );
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn as_many_glyphs_show_as_there_are_free_slots(edits in edits(), memory in proptest::sample::select(&MEMORIES[..])) {
        thread_local!(static SHAPES: HashMap<char, [u8; 8]> = shapes());
        let Rig { sim, mut lcd } = Rig::new(Rom::Ssd1800, memory);
        let (mut cells, mut defined) = ([Wanted::Character(' '); 32], HashSet::new());
        for edit in edits.iter().chain([&Edit::Flush]) {
            match *edit {
                Edit::Write(cell, ref text) => {
                    lcd.set_cursor(cell as u8 % 16, cell as u8 / 16).unwrap();
                    lcd.print(&String::from_iter(text)).unwrap();
                    for (cell, &character) in cells[cell..=cell | 15].iter_mut().zip(text) {
                        *cell = Wanted::Character(character);
                    }
                }
                Edit::Raw(cell, slot) if defined.contains(&slot) => {
                    lcd.set_cursor(cell as u8 % 16, cell as u8 / 16).unwrap();
                    lcd.print_glyph(Slot::saturating(slot)).unwrap();
                    cells[cell] = Wanted::Slot(slot);
                }
                Edit::Raw(..) => continue,
                Edit::Define(slot) => {
                    lcd.define_glyph(Slot::saturating(slot), users(slot)).unwrap();
                    defined.insert(slot);
                }
                // It has no bus, so the next call does what follows from it.
                Edit::Release(slot) => {
                    lcd.release_glyph(Slot::saturating(slot));
                    defined.remove(&slot);
                    continue;
                }
                Edit::Clear => {
                    lcd.clear().unwrap();
                    cells = [Wanted::Character(' '); 32];
                }
                Edit::Flush => lcd.flush().unwrap(),
            }
            if memory == Memory::Unbuffered || matches!(edit, Edit::Flush) {
                SHAPES.with(|shapes| check(&sim, &cells, &defined, shapes));
            }
        }
        sim.assert_clean();
    }
}
