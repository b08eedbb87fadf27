//! One forwarding `TextDisplay`, for the drivers and for references.

use core::fmt;
use core::ops::RangeInclusive;

use super::bisync;
use super::display::{TextDisplay, TextError};
use crate::text::glyph::{Blink, Glyph};
use crate::text::values::{CursorStyle, FontWidth, IconGroup, Icons, Overflow, Slot};
use crate::text::widget::{DigitHeight, Field};

/// Makes a type a `TextDisplay` that passes every call to one inside it.
pub trait Delegate {
    /// The display inside.
    type Inner: TextDisplay + ?Sized;

    /// For the calls that only ask.
    fn inner_display(&self) -> &Self::Inner;
    /// For the others.
    fn inner_display_mut(&mut self) -> &mut Self::Inner;
}

impl<T: TextDisplay + ?Sized> Delegate for &mut T {
    type Inner = T;

    fn inner_display(&self) -> &T {
        self
    }

    fn inner_display_mut(&mut self) -> &mut T {
        self
    }
}

/// The character drivers, and `&mut T` for any display `T`.
#[bisync]
#[diagnostic::do_not_recommend]
impl<T: Delegate> TextDisplay for T {
    type BusError = <T::Inner as TextDisplay>::BusError;
    type PinError = <T::Inner as TextDisplay>::PinError;

    fn columns(&self) -> u8 {
        self.inner_display().columns()
    }

    fn rows(&self) -> u8 {
        self.inner_display().rows()
    }

    fn cursor(&self) -> (u8, u8) {
        self.inner_display().cursor()
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), TextError<Self>> {
        self.inner_display_mut().set_cursor(column, row).await
    }

    async fn print(&mut self, text: &str) -> Result<(), TextError<Self>> {
        self.inner_display_mut().print(text).await
    }

    fn set_overflow(&mut self, overflow: Overflow) {
        self.inner_display_mut().set_overflow(overflow);
    }

    async fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), TextError<Self>> {
        self.inner_display_mut().set_cursor_style(style).await
    }

    async fn clear(&mut self) -> Result<(), TextError<Self>> {
        self.inner_display_mut().clear().await
    }

    async fn print_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), TextError<Self>> {
        self.inner_display_mut().print_fmt(text).await
    }

    async fn print_codes(&mut self, codes: &[u8]) -> Result<(), TextError<Self>> {
        self.inner_display_mut().print_codes(codes).await
    }

    async fn print_glyph(&mut self, slot: Slot) -> Result<(), TextError<Self>> {
        self.inner_display_mut().print_glyph(slot).await
    }

    async fn define_glyph(&mut self, slot: Slot, glyph: Glyph) -> Result<(), TextError<Self>> {
        self.inner_display_mut().define_glyph(slot, glyph).await
    }

    fn release_glyph(&mut self, slot: Slot) {
        self.inner_display_mut().release_glyph(slot);
    }

    fn font_width(&self) -> FontWidth {
        self.inner_display().font_width()
    }

    fn measure(&self, text: &str) -> usize {
        self.inner_display().measure(text)
    }

    async fn print_field(&mut self, field: Field, text: &str) -> Result<(), TextError<Self>> {
        self.inner_display_mut().print_field(field, text).await
    }

    async fn draw_cells(
        &mut self,
        column: u8,
        row: u8,
        cells: &[char],
    ) -> Result<(), TextError<Self>> {
        self.inner_display_mut()
            .draw_cells(column, row, cells)
            .await
    }

    async fn print_wrapped<'t>(
        &mut self,
        field: Field,
        rows: u8,
        text: &'t str,
    ) -> Result<&'t str, TextError<Self>> {
        self.inner_display_mut()
            .print_wrapped(field, rows, text)
            .await
    }

    async fn draw_marquee(
        &mut self,
        field: Field,
        text: &str,
        step: u32,
    ) -> Result<(), TextError<Self>> {
        self.inner_display_mut()
            .draw_marquee(field, text, step)
            .await
    }

    async fn draw_bar(
        &mut self,
        column: u8,
        row: u8,
        cells: u8,
        dots: u8,
    ) -> Result<(), TextError<Self>> {
        self.inner_display_mut()
            .draw_bar(column, row, cells, dots)
            .await
    }

    async fn draw_vertical_bar(
        &mut self,
        field: Field,
        rows: u8,
        dots: u8,
    ) -> Result<(), TextError<Self>> {
        self.inner_display_mut()
            .draw_vertical_bar(field, rows, dots)
            .await
    }

    async fn draw_sparkline(
        &mut self,
        field: Field,
        samples: &[i16],
        range: RangeInclusive<i16>,
    ) -> Result<(), TextError<Self>> {
        self.inner_display_mut()
            .draw_sparkline(field, samples, range)
            .await
    }

    async fn draw_big_digits(
        &mut self,
        field: Field,
        height: DigitHeight,
        text: &str,
    ) -> Result<(), TextError<Self>> {
        self.inner_display_mut()
            .draw_big_digits(field, height, text)
            .await
    }

    async fn set_icons(
        &mut self,
        group: IconGroup,
        icons: Icons,
        blink: Blink,
    ) -> Result<(), TextError<Self>> {
        self.inner_display_mut()
            .set_icons(group, icons, blink)
            .await
    }

    async fn flush(&mut self) -> Result<(), TextError<Self>> {
        self.inner_display_mut().flush().await
    }

    async fn show_test_screen(&mut self) -> Result<(), TextError<Self>> {
        self.inner_display_mut().show_test_screen().await
    }
}
