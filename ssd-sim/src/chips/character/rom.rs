//! What each code of a character ROM reads as.
//!
//! A, B and C are model-transcribed from the dot patterns in the SSD1803A datasheet, revision 2.0,
//! and checked against the tables of smdn's Smdn.Devices.US2066 and of LCDproc. The SSD1803's M1
//! and M2 hold the characters of A and B. The SSD1801's is from Rockbox's table and chart.

/// A name, and codes 10 to FF, sixteen to a row. U+FFFD marks a pattern with no known Unicode.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Rom(&'static str, [&'static str; 15]);

impl Rom {
    pub(crate) fn name(&self) -> &'static str {
        self.0
    }

    pub(crate) fn character(&self, code: u8) -> char {
        let row = usize::from(code >> 4).checked_sub(1).map(|row| self.1[row]);
        row.and_then(|row| row.chars().nth(usize::from(code & 0x0F)))
            .unwrap_or(' ')
    }
}

#[rustfmt::skip]
pub(crate) static A: Rom = Rom("A", [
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

#[rustfmt::skip]
pub(crate) static B: Rom = Rom("B", [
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

#[rustfmt::skip]
pub(crate) static C: Rom = Rom("C", [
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

#[rustfmt::skip]
pub(crate) static SSD1801: Rom = Rom("SSD1801", [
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
