//! The check of an SSD1803A.

mod settings;

use settings::{Module, Settings};
use ssd1803a_i2c::bus::{I2cAddress, Supported};
use ssd1803a_i2c::command::{Lines, Rom};
use ssd1803a_i2c::{Config, Millivolts, Ssd1803a, Switch};

use super::extended::{self, Ram, SSD1803A_ID, function_set};
use super::{LETTERS, Screen};
use crate::drive::{self, Level};
use crate::first_contact::{Awake, PATTERN, test_lines, wait_for_chip};
use crate::glass;
use crate::guesses::{Chip, Guess};
use crate::interview::{Interview, NO_PICTURE};
use crate::rig::{Rig, with_driver};
use crate::stop::Step;
use crate::subject::Subject;

pub(crate) const SUBJECT: Subject = Subject {
    chip: Chip::Ssd1803a,
    name: "SSD1803A",
    limits: extended::LIMITS,
    advice: "- A Midas MCCOG42005A6W with -V2 in its part number has an IST3602, which these drivers cannot drive.\n\
             - On I2C, join the chip's SDA input and output, and use pull-ups of about 10 kilohms.\n\
             - Wire the reset pin. Measure VOUT, and look at the booster's capacitors if it is under 7 V.",
};

/// Bits of the Function Set.
const DOUBLE_HEIGHT: u8 = 0b100;
const RE: u8 = 0b010;
const IS: u8 = 0b001;
/// With RE = 1 and IS = 0, at 1/6 bias: a tall row in the middle, and dot scrolling.
const LAYOUT: u8 = 0x16;
const SHIFTING: u8 = 0b001;
const SHIFT_LEFT: u8 = 0x18;
const SELECT_ROM: u8 = 0x72;
/// What Return Home takes on an SSD1803 at 270 kHz.
const HOME_NS: u32 = 1_530_000;

/// The display and the booster.
pub(crate) fn switch_off<K: Supported + 'static>(rig: Rig<'_, K>) -> Step {
    let base = function_set::<K>(true);
    rig.commands(&[base | IS, 0x08, 0x50, base])
}

fn show<K: Supported + 'static>(rig: Rig<'_, K>, config: Config, screen: Screen<'_>) -> Step {
    with_driver!(
        rig,
        Ssd1803a::with_bus(rig, rig.delay(), config),
        |mut lcd| {
            lcd.init()?;
            screen.draw(&mut lcd)
        }
    )
}

fn read_back<K: Supported + 'static>(rig: Rig<'_, K>, interview: &mut Interview<'_>) -> Step {
    let (slowed, unpowered) = (
        rig.slowed(),
        Config::dogs164()
            .with_booster(Switch::Off)
            .with_divider(Switch::Off),
    );
    let start = || show(slowed, unpowered, Screen::Codes(&[]));
    // On the other buses, a foreign chip gets no instruction at all.
    if K::PARALLEL {
        test_lines(rig, || {
            Ssd1803a::with_bus(slowed, slowed.delay(), unpowered)
                .with_reset(slowed)
                .self_test()
        })?;
        start()?;
    }
    let id = extended::status(rig)?.part_id();
    // A parallel bus may have garbled it.
    if id == SSD1803A_ID || !K::PARALLEL {
        interview.settle(Guess::ModuleHasSsd1803a, id == SSD1803A_ID);
    }
    if id != SSD1803A_ID {
        return Err(extended::name_other_chip::<K>(interview, id));
    }
    interview.tell(format_args!("The part ID is that of an SSD1803A."));
    start()?;
    let ram = Ram::test(rig, interview, RE)?;
    ram.test_sleep(interview)?;
    let under_rom_selection = || {
        rig.send(&[], &PATTERN)?;
        rig.commands(&[0x81])?;
        ram.send_extended(SELECT_ROM, &[0])
    };
    interview.settle(
        Guess::ParametersStayOutOfRam,
        ram.keeps(under_rom_selection)?,
    );
    ram.test_early_frames(interview)?;
    interview.settle(Guess::NoSlowerThanSsd1803, !ram.outlasts_home(HOME_NS)?);
    Ok(())
}

pub(crate) fn check<K: Supported + 'static>(
    mut rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    address: Option<I2cAddress>,
    limit: Option<Millivolts>,
) -> Step<Settings> {
    if let Some(address) = address {
        interview.tell(format_args!(
            "Something answers at I2C address {:02X}.",
            address as u8
        ));
    }
    if wait_for_chip(rig, || extended::any_status(rig))? == Awake::AfterResetPulse
        && rig.has_reset()
    {
        interview.settle(Guess::PowerOnResetSuffices, false);
    }
    if rig.can_read() {
        read_back(rig, interview)?;
    }
    if interview.verdicts.refute(Guess::NoSlowerThanSsd1803) {
        rig = rig.slowed();
    }
    interview.conduct(|interview| {
        let (module, glass) = ask_for_module(interview)?;
        let mut settings = Settings {
            module,
            glass,
            limit,
            flips: [false; 2],
            level: Level::START,
            rom: Rom::A,
            lacks_dummy_read: interview.verdicts.refute(Guess::FirstReadIsDummy),
            address,
        };
        let at = |level| Settings { level, ..settings };
        let letters = |level| show(rig, at(level).config(), Screen::LETTERS);
        let level = drive::find_from(
            interview,
            Level::START,
            LETTERS,
            |level| at(level).drive(),
            letters,
        )?;
        settings.flips = glass::ask_for_flips(interview, &|| letters(level))?;
        settings.level = level;
        judge_module(interview, settings);
        settings.rom = find_rom(rig, interview, settings)?;

        let bars = || show(rig, settings.config(), Screen::Bars);
        let has_eight = interview.confirm(
            &bars,
            format_args!("Do the rows start with eight bars, each higher than the last?"),
        )?;
        interview.settle(Guess::EightCustomCharacters, has_eight);
        ask_about_shifts(rig, interview, settings)?;
        super::conclude(interview, &|| show(rig, settings.config(), Screen::Test))?;
        Ok(settings)
    })
}

fn ask_for_module(interview: &mut Interview<'_>) -> Step<(Module, Option<(u8, Lines)>)> {
    let module = interview.choose(
        NO_PICTURE,
        format_args!("Which module is it?"),
        [
            ("Midas MCCOG42005A6W, without -V2", Some(Module::Midas)),
            ("EA DOGM204-A", Some(Module::Dogm204)),
            ("EA DOGS164-A", Some(Module::Dogs164)),
            ("EA DOGS104-A", Some(Module::Dogs104)),
            ("Another", None),
        ],
    )?;
    if let Some(module) = module {
        return Ok((module, None));
    }
    let lines = interview.choose(
        NO_PICTURE,
        format_args!("How many rows of characters does the glass have?"),
        [
            ("One", Lines::One),
            ("Two", Lines::Two),
            ("Three", Lines::Three),
            ("Four", Lines::Four),
        ],
    )?;
    // The preset with the lowest drive.
    Ok((
        Module::Dogs164,
        Some((extended::ask_for_columns(interview, 20)?, lines)),
    ))
}

fn judge_module(interview: &mut Interview<'_>, settings: Settings) {
    let upright = settings.flips == [false; 2];
    match (settings.module, settings.level.is_usual(interview)) {
        (Module::Midas, _) if !upright || settings.address.is_some() => {
            interview.settle(
                Guess::MidasView,
                upright && settings.address == Some(I2cAddress::Sa0Low),
            );
        }
        (Module::Dogm204, Some(is_usual)) => interview.settle(Guess::Dogm204Drive, is_usual),
        _ => {}
    }
}

/// Gives ROM A if the chip can be told to show that, and otherwise the one that its pins choose.
fn find_rom<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: Settings,
) -> Step<Rom> {
    for rom in [Rom::A, Rom::B] {
        let shown = interview.choose(
            &|| {
                show(
                    rig,
                    Settings { rom, ..settings }.config(),
                    Screen::Repeated(b'\\'),
                )
            },
            format_args!("Which sign does the glass show?"),
            [
                ("An O with two dots", Rom::A),
                ("A backslash", Rom::B),
                ("A Y with two bars, for yen", Rom::C),
            ],
        )?;
        if shown != rom {
            interview.settle(Guess::RomSelectionWorks, false);
            return Ok(shown);
        }
    }
    interview.settle(Guess::RomSelectionWorks, true);
    Ok(Rom::A)
}

fn ask_about_shifts<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: Settings,
) -> Step {
    let base = function_set::<K>(matches!(settings.lines(), Lines::Two | Lines::Four));
    // Shows digits, shifts the rows that these enable bits govern, and then sends `after`.
    let shifted = |enable_bits: u8, after: &[u8]| {
        show(rig, settings.config(), Screen::Digits)?;
        rig.commands(&[
            base,
            base | RE,
            LAYOUT | SHIFTING,
            base | IS,
            base | RE,
            0x10 | enable_bits,
        ])?;
        rig.commands(&[base, SHIFT_LEFT])?;
        rig.commands(after)
    };
    extended::ask_about_shift(interview, &|| shifted(0b1111, &[base | RE, LAYOUT, base]))?;
    if settings.lines() != Lines::Four {
        return Ok(());
    }
    // The layout is symmetric, so it does not matter from which end the bits count.
    let takes_two = interview.confirm(
        &|| shifted(0b0110, &[base | DOUBLE_HEIGHT]),
        format_args!("Does the whole tall row start with 1, and each of the other two with 0?"),
    )?;
    interview.settle(Guess::TallRowTakesTwoBits, takes_two);
    if let [_, true] = settings.reversed_scans() {
        let turns = interview.choose(
            &|| shifted(0b0001, &[]),
            format_args!("Which row starts with 1?"),
            [("The top one", true), ("The bottom one", false)],
        )?;
        interview.settle(Guess::EnableBitsTurn, turns);
    }
    Ok(())
}
