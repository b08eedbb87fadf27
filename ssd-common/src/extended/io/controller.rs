//! An SSD1803 or an SSD1803A as the text layer sees it.

use super::chip::{Extended, Power};
use super::{Bus, BusResult, Controller, Delay, bisync};
use crate::extended::command;
use crate::extended::dialect::Dialect;
use crate::extended::registers::{Flag, Shadow};
use crate::extended::script::{Script, Step};
use crate::link::Previous;
use crate::text::plan::Place;
use crate::text::screen::geometry::{Geometry, Shift, Showing};
use crate::text::setup::Setup;
use crate::text::start::{Ending, Start};
use crate::text::values::CursorStyle;
use crate::{ConfigError, ResetPin};

const USERS_ENTRY: Script = &[Step::of(Shadow::Entry)];
pub(super) const HOME: Script = &[Step::slow(command::home())];

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, S: Dialect> Controller for Extended<B, D, RST, S> {
    type BusError = B::Error;
    type PinError = RST::Error;
    type Script = Script;
    const DISPLAY: Script = S::DISPLAY;

    #[inline(always)] // Each caller reads a few fields: 12 % of the flash with a minimal charset.
    fn setup(&self) -> Setup {
        let registers = self.settings.registers();
        let Geometry {
            columns,
            rows,
            lines,
        } = registers.layout.geometry;
        Setup {
            geometry: Geometry {
                columns,
                rows,
                lines,
            },
            seam: registers.layout.seam(),
            pages: 1,
            showing: Showing::ThisPage,
            awaits_page: false,
            charset: self.settings.charset(),
            font: self.settings.font_width(),
            entry: registers.entry(),
            autoscroll: registers.flag(Flag::AUTOSCROLL).is_on(),
            shows_cursor: registers.shows_cursor(),
            has_icons: self.settings.has_icons(),
            bridge: self.port.bridge(),
        }
    }

    fn may_have_missed_writes(&self) -> bool {
        self.port.wrote_in_sleep && !self.settings.registers().is_asleep()
    }

    fn forget_missed_writes(&mut self) {
        self.port.wrote_in_sleep = false;
    }

    fn set_cursor_style(&mut self, style: CursorStyle) {
        self.settings.registers_mut().set_cursor_style(style);
    }

    fn validate(&self) -> Result<(), ConfigError> {
        self.settings.validate()
    }

    fn check_ready(&self) -> BusResult<(), Self> {
        self.port.link.check_initialised()
    }

    fn begin_afresh(&mut self) -> BusResult<(), Self> {
        self.port.link.begin_init();
        Ok(())
    }

    fn begin(&mut self) -> Previous {
        self.port.link.begin()
    }

    // The user's entry mode would turn glyphs over and shift for every byte of a flush, so it is
    // in the chip only between operations.
    fn before_writing(&self) -> Option<Script> {
        (!self.settings.registers().enters_plainly()).then_some(&[Step::PLAIN_ENTRY])
    }

    async fn end(&mut self, ending: Ending) -> BusResult<(), Self> {
        if let Some(cursor) = ending.cursor {
            self.write_ram(Place::Cells(cursor), &[]).await?;
        }
        if !self.settings.registers().enters_plainly() {
            self.run_script(USERS_ENTRY).await?;
        }
        if ending.follow != Shift::NONE {
            let (rows, cells) = (
                self.settings.registers().shifts.chosen,
                ending.follow.cells(),
            );
            self.shift(rows, cells, Power::AsInTheCopy).await?;
            self.settings.registers_mut().shifts.note(rows, cells);
        }
        self.port.link.finish();
        Ok(())
    }

    async fn set_up(&mut self, start: Start) -> BusResult<(), Self> {
        let scripts = match start {
            Start::Init => [S::DARK, S::SETUP, S::CLEAR],
            Start::Recover => [S::BASE_BANK, S::SETUP, HOME],
            // A new driver could not put back an icon that the parameters disturb.
            Start::Resume if self.settings.has_icons() => [S::BASE_BANK, S::STEADY_SETUP, &[]],
            Start::Refresh | Start::Resume => [S::BASE_BANK, S::STEADY_SETUP, S::PARAMETERS],
        };
        self.synchronise(start).await?;
        for script in &scripts {
            self.run_script(script).await?;
        }
        Ok(())
    }

    async fn show(&mut self, start: Start) -> BusResult<(), Self> {
        // This late, so that a shifted display is at home for the least time.
        if start == Start::Refresh {
            self.run_script(HOME).await?;
        }
        if start != Start::Resume {
            self.restore_shifts().await?;
        }
        self.run_script(S::POWER).await
    }

    async fn run(&mut self, script: Script) -> BusResult<(), Self> {
        self.run_script(script).await
    }

    async fn write(&mut self, place: Place, bytes: &[u8]) -> BusResult<(), Self> {
        self.port.wrote_in_sleep |= self.settings.registers().is_asleep();
        self.write_ram(place, bytes).await
    }
}
