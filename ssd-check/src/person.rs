//! How the check talks to whoever looks at the glass.

use core::fmt;
use core::ops::RangeInclusive;

/// Somebody who can see the glass. [`Terminal`](crate::Terminal) is one, at a serial port or a console.
pub trait Person {
    /// Shows a message. It may have several lines, parted by `\n`, and does not end in one.
    fn tell(&mut self, message: fmt::Arguments<'_>);

    /// Shows a question and waits for the reply. To give up waiting, return [`Reply::Quit`].
    fn ask(&mut self, question: &Question<'_>) -> Reply;
}

/// A question, which prints as its text. Its answer is a number: that of a choice, or a count.
#[derive(Clone, Debug)]
pub struct Question<'a> {
    pub(crate) text: fmt::Arguments<'a>,
    pub(crate) choices: &'a [&'a str],
    pub(crate) answers: RangeInclusive<u8>,
}

impl Question<'_> {
    /// What to choose from, numbered from 1. There are none if the question asks for a count.
    pub fn choices(&self) -> &[&str] {
        self.choices
    }

    /// The numbers that answer it. After any other, it is asked again.
    pub fn answers(&self) -> RangeInclusive<u8> {
        self.answers.clone()
    }
}

impl fmt::Display for Question<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}

/// What a person may say to any question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reply {
    /// One of the question's [`answers`](Question::answers).
    Answer(u8),
    /// Takes the last answer back, and returns to that question and its picture.
    Back,
    /// "I see nothing." The check gives advice, draws the picture again and repeats the question.
    SeeNothing,
    /// Ends the check. The report says what was found so far.
    Quit,
}
