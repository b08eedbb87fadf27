//! One `const` builder for each row of the datasheet's command table and extended command table.
//!
//! The driver sends these for you, and its `send` takes any of them. Every byte, parameters included,
//! goes out with D/C low.
//!
//! ```
//! use ssd1850::command::{self, Contrast};
//!
//! assert_eq!(command::contrast(Contrast::of::<45>()).as_bytes(), [0x81, 0x2D]);
//! assert!(Contrast::new(64).is_err());
//! ```
//!
//! | Opcode | Builder | In the driver |
//! |---|---|---|
//! | 00-0F, 10-17, B0-BA | [`column_low`], [`column_high`], [`page`] | `flush`, `render`, `set_icon`, `read_ram` |
//! | 20-27, 28-2F, 64-67 | [`gain`], [`power`], [`boost`] | `Config::with_regulator`, `with_supply`, `with_divider` |
//! | 40 | [`start_line`] | `set_scroll` |
//! | 44, 48 | [`display_offset`], [`multiplex`] | `Config::with_glass`, `set_partial` |
//! | 4C, E4 | [`line_inversion`], [`exit_line_inversion`] | `Config::with_line_inversion` |
//! | 50-56 | [`bias`] | `Config::with_bias` |
//! | 81 | [`contrast`] | `set_contrast` |
//! | 82, 83 | `otp_offset`, `otp_program` (feature `otp`) | `program_otp` |
//! | 88-8F, 90-97 | [`pulse_widths`], [`gray_mode`] | `set_palette` |
//! | A0-A1, C0-C8 | [`segment_scan`], [`common_scan`] | `Config::with_scan` |
//! | A2-A3 | [`icons`] | `Config::with_icons` |
//! | A4-A5, A6-A7, AE-AF | [`all_on`], [`inverted`], [`display`] | `set_all_on`, `set_inverted`, `set_display` |
//! | A8-A9, E1 | [`power_save`], [`exit_power_save`] | `standby`, `sleep`, `wake` |
//! | AB, E2 | [`start_oscillator`], [`software_reset`] | `init` and `wake` send the first |
//! | E8 | [`data_length`] | sent by `LengthPrefixedSpi` |
//! | F0 | [`noise_reduction`] | `Config::with_noise_reduction` |
//! | F1 | [`temperature_coefficient`] | `Config::with_temperature_coefficient` |
//! | F2, F6, F7 | [`oscillator_trim`], [`frame_rate`], [`clock_source`] | `Config::with_oscillator_trim`, `with_frame_rate`, `with_clock_source` |
//! | FD | [`lock`], [`unlock`] | `lock`, `unlock` |
//!
//! The other opcodes are reserved or test modes, and cannot be built.

mod fields;

pub use fields::*;
use ssd_common::plumbing::bit;

use crate::{ClockSource, ScanDirection, Switch};

/// An instruction and its parameter, if it has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Command {
    bytes: [u8; 2],
    has_parameter: bool,
}

impl Command {
    /// The bytes to send.
    pub const fn as_bytes(&self) -> &[u8] {
        let [opcode, _] = &self.bytes;
        if self.has_parameter {
            &self.bytes
        } else {
            core::slice::from_ref(opcode)
        }
    }

    /// The opcode and its parameter, or what else the builder left for the driver to know.
    pub(crate) const fn fields(self) -> [u8; 2] {
        self.bytes
    }
}

const fn short(opcode: u8) -> Command {
    Command {
        bytes: [opcode, 0],
        has_parameter: false,
    }
}

const fn long(opcode: u8, parameter: u8) -> Command {
    Command {
        bytes: [opcode, parameter],
        has_parameter: true,
    }
}

/// Sets the low four bits of the column pointer.
pub const fn column_low(column: Column) -> Command {
    short(column.get() & 0x0F)
}

/// Sets the high three bits of the column pointer.
pub const fn column_high(column: Column) -> Command {
    short(0x10 | column.get() >> 4)
}

/// Sets the internal regulator's resistor ratio.
pub const fn gain(gain: Gain) -> Command {
    short(0x20 | gain as u8)
}

/// Switches the three power circuits. `divider` is the bias divider's output buffers.
pub const fn power(booster: Switch, regulator: Switch, divider: Switch) -> Command {
    short(0x28 | bit(booster, 2) | bit(regulator, 1) | bit(divider, 0))
}

/// Shows this row of RAM on the first line.
pub const fn start_line(row: Row) -> Command {
    long(0x40, row.get())
}

/// Drives the first line from this ROW output.
pub const fn display_offset(row: Row) -> Command {
    long(0x44, row.get())
}

/// Sets how many rows are driven.
pub const fn multiplex(rows: Multiplex) -> Command {
    long(0x48, rows.get())
}

/// Flips the drive polarity every so many lines, or with `None` once a frame.
pub const fn line_inversion(lines: Option<InversionLines>) -> Command {
    match lines {
        Some(lines) => long(0x4C, lines.get() - 2),
        None => long(0x4C, 0),
    }
}

/// Sets the bias ratio.
pub const fn bias(bias: Bias) -> Command {
    short(0x50 | bias as u8)
}

/// Sets the booster's factor.
pub const fn boost(factor: Boost) -> Command {
    // Twice and three times are one instruction, but allow different drive voltages.
    Command {
        bytes: [0x64 | (factor as u8).saturating_sub(3), factor as u8],
        has_parameter: false,
    }
}

/// Sets the contrast.
pub const fn contrast(contrast: Contrast) -> Command {
    long(0x81, contrast.get())
}

/// Chooses the offset that [`otp_program`] will store.
#[cfg(feature = "otp")]
pub const fn otp_offset(offset: OtpOffset) -> Command {
    long(0x82, 0xF0 | offset.get() as u8)
}

/// Stores the offset for good.
#[cfg(feature = "otp")]
pub const fn otp_program(_: crate::OtpConfirmation) -> Command {
    short(0x83)
}

/// Sets a shade's pulse widths in two frames, the earlier frame first.
pub const fn pulse_widths(shade: Shade, frames: FramePair, widths: [PulseWidth; 2]) -> Command {
    let [earlier, later] = widths;
    pulse_width_bits(
        (shade as u8) << 1 | frames as u8,
        later.get() << 4 | earlier.get(),
    )
}

pub(crate) const fn pulse_width_bits(register: u8, widths: u8) -> Command {
    long(0x88 | register, widths)
}

/// Sets the number of PWM steps and of frames that make up a shade.
pub const fn gray_mode(pwm: Pwm, frc: Frc) -> Command {
    let levels = match pwm {
        Pwm::Levels9 => 0b00,
        Pwm::Levels12 => 0b10,
        Pwm::Levels15 => 0b11,
    };
    short(0x90 | (frc as u8) << 2 | levels)
}

/// Maps column 0 to SEG0, or reversed to SEG127.
pub const fn segment_scan(direction: ScanDirection) -> Command {
    short(0xA0 | direction as u8)
}

/// Switches the icon line.
pub const fn icons(icons: Switch) -> Command {
    short(0xA2 | bit(icons, 0))
}

/// Drives every pixel and icon, whatever RAM holds. The display must be on first.
pub const fn all_on(all_on: Switch) -> Command {
    short(0xA4 | bit(all_on, 0))
}

/// Inverts every pixel, but not the icons.
pub const fn inverted(inverted: Switch) -> Command {
    short(0xA6 | bit(inverted, 0))
}

/// Enters standby or sleep.
pub const fn power_save(depth: PowerSave) -> Command {
    short(0xA8 | depth as u8)
}

/// Starts the internal oscillator, which is off after a reset.
pub const fn start_oscillator() -> Command {
    short(0xAB)
}

/// Switches the display.
pub const fn display(display: Switch) -> Command {
    short(0xAE | bit(display, 0))
}

/// Sets the page pointer.
pub const fn page(page: Page) -> Command {
    short(0xB0 | page.get())
}

/// Sets the order in which the rows are driven.
pub const fn common_scan(direction: ScanDirection) -> Command {
    short(0xC0 | (direction as u8) << 3)
}

/// Leaves standby or sleep.
pub const fn exit_power_save() -> Command {
    short(0xE1)
}

/// Resets the page and column pointers, start line, gain and contrast.
pub const fn software_reset() -> Command {
    short(0xE2)
}

/// Goes back to flipping the drive polarity once a frame.
pub const fn exit_line_inversion() -> Command {
    short(0xE4)
}

/// On 3-wire SPI, announces `bytes` data bytes: from 1 to 256.
pub const fn data_length(bytes: u16) -> Result<Command, crate::OutOfRange> {
    match crate::OutOfRange::check(bytes as i32, 1, 256) {
        Ok(()) => Ok(long(0xE8, (bytes - 1) as u8)),
        Err(error) => Err(error),
    }
}

/// Switches VL6 noise reduction. Valid only on chips whose date code starts with G.
pub const fn noise_reduction(reduction: Switch) -> Command {
    long(0xF0, if reduction.is_on() { 0b00 } else { 0b11 })
}

/// Sets how the drive voltage follows temperature.
pub const fn temperature_coefficient(coefficient: TemperatureCoefficient) -> Command {
    long(0xF1, 0x08 | coefficient as u8)
}

/// Trims the oscillator.
pub const fn oscillator_trim(trim: OscillatorTrim) -> Command {
    long(0xF2, trim as u8)
}

/// Sets the frame rate, which the chip otherwise chooses from the multiplex ratio and PWM levels.
pub const fn frame_rate(oscillator: Oscillator, divider: FrameDivider) -> Command {
    frame_rate_bits((oscillator as u8) << 3 | (divider.get() - 1))
}

pub(crate) const fn frame_rate_bits(bits: u8) -> Command {
    long(0xF6, bits)
}

/// Chooses the clock.
pub const fn clock_source(source: ClockSource) -> Command {
    long(0xF7, source as u8)
}

/// Makes the chip ignore everything but [`unlock`] and a hardware reset.
pub const fn lock() -> Command {
    long(0xFD, 0x16)
}

/// Ends [`lock`].
pub const fn unlock() -> Command {
    long(0xFD, 0x12)
}
