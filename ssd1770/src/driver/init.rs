//! Bringing the chip up, and back after a fault.

use super::{Attempt, Bus, BusyPin, Delay, Memory, Outcome, Previous, Ssd1770, Supported, bisync};
use crate::command::{self, Region};
use crate::config::HEIGHT;
use crate::frame::row;
use crate::frame::window::Window;
use crate::settings::Group;
use crate::{Color, ResetPin, Rgb444, Switch};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    /// Checks the configuration, resets the chip, writes every setting and all of RAM, and turns
    /// the display on.
    ///
    /// It may run again at any time, and is the cure for a chip that lost power: it restores the
    /// current settings and, from a frame, the picture and icons. Without a frame it leaves the
    /// picture black and the icons undriven.
    pub async fn init(&mut self) -> Outcome<(), B, RST, BUSY> {
        self.settings.config.validate()?;
        self.port.link.begin_init();
        if RST::CONNECTED {
            self.port.reset().await?;
        } else {
            self.port.resynchronise().await?;
            self.port.send(command::display(Switch::Off)).await?;
        }
        self.port
            .write_groups(&self.settings, &Group::SETUP)
            .await?;
        self.write_all_ram().await?;
        self.port
            .link
            .wait_us(u32::from(self.settings.config.panel.settle_ms) * 1_000)
            .await;
        self.port
            .write_groups(&self.settings, &[Group::Display])
            .await?;
        self.port.link.finish();
        Ok(())
    }

    async fn write_all_ram(&mut self) -> Attempt<(), B, RST, BUSY> {
        let mut icons = C::BLACK_ROW;
        if let Some(frame) = self.memory.pending() {
            icons = frame.icons;
            frame.marks.mark_all();
            self.send_changes().await?;
        } else if self.settings.config.panel.engine.is_on() {
            self.port.fill(Region::ALL, Rgb444::default()).await?;
        } else {
            let all = Window {
                bottom: HEIGHT.into(),
                ..Window::row(0, 0, Window::PAIRS)
            };
            self.port.open::<C>(all, command::write_ram()).await?;
            let black = C::BLACK_ROW;
            for _ in 0..HEIGHT {
                self.port.write_data(row::bytes::<C>(&black)).await?;
            }
        }
        if self.settings.config.panel.icons.is_on() {
            self.send_icons(icons).await?;
        }
        Ok(())
    }

    /// Starts an operation, which `Link::finish` ends.
    pub(super) async fn begin(&mut self) -> Attempt<(), B, RST, BUSY> {
        self.port.link.check_initialised()?;
        if self.port.link.begin() == Previous::Interrupted {
            self.port.resynchronise().await?;
            self.port
                .write_groups(&self.settings, &Group::SETUP)
                .await?;
            self.port
                .write_groups(&self.settings, &[Group::Display])
                .await?;
        }
        Ok(())
    }
}
