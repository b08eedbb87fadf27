//! The 2D engine, used directly. Only without a frame, which would not learn of the result.

use ssd_common::plumbing::Area;

use super::{Attempt, Bus, BusyPin, Delay, Outcome, Ssd1770, Supported, Unbuffered, bisync};
use crate::command::{self, Command, Position, Region};
use crate::{Color, ConfigError, ResetPin, Rgb444, Switch};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, Unbuffered, C, BUSY>
{
    /// Sets one pixel on the chip. One that is off screen is ignored.
    pub async fn set_pixel(&mut self, x: i32, y: i32, color: C) -> Outcome<(), B, RST, BUSY> {
        self.fill_area(
            self.settings.config.panel.viewport().area(x, y, 1, 1),
            color,
        )
        .await
    }

    /// Sets every pixel on the chip.
    pub async fn fill(&mut self, color: C) -> Outcome<(), B, RST, BUSY> {
        self.fill_area(self.settings.config.panel.viewport().whole(), color)
            .await
    }

    /// Has the 2D engine draw a line in RAM. Which pixels a sloped one lights is not documented.
    pub async fn draw_line(
        &mut self,
        from: Position,
        to: Position,
        color: Rgb444,
    ) -> Outcome<(), B, RST, BUSY> {
        self.run(command::line(from, to, color), Region::between(from, to))
            .await
    }

    /// Has the 2D engine draw a rectangle in RAM, hollow if `fill` is `None`.
    pub async fn draw_rectangle(
        &mut self,
        region: Region,
        outline: Rgb444,
        fill: Option<Rgb444>,
    ) -> Outcome<(), B, RST, BUSY> {
        if let Some(fill) = fill {
            return self
                .run(command::rectangle(region, outline, fill), region)
                .await;
        }
        self.begin_drawing().await?;
        self.port.send(command::rectangle_fill(Switch::Off)).await?;
        self.port
            .send(command::rectangle(region, outline, outline))
            .await?;
        self.port.wait_for_engine(region.pixels()).await?;
        self.port.send(command::rectangle_fill(Switch::On)).await?;
        self.port.link.finish();
        Ok(())
    }

    /// Has the 2D engine copy a region of RAM so that its top left corner is at `to`. The result of
    /// an overlap is not documented, and such a copy is not safe to repeat after an error.
    pub async fn copy_region(&mut self, region: Region, to: Position) -> Outcome<(), B, RST, BUSY> {
        region.check_fits_at(to)?;
        self.run(command::copy(region, to), region).await
    }

    /// Has the 2D engine dim a region of RAM. Dimming again changes nothing.
    pub async fn dim_region(&mut self, region: Region) -> Outcome<(), B, RST, BUSY> {
        self.run(command::dim(region), region).await
    }

    /// Has the 2D engine make a region of RAM black.
    pub async fn clear_region(&mut self, region: Region) -> Outcome<(), B, RST, BUSY> {
        self.run(command::clear(region), region).await
    }

    pub(super) async fn begin_drawing(&mut self) -> Outcome<(), B, RST, BUSY> {
        if !self.settings.config.panel.engine.is_on() {
            return Err(ConfigError::EngineOff.into());
        }
        Ok(self.begin().await?)
    }

    pub(super) async fn fill_area(
        &mut self,
        area: Option<Area>,
        color: C,
    ) -> Outcome<(), B, RST, BUSY> {
        self.begin_drawing().await?;
        if let Some(area) = area {
            self.paint(area, color).await?;
        }
        self.port.link.finish();
        Ok(())
    }

    pub(super) async fn paint(
        &mut self,
        Area {
            left,
            top,
            right,
            bottom,
        }: Area,
        color: C,
    ) -> Attempt<(), B, RST, BUSY> {
        self.port
            .fill(
                Region::saturating(left, top, right, bottom),
                color.stored(&self.settings.config.panel.lookup),
            )
            .await
    }

    async fn run<const N: usize>(
        &mut self,
        command: Command<N>,
        extent: Region,
    ) -> Outcome<(), B, RST, BUSY> {
        self.begin_drawing().await?;
        self.port.send(command).await?;
        self.port.wait_for_engine(extent.pixels()).await?;
        self.port.link.finish();
        Ok(())
    }
}
