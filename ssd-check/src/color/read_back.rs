//! What reading from an SSD1770 can settle. The power circuits stay off.

use ssd_common::bus::Register;
use ssd1770::bus::Supported;
use ssd1770::command::IconPage;
use ssd1770::{Config, Ssd1770};

use super::instructions::{self, BLUE, Pixel, RED, Window};
use super::switch_off;
use crate::first_contact::{PATTERN, require_read_back, test_lines};
use crate::guesses::Guess;
use crate::interview::Interview;
use crate::rig::{Rig, strobes};
use crate::stop::Step;

const START_OSCILLATOR: u8 = 0xD1;
const WAKE: u8 = 0x94;
const SLEEP: u8 = 0x95;
const READ: u8 = 0x5D;
const NOP: u8 = 0x25;
const DATA_FORMAT: u8 = 0xBC;
/// The parameters of `DATA_FORMAT`: direction, order of the filters and depth.
const PLAIN: [u8; 3] = [0, 0, 2];
const BGR: [u8; 3] = [0, 1, 2];
const SHALLOW_BY_PAGE: [u8; 3] = [4, 0, 1];
/// The datasheet's RAM map ends long before.
const LAST_ICON_PAGE: u8 = 95;

/// The smallest window: two rows of four pixels.
const TILE: Window = Window {
    pairs: [0, 1],
    rows: [0, 1],
};
const TILE_BYTES: usize = 12;
const OTHER_TILE: Window = Window {
    pairs: [50, 51],
    rows: [40, 41],
};

pub(super) fn status<K: 'static>(rig: Rig<'_, K>) -> Step<u8> {
    rig.commands(&[READ])?;
    status_alone(rig)
}

fn status_alone<K: 'static>(rig: Rig<'_, K>) -> Step<u8> {
    let [status] = rig.fetch(Register::Command)?;
    rig.commands(&[NOP]).map(|()| status)
}

/// Gives the page of the icons, if that is not the driver's default.
pub(super) fn run<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
) -> Step<Option<IconPage>> {
    let slowed = rig.slowed();
    test_lines(rig, || {
        Ssd1770::new(slowed, rig.delay(), Config::ssd1770())
            .with_reset(rig)
            .self_test()
    })?;
    switch_off(rig)?;
    rig.commands(&[START_OSCILLATOR, WAKE])?;
    rig.send(&[DATA_FORMAT], &PLAIN)?;
    require_read_back(interview, keeps(rig, |pattern| TILE.write(rig, pattern))?)?;

    let asleep = |pattern: &[u8]| {
        rig.commands(&[SLEEP])?;
        TILE.write(rig, pattern)?;
        rig.commands(&[WAKE])
    };
    interview.settle(Guess::WritesDuringSleep, keeps(rig, asleep)?);
    let through_another_format = |pattern: &[u8]| {
        TILE.write(rig, pattern)?;
        rig.send(&[DATA_FORMAT], &SHALLOW_BY_PAGE)?;
        rig.send(&[DATA_FORMAT], &PLAIN)
    };
    interview.settle(
        Guess::FormatKeepsPicture,
        keeps(rig, through_another_format)?,
    );
    // Tables 15 to 17.
    let full_speed = rig.with_limits(strobes(25, 85, 85));
    interview.settle(
        Guess::RamKeepsUp,
        keeps(rig, |pattern| TILE.write(full_speed, pattern))?,
    );
    interview.settle(Guess::WindowMayStayUnfilled, takes_half_a_window(rig)?);
    interview.settle(
        Guess::StatusWithoutCommand,
        status(rig)? == status_alone(rig)?,
    );
    test_engine(rig, interview)?;

    let icon_page = icon_page(rig)?;
    interview.settle(Guess::ColorIconPage, icon_page == Some(IconPage::MIN));
    Ok(icon_page.filter(|&page| page != IconPage::MIN))
}

fn read<K: 'static, const N: usize>(rig: Rig<'_, K>, window: Window) -> Step<[u8; N]> {
    window.open(rig, READ)?;
    rig.fetch_ram()
}

/// Whether the first tile holds the pattern that `action` is given to write there.
fn keeps<K: 'static>(rig: Rig<'_, K>, action: impl FnOnce(&[u8]) -> Step) -> Step<bool> {
    let pattern: [u8; TILE_BYTES] = core::array::from_fn(|index| PATTERN[index % PATTERN.len()]);
    TILE.write(rig, &pattern.map(|byte| !byte))?;
    action(&pattern)?;
    Ok(read(rig, TILE)? == pattern)
}

fn takes_half_a_window<K: 'static>(rig: Rig<'_, K>) -> Step<bool> {
    const HALF: usize = TILE_BYTES / 2;
    TILE.fill(rig, [0; 3])?;
    TILE.write(rig, &[0xFF; HALF])?;
    OTHER_TILE.fill(rig, [5; 3])?;
    let first: [u8; TILE_BYTES] = read(rig, TILE)?;
    Ok(first[..HALF] == [0xFF; HALF]
        && first[HALF..] == [0; HALF]
        && read(rig, OTHER_TILE)? == [0x55; TILE_BYTES])
}

fn pixels_of(bytes: &[u8]) -> impl Iterator<Item = Pixel> {
    let (pairs, _) = bytes.as_chunks();
    pairs
        .iter()
        .flat_map(|&[a, b, c]| [[a >> 4, a & 15, b >> 4], [b & 15, c >> 4, c & 15]])
}

fn test_engine<K: 'static>(rig: Rig<'_, K>, interview: &mut Interview<'_>) -> Step {
    const FIELD: Window = Window {
        pairs: [0, 3],
        rows: [0, 5],
    };
    const WHITE: Pixel = [15; 3];
    const CLEARED: [u8; 4] = [1, 0, 6, 4];
    // Without blue, which is a guess of its own: one pixel, a line, and an area.
    const FILLED: [([u8; 4], Pixel); 3] = [
        ([2, 1, 2, 1], RED),
        ([3, 1, 3, 3], [0, 15, 0]),
        ([4, 2, 7, 5], [9, 6, 0]),
    ];

    FIELD.fill(rig, WHITE)?;
    // The engine must not mind the window.
    OTHER_TILE.fill(rig, WHITE)?;
    instructions::clear(rig, CLEARED)?;
    FILLED
        .iter()
        .try_for_each(|&(corners, color)| instructions::fill(rig, corners, color))?;
    let expected = (0..48).map(|index| {
        let (x, y) = (index % 8, index / 8);
        let mut drawn = FILLED.into_iter().chain([(CLEARED, [0; 3])]);
        let covers = |[left, top, right, bottom]: [u8; 4]| {
            (left..=right).contains(&x) && (top..=bottom).contains(&y)
        };
        drawn
            .find(|&(corners, _)| covers(corners))
            .map_or(WHITE, |(_, color)| color)
    });
    let works = pixels_of(&read::<K, 72>(rig, FIELD)?).eq(expected);
    interview.settle(Guess::EngineFollowsTable, works);
    if !works {
        return Ok(());
    }

    let comes_back = |color| {
        instructions::fill(rig, [0, 0, 3, 1], color)?;
        read::<K, TILE_BYTES>(rig, TILE).map(|bytes| pixels_of(&bytes).all(|pixel| pixel == color))
    };
    interview.settle(Guess::BlueInLowNibble, comes_back(BLUE)?);
    // Pixel data comes back as it was written under any order, so the engine's should too.
    rig.send(&[DATA_FORMAT], &BGR)?;
    interview.settle(Guess::EngineFollowsFilters, comes_back(RED)?);
    rig.send(&[DATA_FORMAT], &PLAIN)
}

/// The first page after the picture's that keeps what it is given, and is not one of those over again.
fn icon_page<K: 'static>(rig: Rig<'_, K>) -> Step<Option<IconPage>> {
    const ALL_ROWS: Window = Window {
        pairs: [0, 1],
        rows: [0, 79],
    };
    for page in IconPage::MIN.get()..=LAST_ICON_PAGE {
        let candidate = Window {
            rows: [page, page + 1],
            ..TILE
        };
        ALL_ROWS.fill(rig, [5; 3])?;
        let mut is_its_own = true;
        for level in [0, 15] {
            candidate.fill(rig, [level; 3])?;
            is_its_own &= read(rig, candidate)? == [level * 0x11; TILE_BYTES / 2];
        }
        if is_its_own && read(rig, ALL_ROWS)? == [0x55; 40 * TILE_BYTES] {
            return Ok(Some(IconPage::saturating(page)));
        }
    }
    Ok(None)
}
