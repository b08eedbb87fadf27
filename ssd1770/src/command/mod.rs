//! One `const` builder for each row of the datasheet's command, graphic, extended and read tables.
//!
//! The driver sends these for you, and its `send` takes any of them. The opcode goes out with D/C low
//! and its parameters with D/C high.
//!
//! | Opcode | Builder | In the driver |
//! |---|---|---|
//! | 15, 75, 5C | [`columns`], [`rows`], [`write_ram`] | `flush`, drawing |
//! | 5D, 25 | [`read`], [`nop`] | `status`, `read_ram` |
//! | BB, BC | [`common_scan`], [`data_format`] | `Config::with_common_scan`, `with_rgb_order`; data always goes in the normal order |
//! | CE | [`lookup_table`] | `Config::with_256_colors` |
//! | CA | [`duty`] | `Config::with_glass` |
//! | AA, AB | [`scroll_area`], [`scroll_start`] | `set_scroll_area`, `set_scroll` |
//! | 20 | [`power`] | `Config::with_booster` |
//! | 81 | [`contrast`] | `set_contrast`, `Config::with_gain` |
//! | D6, D7 | [`contrast_up`], [`contrast_down`] | `send` |
//! | A6-A7 | [`inverted`] | `set_inverted`, `Config::with_undriven_color` |
//! | A8, A9 | [`partial`], [`exit_partial`] | `set_partial` |
//! | AE-AF, 94-95, D1-D2 | [`display`], [`sleep`], [`oscillator`] | `set_display`, `standby`, `sleep`, `wake`, `Config::with_clock_source` |
//! | 82 | [`temperature_coefficient`] | `Config::with_temperature_coefficient` |
//! | 83, 92, 84 | [`line()`], [`rectangle_fill`], [`rectangle`] | `draw_line`, `draw_rectangle`, `flush` |
//! | 8A, 8C, 8E | [`copy`], [`dim`], [`clear`] | `copy_region`, `dim_region`, `clear_region` |
//! | FB, F2, F7 | [`bias`], [`frame_timing`], [`modulation`] | `Config::with_bias`, `with_frame_rate`, `with_line_inversion`, `with_modulation` |
//! | A2-A3 | [`icons`], [`icon_row`] | `Config::with_icons`, `set_icons` |
//! | F6, F8 | `otp_offset`, `otp_program` (feature `otp`) | `program_otp` |

mod fields;
mod geometry;
mod lookup;

pub use fields::*;
pub use geometry::{Position, Region};
pub use lookup::LookupTable;
use ssd_common::plumbing::bit;

use crate::{OutOfRange, Rgb444, ScanDirection, Switch};

/// An instruction with `N` parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Command<const N: usize>(u8, [u8; N]);

impl<const N: usize> Command<N> {
    /// The byte to send as a command.
    pub const fn opcode(&self) -> u8 {
        self.0
    }

    /// The bytes to send after it as data.
    pub const fn parameters(&self) -> &[u8; N] {
        &self.1
    }
}

const SET_COLUMNS: u8 = 0x15;
const SET_ROWS: u8 = 0x75;

/// Whether BUSY must be low before this instruction (section 6.26).
pub(crate) const fn uses_ram(opcode: u8) -> bool {
    matches!(
        opcode,
        0x5C | 0x5D | 0x83 | 0x84 | 0x8A | 0x8C | 0x8E | 0x92
    )
}

/// Refuses an `end` that is less than `least` above `start`.
const fn span(
    opcode: u8,
    start: u8,
    end: u8,
    least: i16,
    max: u8,
) -> Result<Command<2>, OutOfRange> {
    match OutOfRange::check(end as i32, start as i16 + least, max as i16) {
        Ok(()) => Ok(Command(opcode, [start, end])),
        Err(error) => Err(error),
    }
}

/// Sets the window's columns. `start` must be less than `end`.
pub const fn columns(start: Column, end: Column) -> Result<Command<2>, OutOfRange> {
    span(SET_COLUMNS, start.get(), end.get(), 1, Column::MAX.get())
}

/// Sets the window's rows. `start` must be less than `end`.
pub const fn rows(start: Row, end: Row) -> Result<Command<2>, OutOfRange> {
    span(SET_ROWS, start.get(), end.get(), 1, Row::MAX.get())
}

/// [`columns`] and [`rows`], for addresses that are known to be in order and in RAM.
pub(crate) const fn window(columns: [u8; 2], rows: [u8; 2]) -> [Command<2>; 2] {
    [Command(SET_COLUMNS, columns), Command(SET_ROWS, rows)]
}

/// Starts the window at the icon row.
pub const fn icon_row(page: IconPage) -> Command<2> {
    Command(SET_ROWS, [page.get(), page.get().saturating_add(1)])
}

/// Sets the order of the ROW outputs.
pub const fn common_scan(scan: CommonScan) -> Command<1> {
    Command(0xBB, [scan as u8])
}

/// Sets how data maps to RAM and to the colour filters.
pub const fn data_format(
    columns: ScanDirection,
    rows: ScanDirection,
    order: AddressOrder,
    filters: RgbOrder,
    depth: Depth,
) -> Command<3> {
    Command(
        0xBC,
        [
            (order as u8) << 2 | (columns as u8) << 1 | rows as u8,
            filters as u8,
            depth as u8,
        ],
    )
}

/// Sets all 20 entries of the look-up table.
pub const fn lookup_table(table: &LookupTable) -> Command<20> {
    let mut levels = [0; 20];
    let mut entry = 0;
    while entry < 20 {
        levels[entry] = table.level(entry);
        entry += 1;
    }
    Command(0xCE, levels)
}

/// Sets how many rows are driven.
pub const fn duty(blocks: Duty) -> Command<3> {
    Command(0xCA, [0, blocks.get().wrapping_sub(1), 0])
}

/// Sets the blocks of RAM that scroll, and the last block of the glass that shows them.
pub const fn scroll_area(
    top: Block,
    bottom: Block,
    last_on_glass: Block,
    mode: ScrollMode,
) -> Command<4> {
    Command(
        0xAA,
        [top.get(), bottom.get(), last_on_glass.get(), mode as u8],
    )
}

/// Shows this block at the top of the scroll area.
pub const fn scroll_start(block: Block) -> Command<1> {
    Command(0xAB, [block.get()])
}

/// Sets the booster, and switches the regulator with its followers and the reference voltage.
pub const fn power(boost: Boost, regulator: Switch, reference: Switch) -> Command<1> {
    Command(
        0x20,
        [(boost as u8) << 2 | bit(regulator, 1) | bit(reference, 0)],
    )
}

/// Sets the drive voltage.
pub const fn contrast(contrast: Contrast, gain: Gain) -> Command<2> {
    Command(0x81, [contrast.get(), gain as u8])
}

/// Raises the contrast by one.
pub const fn contrast_up() -> Command<0> {
    Command(0xD6, [])
}

/// Lowers the contrast by one.
pub const fn contrast_down() -> Command<0> {
    Command(0xD7, [])
}

/// Drives every pixel inversely, but not the icons.
pub const fn inverted(inverted: Switch) -> Command<0> {
    Command(0xA6 | bit(inverted, 0), [])
}

/// Drives only the rows from `start` to `end`.
pub const fn partial(start: Row, end: Row) -> Result<Command<2>, OutOfRange> {
    span(0xA8, start.get(), end.get(), 0, Row::MAX.get())
}

/// Drives all rows again.
pub const fn exit_partial() -> Command<0> {
    Command(0xA9, [])
}

/// Switches the display.
pub const fn display(display: Switch) -> Command<0> {
    Command(0xAE | bit(display, 0), [])
}

/// Enters or leaves sleep. The chip resets into it.
pub const fn sleep(asleep: Switch) -> Command<0> {
    Command(0x94 | bit(asleep, 0), [])
}

/// Switches the internal oscillator, which is off after a reset.
pub const fn oscillator(oscillator: Switch) -> Command<0> {
    Command(0xD2 - bit(oscillator, 0), [])
}

/// Sets how the drive voltage follows temperature.
pub const fn temperature_coefficient(coefficient: TemperatureCoefficient) -> Command<1> {
    Command(0x82, [coefficient as u8])
}

/// Does nothing. It must follow a status read.
pub const fn nop() -> Command<0> {
    Command(0x25, [])
}

/// The data that follows goes into the window.
pub const fn write_ram() -> Command<0> {
    Command(0x5C, [])
}

/// Comes before a read of the window, whose first byte is a dummy, or of the status.
pub const fn read() -> Command<0> {
    Command(0x5D, [])
}

/// Unlike in pixel data, blue is in the low nibble.
const fn color_bytes(color: Rgb444) -> [u8; 2] {
    let [r, g, b] = color.levels();
    [r << 4 | g, b]
}

/// Draws a line. Which pixels a sloped one lights is not documented.
pub const fn line(from: Position, to: Position, color: Rgb444) -> Command<6> {
    let [red_green, blue] = color_bytes(color);
    Command(
        0x83,
        [
            from.0.get(),
            from.1.get(),
            to.0.get(),
            to.1.get(),
            red_green,
            blue,
        ],
    )
}

/// Sets whether rectangles are filled.
pub const fn rectangle_fill(fill: Switch) -> Command<1> {
    Command(0x92, [bit(fill, 0)])
}

/// Draws a rectangle. The fill colour is sent even when filling is off.
pub const fn rectangle(region: Region, outline: Rgb444, fill: Rgb444) -> Command<8> {
    let ([left, top, right, bottom], [a, b], [c, d]) =
        (region.0, color_bytes(outline), color_bytes(fill));
    Command(0x84, [left, top, right, bottom, a, b, c, d])
}

/// The driver's own fill. The command table has blue in the low nibble and ignores the high one, but
/// no example shows any blue, so it goes in both.
pub(crate) const fn solid_rectangle(region: Region, color: Rgb444) -> Command<8> {
    let ([left, top, right, bottom], [red_green, blue]) = (region.0, color_bytes(color));
    let blue = blue << 4 | blue;
    Command(
        0x84,
        [left, top, right, bottom, red_green, blue, red_green, blue],
    )
}

/// Copies a region so that its top left corner is at `to`. What an overlap gives is not documented.
pub const fn copy(region: Region, to: Position) -> Command<6> {
    let [left, top, right, bottom] = region.0;
    Command(0x8A, [left, top, right, bottom, to.0.get(), to.1.get()])
}

/// Dims a region by "75 % white". The datasheet gives no formula.
pub const fn dim(region: Region) -> Command<4> {
    Command(0x8C, region.0)
}

/// Makes a region black.
pub const fn clear(region: Region) -> Command<4> {
    Command(0x8E, region.0)
}

/// Sets the bias ratio.
pub const fn bias(bias: Bias) -> Command<1> {
    Command(0xFB, [bias as u8])
}

/// Sets the frame rate, and flips the drive polarity every so many lines or with `None` once a frame.
pub const fn frame_timing(rate: FrameRate, inversion: Option<InversionLines>) -> Command<2> {
    match inversion {
        Some(lines) => Command(0xF2, [rate.get(), lines.get().wrapping_sub(1)]),
        None => Command(0xF2, [rate.get(), 0]),
    }
}

/// Switches the icon row.
pub const fn icons(icons: Switch) -> Command<0> {
    Command(0xA2 | bit(icons, 0), [])
}

/// Sets how the 16 levels are made.
pub const fn modulation(modulation: Modulation) -> Command<3> {
    Command(0xF7, [0x28, 0x2C | modulation as u8, 0x05])
}

/// Chooses the offset that [`otp_program`] will store.
#[cfg(feature = "otp")]
pub const fn otp_offset(offset: OtpOffset) -> Command<2> {
    Command(0xF6, [0x10 | (offset.get() >> 1) as u8 & 0x0F, 0x0A])
}

/// Stores the offset for good.
#[cfg(feature = "otp")]
pub const fn otp_program(_: crate::OtpConfirmation) -> Command<0> {
    Command(0xF8, [])
}
