//! The ways in which a charset reaches `with_charset`.

use std::sync::LazyLock;

use ssd1803a_i2c::text::{Charset, ROM_A, ROM_B};

static ROMS: [&Charset; 2] = [&ROM_A, &ROM_B];
static LAZY: LazyLock<Charset> = LazyLock::new(|| ROM_B);

macro_rules! check {
    ($config:expr, $type:ty) => {{
        let as_function: fn($type, &'static Charset) -> $type = <$type>::with_charset;
        for rom in &ROMS {
            assert_eq!($config.with_charset(rom), as_function($config, rom));
        }
        assert_eq!($config.with_charset(&LAZY), $config.with_charset(&ROM_B));
        let folded = ROMS.into_iter().fold($config, <$type>::with_charset);
        assert_eq!(folded, $config.with_charset(&ROM_B));
    }};
}

pub fn run() {
    check!(ssd1800::Config::ssd1800(), ssd1800::Config);
    check!(ssd1803::Config::m1(), ssd1803::Config);
    check!(ssd1803a_i2c::Config::dogm204(), ssd1803a_i2c::Config);
}
