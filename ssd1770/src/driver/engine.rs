//! The 2D engine, used directly. Only without a frame, which would not learn of the result.

use super::{Bus, BusyPin, Delay, OrError, Ssd1770, Supported, Unbuffered, bisync};
use crate::command::{self, Command, Position, Region};
use crate::config::EngineColors;
use crate::{Color, ConfigError, ResetPin, Rgb444, Switch};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, Unbuffered, C, BUSY>
{
    /// Has the 2D engine draw a line in RAM. Which pixels a sloped one lights is not documented.
    pub async fn draw_line(
        &mut self,
        from: Position,
        to: Position,
        color: Rgb444,
    ) -> OrError<(), B, RST, BUSY> {
        let line = command::line(from, to, self.for_engine(color));
        self.run(line, Region::between(from, to), Switch::On).await
    }

    /// Has the 2D engine draw a rectangle in RAM, hollow if `fill` is `None`.
    pub async fn draw_rectangle(
        &mut self,
        region: Region,
        outline: Rgb444,
        fill: Option<Rgb444>,
    ) -> OrError<(), B, RST, BUSY> {
        let [outline, inside] =
            [outline, fill.unwrap_or(outline)].map(|color| self.for_engine(color));
        let rectangle = command::rectangle(region, outline, inside);
        self.run(rectangle, region, fill.is_some().into()).await
    }

    /// Has the 2D engine copy a region of RAM so that its top left corner is at `to`. The result of
    /// an overlap is not documented, and such a copy is not safe to repeat after an error.
    pub async fn copy_region(&mut self, region: Region, to: Position) -> OrError<(), B, RST, BUSY> {
        region.check_fits_at(to)?;
        self.run(command::copy(region, to), region, Switch::On)
            .await
    }

    /// Has the 2D engine dim a region of RAM. Dimming again changes nothing.
    pub async fn dim_region(&mut self, region: Region) -> OrError<(), B, RST, BUSY> {
        self.run(command::dim(region), region, Switch::On).await
    }

    /// Has the 2D engine make a region of RAM black.
    pub async fn clear_region(&mut self, region: Region) -> OrError<(), B, RST, BUSY> {
        self.run(command::clear(region), region, Switch::On).await
    }

    /// The user asked for the engine, so a colour that it may get wrong goes out as it is.
    fn for_engine(&self, color: Rgb444) -> Rgb444 {
        let panel = &self.settings.config.panel;
        let engine = EngineColors::for_filters(panel.rgb_order, panel.engine_order);
        engine.color(color).unwrap_or(color)
    }

    async fn run<const N: usize>(
        &mut self,
        command: Command<N>,
        extent: Region,
        fill: Switch,
    ) -> OrError<(), B, RST, BUSY> {
        if !self.settings.config.panel.allows_engine() {
            return Err(ConfigError::EngineOff.into());
        }
        self.begin().await?;
        self.run_engine(
            command.opcode(),
            command.parameters(),
            extent.pixels(),
            fill,
        )
        .await?;
        self.port.link.finish();
        Ok(())
    }
}
