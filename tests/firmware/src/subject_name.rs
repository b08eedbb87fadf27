//! The SUBJECT variable, as it was at build time.

pub const fn is_subject(name: &str) -> bool {
    let Some(subject) = option_env!("SUBJECT") else {
        return false;
    };
    let (mut left, mut right) = (subject.as_bytes(), name.as_bytes());
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
        if *a != *b {
            return false;
        }
        (left, right) = (left_rest, right_rest);
    }
    left.is_empty() && right.is_empty()
}
