//! Everything imported with `*`. An import by name covers types, values and macros alike, and fails
//! if a new item has made that name ambiguous.

#![allow(
    unused_imports,
    reason = "each is there for what it might come to hold"
)]

/// Names that a program may well have in a module of its own.
macro_rules! own_names {
    ($($name:ident)*) => {
        mod own {
            $(#[allow(dead_code)] pub struct $name;)*
        }

        mod beside_the_roots {
            use super::{own::*, roots::*};
            use self::{$($name as _),*};
        }
    };
}

own_names! {
    Adapter Align App Asset Backlight Bar Board BoardCheck Button Calibrated Canvas Capture Check
    Console Control Cursor Diagnosis Display Event Field Font Framebuffer Guess Icon Image Key Lcd
    Live Menu Mode Owned Report State Style Terminal Text Theme Timing Widget Window
}

mod roots {
    pub use ssd_common::*;
    pub use ssd_sim::*;
    pub use ssd1770::*;
    pub use ssd1800::*;
    pub use ssd1803::*;
    pub use ssd1803a_i2c::*;
    pub use ssd1850::*;
}

/// Every public module of every crate, beside embedded-graphics and embedded-hal. The names are all
/// those that only one of them has.
mod everything {
    use embedded_graphics::{
        draw_target::*, geometry::*, image::*, mono_font::*, pixelcolor::*, prelude::*,
        primitives::*, text::renderer::*, text::*,
    };
    use embedded_hal::{delay::*, digital::*, i2c::*, spi::*};
    use ssd_common::graphics::{console::*, dither::*, native::*};
    use ssd_common::text::{packs::*, widget::*};
    use ssd_common::{bus::*, control::*, graphics::*, text::*, timing::*};
    use ssd_sim::hal::*;
    use ssd1770::{bus::*, command::*, config::*, frame::*, native::*};
    use ssd1800::{bus::*, command::*, config::*, text::*};
    use ssd1803::{bus::*, command::*, config::*, text::*};
    use ssd1803a_i2c::{bus::*, command::*, config::*, text::*};
    use ssd1850::{bus::*, command::*, config::*, frame::*, native::*};

    use super::roots::*;

    use self::{
        AddressMode as _, AddressOrder as _, Align as _, Alignment as _, AnchorPoint as _,
        AnchorX as _, AnchorY as _, Angle as _, AngleUnit as _, AnyCharset as _, Arc as _,
        AsyncBus as _, AsyncControl as _, AsyncDelay as _, AsyncReadBus as _,
        AsyncTextDisplay as _, AsyncTextError as _, Baseline as _, Bgr555 as _, Bgr565 as _,
        Bgr666 as _, Bgr888 as _, BidirectionalPort as _, BinaryColor as _, BitOrder as _,
        Bitmap as _, Blink as _, Block as _, Bus as _, BusError as _, BusyPolled as _,
        Calibrated as _, Cause as _, Cell as _, CharacterAddress as _, CharacterStyle as _,
        Charset as _, Circle as _, Clipped as _, ClockKhz as _, ClockSource as _, Color as _,
        ColorConverted as _, CommonScan as _, ConfigError as _, Console as _, ContainsPoint as _,
        ContiguousIteratorExt as _, ContrastLevel as _, Control as _, CornerRadii as _,
        CornerRadiiBuilder as _, Counters as _, Cropped as _, CursorStyle as _, Cut as _,
        DataLength as _, DataPins as _, DataPort as _, DecorationColor as _,
        DecorationDimensions as _, Defect as _, DelayNs as _, Depth as _, DigitHeight as _,
        Dimensions as _, Direction as _, Dither as _, DoubleHeight as _, DrawNative as _,
        DrawTarget as _, DrawTargetExt as _, Drawable as _, Duty as _, EightBit as _, Ellipse as _,
        EngineOrder as _, Field as _, Font as _, FontStyle as _, FontWidth as _,
        ForbiddenOpcode as _, Found as _, FourBit as _, FourWireSpi as _, FrameDivider as _,
        FramePair as _, FrameRate as _, Frc as _, GetPixel as _, Glass as _, GlassChange as _,
        GlassWatch as _, Glyph as _, GlyphError as _, Gray2 as _, Gray4 as _, Gray8 as _,
        GrayColor as _, HalError as _, I2cAddress as _, I2cBus as _, I2cSpeed as _, IconGroup as _,
        IconPage as _, Icons as _, ImageDrawable as _, ImageDrawableExt as _, ImageRaw as _,
        ImageRawBE as _, ImageRawLE as _, InputPin as _, Instruction as _, InstructionSet as _,
        Interface as _, IntoStorage as _, LengthPrefixedSpi as _, Limits as _, LineFault as _,
        LineHeight as _, LineSet as _, LookupTable as _, Millivolts as _, MinimalCharset as _,
        Mode as _, Modulation as _, MonoFont as _, MonoTextStyle as _, MonoTextStyleBuilder as _,
        Monochrome as _, Motion as _, Multiplex as _, NibbleOrder as _, NineBitSpi as _,
        NoAcknowledgeSource as _, NoPin as _, Noise as _, Note as _, OffsetOutline as _,
        OpcodeKind as _, OptionalPin as _, Orientation as _, OriginDimensions as _,
        OscillatorTrim as _, OtpConfirmation as _, OutOfRange as _, OutputPin as _,
        OutputPort as _, Overflow as _, Pack as _, PackError as _, PackedNineBitSpi as _,
        Pages as _, Palette as _, Panel as _, Parallel as _, Parallel6800 as _, Parallel8080 as _,
        Part as _, Phase as _, Picture as _, Pin as _, PinState as _, Pixel as _, PixelColor as _,
        PixelIteratorExt as _, PlainError as _, Point as _, PointsIter as _, Polarity as _,
        Polyline as _, PortDirection as _, PortWidth as _, Position as _, PowerSave as _,
        Primitive as _, PrimitiveStyle as _, PrimitiveStyleBuilder as _, PulseWidth as _, Pwm as _,
        Quirk as _, RawData as _, RawFormat as _, ReadBus as _, Recording as _, Rectangle as _,
        Region as _, Register as _, Regulator as _, ResetPin as _, Rgb as _, Rgb332 as _,
        Rgb444 as _, Rgb555 as _, Rgb565 as _, Rgb666 as _, Rgb888 as _, RgbColor as _,
        RgbOrder as _, Rom as _, Rotation as _, RoundedRectangle as _, Rows as _,
        ScanDirection as _, Screen as _, ScrollArea as _, ScrollDots as _, ScrollMode as _,
        Sector as _, Set1 as _, Set2 as _, Settings as _, SevenBitAddress as _, Shade as _,
        ShiftTarget as _, Sim as _, Size as _, Slot as _, Spin as _, SpinLoop as _, Ssd1770 as _,
        Ssd1800 as _, Ssd1803 as _, Ssd1803a as _, Ssd1850 as _, StartByteSpi as _,
        StatefulOutputPin as _, Strip as _, Strobe6800 as _, Strobe8080 as _, StrobeStyle as _,
        StrokeAlignment as _, Styled as _, StyledDimensions as _, StyledDrawable as _,
        SubImage as _, Supply as _, Switch as _, Target as _, TenBitAddress as _, Text as _,
        TextBuffer as _, TextDisplay as _, TextError as _, TextFrame as _, TextMemory as _,
        TextMetrics as _, TextRenderer as _, TextStyle as _, TextStyleBuilder as _, Trace as _,
        TraceError as _, Transfers as _, Transform as _, Translated as _, Triangle as _,
        Unbuffered as _, UndrivenColor as _, Variant as _, Violation as _, ViolationKind as _,
        WebColors as _, Wired as _, WithReads as _, Word as _, WriteOnly as _,
    };
}

/// A driver's own methods win over those of the traits that are in scope.
mod methods {
    use embedded_graphics::{pixelcolor::*, prelude::*};
    use ssd_sim::{Interface, Line, Panel, Sim};
    use ssd1803a_i2c::{control::*, text::widget::*, text::*, timing::*, *};
    use ssd1850::{console::*, dither::*, frame::*, native::*, *};

    pub fn run() {
        let sim = Sim::new(Panel::dogm204(), Interface::I2c);
        let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), ssd1803a_i2c::Config::dogm204());
        lcd.init().unwrap();
        lcd.clear().unwrap();
        lcd.print_field(Field::new(0, 0, 2), "ok").unwrap();
        let level = lcd.contrast_level().unwrap();
        lcd.set_contrast_level(level).unwrap();
        let mut frame = TextFrame::new();
        let mut lcd = lcd.buffered(&mut frame);
        lcd.init().unwrap();
        lcd.flush().unwrap();

        let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
        let bus = ssd1850::bus::FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
        let mut frame = DiffFrame::ssd1850();
        let mut lcd =
            Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850()).buffered(&mut frame);
        lcd.init().unwrap();
        let Ok(()) = lcd.clear(Gray2::BLACK);
        lcd.flush().unwrap();
        sim.glass().assert_region(0, 0, &["##"]);
    }
}

pub use methods::run;
