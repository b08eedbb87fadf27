//! Generic code that names the released bounds and types, and no others.

use core::fmt::{Debug, Write};
use core::panic::{RefUnwindSafe, UnwindSafe};

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use ssd_common::bus::{Bus, FourWireSpi, ReadBus, StartByteSpi, Transfers};
use ssd_common::text::{Charset, Glyph, Slot, TextDisplay, TextError, TextFrame, TextMemory};
use ssd_common::{Error, NoPin, ResetPin, Unbuffered};
use ssd_sim::{Interface, Line, Panel, Sim, hal};
use ssd1770::{Rgb332, Rgb444, Ssd1770};
use ssd1800::Ssd1800;
use ssd1803::Ssd1803;
use ssd1803a_i2c::Ssd1803a;
use ssd1850::Ssd1850;

#[derive(Debug)]
struct Gray<'a, B, D, RST, F>(Ssd1850<B, D, RST, &'a mut F>);

impl<B, D, RST, F> Gray<'_, B, D, RST, F>
where
    B: Bus<Kind: ssd1850::bus::Supported>,
    D: DelayNs,
    RST: ResetPin,
    F: ssd1850::frame::Buffer,
{
    fn show(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        start_gray(&mut self.0)?;
        let Ok(()) = self.0.clear(Gray2::BLACK);
        self.0.set_pixel(0, 0, ssd1850::Shade::White);
        nb::block!(self.0.flush_step())?;
        self.0.flush()
    }
}

fn start_gray<B: Bus<Kind: ssd1850::bus::Supported>, R: ResetPin, M: ssd1850::frame::Memory>(
    lcd: &mut Ssd1850<B, impl DelayNs, R, M>,
) -> Result<(), Error<B::Error, R::Error>> {
    lcd.init()?;
    lcd.set_contrast(ssd1850::Contrast::new(20)?)
}

fn strip(strip: &mut ssd1850::frame::Strip) -> Result<(), core::convert::Infallible> {
    strip.clear(Gray2::BLACK)
}

fn color<B, C, F, BUSY>(
    lcd: &mut Ssd1770<B, impl DelayNs, NoPin, &mut F, C, BUSY>,
    ink: C,
) -> Result<(), Error<B::Error, core::convert::Infallible, BUSY::Error>>
where
    B: Bus<Kind: ssd1770::bus::Supported>,
    C: ssd1770::Color + RgbColor,
    F: ssd1770::frame::Buffer<C>,
    BUSY: ssd1770::bus::BusyPin,
{
    start_color(lcd)?;
    let Ok(()) = lcd.clear(C::BLACK);
    lcd.set_pixel(1, 1, ink);
    assert_eq!(lcd.get_pixel(1, 1), Some(ink));
    lcd.flush()
}

fn start_color<B, C, M, BUSY>(
    lcd: &mut Ssd1770<B, impl DelayNs, NoPin, M, C, BUSY>,
) -> Result<(), Error<B::Error, core::convert::Infallible, BUSY::Error>>
where
    B: Bus<Kind: ssd1770::bus::Supported>,
    C: ssd1770::Color,
    M: ssd1770::frame::Memory<C>,
    BUSY: ssd1770::bus::BusyPin,
{
    lcd.init()
}

/// `TextError` is an `Error`: it can be matched, shown, and made from `OutOfRange`.
fn text<T: TextDisplay + Write>(lcd: &mut T) -> Result<(), TextError<T>> {
    lcd.define_glyph(Slot::new(1)?, Glyph::from_rows([1; 8]))?;
    match lcd.set_cursor(200, 0) {
        Err(error @ Error::OutOfRange(_)) => assert!(!format!("{error} {error:?}").is_empty()),
        _ => return Err(Error::Timeout),
    }
    lcd.print_fmt(format_args!("{}", 1))?;
    write!(lcd, "2").unwrap();
    T::print(lcd, "3")?;
    TextDisplay::flush(lcd)
}

fn start_character<B, RST, M, S>(
    lcd: &mut Ssd1803<B, impl DelayNs, RST, M, S>,
) -> Result<(), Error<B::Error, RST::Error>>
where
    B: Bus<Kind: ssd1803::bus::Supported>,
    RST: ResetPin,
    M: TextMemory,
    S: ssd1803::config::InstructionSet,
{
    lcd.init()?;
    lcd.clear()?;
    text(lcd)
}

#[expect(dead_code, reason = "it only has to compile")]
fn reads<A, B, C>(
    a: &mut Ssd1803a<A, &mut dyn DelayNs>,
    b: &mut Ssd1800<B, impl DelayNs, hal::Pin>,
    c: &mut Ssd1850<C, impl DelayNs, impl embedded_hal::digital::OutputPin>,
) -> (Result<ssd1803a_i2c::Status, Error<A::Error>>, bool)
where
    A: ReadBus<Kind: ssd1803a_i2c::bus::Supported>,
    B: ReadBus<Kind: ssd1800::bus::Supported>,
    C: ReadBus<Kind: ssd1850::bus::Supported>,
{
    (a.status(), b.self_test().is_ok() && c.self_test().is_ok())
}

#[expect(dead_code, reason = "it only has to compile")]
fn take_apart<B: Bus, D, RST: ResetPin, M: ssd1850::frame::Memory>(
    text: Ssd1800<B, D, RST, M>,
    gray: Ssd1850<B, D, RST, M>,
) -> [(B, D, RST); 2] {
    [text.release(), gray.release()]
}

#[expect(dead_code, reason = "it only has to compile")]
fn fills<B: Bus<Kind: ssd1770::bus::Supported>>(
    direct: &mut Ssd1770<B, impl DelayNs>,
    framed: &mut Ssd1770<B, impl DelayNs, NoPin, &mut ssd1770::Frame>,
    _: &dyn ssd1770::frame::Memory<Rgb444>,
) -> Result<(), Error<B::Error>> {
    let _: [(); 2] = [
        framed.fill(Rgb444::RED),
        framed.set_pixel(0, 0, Rgb444::RED),
    ];
    direct.fill(Rgb444::RED)?;
    direct.set_pixel(0, 0, Rgb444::RED)
}

type Spi = FourWireSpi<hal::SpiDevice, hal::Pin>;

const fn at_compile_time(
    bus: Spi,
    delay: hal::Delay,
) -> Ssd1850<Spi, hal::Delay, NoPin, Unbuffered> {
    Ssd1850::new(bus, delay, const { ssd1850::Config::ssd1850() })
}

static CHARSET: Charset = Charset::new().with_codes(0x20, " !\"#");
static FRAMES: (TextFrame, ssd1850::DiffFrame<10>, ssd1770::Frame<Rgb332>) = (
    TextFrame::new(),
    ssd1850::DiffFrame::ssd1851(),
    ssd1770::Frame::new(),
);
const CONFIG: ssd1800::Config = ssd1800::Config::ssd1800().with_charset(&CHARSET);

fn is_plain<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Debug>(_: &T) {}
fn is_value<T: Copy + Send + Sync + Debug + PartialEq>(_: T) {}
fn is_send<T: Send>(_: &T) {}

pub fn run() {
    is_plain(&FRAMES);
    is_value((
        CONFIG,
        Transfers::new(),
        ssd1770::Config::ssd1770(),
        Error::<()>::Timeout,
    ));

    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    let mut lcd = at_compile_time(
        FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc)),
        sim.delay(),
    );
    start_gray(&mut lcd).unwrap();
    lcd.render(strip).unwrap();
    is_send(&lcd);
    let mut frame = ssd1850::Frame::<8>::new();
    Gray(lcd.buffered(&mut frame)).show().unwrap();
    sim.glass().assert_region(0, 0, &[".#"]);

    let sim = Sim::new(Panel::ssd1770(), Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    let (mut frame, mut delay) = (ssd1770::DiffFrame::new(), sim.delay());
    let lcd = Ssd1770::new(bus, &mut delay, ssd1770::Config::ssd1770());
    let mut lcd = lcd.with_busy_pin(sim.busy_pin()).buffered(&mut frame);
    color(&mut lcd, Rgb444::RED).unwrap();
    let (_bus, _delay, NoPin, _busy) = lcd.release();
    sim.assert_clean();

    let sim = Sim::new(Panel::ssd1803_m1(), Interface::StartByte);
    let mut lcd = Ssd1803::new(
        StartByteSpi::new(sim.spi_device()),
        sim.delay(),
        ssd1803::Config::m1(),
    );
    start_character(&mut lcd).unwrap();
    is_send(&lcd);
    assert!(sim.rows()[0].starts_with("123 "));
}
