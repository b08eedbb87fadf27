//! Instructions from the `command` module.

use super::{Bus, BusyPin, Delay, Memory, OrError, OrFault, Ssd1770, Supported, bisync};
use crate::command::{self, Command};
use crate::settings::{Route, Settings};
use crate::{Color, ConfigError, ResetPin, Switch};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    /// Sends an instruction, and keeps the setting: [`config`](Self::config) shows it, and `init`,
    /// `refresh` and the recovery from an error write it again.
    ///
    /// It is checked as a configuration is, so an overvoltage is refused. A contrast step that
    /// failed has not happened, and may be repeated. A smaller duty cuts a partial area short. These are refused with
    /// [`ConfigError::Instruction`]: the two OTP instructions, 2D drawing on a driver with a frame,
    /// a `data_format` that changes more than the order of the filters, and `power` or `oscillator`
    /// for a circuit that the board replaces.
    ///
    /// ```
    /// # use ssd1770::{Error, Ssd1770, bus::{Bus, Supported}, timing::Delay};
    /// use ssd1770::command::{self, Bias};
    ///
    /// fn tune<B: Bus<Kind: Supported>>(lcd: &mut Ssd1770<B, impl Delay>) -> Result<(), Error<B::Error>> {
    ///     lcd.send(command::bias(Bias::OneSeventh))?;
    ///     lcd.send(command::contrast_up())
    /// }
    /// ```
    pub async fn send<const N: usize>(&mut self, command: Command<N>) -> OrError<(), B, RST, BUSY> {
        self.send_bytes(command.opcode(), command.parameters())
            .await
    }

    /// Like [`send`](Self::send) without the bus: the next `init`, `resume` or `refresh` writes
    /// the setting. Before [`resume`](Self::resume), it tells a new driver what the old one set.
    /// 2D drawing is no setting, and is refused.
    pub fn assume<const N: usize>(&mut self, command: Command<N>) -> OrError<(), B, RST, BUSY> {
        let (settings, route) = self
            .settings
            .after(command.opcode(), command.parameters())?;
        if let Route::Drawing(_) = route {
            return Err(ConfigError::Instruction.into());
        }
        self.adopt(settings);
        Ok(())
    }

    async fn send_bytes(&mut self, opcode: u8, parameters: &[u8]) -> OrError<(), B, RST, BUSY> {
        let (settings, route) = self.settings.after(opcode, parameters)?;
        if matches!(route, Route::Drawing(_)) && self.has_frame() {
            return Err(ConfigError::Instruction.into());
        }
        self.port.link.check_initialised()?;
        let footer = self.settings.footer();
        if route != Route::Relative {
            self.adopt(settings);
        }
        if route == Route::PowerSave {
            self.distrust_sleep();
        }
        self.begin().await?;
        if self.settings.footer() != footer {
            self.copy_footer(footer).await?;
        }
        if let Route::Within(group) | Route::After(group) = route {
            self.write_groups(&[group]).await?;
        }
        // After a new look-up table, and before they are switched on.
        self.write_missing_icons().await?;
        match route {
            Route::Literal | Route::After(_) => self.port.write_command(opcode, parameters).await?,
            Route::Relative => {
                self.port.write_command(opcode, parameters).await?;
                self.settings.config = settings.config;
            }
            Route::PowerSave => self.write_power_save().await?,
            Route::Drawing(pixels) => {
                let fill = self.settings.rectangle_fill;
                self.run_engine(opcode, parameters, pixels, fill).await?;
            }
            Route::Within(_) | Route::Deferred => {}
        }
        self.port.link.finish();
        Ok(())
    }

    fn adopt(&mut self, mut settings: Settings<C>) {
        // The chip looks colours up as they are written, so a new table needs them again.
        if C::BITS == 8
            && settings.config.panel.lookup != self.settings.config.panel.lookup
            && self.has_frame()
        {
            self.mark_frame();
            settings.icons_written = false;
        }
        if settings.scroll != self.settings.scroll {
            self.flushing.console_scroll.disclaim();
        }
        let footer = self.settings.footer();
        self.settings = settings;
        self.mark_moved_footer(footer);
    }

    /// Runs a 2D instruction to its end, and leaves the filling of rectangles on.
    pub(super) async fn run_engine(
        &mut self,
        opcode: u8,
        parameters: &[u8],
        pixels: u16,
        fill: Switch,
    ) -> OrFault<(), B, RST, BUSY> {
        if !fill.is_on() {
            self.port.send(command::rectangle_fill(fill)).await?;
        }
        self.port.write_command(opcode, parameters).await?;
        self.port.wait_for_engine(pixels).await?;
        if !fill.is_on() {
            self.port.send(command::rectangle_fill(Switch::On)).await?;
        }
        Ok(())
    }
}
