//! What the cross-crate tests and benchmarks share.

pub mod drawing;
pub mod emulator;
pub mod reference;
pub mod replay;
pub mod report;
pub mod scenes;
pub mod stand_in;
pub mod wiring;

/// Runs `cases` cases, the same ones every time.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1850);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Default::default()
    }
}

/// Runs the examples in the manual.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../README.md")]
    struct Readme;
    #[doc = include_str!("../../docs/board-check.md")]
    struct BoardCheck;
    #[doc = include_str!("../../docs/buses.md")]
    struct Buses;
    #[doc = include_str!("../../docs/graphic-chips.md")]
    struct GraphicChips;
    #[doc = include_str!("../../docs/captures.md")]
    struct Captures;
    #[doc = include_str!("../../docs/character-chips.md")]
    struct CharacterChips;
    #[doc = include_str!("../../docs/control.md")]
    struct Control;
    #[doc = include_str!("../../docs/graphics.md")]
    struct Graphics;
    #[doc = include_str!("../../docs/hals.md")]
    struct Hals;
    #[doc = include_str!("../../docs/notes.md")]
    struct Notes;
    #[doc = include_str!("../../docs/simulator.md")]
    struct Simulator;
    #[doc = include_str!("../../docs/reliability.md")]
    struct Reliability;
    #[doc = include_str!("../../docs/testing.md")]
    struct Testing;
    #[doc = include_str!("../../docs/text.md")]
    struct Text;
}
