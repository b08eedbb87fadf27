//! The check of an SSD1800.

use core::fmt;

use ssd1800::bus::{Limits, NibbleOrder, Supported};
use ssd1800::{Config, Contrast, Millivolts, Ssd1800};

use super::{LETTERS, Screen};
use crate::drive::{self, LONG_SETTLE_MS, Level, write_limit_and_settling};
use crate::first_contact::{PATTERN, START_UP_MS, require_read_back, test_lines};
use crate::glass;
use crate::guesses::{Chip, Guess};
use crate::interview::Interview;
use crate::rig::{Rig, leisurely, strobes, with_driver};
use crate::stop::{Halt, Step};
use crate::subject::Subject;

pub(crate) const SUBJECT: Subject = Subject {
    chip: Chip::Ssd1800,
    name: "SSD1800",
    limits: {
        let mut limits = leisurely(200_000);
        limits.read_order = NibbleOrder::LowFirst;
        limits
    },
    advice: "- Measure VL6: the board's two resistors set it, and it may be at most 5.8 V.\n\
             - Unless it is given their `full_drive`, the check stays in the lower half of the contrast.\n\
             - SPI may run at up to 700 kHz. The DL pin must match the number of data lines.",
};

/// Tables 14 to 16.
const FULL_SPEED: Limits = strobes(85, 475, 175);
const SET_ADDRESS: u8 = 0x80;
/// Display and character RAM, after which the address counter is back at 0.
const RAM_BYTES: usize = 128;
const SLEEP: u8 = 0x0D;
const WAKE: u8 = 0x0E;
/// Contrast 0: each of the 16 steps up to the default adds a 134th of the default's voltage.
const LOWEST: Level = Level(880);

#[derive(Clone, Copy)]
pub(crate) struct Settings {
    full_drive: Option<Millivolts>,
    limit: Option<Millivolts>,
    level: Level,
    rows_reversed: bool,
    slow_drive: bool,
}

impl Settings {
    fn config(self) -> Config {
        let mut config = Config::ssd1800().with_common_scan(glass::scan(self.rows_reversed));
        let highest = self.full_drive.map_or(config.contrast(), |_| Contrast::MAX);
        if let Some(voltage) = self.full_drive {
            config = config.with_full_drive(voltage);
        }
        if let Some(limit) = self.limit {
            config = config.with_voltage_limit(limit);
        }
        if self.slow_drive {
            config = config.with_settle_ms(LONG_SETTLE_MS);
        }
        let wanted =
            (i32::from(self.level.0 - LOWEST.0) * 134 / 1_000).clamp(0, highest.get().into());
        let with = |contrast| config.with_contrast(Contrast::saturating(contrast));
        let allowed = (0..=wanted as u8)
            .rev()
            .map(with)
            .find(|config| config.validate().is_ok());
        // If the limit allows none, the driver refuses this one and says why.
        allowed.unwrap_or(with(0))
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let contrast = self.config().contrast().get();
        write!(
            f,
            "const PANEL: ssd1800::Config = ssd1800::Config::ssd1800()\
             \n    .with_contrast(ssd1800::Contrast::of::<{contrast}>())"
        )?;
        if self.rows_reversed {
            f.write_str("\n    .with_common_scan(ssd1800::ScanDirection::Reversed)")?;
        }
        if let Some(voltage) = self.full_drive {
            write!(f, "\n    .with_full_drive(ssd1800::{voltage:?})")?;
        }
        write_limit_and_settling(f, "ssd1800", self.limit, self.slow_drive)
    }
}

/// The display and the power circuits.
pub(crate) fn switch_off<K: 'static>(rig: Rig<'_, K>) -> Step {
    rig.commands(&[0x28, 0x20])
}

fn show<K: Supported + 'static>(rig: Rig<'_, K>, settings: Settings, screen: Screen<'_>) -> Step {
    with_driver!(
        rig,
        Ssd1800::new(rig, rig.delay(), settings.config()),
        |mut lcd| {
            lcd.init()?;
            screen.draw(&mut lcd)
        }
    )
}

/// Whether the first cells hold the pattern after `action`, which starts at the first.
fn keeps<K: 'static>(rig: Rig<'_, K>, action: impl FnOnce() -> Step) -> Step<bool> {
    rig.send(&[SET_ADDRESS], &PATTERN.map(|byte| !byte))?;
    rig.commands(&[SET_ADDRESS])?;
    action()?;
    rig.wait_ms(1);
    rig.commands(&[SET_ADDRESS])?;
    Ok(rig.fetch_ram()? == PATTERN)
}

fn read_back<K: Supported + 'static>(rig: Rig<'_, K>, interview: &mut Interview<'_>) -> Step {
    // The chip has no status, so its RAM has to answer. After a reset that takes no instruction,
    // which a bad line could garble.
    match rig.has_reset() {
        true => rig.reset()?,
        false => rig.commands(&[SET_ADDRESS])?,
    }
    rig.send(&[], &[0; RAM_BYTES])?;
    if rig.fetch_ram()? == [0xFF; 4] {
        return Err(Halt::NoAnswer);
    }
    test_lines(rig, || {
        Ssd1800::new(rig.slowed(), rig.delay(), Config::ssd1800())
            .with_reset(rig)
            .self_test()
    })?;
    require_read_back(interview, keeps(rig, || rig.send(&[], &PATTERN))?)?;
    if rig.has_reset() {
        let through_reset = || rig.send(&[], &PATTERN).and_then(|()| rig.reset());
        interview.settle(Guess::RamOutlivesReset, keeps(rig, through_reset)?);
    }

    switch_off(rig)?;
    let asleep = || {
        rig.send(&[SLEEP], &PATTERN)
            .and_then(|()| rig.commands(&[WAKE]))
    };
    interview.settle(Guess::WritesDuringSleep, keeps(rig, asleep)?);
    let at_full_speed = || rig.with_limits(FULL_SPEED).send(&[], &PATTERN);
    interview.settle(Guess::InstructionsTakeNoTime, keeps(rig, at_full_speed)?);
    Ok(())
}

pub(crate) fn check<K: Supported + 'static>(
    mut rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    full_drive: Option<Millivolts>,
    limit: Option<Millivolts>,
) -> Step<Settings> {
    rig.wait_ms(START_UP_MS);
    if rig.can_read() {
        read_back(rig, interview)?;
    }
    if interview.verdicts.refute(Guess::InstructionsTakeNoTime) {
        rig = rig.slowed();
    }
    interview.conduct(|interview| {
        let mut settings = Settings {
            full_drive,
            limit,
            level: LOWEST,
            rows_reversed: false,
            slow_drive: false,
        };
        let at = |level| Settings { level, ..settings };
        let letters = |level| show(rig, at(level), Screen::LETTERS);
        let level = drive::find_from(
            interview,
            LOWEST,
            LETTERS,
            |level| at(level).config().contrast(),
            letters,
        )?;
        let [mirrored, rows_reversed] = glass::ask_for_flips(interview, &|| letters(level))?;
        if mirrored {
            interview.tell(format_args!(
                "No instruction reverses the segments. Strap the DIRS pin the other way, and go on."
            ));
        }
        (settings.level, settings.rows_reversed) = (level, rows_reversed);

        let is_ascii = shows_ascii(rig, interview, settings)?;
        interview.settle(Guess::RomIsAscii, is_ascii);
        settings.slow_drive = drive::is_slow(rig, interview, switch_off, &|| {
            show(rig, settings, Screen::LETTERS)
        })?;
        super::conclude(interview, &|| show(rig, settings, Screen::Test))?;
        Ok(settings)
    })
}

fn shows_ascii<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: Settings,
) -> Step<bool> {
    const PAGES: [&str; 3] = [
        " !\"#$%&'()*+,-./0123456789:;<=>?",
        "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[ ]^_",
        "`abcdefghijklmnopqrstuvwxyz{|}  ",
    ];
    for page in PAGES {
        let (top, bottom) = page.split_at(16);
        let codes = || show(rig, settings, Screen::Codes(page.as_bytes()));
        if !interview.confirm(
            &codes,
            format_args!("Does the glass read exactly so?\n    {top}\n    {bottom}"),
        )? {
            return Ok(false);
        }
    }
    Ok(true)
}
