//! The SSD1850 flush against an exact optimum.

use std::collections::{BTreeSet, HashMap};

use proptest::prelude::*;
use ssd_sim::Panel;
use ssd_tests::{for_each_bus, seeded};
use ssd1850::bus::Transfers;
use ssd1850::{Config, DiffFrame, Shade, Ssd1850};

/// The cheapest way to cover the changed columns going through RAM in order, by trying at every
/// column to send it, to skip it, and to move the pointer there. `restart` is what a new run
/// costs beside its address.
fn optimum(changed: &BTreeSet<(u8, u8)>, restart: usize) -> usize {
    // From where the pointer is to the least cost of getting it there.
    let mut states: HashMap<Option<(u8, u8)>, usize> = HashMap::from([(None, 0)]);
    for here @ (page, column) in (0..8).flat_map(|page| (0..128).map(move |column| (page, column)))
    {
        let move_here = |pointer: Option<(u8, u8)>| match pointer {
            Some(at) if at == here => 0,
            _ => restart + 3,
        };
        let sent = states
            .iter()
            .map(|(&pointer, cost)| cost + move_here(pointer) + 2)
            .min()
            .unwrap();
        if changed.contains(&here) {
            states.clear();
        }
        states.insert(Some((page, column + 1)), sent);
    }
    states.into_values().min().unwrap()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_flush_is_within_five_percent_of_the_optimum(
        runs in proptest::collection::vec((0..8u8, 0..128u8, 1..20u8, 1..4usize), 1..40),
        start_cost in prop_oneof![Just(0u16), 1..30u16],
    ) {
        let columns = |&(page, first, len, step): &(u8, u8, u8, usize)| (first..(first + len).min(128)).step_by(step).map(move |column| (page, column));
        let changed: BTreeSet<_> = runs.iter().flat_map(columns).collect();
        let mut prefixes = [0, 2].into_iter();
        for_each_bus!(connect in [four_wire, length_prefixed] {
            let ((sim, bus), mut frame) = (connect(Panel::ssd1850()), DiffFrame::ssd1850());
            let transfers = Transfers::new().with_start_cost(start_cost);
            let mut lcd = Ssd1850::new(bus, sim.delay(), Config::ssd1850()).with_transfers(transfers).buffered(&mut frame);
            lcd.init().unwrap();
            changed.iter().for_each(|&(page, column)| lcd.set_pixel(column.into(), 8 * i32::from(page), Shade::Black));
            sim.take_counters();
            lcd.flush().unwrap();

            let (counters, prefix) = (sim.take_counters(), prefixes.next().unwrap());
            let ours = counters.bytes + counters.transactions * usize::from(start_cost);
            let best = optimum(&changed, prefix + 2 * usize::from(start_cost));
            assert!(best <= ours && 100 * ours <= 105 * best, "{ours} against {best}");
            assert!(counters.bytes <= 8 * (259 + prefix));
        });
    }
}
