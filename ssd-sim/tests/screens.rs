//! What a test of a screen uses: PNG files, colour art and the shapes of the ROMs.

use std::collections::BTreeMap;
use std::panic::catch_unwind;
use std::path::{Path, PathBuf};
use std::process::Command;

use ssd_sim::{Cell, Panel, Picture, Sim, Trace};

const RED: [u8; 3] = [255, 0, 0];

fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
        .join("screens")
        .join(name);
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

fn stripes() -> Picture {
    Picture::from_fn(4, 3, |x, _| [RED, [0, 255, 0], [0, 0, 255], [255; 3]][x])
}

/// Asserts on the file that the environment names. Only a process of its own can be given that.
#[test]
fn stripes_match_their_png() {
    let path = std::env::var_os("STRIPES_PNG")
        .map(PathBuf::from)
        .unwrap_or_else(|| {
            let path = folder("own").join("stripes.png");
            stripes().save_png(&path).unwrap();
            path
        });
    stripes().assert_png(path);
}

/// The panic's message, if the comparison fails.
fn compare(path: &Path, accept: &str) -> Result<(), String> {
    let output = Command::new(std::env::current_exe().unwrap())
        .args(["--exact", "stripes_match_their_png", "--nocapture"])
        .env("STRIPES_PNG", path)
        .env("SSD_SIM_ACCEPT", accept)
        .output()
        .unwrap();
    output
        .status
        .success()
        .then_some(())
        .ok_or(String::from_utf8(output.stderr).unwrap())
}

#[test]
fn a_mismatch_leaves_both_pictures_until_it_is_accepted() {
    let folder = folder("mismatch");
    let [kept, actual, diff] =
        ["menu.png", "menu.actual.png", "menu.diff.png"].map(|name| folder.join(name));
    let old = Picture::from_fn(4, 3, |x, y| {
        if (x, y) == (2, 1) {
            [0, 0, 254]
        } else {
            stripes().pixel(x, y).unwrap()
        }
    });
    old.save_png(&kept).unwrap();

    for no in ["", "0", "false"] {
        let message = compare(&kept, no).unwrap_err();
        for part in [
            "1 of 12 pixels, first at (2, 1)",
            actual.to_str().unwrap(),
            diff.to_str().unwrap(),
            "SSD_SIM_ACCEPT=1",
        ] {
            assert!(message.contains(part), "{message}");
        }
    }
    assert_eq!(Picture::load_png(&kept).unwrap(), old);
    assert_eq!(Picture::load_png(&actual).unwrap(), stripes());
    assert_eq!(
        Picture::load_png(&diff).unwrap().to_color_art(),
        "....\n..R.\n....\n"
    );

    compare(&kept, "1").unwrap();
    assert!(!actual.exists() && !diff.exists());
    compare(&kept, "").unwrap();
}

#[test]
fn a_missing_damaged_or_differently_sized_file_fails() {
    let path = folder("bad").join("new/menu.png");
    assert!(compare(&path, "").unwrap_err().contains("does not exist"));
    assert!(!path.exists() && path.with_extension("actual.png").exists());

    stripes().crop(0, 0, 4, 2).save_png(&path).unwrap();
    assert!(
        compare(&path, "")
            .unwrap_err()
            .contains("is 4 x 2, and the picture is 4 x 3")
    );

    let sound = std::fs::read(&path).unwrap();
    for damaged in [
        &sound[..sound.len() - 20],
        b"",
        b"version 1 of a pointer to a large file",
    ] {
        std::fs::write(&path, damaged).unwrap();
        assert!(compare(&path, "").unwrap_err().contains("not a sound PNG"));
    }
    assert!(
        compare(&path.join("under-a-file.png"), "1")
            .unwrap_err()
            .contains("cannot be written")
    );
}

#[test]
fn a_png_that_another_tool_saved_again_reads_the_same() {
    use png::BitDepth::{Eight, One, Sixteen};
    use png::ColorType::{Grayscale, GrayscaleAlpha, Indexed, Rgb, Rgba};

    let path = folder("formats").join("two.png");
    for (color, depth, samples) in [
        (Grayscale, One, &[0b0100_0000][..]),
        (Indexed, One, &[0b1000_0000]),
        (GrayscaleAlpha, Eight, &[0, 255, 0, 0]),
        (Rgba, Eight, &[0, 0, 0, 255, 255, 255, 255, 255]),
        (
            Rgb,
            Sixteen,
            &[0, 0, 0, 0, 0, 0, 255, 255, 255, 255, 255, 255],
        ),
    ] {
        let mut encoder = png::Encoder::new(std::fs::File::create(&path).unwrap(), 2, 1);
        encoder.set_color(color);
        encoder.set_depth(depth);
        if color == Indexed {
            encoder.set_palette(&[255, 255, 255, 0, 0, 0][..]);
        }
        encoder
            .write_header()
            .unwrap()
            .write_image_data(samples)
            .unwrap();
        assert_eq!(
            Picture::load_png(&path).unwrap(),
            Picture::from_fn(2, 1, |x, _| [255 * x as u8; 3]),
            "{color:?}"
        );
    }
}

#[test]
fn colour_art_tells_apart_what_the_gray_art_does_not() {
    stripes().assert_region(0, 0, &["+++."]);
    stripes().assert_color_region(0, 0, &["RGB."]);
    assert!(catch_unwind(|| stripes().assert_color_region(0, 0, &["BGR."])).is_err());
    let colors = [
        [0, 255, 255],
        [255, 0, 255],
        [136, 136, 0],
        [34, 0, 0],
        [255, 204, 204],
        [170; 3],
        [85; 3],
        [17, 0, 0],
    ];
    assert_eq!(
        Picture::from_fn(8, 1, |x, _| colors[x]).to_color_art(),
        "CMyrR-+#\n"
    );
}

#[test]
fn the_terminal_gets_two_rows_to_a_line_and_nothing_below_the_last() {
    assert_eq!(
        stripes().crop(0, 0, 1, 3).to_terminal(),
        "\x1b[38;2;255;0;0;48;2;255;0;0m▀\x1b[0m\n\x1b[38;2;255;0;0;49m▀\x1b[0m\n"
    );
}

fn rom_cells(selection: u8) -> impl Iterator<Item = Cell> {
    (0x10..=0xFF).map(move |code| {
        let trace = format!("C 3A 72\nD {selection:02X}\nC 39 6E 57 72 38 0C\nD {code:02X}");
        let sim = Sim::replay(Panel::dogm204(), &Trace::parse(trace.as_bytes()).unwrap());
        sim.screen().unwrap().cell(0, 0).unwrap()
    })
}

#[test]
fn each_of_the_720_rom_codes_has_a_shape_of_its_own() {
    // Letters that the scripts share, which no font tells apart.
    let twins = [
        "AА", "BВ", "EЕ", "KК", "MМ", "HН", "OО", "PР", "CС", "TТ", "XХ",
    ];
    let mut clashes = Vec::new();
    for selection in [0x00, 0x04, 0x08] {
        let mut owners = BTreeMap::new();
        for cell in rom_cells(selection) {
            assert_ne!(
                cell.dots,
                [0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F, 0],
                "{cell:?}"
            );
            assert_eq!(cell.dots == [0; 8], cell.character == ' ', "{cell:?}");
            if let Some(other) = owners.insert(cell.dots, cell.character) {
                let pair = format!("{other}{}", cell.character);
                let same = other == cell.character && other != char::REPLACEMENT_CHARACTER;
                clashes.extend((!same && !twins.contains(&&*pair)).then_some(pair));
            }
        }
    }
    assert_eq!(clashes, [""; 0]);
}
