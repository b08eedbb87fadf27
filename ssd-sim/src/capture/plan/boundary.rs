//! Finds where the words of a serial capture begin.

use crate::Interface;
use crate::capture::event::{Event, Seen};
use crate::wire::{Levels, Role};

/// For a serial capture that begins with the chip selected: the clocks before the first whole word,
/// and before the first place where the framing is certain.
pub(super) fn clocks_before_boundary(opening: &[Event], bus: Interface) -> (usize, usize) {
    let mut samples = opening.iter().filter_map(|event| match event.seen {
        Seen::Levels(levels) => Some((event.at, levels)),
        Seen::Decoded { .. } => None,
    });
    let Some((_, mut old)) = samples.next().filter(|(_, first)| !first.is_high(Role::Cs)) else {
        return (0, 0);
    };
    let word = usize::from(bus.word_bits());
    let mut clocks = Vec::<(u64, Levels)>::new();
    while let Some((at, new)) = samples.next() {
        if new.is_high(Role::Sck) && !old.is_high(Role::Sck) {
            clocks.push((at, new));
        }
        if new.is_high(Role::Cs) {
            let selected_again = samples.any(|(_, levels)| !levels.is_high(Role::Cs));
            return (
                clocks.len() % word,
                if selected_again {
                    clocks.len()
                } else {
                    clocks.len() % word
                },
            );
        }
        old = new;
    }

    let boundary = if bus == Interface::StartByte {
        // Five ones begin a start byte, and occur nowhere else.
        let ones = |run: &[(u64, Levels)]| run.iter().all(|(_, levels)| levels.is_high(Role::Mosi));
        clocks.windows(5).position(ones).unwrap_or(0)
    } else {
        // D/C changes between words, and the clock pauses there.
        let changes_register =
            |pair: &[(u64, Levels)]| pair[0].1.is_high(Role::Dc) != pair[1].1.is_high(Role::Dc);
        let gaps = clocks.windows(2).map(|pair| pair[1].0 - pair[0].0);
        let usual = gaps.clone().min().unwrap_or(0);
        let mut votes = vec![0; word];
        for ((index, pair), gap) in (1..).zip(clocks.windows(2)).zip(gaps) {
            votes[index % word] +=
                usize::from(changes_register(pair)) + usize::from(gap / 2 > usual);
        }
        (0..word)
            .rev()
            .max_by_key(|&offset| votes[offset])
            .unwrap_or(0)
    };
    (boundary, boundary)
}
