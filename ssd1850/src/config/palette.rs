use crate::command::{self, Command, Frc, PulseWidth, Pwm, Shade};

/// How dark each [`Shade`] is driven: a pulse width for each of four frames.
///
/// ```
/// use ssd1850::command::{PulseWidth, Pwm, Shade};
/// use ssd1850::config::Palette;
///
/// // Light gray halfway between two PWM steps. The drive's polarity flips with each frame, so
/// // 5, 6, 5, 6 would leave a DC voltage on the glass.
/// let [five, six] = [PulseWidth::of::<5>(), PulseWidth::of::<6>()];
/// let palette = Palette::even(Pwm::Levels15).with_frames(Shade::LightGray, [five, five, six, six]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Palette {
    /// As in the instructions 88 to 8F: a nibble per frame, the earlier frame low.
    registers: [u8; 8],
    pub(crate) pwm: Pwm,
    pub(crate) frc: Frc,
}

impl Palette {
    /// Four evenly spaced shades from undriven to fully driven, over four frames.
    pub const fn even(pwm: Pwm) -> Self {
        let step = match pwm {
            Pwm::Levels9 => 0x33,
            Pwm::Levels12 => 0x44,
            Pwm::Levels15 => 0x55,
        };
        Self {
            registers: [0, 0, step, step, 2 * step, 2 * step, 3 * step, 3 * step],
            pwm,
            frc: Frc::Frames4,
        }
    }

    /// Drives `shade` with the same width in every frame.
    #[must_use]
    pub const fn with_shade(self, shade: Shade, width: PulseWidth) -> Self {
        self.with_frames(shade, [width; 4])
    }

    /// Drives `shade` with its own width in each frame. Give the odd frames the same sum as the even
    /// ones, which have the opposite polarity.
    #[must_use]
    pub const fn with_frames(mut self, shade: Shade, widths: [PulseWidth; 4]) -> Self {
        let [a, b, c, d] = widths;
        self.registers[2 * shade as usize] = b.get() << 4 | a.get();
        self.registers[2 * shade as usize + 1] = d.get() << 4 | c.get();
        self
    }

    /// Spreads the shades over three frames or four.
    #[must_use]
    pub const fn with_frc(mut self, frc: Frc) -> Self {
        self.frc = frc;
        self
    }

    /// On related chips a width above the PWM level count drives nothing at all.
    pub(crate) const fn fits_pwm(&self) -> bool {
        let mut register = 0;
        while register < 8 {
            let widths = self.registers[register];
            if widths >> 4 > self.pwm as u8 || widths & 0x0F > self.pwm as u8 {
                return false;
            }
            register += 1;
        }
        true
    }

    /// Takes the parameter of the instruction `88 + register`.
    pub(crate) fn set_register(&mut self, register: u8, widths: u8) {
        self.registers[usize::from(register & 7)] = widths;
    }

    pub(crate) fn commands(&self, mut send: impl FnMut(Command)) {
        for register in 0..8 {
            send(command::pulse_width_bits(
                register,
                self.registers[usize::from(register)],
            ));
        }
        send(command::gray_mode(self.pwm, self.frc));
    }
}
