//! What goes out for a screen of two rows of eight.

extern crate std;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::steps::Turn;
use super::*;
use crate::text::screen::geometry::{Geometry, Showing};
use crate::text::{Direction, FontWidth, ROM_ASCII, TextFrame};

const SETUP: Setup = Setup {
    geometry: Geometry {
        columns: 8,
        rows: 2,
        lines: 2,
    },
    seam: 8,
    pages: 1,
    showing: Showing::ThisPage,
    awaits_page: false,
    charset: &ROM_ASCII,
    font: FontWidth::FiveDots,
    entry: Direction::Right,
    autoscroll: false,
    shows_cursor: false,
    has_icons: false,
    bridge: 1,
};

fn write<M: TextMemory>(text: &mut Text<M>, column: u8, row: u8, line: &str) {
    let at = Position { column, row };
    text.draw(&SETUP, at, |typesetter| typesetter.text(line));
}

/// Describes a piece as `column,row:codes` with slots as digits, or as `slot 5`.
fn load<M: TextMemory>(text: &mut Text<M>, piece: &Piece) -> String {
    match text.load(piece, &SETUP, &mut Scratch::new()) {
        (Place::Cells(at), codes) => {
            let shown = |&code: &u8| char::from(if code < 8 { b'0' + code } else { code });
            let codes: String = codes.iter().map(shown).collect();
            format!("{},{}:{codes}", at.column, at.row)
        }
        (Place::Glyph(slot), _) => format!("slot {}", slot.get()),
        (Place::Icons(_), _) => "icons".into(),
    }
}

fn send<M: TextMemory>(text: &mut Text<M>, piece: &Piece) -> String {
    let described = load(text, piece);
    text.confirm(piece);
    described
}

fn flush<M: TextMemory>(text: &mut Text<M>) -> Vec<String> {
    text.settle(&SETUP);
    let next = || text.next_piece(&SETUP).map(|piece| send(text, &piece));
    core::iter::from_fn(next).collect()
}

fn step(text: &mut Text<&mut TextFrame>) -> Option<String> {
    Some(match text.next_turn(&SETUP)? {
        Turn::Send(piece) => send(text, &piece),
        Turn::Blank(cell) => {
            text.note_sent(cell, Some(b' '));
            format!("blank {cell}")
        }
    })
}

fn started(frame: &mut TextFrame) -> Text<&mut TextFrame> {
    let mut text = Text::new().buffered(frame);
    text.assume_cleared();
    text
}

#[test]
fn without_a_frame_what_was_written_is_sent_and_glyphs_go_first() {
    let mut text = Text::new();
    for glyph in [&["slot 5"][..], &[]] {
        write(&mut text, 1, 1, "5 €");
        assert_eq!(flush(&mut text), [glyph, &["1,1:5 5"]].concat());
    }
}

#[test]
fn a_frame_sends_what_differs_and_bridges_short_gaps() {
    let mut frame = TextFrame::new();
    let mut text = started(&mut frame);
    write(&mut text, 0, 0, "a b  c");
    assert_eq!(flush(&mut text), ["0,0:a b", "5,0:c"]);
    text.clear(&SETUP);
    write(&mut text, 0, 0, "a b  d");
    assert_eq!(flush(&mut text), ["5,0:d"]);
}

#[test]
fn a_piece_that_was_not_confirmed_is_sent_even_if_the_old_text_is_back() {
    let mut frame = TextFrame::new();
    let mut text = started(&mut frame);
    write(&mut text, 2, 0, "x");
    text.settle(&SETUP);
    let piece = text.next_piece(&SETUP).unwrap();
    load(&mut text, &piece);
    write(&mut text, 2, 0, " ");
    assert_eq!(flush(&mut text), ["2,0: "]);
}

#[test]
fn what_an_earlier_run_left_is_not_sent_again() {
    let mut text = Text::new();
    text.assume_inherited(&SETUP);
    write(&mut text, 0, 0, "a");
    write(&mut text, 2, 0, "b");
    flush(&mut text);
    text.assume_noise();
    assert_eq!(flush(&mut text), ["0,0:a", "2,0:b"]);
}

#[test]
fn a_busy_cell_waits_for_its_turn() {
    let mut frame = TextFrame::new();
    let mut text = started(&mut frame);
    write(&mut text, 6, 0, "OK");
    let steps = ["a", "b", "c"].map(|busy| {
        write(&mut text, 0, 0, busy);
        step(&mut text).unwrap()
    });
    assert_eq!(steps, ["0,0:a", "6,0:OK", "0,0:c"]);
}

#[test]
fn in_steps_a_slot_is_off_the_glass_while_it_changes_hands() {
    let mut frame = TextFrame::new();
    let mut text = started(&mut frame);
    write(&mut text, 0, 0, "äö");
    assert_eq!(flush(&mut text), ["slot 4", "slot 5", "0,0:54"]);
    write(&mut text, 0, 0, "ü€");
    write(&mut text, 0, 1, "€");
    let steps: Vec<_> = core::iter::from_fn(|| step(&mut text)).collect();
    assert_eq!(steps, ["slot 4", "slot 5", "0,1:4"]);
    write(&mut text, 0, 0, " ä");
    write(&mut text, 0, 1, "ö");
    let steps: Vec<_> = core::iter::from_fn(|| step(&mut text)).collect();
    assert_eq!(steps, ["0,0: ", "blank 1", "slot 4", "slot 5", "1,0:5"]);
}
