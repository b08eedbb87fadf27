//! The cause that only the SSD1803 has.

use super::Ssd1803;
use crate::chips::character::extended::{Core, Dialect};
use crate::notes::{Cure, Note};

/// An HD44780's shift sets 1/4 bias. The datasheet's circuits for one and two lines have a divider
/// of their own, on which that has no effect.
pub(super) fn bias_of_a_shift(core: &Core<Ssd1803>) -> Option<Note> {
    let is_suspect = core.registers.nw && core.registers.own.bias == 0b00;
    let note = Ssd1803::excitation(core).wrong_bias(core.panel, 6);
    let there_and_back = Cure::of([Ssd1803::function_set(core, false), 0x16, 0x12]);
    let note = note
        .filter(|_| is_suspect)?
        .send("Cursor or Display Shift", there_and_back);
    Some(note.advise("add 02 to every shift, as its two low bits set the bias"))
}
