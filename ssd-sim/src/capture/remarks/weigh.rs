//! Tells the cause among a capture's remarks and its chip's notes from their symptoms.

use super::{Evidence, Remark, Topic};
use crate::{Cause, Note};

impl Evidence<'_> {
    /// The remarks, and the one cause of all that is wrong, if the wires hold it.
    pub(in crate::capture) fn weigh(&self) -> (Vec<Remark>, Option<Note>) {
        let (board, mut remarks) = (&self.player.board, self.remarks());
        let has_glitch = remarks.iter().any(|remark| remark.topic == Topic::Glitch);
        let misread = board.misread_start_up(&board.chip.notes());
        // A glitch may look like a mistake in the framing, and is then its cause.
        if let Some(note) = misread.filter(|note| !has_glitch || note.cause() != Cause::Framing) {
            return alone(remarks, note);
        }
        let first = board.notes().into_iter().next();
        match (self.root(&remarks, first.as_ref().map(Note::cause)), first) {
            // A chip in reset gives no ACK.
            (Some((_, root)), Some(note))
                if root.topic == Topic::MissingAck && note.cause() == Cause::ResetLow =>
            {
                alone(remarks, note)
            }
            (Some((cause, root)), _) => {
                remarks.retain(|remark| !remark.is_cause() || *remark == root);
                (remarks, Some(Note::new(cause, root.text)))
            }
            (None, Some(note)) if note.cause() == Cause::Wiring => alone(remarks, note),
            (None, _) => (remarks, None),
        }
    }

    /// The remark of which `first_note`, and every other remark, is a symptom.
    fn root(&self, remarks: &[Remark], first_note: Option<Cause>) -> Option<(Cause, Remark)> {
        let heard_nothing = self.player.board.observers.opening.bytes.is_empty();
        let lost_step = matches!(
            first_note,
            Some(Cause::Framing | Cause::Garbled | Cause::BusWidth | Cause::NotStarted)
        );
        let has_notes = first_note.is_some();
        let has_wrong_bytes = lost_step || has_notes && self.has_unexplained_violations();
        let cut = remarks
            .iter()
            .any(|remark| remark.topic == Topic::StrayClocks);
        let candidates = [
            (Topic::Wiring, Cause::Wiring, has_notes),
            (Topic::WrongAddress, Cause::Wiring, heard_nothing),
            (Topic::MissingAck, Cause::Wiring, heard_nothing),
            (Topic::SpiMode, Cause::Framing, has_notes),
            (
                Topic::Glitch,
                Cause::Framing,
                has_wrong_bytes || has_notes && cut,
            ),
            (
                Topic::SampleRate,
                Cause::Framing,
                lost_step || has_notes && cut,
            ),
            (
                Topic::StrayClocks,
                Cause::Framing,
                has_wrong_bytes && !self.is_i2c(),
            ),
        ];
        let mut found = candidates.into_iter().filter(|&(.., explains)| explains);
        found.find_map(|(topic, cause, _)| {
            let remark = remarks.iter().find(|remark| remark.topic == topic)?;
            Some((cause, remark.clone()))
        })
    }

    /// Where stray clocks may be a bus recovery, or another device's.
    fn is_i2c(&self) -> bool {
        self.setting.bus == crate::Interface::I2c
    }
}

/// Puts `note` in the place of the remarks that are its symptoms.
fn alone(mut remarks: Vec<Remark>, note: Note) -> (Vec<Remark>, Option<Note>) {
    remarks.retain(|remark| !remark.is_cause());
    let topic = match note.cause() {
        Cause::Wiring => Some(Topic::Wiring),
        Cause::BitOrder => Some(Topic::BitOrder),
        _ => None,
    };
    remarks.extend(topic.map(|topic| topic.says(note.to_string())));
    (remarks, Some(note))
}
