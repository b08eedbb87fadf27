//! Writes the files that the tests pack. The fonts come from crates, so that none is committed.

use std::error::Error;
use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::iso_8859_1::FONT_6X10;
use embedded_graphics::prelude::*;
use image::{DynamicImage, Rgb, RgbImage, Rgba, RgbaImage};

const LOGO: &[u8] = include_bytes!("../../examples/showcase/logo.png");
const SUNRISE: &[u8] = include_bytes!("../../examples/showcase/sunrise.bmp");

fn main() -> Result<(), Box<dyn Error>> {
    let root = PathBuf::from(env::var("OUT_DIR")?);
    // The macros start from here, so the tests can name files as a user would.
    println!("cargo::rustc-env=CARGO_MANIFEST_DIR={}", root.display());
    println!("cargo::rerun-if-changed=build.rs");
    let folder = root.join("assets");
    fs::create_dir_all(&folder)?;

    // That setting does not reach rustdoc, which gets copies of the pages with whole paths.
    for (page, copy) in [
        ("../../docs/assets.md", "assets.md"),
        ("../../ssd-assets/README.md", "README.md"),
    ] {
        println!("cargo::rerun-if-changed={page}");
        let whole_path = format!("r\"{}/", folder.display());
        fs::write(
            root.join(copy),
            fs::read_to_string(page)?.replace("\"assets/", &whole_path),
        )?;
    }

    for (name, bytes) in [
        ("DejaVuSans.ttf", dejavu::sans::regular()),
        ("DejaVuSansMono.ttf", dejavu::sans_mono::regular()),
        ("DejaVuSerif-Italic.ttf", dejavu::serif::italic()),
        (
            "NotoSerifDisplay.otf",
            font_test_data::NOTO_SERIF_DISPLAY_TRIMMED,
        ),
        ("6x10.bdf", bdf()?.as_bytes()),
        ("logo.png", LOGO),
        ("rgba.bmp", &rgba_bmp([255, 0])),
        ("rgb0.bmp", &rgba_bmp([0, 0])),
    ] {
        fs::write(folder.join(name), bytes)?;
    }
    image::load_from_memory(SUNRISE)?.save(folder.join("photo.jpg"))?;
    let logo = image::load_from_memory(LOGO)?.into_rgba8();
    let mut on_white = RgbaImage::from_pixel(logo.width(), logo.height(), Rgba([255; 4]));
    image::imageops::overlay(&mut on_white, &logo, 0, 0);
    DynamicImage::from(on_white)
        .into_rgb8()
        .save(folder.join("logo.jpg"))?;
    RgbImage::from_fn(64, 64, |x, _| Rgb([64 + 2 * x as u8; 3])).save(folder.join("ramp.png"))?;
    RgbImage::from_pixel(16, 16, Rgb([132, 130, 132])).save(folder.join("gray565.png"))?;

    let noise = RgbaImage::from_fn(37, 21, |x, y| {
        let [red, green, blue, _] = (1 + x + 37 * y).wrapping_mul(2_654_435_761).to_be_bytes();
        Rgba(match (x * x + y) % 5 {
            0 => [0; 4],
            1 => [red | 1, red | 1, red | 1, 255],
            _ => [red, green, blue, 255],
        })
    });
    for format in ["bmp", "ico", "pam", "png", "tga", "webp"] {
        noise.save(folder.join("noise").with_extension(format))?;
    }
    DynamicImage::from(noise)
        .into_rgb8()
        .save(folder.join("opaque.bmp"))?;
    RgbImage::from_fn(4, 1, |x, _| Rgb([85 * x as u8; 3])).save(folder.join("grays.gif"))?;
    Ok(())
}

/// embedded-graphics' `FONT_6X10`.
fn bdf() -> Result<String, std::fmt::Error> {
    let mut file = String::from("STARTFONT 2.1\nFONTBOUNDINGBOX 6 10 0 -2\n");
    for character in (' '..='~').chain('\u{A0}'..='ÿ') {
        let (code, index) = (
            character as u32,
            FONT_6X10.glyph_mapping.index(character) as i32,
        );
        writeln!(
            file,
            "STARTCHAR U{code}\nENCODING {code}\nDWIDTH 6 0\nBBX 6 10 0 -2\nBITMAP"
        )?;
        for y in 0..10 {
            let at = |x| Point::new(index % 16 * 6 + x, index / 16 * 10 + y);
            let inked = (0..6).filter(|&x| {
                FONT_6X10
                    .image
                    .pixel(at(x))
                    .is_some_and(|pixel| pixel.is_on())
            });
            writeln!(file, "{:02X}", inked.map(|x| 0x80 >> x).sum::<u8>())?;
        }
        file += "ENDCHAR\n";
    }
    Ok(file + "ENDFONT\n")
}

/// Two red pixels, the upper one first, with 32 bits and no masks, as Pillow saves RGBA.
fn rgba_bmp([upper, lower]: [u8; 2]) -> Vec<u8> {
    let fields: [u32; 13] = [62, 0, 54, 40, 1, 2, 0x0020_0001, 0, 8, 0, 0, 0, 0];
    let header = fields.into_iter().flat_map(u32::to_le_bytes);
    let pixels = [0, 0, 255, lower, 0, 0, 255, upper];
    b"BM".iter().copied().chain(header).chain(pixels).collect()
}
