//! Decides how a capture begins, by trying each way on its first bytes.

mod boundary;
mod start_up;

use super::Start;
use super::event::Seen;
use super::play::{Plan, Player, Setting};
use crate::wire::Role;
use crate::{Interface, Sim, ViolationKind};
use boundary::clocks_before_boundary;
use start_up::starts_up;

const TRIAL_BYTES: usize = 2048;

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
