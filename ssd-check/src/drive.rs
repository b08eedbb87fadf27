//! Finding the drive voltage, from below and one confirmed step at a time.

use core::fmt;

use ssd_common::Millivolts;

use crate::guesses::Guess;
use crate::interview::{Interview, Show};
use crate::rig::Rig;
use crate::stop::Step;

const LARGE_STEP: i16 = 60;
const SMALL_STEP: i16 = 20;
/// About one step of a contrast register.
const FINEST_STEP: i16 = 5;
/// Lets the capacitors of the power circuits empty.
const RUN_DOWN_MS: u32 = 500;
/// For glass on which the picture fades in.
pub(crate) const LONG_SETTLE_MS: u16 = 500;

/// The RMS voltage on a pixel that is on, in thousandths of what a preset gives it. Unlike the drive
/// voltage, it suits the glass whatever the bias and the number of lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Level(pub(crate) i16);

impl Level {
    /// Too low to show anything on the usual glass.
    pub(crate) const START: Self = Self(820);

    /// Whether the preset's drive would do, or `None` for a level that leaves that in doubt.
    pub(crate) fn is_usual(self, interview: &Interview<'_>) -> Option<bool> {
        match self.0.abs_diff(1_000) {
            _ if interview.drive_is_poor => None,
            ..=25 => Some(true),
            60.. => Some(false),
            _ => None,
        }
    }
}

/// How the lines share the frame.
#[derive(Clone, Copy)]
pub(crate) struct Multiplex {
    /// The `a` of 1/a bias.
    pub(crate) bias: u8,
    pub(crate) lines: u8,
}

impl Multiplex {
    /// The RMS voltage on a pixel that is on, in ten thousandths of the drive voltage. The pixel has
    /// all of that for one line's time, and 1/a of it for each other.
    fn share(self) -> u64 {
        let (squared, lines) = (u64::from(self.bias).pow(2), u64::from(self.lines.max(1)));
        (100_000_000 * (squared + lines - 1) / (squared * lines)).isqrt()
    }

    /// The drive voltage that gives `level`, where `usual` is a preset's drive.
    pub(crate) fn millivolts(self, level: Level, usual: (u16, Self)) -> u32 {
        let rms = u64::from(usual.0) * usual.1.share() * u64::from(level.0.unsigned_abs());
        (rms / self.share() / 1_000) as u32
    }
}

/// The gain and contrast that come nearest to `target`, among those for which `voltage` gives one.
/// Of two that are as good it takes the contrast that leaves more room for adjustment.
pub(crate) fn setting_for<G: Copy>(
    target: u32,
    gains: [G; 8],
    voltage: impl Fn((G, u8)) -> Option<Millivolts>,
) -> (G, u8) {
    let settings = gains
        .into_iter()
        .flat_map(|gain| (0..64).map(move |contrast| (gain, contrast)));
    let rank = |(gain, contrast): (G, u8)| {
        let miss = u32::from(voltage((gain, contrast))?.0).abs_diff(target);
        Some((
            (miss.max(target / 350), contrast.abs_diff(32)),
            (gain, contrast),
        ))
    };
    let best = settings.filter_map(rank).min_by_key(|&(rank, _)| rank);
    // If the limit allows none, the driver refuses this one and says why.
    best.map_or((gains[0], 0), |(_, setting)| setting)
}

/// Steps from `level` until the person finds the picture clear. `setting` gives what the chip gets
/// at a level, which stops changing at the voltage limit. `None` asks to start again.
pub(crate) fn find<S: PartialEq>(
    interview: &mut Interview<'_>,
    mut level: Level,
    pattern: &str,
    setting: impl Fn(Level) -> S,
    show: impl Fn(Level) -> Step,
) -> Step<Option<Level>> {
    let (mut last_step, mut largest) = (0, LARGE_STEP);
    loop {
        let step = interview.choose(
            &|| show(level),
            format_args!(
                "The drive is at {} % of the usual. How do the {pattern} look?",
                level.0 / 10
            ),
            [
                (
                    "There are none, and the glass looks as without power: raise the drive",
                    LARGE_STEP,
                ),
                ("Faint: raise it a little", SMALL_STEP),
                ("Clear, or as good as they get", 0),
                (
                    "Strong, but the background shows too: lower it a little",
                    -SMALL_STEP,
                ),
                (
                    "There are none, as every pixel is on: lower it",
                    -LARGE_STEP,
                ),
            ],
        )?;
        if step == 0 {
            return Ok(Some(level));
        }
        if step * last_step < 0 {
            largest = FINEST_STEP.max(last_step.abs() / 2);
        }
        last_step = step.clamp(-largest, largest);

        let present = setting(level);
        let further = (1..).map(|steps| Level(level.0 + steps * last_step));
        let mut further = further.take_while(|next| (300..2_000).contains(&next.0));
        match further.find(|&next| setting(next) != present) {
            Some(next) => level = next,
            None => {
                return at_the_end(interview, &|| show(level)).map(|keep| keep.then_some(level));
            }
        }
    }
}

/// Whether to keep the present drive.
fn at_the_end(interview: &mut Interview<'_>, show: Show<'_>) -> Step<bool> {
    interview.advise();
    interview.drive_is_poor = interview.choose(
        show,
        format_args!("The drive is at the end of its allowed range. What next?"),
        [
            ("Start again from a low drive", false),
            ("Go on with this drive", true),
        ],
    )?;
    Ok(interview.drive_is_poor)
}

/// Like [`find`], for a chip with nothing else to try before it starts again.
pub(crate) fn find_from<S: PartialEq>(
    interview: &mut Interview<'_>,
    level: Level,
    pattern: &str,
    setting: impl Fn(Level) -> S,
    show: impl Fn(Level) -> Step,
) -> Step<Level> {
    loop {
        if let Some(found) = find(interview, level, pattern, &setting, &show)? {
            return Ok(found);
        }
    }
}

/// Whether the picture fades in after `init`.
pub(crate) fn is_slow<K: 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    switch_off: fn(Rig<'_, K>) -> Step,
    show: Show<'_>,
) -> Step<bool> {
    let restart = || {
        switch_off(rig)?;
        rig.wait_ms(RUN_DOWN_MS);
        show()
    };
    loop {
        let faded_in = interview.choose(
            &restart,
            format_args!("The display went off and on again. How did the picture come back?"),
            [
                ("At once", Some(false)),
                ("It faded in", Some(true)),
                ("I missed it: do it again", None),
            ],
        )?;
        if let Some(faded_in) = faded_in {
            interview.settle(Guess::DriveSettles, !faded_in);
            return Ok(faded_in);
        }
    }
}

/// The calls of a `Config` in the crate of this name.
pub(crate) fn write_limit_and_settling(
    f: &mut fmt::Formatter<'_>,
    driver: &str,
    limit: Option<Millivolts>,
    slow_drive: bool,
) -> fmt::Result {
    if let Some(limit) = limit {
        write!(f, "\n    .with_voltage_limit({driver}::{limit:?})")?;
    }
    if slow_drive {
        write!(f, "\n    .with_settle_ms({LONG_SETTLE_MS})")?;
    }
    Ok(())
}
