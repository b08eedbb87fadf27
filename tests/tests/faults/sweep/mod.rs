//! The method, compiled once for the blocking drivers and once for the async ones.

mod character;
mod character_settings;
mod graphic;
mod graphic_upkeep;
mod service;

use ssd_sim::{Cut, OpcodeKind, Picture, Settings, Sim, ViolationKind};

use super::*;

/// A driver and the operations to try on it.
#[bisync]
trait Subject {
    const OPERATIONS: &'static [&'static str];
    /// What a broken transfer itself can make the chip see during recovery.
    const SYMPTOMS: &'static [ViolationKind];

    /// Puts driver and chip into the state that every operation starts from.
    async fn prepare(&mut self, operation: &str);
    /// The error is its `Debug` text.
    async fn perform(&mut self, operation: &str) -> Result<(), String>;
    async fn init(&mut self);
}

/// Operations that need a bus that can read, as a `Subject` of their own.
struct Reading<T>(T);

/// An operation, and whether a failure of it comes first, so that the faults hit the recovery.
#[derive(Clone, Copy, Debug)]
struct Case {
    operation: &'static str,
    recovering: bool,
}

#[bisync]
async fn prepare<S: Subject>(sim: &Sim, subject: &mut S, case: Case) {
    subject.prepare(case.operation).await;
    if case.recovering {
        sim.fail_call(1, Cut::AfterWords(1));
        subject.perform(case.operation).await.unwrap_err();
    }
}

fn described<T>(outcome: Result<T, impl std::fmt::Debug>) -> Result<(), String> {
    outcome.map(drop).map_err(|error| format!("{error:?}"))
}

type State = (Picture, Vec<u8>, Settings);

fn state(sim: &Sim) -> State {
    // Text, since a blinking cursor makes the glass depend on the time.
    let glass = match sim.screen() {
        Some(screen) => Picture::from_fn(20 * 8, 4, |x, y| {
            screen.cell(x / 8, y).map_or([0; 3], |cell| {
                [
                    cell.dots[x % 8],
                    cell.code,
                    u8::from(screen.cursor() == Some((x / 8, y))),
                ]
            })
        }),
        None => sim.glass(),
    };
    (glass, sim.icons(), sim.settings())
}

/// Long operations repeat the same few steps, so their middle is sampled unless asked otherwise.
fn points(count: usize) -> impl Iterator<Item = usize> {
    let exhaustive = std::env::var_os("SSD_EVERY_FAULT").is_some();
    let stride = if exhaustive { 1 } else { (count / 12) | 1 };
    (0..count).filter(move |point| *point < 40 || count - point <= 12 || point % stride == 0)
}

#[bisync]
async fn retry<S: Subject>(sim: &Sim, subject: &mut S, case: Case, expected: &State, fault: &str) {
    sim.take_violations();
    assert_eq!(
        subject.perform(case.operation).await,
        Ok(()),
        "{case:?}: {fault}"
    );
    let found = state(sim);
    assert!(
        found == *expected,
        "{case:?}: {fault}\n{:?}\n{:?}\n{:?}",
        sim.rows(),
        found.2,
        expected.2
    );
    for forbidden in sim.take_forbidden_opcodes() {
        assert!(
            case.operation == "otp" && forbidden.kind == OpcodeKind::Otp,
            "{case:?}: {fault}: {forbidden:?}"
        );
    }
    for violation in sim.take_violations() {
        assert!(
            S::SYMPTOMS.contains(&violation.kind),
            "{case:?}: {fault}: {violation}"
        );
    }
}

#[bisync]
async fn sweep<S: Subject>(sim: &Sim, mut subject: S) {
    let mut tried = 0;
    subject.init().await;
    let plain = S::OPERATIONS.iter().map(|&operation| (operation, false));
    for (operation, recovering) in plain.chain([(S::OPERATIONS[0], true)]) {
        let case = Case {
            operation,
            recovering,
        };
        subject.prepare(operation).await;
        subject.perform(operation).await.unwrap();
        let expected = state(sim);
        sim.assert_clean();

        prepare(sim, &mut subject, case).await;
        sim.take_counters();
        retry(sim, &mut subject, case, &expected, "none").await;
        let counters = sim.take_counters();
        assert!(counters.calls > 0, "{operation} does nothing");

        let cuts = [
            Cut::Before,
            Cut::After,
            Cut::AfterWords(1),
            Cut::AfterWords(2),
            Cut::AfterWords(5),
        ];
        for call in points(counters.calls) {
            for &cut in &cuts[..if counters.longest_buffer > 0 { 5 } else { 2 }] {
                prepare(sim, &mut subject, case).await;
                sim.fail_call(call, cut);
                let outcome = subject.perform(operation).await;
                // Data pins that keep their level are not touched, so the count can vary a little.
                if !sim.cancel_failure() {
                    assert!(
                        outcome.is_err_and(|error| error.contains("Injected")),
                        "{operation}: call {call} {cut:?} was swallowed"
                    );
                    retry(
                        sim,
                        &mut subject,
                        case,
                        &expected,
                        &format!("call {call} {cut:?}"),
                    )
                    .await;
                    tried += 1;
                }
            }
        }
        tried += dropping::sweep(sim, &mut subject, case, &expected).await;
    }
    println!("fault points: {tried}");
}

mod dropping {
    use super::*;

    #[only_sync]
    pub fn sweep<S>(_: &Sim, _: &mut S, _: Case, _: &State) -> usize {
        0
    }

    /// Polls at most `limit` times, and says how many polls ended in `Pending`.
    #[only_async]
    fn poll(future: impl Future, limit: usize) -> usize {
        let mut future = std::pin::pin!(future);
        let mut context = std::task::Context::from_waker(std::task::Waker::noop());
        (0..limit)
            .take_while(|_| future.as_mut().poll(&mut context).is_pending())
            .count()
    }

    #[only_async]
    pub async fn sweep<S: Subject>(
        sim: &Sim,
        subject: &mut S,
        case: Case,
        expected: &State,
    ) -> usize {
        prepare(sim, subject, case).await;
        let awaits = poll(subject.perform(case.operation), usize::MAX);
        let mut tried = 0;
        for point in points(awaits) {
            prepare(sim, subject, case).await;
            if poll(subject.perform(case.operation), point + 1) > point {
                retry(
                    sim,
                    subject,
                    case,
                    expected,
                    &format!("dropped at await {point}"),
                )
                .await;
                tried += 1;
            }
        }
        tried
    }
}
