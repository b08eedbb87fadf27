//! Calls every driver's blocking API with values unknown at compile time. The panic handler refers
//! to a symbol that does not exist, so this links only if nothing can reach it.

#![no_std]
#![no_main]

use core::fmt::Write;
use core::hint::black_box as any;
use core::marker::PhantomData;

use embedded_graphics::image::GetPixel;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use rig::hardware::{Port, Wire};
use rig::in_static;
use ssd1800::bus::{
    Bus, DataPins, EightBit, FourBit, FourWireSpi, Parallel6800, Parallel8080, ReadBus, Transfers,
};
use ssd1800::text::{Blink, CursorStyle, Glyph, IconGroup, Icons, Line, Overflow, Slot};
use ssd1800::{Switch, TextDisplay, TextFrame};
use ssd1803::text::{Direction, LineSet, ScrollDots};

/// Calls each method with opaque arguments, and keeps the results from being optimised away.
macro_rules! call {
    ($lcd:ident: $($method:ident($($argument:expr),*)),* $(,)?) => {
        $(let _ = any(any(&mut $lcd).$method($(any($argument)),*));)*
    };
}

fn parallel<W>() -> Parallel6800<Port<W>, Wire, Wire, Wire, Wire> {
    Parallel6800::new(Port(PhantomData), Wire, Wire)
        .with_rw(Wire)
        .with_cs(Wire)
}

fn draw<T: DrawTarget>(mut target: &mut T, color: T::Color) {
    let area = Rectangle::zero();
    call!(target: fill_solid(&area, color), clear(color), fill_contiguous(&area, core::iter::repeat(color)), draw_iter([Pixel(area.top_left, color)]));
}

fn gray<B: Bus<Kind: ssd1850::bus::Supported>>(bus: B, frame: &mut impl ssd1850::frame::Buffer) {
    use ssd1850::command::{Column, OtpOffset, Pwm, Row};
    use ssd1850::{
        Config, Contrast, OtpConfirmation, Rotation, Shade, Ssd1850, TestPicture, config::Palette,
    };
    let mut lcd = Ssd1850::new(bus, Wire, any(Config::ssd1850()))
        .with_reset(Wire)
        .with_transfers(any(Transfers::new()));
    let _ = any(lcd.render(|strip| {
        draw(strip, Shade::Black.into());
        TestPicture::new().draw(strip)
    }));
    let mut lcd = lcd.buffered(frame);
    call!(lcd: init(), flush(), flush_step(), set_orientation(Rotation::Deg0), set_pixel(0, 0, Shade::Black), get_pixel(0, 0), pixel(Point::zero()), fill(Shade::Black));
    call!(lcd: set_contrast(Contrast::MIN), set_palette(Palette::even(Pwm::Levels9)), set_display(Switch::On), set_inverted(Switch::On), set_all_on(Switch::On));
    call!(lcd: set_scroll(Row::MIN), sleep(), standby(), wake(), lock(), unlock(), set_icon(Column::MIN, Shade::Black));
    call!(lcd: program_otp(OtpOffset::MIN, OtpConfirmation::BurnPermanently, || {}));
    draw(any(&mut lcd), Shade::Black.into());
    draw(&mut lcd.monochrome(), true.into());
}

fn color<B: Bus<Kind: ssd1770::bus::Supported>, C: ssd1770::Color + RgbColor>(
    bus: B,
    config: ssd1770::Config<C>,
    frame: &mut impl ssd1770::frame::Buffer<C>,
) {
    use ssd1770::command::{Column, OtpOffset, Position, Region, Row};
    use ssd1770::{Contrast, OtpConfirmation, Rgb444, Rotation, ScrollArea, Ssd1770, TestPicture};
    let mut lcd = Ssd1770::new(bus, Wire, any(config))
        .with_reset(Wire)
        .with_busy_pin(Wire)
        .with_transfers(any(Transfers::new()));
    let (at, red) = (Position(Column::MIN, Row::MIN), Rgb444::RED);
    call!(lcd: init(), set_pixel(0, 0, C::RED), fill(C::RED), draw_line(at, at, red), draw_rectangle(Region::ALL, red, None));
    call!(lcd: copy_region(Region::ALL, at), dim_region(Region::ALL), clear_region(Region::ALL));
    draw(any(&mut lcd), C::RED);
    let mut lcd = lcd.buffered(frame);
    call!(lcd: init(), flush(), flush_step(), set_orientation(Rotation::Deg0), set_pixel(0, 0, C::RED), get_pixel(0, 0), fill(C::RED));
    call!(lcd: set_contrast(Contrast::MIN), set_display(Switch::On), set_inverted(Switch::On), set_partial(None), set_scroll_area(ScrollArea::WHOLE));
    call!(lcd: set_scroll(Row::MIN), sleep(), wake(), set_icons(|_| any(C::RED)), program_otp(OtpOffset::MIN, OtpConfirmation::BurnPermanently, || {}));
    draw(any(&mut lcd), C::RED);
    let _ = TestPicture::new().draw(any(&mut lcd));
}

fn text(mut lcd: &mut (impl TextDisplay + Write)) {
    call!(lcd: set_overflow(Overflow::Wrap), set_cursor(0, 0), set_cursor_style(CursorStyle::Hidden), clear(), print(""), print_codes(&[0][..]), print_glyph(Slot::MIN));
    call!(lcd: define_glyph(Slot::MIN, Glyph::from_rows([0; 8])), release_glyph(Slot::MIN), draw_bar(0, 0, 0, 0), set_icons(IconGroup::MIN, Icons::MIN, Blink::Steady));
    call!(lcd: flush(), show_test_screen(), write_str(""), write_fmt(format_args!("")), print_fmt(format_args!("")));
}

/// The calls that the three character drivers share, without a frame and with one.
macro_rules! character {
    ($lcd:expr, $($method:ident($($argument:expr),*)),* $(,)?) => {{
        let mut lcd = $lcd.with_reset(Wire).with_transfers(any(Transfers::new()));
        call!(lcd: init(), set_display(Switch::On), sleep(), wake(), read_ram(0, 0, &mut [0; 2][..]), self_test(), $($method($($argument),*)),*);
        text(&mut lcd);
        let mut frame = TextFrame::new();
        let mut lcd = lcd.buffered(&mut frame);
        call!(lcd: init(), flush_step());
        text(&mut lcd);
    }};
}

fn ssd1803a(bus: impl ReadBus<Kind: ssd1803a_i2c::bus::Supported>) {
    use ssd1803a_i2c::{Config, Contrast, Ssd1803a};
    character!(
        Ssd1803a::with_bus(bus, Wire, any(Config::dogm204())),
        set_contrast(Contrast::MIN),
        set_inverted(Switch::On),
        set_blink(Switch::On),
        set_double_height(None),
        set_scroll(LineSet::ALL, ScrollDots::MIN),
        shift_lines(LineSet::ALL, Direction::Left),
        reset_shift(),
        power_off(),
        status(),
    );
}

fn ssd1803(bus: impl ReadBus<Kind: ssd1803::bus::Supported>) {
    use ssd1803::{Config, Ssd1803, config::ClockKhz};
    character!(
        Ssd1803::new(bus, Wire, any(Config::m1()).with_clock(any(ClockKhz::MIN))),
        set_inverted(Switch::On),
        set_blink(Switch::On),
        set_scroll(LineSet::ALL, ScrollDots::MIN),
        shift_lines(LineSet::ALL, Direction::Left),
        reset_shift(),
        status(),
    );
}

fn ssd1800() {
    use ssd1800::{Config, Contrast, Page, Ssd1800};
    character!(
        Ssd1800::new(parallel::<FourBit>(), Wire, any(Config::ssd1800())),
        set_contrast(Contrast::MIN),
        set_double_height(Switch::On),
        set_start_line(Line::MIN),
        set_draw_page(Page::First),
        flip(),
    );
}

fn graphic_reads() {
    let mut lcd = ssd1850::Ssd1850::new(
        parallel::<EightBit>(),
        Wire,
        any(ssd1850::Config::ssd1850()),
    )
    .with_reset(Wire);
    call!(lcd: init(), status(), self_test(), read_ram(ssd1850::command::Page::MIN, ssd1850::command::Column::MIN, &mut [[0; 2]; 2][..]));
    let mut lcd = ssd1770::Ssd1770::new(
        parallel::<EightBit>(),
        Wire,
        any(ssd1770::Config::ssd1770()),
    )
    .with_reset(Wire);
    call!(lcd: init(), status(), self_test(), read_ram(ssd1770::command::Row::MIN, &mut [0; 2][..]));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    use ssd1770::bus::{NineBitSpi, PackedNineBitSpi};
    use ssd1803::bus::{BusyPolled, StartByteSpi};
    gray(
        any(FourWireSpi::new(Wire, Wire)),
        in_static!(ssd1850::DiffFrame<8> = ssd1850::DiffFrame::new()),
    );
    gray(
        ssd1850::bus::LengthPrefixedSpi::new(Wire),
        in_static!(ssd1850::Frame<10> = ssd1850::Frame::new()),
    );
    gray(
        Parallel8080::new(DataPins::new([Wire; 8]), Wire, Wire),
        in_static!(ssd1850::Frame<3> = ssd1850::Frame::new()),
    );
    let config = ssd1770::Config::ssd1770();
    color(
        PackedNineBitSpi::new(Wire),
        config,
        in_static!(ssd1770::DiffFrame = ssd1770::DiffFrame::new()),
    );
    let config = config.with_256_colors(ssd1770::command::LookupTable::EVEN);
    color(
        NineBitSpi::new(Wire),
        config,
        in_static!(ssd1770::Frame<ssd1770::Rgb332> = ssd1770::Frame::new()),
    );
    graphic_reads();
    ssd1803a(any(ssd1803a_i2c::bus::I2cBus::new(Wire)));
    ssd1803(StartByteSpi::new(Wire).with_reads());
    ssd1803(BusyPolled::new(parallel::<FourBit>()));
    ssd1800();
    let _ = any(ssd1803a_i2c::probe(&mut Wire));
    let _ = any(Glyph::from_picture(any([""; 8])));
    any(ssd1800::text::Charset::new().with_codes(any(0), any("")));
    // The check runs once more with this on, to show that it can fail.
    if const { rig::subjects::is_subject("panic") } {
        any([0; 2][any(0)]);
    }
    rig::finish()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        fn a_driver_can_panic() -> !;
    }
    // SAFETY: never runs, because the program does not link if this can be reached.
    unsafe { a_driver_can_panic() }
}
