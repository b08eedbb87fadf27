//! The SSD1800 as the text layer sees it.

use ssd_common::plumbing::{Ending, Geometry, Place, Setup, Showing, Start};
use ssd_common::text::Direction;

use super::io::{Bus, BusResult, Controller, Previous, TextPort};
use super::{Delay, bisync};
use crate::bus::{LIMITS, kind::Kind};
use crate::command::{self, CharacterAddress, DisplayAddress};
use crate::settings::{Script, Settings};
use crate::text::{CursorStyle, FontWidth};
use crate::{ConfigError, ResetPin, Switch};

const RESET_LOW_US: u32 = 10_000;
/// The datasheet gives no figure. Drivers for the SSD1801 wait 15 µs.
const AFTER_RESET_US: u32 = 1_000;
const RAM_CELLS: u8 = 64;
/// The other bits of glyph rows and icon groups are not to be used.
pub(super) const FIVE_DOTS: u8 = 0x1F;

#[derive(Debug)]
pub struct Chip<B: Bus, D, RST: ResetPin> {
    pub(super) port: TextPort<B, D, RST>,
    pub(super) settings: Settings,
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin> Chip<B, D, RST> {
    /// A strap sets the bus width, so only a reset cures a nibble that slipped.
    fn check_in_step(&self) -> BusResult<(), Self> {
        if B::Kind::FOUR_BIT {
            self.port.link.check_can_recover()
        } else {
            Ok(())
        }
    }

    pub(super) async fn reset(&mut self) -> BusResult<(), Self> {
        self.port.link.rest(&LIMITS).await?;
        self.port
            .link
            .pulse_reset(RESET_LOW_US, AFTER_RESET_US)
            .await
    }

    // The chip resets to its highest contrast, so that is set before the power circuits start.
    pub(super) async fn write_settings(&mut self) -> BusResult<(), Self> {
        self.run(Script::CONTRAST).await?;
        self.run(Script::LAYOUT_AND_POWER).await
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin> Controller for Chip<B, D, RST> {
    type BusError = B::Error;
    type PinError = RST::Error;
    type Script = Script;
    const DISPLAY: Script = Script::DISPLAY;
    const RECOVERS_BY_RESET: bool = B::Kind::FOUR_BIT;

    fn setup(&self) -> Setup {
        Setup {
            geometry: Geometry {
                columns: 16,
                rows: 2 - self.settings.double_height as u8,
                lines: 2,
            },
            seam: 16,
            pages: 2,
            showing: self.settings.showing(),
            awaits_page: self.settings.start_line_waits(),
            charset: self.settings.config.charset,
            font: FontWidth::FiveDots,
            entry: Direction::Right,
            autoscroll: false,
            shows_cursor: self.settings.cursor.is_on(),
            has_icons: true,
            bridge: self.port.bridge(),
        }
    }

    fn may_have_missed_writes(&self) -> bool {
        self.port.wrote_in_sleep && !self.settings.asleep.is_on()
    }

    fn forget_missed_writes(&mut self) {
        self.port.wrote_in_sleep = false;
    }

    fn set_cursor_style(&mut self, style: CursorStyle) {
        let shown = style != CursorStyle::Hidden;
        self.settings.cursor = shown.into();
        self.settings.cursor_blinks = (shown && style != CursorStyle::Underline).into();
        self.settings.encode();
    }

    fn validate(&self) -> Result<(), ConfigError> {
        self.settings.config.validate()
    }

    fn check_ready(&self) -> BusResult<(), Self> {
        self.check_in_step()?;
        self.port.link.check_initialised()
    }

    fn begin_afresh(&mut self) -> BusResult<(), Self> {
        self.check_in_step()?;
        self.port.link.begin_init();
        Ok(())
    }

    fn begin(&mut self) -> Previous {
        self.port.link.begin()
    }

    async fn end(&mut self, ending: Ending) -> BusResult<(), Self> {
        let showing = self.settings.showing();
        if ending.page_is_sent && showing == Showing::ThisPage {
            self.settings.set_start_line(self.settings.start_line);
            self.run(Script::LAYOUT).await?;
        }
        if let Some(mut cursor) = ending.cursor {
            if showing == Showing::OtherPage {
                cursor = self.settings.cursor_elsewhere;
                cursor.row |= 2;
            }
            self.write(Place::Cells(cursor), &[]).await?;
        }
        self.port.link.finish();
        Ok(())
    }

    async fn set_up(&mut self, start: Start) -> BusResult<(), Self> {
        let resets = start == Start::Init || start == Start::Recover && Self::RECOVERS_BY_RESET;
        if !resets {
            self.port.link.rest(&LIMITS).await?;
            return self.write_settings().await;
        }
        self.settings.set_start_line(self.settings.start_line);
        self.reset().await?;
        if !RST::CONNECTED {
            // The chip's own power-on reset may still be running.
            self.port.link.wait_us(RESET_LOW_US + AFTER_RESET_US).await;
        }
        let dark = command::display_control(Switch::Off, Switch::Off, Switch::Off);
        self.port.write(&[dark.opcode()], &[], &LIMITS).await?;
        self.write_settings().await?;
        let settle_us = u32::from(self.settings.config.settle_ms) * 1_000;
        self.port.link.wait_us(settle_us).await;
        if start == Start::Init {
            // There is no clear instruction, and reset leaves RAM as it finds it.
            let spaces = [b' '; RAM_CELLS as usize];
            let home = command::display_address(DisplayAddress::MIN);
            self.port.write(&[home.opcode()], &spaces, &LIMITS).await?;
        }
        Ok(())
    }

    async fn show(&mut self, _: Start) -> BusResult<(), Self> {
        self.run(Script::DISPLAY).await
    }

    async fn run(&mut self, script: Script) -> BusResult<(), Self> {
        let (opcodes, parameter) = self.settings.bytes(script);
        self.port.write(opcodes, parameter, &LIMITS).await
    }

    async fn write(&mut self, place: Place, bytes: &[u8]) -> BusResult<(), Self> {
        self.port.wrote_in_sleep |= self.settings.asleep.is_on() && !bytes.is_empty();
        let (mut dots, mut cells) = ([0; 16], None);
        let (seek, bytes) = match place {
            Place::Cells(at) => {
                let address = *cells.insert(self.settings.address(at.column, at.row));
                (self.port.seek(address), bytes)
            }
            Place::Glyph(slot) => {
                let seek = command::character_address(CharacterAddress::first_of(slot));
                (Some(seek.opcode()), five_dots_of(bytes, &mut dots))
            }
            Place::Icons(first) => {
                let seek = command::icon_address(first);
                (Some(seek.opcode()), five_dots_of(bytes, &mut dots))
            }
        };
        self.port.write(seek.as_slice(), bytes, &LIMITS).await?;
        if let Some(address) = cells {
            self.port.note_cells(address, bytes);
        }
        Ok(())
    }
}

fn five_dots_of<'a>(bytes: &[u8], room: &'a mut [u8; 16]) -> &'a [u8] {
    let dots = room.get_mut(..bytes.len()).unwrap_or_default();
    for (dots, byte) in dots.iter_mut().zip(bytes) {
        *dots = byte & FIVE_DOTS;
    }
    dots
}
