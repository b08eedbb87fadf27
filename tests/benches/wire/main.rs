//! Bytes, transactions and virtual time for each scene, on our drivers and on their peers.
//! Checks each of our pictures, writes `target/bench/wire.tsv`, and fails if a limit is missed.

mod character;
mod graphic;
mod peers;

use ssd_sim::Counters;
use ssd_tests::report::Report;

/// What a scene cost.
#[derive(Clone, Copy, Default)]
struct Cost {
    bytes: usize,
    transactions: usize,
    nanoseconds: usize,
}

impl From<Counters> for Cost {
    fn from(counters: Counters) -> Self {
        Self {
            bytes: counters.bytes,
            transactions: counters.transactions,
            nanoseconds: counters.elapsed.as_nanos() as usize,
        }
    }
}

#[derive(Clone, Copy)]
enum Unit {
    Bytes,
    Microseconds,
}

struct Table(Report);

impl Table {
    fn add(
        &mut self,
        target: &str,
        scene: &str,
        cost: Cost,
        unit: Unit,
        limit: Option<usize>,
        floor: Option<usize>,
    ) {
        let microseconds = cost.nanoseconds.div_ceil(1_000);
        let (figure, unit) = match unit {
            Unit::Bytes => (cost.bytes, "bytes"),
            Unit::Microseconds => (microseconds, "us"),
        };
        let floor = floor.map_or("-".to_owned(), |floor| floor.to_string());
        self.0.add(
            target,
            scene,
            figure,
            limit,
            &[
                &unit,
                &floor,
                &cost.bytes,
                &cost.transactions,
                &microseconds,
            ],
        );
    }
}

fn main() -> std::process::ExitCode {
    let mut table = Table(Report::new(
        "wire",
        &["unit", "floor_bytes", "bytes", "transactions", "virtual_us"],
    ));
    graphic::ssd1850(&mut table);
    graphic::ssd1770(&mut table);
    peers::graphic(&mut table);
    character::ours(&mut table);
    peers::character(&mut table);
    table.0.save();
    Report::conclude(&[table.0])
}
