//! Mistakes that a log of bytes shows, made in a driver's trace.

use ssd_sim::Trace;

use crate::wires::{CROSSED, FRAME, LINE, ORDER};

pub const SETTINGS: &str = "a setting that is legal and wrong";

const C: bool = false;
const D: bool = true;

/// Whether it is data, and its value.
pub type Byte = (bool, u8);

pub fn bytes_of(trace: &str) -> Vec<Byte> {
    let lines = trace
        .split(['\n', ';'])
        .map(str::trim)
        .filter(|line| !line.starts_with('#'));
    let line = |line: &str| {
        let bytes = line.split_whitespace().skip(1);
        Vec::from_iter(
            bytes.map(|byte| (line.starts_with('D'), u8::from_str_radix(byte, 16).unwrap())),
        )
    };
    lines.flat_map(line).collect()
}

pub fn trace_of(bytes: &[Byte]) -> Trace {
    let line = |&(data, byte): &Byte| format!("{} {byte:02X}\n", if data { 'D' } else { 'C' });
    Trace::parse(String::from_iter(bytes.iter().map(line)).as_bytes()).unwrap()
}

/// Its kind, what the only note must say, and the bytes.
type Mistake = (&'static str, String, Vec<Byte>);

pub fn mistakes(chip: &str, sound: &[Byte]) -> Vec<Mistake> {
    let each = |alter: &dyn Fn(Byte) -> Byte| Vec::from_iter(sound.iter().copied().map(alter));
    let mut made = vec![
        (
            LINE,
            "D/C (RS) is inverted".into(),
            each(&|(data, byte)| (!data, byte)),
        ),
        (
            LINE,
            "D/C (RS) is always high".into(),
            each(&|(_, byte)| (D, byte)),
        ),
        (
            FRAME,
            "not marked as data".into(),
            each(&|(_, byte)| (C, byte)),
        ),
        (
            ORDER,
            "bits reversed".into(),
            each(&|(data, byte)| (data, byte.reverse_bits())),
        ),
        (
            CROSSED,
            "D2 and D5 are exchanged".into(),
            each(&|(data, byte)| (data, byte ^ (((byte >> 2 ^ byte >> 5) & 1) * 0x24))),
        ),
    ];
    for line in 0..8 {
        made.push((
            LINE,
            format!("D{line} is stuck low"),
            each(&|(data, byte)| (data, byte & !(1 << line))),
        ));
    }
    let settings = match chip {
        "ssd1850" => gray(sound),
        "ssd1770" => color(sound),
        _ => {
            let slipped = sound
                .windows(2)
                .map(|pair| (pair[1].0, pair[0].1 << 4 | pair[1].1 >> 4));
            made.extend([
                (
                    ORDER,
                    "the low nibble comes first".into(),
                    each(&|(data, byte)| (data, byte.rotate_left(4))),
                ),
                (ORDER, "out of step by one nibble".into(), slipped.collect()),
            ]);
            text(chip, sound)
        }
    };
    made.extend(
        settings
            .into_iter()
            .map(|(words, bytes)| (SETTINGS, words.into(), bytes)),
    );
    made
}

type Settings = Vec<(&'static str, Vec<Byte>)>;

fn joined(first: &[Byte], more: &str, last: &[Byte]) -> Vec<Byte> {
    [first, &bytes_of(more), last].concat()
}

/// Changes each run of data that is longer than any instruction's parameters.
fn pixels(sound: &[Byte], alter: impl Fn(&[u8]) -> Vec<u8>) -> Vec<Byte> {
    let run = |run: &[Byte]| match run {
        [(D, _), ..] if run.len() > 20 => {
            let bytes = Vec::from_iter(run.iter().map(|&(_, byte)| byte));
            alter(&bytes).into_iter().map(|byte| (D, byte)).collect()
        }
        _ => run.to_vec(),
    };
    sound.chunk_by(|a, b| a.0 == b.0).flat_map(run).collect()
}

fn text(chip: &str, sound: &[Byte]) -> Settings {
    let then = |more| joined(sound, more, &[]);
    let mut made = vec![
        ("UTF-8", then("C 80; D 32 31 C2 B0 43")),
        ("UTF-8", then("C 80; D D0 9C D0 B8 D1 80")),
    ];
    let four_rows = "C 01 80; D 41 61; C C0; D 42 62; C 94; D 43 63; C D4; D 44 64";
    made.extend(match chip {
        "ssd1800" => vec![
            ("no clear instruction", then("C 01 80; D 48 69")),
            (
                "HD44780's address for the second row",
                then("C C0; D 48 69; C 80; D 48 69"),
            ),
            ("start line", then("C 1A")),
        ],
        "ssd1803" => vec![
            ("row addresses are an HD44780's", then(four_rows)),
            (
                "row addresses are an HD44780's",
                joined(&then("C 3C 08 38"), four_rows, &[]),
            ),
            ("font width", then("C 3C 0D 38")),
            ("line count", then("C 3C 08 38")),
            ("1/4 bias", then("C 14")),
        ],
        _ => vec![
            ("row addresses are an HD44780's", then(four_rows)),
            ("font width", then("C 3A 0D 38")),
            ("line count", then("C 3A 08 38")),
            ("1/4 bias", then("C 38 3A 1C 38")),
            ("1/5 bias", then("C 38 3A 1C 39 13 38")),
        ],
    });
    made
}

fn gray(sound: &[Byte]) -> Settings {
    let first_page = sound.iter().position(|&byte| byte == (C, 0xB0)).unwrap();
    let (start, rest) = sound.split_at(first_page);
    let setting = |bytes| joined(start, bytes, rest);
    let to_page_0 = |&byte: &Byte| {
        if matches!(byte, (C, 0xB0..=0xB7)) {
            (C, 0xB0)
        } else {
            byte
        }
    };
    let without = |opcode: u8| {
        start
            .iter()
            .copied()
            .filter(move |&byte| byte != (C, opcode))
    };
    vec![
        ("swallowed the next instruction, A6", setting("C 81 A6")),
        ("swallowed the next instruction, A4", setting("C 40 A4")),
        ("swallowed the next instruction, 81", setting("C 48 81 2D")),
        (
            "swallowed the next instruction, 2F",
            joined(&Vec::from_iter(without(0x2F)), "C 40 2F", rest),
        ),
        ("1/4 bias", setting("C 50")),
        ("1/6 bias", setting("C 52")),
        ("multiplex ratio 32", setting("C 48 20")),
        ("offset 16", setting("C 44 10")),
        ("start line 32", setting("C 40 20")),
        (
            "every page was written to page 0",
            [start, &Vec::from_iter(rest.iter().map(to_page_0))].concat(),
        ),
        (
            "one byte to a column",
            pixels(sound, |bytes| bytes.iter().copied().step_by(2).collect()),
        ),
        ("SSD1306's column and page", setting("C 21 00 7F 22 00 07")),
    ]
}

fn color(sound: &[Byte]) -> Settings {
    let first_window = sound
        .iter()
        .position(|&byte| matches!(byte, (C, 0x15 | 0x75 | 0x84 | 0x8E)))
        .unwrap();
    let (start, rest) = sound.split_at(first_window);
    let setting = |bytes| joined(start, bytes, rest);
    // The whole screen again, in one write.
    let screen = |window: &str, bytes: usize| {
        let pixels = Vec::from_iter((0..bytes).map(|index| (D, (index / 7) as u8)));
        joined(&joined(sound, window, &[]), "C 5C", &pixels)
    };
    let (pairs, singles) = (
        "C 15; D 00 33; C 75; D 00 4F",
        "C 15; D 00 67; C 75; D 00 4F",
    );
    let contrast = start.iter().position(|&byte| byte == (C, 0x81)).unwrap();
    vec![
        (
            "got 1 of its 2 parameters",
            [&sound[..contrast + 2], &sound[contrast + 3..]].concat(),
        ),
        ("1/4 bias", setting("C FB; D 00")),
        ("1/40 duty", setting("C CA; D 00 09 00")),
        ("scroll start 5", setting("C AA; D 00 13 13 03; C AB; D 05")),
        ("RGB565", screen(pairs, 16_640)),
        ("RGB565", screen(singles, 16_640)),
        (
            "RGB565",
            screen(&format!("C BC; D 00 00 01; {singles}"), 16_640),
        ),
        ("the other depth, 8-bit", screen(pairs, 8_320)),
        ("the other depth, 8-bit", screen(singles, 8_320)),
        (
            "the other depth, 12-bit",
            screen(&format!("C BC; D 00 00 01; {pairs}"), 12_480),
        ),
        (
            "the other depth, 12-bit",
            screen(&format!("C BC; D 00 00 01; {singles}"), 12_480),
        ),
        (
            "one column short",
            screen("C 15; D 00 32; C 75; D 00 4F", 12_480),
        ),
        (
            "one page short",
            screen("C 15; D 00 33; C 75; D 00 4E", 12_480),
        ),
        (
            "does not take 00 50",
            screen("C 15; D 00 33; C 75; D 00 50", 12_480),
        ),
        (
            "ST7735's column and row",
            setting("C 2A; D 00 00 00 67; C 2B; D 00 00 00 4F; C 2C"),
        ),
    ]
}
