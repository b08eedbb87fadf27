//! Sound programs, for the mistakes to be made in.

pub struct Program {
    pub panel: &'static str,
    pub start: &'static str,
    /// Draws the whole picture, whatever RAM held.
    pub scene: &'static str,
}

impl Program {
    pub fn trace(&self) -> String {
        format!("{}; {}", self.start, self.scene)
    }
}

pub const DOGM: Program = Program {
    panel: "dogm204",
    start: "C 3A 09 06 1E 39 1B 6E 57 72 38 0C",
    scene: "C 01 80; D 48 69; C E0; D 79 6F 75",
};

pub const DOGS_TOP_VIEW: Program = Program {
    panel: "dogs164",
    start: "C 3A 09 05 1E 39 1B 6C 56 7A 38 0C",
    scene: "C 01 84; D 48 69",
};

pub const DOGS_NARROW: Program = Program {
    panel: "dogs104",
    start: "C 3A 09 06 1E 39 1B 6E 56 7A 38 0C",
    scene: "C 01; D 30 31 32 33 34 35 36 37 38 39; C A0; D 41 42",
};

pub const DOGM_ROM_C: Program = Program {
    start: "C 3A 09 06 1E 39 1B 6E 57 72 3A 72; D 08; C 38 0C",
    scene: "C 01; D B1 B2",
    ..DOGM
};

pub const DOGM_GLYPH: Program = Program {
    scene: "C 01 40; D 0A 1F 1F 0E 04 00 00 00; C 80; D 00 48 69",
    ..DOGM
};

pub const DOGM_ICON: Program = Program {
    start: "C 3A 09 06 1E 39 1B 6E 5F 72 40; D 1F 00*15; C 38 0C",
    ..DOGM
};

pub const MIDAS: Program = Program {
    panel: "midas-42005",
    start: "C 3A 1E 39 1C 79 5D 6D 0C 38",
    scene: "C 01; D 48 69",
};

pub const SSD1803: Program = Program {
    panel: "ssd1803-m2",
    start: "C 3C 09 38 0C 06",
    scene: "C 01; D 48 69; C A0; D 79 6F 75",
};

pub const SSD1803_SHIFT: Program = Program {
    start: "C 3C 09 3A 3C 1F 3A 0C",
    scene: "C 01 81; D 48 69; C 1A",
    ..SSD1803
};

pub const SSD1800: Program = Program {
    panel: "ssd1800",
    start: "C 11 0E 25 1C 29 50; D 08",
    scene: "C 80; D 48 69 20*62; C 90; D 79 6F 75",
};

pub const SSD1800_GLYPH: Program = Program {
    scene: "C C0; D 0A 1F 1F 0E 04 00 00 00; C 80; D 00 20*63",
    ..SSD1800
};

pub const GRAY: Program = Program {
    panel: "ssd1850",
    start: "C AB 48 40 55 81 2D 24 2F; C 88 00 89 00 8A 33 8B 33 8C 66 8D 66 8E 99 8F 99; C AF",
    scene: "C 00 10 B0; D 00*256; C B1; D 00*256; C B2; D 00*256; C B3; D 00*256; C B4; D 00*256; \
            C B5; D 00*256; C B6; D 00*256; C B7; D 00*256; C B6 02; D 00 0F 0F 00 FF FF",
};

/// Its last page is all light gray.
pub const GRAY_FOOTER: Program = Program {
    scene: "C 00 10 B0; D 00*256; C B1; D 00*256; C B2; D 00*256; C B3; D 00*256; C B4; D 00*256; \
            C B5; D 00*256; C B6; D 00*256; C B7; D 00,FF*128",
    ..GRAY
};

pub const GRAY_80_ROWS: Program = Program {
    panel: "ssd1851",
    start: "C AB 48 50 56 81 28 25 2F AF",
    scene: "C B9 00 10; D FF FF 0F 0F",
};

pub const COLOR: Program = Program {
    panel: "ssd1770",
    start: "C D1 94 20; D 0F; C FB; D 04; C 81; D 27 05; C BB; D 01; C BC; D 00 00 02; C CA; D 00 13 00; C AF",
    scene: "C 15; D 00 33; C 75; D 00 4F; C 5C; D FF*12468 F0 00 F0 00 F8 88 FF*6",
};

/// Its last 16 rows are all gray.
pub const COLOR_FOOTER: Program = Program {
    scene: "C 15; D 00 33; C 75; D 00 4F; C 5C; D FF*9984 88*2496",
    ..COLOR
};

pub const COLOR_256: Program = Program {
    panel: "ssd1770",
    start: "C D1 94 20; D 0F; C 81; D 27 05; C BB; D 01; C AF CE; \
            D 00 02 04 06 09 0B 0D 0F 00 02 04 06 09 0B 0D 0F 00 05 0A 0F",
    scene: "C 15; D 00 67; C 75; D 00 4F; C 5C; D E0 1C 03 FF*8317",
};

pub const COLOR_68_ROWS: Program = Program {
    panel: "ssd1770-68",
    start: "C D1 94 20; D 0B; C F7; D 28 2C 05; C FB; D 03; C 81; D 14 05; C BB; D 01; C BC; D 00 00 02; C AF",
    scene: "C 8E; D 00 00 67 4F; C 15; D 00 01; C 75; D 02 03; C 5C; D F0 00 F0 00 F8 88",
};

pub const ALL: [&Program; 18] = [
    &DOGM,
    &DOGS_TOP_VIEW,
    &DOGS_NARROW,
    &DOGM_ROM_C,
    &DOGM_GLYPH,
    &DOGM_ICON,
    &MIDAS,
    &SSD1803,
    &SSD1803_SHIFT,
    &SSD1800,
    &SSD1800_GLYPH,
    &GRAY,
    &GRAY_FOOTER,
    &GRAY_80_ROWS,
    &COLOR,
    &COLOR_FOOTER,
    &COLOR_256,
    &COLOR_68_ROWS,
];
