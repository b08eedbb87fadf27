//! Turns volts into levels. A first pass finds each line's range, and its middle is the threshold.

use crate::capture::event::Facts;
use crate::wire::Role;

/// A range ends at the eighth value from either end, so that a spike does not move it.
const OUTLIERS: usize = 7;
/// In volts. Less than this is noise on a line that rests.
const LEAST_SWING: f32 = 0.8;
/// Of the range, to either side of its middle.
const HYSTERESIS: f32 = 0.1;
/// The range that is assumed where no line moves: that of the lowest usual supply.
const USUAL: (f32, f32) = (0.0, 1.8);
/// Instruments write 9.9E+37 for a sample that they do not have.
const MOST_VOLTS: f32 = 1e9;

/// The extremes of one line.
#[derive(Clone, Default)]
pub(super) struct Range {
    /// The lowest values from the lowest on, and the same for the negatives of the highest.
    extremes: [Vec<f32>; 2],
    is_analog: bool,
}

impl Range {
    pub(super) fn take(&mut self, volts: f32) {
        if !is_sample(volts) {
            return;
        }
        self.is_analog |= volts != 0.0 && volts != 1.0;
        for (least, value) in self.extremes.iter_mut().zip([volts, -volts]) {
            if least.get(OUTLIERS).is_none_or(|&last| value < last) {
                least.truncate(OUTLIERS);
                least.insert(least.partition_point(|&other| other < value), value);
            }
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.extremes[0].is_empty()
    }

    fn ends(&self) -> (f32, f32) {
        let [low, high] = self
            .extremes
            .each_ref()
            .map(|least| *least.last().unwrap_or(&0.0));
        (low, -high)
    }
}

fn is_sample(volts: f32) -> bool {
    volts.abs() < MOST_VOLTS
}

fn swing((low, high): (f32, f32)) -> f32 {
    high - low
}

/// Reads one line.
#[derive(Clone, Copy)]
pub(super) struct Comparator {
    threshold: f32,
    margin: f32,
    level: Option<bool>,
}

impl Comparator {
    fn between(ends @ (low, high): (f32, f32)) -> Self {
        Self {
            threshold: low.midpoint(high),
            margin: swing(ends) * HYSTERESIS,
            level: None,
        }
    }

    /// `None` until the line has had a sample.
    pub(super) fn level(&mut self, volts: f32) -> Option<bool> {
        let above = volts - self.threshold;
        if is_sample(volts) && (self.level.is_none() || above.abs() > self.margin) {
            self.level = Some(above > 0.0);
        }
        self.level
    }
}

/// One for each line. A line that rests has no range of its own, and takes the widest of the others.
pub(super) fn comparators(lines: &[(Role, Range)], facts: &mut Facts) -> Vec<Comparator> {
    let analog = lines.iter().filter(|(_, range)| range.is_analog);
    let widest = analog
        .map(|(_, range)| range.ends())
        .filter(|&ends| swing(ends) >= LEAST_SWING)
        .max_by(|&a, &b| swing(a).total_cmp(&swing(b)))
        .unwrap_or(USUAL);
    let mut findings = Vec::new();
    let comparators = Vec::from_iter(lines.iter().map(|(role, range)| {
        let (name, ends @ (low, high)) = (role.name(), range.ends());
        if !range.is_analog {
            return Comparator::between((0.0, 1.0));
        }
        let moves = swing(ends) >= LEAST_SWING.max(swing(widest) / 4.0);
        let comparator = Comparator::between(if moves { ends } else { widest });
        let threshold = comparator.threshold;
        findings.push(format!(
            "{name} {threshold:.2} V (it spans {low:.2} to {high:.2} V)"
        ));
        comparator
    }));
    if !findings.is_empty() {
        facts.tell(format!("thresholds: {}", findings.join(", ")));
    }
    comparators
}
