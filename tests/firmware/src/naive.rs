//! The drivers that anyone would write in an hour: a buffer, `draw_iter`, a fast `clear`, and a
//! flush that sends everything.

use core::convert::Infallible;

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::spi::SpiDevice;
use ssd1770::Rgb444;

fn send(
    spi: &mut impl SpiDevice,
    dc: &mut impl OutputPin,
    command: &[u8],
    data: &[u8],
) -> Option<()> {
    for (level, bytes) in [(PinState::Low, command), (PinState::High, data)] {
        dc.set_state(level).ok()?;
        spi.write(bytes).ok()?;
    }
    Some(())
}

/// For the SSD1850.
pub struct Gray {
    pages: [[[u8; 2]; 128]; 8],
}

impl Gray {
    pub const NEW: Self = Self {
        pages: [[[0; 2]; 128]; 8],
    };

    pub fn flush(&self, mut spi: impl SpiDevice, mut dc: impl OutputPin) -> Option<()> {
        (0xB0..).zip(&self.pages).try_for_each(|(page, columns)| {
            send(&mut spi, &mut dc, &[page, 0x10, 0], columns.as_flattened())
        })
    }

    /// The two bytes of a column that is all in `color`.
    fn planes(color: Gray2) -> [u8; 2] {
        let shade = 3 - color.luma();
        [(shade >> 1) * 0xFF, (shade & 1) * 0xFF]
    }
}

impl OriginDimensions for Gray {
    fn size(&self) -> Size {
        Size::new(128, 64)
    }
}

impl DrawTarget for Gray {
    type Color = Gray2;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Gray2>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(Point { x, y }, color) in pixels {
            if let (0..128, 0..64) = (x, y) {
                let column = &mut self.pages[y as usize / 8][x as usize];
                let (bit, [high, low]) = (1 << (y & 7), Self::planes(color));
                *column = [column[0] & !bit | high & bit, column[1] & !bit | low & bit];
            }
        }
        Ok(())
    }

    fn clear(&mut self, color: Gray2) -> Result<(), Infallible> {
        match Self::planes(color) {
            [high, low] if high == low => {
                self.pages.as_flattened_mut().as_flattened_mut().fill(low);
            }
            planes => self.pages.as_flattened_mut().fill(planes),
        }
        Ok(())
    }
}

/// For the SSD1770.
pub struct Color {
    pairs: [[u8; 3]; 52 * 80],
}

impl Color {
    pub const NEW: Self = Self {
        pairs: [[0; 3]; 52 * 80],
    };

    pub fn flush(&self, mut spi: impl SpiDevice, mut dc: impl OutputPin) -> Option<()> {
        send(&mut spi, &mut dc, &[0x15], &[0, 51])?;
        send(&mut spi, &mut dc, &[0x75], &[0, 79])?;
        send(&mut spi, &mut dc, &[0x5C], self.pairs.as_flattened())
    }
}

impl OriginDimensions for Color {
    fn size(&self) -> Size {
        Size::new(104, 80)
    }
}

impl DrawTarget for Color {
    type Color = Rgb444;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb444>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(Point { x, y }, color) in pixels {
            if let (0..104, 0..80) = (x, y) {
                let pair = &mut self.pairs[y as usize * 52 + x as usize / 2];
                let bits = color.into_storage();
                if x % 2 == 0 {
                    (pair[0], pair[1]) = ((bits >> 4) as u8, pair[1] & 0x0F | (bits << 4) as u8);
                } else {
                    (pair[1], pair[2]) = (pair[1] & 0xF0 | (bits >> 8) as u8, bits as u8);
                }
            }
        }
        Ok(())
    }

    fn clear(&mut self, color: Rgb444) -> Result<(), Infallible> {
        match color.levels() {
            [r, g, b] if r == g && g == b => self.pairs.as_flattened_mut().fill(r << 4 | r),
            [r, g, b] => self.pairs.fill([r << 4 | g, b << 4 | r, g << 4 | b]),
        }
        Ok(())
    }
}
