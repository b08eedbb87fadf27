//! Supposes one mistake at a time, undoes it, and sees whether the traffic then makes sense.
//!
//! Three things keep this from crying wolf. The undone bytes must be a start-up; they must look far
//! more like firmware than what the chip got; and a fresh chip must find less fault with them.

mod bytes;
mod framings;
mod wires;
mod witnessed;

use super::habits::Habits;
use super::opening::{Byte, replayed};
use super::sense::{LEAST_SENSE, Lost, is_like_an_hd44780, sense};
use super::start_up::sets_up;
use super::{Cause, Note, decode};
use crate::Panel;
use crate::board::Board;

/// In bits, as is all that follows: how much more sense the undone traffic has to make.
const MARGIN: f64 = 7.0;
/// The same, where the chip finds nothing wrong.
const MARGIN_WITHOUT_SYMPTOMS: f64 = 8.5;

/// One mistake, and what the firmware meant if that was it.
struct Theory {
    note: Note,
    meant: Vec<Byte>,
    /// What the mistake destroyed, and no undoing brings back.
    lost: Lost,
    /// How much less likely it is than a common mistake. One of 28 pairs of lines costs 5 bits.
    doubt: f64,
    /// The wires show that it happened, and the bytes need only agree.
    witnessed: bool,
    /// The panel that the traffic was meant for, if that is another.
    panel: Option<Panel>,
}

impl Theory {
    fn new(note: Note, meant: Vec<Byte>) -> Self {
        Self {
            note,
            meant,
            lost: Lost::default(),
            doubt: 0.0,
            witnessed: false,
            panel: None,
        }
    }

    fn doubted(self, doubt: f64) -> Self {
        Self { doubt, ..self }
    }

    fn losing(self, lost: Lost) -> Self {
        Self { lost, ..self }
    }

    /// Whether a replay is no test of it.
    fn rests_on_the_wires(&self) -> bool {
        self.witnessed || self.lost != Lost::default()
    }
}

/// `has_notes` if the chip's state is at fault now.
pub(super) fn one_mistake(board: &Board, has_notes: bool) -> Option<Note> {
    let (opening, habits) = (&board.observers.opening, Habits::of(board.panel));
    // The bytes as the firmware framed them, even where the chip fell out of step or was busy.
    let sent = match board.bench.interface {
        Some(bus) if bus != crate::Interface::I2c => &decode::bytes(&opening.states, bus),
        _ => &opening.bytes,
    };
    let (chip, bench) = replayed(board.panel, &opening.bytes);
    let has_symptoms = has_notes || !bench.violations.is_empty();

    let mut theories = witnessed::theories(board, sent);
    theories.extend(bytes::stuck_lines(board, sent));
    if has_symptoms {
        theories.extend(wires::theories(board, sent));
        theories.extend(bytes::theories(board, sent));
    }
    let [received, framed] =
        [&opening.bytes, sent].map(|bytes| sense(habits, bytes, Lost::default()));
    let as_it_is = received.max(framed);
    let mut ranked = Vec::from_iter(theories.into_iter().filter_map(|theory| {
        let habits = theory.panel.map_or(habits, Habits::of);
        let score = sense(habits, &theory.meant, theory.lost) - theory.doubt;
        let margin = match (theory.witnessed, has_symptoms) {
            (true, _) => -1.0,
            (false, true) => MARGIN,
            (false, false) => MARGIN_WITHOUT_SYMPTOMS,
        };
        (score >= LEAST_SENSE && score >= as_it_is + margin).then_some((score, theory))
    }));
    // Of equals, the first stays first.
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));

    let holds = |theory: &Theory| {
        let panel = theory.panel.unwrap_or(board.panel);
        let mends = || {
            let (mended, left) = replayed(panel, &theory.meant);
            let [before, after] = [&bench, &left].map(|bench| bench.violations.len());
            match has_notes {
                true => after + mended.notes().len() < before + chip.notes().len(),
                // Later traffic has put the chip right, unless the theory leaves no fault at all.
                false => after == 0,
            }
        };
        let likeliest = habits.restore(&theory.meant, theory.lost.bits);
        sets_up(panel, &likeliest) && (theory.rests_on_the_wires() || mends())
    };
    let (_, theory) = ranked
        .into_iter()
        .take(3)
        .find(|(_, theory)| holds(theory))?;
    Some(theory.note)
}

/// For traffic that no chip of ours would follow, whose notes would all be symptoms.
pub(super) fn garbled(board: &Board) -> Option<Note> {
    let opening = &board.observers.opening;
    let mut first = opening.bytes.clone();
    first.dedup();
    first.truncate(24);
    let senseless = !opening.joined
        && sense(Habits::of(board.panel), &first, Lost::default()) < -LEAST_SENSE
        && !is_like_an_hd44780(&first);
    let finding = format!(
        "the bytes make no sense as a start-up of the {}, and no single mistake explains them",
        board.panel.chip_and_crate().0
    );
    let advice = "check which chip and bus the firmware is for, and each wire from end to end";
    senseless.then(|| Note::new(Cause::Garbled, finding).advise(advice))
}
