//! Charsets, packs and glyphs: their types, their coercions, and what works at compile time.

use ssd_sim::{Interface, Panel, Sim};
use ssd1803a_i2c::text::packs::{self, Pack};
use ssd1803a_i2c::text::{AnyCharset, Charset, Glyph, MinimalCharset, ROM_A, ROM_B, minimal};
use ssd1803a_i2c::{Config, Ssd1803a, TextDisplay, glyph};

const HEART: Glyph = glyph![
    ".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "....."
];
const OWN_PACK: Pack = Pack::new(&[('♥', HEART)]);
const GLYPHS: &[(char, Glyph)] = OWN_PACK.glyphs();

static RUSSIAN: Charset = ROM_B.with_packs(&[packs::CYRILLIC, OWN_PACK]);
static FULL: Charset = ROM_A.with_glyphs(GLYPHS);
static SMALL: MinimalCharset = ROM_A.minimal().with_glyphs(GLYPHS);
static DIGITS: MinimalCharset = Charset::new().with_codes(0x30, "0123456789").minimal();
static EITHER: [&AnyCharset; 4] = [&RUSSIAN, &FULL, &SMALL, &DIGITS];

const CONFIGS: (Config, ssd1803::Config, ssd1800::Config) = (
    Config::dogm204().with_charset(&minimal::ROM_B),
    ssd1803::Config::m1().with_charset(&SMALL),
    ssd1800::Config::ssd1800().with_charset(&ssd1800::text::minimal::ROM_ASCII),
);

const fn with(charset: &'static AnyCharset) -> Config {
    Config::dogm204().with_charset(charset)
}

fn choose(is_small: bool) -> Config {
    Config::dogm204().with_charset(if is_small { &SMALL } else { &FULL })
}

pub fn run() {
    let as_function: fn(Config, &'static AnyCharset) -> Config = Config::with_charset;
    assert_eq!(as_function(Config::dogm204(), &FULL), choose(false));
    assert_eq!(EITHER.map(with)[2], choose(true));
    assert_ne!(CONFIGS.0, choose(true));
    assert!(EITHER[0] != EITHER[1] && !format!("{:?}", EITHER[3]).is_empty());

    let (copy, small_copy): (Charset, MinimalCharset) = (FULL, SMALL);
    assert_eq!([copy.code('A'), small_copy.code('A')], [Some(0x41); 2]);
    assert!(Charset::new() == Default::default());
    let leaked: &'static Charset = Box::leak(Box::new(copy));

    let sim = Sim::new(Panel::dogm204(), Interface::I2c);
    let config = Config::dogm204().with_charset(leaked);
    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), config);
    lcd.init().unwrap();
    lcd.print("ä…").unwrap();
    assert!(sim.rows()[0].starts_with("ä... "));
}
