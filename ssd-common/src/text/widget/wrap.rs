//! Breaks text into lines.

pub(crate) fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

/// The spaces at which a line may break. The no-break spaces are not among them.
fn is_space(character: char) -> bool {
    matches!(
        character,
        ' ' | '\t' | '\u{2000}'..='\u{2006}' | '\u{2008}'..='\u{200B}' | '\u{3000}'
    )
}

fn split(text: &str, index: usize) -> (&str, &str) {
    text.split_at_checked(index).unwrap_or((text, ""))
}

/// `text` up to its first line end.
pub(crate) fn first_line(text: &str) -> &str {
    split(text, text.find(is_line_end).unwrap_or(text.len())).0
}

/// The line that fits `cells`, and the text after it. A word that is too long is cut, and a line
/// takes at least one character, so repeating this comes to an end.
pub(crate) fn next_line(text: &str, cells: u8, measure: impl Fn(&str) -> usize) -> (&str, &str) {
    let (mut end, mut last_break, mut before) = (text.len(), None, None);
    for (index, character) in text.char_indices() {
        if is_line_end(character) {
            end = index;
            break;
        }
        if is_space(character) {
            if before.is_some_and(|before| !is_space(before)) {
                last_break = Some(index);
            }
        } else if measure(character.encode_utf8(&mut [0; 4])) == 0 {
            // Only characters with width have the line measured, which keeps the time linear.
            continue;
        } else {
            // Not after a minus sign.
            if matches!(before, Some('-' | '‐' | '–' | '—')) && !character.is_ascii_digit() {
                last_break = Some(index);
            }
            let so_far = split(text, index + character.len_utf8()).0;
            if before.is_some() && measure(so_far) > cells.into() {
                end = last_break.unwrap_or(index);
                break;
            }
        }
        before = Some(character);
    }
    let (line, rest) = split(text, end);
    let rest = rest.trim_start_matches(is_space);
    let rest = rest.strip_prefix('\r').unwrap_or(rest);
    (
        line.trim_end_matches(is_space),
        rest.strip_prefix('\n').unwrap_or(rest),
    )
}
