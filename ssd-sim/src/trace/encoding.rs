use std::borrow::Cow;

/// The text of a file. Only comments can hold anything but ASCII, so what does not decode is
/// replaced: in a comment it does no harm, and elsewhere the parser names it.
pub(super) fn decode(contents: &[u8]) -> Cow<'_, str> {
    match contents {
        // Without a byte-order mark, the zero beside the first ASCII character gives UTF-16 away.
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(contents, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(contents, u16::from_be_bytes),
        _ => String::from_utf8_lossy(contents),
    }
}

fn utf16(contents: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let (pairs, odd_byte) = contents.as_chunks();
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair)))
        .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
        .chain(odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER))
        .collect()
}
