//! Oscilloscopes, which give volts.

use ssd_sim::Interface;
use ssd_sim::capture::{Outcome, Replay};

use crate::files::{resaved, zip};
use crate::wave::Wave;
use crate::{SSD1850_START, causes, dogm204, first_row, listed, ssd1850};

/// One line at `hz`, with slow edges, noise of 6% to either side, and one spike.
fn probed(wave: &Wave, line: usize, supply: f32, hz: u64) -> Vec<f32> {
    let mut share = f32::from(wave.levels_at(0) >> line & 1);
    let mut volts = Vec::from_iter((0_u32..).zip(wave.samples(hz)).map(|(index, levels)| {
        share += (f32::from(levels >> line & 1) - share) * 0.45;
        let noise = (index.wrapping_mul(2_654_435_761) >> 24) as f32 / 255.0 - 0.5;
        (share + 0.12 * noise) * supply
    }));
    if volts[3] > supply / 2.0 {
        volts[3] = 5.0 * supply;
    }
    volts
}

/// Hello at 2 MHz, from 1 ms before the trigger. `row` gets the index, seconds, SCL and SDA.
fn hello(header: &str, supply: f32, row: fn(usize, f64, f32, f32) -> String) -> String {
    let [scl, sda] = [0, 1].map(|line| probed(&Wave::hello(0x3C, true), line, supply, 2_000_000));
    let rows = (0..scl.len()).map(|i| row(i, i as f64 * 5e-7 - 1e-3, scl[i], sda[i]) + "\n");
    header.to_owned() + &String::from_iter(rows)
}

fn timed(_: usize, time: f64, scl: f32, sda: f32) -> String {
    format!("{time:+.6E},{scl:.3},{sda:.3}")
}

#[track_caller]
fn assert_hello(replay: Replay, file: &[u8]) -> Outcome {
    let start = format!("{:.200}", String::from_utf8_lossy(file));
    let outcome = replay.read(file).expect(&start);
    assert_eq!(
        (first_row(&outcome), causes(&outcome)),
        ("Hello".into(), vec![]),
        "{start}"
    );
    let timing = outcome.timing().unwrap().to_string();
    assert!(timing.starts_with("met: the clock period"), "{timing}");
    outcome.sim().assert_clean();
    outcome
}

#[test]
fn each_maker_s_csv_needs_only_its_channels_named() {
    let rigol = "X,CH1,CH3,Start,Increment,\nSequence,Volt,Volt,-1.000000e-03,5.000000e-07\n";
    let siglent = "Record Length,Analog:4000\nSample Rate,2000000.0\nVertical Scale,CH1: 1.00,CH3: 1.00\nSecond,Volt,Volt\n";
    let tektronix =
        "Model,MDO3014\n\nHorizontal Units,s,\nSample Interval,5e-07,\n,,\nLabel,,\nTIME,CH1,CH3\n";
    for file in [
        hello(rigol, 3.3, |index, _, scl, sda| {
            format!("{index},{scl:.2e},{sda:.2e},")
        }),
        hello("Time(s),CH1V,CH3V\n", 3.3, timed),
        hello(siglent, 1.8, timed),
        hello("Source,CH1,CH3\nSecond,Value,Value\n", 3.3, timed),
        hello(tektronix, 5.0, timed),
        hello(
            "x-axis,1,3\nsecond,Volt,Volt\n-1.000500E-03,,\n",
            3.3,
            timed,
        ),
        hello("Time [s],Channel 1,Channel 3\n", 2.5, timed),
    ] {
        let replay = || dogm204().pin("scl", "CH1").pin("sda", "3");
        assert_hello(replay(), file.as_bytes());
        // With semicolons, and with a decimal comma.
        assert_hello(replay(), resaved(&file).get(5).unwrap());
        assert_hello(
            replay(),
            file.replace(',', ";").replace('.', ",").as_bytes(),
        );
    }
    let labelled = hello(&tektronix.replace("Label,,", "Label,SCL,SDA"), 5.0, timed);
    let remarks = format!(
        "{:?}",
        assert_hello(dogm204(), labelled.as_bytes()).remarks()
    );
    assert!(remarks.contains("thresholds: scl 2.5"), "{remarks}");
}

#[test]
fn noise_on_a_resting_line_makes_no_edges() {
    let mut wave = Wave::new(&["SCK", "MOSI", "DC", "CS", "RES"], &["CS", "RES"]);
    wave.words(0, false, 8, SSD1850_START);
    let lines = [0, 1, 2, 3, 4].map(|line| probed(&wave, line, 3.3, 20_000_000));
    let mut file = String::from("TIME,SCK,MOSI,DC,CS,RES\n");
    for index in 0..lines[0].len() {
        let volts = lines.each_ref().map(|line| format!("{:.2}", line[index]));
        file += &format!("{:e},{}\n", index as f64 * 5e-8, volts.join(","));
    }
    let (outcome, bytes) = listed(ssd1850(Interface::FourWire), file);
    assert_eq!((bytes, causes(&outcome)), (SSD1850_START.into(), vec![]));
}

#[test]
fn a_session_has_analog_channels_alone_or_beside_logic() {
    let (wave, hz) = (Wave::hello(0x3C, true), 24_000_000);
    let [scl, sda] = [0, 1].map(|line| {
        Vec::from_iter(
            probed(&wave, line, 3.3, hz)
                .into_iter()
                .flat_map(f32::to_le_bytes),
        )
    });
    let (early, late) = sda.split_at(70_000);
    let session = |metadata: &str, scl: (&str, &[u8])| {
        let metadata = format!("[device 1]\nsamplerate=24 MHz\nanalog10=SDA\n{metadata}");
        let sda = [("analog-1-10-2", late), ("analog-1-10-1", early)];
        zip(&[("metadata", metadata.as_bytes()), scl, sda[0], sda[1]])
    };
    assert_hello(dogm204(), &session("analog1=SCL", ("analog-1-1-1", &scl)));
    let logic = Vec::from_iter(wave.samples(hz).map(|levels| levels as u8));
    let metadata = "unitsize=1\nprobe1=SCL\nanalog9=SCL";
    assert_hello(dogm204(), &session(metadata, ("logic-1-1", &logic)));
}
