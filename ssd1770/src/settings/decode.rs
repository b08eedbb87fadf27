//! What an instruction from the user does to the driver's copy of the registers.

use super::{RegisterGroup, Settings};
use crate::command::{
    self, Bias, Block, Boost, Command, CommonScan, Contrast, Duty, FrameRate, Gain, InversionLines,
    LookupTable, Modulation, Position, Region, RgbOrder, Row, TemperatureCoefficient,
};
use crate::config::{UndrivenColor, WIDTH};
use crate::scroll::Scroll;
use crate::{ClockSource, Color, ConfigError, Error, OutOfRange};

/// How an instruction reaches the chip.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Route {
    Literal,
    /// Counts from what the chip has, so the copy changes only once it went out.
    Relative,
    /// As part of this group.
    Within(RegisterGroup),
    /// After this group.
    After(RegisterGroup),
    /// As part of going to sleep or waking up.
    PowerSave,
    /// It works on this many pixels of RAM.
    Drawing(u16),
    /// It waits for the next rectangle.
    Deferred,
}

/// The entry that the low bits of `field` choose. `N` is a power of two.
fn pick<T: Copy, const N: usize>(field: u8, values: [T; N]) -> T {
    values[usize::from(field) % N]
}

impl<C: Color> Settings<C> {
    /// The settings after an instruction, if the chip, the glass and the driver can take them.
    pub(crate) fn after<B, R, Y>(
        mut self,
        opcode: u8,
        parameters: &[u8],
    ) -> Result<(Self, Route), Error<B, R, Y>> {
        let route = match (self.take_setting(opcode, parameters))
            .or_else(|| self.take_power(opcode, parameters))
        {
            Some(route) => route,
            None => self.take_bounded(opcode, parameters)?,
        };
        self.config.validate()?;
        self.config.panel.check_inversion(self.duty)?;
        Ok((self, route))
    }

    fn take_setting(&mut self, opcode: u8, parameters: &[u8]) -> Option<Route> {
        let [own_scan, _, own_depth] = *self.data_format().parameters();
        let (panel, on) = (&mut self.config.panel, opcode & 1 == 1);
        match (opcode, parameters) {
            // The driver sets a window before each of its own transfers.
            (0x25 | 0x5C | 0x5D | 0x75, _) => {}
            (0xBB, &[scan]) => {
                use CommonScan::*;
                let scans = [Normal, SecondHalfReversed, FirstHalfReversed, BothReversed];
                panel.common_scan = pick(scan, scans);
            }
            // Frames are laid out for one direction and one depth.
            (0xBC, &[scan, filters, depth]) if (scan, depth) == (own_scan, own_depth) => {
                use RgbOrder::*;
                let orders = [
                    Rgb,
                    Bgr,
                    RgbAlternatingColumns,
                    BgrAlternatingColumns,
                    RgbAlternatingRows,
                    BgrAlternatingRows,
                    RgbCheckered,
                    BgrCheckered,
                ];
                panel.rgb_order = pick(filters, orders);
            }
            (0xCE, levels) => {
                panel.lookup = LookupTable::from_levels(levels.try_into().ok()?).ok()?;
                if C::BITS == 8 {
                    return Some(Route::Within(RegisterGroup::Colors));
                }
            }
            (0xA6 | 0xA7, _) => {
                self.inverted = (on != (panel.undriven == UndrivenColor::Black)).into()
            }
            (0xA9, _) => self.partial = None,
            (0xA2 | 0xA3, _) => panel.icons = on.into(),
            (0x82, &[coefficient]) => {
                use TemperatureCoefficient::*;
                let coefficients = [Minus0_10, Minus0_15, Minus0_20, Minus0_25];
                panel.temperature_coefficient = pick(coefficient, coefficients);
            }
            (0xFB, &[bias]) => {
                use Bias::*;
                let ratios = [OneFourth, OneFifth, OneSixth, OneSeventh, OneEighth];
                panel.bias = *ratios.get(usize::from(bias))?;
            }
            (0xF2, &[rate, lines]) => {
                panel.frame_rate = FrameRate::saturating(rate);
                panel.line_inversion = InversionLines::new(lines.wrapping_add(1)).ok();
            }
            (0xF7, &[_, modulation, _]) => {
                use Modulation::*;
                panel.modulation = pick(modulation, [Pwm, Frc, Mixed, Mixed]);
            }
            // Filling stays on in the chip, because the driver's own fills rely on it.
            (0x92, &[fill]) => {
                self.rectangle_fill = (fill == 1).into();
                return Some(Route::Deferred);
            }
            _ => return None,
        }
        Some(Route::Literal)
    }

    /// Whatever the board supplies in the chip's place is not to be switched on.
    fn take_power(&mut self, opcode: u8, parameters: &[u8]) -> Option<Route> {
        let (panel, on) = (&mut self.config.panel, opcode & 1 == 1);
        Some(match (opcode, parameters) {
            (0x20, &[power]) if panel.booster.is_some() || power & 3 == 0 => {
                let factor = pick(power >> 2, [Boost::X3, Boost::X4, Boost::X5, Boost::X6]);
                panel.booster = panel.booster.and(Some(factor));
                self.power =
                    command::power(factor, (power & 2 != 0).into(), (power & 1 != 0).into());
                Route::Literal
            }
            (0x81, &[contrast, gain]) => {
                panel.gain = Gain::from_bits(gain);
                panel.choose_contrast(Contrast::saturating(contrast));
                Route::Literal
            }
            (0xAE | 0xAF, _) => {
                self.display = on.into();
                Route::Within(RegisterGroup::Display)
            }
            (0x94 | 0x95, _) => {
                self.rest(on, self.oscillator_stopped);
                Route::PowerSave
            }
            (0xD1 | 0xD2, _) if panel.clock_source == ClockSource::Internal => {
                self.rest(self.asleep, !on);
                Route::PowerSave
            }
            (0xD2, _) => Route::Literal,
            _ => return None,
        })
    }

    /// The instructions whose parameters have limits that their builders cannot know.
    fn take_bounded<B, R, Y>(
        &mut self,
        opcode: u8,
        parameters: &[u8],
    ) -> Result<Route, Error<B, R, Y>> {
        let panel = &mut self.config.panel;
        let within =
            |value: u8, count: u8| OutOfRange::check(value.into(), 0, i16::from(count) - 1);
        match (opcode, parameters) {
            (0x15, &[_, end]) => within(end, if C::BITS == 8 { WIDTH } else { WIDTH / 2 })?,
            (0xCA, &[_, last, _]) => {
                self.duty = Duty::saturating(last.saturating_add(1));
                OutOfRange::check(self.duty.rows().into(), 8, panel.strapped_rows.into())?;
                // A partial area must lie within the duty.
                if let Some(&[start, end]) = self.partial.as_ref().map(Command::parameters)
                    && end >= self.duty.rows()
                {
                    let last = self.duty.rows() - 1;
                    self.partial = Some(command::partial(
                        Row::new(start.min(last))?,
                        Row::new(last)?,
                    )?);
                    return Ok(Route::After(RegisterGroup::Partial));
                }
            }
            (0xAA, &[top, bottom, last, mode]) => {
                self.scroll = Scroll::from_parameters([top, bottom, last, mode])?
            }
            (0xAB, &[start]) => self.scroll.start_at(Block::saturating(start))?,
            (0xA8, &[start, end]) => {
                within(end, self.duty.rows())?;
                self.partial = Some(command::partial(Row::new(start)?, Row::new(end)?)?);
            }
            (0xD6 | 0xD7, _) => {
                let contrast =
                    i32::from(panel.contrast.get()) + if opcode == 0xD6 { 1 } else { -1 };
                OutOfRange::check(contrast, 0, Contrast::MAX.get().into())?;
                panel.choose_contrast(Contrast::saturating(contrast as u8));
                return Ok(Route::Relative);
            }
            (0x83 | 0x84 | 0x8A | 0x8C | 0x8E, &[left, top, right, bottom, ref rest @ ..]) => {
                let region = Region::saturating(left, top, right, bottom);
                if !panel.allows_engine() {
                    return Err(ConfigError::EngineOff.into());
                }
                if let (0x8A, &[column, row]) = (opcode, rest) {
                    region.check_fits_at(Position::new(column, row)?)?;
                }
                return Ok(Route::Drawing(region.pixels()));
            }
            _ => return Err(ConfigError::Instruction.into()),
        }
        Ok(Route::Literal)
    }
}
