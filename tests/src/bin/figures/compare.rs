//! Whether two versions of a table or chart tell a reader the same.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strictness {
    /// Numbers may be anything.
    Labels,
    /// Numbers may differ by 5 %, or by two in their last digit. Even the checkout's path moves
    /// code about, and with it a few cycles.
    Figures,
}

/// The words that a reader sees, which leaves out tags.
fn words(text: &str) -> Vec<&str> {
    let shown = text.split('<').filter_map(|piece| piece.rsplit('>').next());
    shown.flat_map(str::split_whitespace).collect()
}

/// In units of its last digit.
fn number(word: &str) -> Option<u64> {
    word.replace([',', '.'], "").parse().ok()
}

pub fn says_the_same(old: &str, new: &str, strictness: Strictness) -> bool {
    let is_alike = |(old, new): (&&str, &&str)| match (number(old), number(new)) {
        (Some(old), Some(new)) => {
            strictness == Strictness::Labels || old.abs_diff(new) <= (new / 20).max(2)
        }
        _ => old == new,
    };
    let (old, new) = (words(old), words(new));
    old.len() == new.len() && old.iter().zip(&new).all(is_alike)
}

#[cfg(test)]
mod tests {
    use super::Strictness::{Figures, Labels};
    use super::says_the_same;

    #[test]
    fn a_figure_may_drift_a_little() {
        assert!(says_the_same(
            "| log | 1,000 | 0.41 |",
            "| log | 1,040 | 0.40 |",
            Figures
        ));
        assert!(!says_the_same(
            "| log | 1,000 |",
            "| log | 1,060 |",
            Figures
        ));
        assert!(says_the_same(
            "<text x=\"1\">4.0</text>",
            "<text x=\"90\">4.1</text>",
            Figures
        ));
        assert!(!says_the_same(
            "<text>4.0</text>",
            "<text>5.0</text>",
            Figures
        ));
    }

    #[test]
    fn labels_count_with_any_compiler() {
        assert!(says_the_same("| log | 1,000 |", "| log | 2,000 |", Labels));
        assert!(!says_the_same("| log | 1 |", "| menu | 1 |", Labels));
        assert!(!says_the_same("| log | 1 |", "| log | 1 | 2 |", Labels));
    }
}
