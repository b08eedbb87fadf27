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

const SOFT_HYPHEN: char = '\u{AD}';

fn is_hyphen(character: char) -> bool {
    matches!(character, '-' | '‐' | '–' | '—')
}

/// Whether a hyphen after this joins two words, and is no minus sign. Unlike `is_alphanumeric`, it
/// links no table.
fn ends_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, 'À'..='\u{1FFF}' | '\u{3041}'..)
}

fn split(text: &str, index: usize) -> (&str, &str) {
    text.split_at_checked(index).unwrap_or((text, ""))
}

/// `text` up to its first line end.
pub(crate) fn first_line(text: &str) -> &str {
    split(text, text.find(is_line_end).unwrap_or(text.len())).0
}

/// One line of wrapped text.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Wrapped<'t> {
    pub(crate) line: &'t str,
    /// It was broken at a soft hyphen, so a `-` is to follow it.
    pub(crate) hyphenated: bool,
    pub(crate) rest: &'t str,
}

/// The line that fits `cells`. A word that is too long is cut, and a line takes at least one
/// character, so repeating this comes to an end.
pub(crate) fn next_line(text: &str, cells: u8, measure: impl Fn(&str) -> usize) -> Wrapped<'_> {
    let (mut end, mut last_break) = (text.len(), None);
    // The last two characters with width, and the cells up to there.
    let (mut before, mut earlier, mut width) = (None, None, 0);
    let mut was_broken = false;
    for (index, character) in text.char_indices() {
        if is_line_end(character) {
            end = index;
            break;
        }
        let follows_word = before.is_some_and(|before| !is_space(before));
        if character == SOFT_HYPHEN {
            if follows_word && !before.is_some_and(is_hyphen) && width < cells.into() {
                last_break = Some(index);
            }
            continue;
        }
        if is_space(character) {
            if follows_word {
                last_break = Some(index);
            }
        } else if measure(character.encode_utf8(&mut [0; 4])) == 0 {
            // Only characters with width have the line measured, which keeps the time linear.
            continue;
        } else {
            let is_minus = character.is_ascii_digit() && !earlier.is_some_and(ends_word);
            if before.is_some_and(is_hyphen) && !is_minus {
                last_break = Some(index);
            }
            width = measure(split(text, index + character.len_utf8()).0);
            if before.is_some() && width > cells.into() {
                (end, was_broken) = (last_break.unwrap_or(index), last_break.is_some());
                break;
            }
        }
        (before, earlier) = (Some(character), before);
    }
    let (line, rest) = split(text, end);
    let after_soft_hyphen = rest.strip_prefix(SOFT_HYPHEN).filter(|_| was_broken);
    let rest = after_soft_hyphen.unwrap_or(rest);
    let rest = rest.trim_start_matches(is_space);
    let rest = rest.strip_prefix('\r').unwrap_or(rest);
    Wrapped {
        line: line.trim_end_matches(is_space),
        hyphenated: after_soft_hyphen.is_some(),
        rest: rest.strip_prefix('\n').unwrap_or(rest),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first line in ten cells with `~` for an added hyphen, and the rest.
    fn broken(text: &str) -> [&str; 3] {
        let measure = |text: &str| text.chars().filter(|&next| next != SOFT_HYPHEN).count();
        let wrapped = next_line(text, 10, measure);
        let hyphen = if wrapped.hyphenated { "~" } else { "" };
        [wrapped.line, hyphen, wrapped.rest]
    }

    #[test]
    fn a_line_breaks_at_a_space_or_after_a_hyphen_but_not_after_a_minus() {
        assert_eq!(broken("to be  or not"), ["to be  or", "", "not"]);
        assert_eq!(broken("SENSOR-12345"), ["SENSOR-", "", "12345"]);
        assert_eq!(broken("it is at -15"), ["it is at", "", "-15"]);
        assert_eq!(broken("at night (-15)"), ["at night", "", "(-15)"]);
        assert_eq!(broken("Donaudampfer"), ["Donaudampf", "", "er"]);
    }

    #[test]
    fn a_soft_hyphen_shows_only_where_the_line_breaks_and_it_has_room() {
        assert_eq!(broken("Donau\u{AD}dampfer"), ["Donau", "~", "dampfer"]);
        let full = broken("Donau\u{AD}dampf\u{AD}er");
        assert_eq!(full, ["Donau", "~", "dampf\u{AD}er"]);
        assert_eq!(
            broken("Do\u{AD}nau dampfer"),
            ["Do\u{AD}nau", "", "dampfer"]
        );
    }
}
