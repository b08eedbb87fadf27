//! What Unicode's data leaves open: which characters are worth their flash, and the few mappings
//! that are model-chosen. Sets are regular-expression classes.

/// Latin letters with a stand-in: Latin-1, Extended-A and Additional, and those of Extended-B and
/// the IPA block that Europe's alphabets, Vietnamese or Pinyin use.
pub const LATIN: &str = r"[[\xC0-\u017F\u01C4-\u01EF\u01F4\u01F5\u0218-\u021F\u0226-\u0233\u1E00-\u1EF9ƏəƠơƯưƷʒƒ]&&\p{L}]";

/// Greek and Cyrillic letters with a stand-in.
pub const GREEK_AND_CYRILLIC: &str = r"[[\u0386-\u03CE\u0400-\u045F\u048A-\u04F9]&&\p{L}]";

/// The letters that may be shown in the other case: all that any ROM or pack has.
pub const CASED: &str = r"[[\u0386-\u03CE\u0400-\u045F]&&\p{L}]";

/// Signs with a stand-in.
pub const SIGNS: &str =
    r"[\\`~\xA1-\xBF×÷ˆˇ˜†•…‰‹›⁄\u2070-\u208E€₴₺₽℃℉ℓ№™⅓⅔←↑→↓↔∑√∞≈≠≤≥■□▲▶►▼◀◄○●★♥✓✔✗\uFB00-\uFB04]";

/// Stand-ins for box drawing, blocks and shades. A later set goes before an earlier one.
pub const DRAWING: &[(&str, &str)] = &[
    (r"[\u2500-\u257F]", "+"),
    (r"[─━┄┅┈┉╌╍╴╶╸╺╼╾]", "-"),
    (r"[│┃┆┇┊┋╎╏║╵╷╹╻╽╿]", "|"),
    (r"[═]", "="),
    (r"[╱]", "/"),
    (r"[╲]", "\\"),
    (r"[╳]", "X"),
    (r"[\u2580-\u259F]", "#"),
    (r"[░]", ":"),
    (r"[▒]", "%"),
];

/// Letters that a base and a combining mark are put together into.
pub const COMPOSED: &str = r"[\xC0-\u017F\u0218-\u021B\u0386-\u03CE\u0400-\u045F]";

/// The blocks whose characters without width are known. Those of other scripts follow a `?` anyway.
pub const WITHOUT_WIDTH: &str = r"[[\p{Cc}\p{Cf}\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]&&[\x01-\u0489\u2000-\u20FF\u3099\u309A\uFE00-\uFEFF]]";

/// Sets whose members all look like one character.
pub const SAME_SHAPE_SETS: &[(&str, char)] = &[
    (r"[[\p{Zs}\p{Zl}\p{Zp}]--[ \u1680]]", ' '),
    (r"[\p{Dash}&&[\u2010-\u2015\u2212]]", '-'),
    (r"[‘’‚‛′ʹʻʼ´΄]", '\''),
    (r"[“”„‟″]", '"'),
];

/// Shapes that five by eight dots do not tell apart, beyond Unicode's confusables.
pub const SAME_SHAPE: &[(char, char)] = &[
    ('°', '⁰'),
    ('º', '°'),
    ('˚', '°'),
    ('|', '¦'),
    ('¦', '|'),
    ('β', 'ß'),
    ('≪', '«'),
    ('≫', '»'),
    ('\u{3BC}', '\u{B5}'),
    ('∆', 'Δ'),
    ('∕', '/'),
    ('∗', '*'),
    ('∶', ':'),
    ('∙', '·'),
    ('⋅', '·'),
    ('•', '·'),
    ('⌀', 'Ø'),
    ('►', '▶'),
    ('◄', '◀'),
    ('✔', '✓'),
    ('Đ', 'Ð'),
    ('Ș', 'Ş'),
    ('ș', 'ş'),
    ('Ț', 'Ţ'),
    ('ț', 'ţ'),
    ('Ё', 'Ë'),
    ('ё', 'ë'),
    ('Ї', 'Ï'),
    ('ї', 'ï'),
];

/// Confusables that mislead inside a word: a reader would take `г` for `r`.
pub const NOT_SAME_SHAPE: &str = "αγδεικπστυφςвгкмнптфшьЬЄє";

/// Stand-ins where the data's are too long, ambiguous, or missing.
pub const STAND_INS: &[(char, &str)] = &[
    ('\\', "/"),
    ('`', "'"),
    ('~', "-"),
    ('°', "o"),
    ('µ', "u"),
    ('±', "+-"),
    ('×', "x"),
    ('·', "."),
    ('«', "\""),
    ('»', "\""),
    ('€', "EUR"),
    ('₴', "UAH"),
    ('₽', "RUB"),
    ('←', "<"),
    ('→', ">"),
    ('↔', "<>"),
    ('≈', "~"),
    ('≠', "!="),
    ('∑', "Σ"),
    ('√', "v"),
    ('▶', ">"),
    ('◀', "<"),
    ('♥', "<3"),
    ('Æ', "AE"),
    ('Œ', "OE"),
    ('Ǣ', "AE"),
    ('Ŀ', "L"),
    ('Ŋ', "N"),
    ('ß', "ss"),
    ('ẞ', "SS"),
    ('ẚ', "a"),
    ('ẜ', "s"),
    ('ẝ', "s"),
    ('Ґ', "Г"),
    ('Ә', "A"),
    ('Щ', "Sch"),
    ('Ъ', "'"),
    ('Ь', "'"),
    ('Ӏ', "I"),
];
