//! Native fonts and images, and canvases.

use core::hint::black_box as any;

use embedded_graphics::image::{GetPixel, ImageDrawable};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::TextRenderer;
use rig::hardware::Wire;
use rig::in_static;
use ssd1770::{Rgb332, Rgb444};
use ssd1850::bus::FourWireSpi;
use ssd1850::native::{Bitmap, Font, FontStyle, RawFormat, Typeface, TypefaceStyle, packed::Face};

use super::*;

fn bitmap() -> Bitmap<'static> {
    let raw = Bitmap::raw(any(&[]), any(0), any(RawFormat::Binary));
    any(raw.with_transparent(any([0; 3])));
    any(Bitmap::bmp(any(&[])))
}

fn typeface() -> Typeface<'static> {
    any(Typeface::from_packed(Face {
        height: 0,
        baseline: 0,
        underline: 0,
        strikethrough: 0,
        thickness: 0,
        ink_top: 0,
        ink_rows: 0,
        is_smooth: false,
        missing: 0,
        runs: &[],
        glyphs: &[],
        columns: &[],
    }))
}

macro_rules! write_in {
    ($style:expr, $target:ident) => {{
        let (style, at, baseline) = any(($style, Point::zero(), Baseline::Top));
        any(style.draw(any(""), at.x, at.y, any(&mut *$target)));
        let _ = any(style.draw_string(any(""), at, baseline, any(&mut *$target)));
        let _ = any(style.draw_whitespace(any(0), at, baseline, any(&mut *$target)));
        any(style.measure_string(any(""), at, baseline));
    }};
}

macro_rules! draw {
    ($target:ident, $image:ty, $ink:expr) => {{
        let at = any(Point::zero());
        any(<$image>::storage_len(&bitmap()));
        if let Ok(image) = <$image>::pack(&bitmap(), any(&mut [])) {
            any(image).draw_at(at.x, at.y, any(&mut *$target));
            any(any(image).pixel(at));
            let _ = any(image).draw_sub_image(any(&mut *$target), &any(Rectangle::zero()));
        }
        if let Ok(font) = Font::pack(&bitmap(), any([0; 2]), any(Font::ASCII), any(&mut [])) {
            write_in!(FontStyle::new(&font, $ink), $target);
        }
        let font = typeface();
        any(font.width_of(any("")));
        write_in!(TypefaceStyle::new(&font, $ink), $target);
    }};
}

/// Draws on the driver and on a canvas, and takes the one into the other.
macro_rules! with_canvas {
    ($lcd:expr, $frame:ty, $canvas:ty, $image:ty, $ink:expr) => {{
        let mut lcd = $lcd.buffered(in_static!($frame = <$frame>::new()));
        let mut canvas = in_static!($canvas = <$canvas>::new());
        call!(lcd: fit(&mut *canvas), take_changes(&mut *canvas));
        call!(canvas: set_pixel(0, 0, $ink.into()), get_pixel(0, 0), fill($ink.into()), size());
        let lcd = &mut lcd;
        draw!(lcd, $image, $ink);
        draw!(canvas, $image, $ink);
    }};
}

pub fn all() {
    use embedded_graphics::pixelcolor::Gray2;
    use ssd1770::command::LookupTable;

    let spi = || FourWireSpi::new(Wire, Wire);
    let (gray, color) = any((ssd1850::Config::ssd1850(), ssd1770::Config::ssd1770()));
    let mut strips = Ssd1850::new(spi(), Wire, gray);
    let _ = any(run(strips.render(|strip| {
        any(strip.area());
        draw!(strip, ssd1850::native::Image, Gray2::BLACK);
        Ok(())
    })));
    with_canvas!(
        strips,
        ssd1850::Frame<8>,
        ssd1850::frame::Canvas,
        ssd1850::native::Image,
        Gray2::BLACK
    );
    with_canvas!(
        Ssd1770::new(spi(), Wire, color),
        ssd1770::Frame,
        ssd1770::frame::Canvas,
        ssd1770::native::Image,
        Rgb444::RED
    );
    let color = color.with_256_colors(LookupTable::EVEN);
    with_canvas!(
        Ssd1770::new(spi(), Wire, color),
        ssd1770::Frame<Rgb332>,
        ssd1770::frame::Canvas<Rgb332>,
        ssd1770::native::Image<Rgb332>,
        Rgb332::RED
    );
}
