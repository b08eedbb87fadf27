//! Calls each driver's API with values unknown at compile time. Compiled for the blocking drivers
//! and for the async ones: the parent module supplies the types, `run` and `only_blocking`.

use core::fmt::Write;
use core::hint::black_box as any;
use core::marker::PhantomData;

use embedded_graphics::image::GetPixel;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use rig::hardware::{Port, Wire};
use rig::in_static;
use ssd1800::bus::{
    DataPins, EightBit, FourBit, FourWireSpi, Parallel6800, Parallel8080, Transfers,
};
use ssd1800::text::widget::{DigitHeight, Field};
use ssd1800::text::{
    Blink, CursorStyle, Glyph, IconGroup, Icons, Line, Overflow, Slot, TextBuffer,
};
use ssd1800::{Switch, TextFrame};
use ssd1803::text::{Direction, LineSet, ScrollDots};

use super::*;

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
        Config, Contrast, OtpConfirmation, Rotation, Shade, TestPicture, config::Palette,
    };
    let mut lcd = Ssd1850::new(bus, Wire, any(Config::ssd1850()))
        .with_reset(Wire)
        .with_transfers(any(Transfers::new()));
    let _ = any(run(lcd.render(|strip| {
        draw(strip, Shade::Black.into());
        TestPicture::new().draw(strip)
    })));
    let mut lcd = lcd.buffered(frame);
    send!(lcd: flush_step());
    send!(lcd: init(), flush());
    call!(lcd: set_orientation(Rotation::Deg0), set_pixel(0, 0, Shade::Black), get_pixel(0, 0), pixel(Point::zero()), fill(Shade::Black));
    send!(lcd: set_contrast(Contrast::MIN), set_palette(Palette::even(Pwm::Levels9)), set_display(Switch::On), set_inverted(Switch::On), set_all_on(Switch::On));
    send!(lcd: set_scroll(Row::MIN), sleep(), standby(), wake(), lock(), unlock(), set_icon(Column::MIN, Shade::Black));
    send!(lcd: program_otp(OtpOffset::MIN, OtpConfirmation::BurnPermanently, || {}));
    draw(any(&mut lcd), Shade::Black.into());
    draw(&mut lcd.monochrome(), true.into());
}

fn color<B: Bus<Kind: ssd1770::bus::Supported>, C: ssd1770::Color + RgbColor>(
    bus: B,
    config: ssd1770::Config<C>,
    frame: &mut impl ssd1770::frame::Buffer<C>,
) {
    use ssd1770::command::{Column, OtpOffset, Position, Region, Row};
    use ssd1770::{Contrast, OtpConfirmation, Rgb444, Rotation, ScrollArea, TestPicture};
    let mut lcd = Ssd1770::new(bus, Wire, any(config))
        .with_reset(Wire)
        .with_busy_pin(Wire)
        .with_transfers(any(Transfers::new()));
    let (at, red) = (Position(Column::MIN, Row::MIN), Rgb444::RED);
    send!(lcd: init(), set_pixel(0, 0, C::RED), fill(C::RED), draw_line(at, at, red), draw_rectangle(Region::ALL, red, None));
    send!(lcd: copy_region(Region::ALL, at), dim_region(Region::ALL), clear_region(Region::ALL));
    let area = Rectangle::zero();
    send!(lcd: fill_rectangle(&area, C::RED), draw_pixels([Pixel(area.top_left, C::RED)]), draw_image(&area, core::iter::repeat(C::RED)));
    only_blocking!(draw(any(&mut lcd), C::RED));
    let mut lcd = lcd.buffered(frame);
    send!(lcd: flush_step());
    send!(lcd: init(), flush(), standby());
    call!(lcd: set_orientation(Rotation::Deg0), set_pixel(0, 0, C::RED), get_pixel(0, 0), fill(C::RED));
    send!(lcd: set_contrast(Contrast::MIN), set_display(Switch::On), set_inverted(Switch::On), set_partial(None), set_scroll_area(ScrollArea::WHOLE));
    send!(lcd: set_scroll(Row::MIN), sleep(), wake(), set_icons(|_| any(C::RED)), program_otp(OtpOffset::MIN, OtpConfirmation::BurnPermanently, || {}));
    draw(any(&mut lcd), C::RED);
    let _ = TestPicture::new().draw(any(&mut lcd));
}

fn text(mut lcd: &mut impl TextDisplay) {
    call!(lcd: set_overflow(Overflow::Wrap), release_glyph(Slot::MIN), columns(), rows(), cursor());
    send!(lcd: set_cursor(0, 0), set_cursor_style(CursorStyle::Hidden), clear(), print(""), print_codes(&[0][..]), print_glyph(Slot::MIN));
    send!(lcd: define_glyph(Slot::MIN, Glyph::from_rows([0; 8])), draw_bar(0, 0, 0, 0), set_icons(IconGroup::MIN, Icons::MIN, Blink::Steady));
    send!(lcd: flush(), show_test_screen(), print_fmt(format_args!("")));
    let field = Field::new(0, 0, 0);
    call!(lcd: measure(""), font_width());
    send!(lcd: print_field(field, ""), print_wrapped(field, 0, ""), draw_marquee(field, "", 0), draw_cells(0, 0, &[' '][..]));
    send!(lcd: draw_vertical_bar(field, 0, 0), draw_sparkline(field, &[0][..], 0..=0), draw_big_digits(field, DigitHeight::TwoRows, ""));
    only_blocking!(_ = any(any(ssd1800::text::widget::Bar::new(field, 0)).draw(lcd)));
    let mut text = TextBuffer::<8>::from_fmt(any(format_args!(""))).unwrap_or_default();
    call!(text: push_str(""), as_str());
}

macro_rules! upkeep {
    ($lcd:ident) => {
        let (config, command) = (*$lcd.config(), ssd1800::command::nop());
        send!($lcd: refresh(), resume(), resume_with(&[command][..]), send(command), reconfigure(config));
        call!($lcd: assume(command));
        send!($lcd: read_glyph(Slot::MIN), read_icons(IconGroup::MIN));
    };
}

/// The calls that the three character drivers share, without a frame and with one.
macro_rules! character {
    ($lcd:expr, $($method:ident($($argument:expr),*)),* $(,)?) => {{
        let mut lcd = $lcd.with_reset(Wire).with_transfers(any(Transfers::new()));
        send!(lcd: init(), set_display(Switch::On), sleep(), wake(), read_ram(0, 0, &mut [0; 2][..]), self_test(), $($method($($argument),*)),*);
        upkeep!(lcd);
        text(&mut lcd);
        only_blocking!(call!(lcd: write_str(""), write_fmt(format_args!("")), take_error()));
        let mut frame = TextFrame::new();
        let mut lcd = lcd.buffered(&mut frame);
        send!(lcd: init());
        upkeep!(lcd);
        call!(lcd: write_str(""));
        send!(lcd: flush_step());
        text(&mut lcd);
    }};
}

fn ssd1803a(bus: impl ReadBus<Kind: ssd1803a_i2c::bus::Supported>) {
    use ssd1803a_i2c::{Config, Contrast};
    character!(
        Ssd1803a::with_bus(bus, Wire, any(Config::dogm204())),
        set_contrast(Contrast::MIN),
        set_inverted(Switch::On),
        set_blink(Switch::On),
        set_double_height(None),
        set_scroll(LineSet::ALL, ScrollDots::MIN),
        shift_lines(LineSet::ALL, Direction::Left),
        reset_shift(),
        set_entry_mode(Direction::Left, Switch::On),
        power_off(),
        status(),
    );
}

fn ssd1803(bus: impl ReadBus<Kind: ssd1803::bus::Supported>) {
    use ssd1803::{Config, config::ClockKhz};
    character!(
        Ssd1803::new(bus, Wire, any(Config::m1()).with_clock(any(ClockKhz::MIN))),
        set_inverted(Switch::On),
        set_blink(Switch::On),
        set_scroll(LineSet::ALL, ScrollDots::MIN),
        shift_lines(LineSet::ALL, Direction::Left),
        reset_shift(),
        set_entry_mode(Direction::Left, Switch::On),
        status(),
    );
}

fn ssd1800() {
    use ssd1800::{Config, Contrast, Page};
    let mut lcd = Ssd1800::new(
        FourWireSpi::new(Wire, Wire).with_select_hold(),
        Wire,
        any(Config::ssd1800()),
    );
    call!(lcd: set_draw_page(Page::First), acknowledge_reset());
    send!(lcd: init());
    character!(
        Ssd1800::new(parallel::<FourBit>(), Wire, any(Config::ssd1800())),
        set_contrast(Contrast::MIN),
        set_double_height(Switch::On),
        set_start_line(Line::MIN),
        flip(),
    );
}

fn graphic_reads() {
    let mut lcd = Ssd1850::new(
        parallel::<EightBit>(),
        Wire,
        any(ssd1850::Config::ssd1850()),
    )
    .with_reset(Wire);
    send!(lcd: init(), status(), self_test(), read_ram(ssd1850::command::Page::MIN, ssd1850::command::Column::MIN, &mut [[0; 2]; 2][..]));
    let mut lcd = Ssd1770::new(
        parallel::<EightBit>(),
        Wire,
        any(ssd1770::Config::ssd1770()),
    )
    .with_reset(Wire);
    send!(lcd: init(), status(), self_test(), read_ram(ssd1770::command::Row::MIN, &mut [0; 2][..]));
}

pub fn all() {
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
    let _ = any(run(probe(&mut Wire)));
    let _ = any(Glyph::from_picture(any([""; 8])));
    any(ssd1800::text::Charset::new().with_codes(any(0), any("")));
    // The check runs once more with this on, to show that it can fail.
    if const { rig::subjects::is_subject("panic") } {
        any([0; 2][any(0)]);
    }
}
