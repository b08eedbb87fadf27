//! Addresses, acknowledges and stray clocks.

use super::{Remark, Topic};
use crate::capture::play::I2cPlayer;
use crate::notes::bus;

pub(super) fn remarks(bus: &I2cPlayer, ours: u8) -> impl Iterator<Item = Remark> {
    let tallies = [
        (
            bus.refused_bytes,
            Topic::MissingAck,
            "the chip gave no ACK to a data byte",
            "use weaker pull-ups (10 kΩ) or a slower clock",
        ),
        (
            bus.cut_bytes,
            Topic::StrayClocks,
            "a START or STOP came inside a byte",
            "clocks were lost or added, on the wire or by the analyser",
        ),
        (
            bus.stray_clocks,
            Topic::StrayClocks,
            "SCL pulsed outside a transaction",
            "unless that is a bus recovery, a START was missed",
        ),
        (
            bus.dips,
            Topic::Reading,
            "SCL dipped for one sample as SDA fell",
            "each is taken as a START",
        ),
    ];
    let counted = tallies
        .into_iter()
        .filter_map(|(tally, topic, finding, advice)| {
            Some(topic.says(format!("{finding} {}; {advice}", tally.occasions()?)))
        });
    let guessed = bus.guessed_starts.then(|| {
        Topic::Reading.says(
            "the table has no packet IDs, so a pause of two bytes' time is taken as a new START",
        )
    });
    [wrong_address(bus, ours), missing_ack(bus, ours), guessed]
        .into_iter()
        .flatten()
        .chain(counted)
}

fn missing_ack(bus: &I2cPlayer, ours: u8) -> Option<Remark> {
    let target = bus.targets[usize::from(ours)];
    let occasions = target.unanswered.occasions()?;
    let advice = match target.answered {
        0 => {
            "join the chip's SDA input and output, use weaker pull-ups (10 kΩ), and check its \
             supply, reset and SA0"
        }
        _ => {
            "the chip may have been in reset then, or the pull-ups are too strong for the glass \
             (use 10 kΩ)"
        }
    };
    let heard = match (target.answered, target.bytes) {
        (0, 1..) => ". The bytes that followed are replayed as if it had heard them",
        _ => "",
    };
    Some(Topic::MissingAck.says(format!(
        "address {ours:02X} got no ACK {occasions}; {advice}{heard}"
    )))
}

fn wrong_address(bus: &I2cPlayer, ours: u8) -> Option<Remark> {
    let own = bus.targets[usize::from(ours)];
    if own.bytes > 0 {
        return None;
    }
    let was_tried = own.answered > 0 || own.unanswered.0.is_some();
    let others = (0..).zip(bus.targets).filter(|&(address, target)| {
        let unanswered = target.unanswered.0.is_some() && !was_tried;
        address != ours
            && (target.bytes > 0 || target.answered > 0 && own.answered == 0 || unanswered)
    });
    let (address, target) = others.max_by_key(|&(address, target)| {
        (
            address == ours ^ 1,
            target.bytes,
            target.answered,
            target.unanswered.0,
        )
    })?;
    let note = bus::wrong_address(address, ours, target.answered > 0);
    Some(Topic::WrongAddress.says(note.to_string()))
}
