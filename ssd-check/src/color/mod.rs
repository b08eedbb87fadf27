//! The check of an SSD1770.

mod instructions;
mod read_back;
mod settings;

use embedded_graphics_core::prelude::{DrawTarget, Drawable, RgbColor};
use instructions::{BLUE, RED, Window};
use settings::{Settings, Strap, USUAL_SCAN};
use ssd1770::bus::{Supported, kind};
use ssd1770::command::{CommonScan, RgbOrder};
use ssd1770::config::{EngineOrder, UndrivenColor};
use ssd1770::{Frame, Millivolts, Rgb444, Ssd1770, Switch, TestPicture};

use crate::drive::{self, Level};
use crate::first_contact::{Awake, wait_for_chip};
use crate::glass::{self, Layout};
use crate::guesses::{Chip, Guess};
use crate::interview::Interview;
use crate::picture::Picture;
use crate::rig::{Rig, leisurely, with_driver};
use crate::stop::Step;
use crate::subject::Subject;

pub(crate) const SUBJECT: Subject = Subject {
    chip: Chip::Ssd1770,
    name: "SSD1770",
    limits: leisurely(2_000),
    advice: "- Measure VOUT: it should be near 10 V. If it is not, look at the booster's capacitors.\n\
             - On 3-wire SPI, try `NineBitSpi` in place of `PackedNineBitSpi`. Slow a parallel bus.\n\
             - If only a few rows show, the chip reads its duty otherwise: please report that.",
};

const WIDTH: u8 = 104;

#[derive(Clone, Copy)]
enum Scene {
    Plain(Picture),
    Filled(Rgb444),
    Test,
}

/// The display and the power circuits.
pub(crate) fn switch_off<K: 'static>(rig: Rig<'_, K>) -> Step {
    rig.send(&[0xAE, 0x20], &[0])
}

fn show<K: Supported + 'static>(rig: Rig<'_, K>, settings: Settings, scene: Scene) -> Step {
    let mut frame = Frame::new();
    with_driver!(
        rig,
        Ssd1770::new(rig, rig.delay(), settings.config()),
        |lcd| {
            let mut lcd = lcd.buffered(&mut frame);
            let Ok(()) = match scene {
                Scene::Plain(picture) => picture.draw(&mut lcd, [Rgb444::BLACK, Rgb444::WHITE]),
                Scene::Filled(color) => lcd.clear(color),
                Scene::Test => TestPicture::new().draw(&mut lcd),
            };
            Ok(lcd.init()?)
        }
    )
}

pub(crate) fn check<K: Supported + 'static>(
    mut rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    limit: Option<Millivolts>,
) -> Step<Settings> {
    if wait_for_chip(rig, || read_back::status(rig))? == Awake::AfterWaiting && !rig.has_reset() {
        interview.settle(Guess::OutOfResetAtStart, false);
    }
    let icon_page = if rig.can_read() {
        read_back::run(rig, interview)?
    } else {
        None
    };
    if interview.verdicts.refute(Guess::RamKeepsUp) {
        rig = rig.slowed();
    }
    interview.conduct(|interview| {
        // 68 lines are allowed under both straps.
        let mut settings = Settings {
            strap: Strap::Rows68,
            limit,
            common_scan: USUAL_SCAN,
            layout: Layout::whole(WIDTH, Strap::Rows68 as u8),
            level: Level::START,
            undriven: UndrivenColor::White,
            filters: RgbOrder::Rgb,
            engine: Some(Switch::Off),
            engine_order: EngineOrder::Unknown,
            icon_page,
            slow_drive: false,
        };
        find_drive(rig, interview, &mut settings)?;
        find_rows(rig, interview, &mut settings)?;
        find_glass(rig, interview, &mut settings)?;
        find_colors(rig, interview, &mut settings)?;
        ask_about_fixed_rows(rig, interview, settings)?;
        if !rig.can_read() {
            ask_about_engine(rig, interview, settings)?;
        }
        let squares = || show(rig, settings, Scene::Plain(Picture::Squares));
        settings.slow_drive = drive::is_slow(rig, interview, switch_off, &squares)?;
        choose_engine(interview, &mut settings);

        let expected =
            "on black, a white border, an F in the top left corner, and red, green and blue bars";
        if interview.conclude(&|| show(rig, settings, Scene::Test), expected)? {
            interview.settle(Guess::DutyIsSecondParameter, true);
            // There, each change of D/C takes a transaction of its own.
            if rig.is::<kind::FourWire>() {
                interview.settle(Guess::SelectMayRiseWithin, true);
            }
        }
        Ok(settings)
    })
}

fn find_drive<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: &mut Settings,
) -> Step {
    let at = |level| Settings { level, ..*settings };
    let squares = |level| show(rig, at(level), Scene::Plain(Picture::Squares));
    settings.level = drive::find_from(
        interview,
        settings.level,
        "squares",
        |level| at(level).drive(),
        squares,
    )?;
    Ok(())
}

/// The strap, and the order in which the two halves of the rows are wired.
fn find_rows<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: &mut Settings,
) -> Step {
    let squares = || show(rig, *settings, Scene::Plain(Picture::Squares));
    if interview.confirm(
        &squares,
        format_args!("Is there a band of rows without squares, even a thin one?"),
    )? {
        settings.strap = Strap::Rows80;
        settings.layout = Layout::whole(WIDTH, Strap::Rows80 as u8);
        // 80 lines need an eighth more voltage, and that too is for the person to confirm.
        settings.level.0 = settings.level.0 / 9 * 8;
        find_drive(rig, interview, settings)?;
    }
    loop {
        use CommonScan::*;
        for scan in [USUAL_SCAN, FirstHalfReversed, Normal, BothReversed] {
            settings.common_scan = scan;
            let stripes = || show(rig, *settings, Scene::Plain(Picture::Stripes));
            if interview.confirm(
                &stripes,
                format_args!("Do the slanted stripes run straight, with no bend or break?"),
            )? {
                return Ok(());
            }
        }
        interview.tell(format_args!(
            "Those were all four orders of the rows. Here they are again: take the best."
        ));
    }
}

fn find_glass<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: &mut Settings,
) -> Step {
    let before = *settings;
    let show_on = |layout, picture| show(rig, Settings { layout, ..before }, Scene::Plain(picture));
    settings.layout = glass::find(interview, before.layout, &show_on)?;
    if settings.lines() != before.lines() {
        find_drive(rig, interview, settings)?;
    }
    let as_preset = settings.layout == before.layout && settings.common_scan == USUAL_SCAN;
    glass::judge_preset(interview, as_preset, settings.level);
    Ok(())
}

fn find_colors<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: &mut Settings,
) -> Step {
    use {RgbOrder::*, UndrivenColor::*};
    (settings.undriven, settings.filters) = interview.choose(
        &|| show(rig, *settings, Scene::Filled(Rgb444::RED)),
        format_args!("What colour is the glass?"),
        [
            ("Red", (White, Rgb)),
            ("Blue", (White, Bgr)),
            ("Cyan, a greenish light blue", (Black, Rgb)),
            ("Yellow", (Black, Bgr)),
        ],
    )?;
    interview.settle(Guess::NormallyWhite, settings.undriven == White);
    Ok(())
}

fn ask_about_fixed_rows<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: Settings,
) -> Step {
    const END_OF_RAM: Window = Window {
        pairs: [0, 51],
        rows: [76, 79],
    };
    // With all of RAM on the glass, the two readings agree.
    if settings.lines() == Strap::Rows80 as u8 {
        return Ok(());
    }
    let footer = || {
        show(rig, settings, Scene::Filled(Rgb444::BLACK))?;
        Window {
            rows: [settings.lines() - 4, settings.lines() - 1],
            ..END_OF_RAM
        }
        .fill(rig, [0; 3])?;
        END_OF_RAM.fill(rig, [0, 15, 0])?;
        instructions::fix_last_rows(rig, settings.lines())
    };
    let at_end = interview.confirm(
        &footer,
        format_args!("Is there a green line along one edge of the black?"),
    )?;
    interview.settle(Guess::FixedRowsAtEndOfRam, at_end);
    Ok(())
}

fn ask_about_engine<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: Settings,
) -> Step {
    let glass = settings.layout.glass;
    let (left, top) = (glass.first_segment(), glass.first_row());
    let (right, bottom) = (left + glass.width() - 1, top + glass.height() - 1);
    // The engine has to cover all the white: by clearing, with a line, and with a single pixel.
    let rectangle = |color| {
        show(rig, settings, Scene::Filled(Rgb444::WHITE))?;
        instructions::clear(rig, [left + 1, top, right, bottom])?;
        instructions::fill(rig, [left, top + 1, left, bottom], [0; 3])?;
        instructions::fill(rig, [left, top, left, top], [0; 3])?;
        instructions::fill(rig, [left + 4, top + 4, right - 4, bottom - 4], color)
    };
    let is_red = interview.choose(
        &|| rectangle(RED),
        format_args!("The 2D engine has drawn. What is on the glass?"),
        [
            ("A red rectangle in a black frame, and no white", Some(true)),
            (
                "A blue rectangle in a black frame, and no white",
                Some(false),
            ),
            ("Something else", None),
        ],
    )?;
    interview.settle(Guess::EngineFollowsTable, is_red.is_some());
    if let Some(is_red) = is_red {
        if settings.filters == RgbOrder::Bgr {
            interview.settle(Guess::EngineFollowsFilters, is_red);
        }
        let shows = interview.confirm(
            &|| rectangle(BLUE),
            format_args!("Is there still a rectangle, in another colour?"),
        )?;
        interview.settle(Guess::BlueInLowNibble, shows);
    }
    Ok(())
}

fn choose_engine(interview: &Interview<'_>, settings: &mut Settings) {
    let verdicts = interview.verdicts;
    settings.engine = match verdicts.holds(Guess::BlueInLowNibble) {
        Some(true) => Some(Switch::On),
        Some(false) => None,
        None => Some(Switch::Off),
    };
    settings.engine_order = match (
        settings.filters,
        verdicts.holds(Guess::EngineFollowsFilters),
    ) {
        (RgbOrder::Bgr, Some(true)) => EngineOrder::Follows,
        (RgbOrder::Bgr, Some(false)) => EngineOrder::Ignores,
        _ => EngineOrder::Unknown,
    };
}
