//! Writes a recording as a value change dump.

use std::io::{self, Write};

use super::recorder::Recorder;
use crate::Interface;
use crate::wire::{Levels, Role};

/// Tells our reader that the times are exact, and that changes at one time came in this order.
pub(crate) const WRITER_MARK: &str = "ssd-sim";
pub(crate) const POWER_ON_MARK: &str = "time zero is power-on";

/// Lets a viewer show the first and last levels, and its decoders see the last edge.
const MARGIN: u64 = 1_000;
/// SPI transactions follow each other at once, and must stay apart in a viewer that downsamples.
const SHORTEST_SELECT_PULSE: u64 = 100;

pub(super) fn write(
    recorder: &Recorder,
    interface: Interface,
    now: u64,
    output: &mut impl Write,
) -> io::Result<()> {
    let lines: Vec<(char, Role)> = ('!'..).zip(interface.roles().iter().copied()).collect();
    let values = |output: &mut dyn Write, levels: Levels, changed: u32| {
        let mut changed = lines.iter().filter(|(_, role)| changed & role.mask() != 0);
        changed
            .try_for_each(|&(id, role)| writeln!(output, "{}{id}", u8::from(levels.is_high(role))))
    };

    let version = env!("CARGO_PKG_VERSION");
    writeln!(output, "$version {WRITER_MARK} {version} $end")?;
    if recorder.began == 0 {
        writeln!(output, "$comment {POWER_ON_MARK} $end")?;
    }
    writeln!(output, "$timescale 1 ns $end\n$scope module board $end")?;
    for (id, role) in &lines {
        let name = role.name().to_uppercase();
        writeln!(output, "$var wire 1 {id} {name} $end")?;
    }
    writeln!(output, "$upscope $end\n$enddefinitions $end")?;
    writeln!(output, "#{}\n$dumpvars", recorder.began)?;
    values(output, recorder.first, u32::MAX)?;
    writeln!(output, "$end")?;

    // A viewer keeps one level for each time, so a line's second change there, and all
    // that follows, goes a little later.
    let wired = lines.iter().fold(0, |mask, (_, role)| mask | role.mask());
    let (mut time, mut levels, mut changed_now) = (recorder.began, recorder.first, u32::MAX);
    let mut added = 0;
    for &(at, next) in &recorder.changes {
        let changed = (levels.0 ^ next.0) & wired;
        if at.saturating_add(added) <= time && changed & changed_now != 0 {
            added += match changed == Role::Cs.mask() && !interface.is_parallel() {
                true => SHORTEST_SELECT_PULSE,
                false => 1,
            };
        }
        if changed != 0 && at.saturating_add(added) > time {
            (time, changed_now) = (at.saturating_add(added), 0);
            writeln!(output, "#{time}")?;
        }
        (levels, changed_now) = (next, changed_now | changed);
        values(output, next, changed)?;
    }
    let end = now.saturating_add(recorder.added + added);
    writeln!(output, "#{}", end.max(time.saturating_add(MARGIN)))
}
