//! Whether the drive suits the glass, and what would.

use super::{Cause, Note};
use crate::Panel;
use crate::drive::{Drive, Excitation};

impl Drive {
    /// The drive that does for this panel's glass what `self` does for the usual kind.
    pub(crate) fn for_glass(self, panel: Panel) -> Self {
        let millivolts = self.millivolts * u32::from(panel.needed_drive_percent) / 100;
        Self { millivolts, ..self }
    }

    /// Whether a pixel that is fully on gets less than one that is off does in `example`.
    pub(crate) fn is_too_weak_beside(self, example: Self) -> bool {
        self.on() < example.off()
    }

    /// Says that the voltage is too `verdict`, which `settings` gave it, and what would do.
    pub(crate) fn finding(self, verdict: &str, settings: &str, example: Self) -> String {
        format!(
            "the drive voltage is too {verdict}: {settings} give {}, and {} lines at 1/{} bias need about {}",
            volts(self.millivolts),
            self.lines,
            self.bias,
            volts(self.millivolts_to_match(example)),
        )
    }

    /// The drive voltage at which these lines and this bias turn a pixel on as `example` does.
    pub(crate) fn millivolts_to_match(self, example: Self) -> u32 {
        (f64::from(self.millivolts) * example.on() / self.on()) as u32
    }
}

impl Excitation {
    /// Whether a pixel that is off is more than half way to black.
    pub(crate) fn darkens(self, panel: Panel) -> bool {
        let usual = self.usual.for_glass(panel);
        !panel.external_drive && self.given.off() > usual.off().midpoint(usual.on())
    }

    /// The note, if the glass is dark and would not be with 1/`bias`. Real glass varies too much to
    /// blame the voltage alone.
    pub(crate) fn wrong_bias(self, panel: Panel, bias: u8) -> Option<Note> {
        let better = Drive { bias, ..self.given };
        self.blame(panel, better, &format!("1/{} bias", self.given.bias))
    }

    /// As [`wrong_bias`](Self::wrong_bias), for a duty of 1/`lines`.
    pub(crate) fn wrong_duty(self, panel: Panel, lines: usize) -> Option<Note> {
        let better = Drive {
            lines,
            ..self.given
        };
        self.blame(panel, better, &format!("1/{} duty", self.given.lines))
    }

    fn blame(self, panel: Panel, given: Drive, setting: &str) -> Option<Note> {
        let finding = format!(
            "{setting} blackens the glass: a pixel that is off gets {:.2} V RMS, and one that is on needs about {:.2} V",
            self.given.off() / 1000.0,
            self.usual.for_glass(panel).on() / 1000.0,
        );
        let is_cured = !Self { given, ..self }.darkens(panel);
        (self.darkens(panel) && is_cured).then(|| Note::new(Cause::Bias, finding))
    }
}

/// The gain and contrast that come nearest to `target` millivolts without passing it. The
/// contrast stays away from its ends, to leave room for adjustment.
pub(crate) fn settings_for(target: u32, millivolts: fn(u8, u8) -> u32) -> (u8, u8) {
    (0..8)
        .flat_map(|gain| (20..=52).map(move |contrast| (gain, contrast)))
        .filter(|&(gain, contrast)| millivolts(gain, contrast) <= target)
        .max_by_key(|&(gain, contrast)| millivolts(gain, contrast))
        .unwrap_or((0, 0))
}

pub(crate) fn volts(millivolts: u32) -> String {
    format!("{:.1} V", f64::from(millivolts) / 1000.0)
}
