//! Decides how a capture begins, by trying each way on its first bytes.

use std::ops::RangeInclusive;

use super::Start;
use super::event::{Event, Seen};
use super::play::{Player, Setting};
use crate::chips::Bench;
use crate::interface::Register;
use crate::listing::Meaning;
use crate::panel::Model;
use crate::wire::{Levels, Role};
use crate::{Interface, Panel, Sim, Trace, ViolationKind};

const TRIAL_BYTES: usize = 2048;
/// A start-up shows itself within this many different instructions. One may be repeated at length,
/// to fill whatever the chip still waits for.
const START_UP_INSTRUCTIONS: usize = 24;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Plan {
    /// The chip was started before the capture began.
    pub(super) running: bool,
    /// How many clocks or strobes belong to something that began before the capture did.
    pub(super) skip: usize,
    /// Each eight bits are taken in the other order.
    pub(super) reversed: bool,
}

/// A plan, and whether the bytes make sense only with their lowest bit first.
pub(super) fn choose(setting: &Setting<'_>, start: Start) -> (Plan, bool) {
    let survey = setting.survey;
    let (fresh_skips, running_skips) = match setting.bus {
        _ if setting.facts.from_power_on => ([0, 0], [0, 0]),
        Interface::Nibble6800 | Interface::Nibble8080 => ([0, 0], [0, 1]),
        bus if bus.clock() == Role::Sck => {
            let (to_word, to_frame) = clocks_before_boundary(&survey.opening, bus);
            ([0, to_word], [to_frame, to_frame])
        }
        _ => ([0, 0], [0, 0]),
    };
    let best = |running, skips: [usize; 2]| {
        let [first, second] = skips.map(|skip| {
            Trial::of(
                setting,
                Plan {
                    running,
                    skip,
                    reversed: false,
                },
            )
        });
        if second.rank() < first.rank() {
            second
        } else {
            first
        }
    };
    let (fresh, running) = (best(false, fresh_skips), best(true, running_skips));

    let reversible = matches!(
        setting.bus,
        Interface::FourWire | Interface::LengthPrefixed | Interface::StartByte
    );
    let reversed = reversible.then(|| {
        Trial::of(
            setting,
            Plan {
                reversed: true,
                ..Plan::default()
            },
        )
    });
    let reversed =
        reversed.filter(|reversed| reversed.starts_up && reversed.faults * 2 < fresh.faults);
    // The start-byte bus is often decoded lowest bit first, as its data is sent.
    if let Some(reversed) = reversed
        .as_ref()
        .filter(|_| survey.levels.is_none() && setting.bus == Interface::StartByte)
    {
        return (reversed.plan, false);
    }
    let garbled = reversed.is_some() || survey.wrong_spi_mode().is_some();
    let has_start = setting.facts.from_power_on
        || garbled
        || fresh.starts_up
        || running.starts_up
        || running.is_silent;
    let plan = match start {
        Start::Auto if !has_start => running.plan,
        Start::Running => running.plan,
        _ if fresh.starts_up && !garbled => fresh.plan,
        _ => Plan::default(),
    };
    (plan, reversed.is_some())
}

struct Trial {
    plan: Plan,
    starts_up: bool,
    is_silent: bool,
    faults: usize,
    /// The mean time between the nibbles of a byte, which is shorter than that between bytes.
    nibble_gap: u64,
}

impl Trial {
    /// Runs up to the first edge of reset, after which the beginning does not matter.
    fn of(setting: &Setting<'_>, plan: Plan) -> Self {
        let sim = Sim::new(setting.panel, setting.bus);
        let mut player = Player::new(&sim, setting, plan);
        let mut reset = None;
        for &event in &setting.survey.opening {
            if let Seen::Levels(levels) = event.seen
                && reset.replace(levels.is_high(Role::Reset)) == Some(!levels.is_high(Role::Reset))
            {
                break;
            }
            player.take(event);
            if player.board.trace.len() >= TRIAL_BYTES {
                break;
            }
        }
        let violations = player.board.bench.violations.iter();
        let faults = violations
            .filter(|violation| violation.kind != ViolationKind::Timing)
            .count();
        let (split_bytes, nibble_gap) = player.nibble_pairing();
        Self {
            plan,
            starts_up: starts_up(setting.panel, &player.board.trace),
            is_silent: player.board.trace.is_empty(),
            faults: faults + split_bytes,
            nibble_gap,
        }
    }

    /// The lower the likelier.
    fn rank(&self) -> impl PartialOrd {
        (
            !self.starts_up && !self.plan.running,
            self.faults,
            self.nibble_gap,
        )
    }
}

type Kinds = &'static [&'static [RangeInclusive<u8>]];

/// The kinds of instruction of which a start-up has several and a running program hardly any, and
/// how many data bytes may come among them.
fn signs_of_start_up(panel: Panel) -> (Kinds, usize) {
    match panel.model {
        // Function Set; a clear, entry mode or display control; the follower.
        Model::Ssd1803(..) | Model::Ssd1803a { .. } => (
            &[&[0x20..=0x3F], &[0x01..=0x01, 0x04..=0x0F], &[0x69..=0x6F]],
            2,
        ),
        // Oscillator; function; bias; power; and an HD44780's Function Set.
        Model::Ssd1800 => (
            &[
                &[0x0C..=0x0F],
                &[0x10..=0x13],
                &[0x1C..=0x1F],
                &[0x20..=0x27],
                &[0x30..=0x3F],
            ],
            160,
        ),
        // Oscillator; reset; gain; power; lines; bias; booster.
        Model::Ssd1850 { .. } => (
            &[
                &[0xAB..=0xAB],
                &[0xE2..=0xE2],
                &[0x20..=0x27],
                &[0x28..=0x2F],
                &[0x48..=0x4B],
                &[0x50..=0x57],
                &[0x64..=0x67],
            ],
            0,
        ),
        // Oscillator; sleep out; power; display control; COM scan; data format.
        Model::Ssd1770 { .. } => (
            &[
                &[0xD1..=0xD1],
                &[0x94..=0x94],
                &[0x20..=0x20],
                &[0xCA..=0xCA],
                &[0xBB..=0xBB],
                &[0xBC..=0xBC],
            ],
            64,
        ),
    }
}

fn starts_up(panel: Panel, trace: &Trace) -> bool {
    let (kinds, most_data) = signs_of_start_up(panel);
    let (mut chip, mut bench) = (panel.chip(), Bench::default());
    chip.reset(&mut bench);
    let (mut opcodes, mut data) = (Vec::new(), 0);
    let mut high_digits = 0_u16;
    for sent in trace.sent() {
        data += usize::from(sent.register == Register::Data);
        if data > most_data || opcodes.len() == START_UP_INSTRUCTIONS {
            break;
        }
        let is_parameter = matches!(
            chip.meaning(sent.register, sent.byte),
            Meaning::Parameter | Meaning::LastParameter(_)
        );
        if sent.register == Register::Command && !is_parameter && !opcodes.contains(&sent.byte) {
            opcodes.push(sent.byte);
            high_digits |= u16::from(data == 0) << (sent.byte >> 4);
        }
        chip.take(sent.register, sent.byte, &mut bench);
    }
    let is_seen = |kind: &[RangeInclusive<u8>]| {
        kind.iter()
            .any(|range| opcodes.iter().any(|opcode| range.contains(opcode)))
    };
    // So many sorts of command before any data are a start-up too, if only another chip's.
    kinds.iter().filter(|kind| is_seen(kind)).count() >= 2 || high_digits.count_ones() >= 7
}

/// For a serial capture that begins with the chip selected: the clocks before the first whole word,
/// and before the first place where the framing is certain.
fn clocks_before_boundary(opening: &[Event], bus: Interface) -> (usize, usize) {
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
