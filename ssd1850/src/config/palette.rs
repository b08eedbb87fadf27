use crate::command::{self, Command, FramePair, Frc, PulseWidth, Pwm, Shade};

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
    /// A nibble per frame, the first frame lowest.
    shades: [u16; 4],
    pub(crate) pwm: Pwm,
    pub(crate) frc: Frc,
}

impl Palette {
    /// Four evenly spaced shades from undriven to fully driven, over four frames.
    pub const fn even(pwm: Pwm) -> Self {
        let step = match pwm {
            Pwm::Levels9 => 0x3333,
            Pwm::Levels12 => 0x4444,
            Pwm::Levels15 => 0x5555,
        };
        Self {
            shades: [0, step, 2 * step, 3 * step],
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
        self.shades[shade as usize] =
            u16::from_le_bytes([b.get() << 4 | a.get(), d.get() << 4 | c.get()]);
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
        let mut entry = 0;
        while entry < 16 {
            if self.width(Shade::from_bits(entry >> 2), entry & 3).get() > self.pwm as u8 {
                return false;
            }
            entry += 1;
        }
        true
    }

    const fn width(&self, shade: Shade, frame: u8) -> PulseWidth {
        PulseWidth::saturating((self.shades[shade as usize] >> (4 * frame)) as u8 & 0x0F)
    }

    /// Takes the parameter of the instruction `88 + register`.
    pub(crate) fn set_register(&mut self, register: u8, widths: u8) {
        let shade = &mut self.shades[usize::from(register >> 1 & 3)];
        let mut pairs = shade.to_le_bytes();
        pairs[usize::from(register & 1)] = widths;
        *shade = u16::from_le_bytes(pairs);
    }

    pub(crate) fn commands(&self, mut send: impl FnMut(Command)) {
        for register in 0..8 {
            let shade = Shade::from_bits(register >> 1);
            let (pair, frame) = if register & 1 == 0 {
                (FramePair::First, 0)
            } else {
                (FramePair::Second, 2)
            };
            send(command::pulse_widths(
                shade,
                pair,
                [self.width(shade, frame), self.width(shade, frame + 1)],
            ));
        }
        send(command::gray_mode(self.pwm, self.frc));
    }
}
