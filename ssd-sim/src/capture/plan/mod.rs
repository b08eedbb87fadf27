//! Decides how a capture begins, by trying each way on its first bytes.

mod boundary;

use super::Start;
use super::event::Seen;
use super::play::{Plan, Player, Setting};
use crate::notes::start_up::starts_up;
use crate::wire::Role;
use crate::{Interface, Sim, ViolationKind};
use boundary::clocks_before_boundary;

const TRIAL_BYTES: usize = 2048;

pub(super) fn choose(setting: &Setting<'_>, start: Start) -> Plan {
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

    // The start-byte bus is often decoded lowest bit first, as its data is sent.
    if survey.levels.is_none() && setting.bus == Interface::StartByte {
        let plan = Plan {
            reversed: true,
            ..Plan::default()
        };
        let reversed = Trial::of(setting, plan);
        if reversed.starts_up && reversed.faults * 2 < fresh.faults {
            return plan;
        }
    }
    let garbled = survey.wrong_spi_mode().is_some();
    let has_start = setting.facts.from_power_on
        || garbled
        || fresh.starts_up
        || running.starts_up
        || running.is_silent;
    match start {
        Start::Auto if !has_start && !hides_a_start_up(setting) => running.plan,
        Start::Running => running.plan,
        _ if fresh.starts_up && !garbled => fresh.plan,
        _ => Plan::default(),
    }
}

struct Trial {
    plan: Plan,
    starts_up: bool,
    is_silent: bool,
    faults: usize,
    /// The mean time between the nibbles of a byte, which is shorter than that between bytes.
    nibble_gap: u64,
}

/// Plays up to the first edge of reset, after which the beginning does not matter.
fn play_opening<'a>(sim: &'a Sim, setting: &Setting<'_>, plan: Plan) -> Player<'a> {
    let mut player = Player::new(sim, setting, plan);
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
    player
}

/// Whether the capture begins with a start-up that a mistake hides from the chip.
fn hides_a_start_up(setting: &Setting<'_>) -> bool {
    let sim = Sim::new(setting.panel, setting.bus);
    let board = play_opening(&sim, setting, Plan::default()).board;
    board.misread_start_up(&board.chip.notes()).is_some()
}

impl Trial {
    fn of(setting: &Setting<'_>, plan: Plan) -> Self {
        let sim = Sim::new(setting.panel, setting.bus);
        let player = play_opening(&sim, setting, plan);
        let violations = player.board.bench.violations.iter();
        let faults = violations
            .filter(|violation| violation.kind != ViolationKind::Timing)
            .count();
        let (split_bytes, nibble_gap) = player.nibble_pairing();
        Self {
            plan,
            starts_up: starts_up(setting.panel, &player.board.observers.opening.bytes),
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
