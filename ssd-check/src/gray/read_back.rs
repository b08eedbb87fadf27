//! What reading from an SSD1850 or SSD1851 can settle. The power circuits stay off.

use ssd_common::bus::Register;
use ssd1850::bus::Supported;
use ssd1850::command::Page;
use ssd1850::config::Variant;
use ssd1850::{Config, Ssd1850};

use super::{SUBJECT, switch_off};
use crate::first_contact::{PATTERN, require_read_back, test_lines};
use crate::guesses::Guess;
use crate::interview::Interview;
use crate::rig::{Rig, strobes};
use crate::stop::{Halt, Step};

const START_OSCILLATOR: u8 = 0xAB;
const SLEEP: u8 = 0xA9;
const WAKE: u8 = 0xE1;
const SOFTWARE_RESET: u8 = 0xE2;
const SET_PAGE: u8 = 0xB0;
const RESETTING: u8 = 0x20;

pub(super) fn status<K: 'static>(rig: Rig<'_, K>) -> Step<u8> {
    rig.fetch(Register::Command).map(|[status]| status)
}

/// Gives the chip, and the page of its icons if that is not the driver's default.
pub(super) fn run<K: Supported + 'static>(
    rig: Rig<'_, K>,
    interview: &mut Interview<'_>,
) -> Step<(Variant, Option<Page>)> {
    test_lines(rig, || {
        Ssd1850::new(rig, rig.delay(), Config::ssd1850())
            .with_reset(rig)
            .self_test()
    })?;
    let (variant, pages) = match status(rig)? & 0x1F {
        0b0_1000 => (Variant::Ssd1850, 8),
        0b0_1001 => (Variant::Ssd1851, 10),
        other => return Err(Halt::OtherChip(other)),
    };
    interview.tell(format_args!("The status names an SSD185{}.", variant as u8));
    let ram = Ram(rig);
    switch_off(rig)?;
    rig.commands(&[WAKE, START_OSCILLATOR])?;
    require_read_back(interview, ram.keeps(|| rig.send(&[], &PATTERN))?)?;

    let asleep = || {
        rig.send(&[SLEEP], &PATTERN)
            .and_then(|()| rig.commands(&[WAKE]))
    };
    interview.settle(Guess::WritesDuringSleep, ram.keeps(asleep)?);
    let mut select_low = SUBJECT.limits;
    select_low.deselect_ns = 0;
    interview.settle(
        Guess::SelectMayStayLow,
        ram.keeps(|| rig.with_limits(select_low).send(&[], &PATTERN))?,
    );
    interview.settle(Guess::ColumnFollowsData, ram.column_follows_data()?);

    let icon_page = ram.icon_page(pages)?;
    interview.settle(Guess::GrayIconPage, icon_page == Some(pages));

    // Tables 3a to 4b.
    let full_speed = rig.with_limits(strobes(0, 40, 60));
    full_speed.commands(&[SOFTWARE_RESET])?;
    interview.settle(
        Guess::SoftwareResetIsInstant,
        status(full_speed)? & RESETTING == 0,
    );
    rig.wait_ms(1);

    if rig.has_reset() {
        let through_reset = || rig.send(&[], &PATTERN).and_then(|()| rig.reset());
        interview.settle(Guess::RamOutlivesReset, ram.keeps(through_reset)?);
    }
    Ok((
        variant,
        icon_page
            .filter(|&page| page != pages)
            .map(Page::saturating),
    ))
}

struct Ram<'a, K>(Rig<'a, K>);

impl<K: 'static> Ram<'_, K> {
    fn write(&self, page: u8, column: u8, bytes: &[u8]) -> Step {
        self.0
            .send(&[SET_PAGE | page, 0x10 | column >> 4, column & 0x0F], bytes)
    }

    fn read<const N: usize>(&self, page: u8, column: u8) -> Step<[u8; N]> {
        self.write(page, column, &[])?;
        self.0.fetch_ram()
    }

    /// Whether the first columns hold the pattern after `action`, which starts at the first.
    fn keeps(&self, action: impl FnOnce() -> Step) -> Step<bool> {
        self.write(0, 0, &PATTERN.map(|byte| !byte))?;
        self.write(0, 0, &[])?;
        action()?;
        Ok(self.read(0, 0)? == PATTERN)
    }

    fn column_follows_data(&self) -> Step<bool> {
        const MARK: [u8; 2] = [0x55, 0xAA];
        self.write(0, 20, &[0; 2])?;
        self.write(1, 21, &[0; 2])?;
        // Four columns take the pointer from 0E to 12, so that a low nibble of 4 makes it 14.
        self.write(0, 14, &[0; 8])?;
        self.0.send(&[0x04], &MARK)?;
        self.0.send(&[SET_PAGE | 1], &MARK)?;
        Ok(self.read(0, 20)? == MARK && self.read(1, 21)? == MARK)
    }

    /// The first page after the picture's that keeps bit 0, and is not one of those over again.
    fn icon_page(&self, pages: u8) -> Step<Option<u8>> {
        const FILLER: [u8; 2] = [0x5A; 2];
        for candidate in pages..=Page::MAX.get() {
            (0..pages).try_for_each(|page| self.write(page, 0, &FILLER))?;
            let mut is_its_own = true;
            for bits in [[1, 0], [0, 1]] {
                self.write(candidate, 0, &bits)?;
                is_its_own &= self.read(candidate, 0)?.map(|byte| byte & 1) == bits;
            }
            for page in 0..pages {
                is_its_own &= self.read(page, 0)? == FILLER;
            }
            if is_its_own {
                return Ok(Some(candidate));
            }
        }
        Ok(None)
    }
}
