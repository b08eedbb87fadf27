//! Fields, word wrap, the marquee, bars, sparklines and big digits.

use proptest::prelude::*;
use ssd_common::Error;
use ssd_common::text::widget::{Align, Bar, DigitHeight, Field, HIDDEN_COLON};
use ssd_common::text::{FontWidth, Glyph, Overflow, Slot, TextDisplay};
use ssd_sim::Panel;
use ssd_tests::{seeded, wiring};

use crate::rig::{MEMORIES, Memory, Rig, Rom, custom, picture};

/// A screen full of `x`, with the cursor past the end of the first row.
fn crowded(rom: Rom, memory: Memory) -> Rig {
    let mut rig = Rig::new(rom, memory);
    rig.lcd.set_overflow(Overflow::Wrap);
    let (columns, rows) = (usize::from(rig.lcd.columns()), usize::from(rig.lcd.rows()));
    rig.lcd.print(&"x".repeat(columns * (rows + 1))).unwrap();
    rig
}

#[test]
fn a_field_is_aligned_in_cells_and_erases_what_was_there() {
    for memory in MEMORIES {
        let mut rig = crowded(Rom::A, memory);
        for (align, text, glass) in [
            (Align::Right, "Wait…", "xx Wait...xx"),
            (Align::Right, "Mu\u{308}nchen", "xx Münchenxx"),
            (Align::Center, "21℃!", "xx 21°C!  xx"),
            (Align::Left, "a\tb\nc", "xxa   b   xx"),
            (Align::Right, "1234567…", "xx1234567.xx"),
            (Align::Left, "", "xx        xx"),
        ] {
            rig.lcd
                .print_field(Field::new(2, 1, 8).with_align(align), text)
                .unwrap();
            let rows = rig.rows();
            assert_eq!(rows[1], format!("{glass}xxxxxxxx"));
            assert_eq!((&rows[2], rig.lcd.cursor()), (&"x".repeat(20), (20, 0)));
        }
        assert_eq!(rig.lcd.measure("a\ncœur…\r\nb"), 8);
    }
}

#[test]
fn a_widget_that_does_not_fit_is_refused_and_draws_nothing() {
    let mut rig = crowded(Rom::A, Memory::Unbuffered);
    let (lcd, low) = (&mut rig.lcd, Field::new(0, 3, 7));
    #[expect(clippy::reversed_empty_ranges)]
    let outcomes = [
        lcd.print_field(Field::new(15, 0, 6), "a"),
        lcd.print_field(Field::new(255, 255, 255), "a"),
        lcd.draw_cells(19, 0, &['a', 'b']),
        lcd.print_wrapped(low, 2, "a b").map(drop),
        lcd.draw_marquee(Field::new(15, 0, 6), "a long text", 12),
        lcd.draw_vertical_bar(low, 2, 0),
        lcd.draw_vertical_bar(low, 1, 9),
        lcd.draw_sparkline(low, &[1], 1..=0),
        lcd.draw_big_digits(low, DigitHeight::TwoRows, "1"),
        lcd.draw_big_digits(Field::new(0, 0, 6), DigitHeight::TwoRows, "12"),
    ];
    assert!(
        outcomes
            .iter()
            .all(|outcome| matches!(outcome, Err(Error::OutOfRange(_)))),
        "{outcomes:?}"
    );
    assert_eq!(rig.rows(), vec!["x".repeat(20); 4]);
}

#[test]
fn words_wrap_and_the_rest_is_the_next_page() {
    let mut rig = crowded(Rom::A, Memory::Frame);
    let mut text = "Please wait… the self-test at -5\u{A0}°C\r\n\nDonaudampfschiff";
    for page in [
        ["Please    ", "wait...   ", "the self- "],
        ["test at   ", "-5 °C     ", "          "],
        ["Donaudampf", "schiff    ", "          "],
    ] {
        text = rig
            .lcd
            .print_wrapped(Field::new(9, 1, 10), 3, text)
            .unwrap();
        assert_eq!(
            rig.rows()[1..],
            page.map(|line| format!("xxxxxxxxx{line}x"))
        );
    }
    assert_eq!(text, "");
}

#[test]
fn a_marquee_moves_a_cell_at_a_time_and_comes_round() {
    let mut rig = crowded(Rom::Ssd1800, Memory::Unbuffered);
    let band = "coeur...   ".repeat(4);
    for step in (0..24).chain([u32::MAX]) {
        rig.lcd
            .draw_marquee(Field::new(1, 0, 5), "cœur…", step)
            .unwrap();
        let start = step as usize % 11;
        assert_eq!(
            rig.rows()[0],
            format!("x{}xxxxxxxxxx", &band[start..start + 5])
        );
    }
    rig.lcd
        .draw_marquee(Field::new(1, 0, 5), "fits", 2)
        .unwrap();
    assert!(rig.rows()[0].starts_with("xfits x"));
}

fn height(dots: [u8; 8]) -> usize {
    dots.iter().rev().take_while(|&&row| row == 0x1F).count()
}

#[test]
fn a_sparkline_shows_its_newest_samples_in_eight_heights() {
    let mut rig = crowded(Rom::B, Memory::Frame);
    let samples = [99, i16::MIN, -20, -10, 0, 10, 20, 34, 36, 50, i16::MAX];
    rig.lcd
        .draw_sparkline(Field::new(0, 0, 10), &samples, -20..=50)
        .unwrap();
    rig.lcd
        .draw_sparkline(Field::new(0, 1, 3).with_align(Align::Right), &[7], 7..=7)
        .unwrap();
    assert!(rig.rows()[1].starts_with("  ▒x"));
    let heights = (0..10).map(|column| height(custom(&rig.sim, column, 0).unwrap()));
    assert!(heights.eq([1, 1, 2, 3, 4, 5, 6, 7, 8, 8]));
}

#[test]
fn a_vertical_bar_grows_a_dot_at_a_time() {
    let mut rig = crowded(Rom::C, Memory::Unbuffered);
    for dots in 0..=24 {
        rig.lcd
            .draw_vertical_bar(Field::new(0, 0, 2), 3, dots)
            .unwrap();
        let lit = |y| {
            if y >= 24 - dots {
                "##########"
            } else {
                ".........."
            }
        };
        assert_eq!(picture(&rig.sim, 2, 3, 5), Vec::from_iter((0..24).map(lit)));
    }
}

#[test]
fn bars_follow_the_six_dot_font() {
    let (sim, bus) = wiring::start_byte(Panel::ssd1803_m1().with_size(16, 4));
    let config = ssd1803::Config::m1().with_font_width(FontWidth::SixDots);
    let mut lcd = ssd1803::Ssd1803::new(bus, sim.delay(), config);
    lcd.init().unwrap();
    for dots in 0..=12 {
        lcd.draw_bar(0, 0, 2, dots).unwrap();
        assert_eq!(
            picture(&sim, 2, 1, 6),
            vec![format!("{:.<12}", "#".repeat(dots.into())); 8]
        );
    }
    assert!(lcd.draw_bar(0, 0, 2, 13).is_err());
    lcd.draw_vertical_bar(Field::new(0, 0, 2), 1, 1).unwrap();
    assert_eq!(
        picture(&sim, 2, 1, 6)[6..],
        ["............", "############"]
    );
}

/// Some lines of dots, with the first dot of each cell.
fn sketch(rig: &mut Rig, rows: usize, lines: &[usize]) -> Vec<String> {
    rig.rows();
    let dots = picture(&rig.sim, 20, rows, 5);
    lines
        .iter()
        .map(|&line| dots[line].chars().step_by(5).collect())
        .collect()
}

#[test]
fn big_digits_two_and_four_rows_high() {
    let mut rig = crowded(Rom::B, Memory::Frame);
    let field = Field::new(0, 0, 20);
    #[rustfmt::skip]
    let pictures = [
        ("01234", ["###...#.###.###.#.#.", "#.#...#...#...#.#.#.", "#.#...#.###.###.###.", "#.#...#.#.....#...#.", "###...#.###.###...#."]),
        ("56789", ["###.###.###.###.###.", "#...#.....#.#.#.#.#.", "###.###...#.###.###.", "..#.#.#...#.#.#...#.", "###.###...#.###.###."]),
    ];
    for (text, wanted) in pictures {
        rig.lcd
            .draw_big_digits(field, DigitHeight::TwoRows, text)
            .unwrap();
        assert_eq!(sketch(&mut rig, 2, &[0, 4, 7, 11, 15]), wanted);
        rig.lcd
            .draw_big_digits(field, DigitHeight::FourRows, text)
            .unwrap();
        assert_eq!(sketch(&mut rig, 4, &[0, 8, 13, 20, 25]), wanted);
    }
    rig.lcd
        .draw_big_digits(
            field.with_align(Align::Right),
            DigitHeight::TwoRows,
            "-1.1:1°C",
        )
        .unwrap();
    assert_eq!(
        rig.rows()[..2],
        ["   ▒▒▒   ▒   ▒.  ▒", "         ▒.  ▒.  ▒▒C"]
    );
}

#[test]
fn a_big_clock_stands_still_while_its_colon_blinks() {
    let mut rig = Rig::with_charset(Rom::B, &ssd_common::text::minimal::ROM_B, Memory::Frame);
    let [lit, dark] = [':', HIDDEN_COLON].map(|colon| {
        let (field, time) = (Field::new(0, 0, 15), format!("12{colon}34"));
        rig.lcd
            .draw_big_digits(field, DigitHeight::TwoRows, &time)
            .unwrap();
        rig.rows()[..2].join("\n")
    });
    assert_eq!((lit.matches('.').count(), lit.replace('.', " ")), (2, dark));
}

#[test]
fn a_line_broken_at_a_soft_hyphen_shows_it_in_any_alignment() {
    let mut rig = crowded(Rom::A, Memory::Unbuffered);
    for (align, lines) in [
        (
            Align::Left,
            ["Donau-    ", "dampfer   ", "SENSOR-   ", "12345     "],
        ),
        (
            Align::Center,
            ["  Donau-  ", " dampfer  ", " SENSOR-  ", "  12345   "],
        ),
        (
            Align::Right,
            ["    Donau-", "   dampfer", "   SENSOR-", "     12345"],
        ),
    ] {
        let field = Field::new(10, 0, 10).with_align(align);
        let rest = rig
            .lcd
            .print_wrapped(field, 4, "Donau\u{AD}dampfer SENSOR-12345");
        assert_eq!(rest, Ok(""));
        assert_eq!(
            rig.rows(),
            lines.map(|line| format!("xxxxxxxxxx{}", line.trim_end()))
        );
    }
}

#[test]
fn a_marquee_with_too_few_slots_moves_a_cell_at_a_time() {
    let mut rig = crowded(Rom::Ssd1800, Memory::Frame);
    for slot in 0..7 {
        let glyph = Glyph::from_rows([1; 8]);
        rig.lcd.define_glyph(Slot::saturating(slot), glyph).unwrap();
    }
    let band = "Gr▒sse 5EUR Mass   ".repeat(3);
    for step in 0..24 {
        let field = Field::new(0, 0, 6);
        rig.lcd.draw_marquee(field, "Größe 5€ Maß", step).unwrap();
        let wanted: String = band.chars().skip(step as usize).take(6).collect();
        assert_eq!(rig.rows()[0], wanted + "xxxxxxxxxx");
    }
}

#[test]
fn a_height_without_a_slot_shows_as_the_nearest_that_has_one() {
    for memory in MEMORIES {
        let mut rig = Rig::new(Rom::Ssd1800, memory);
        rig.lcd.print("21°").unwrap();
        let field = Field::new(0, 1, 8);
        rig.lcd
            .draw_sparkline(field, &[0, 1, 2, 3, 4, 5, 6, 7], 0..=7)
            .unwrap();
        let heights = |rig: &mut Rig| {
            rig.rows();
            Vec::from_iter((0..8).map(|column| height(custom(&rig.sim, column, 1).unwrap())))
        };
        assert_eq!(heights(&mut rig), [1, 2, 3, 4, 5, 6, 7, 7]);
        rig.lcd.print("\r   ").unwrap();
        assert_eq!(heights(&mut rig), [1, 2, 3, 4, 5, 6, 7, 8]);
    }
}

#[test]
fn a_bar_in_a_field_follows_a_change_of_font() {
    let (sim, bus) = wiring::start_byte(Panel::ssd1803_m2());
    let config = ssd1803::Config::m2().with_whole_lines(ssd1803::Switch::On);
    let mut lcd = ssd1803::Ssd1803::new(bus, sim.delay(), config);
    lcd.init().unwrap();
    let field = Field::new(0, 0, 2).with_align(Align::Right);
    Bar::new(field, 6).draw(&mut lcd).unwrap();
    assert_eq!(picture(&sim, 2, 1, 5)[0], "######....");
    lcd.reconfigure(config.with_font_width(FontWidth::SixDots))
        .unwrap();
    Bar::new(field, 7).draw(&mut lcd).unwrap();
    assert_eq!(picture(&sim, 2, 1, 6)[0], "#######.....");
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn paging_through_wrapped_text_ends_and_loses_no_letter(text in "[a-e \n\u{200B}-]{0,80}", cells in 1..=20u8) {
        let mut rig = Rig::new(Rom::B, Memory::Frame);
        let (mut rest, mut shown) = (text.as_str(), String::new());
        while !rest.is_empty() {
            let before = rest.len();
            rest = rig.lcd.print_wrapped(Field::new(0, 0, cells), 4, rest).unwrap();
            prop_assert!(rest.len() < before);
            shown += &rig.rows().concat();
        }
        prop_assert_eq!(shown.replace(' ', ""), text.replace([' ', '\n', '\u{200B}'], ""));
    }
}
