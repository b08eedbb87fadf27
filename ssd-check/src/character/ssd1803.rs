//! The check of an SSD1803.

use core::fmt;

use ssd1803::bus::Supported;
use ssd1803::command::Lines;
use ssd1803::config::{ClockKhz, InstructionSet};
use ssd1803::{Config, Ssd1803};

use super::extended::{self, Ram, SSD1803_M1_ID, SSD1803_M2_ID, function_set};
use super::{LETTERS, Screen};
use crate::first_contact::{test_lines, wait_for_chip};
use crate::glass;
use crate::guesses::{Chip, Guess, Verdicts};
use crate::interview::{Interview, NO_PICTURE};
use crate::rig::{Rig, with_driver};
use crate::stop::Step;
use crate::subject::Subject;

pub(crate) const SUBJECT: Subject = Subject {
    chip: Chip::Ssd1803,
    name: "SSD1803",
    limits: extended::LIMITS,
    advice: "- Turn the board's contrast trimmer through its whole range: no instruction sets the drive.\n\
             - A serial bus needs SPI mode 3 at 50 kHz to 1 MHz. On four lines, use D4 to D7.\n\
             - Many modules sold as SSD1803 have an SSD1803A, such as all with I2C.",
};

/// Bits of the Function Set.
const RE: u8 = 0b100;
const SHIFTING: u8 = 0b010;
const REVERSE: u8 = 0b001;
/// Return Home at 240 kHz, the slowest that the driver expects.
const HOME_NS: u32 = 1_722_000;

#[derive(Clone, Copy)]
pub(crate) struct Settings {
    /// 1 or 2, for the M1 or M2 ROM.
    mask: u8,
    columns: u8,
    lines: Lines,
    mirrored: bool,
    slow_clock: bool,
    verdicts: Verdicts,
}

impl Settings {
    fn config(self) -> Config {
        let preset = if self.mask == 1 {
            Config::m1()
        } else {
            Config::m2()
        };
        let config = preset
            .with_glass(self.columns, self.lines)
            .with_segment_scan(glass::scan(self.mirrored));
        if self.slow_clock {
            config.with_clock(ClockKhz::MIN)
        } else {
            config
        }
    }

    fn has_set_2(self) -> bool {
        self.verdicts.refute(Guess::InstructionSet1)
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            mask,
            columns,
            lines,
            ..
        } = self;
        let set = if self.has_set_2() {
            "<ssd1803::config::Set2>"
        } else {
            ""
        };
        write!(
            f,
            "const PANEL: ssd1803::Config{set} = ssd1803::Config::m{mask}()\
             \n    .with_glass({columns}, ssd1803::command::Lines::{lines:?})"
        )?;
        let calls = [
            (
                self.mirrored,
                "with_segment_scan(ssd1803::ScanDirection::Reversed)",
            ),
            (
                self.slow_clock,
                "with_clock(ssd1803::config::ClockKhz::MIN)",
            ),
            (
                self.verdicts.refute(Guess::FirstReadIsDummy),
                "with_dummy_read(ssd1803::Switch::Off)",
            ),
            (self.has_set_2(), "with_instruction_set_2()"),
        ];
        calls
            .iter()
            .filter(|(needed, _)| *needed)
            .try_for_each(|(_, call)| write!(f, "\n    .{call}"))
    }
}

pub(crate) fn switch_off<K: 'static>(rig: Rig<'_, K>) -> Step {
    rig.commands(&[0x08])
}

fn show_with<K: Supported + 'static>(
    rig: Rig<'_, K>,
    config: Config<impl InstructionSet>,
    screen: Screen<'_>,
) -> Step {
    with_driver!(rig, Ssd1803::new(rig, rig.delay(), config), |mut lcd| {
        lcd.init()?;
        screen.draw(&mut lcd)
    })
}

fn show<K: Supported + 'static>(rig: Rig<'_, K>, settings: Settings, screen: Screen<'_>) -> Step {
    match settings.has_set_2() {
        true => show_with(rig, settings.config().with_instruction_set_2(), screen),
        false => show_with(rig, settings.config(), screen),
    }
}

/// Gives the ROM's mask, and whether the clock is slower than the driver expects.
fn read_back<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
) -> Step<(u8, bool)> {
    let (slowed, config) = (rig.slowed(), Config::m1());
    let start = || show_with(slowed, config, Screen::Codes(&[]));
    if K::PARALLEL {
        test_lines(rig, || {
            Ssd1803::new(slowed, slowed.delay(), config)
                .with_reset(slowed)
                .self_test()
        })?;
        start()?;
    }
    let mask = match extended::status(rig)?.part_id() {
        SSD1803_M1_ID => 1,
        SSD1803_M2_ID => 2,
        other => return Err(extended::name_other_chip::<K>(interview, other)),
    };
    interview.tell(format_args!("The part ID is that of an SSD1803M{mask}."));
    start()?;
    let ram = Ram::test(rig, interview, RE)?;

    // In set 2, the instruction that ends power-down is Return Home.
    rig.commands(&[0x85])?;
    ram.send_extended(0x02, &[])?;
    let has_set_1 = extended::status(rig)?.address() == 5;
    interview.settle(Guess::InstructionSet1, has_set_1);
    if has_set_1 {
        ram.test_sleep(interview)?;
    }
    ram.test_early_frames(interview)?;
    let slow_clock = ram.outlasts_home(HOME_NS)?;
    if rig.has_reset() {
        rig.pulse_reset()?;
        rig.wait_ns(2_300_000);
        interview.settle(Guess::ReadyAfterReset, !extended::is_busy(rig)?);
    }
    Ok((mask, slow_clock))
}

pub(crate) fn check<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
) -> Step<Settings> {
    wait_for_chip(rig, || extended::any_status(rig))?;
    let read = rig
        .can_read()
        .then(|| read_back(rig, interview))
        .transpose()?;
    interview.conduct(|interview| {
        let lines = interview.choose(
            NO_PICTURE,
            format_args!("How many rows of characters does the glass have?"),
            [
                ("One", Lines::One),
                ("Two", Lines::Two),
                ("Four", Lines::Four),
            ],
        )?;
        let (mask, slow_clock) = read.unwrap_or((1, false));
        let mut settings = Settings {
            mask,
            columns: extended::ask_for_columns(
                interview,
                if lines == Lines::Four { 20 } else { 40 },
            )?,
            lines,
            mirrored: false,
            slow_clock,
            verdicts: interview.verdicts,
        };
        // The instruction set may still be unknown.
        let letters = || show(rig.slowed(), settings, Screen::LETTERS);
        while !interview.confirm(
            &letters,
            format_args!(
                "Set the board's contrast trimmer, if it has one. Are the {LETTERS} legible?"
            ),
        )? {
            interview.advise();
        }
        let base = function_set::<K>(lines != Lines::One);
        if read.is_none() {
            let reversed = || letters().and_then(|()| rig.commands(&[base | REVERSE]));
            let has_set_1 = interview.confirm(
                &reversed,
                format_args!("Has the picture turned into its negative?"),
            )?;
            interview.settle(Guess::InstructionSet1, has_set_1);
            settings.verdicts = interview.verdicts;
        }

        let [mirrored, upside_down] =
            glass::ask_for_flips(interview, &|| show(rig, settings, Screen::LETTERS))?;
        settings.mirrored = mirrored != upside_down && !settings.has_set_2();
        if mirrored != upside_down && settings.has_set_2() {
            interview.tell(format_args!(
                "With IE low the chip cannot reverse its segments. Strap IE high."
            ));
        }
        if upside_down {
            interview.tell(format_args!(
                "This chip cannot reverse its rows. Turn the module round, and go on."
            ));
        }
        if read.is_none() {
            settings.mask = interview.choose(
                &|| show(rig, settings, Screen::Repeated(b'\\')),
                format_args!("Which sign does the glass show?"),
                [("An O with two dots", 1), ("A backslash", 2)],
            )?;
        }
        if !settings.has_set_2() {
            // The shift instruction carries the bias, which is the chip's own.
            let shift_left = if lines == Lines::One { 0x18 } else { 0x1A };
            extended::ask_about_shift(interview, &|| {
                show(rig, settings, Screen::Digits)?;
                rig.commands(&[
                    base | SHIFTING,
                    base | RE,
                    0x1F,
                    base | SHIFTING,
                    shift_left,
                    base,
                ])
            })?;
        }
        super::conclude(interview, &|| show(rig, settings, Screen::Test))?;
        Ok(settings)
    })
}
