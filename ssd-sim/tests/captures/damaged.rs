use proptest::prelude::*;
use ssd_sim::capture::ErrorKind::{self, Damaged, TooLarge, Unsupported};

use crate::files::zip;
use crate::wave::Wave;
use crate::{dogm204, scratch};

const VCD: &str =
    "$timescale 1ns $end\n$var wire 1 ! scl $end\n$var wire 1 \" sda $end\n$enddefinitions $end\n";
const METADATA: &[u8] = b"[device 1]\nunitsize=2\nprobe1=SCL\nprobe2=SDA\n";

#[track_caller]
fn assert_refused(file: &[u8], kind: ErrorKind, start: &str) {
    let error = dogm204().read(file).unwrap_err();
    assert!(
        error.kind() == kind && error.to_string().starts_with(start),
        "{:?}: {error}",
        error.kind()
    );
}

#[test]
fn damaged_text_gets_its_line_and_cause() {
    let csv = "Time [s],SCL,SDA\n0.1,1,1\n";
    for (text, start) in [
        (
            format!("{VCD}#5 1!\r\n#4 0!"),
            "line 6: \"#4\" is earlier than the time before it",
        ),
        (
            format!("{VCD}#5\n1?"),
            "line 6: no $var declares the identifier \"?\"",
        ),
        (format!("{VCD}#5x"), "line 5: \"#5x\" is not a time"),
        (
            format!("{VCD}#0 b2 !"),
            "line 5: \"2\" is not a logic value",
        ),
        (
            format!("{VCD}#0\n\nb1"),
            "line 7: the file ends between a value and its identifier",
        ),
        (
            format!("{VCD}#0 ?!"),
            "line 5: \"?!\" is not a time or a change",
        ),
        (VCD.into(), "the file has a header, and no samples"),
        (
            VCD[..30].into(),
            "line 2: the file ends before this section's $end",
        ),
        (
            VCD[..20].into(),
            "line 2: the file ends before $enddefinitions",
        ),
        (
            VCD.replace("1ns", "1 parsec"),
            "line 1: \"1 parsec\" is not a valid $timescale",
        ),
        (
            format!("{csv}0.2,1"),
            "line 3: the row ends before column 3",
        ),
        (
            format!("{csv}0.2,1,3.3"),
            "line 3: \"3.3\" in column 3 is not 0 or 1",
        ),
        (format!("{csv}soon,1,1"), "line 3: \"soon\" is not a time"),
        (format!("{csv}0.05,1,1"), "line 3: \"0.05\" is earlier"),
        (format!("{csv}1e12,1,1"), "line 3: \"1e12\" is too late"),
        (
            format!("{csv}{}", "0".repeat(2 << 20)),
            "line 3: a line or word is over 1 MiB long",
        ),
        (
            format!("{csv}{}", "0,".repeat(5_000)),
            "line 3: there are over 4096 columns",
        ),
        (
            "Time,SCL,SDA\n0,1,1\n40,1,0\n".into(),
            "line 1: the time column has no unit",
        ),
        (
            "TIME,SCL,SDA\n0.1,3.3,\n0.2,0.1,\n".into(),
            "line 1: the column for sda holds no samples",
        ),
        (
            "Zeit,SCL,SDA\n0,1,1\n40,1,0\n".into(),
            "line 3: column 1 holds more than 0 and 1",
        ),
        (
            "TIME,SCL,SDA\n0.1,3.3,3.3\n0.2,3.3,high\n".into(),
            "line 3: \"high\" in column 3 is not a number",
        ),
        (
            "X,SCL,SDA,Start,Increment,\nSequence,Volt,Volt,0,0\n0,1,1".into(),
            "line 2: the Increment \"0\" is not a time",
        ),
    ] {
        assert_refused(text.as_bytes(), Damaged, start);
    }
}

#[test]
fn a_damaged_session_names_its_member() {
    let sound = Wave::hello(0x3C, true).session(1_000_000);
    assert_refused(&sound[..sound.len() / 2], Damaged, "in the zip directory: ");
    let mut flipped = sound.clone();
    let name = flipped
        .windows(9)
        .position(|name| name == b"logic-1-3")
        .unwrap();
    flipped[name + 16] ^= 0x55;
    assert_refused(&flipped, Damaged, "in logic-1-3: ");

    let gap = zip(&[
        ("metadata", METADATA),
        ("logic-1-1", b"00"),
        ("logic-1-3", b"00"),
    ]);
    assert_refused(
        &gap,
        Damaged,
        "in the zip directory: chunk \"logic-1-2\" is missing",
    );
    let odd = zip(&[("metadata", METADATA), ("logic-1-1", b"000")]);
    assert_refused(&odd, Damaged, "in the last chunk: it ends inside a sample");
    let header = b"[header]\ntotal samples = 128\nprobe0 = SCL\nprobe1 = SDA";
    let short = zip(&[("header", header), ("L-0/0", &[0; 16]), ("L-1/0", &[0; 8])]);
    assert_refused(
        &short,
        Damaged,
        "in L-1: the channel ends before the capture does",
    );
    let gap = zip(&[("header", header), ("L-0/0", &[0; 8]), ("L-0/2", &[0; 8])]);
    assert_refused(
        &gap,
        Damaged,
        "in the zip directory: chunk \"L-0/1\" is missing",
    );
    let metadata = b"[device 1]\nanalog1=SCL\nanalog2=SDA";
    let uneven = zip(&[
        ("metadata", metadata),
        ("analog-1-1-1", &[0; 8]),
        ("analog-1-2-1", &[0; 4]),
    ]);
    assert_refused(
        &uneven,
        Damaged,
        "in an analog channel: it has not as many samples",
    );
    let size = zip(&[("metadata", b"[device 1]\nunitsize=0")]);
    assert_refused(&size, Damaged, "in metadata: line 2: unitsize \"0\"");
}

#[test]
fn other_formats_say_what_to_do() {
    for (file, start) in [
        (zip(&[("meta.json", b"{}")]), "this is Saleae's own format"),
        (b"<SALEAE>\0\0\0\0".into(), "this is Saleae's own format"),
        (
            zip(&[("a.txt", b"")]),
            "this zip file has no member \"metadata\"",
        ),
        (
            zip(&[("metadata", METADATA), ("analog-1-1-1", b"0000")]),
            "this sigrok session holds no logic samples",
        ),
        (b"\x7F\x01\x05\x01\x09Data save".into(), "this is Saleae's own format of Logic 1"),
        (
            br#"{"Settings":{"Frequency":100000000,"CaptureChannels":[]}}"#.into(),
            "this is a .lac file",
        ),
        (
            b"#Digilent WaveForms Logic Analyzer Raw Data\n#Sample rate: 2e+06Hz\n\nTime (s),Data\n0,3\n".into(),
            "this is the Raw Data export of Digilent",
        ),
        (
            b"Time [s], Analyzer Name, Decoded Protocol Result\n0.1,I2C,Setup Write to [0x78] + ACK".into(),
            "these are the search results of Saleae Logic 1",
        ),
        (
            b"Sample in Buffer,Sample in Window,TRIGGER,scl,sda\n0,0,1,1,1".into(),
            "this is the CSV of Vivado's",
        ),
        (zip(&[("header", b"[header]\ndevice mode = 1")]), "this DSView session is an oscilloscope's"),
        (b"\x1F\x8B\x08".into(), "the file is packed with gzip"),
        (
            b"\n%PDF-1.7".into(),
            "line 2: expected C or D and found \"%PDF-1.7\". The formats that can be read are",
        ),
        (Vec::new(), "the file is empty"),
    ] {
        assert_refused(&file, Unsupported, start);
    }
}

#[test]
fn a_trace_may_speak_of_any_format() {
    let trace = b"# From Logic's Decoded Protocol Result\nC 0C\n";
    assert!(dogm204().read(trace).unwrap().timing().is_none());
}

#[test]
fn limits_are_checked_before_the_samples_are_read() {
    // Five chunks that each claim 4 GiB less a little.
    let names = [
        "logic-1-1",
        "logic-1-2",
        "logic-1-3",
        "logic-1-4",
        "logic-1-5",
    ];
    let claiming = |size: u32| {
        let mut file = zip(&[
            &[("metadata", METADATA)][..],
            &names.map(|name| (name, &[3, 0, 3, 0][..])),
        ]
        .concat());
        let entries =
            Vec::from_iter((0..file.len()).filter(|&at| file[at..].starts_with(b"PK\x01\x02")));
        entries[1..]
            .iter()
            .for_each(|at| file[at + 24..at + 28].copy_from_slice(&size.to_le_bytes()));
        file
    };
    assert_refused(
        &claiming(0xFFF0_0000),
        TooLarge,
        "the samples unpack to 20475 MiB, and may be at most 16 GiB",
    );
    assert_refused(&claiming(2), Damaged, "in logic-1-1: ");

    let scopes = "$scope module m $end\n".repeat(200_000);
    assert_refused(scopes.as_bytes(), TooLarge, "line ");

    // Only some file systems give such a file no room.
    if cfg!(target_os = "linux") {
        let path = scratch("huge.vcd");
        std::fs::write(&path, VCD).unwrap();
        std::fs::File::options()
            .write(true)
            .open(&path)
            .unwrap()
            .set_len((4 << 30) + 1)
            .unwrap();
        let error = dogm204().open(&path).unwrap_err();
        std::fs::remove_file(path).unwrap();
        assert_eq!(
            error.to_string(),
            "the file is too large: a capture may be at most 4 GiB"
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_damage_gives_a_picture_or_one_line(format in 0..5_usize, damage in any::<[(prop::sample::Index, u8); 2]>()) {
        let mut wave = Wave::i2c();
        wave.transfer(10_000, 0x3C, &[0x00, 0x0C], true);
        let mut file = match format {
            0 => wave.session(1_000_000),
            1 => wave.wokwi().into(),
            2 => wave.timed_sigrok_csv(2_000_000).into(),
            3 => wave.dslogic(1_000_000),
            _ => wave.saleae().into(),
        };
        damage.iter().for_each(|(index, byte)| *index.get_mut(&mut file) = *byte);
        match dogm204().read(&file) {
            Ok(outcome) => assert_eq!(outcome.screen().unwrap().rows().len(), 4),
            Err(error) => assert_eq!(error.to_string().lines().count(), 1),
        }
    }
}
