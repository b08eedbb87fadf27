//! Colours, escape sequences, characters without width, and the cursor.

use std::fmt::Write;

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;

use super::rig::{Screen, on_both_chips};

#[test]
fn a_highlight_covers_its_own_cells_on_a_full_console() {
    on_both_chips!(64, |sim, console| {
        console.set_colors(Gray2::BLACK, Gray2::WHITE);
        console.clear();
        console.print(&"\n".repeat(9));
        console.set_colors(Gray2::WHITE, Gray2::BLACK);
        console.print("ERR");
        console.set_colors(Gray2::BLACK, Gray2::WHITE);
        console.print(" fan\n\x1b[7mA\nBC\x1b[27m d");
        console.flush().unwrap();
        let (screen, last) = (Screen::of(&sim, &console), usize::from(console.rows()) - 1);
        let dark = |row| {
            (0..17)
                .filter(|&column| screen.paper(column, row) == [0; 3])
                .count()
        };
        assert_eq!([last - 2, last - 1, last].map(dark), [3, 1, 2]);
        assert_eq!(screen.lines()[last - 2..], ["ERR fan", "A", "BC d"]);
    });
}

#[test]
fn sequences_colour_and_erase_wherever_the_writes_are_split() {
    let text = "\x1b[32mok\x1b[0m \x1b[?25l\x1b]0;title\x07x\n\
                gone\r\x1b[Kab\n\
                12345\x08\x08\x08\x1b[1K\n\
                \u{FEFF}Cafe\u{301}\u{200B}!\n\
                all\x1b[2K\x1b[97;44mw";
    for whole in [true, false] {
        on_both_chips!(64, |sim, console| {
            match whole {
                true => console.print(text),
                false => text
                    .chars()
                    .for_each(|next| console.write_char(next).unwrap()),
            }
            console.flush().unwrap();
            let screen = Screen::of(&sim, &console);
            assert_eq!(
                screen.lines()[..5],
                ["ok x", "ab", "   45", "Cafe!", "   w"]
            );
            let colors = [
                screen.ink(0, 0).unwrap(),
                screen.ink(3, 0).unwrap(),
                screen.paper(3, 4),
            ];
            match console.columns() {
                21 => assert_eq!(colors, [[85; 3], [0; 3], [0; 3]]),
                _ => assert_eq!(colors, [[0, 204, 0], [255; 3], [0, 0, 238]]),
            }
        });
    }
}

#[test]
fn erasing_the_display_takes_what_lies_after_or_before_the_cursor() {
    for (sequence, expected) in [
        ("J", ["aaa", "b", ""]),
        ("1J", ["", "  b", "ccc"]),
        ("2J", ["", "", ""]),
    ] {
        on_both_chips!(64, |sim, console| {
            console.print("aaa\nbbb\nccc");
            console.set_cursor(1, 1).unwrap();
            write!(console, "\x1b[{sequence}").unwrap();
            console.flush().unwrap();
            assert_eq!(Screen::of(&sim, &console).lines()[..3], expected);
        });
    }
}

#[test]
fn text_goes_on_from_any_place_that_cursor_gave() {
    let text = format!("{}\n\t{}\n\n", "abc".repeat(50), "d".repeat(17));
    on_both_chips!(32, |sim, console| {
        console.print(&text);
        console.flush().unwrap();
        let expected = (sim.glass(), console.cursor());
        console.clear();
        for character in text.chars() {
            console.write_char(character).unwrap();
            let (column, row) = console.cursor();
            console.set_cursor(0, 0).unwrap();
            console.set_cursor(column, row).unwrap();
        }
        console.flush().unwrap();
        assert_eq!((sim.glass(), console.cursor()), expected);
    });
}
