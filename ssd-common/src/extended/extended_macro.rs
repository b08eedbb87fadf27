//! The methods that the SSD1803 and SSD1803A drivers have in common, beside those of
//! `character_driver!`.

/// Expects what `character_driver!` does, and the crate's `script` module in scope. With an
/// instruction set, the methods that only one set has are for `$full` alone.
#[doc(hidden)]
#[macro_export]
macro_rules! extended_driver {
    ($driver:ident $(, $set:ident: $bound:ident = $full:ty)?) => {
        #[bisync]
        impl<B: io::Bus<Kind: Supported>, D: Delay, RST: $crate::ResetPin, M: $crate::text::TextMemory $(, $set: $bound)?> $driver<B, D, RST, M $(, $set)?> {
            /// Lets glyphs and icons blink as their `Blink` says. The cursor has its own style.
            pub async fn set_blink(&mut self, blink: $crate::Switch) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.change(script::LAYOUT, |chip| chip.settings.blink = blink).await
            }

            /// Scrolls `lines` to the left by `dots`, and the other lines not at all.
            pub async fn set_scroll(&mut self, lines: $crate::text::LineSet, dots: $crate::text::ScrollDots) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.change(script::SCROLL, |chip| chip.settings.scroll = (lines, dots)).await
            }

            /// Moves every line by one cell. Each wraps around, and its columns move with it.
            pub async fn shift_display(&mut self, direction: $crate::text::Direction) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.shift($crate::text::LineSet::ALL, direction).await
            }

            /// Undoes every shift.
            pub async fn reset_shift(&mut self) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.reset_shift().await
            }
        }

        #[bisync]
        impl<B: io::Bus<Kind: Supported>, D: Delay, RST: $crate::ResetPin, M: $crate::text::TextMemory> $driver<B, D, RST, M $(, $full)?> {
            /// Swaps dark and light.
            pub async fn set_inverted(&mut self, inverted: $crate::Switch) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.change(script::LAYOUT, |chip| chip.settings.inverted = inverted).await
            }

            /// Moves some lines by one cell.
            pub async fn shift_lines(&mut self, lines: $crate::text::LineSet, direction: $crate::text::Direction) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.shift(lines, direction).await
            }

            /// Stops the drive until [`wake`](Self::wake). Text can still be written.
            pub async fn sleep(&mut self) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.change(script::DISPLAY, |chip| chip.settings.asleep = $crate::Switch::On).await
            }

            /// Ends sleep.
            pub async fn wake(&mut self) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.change(script::DISPLAY, |chip| chip.settings.asleep = $crate::Switch::Off).await
            }
        }

        #[bisync]
        impl<B: io::ReadBus<Kind: Supported>, D: Delay, RST: $crate::ResetPin, M: $crate::text::TextMemory $(, $set: $bound)?> $driver<B, D, RST, M $(, $set)?> {
            /// Reads the busy flag, address counter and part ID.
            pub async fn status(&mut self) -> Result<$crate::text::Status, $crate::Error<B::Error, RST::Error>> {
                self.engine.status().await
            }

            /// Reads the codes of consecutive cells in one row from the chip.
            pub async fn read_ram(&mut self, column: u8, row: u8, codes: &mut [u8]) -> Result<(), $crate::Error<B::Error, RST::Error>> {
                self.engine.read_ram(column, row, codes).await
            }
        }

        #[bisync]
        impl<B: io::ReadBus<Kind: Supported>, D: Delay, RST: embedded_hal::digital::OutputPin, M: $crate::text::TextMemory $(, $set: $bound)?> $driver<B, D, RST, M $(, $set)?> {
            /// Tests RAM and the data lines, and gives `None` if all is well. It resets the chip and
            /// overwrites RAM, so call [`init`](Self::init) next.
            pub async fn self_test(&mut self) -> Result<Option<$crate::LineFault>, $crate::Error<B::Error, RST::Error>> {
                Ok(self.engine.chip.self_test().await?)
            }
        }
    };
}
