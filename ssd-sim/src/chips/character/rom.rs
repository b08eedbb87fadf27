//! What each code of a character ROM reads as.
//!
//! A, B and C are model-transcribed from the dot patterns in the SSD1803A datasheet, revision 2.0,
//! and checked against the tables of smdn's Smdn.Devices.US2066 and of LCDproc. The SSD1803's M1
//! and M2 hold the characters of A and B. The SSD1801's is from Rockbox's table and chart.

/// Codes 10 to FF, sixteen to a row. U+FFFD marks a pattern with no known Unicode.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Rom([&'static str; 15]);

impl Rom {
    pub(crate) fn character(&self, code: u8) -> char {
        let row = usize::from(code >> 4).checked_sub(1).map(|row| self.0[row]);
        row.and_then(|row| row.chars().nth(usize::from(code & 0x0F)))
            .unwrap_or(' ')
    }
}

pub(crate) static A: Rom = Rom([
    "▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█",
    " !\"#¤%&'()*+,-./",
    "0123456789:;<=>?",
    "¡ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZÄÖÑÜ§",
    "¿abcdefghijklmno",
    "pqrstuvwxyzäöñüà",
    "°¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ",
    "♪♫�♥♦�｢｣“”��αεδ∞",
    "@£$¥èéùìòÇ�Øø�Åå",
    "�¢ΦτλΩπΨΣΘΞ●ÆæßÉ",
    "ΓΛΠΥ_ÈÊêçğŞşİı~◇",
    "�����ƒ▉▊▌▍▏₧□·↑→",
    "↓←ÁÍÓÚÝáíóúýÔôŮů",
    "ČĚŘŠŽčěřšž[\\]{|}",
]);

pub(crate) static B: Rom = Rom([
    "▶◀⏫⏬£¿¡♪��✓     ",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}~�",
    "АБВГДЕЖЗИЙКЛМНОП",
    "РСТУФХЦЧШЩЪЫЬЭЮЯ",
    "ĂĄĆČĎĚĘĞğıİłŃŇŐŘ",
    "ŚŞşŠŢŤŮŰŹŻŽ     ",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîï",
    "ðñòóôõö÷øùúûüýþÿ",
]);

pub(crate) static C: Rom = Rom([
    "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[¥]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}→←",
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜñÑªº¿",
    " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "áíóú¢£¥₧ƒ¡ÃãÕõØø",
    "˙¨°ˋ´½¼×÷≤≥«»≠√‾",
]);

pub(crate) static SSD1801: Rom = Rom([
    "▶◀\\�¶§�↵↑↓����▼▲",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[¥]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}→←",
    "����������������",
    "�����±×÷�²³½¼¾«»",
    "�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "αβγπΣσµτΦθΩδ�φ��",
    "~���������������",
]);
