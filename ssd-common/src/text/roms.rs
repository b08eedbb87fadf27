//! The character ROMs.
//!
//! A, B and C are model-transcribed from the dot patterns in the SSD1803A datasheet, revision 2.0,
//! and checked against the tables of smdn's Smdn.Devices.US2066 and of LCDproc. The SSD1801's is
//! from Rockbox's table and chart. Patterns with no clear Unicode are left out.

use super::charset::builtin::only;
use super::rom::Charset;

/// SSD1803A ROM A and the SSD1803's M1: European letters, Greek and symbols. It is not ASCII.
pub static ROM_A: Charset = Charset::new()
    .with_codes(0x10, "▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█")
    .with_codes(0x20, " !\"#¤%&'()*+,-./0123456789:;<=>?")
    .with_codes(0x40, "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§")
    .with_codes(0x60, "¿abcdefghijklmnopqrstuvwxyzäöñüà")
    .with_codes(0x80, "⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ♪♫")
    .with_codes(0x93, "♥♦")
    .with_codes(0x96, "｢｣“”")
    .with_codes(0x9C, "αεδ∞")
    .with_codes(0xA0, "@£$¥èéùìòÇ")
    .with_codes(0xAB, "Øø")
    .with_codes(0xAE, "Åå")
    .with_codes(0xB1, "¢ΦτλΩπΨΣΘΞ●ÆæßÉ")
    .with_codes(0xC0, "ΓΛΠΥ_ÈÊêçğŞşİı~◇")
    .with_codes(0xD5, "ƒ")
    .with_codes(0xDB, "₧□·↑→")
    .with_codes(0xE0, "↓←ÁÍÓÚÝáíóúýÔôŮůČĚŘŠŽčěřšž[\\]{¦}")
    .with_builtin(&only(['€', '`', 'Δ']));

/// SSD1803A ROM B and the SSD1803's M2: ASCII, Latin-1 and Central European letters, Cyrillic capitals.
pub static ROM_B: Charset = Charset::new()
    .numbered(1)
    .with_codes(0x10, "▶◀⏫⏬£¿¡♪")
    .with_codes(0x1A, "✓")
    .with_codes(0x20, " !\"#$%&'()*+,-./0123456789:;<=>?")
    .with_codes(0x40, "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_")
    .with_codes(0x60, "`abcdefghijklmnopqrstuvwxyz{|}~")
    .with_codes(0x80, "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ")
    .with_codes(0xA0, "ĂĄĆČĎĚĘĞğıİłŃŇŐŘŚŞşŠŢŤŮŰŹŻŽ")
    .with_codes(0xC0, "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß")
    .with_codes(0xE0, "àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ")
    .with_builtin(&only([
        '€', '°', 'µ', 'Ω', '±', '²', '→', '←', '↑', '↓', 'Δ',
    ]));

/// SSD1803A ROM C: nearly ASCII, Western European letters, katakana and Greek capitals.
pub static ROM_C: Charset = Charset::new()
    .numbered(2)
    .with_codes(0x10, "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα")
    .with_codes(0x20, " !\"#$%&'()*+,-./0123456789:;<=>?")
    .with_codes(0x40, "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[¥]^_")
    .with_codes(0x60, "`abcdefghijklmnopqrstuvwxyz{|}→←")
    .with_codes(0x80, "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿")
    .with_codes(0xA1, "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ")
    .with_codes(0xC0, "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ")
    .with_codes(0xE0, "áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨°ˋ´½¼×÷≤≥«»≠√‾")
    .with_latin_1_marks_only()
    .with_builtin(&only(['€', '\\', '~', 'ß', 'µ', '±', '²', '↑', '↓']));

/// The SSD1801's ROM, which the SSD1800 may share: nearly ASCII, katakana and some Greek.
pub static ROM_SSD1801: Charset = Charset::new()
    .with_codes(0x10, "▶◀\\")
    .with_codes(0x14, "¶§")
    .with_codes(0x17, "↵↑↓")
    .with_codes(0x1E, "▼▲")
    .with_codes(0x20, " !\"#$%&'()*+,-./0123456789:;<=>?")
    .with_codes(0x40, "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[¥]^_")
    .with_codes(0x60, "`abcdefghijklmnopqrstuvwxyz{|}→←")
    .with_codes(0x95, "±×÷")
    .with_codes(0x99, "²³½¼¾«»")
    .with_codes(0xA1, "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ")
    .with_codes(0xC0, "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ")
    .with_codes(0xE0, "αβγπΣσµτΦθΩδ")
    .with_codes(0xED, "φ")
    .with_codes(0xF0, "~");

/// The codes that are ASCII in the SSD1801, for the SSD1800, whose own ROM is not documented.
pub static ROM_ASCII: Charset = Charset::new()
    .with_codes(0x20, " !\"#$%&'()*+,-./0123456789:;<=>?")
    .with_codes(0x40, "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[")
    .with_codes(0x5D, "]^_")
    .with_codes(0x60, "`abcdefghijklmnopqrstuvwxyz{|}");

/// The same ROMs for the least flash and RAM: see [`Charset::minimal`].
pub mod minimal {
    use crate::text::rom::MinimalCharset;

    /// The Latin-1 characters of [`ROM_A`](crate::text::ROM_A).
    pub static ROM_A: MinimalCharset = super::ROM_A.minimal();

    /// The Latin-1 characters of [`ROM_B`](crate::text::ROM_B).
    pub static ROM_B: MinimalCharset = super::ROM_B.minimal();

    /// The Latin-1 characters of [`ROM_C`](crate::text::ROM_C).
    pub static ROM_C: MinimalCharset = super::ROM_C.minimal();

    /// The Latin-1 characters of [`ROM_SSD1801`](crate::text::ROM_SSD1801).
    pub static ROM_SSD1801: MinimalCharset = super::ROM_SSD1801.minimal();

    /// The Latin-1 characters of [`ROM_ASCII`](crate::text::ROM_ASCII).
    pub static ROM_ASCII: MinimalCharset = super::ROM_ASCII.minimal();
}
