//! What a type is, beside its methods: its auto traits, its variance, and what compares with it.
//! This only has to compile.

use core::fmt::Debug;
use core::panic::{RefUnwindSafe, UnwindSafe};

use ssd_common::control::ContrastLevel;
use ssd_common::graphics::native::{Bitmap, Font, FontStyle, PackError, RawFormat};
use ssd_common::text::widget::{Align, DigitHeight, Field};
use ssd_common::text::{AnyCharset, MinimalCharset, PlainError, TextBuffer, TextFrame, packs};
use ssd_common::timing::{Calibrated, SpinLoop};
use ssd_common::{LineFault, NoPin};
use ssd_sim::hal::{Delay, I2c, Pin, SpiDevice};
use ssd1803::bus::StartByteSpi;
use ssd1803a_i2c::bus::I2cBus;
use ssd1850::bus::FourWireSpi;
use ssd1850::console::Console;

const fn is_plain<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Debug>() {}
const fn is_copy<T: Copy + Send + Sync + Unpin + Debug>() {}
const fn is_value<T: Copy + Send + Sync + Debug + Eq>() {}
const fn is_error<T: core::error::Error + Send + Sync + 'static>() {}
const fn is_resource<T: Send + Sync + Unpin + Debug + 'static>() {}

type Spi = FourWireSpi<SpiDevice, Pin>;
type Text = &'static mut TextFrame;
type Gray = ssd1850::Ssd1850<Spi, Delay, Pin, &'static mut ssd1850::DiffFrame<8>>;
type Color = ssd1770::Ssd1770<Spi, Calibrated<Delay>, NoPin, &'static mut ssd1770::Frame>;

const _: () = {
    is_plain::<(ssd1850::frame::Canvas, ssd1770::frame::Canvas, TextFrame)>();
    is_plain::<(ssd1850::Frame<4>, ssd1770::DiffFrame, ssd1850::frame::Strip)>();
    is_plain::<(Bitmap<'_>, ssd1850::native::Image<'_>, &AnyCharset)>();
    is_copy::<(Bitmap<'_>, Font<'_>, FontStyle<'_, ssd1850::Shade>)>();
    is_copy::<(ssd1850::native::Image<'_>, ssd1770::native::Image<'_>)>();
    is_copy::<(TextBuffer<4>, MinimalCharset, &AnyCharset)>();
    is_copy::<(Calibrated<()>, SpinLoop)>();
    is_value::<(Field, Align, DigitHeight, packs::Pack, PlainError)>();
    is_value::<(ContrastLevel, LineFault, PackError, RawFormat)>();
    is_value::<(ssd1800::Config, ssd1803::Config, ssd1803a_i2c::Config)>();
    is_value::<(ssd1850::Config, ssd1770::Config<ssd1770::Rgb332>)>();
    is_value::<(ssd_sim::Noise, ssd_sim::Defect, ssd_sim::Panel)>();
    is_error::<PlainError>();
    is_error::<PackError>();

    is_resource::<(Gray, Color, Console<'static, Gray>)>();
    is_resource::<ssd1800::Ssd1800<Spi, Delay, Pin, Text>>();
    is_resource::<ssd1803::Ssd1803<StartByteSpi<SpiDevice>, Delay, NoPin, Text>>();
    is_resource::<ssd1803a_i2c::Ssd1803a<I2cBus<I2c>, Delay>>();
    is_resource::<ssd1803a_i2c::asynch::Ssd1803a<I2cBus<I2c>, Delay, Pin, Text>>();
    is_resource::<ssd1770::asynch::Ssd1770<Spi, Delay>>();
};

type Borrowing<'a> = (
    Font<'a>,
    FontStyle<'a, ssd1850::Shade>,
    ssd1850::native::Image<'a>,
    ssd1800::Ssd1800<Spi, Delay, Pin, &'a mut TextFrame>,
    ssd1850::Ssd1850<Spi, Delay, Pin, &'a mut ssd1850::DiffFrame<8>>,
);

#[expect(dead_code, reason = "it only has to compile")]
fn lives_shorter<'a>(long: Borrowing<'static>) -> Borrowing<'a> {
    long
}

/// No driver has a `Drop`, so its frame is free again after its last use.
#[expect(dead_code, reason = "it only has to compile")]
fn lends_twice(text: [ssd1800::Ssd1800<Spi, Delay>; 2], gray: [ssd1850::Ssd1850<Spi, Delay>; 2]) {
    let (mut cells, mut pixels) = (TextFrame::new(), ssd1850::Frame::ssd1850());
    let ([first_text, second_text], [first_gray, second_gray]) = (text, gray);
    let _first = (
        first_text.buffered(&mut cells),
        first_gray.buffered(&mut pixels),
    );
    let _second = (
        second_text.buffered(&mut cells),
        second_gray.buffered(&mut pixels),
    );
}
