#![doc = include_str!("../README.md")]
#![no_std]

mod board;
mod character;
mod color;
mod drive;
mod first_contact;
mod glass;
mod gray;
mod guesses;
mod interview;
mod person;
mod picture;
mod rig;
mod stop;
mod subject;
mod terminal;
mod wires;

pub use board::Board;
pub use person::{Person, Question, Reply};
pub use stop::Stop;
pub use terminal::Terminal;
