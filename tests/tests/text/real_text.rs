//! Strings from phones, web services and translators. The simulator reads a custom character as `▒`.

use std::fmt::Write;

use proptest::prelude::*;
use ssd_common::glyph;
use ssd_common::text::{
    Charset, Glyph, MinimalCharset, ROM_A, ROM_ASCII, ROM_B, ROM_SSD1801, minimal, packs,
};
use ssd_sim::Panel;
use ssd_tests::{seeded, wiring};
use unicode_normalization::UnicodeNormalization;

use crate::rig::{MEMORIES, Memory, ROMS, Rig, Rom, custom};

/// The text, then the glass on ROM A, B and C and on the SSD1800. One glass stands for all four.
#[rustfmt::skip]
const SAMPLES: &[(&str, &[&str])] = &[
    ("−5 It’s A – B", &["-5 It's A - B"]),
    ("9:41\u{202F}AM\u{A0}„a‟", &["9:41 AM \"a\""]),
    ("“Hi”", &["“Hi”", "\"Hi\"", "\"Hi\"", "\"Hi\""]),
    ("Ｒｏｏｍ　１２＠", &["Room 12@"]),
    ("21℃ 70℉", &["21°C 70°F", "21▒C 70▒F", "21°C 70°F", "21▒C 70▒F"]),
    ("21ºC", &["21°C", "21▒C", "21ºC", "21▒C"]),
    ("µg/m³ CO₂ s⁻¹", &["µg/m³ CO2 s-¹", "▒g/m3 CO2 s-1", "▒g/m3 CO2 s-1", "▒g/m3 CO2 s-1"]),
    ("2×3 £5 ΔT ∆p", &["2x3 £5 ▒T ▒p", "2×3 £5 ▒T ▒p", "2×3 £5 ΔT Δp", "2x3 ▒5 ▒T ▒p"]),
    ("1½ ¾ ≥", &["1½ 3/4 ≥", "1 1/2 3/4 >=", "1½ 3/4 ≥", "1 1/2 3/4 >="]),
    ("Wait… cœur ﬁn", &["Wait... coeur fin", "Wait... coeur fin", "Wait... coeur fin", "Wait... coeur fi"]),
    ("Mu\u{308}nchen", &["München", "München", "München", "M▒nchen"]),
    ("\u{FEFF}a\u{200B}b\u{AD}c\u{1B}d\u{E0067}\0\0|", &["abcd|"]),
    ("▶\u{FE0F}x", &["▶x", "▶x", ">x", ">x"]),
    ("a\tb\t\tc", &["a   b       c"]),
    ("Łódź Děčín", &["Lódz Děčín", "Lódz Decín", "Lódz Decín", "Lodz Decin"]),
    ("Tromsø São João", &["Tromsø Sao Joao", "Tromsø São João", "Tromsø São João", "Tromso Sao Joao"]),
    ("Iași Nguyễn", &["Iaşi Nguyen", "Iaşi Nguyen", "Iasi Nguyen", "Iasi Nguyen"]),
    ("Привет", &["ΠpiBeT", "ПpИВeТ", "ΠpiBeT", "PpiBeT"]),
    ("Жюль", &["ZhyuΛ'", "ЖЮЛЬ", "ZhyuΛ'", "Zhyul'"]),
    ("Αθήνα", &["AΘHvα", "AthHvA", "AΘHvα", "AthHvA"]),
    ("ガス ぱん。", &["?? ???", "?? ???", "ｶﾞｽ ﾊﾟﾝ｡", "?? ???"]),
    ("┌─┐│└┘├┤╭═╝░▒▓", &["+-+|+++++=+:%#"]),
    ("中😀👍\u{1F3FD}", &["???"]),
];

#[test]
fn each_kind_of_text_reads_right_on_each_rom() {
    let mut wrong = Vec::new();
    for (rom, memory) in ROMS
        .into_iter()
        .flat_map(|rom| MEMORIES.map(|memory| (rom, memory)))
    {
        let mut rig = Rig::new(rom, memory);
        for &(text, glass) in SAMPLES {
            let (shown, wanted) = (rig.shown(text), glass[rom as usize % glass.len()]);
            if shown != wanted {
                wrong.push(format!("{rom:?}, {memory:?}: {shown:?} and not {wanted:?}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn the_ninth_glyph_is_spelled_out() {
    for memory in MEMORIES {
        let mut rig = Rig::new(Rom::Ssd1800, memory);
        assert_eq!(rig.shown("äöüÄÖß€°Ü"), "▒▒▒▒▒▒▒▒U");
        assert_eq!(rig.shown("äöüÄÖÜ±°ß€ä"), "▒▒▒▒▒▒▒▒ssEUR▒");
        assert_eq!(rig.lcd.measure("äöüÄÖÜ±°ß€ä"), 14);
    }
}

#[test]
fn a_mark_joins_its_letter_across_calls_but_not_across_a_move() {
    let (sim, bus) = wiring::fast_i2c(Panel::dogm204());
    let mut lcd =
        ssd1803a_i2c::Ssd1803a::with_bus(bus, sim.delay(), ssd1803a_i2c::Config::dogm204());
    lcd.init().unwrap();
    "Mu\u{308}nchen"
        .chars()
        .try_for_each(|character| lcd.write_char(character))
        .unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "München");

    let mut rig = Rig::new(Rom::A, Memory::Unbuffered);
    // The first mark is for the last cell, and the second for a letter that was clipped.
    for piece in [
        "0123456789012345678u",
        "\u{308}",
        "a",
        "\u{308}",
        "\n\u{308}o",
    ] {
        rig.lcd.print(piece).unwrap();
    }
    rig.lcd.set_cursor(5, 1).unwrap();
    rig.lcd.print("\u{308}").unwrap();
    assert_eq!(rig.rows()[..2], ["0123456789012345678ü", "o"]);
}

static WITH_PACKS: Charset = ROM_A.with_packs(&[
    packs::WESTERN_EUROPEAN,
    packs::CENTRAL_EUROPEAN,
    packs::CYRILLIC,
    packs::GREEK,
]);

#[test]
fn decomposed_letters_show_as_the_composed_ones_do() {
    let rigs = ROMS.map(|rom| (rom, Rig::new(rom, Memory::Frame)));
    let with_packs = Rig::with_charset(Rom::A, &WITH_PACKS, Memory::Frame);
    for (rom, mut rig) in rigs.into_iter().chain([(Rom::A, with_packs)]) {
        let letters = ('À'..='ſ')
            .chain('Ș'..='ț')
            .chain('Ά'..='ώ')
            .chain('Ѐ'..='џ')
            .chain('ァ'..='ヴ');
        for letter in letters.filter(|letter| letter.nfd().count() == 2 && letter.is_alphabetic()) {
            // ROM C has no Greek or Cyrillic letter with a mark, but for look-alikes of Latin ones.
            let whole = match (rom, letter) {
                (Rom::C, 'Ϊ') => 'Ї',
                (_, 'Ё' | 'Ї' | 'ё' | 'ї') => letter,
                (Rom::C, 'Ά'..='џ') => letter.nfd().next().unwrap(),
                _ => letter,
            };
            let [whole, parts] = [whole.to_string(), letter.nfd().collect()]
                .map(|text| (rig.shown(&text), custom(&rig.sim, 0, 0), rig.lcd.cursor()));
            assert_eq!(whole, parts, "{letter}");
        }
    }
}

#[test]
fn every_glyph_of_a_pack_shows_unless_the_rom_has_its_shape() {
    let mut rig = Rig::with_charset(Rom::A, &WITH_PACKS, Memory::Frame);
    for pack in [
        packs::WESTERN_EUROPEAN,
        packs::CENTRAL_EUROPEAN,
        packs::CYRILLIC,
        packs::GREEK,
    ] {
        for (index, &(character, glyph)) in pack.glyphs().iter().enumerate() {
            let twin = pack.glyphs()[..index]
                .iter()
                .find(|(_, other)| *other == glyph);
            assert_eq!(
                twin, None,
                "{character} looks like another letter of its pack"
            );
            assert_eq!(ROM_ASCII.code(character), None, "{character} is never used");
            rig.shown(&character.to_string());
            let wanted = ROM_A.code(character).is_none().then_some(glyph.rows());
            assert_eq!(custom(&rig.sim, 0, 0), wanted, "{character}");
        }
    }
    assert_eq!(rig.shown("Привет Łódź"), "Πp▒▒e▒ ▒ód▒");
}

#[test]
fn every_built_in_glyph_is_there_for_each_rom_that_lacks_it() {
    for rom in ROMS {
        let mut rig = Rig::new(rom, Memory::Frame);
        for character in "€\\°~`äöüÄÖÜßµΩ±²→←↑↓£Δ▁▄▀▏█".chars() {
            let shown = rig.shown(&character.to_string());
            assert!(
                shown == "▒" || shown == character.to_string(),
                "{shown} for {character} on {rom:?}"
            );
        }
    }
}

const HOOK: Glyph = glyph![
    "..##.", "..##.", "...#.", "..#..", ".....", ".....", ".....", "....."
];

#[test]
fn a_users_glyph_goes_before_a_look_alike_and_a_users_rom_gets_the_stand_ins() {
    static MINE: Charset = ROM_B.with_glyphs(&[('’', HOOK), ('🔔', HOOK), ('a', HOOK)]);
    assert_eq!(
        Rig::with_charset(Rom::B, &MINE, Memory::Frame).shown("a’‘🔔"),
        "a▒'▒"
    );

    static CAPITALS: Charset = Charset::new()
        .with_codes(0x41, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
        .with_codes(0x86, "Ж");
    let mut rig = Rig::with_charset(Rom::A, &CAPITALS, Memory::Frame);
    // The simulator's ROM A has ⁶ at that code.
    assert_eq!(rig.shown("ÉŒж|1"), "EOE⁶??");
    assert_eq!(ROM_SSD1801.code('ｶ'), Some(0xB6));
}

#[test]
fn a_minimal_charset_has_latin_1_and_bars() {
    static OWN: MinimalCharset = ROM_A.minimal().with_glyphs(&[('’', HOOK)]);
    for memory in MEMORIES {
        let mut rig = Rig::with_charset(Rom::A, &minimal::ROM_A, memory);
        assert_eq!(rig.shown("a_b@$[ä]|21°€Ω"), "a_b@$[ä]|21°??");
        rig.lcd.draw_bar(0, 1, 3, 7).unwrap();
        assert_eq!(rig.rows()[1], "▒▒");
        assert_eq!(custom(&rig.sim, 1, 1), Some([0b11000; 8]));
        assert_eq!(Rig::with_charset(Rom::A, &OWN, memory).shown("’‘"), "▒?");
        assert_eq!(
            Rig::with_charset(Rom::B, &minimal::ROM_B, memory).shown("São"),
            "São"
        );
    }
}

#[test]
fn a_charset_keeps_all_that_was_added_to_it() {
    static TWO_PACKS: Charset = ROM_A
        .with_packs(&[packs::GREEK])
        .with_packs(&[packs::CYRILLIC]);
    static TWO_LISTS: Charset = ROM_A
        .with_glyphs(&[('🔔', HOOK)])
        .with_glyphs(&[('’', HOOK)]);
    static CUT_DOWN: Charset = TWO_LISTS.with_packs(&[packs::CYRILLIC]).minimal();
    static WITH_LINES: Charset = ROM_B.with_codes(0x80, "┌─");
    let shown = |charset, text| Rig::with_charset(Rom::A, charset, Memory::Frame).shown(text);
    assert_eq!(shown(&TWO_PACKS, "ξж"), "▒▒");
    assert_eq!(shown(&TWO_LISTS, "🔔’"), "▒▒");
    assert_eq!(shown(&CUT_DOWN, "🔔’ж€"), "▒▒▒?");
    // The simulator's ROM B has Cyrillic capitals at those codes.
    assert_eq!(shown(&WITH_LINES, "┌─┐"), "\u{410}Б+");
}

#[test]
fn no_character_takes_more_than_a_tab() {
    let rig = Rig::new(Rom::Ssd1800, Memory::Frame);
    for character in ('\0'..='\u{3100}').chain('\u{FB00}'..='\u{FFFF}') {
        assert!(
            rig.lcd.measure(character.encode_utf8(&mut [0; 4])) <= 4,
            "{character:?}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    /// However it is cut into calls, any text gives the same glass and no command, in the cells that
    /// `measure` says.
    #[test]
    fn any_text(text in "[ -~\t\u{0}\u{A0}-\u{52F}\u{2000}-\u{22FF}\u{3041}-\u{30FF}€°äöü½\u{301}\u{308}]{0,14}|[^\n\r]{0,14}", rom in 0..4usize) {
        let [mut whole, mut pieces] = MEMORIES.map(|memory| Rig::new(ROMS[rom], memory));
        let cells = whole.lcd.measure(&text).min(whole.lcd.columns().into());
        whole.lcd.print(&text).unwrap();
        for character in text.chars() {
            pieces.lcd.print(character.encode_utf8(&mut [0; 4])).unwrap();
        }
        prop_assert_eq!(whole.rows(), pieces.rows());
        prop_assert_eq!(whole.sim.glass(), pieces.sim.glass());
        prop_assert_eq!(whole.lcd.cursor(), (cells as u8, 0));
        prop_assert!(whole.sim.take_forbidden_opcodes().is_empty());
    }
}
