//! Instructions from the `command` module.

use super::{Bus, Delay, Memory, OrError, Ssd1850, Supported, bisync};
use crate::ResetPin;
use crate::command::{self, Command};
use crate::settings::Settings;

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory> Ssd1850<B, D, RST, M> {
    /// Sends an instruction, and keeps the setting: [`config`](Self::config) shows it, and `init`,
    /// `refresh` and the recovery from an error write it again.
    ///
    /// It is checked as a configuration is, so an overvoltage is refused. These are refused with
    /// [`ConfigError::Instruction`](crate::ConfigError::Instruction): `data_length`, the two OTP
    /// instructions, and `gain`, `boost` or `power` for a circuit that the board replaces.
    ///
    /// ```
    /// # use ssd1850::{Error, Ssd1850, bus::{Bus, Supported}, timing::Delay};
    /// use ssd1850::command::{self, Bias, Gain};
    ///
    /// fn dim<B: Bus<Kind: Supported>>(lcd: &mut Ssd1850<B, impl Delay>) -> Result<(), Error<B::Error>> {
    ///     lcd.send(command::gain(Gain::X4_4))?;
    ///     lcd.send(command::bias(Bias::OneEighth))
    /// }
    /// ```
    pub async fn send(&mut self, command: Command) -> OrError<(), B, RST> {
        let (settings, route) = self.settings.after(command)?;
        if command == command::lock() || command == command::unlock() {
            self.check_reachable()?;
        } else {
            self.check_ready()?;
        }
        self.adopt(settings);
        self.distrust_sleep();
        self.begin().await?;
        self.write_missing_icons().await?;
        if route.literal {
            self.port.write_instruction(command).await?;
        }
        self.port.write_groups(&self.settings, route.groups).await?;
        self.repeat_what_sleep_missed().await?;
        self.port.link.finish();
        Ok(())
    }

    /// Like [`send`](Self::send) without the bus: the next `init`, `resume` or `refresh` writes
    /// the setting. Before [`resume`](Self::resume), it tells a new driver what the old one set.
    pub fn assume(&mut self, command: Command) -> OrError<(), B, RST> {
        let (settings, _) = self.settings.after(command)?;
        self.adopt(settings);
        Ok(())
    }

    fn adopt(&mut self, settings: Settings) {
        if settings.scroll != self.settings.scroll {
            self.console_scroll.disclaim();
        }
        self.settings = settings;
        // The scan direction decides which columns lie behind narrow glass.
        self.set_orientation(settings.config.orientation);
    }
}
