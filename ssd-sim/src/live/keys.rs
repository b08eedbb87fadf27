//! Keys on their way to the program.

use std::collections::VecDeque;
use std::task::{Context, Poll, Waker};

use crossterm::event::KeyCode;

/// A program that takes no keys does not collect them without end.
const MOST_WAITING: usize = 4096;

/// A key that was pressed. One that is held repeats, as it does in the terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Key {
    /// The arrow up.
    Up,
    /// The arrow down.
    Down,
    /// The arrow to the left.
    Left,
    /// The arrow to the right.
    Right,
    /// Enter or Return.
    Enter,
    /// Esc.
    Escape,
    /// Backspace.
    Backspace,
    /// Tab.
    Tab,
    /// What was typed: a letter, a digit, a space or a sign.
    Char(char),
}

impl Key {
    pub(super) fn of(code: KeyCode) -> Option<Self> {
        Some(match code {
            KeyCode::Up => Self::Up,
            KeyCode::Down => Self::Down,
            KeyCode::Left => Self::Left,
            KeyCode::Right => Self::Right,
            KeyCode::Enter => Self::Enter,
            KeyCode::Esc => Self::Escape,
            KeyCode::Backspace => Self::Backspace,
            KeyCode::Tab => Self::Tab,
            KeyCode::Char(typed) => Self::Char(typed),
            _ => return None,
        })
    }
}

#[derive(Debug, Default)]
pub(super) struct Keys {
    waiting: VecDeque<Key>,
    reader: Option<Waker>,
}

impl Keys {
    /// Returns whom to wake.
    pub(super) fn give(&mut self, key: Key) -> Option<Waker> {
        if self.waiting.len() < MOST_WAITING {
            self.waiting.push_back(key);
        }
        self.reader.take()
    }

    pub(super) fn take(&mut self) -> Option<Key> {
        self.waiting.pop_front()
    }

    pub(super) fn poll(&mut self, context: &Context<'_>) -> Poll<Key> {
        let key = self.take();
        self.reader = key.is_none().then(|| context.waker().clone());
        key.map_or(Poll::Pending, Poll::Ready)
    }
}
