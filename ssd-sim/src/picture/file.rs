//! Pictures as PNG files.

use std::fs::File;
use std::io::{self, BufReader};
use std::path::Path;

use super::Picture;

/// Far more than any glass at any useful enlargement.
const MOST_PIXELS: usize = 1 << 24;

impl Picture {
    /// Writes a PNG file, a pixel for a pixel.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        writer.finish()?;
        std::fs::write(path, file)
    }

    /// Reads a PNG file of any colour type and depth, with white behind what is transparent.
    ///
    /// A damaged file, or one of over 16 million pixels, is [`InvalidData`](io::ErrorKind::InvalidData).
    pub fn load_png(path: impl AsRef<Path>) -> io::Result<Self> {
        let invalid = |cause: String| io::Error::new(io::ErrorKind::InvalidData, cause);
        let damaged = |error: png::DecodingError| invalid(format!("not a sound PNG file: {error}"));
        let mut decoder = png::Decoder::new(BufReader::new(File::open(path)?));
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let mut reader = decoder.read_info().map_err(damaged)?;
        let (width, height) = (reader.info().width as usize, reader.info().height as usize);
        let size = reader
            .output_buffer_size()
            .filter(|_| width.saturating_mul(height) <= MOST_PIXELS);
        let mut samples =
            vec![
                0;
                size.ok_or_else(|| invalid(format!("{width} x {height} pixels are too many")))?
            ];
        let frame = reader.next_frame(&mut samples).map_err(damaged)?;
        let channels = frame.color_type.samples();
        Ok(Self::from_fn(
            frame.width as usize,
            frame.height as usize,
            |x, y| {
                let pixel = &samples[y * frame.line_size + x * channels..][..channels];
                let color = if channels < 3 {
                    [pixel[0]; 3]
                } else {
                    [pixel[0], pixel[1], pixel[2]]
                };
                let alpha = if channels.is_multiple_of(2) {
                    pixel[channels - 1]
                } else {
                    255
                };
                color.map(|level| 255 - (u16::from(255 - level) * u16::from(alpha) / 255) as u8)
            },
        ))
    }
}
