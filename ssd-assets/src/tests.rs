//! The build errors. What the macros make of good files is tested in `tests/assets`.

use std::io::Cursor;
use std::{env, fs, process};

use image::{ImageFormat, RgbImage};
use proc_macro2::TokenStream;

use crate::font::{self, Pitch};
use crate::picture;

type Macro = fn(TokenStream) -> syn::Result<TokenStream>;
const IMAGE: Macro = picture::expand;
const FONT: Macro = |input| font::expand(input, Pitch::Proportional);

/// A `1` that is narrower than the `0`.
const BDF: &str = "STARTFONT 2.1\nFONT_ASCENT 2\nFONT_DESCENT 0\n\
                   STARTCHAR zero\nENCODING 48\nDWIDTH 4 0\nBBX 3 2 0 0\nBITMAP\nE0\nA0\nENDCHAR\n\
                   STARTCHAR one\nENCODING 49\nDWIDTH 2 0\nBBX 1 2 0 0\nBITMAP\n80\n80\nENDCHAR\nENDFONT\n";

/// Expands a file of these bytes. An error comes without the file's path, which it must start with.
fn expand(expand: Macro, bytes: &[u8], options: &str) -> Result<String, String> {
    let thread = std::thread::current().id();
    let path = env::temp_dir().join(format!("ssd-assets-{}-{thread:?}", process::id()));
    fs::write(&path, bytes).unwrap();
    let outcome = expand(format!("ssd1850, {path:?}, {options}").parse().unwrap());
    fs::remove_file(&path).unwrap();
    outcome.map(|code| code.to_string()).map_err(|error| {
        let message = error.to_string();
        message
            .strip_prefix(&format!("{}: ", path.display()))
            .expect(&message)
            .to_owned()
    })
}

#[track_caller]
fn assert_refused(with: Macro, bytes: &[u8], options: &str, cause: &str) {
    let message = expand(with, bytes, options).unwrap_err();
    assert!(message.starts_with(cause), "{message}");
}

fn encoded(width: u32, height: u32, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    let picture = RgbImage::from_fn(width, height, |x, y| {
        [x * y * 37, x * 9, y * 71].map(|value| value as u8).into()
    });
    picture.write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

#[test]
fn a_missing_file_is_named_with_its_folder() {
    for expand in [IMAGE, FONT] {
        let message = expand("ssd1770, \"no/such.file\"".parse().unwrap())
            .unwrap_err()
            .to_string();
        assert!(message.starts_with(env!("CARGO_MANIFEST_DIR")), "{message}");
        assert!(
            message.contains("no/such.file: cannot be read: "),
            "{message}"
        );
    }
}

#[test]
fn a_picture_that_is_cut_off_is_damaged() {
    use ImageFormat::*;
    for format in [Bmp, Gif, Jpeg, Png, Pnm, WebP] {
        let file = encoded(64, 64, format);
        assert!(expand(IMAGE, &file, "").is_ok());
        let message =
            expand(IMAGE, &file[..file.len() * 3 / 4], "").expect_err(format.to_mime_type());
        assert!(message.starts_with("is damaged: "), "{message}");
    }
    assert_refused(IMAGE, b"<svg/>", "", "is no PNG, JPEG, ");
    assert_refused(IMAGE, b"", "", "is no PNG, JPEG, ");
}

#[test]
fn a_picture_past_the_stated_size_is_refused() {
    let wide = encoded(200, 10, ImageFormat::Png);
    assert_refused(
        IMAGE,
        &wide,
        "",
        "comes to 200 x 10 pixels, which is over 128 x 128",
    );
    assert_refused(
        IMAGE,
        &wide,
        "width = 100, max_size = [128, 4]",
        "comes to 100 x 5 pixels, which is over 128 x 4",
    );
    assert!(expand(IMAGE, &wide, "max_size = [200, 10]").is_ok());
    assert!(expand(IMAGE, &wide, "width = 128").is_ok());
}

#[test]
fn an_outline_font_says_what_is_wrong() {
    let sans = dejavu::sans::regular();
    assert_refused(FONT, sans, "", "needs a size");
    assert_refused(
        FONT,
        sans,
        "size = 9, characters = \"a日\"",
        "has no glyph for '日' (U+65E5):",
    );
    assert_refused(
        FONT,
        &sans[..sans.len() / 2],
        "size = 9",
        "is damaged: it ends within its table",
    );
    assert_refused(FONT, &sans[..8], "size = 9", "is damaged: ");
    assert_refused(
        FONT,
        sans,
        "size = 160, characters = '‱'",
        "has glyphs that come to over 255 pixels",
    );
    assert_refused(FONT, b"wOF2....", "size = 9", "is a web font");
    assert_refused(FONT, b"<html>", "size = 9", "is no TTF, OTF or BDF font");
}

#[test]
fn a_bdf_font_says_what_is_wrong() {
    let digits = "characters = \"01\"";
    let refused =
        |from, to, cause| assert_refused(FONT, BDF.replace(from, to).as_bytes(), digits, cause);
    refused("ENDFONT", "", "is damaged: it ends before ENDFONT");
    refused("A0\n", "", "is damaged: line 10: rows are missing");
    refused("A0", "X0", "is damaged: line 10: expected a whole row");
    refused(
        "BBX 3 2 0 0",
        "BBX 3 2",
        "is damaged: line 7: BBX lacks a number",
    );
    refused(
        "DWIDTH 4",
        "DWIDTH 400",
        "has glyphs that come to over 255 pixels",
    );
    refused("ENCODING 49", "ENCODING -1", "has no glyph for '1'");
    assert_refused(
        FONT,
        BDF.as_bytes(),
        "size = 12",
        "is a bitmap font of size 2,",
    );
    assert_refused(
        FONT,
        BDF.as_bytes(),
        "smooth",
        "is a bitmap font, and cannot be smoothed",
    );
    let russian = BDF.replace(
        "FONT_ASCENT",
        "CHARSET_REGISTRY \"KOI8\"\nCHARSET_ENCODING \"R\"\nFONT_ASCENT",
    );
    assert_refused(
        FONT,
        russian.as_bytes(),
        "characters = 'é'",
        "is encoded in KOI8-R",
    );
    assert!(expand(FONT, russian.replace('\n', "\r\n").as_bytes(), digits).is_ok());
}

#[test]
fn a_bdf_font_may_be_saved_in_any_way() {
    let utf16 = "\u{FEFF}"
        .encode_utf16()
        .chain(BDF.encode_utf16())
        .flat_map(u16::to_le_bytes)
        .collect();
    let packed = |file: &[u8]| expand(FONT, file, "characters = \"01\"").unwrap();
    for file in [
        utf16,
        format!("\u{FEFF}{BDF}").into_bytes(),
        BDF.replace('\n', "\r").into_bytes(),
    ] {
        assert_eq!(packed(&file), packed(BDF.as_bytes()));
    }
}

#[test]
fn a_narrow_digit_is_centred_in_the_width_of_the_others() {
    let code = expand(FONT, BDF.as_bytes(), "characters = \"01\"")
        .unwrap()
        .replace(' ', "");
    assert!(code.contains("left:0i8,width:3u8,advance:4u8"), "{code}");
    assert!(code.contains("left:1i8,width:1u8,advance:4u8"), "{code}");
}

#[test]
fn wrong_arguments_say_what_is_expected() {
    for (expand, arguments, expected) in [
        (IMAGE, r#""a.png""#, "name the driver first"),
        (IMAGE, r#"ssd1306, "a.png""#, "name the driver first"),
        (IMAGE, "ssd1850, PATH", "expected a path"),
        (
            IMAGE,
            r#"ssd1850, env!("NO_SUCH_VARIABLE")"#,
            "the variable NO_SUCH_VARIABLE is not set",
        ),
        (
            IMAGE,
            r#"ssd1850, "a", wide = 3"#,
            "there is no option `wide`; there are width, ",
        ),
        (
            IMAGE,
            r#"ssd1850, "a", dither, dither"#,
            "`dither` is given twice",
        ),
        (IMAGE, r#"ssd1850, "a", width = 0"#, "expected 1 to 4096"),
        (
            IMAGE,
            r#"ssd1850, "a", rotation = 45"#,
            "expected one of [0, 90, 180, 270]",
        ),
        (
            IMAGE,
            r#"ssd1850, "a", levels = [9, 9]"#,
            "expected `auto`, or",
        ),
        (
            IMAGE,
            r#"ssd1850, "a", background = [1, 2]"#,
            "expected 3 numbers",
        ),
        (
            IMAGE,
            r#"ssd1850, "a", colors = 256"#,
            "`colors` is for the SSD1770",
        ),
        (
            FONT,
            r#"ssd1850, "a", characters = 'z'..='a'"#,
            "this range runs backwards",
        ),
        (
            FONT,
            r#"ssd1850, "a", characters = """#,
            "expected at least one character",
        ),
    ] {
        let message = expand(arguments.parse().unwrap()).unwrap_err().to_string();
        assert!(message.starts_with(expected), "{arguments}: {message}");
    }
}

#[test]
fn damage_anywhere_gives_a_result_or_an_error_that_names_the_file() {
    let files = [
        (
            FONT,
            font_test_data::NOTO_SERIF_DISPLAY_TRIMMED.to_vec(),
            "size = 9, characters = 'i'",
        ),
        (
            FONT,
            font_test_data::TINOS_SUBSET.to_vec(),
            "size = 9, characters = 'a'",
        ),
        (FONT, BDF.into(), "characters = '0'"),
        (
            IMAGE,
            encoded(5, 3, ImageFormat::Bmp),
            "height = 2, levels = auto",
        ),
        (IMAGE, encoded(5, 3, ImageFormat::Jpeg), "dither"),
    ];
    let mut state = 1850_u32;
    for (with, file, options) in files {
        assert_eq!(expand(with, &file, options).err(), None);
        let refusals = (0..100).filter(|_| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            let mut damaged = file.clone();
            damaged[(state >> 8) as usize % file.len()] ^= 1 << (state >> 29);
            expand(with, &damaged, options).is_err()
        });
        assert!(refusals.count() > 0, "{options}");
    }
}
