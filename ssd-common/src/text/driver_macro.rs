//! The methods that the three character drivers have in common. They are inherent, so that
//! starting a display needs no trait import, and so each crate must stamp out its own.

/// Expects `bisync`, `only_sync`, `only_async`, `DelayNs`, the `io` plumbing, `Supported` and
/// `Config` in scope, a `$driver` with the field `engine`, and a `Chip` with
/// `port` and `settings`.
#[doc(hidden)]
#[macro_export]
macro_rules! character_driver {
    ($driver:ident $(, $set:ident: $bound:ident)?) => {
        impl<B: io::Bus, D, M $(, $set)?> $driver<B, D, $crate::NoPin, M $(, $set)?> {
            /// Adds the pin wired to the chip's reset input.
            pub fn with_reset<RST: $crate::ResetPin>(self, reset: RST) -> $driver<B, D, RST, M $(, $set)?> {
                let add = |chip: Chip<B, D, $crate::NoPin $(, $set)?>| Chip { port: chip.port.with_reset(reset), settings: chip.settings };
                $driver { engine: self.engine.map_chip(add) }
            }
        }

        impl<B: io::Bus, D, RST: $crate::ResetPin $(, $set)?> $driver<B, D, RST, $crate::Unbuffered $(, $set)?> {
            /// Writes text into `frame` from now on, until `flush` sends it. Call `init` next.
            pub fn buffered(mut self, frame: &mut $crate::text::TextFrame) -> $driver<B, D, RST, &mut $crate::text::TextFrame $(, $set)?> {
                self.engine.chip.port.link.require_init();
                $driver { engine: self.engine.buffered(frame) }
            }
        }

        impl<B: io::Bus, D, RST: $crate::ResetPin, M $(, $set)?> $driver<B, D, RST, M $(, $set)?> {
            /// Fits transfers to your peripheral: their greatest length, and what starting one costs.
            #[must_use]
            pub fn with_transfers(mut self, transfers: $crate::bus::Transfers) -> Self {
                self.engine.chip.port.link.set_transfers(transfers);
                self
            }

            /// The configuration, with the changes made since.
            pub const fn config(&self) -> &Config$(<$set>)? {
                &self.engine.chip.settings.config
            }

            /// The cause of the last `core::fmt::Error` from `write!`.
            pub fn take_error(&mut self) -> Option<$crate::Error<B::Error, RST::Error>> {
                self.engine.chip.port.kept_error.take().map(Into::into)
            }

            /// Gives back the bus, the delay and the reset pin. The chip goes on as it is.
            pub fn release(self) -> (B, D, RST) {
                self.engine.chip.port.link.release()
            }
        }

        #[bisync]
        impl<B: io::Bus<Kind: Supported>, D: Delay, RST: $crate::ResetPin, M: $crate::text::TextMemory $(, $set: $bound)?> $driver<B, D, RST, M $(, $set)?> {
            /// Checks the configuration, resets the chip, writes every setting and turns the
            /// display on.
            ///
            /// It may run again at any time, and is the cure for a chip that lost power: it restores
            /// the current settings and, from a frame, the text, glyphs and icons. Without a frame
            /// it leaves the screen blank and the cursor at home, and your glyphs to define again.
            pub async fn init(&mut self) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.init().await
            }

            /// Switches the display. The power circuits keep running.
            pub async fn set_display(&mut self, display: $crate::Switch) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.change(<Chip<B, D, RST $(, $set)?> as io::Controller>::DISPLAY, |chip| chip.settings.display = display).await
            }
        }

        #[bisync]
        impl<B: io::Bus<Kind: Supported>, D: Delay, RST: $crate::ResetPin $(, $set: $bound)?> $driver<B, D, RST, &mut $crate::text::TextFrame $(, $set)?> {
            /// Sends the cells and glyphs that differ from what was last sent.
            pub async fn flush(&mut self) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.flush().await
            }

            /// Sends one glyph or one run of cells and returns `WouldBlock`, or returns `Ok` if
            /// there is none. You may write text between steps.
            #[only_sync]
            pub fn flush_step(&mut self) -> nb::Result<(), $crate::Error<B::Error, RST::Error>> {
                if self.engine.flush_step()? { Err(nb::Error::WouldBlock) } else { Ok(()) }
            }
        }

        impl<B: io::Bus<Kind: Supported>, D: Delay, RST: $crate::ResetPin, M: $crate::text::TextMemory $(, $set: $bound)?> io::Driver for $driver<B, D, RST, M $(, $set)?> {
            type Chip = Chip<B, D, RST $(, $set)?>;
            type Memory = M;

            fn engine(&self) -> &io::Engine<Self::Chip, M> {
                &self.engine
            }

            fn engine_mut(&mut self) -> &mut io::Engine<Self::Chip, M> {
                &mut self.engine
            }
        }

        impl<B: io::Bus<Kind: Supported>, D: Delay, RST: $crate::ResetPin, M: $crate::text::TextMemory $(, $set: $bound)?> io::display::TextDisplay for $driver<B, D, RST, M $(, $set)?> {}

        /// After an error, `take_error` gives the cause and the cursor is back where it was.
        #[only_sync]
        impl<B: io::Bus<Kind: Supported>, D: Delay, RST: $crate::ResetPin, M: $crate::text::TextMemory $(, $set: $bound)?> core::fmt::Write for $driver<B, D, RST, M $(, $set)?> {
            fn write_str(&mut self, text: &str) -> core::fmt::Result {
                self.engine.print_text(text).map_err(|fault| {
                    self.engine.chip.port.kept_error = Some(fault);
                    core::fmt::Error
                })
            }

            fn write_fmt(&mut self, text: core::fmt::Arguments<'_>) -> core::fmt::Result {
                let start = self.engine.cursor();
                core::fmt::write(self, text).inspect_err(|_| self.engine.restore_cursor(start))
            }
        }

        /// Writing into a frame never waits and never fails.
        #[only_async]
        impl<B: io::Bus<Kind: Supported>, D: Delay, RST: $crate::ResetPin $(, $set: $bound)?> core::fmt::Write for $driver<B, D, RST, &mut $crate::text::TextFrame $(, $set)?> {
            fn write_str(&mut self, text: &str) -> core::fmt::Result {
                self.engine.print_to_frame(text);
                Ok(())
            }
        }
    };
}
