//! Random text against a plain grid of characters.

use proptest::prelude::*;
use ssd_common::text::{
    Charset, CursorStyle, Overflow, ROM_A, ROM_ASCII, ROM_B, ROM_C, TextDisplay, TextFrame,
};
use ssd_sim::{Panel, Sim};
use ssd_tests::{for_each_bus, seeded};
use ssd1803a_i2c::command::Rom;
use ssd1803a_i2c::config::View;

#[derive(Clone, Debug)]
enum Edit {
    Print(String),
    Format(String),
    Move(u8, u8),
    Wrap(bool),
    Clear,
    Flush,
}

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    let character = prop_oneof![8 => proptest::char::range(' ', '~'), 2 => proptest::sample::select(&['\n', '\r', '€', 'ä', '°']), 1 => proptest::char::range('一', '龥')];
    let text = || proptest::collection::vec(character.clone(), 0..60).prop_map(String::from_iter);
    let edit = prop_oneof![
        3 => text().prop_map(Edit::Print),
        2 => text().prop_map(Edit::Format),
        3 => (0..24u8, 0..5u8).prop_map(|(column, row)| Edit::Move(column, row)),
        1 => any::<bool>().prop_map(Edit::Wrap),
        1 => Just(Edit::Clear),
        2 => Just(Edit::Flush),
    ];
    proptest::collection::vec(edit, 1..12)
}

struct Grid {
    cells: Vec<Vec<char>>,
    column: usize,
    row: usize,
    wrap: bool,
}

impl Grid {
    fn next_row(&mut self) {
        self.column = 0;
        self.row = if self.wrap && self.row + 1 >= self.cells.len() {
            0
        } else {
            self.row + 1
        };
    }

    fn print(&mut self, text: &str) {
        for character in text.chars() {
            match character {
                '\n' => self.next_row(),
                '\r' => self.column = 0,
                _ => {
                    if self.wrap && self.column == self.cells[0].len() {
                        self.next_row();
                    } else if self.wrap && self.row >= self.cells.len() {
                        self.row = 0;
                    }
                    if let Some(cell) = self
                        .cells
                        .get_mut(self.row)
                        .and_then(|row| row.get_mut(self.column))
                    {
                        *cell = character;
                        self.column += 1;
                    }
                }
            }
        }
    }

    fn visible_cursor(&self) -> (usize, usize) {
        let (columns, rows) = (self.cells[0].len(), self.cells.len());
        match (self.wrap, self.column == columns) {
            (true, true) => (0, (self.row + 1) % rows),
            (true, false) => (self.column, if self.row < rows { self.row } else { 0 }),
            (false, _) => (self.column.min(columns - 1), self.row.min(rows - 1)),
        }
    }

    fn assert_shown(&self, sim: &Sim, charset: &Charset) {
        for (shown, wanted) in sim.rows().iter().zip(&self.cells) {
            for (found, &character) in shown.chars().zip(wanted) {
                let right = match charset.code(character) {
                    // A look-alike reads as the character that the ROM really has.
                    Some(code) => {
                        found == character
                            || !character.is_ascii() && charset.code(found) == Some(code)
                    }
                    None => matches!(found, '▒' | '?'),
                };
                assert!(right, "{found:?} for {character:?} in {shown:?}");
            }
        }
    }
}

fn play(sim: &Sim, lcd: &mut impl TextDisplay, charset: &Charset, edits: &[Edit]) {
    let blank = vec![vec![' '; lcd.columns().into()]; lcd.rows().into()];
    assert_eq!(
        (sim.rows()[0].chars().count(), sim.rows().len()),
        (blank[0].len(), blank.len())
    );
    let mut grid = Grid {
        cells: blank.clone(),
        column: 0,
        row: 0,
        wrap: false,
    };
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    for edit in edits.iter().chain([&Edit::Flush]) {
        match *edit {
            Edit::Print(ref text) => {
                lcd.print(text).unwrap();
                grid.print(text);
            }
            Edit::Format(ref text) => {
                lcd.print_fmt(format_args!("{text}{}", 7)).unwrap();
                grid.print(&format!("{text}7"));
            }
            Edit::Move(column, row) => {
                let is_a_place =
                    column <= lcd.columns() && row < lcd.rows() || (column, row) == (0, lcd.rows());
                assert_eq!(lcd.set_cursor(column, row).is_ok(), is_a_place);
                if is_a_place {
                    (grid.column, grid.row) = (column.into(), row.into());
                }
            }
            Edit::Wrap(wrap) => {
                lcd.set_overflow(if wrap { Overflow::Wrap } else { Overflow::Clip });
                grid.wrap = wrap;
            }
            Edit::Clear => {
                lcd.clear().unwrap();
                (grid.cells, grid.column, grid.row) = (blank.clone(), 0, 0);
            }
            Edit::Flush => {
                lcd.flush().unwrap();
                grid.assert_shown(sim, charset);
                let cursor = grid.visible_cursor();
                assert_eq!(sim.screen().unwrap().cursor(), Some(cursor));
            }
        }
    }
    assert_eq!(sim.take_counters().empty_buffers, 0);
    sim.assert_clean();
}

/// Plays the edits without a frame, and then with one.
macro_rules! both_modes {
    ($sim:ident, $lcd:expr, $charset:expr, $edits:expr) => {{
        let (mut lcd, mut frame) = ($lcd, TextFrame::new());
        lcd.init().unwrap();
        play(&$sim, &mut lcd, $charset, $edits);
        let mut lcd = lcd.buffered(&mut frame);
        lcd.set_overflow(Overflow::Clip);
        lcd.init().unwrap();
        play(&$sim, &mut lcd, $charset, $edits);
    }};
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn ssd1803a(edits in edits(), module in 0..4usize, top in any::<bool>(), rom in 0..3usize, longest in 2..60u16) {
        use ssd1803a_i2c::{Config, Ssd1803a, bus::Transfers};
        let (config, panel) = [
            (Config::dogm204(), Panel::dogm204()),
            (Config::dogs164(), Panel::dogs164()),
            (Config::dogs104(), Panel::dogs104()),
            (Config::midas_42005(), Panel::midas_42005()),
        ][module];
        let (rom, charset) = [(Rom::A, &ROM_A), (Rom::B, &ROM_B), (Rom::C, &ROM_C)][rom];
        let config = config.with_view(if top { View::Top } else { View::Bottom }).with_rom(rom);
        let transfers = Transfers::new().with_max_len(longest.try_into().unwrap());
        for_each_bus!(connect in [fast_i2c, standard_i2c, start_byte, tied_6800, polled_nibble_6800] {
            let (sim, bus) = connect(panel);
            both_modes!(sim, Ssd1803a::with_bus(bus, sim.delay(), config).with_transfers(transfers), charset, &edits);
        });
    }

    #[test]
    fn ssd1803(edits in edits(), glass in 0..4usize) {
        use ssd1803::command::Lines;
        use ssd1803::text::FontWidth::{FiveDots, SixDots};
        use ssd1803::{Config, Ssd1803};
        let (columns, lines, font, cells) = [(20, Lines::Four, FiveDots, 20), (20, Lines::Four, SixDots, 16), (40, Lines::Two, FiveDots, 40), (40, Lines::One, SixDots, 32)][glass];
        let slowest = |panel: Panel| panel.with_size(cells, lines as u8).with_oscillator_khz(240.try_into().unwrap());
        for_each_bus!(connect in [start_byte, parallel_6800, tied_nibble_6800, polled_nibble_6800] {
            let (sim, bus) = connect(slowest(Panel::ssd1803_m1()));
            both_modes!(sim, Ssd1803::new(bus, sim.delay(), Config::m1().with_glass(columns, lines).with_font_width(font)), &ROM_A, &edits);
        });
        let (sim, bus) = ssd_tests::wiring::start_byte(slowest(Panel::ssd1803_m2()).with_instruction_set_2());
        let config = Config::m2().with_glass(columns, lines).with_font_width(font).with_instruction_set_2();
        both_modes!(sim, Ssd1803::new(bus, sim.delay(), config), &ROM_B, &edits);
    }

    #[test]
    fn ssd1800(edits in edits()) {
        for_each_bus!(connect in [four_wire, tied_6800, parallel_8080, nibble_6800, nibble_8080] {
            let (sim, bus) = connect(Panel::ssd1800());
            both_modes!(sim, ssd1800::Ssd1800::new(bus, sim.delay(), ssd1800::Config::ssd1800()), &ROM_ASCII, &edits);
        });
    }
}
