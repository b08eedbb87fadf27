//! The check of an SSD1850 or SSD1851.

mod read_back;
mod settings;

use embedded_graphics_core::Drawable;
use embedded_graphics_core::pixelcolor::{Gray2, GrayColor};
use settings::{EVEN_GRAYS, Settings};
use ssd1850::bus::Supported;
use ssd1850::command::Boost;
use ssd1850::config::{Supply, Variant};
use ssd1850::{Frame, Millivolts, Ssd1850, TestPicture};

use crate::drive::{self, Level};
use crate::first_contact::{Awake, wait_for_chip};
use crate::glass::{self, Layout};
use crate::guesses::{Chip, Guess};
use crate::interview::{Interview, NO_PICTURE};
use crate::picture::{Picture, paint};
use crate::rig::{Rig, leisurely, with_driver};
use crate::stop::{Halt, Step};
use crate::subject::Subject;

pub(crate) const SUBJECT: Subject = Subject {
    chip: Chip::Ssd1850,
    name: "SSD1850 or SSD1851",
    limits: leisurely(0),
    advice: "- Measure VCC: it should be VCI times the booster's factor. The factor given to the check\n  \
             must be the one that the capacitors are wired for, and VCC at most 15 V.\n\
             - INTRS must be high. On a parallel bus, wire CS to a pin: the chip may need its pulses.",
};

/// Pairs of pulse widths, from pale to dark.
const GRAYS: [[u8; 2]; 7] = [
    [1, 5],
    [2, 7],
    [3, 8],
    EVEN_GRAYS,
    [7, 11],
    [8, 12],
    [10, 13],
];

#[derive(Clone, Copy)]
enum Scene {
    Plain(Picture),
    /// Four bands from white to black.
    Grays,
    Test,
}

/// The display and the power circuits.
pub(crate) fn switch_off<K: 'static>(rig: Rig<'_, K>) -> Step {
    rig.commands(&[0xAE, 0x28])
}

fn show<K: Supported + 'static>(rig: Rig<'_, K>, settings: Settings, scene: Scene) -> Step {
    let (mut frame, width) = (Frame::ssd1851(), u16::from(settings.layout.glass.width()));
    with_driver!(
        rig,
        Ssd1850::new(rig, rig.delay(), settings.config()),
        |lcd| {
            let mut lcd = lcd.buffered(&mut frame);
            let Ok(()) = match scene {
                Scene::Plain(picture) => picture.draw(&mut lcd, [Gray2::BLACK, Gray2::WHITE]),
                Scene::Grays => paint(&mut lcd, |x, _| {
                    Gray2::new(3 - (4 * u16::from(x) / width) as u8)
                }),
                Scene::Test => TestPicture::new().draw(&mut lcd),
            };
            Ok(lcd.init()?)
        }
    )
}

pub(crate) fn check<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    supply: Supply,
    limit: Option<Millivolts>,
) -> Step<Settings> {
    if wait_for_chip(rig, || read_back::status(rig))? == Awake::AfterWaiting && !rig.has_reset() {
        interview.settle(Guess::OutOfResetAtStart, false);
    }
    let read = rig
        .can_read()
        .then(|| read_back::run(rig, interview))
        .transpose()?;
    interview.conduct(|interview| {
        if !rig.has_reset() {
            ask_to_unlock(interview)?;
        }
        let (variant, icon_page) = match read {
            Some(read) => read,
            None => (ask_for_variant(interview)?, None),
        };
        let whole = Layout::whole(128, if variant == Variant::Ssd1850 { 64 } else { 80 });
        let mut settings = Settings {
            variant,
            supply,
            limit,
            layout: whole,
            level: Level::START,
            grays: EVEN_GRAYS,
            icon_page,
            slow_drive: false,
        };
        find_drive(rig, interview, &mut settings)?;
        find_glass(rig, interview, &mut settings)?;
        glass::judge_preset(interview, settings.layout == whole, settings.level);
        find_grays(rig, interview, &mut settings)?;
        let squares = || show(rig, settings, Scene::Plain(Picture::Squares));
        settings.slow_drive = drive::is_slow(rig, interview, switch_off, &squares)?;
        interview.conclude(
            &|| show(rig, settings, Scene::Test),
            "a border, an F in the top left corner, and bars 0 to 3 from white to black",
        )?;
        Ok(settings)
    })
}

fn ask_to_unlock(interview: &mut Interview<'_>) -> Step {
    let text = format_args!(
        "Without a reset pin, the driver starts by unlocking the chip with opcode FD, as the datasheet says.\n\
         One other source gives FB, which would make FD a test mode. May the check send FD?"
    );
    if interview.confirm(NO_PICTURE, text)? {
        return Ok(());
    }
    interview.tell(format_args!(
        "Wire RES to a pin and give that to `with_reset`. FD is then never sent."
    ));
    Err(Halt::Quit)
}

fn ask_for_variant(interview: &mut Interview<'_>) -> Step<Variant> {
    interview.choose(
        NO_PICTURE,
        format_args!("Which chip does the module have?"),
        [
            ("SSD1850, for up to 64 rows", Variant::Ssd1850),
            ("SSD1851, for up to 80 rows", Variant::Ssd1851),
        ],
    )
}

fn find_drive<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: &mut Settings,
) -> Step {
    let stated = settings.supply;
    loop {
        let at = |level| Settings { level, ..*settings };
        let squares = |level| show(rig, at(level), Scene::Plain(Picture::Squares));
        if let Some(level) = drive::find(
            interview,
            settings.level,
            "squares",
            |level| at(level).drive(),
            squares,
        )? {
            // A wrong factor may still give a picture, so a picture confirms none.
            if settings.supply != stated
                && interview.confirm(
                    &|| squares(level),
                    format_args!("Do you see squares with 3x, where you saw none before?"),
                )?
            {
                interview.settle(Guess::BoosterFactor, false);
            }
            settings.level = level;
            return Ok(());
        }
        if let Supply::Booster(Boost::X4 | Boost::X5 | Boost::X6, vci) = stated {
            settings.supply = interview.choose(
                &|| switch_off(rig),
                format_args!("The booster works only at the factor that its capacitors are wired for. Which shall it have?"),
                [("3x", Supply::Booster(Boost::X3, vci)), ("The factor given to the check", stated)],
            )?;
        }
    }
}

fn find_glass<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: &mut Settings,
) -> Step {
    let before = *settings;
    let show_on = |layout, picture| show(rig, Settings { layout, ..before }, Scene::Plain(picture));
    let found = glass::find(interview, before.layout, &show_on)?;
    settings.layout = found;
    if found.glass.first_row() != 0 {
        let holds = glass::has_border(interview, &|| show_on(found, found.border()))?;
        interview.settle(Guess::OffsetDirection, holds);
        if !holds {
            settings.layout = found.without_row_offset();
        }
    }
    if settings.layout.glass.height() != before.layout.glass.height() {
        find_drive(rig, interview, settings)?;
    }
    Ok(())
}

fn find_grays<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
    settings: &mut Settings,
) -> Step {
    let before = *settings;
    let bands = |grays| show(rig, Settings { grays, ..before }, Scene::Grays);
    let in_order = interview.choose(
        &|| bands(EVEN_GRAYS),
        format_args!(
            "There are four bands, from white to black. Which of the two in the middle is darker?"
        ),
        [
            ("The right one", Some(true)),
            ("The left one", Some(false)),
            ("They are alike", None),
        ],
    )?;
    if let Some(in_order) = in_order {
        interview.settle(Guess::HighBitsFirst, in_order);
    }
    let arranged = |[light, dark]: [u8; 2]| {
        if in_order == Some(false) {
            [dark, light]
        } else {
            [light, dark]
        }
    };
    let mut index = GRAYS.len() / 2;
    loop {
        settings.grays = arranged(GRAYS[index]);
        let step = interview.choose(
            &|| bands(settings.grays),
            format_args!(
                "Do the two grays lie a third and two thirds of the way from white to black?"
            ),
            [
                ("Yes, near enough", 0),
                ("They are too light", 1),
                ("They are too dark", -1),
            ],
        )?;
        match index.checked_add_signed(step) {
            Some(next) if step != 0 && next < GRAYS.len() => index = next,
            _ => break,
        }
    }
    // With fewer lines, off and on lie further apart than the glass needs, and that bends the grays too.
    if !interview.drive_is_poor && settings.layout.glass.height() >= 64 {
        interview.settle(Guess::EvenGrays, GRAYS[index] == EVEN_GRAYS);
    }
    Ok(())
}
