//! Generic code over frames, canvases, native fonts and images, dithering and the console.

use core::convert::Infallible;
use core::fmt::Write;

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::ascii::FONT_6X10;
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd1770::native::Rows;
use ssd1770::{Rgb332, Rgb444, Ssd1770};
use ssd1850::bus::FourWireSpi;
use ssd1850::console::Console;
use ssd1850::dither::Dither;
use ssd1850::frame::{Buffer, Canvas};
use ssd1850::native::{
    self, Bitmap, DrawNative, Font, FontStyle, PackError, Pages, RawFormat, Target,
};
use ssd1850::{DiffFrame, Frame, Monochrome, Shade, Ssd1850};

const DOTS: Bitmap<'static> = Bitmap::raw(&[0b1010_0000], 4, RawFormat::Binary).inverted();
static GRAY_ICON: native::Image = native::image!(native::Image, DOTS);
static COLOR_ICON: ssd1770::native::Image = native::image!(ssd1770::native::Image, DOTS);
const ICON_WORDS: usize = ssd1770::native::Image::<Rgb332>::storage_len(&DOTS);
const FONT_WORDS: usize = Font::storage_len([6, 10], 96);

fn label(font: &Font<'_>, target: &mut impl Target<Pages>) -> (i32, Point) {
    let style: FontStyle<'_, Gray2> = FontStyle::new(font, Gray2::BLACK).underlined();
    let end = FontStyle::new(font, Shade::Black).draw("a", 0, 20, target);
    GRAY_ICON.draw_at(0, 0, target);
    let text = Text::new("b", Point::new(0, 40), style);
    (end, text.draw_native(target))
}

fn any_depth<C: ssd1770::Color, T: Target<Rows<C>>>(ink: C, font: &Font<'_>, target: &mut T) {
    let mut storage = vec![0; ssd1770::native::Image::<C>::storage_len(&DOTS)];
    let icon = ssd1770::native::Image::<C>::pack(&DOTS, &mut storage).unwrap();
    icon.draw_at(0, 0, target);
    FontStyle::new(font, ink).draw("a", 0, 20, target);
}

fn as_a_bound(text: &impl DrawNative<Pages>, target: &mut Canvas) -> Point {
    text.draw_native(target)
}

/// A `Buffer` is a target itself, and makes one of any driver, with no bound on bus or delay.
fn on_any_frame<B, D, RST, F: Buffer>(
    font: &Font<'_>,
    spare: &mut F,
    lcd: &mut Ssd1850<B, D, RST, &mut F>,
) -> Option<Shade> {
    label(font, spare);
    let Ok(()) = Dither::new(lcd).clear(Rgb888::WHITE);
    let Ok(()) = lcd.monochrome().clear(BinaryColor::Off);
    let Ok(()) = Monochrome::new(lcd, Gray2::BLACK, Gray2::WHITE).clear(BinaryColor::Off);
    let mut console = Console::new(&mut *lcd, font).with_line_height(12);
    console.set_colors(Shade::Black, Gray2::WHITE);
    console.set_cursor(1, 0).unwrap();
    writeln!(console, "{} s", 1).unwrap();
    let _: [u8; 3] = [console.columns(), console.rows(), console.line_height()];
    let _: (bool, (u8, u8)) = (console.uses_scroll_register(), console.cursor());
    let lcd: &mut Ssd1850<B, D, RST, &mut F> = console.release();
    label(font, lcd);
    lcd.get_pixel(0, 0)
}

fn on_any_color_frame<B, D, RST, F, C, BUSY>(
    font: &Font<'_>,
    spare: &mut F,
    lcd: &mut Ssd1770<B, D, RST, &mut F, C, BUSY>,
    ink: C,
) where
    C: ssd1770::Color,
    F: ssd1770::frame::Buffer<C>,
{
    any_depth(ink, font, spare);
    let mut console = Console::new(&mut *lcd, font);
    console.set_colors(ink, C::default());
    console.print("a");
    any_depth(ink, font, console.release());
}

fn hand_over<B, D, RST, const PAGES: usize>(
    lcd: &mut Ssd1850<B, D, RST, &mut Frame<PAGES>>,
    canvas: &mut ssd_common::graphics::Canvas<Pages, PAGES>,
) {
    lcd.fit(canvas);
    canvas.set_pixel(5, 0, Shade::Black);
    lcd.take_changes(canvas);
}

fn photo<T: DrawTarget<Color = Rgb332>>(target: &mut T) -> Dither<'_, T, Rgb888> {
    Dither::new(target)
}

/// A console that owns its driver, in a struct.
struct Log<'a, B, D>(Console<'a, Ssd1770<B, D, ssd1770::NoPin, &'a mut ssd1770::DiffFrame>>);

fn gray(font: &Font<'_>) {
    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
    lcd.init().unwrap();
    lcd.render(|strip| {
        label(font, strip);
        strip.fill_solid(&strip.area(), Gray2::WHITE)
    })
    .unwrap();

    let (mut frame, mut canvas) = (Frame::ssd1850(), Canvas::default());
    let mut lcd = lcd.buffered(&mut frame);
    lcd.init().unwrap();
    hand_over(&mut lcd, &mut canvas);
    assert_eq!(lcd.get_pixel(5, 0), canvas.get_pixel(5, 0));
    let text = Text::new("ab", Point::zero(), FontStyle::new(font, Gray2::BLACK));
    assert_eq!(as_a_bound(&text, &mut canvas), Point::new(12, 0));
    let _: Result<Point, Infallible> = text.draw(&mut canvas);
    let _: Option<Gray2> = GRAY_ICON.pixel(Point::zero());

    let corner = on_any_frame(font, &mut Frame::new(), &mut lcd);
    assert_eq!(corner, Some(Shade::Black));
    lcd.flush().unwrap();
    sim.glass().assert_region(0, 0, &["#.#."]);
    label(font, &mut DiffFrame::ssd1851());
}

fn color(font: &Font<'_>) {
    let sim = Sim::new(Panel::ssd1770(), Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut frame = ssd1770::DiffFrame::new();
    let mut lcd = Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770()).buffered(&mut frame);
    lcd.init().unwrap();
    on_any_color_frame(font, &mut Default::default(), &mut lcd, Rgb444::RED);
    COLOR_ICON.draw_at(0, 0, &mut lcd);
    let Ok(()) = embedded_graphics::image::Image::new(&COLOR_ICON, Point::zero()).draw(&mut lcd);
    assert_eq!(lcd.get_pixel(1, 0), Some(Rgb444::WHITE));
    let mut log = Log(Console::new(lcd, font));
    log.0.print("on");
    log.0.flush().unwrap();
    sim.assert_clean();

    let mut canvas = const { ssd1770::frame::Canvas::<Rgb332>::new() };
    let Ok(()) = photo(&mut canvas).clear(Rgb888::RED);
    assert_eq!(canvas.get_pixel(0, 0), Some(Rgb332::RED));
    let mut storage = [0; ICON_WORDS];
    let icon = ssd1770::native::Image::pack(&DOTS, &mut storage).unwrap();
    icon.draw_at(0, 0, &mut canvas);
}

pub fn run() {
    let mut storage = [0; FONT_WORDS];
    let font: Result<Font<'_>, PackError> = Font::capture(&FONT_6X10, &mut storage);
    let font = font.unwrap().with_spacing(0);
    assert_eq!([font.width(), font.height(), font.spacing()], [6, 10, 0]);
    assert!(Font::capture_with(&FONT_6X10, Font::ASCII, &mut []).is_err());
    gray(&font);
    color(&font);
}
