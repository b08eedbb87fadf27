use std::sync::mpsc;
use std::time::Duration;

use crate::files::{resaved, zip};
use crate::wave::Wave;
use crate::{causes, dogm204, first_row, hd44780};

/// When the first command came, which checks a format's times.
fn first_command(file: &[u8]) -> Duration {
    let (sender, times) = mpsc::channel();
    let outcome = dogm204()
        .list_to(move |listed| sender.send(listed.at()).unwrap())
        .read(file)
        .unwrap();
    assert_eq!(
        (first_row(&outcome), causes(&outcome)),
        ("Hello".into(), vec![])
    );
    assert_eq!(outcome.sim().notes(), []);
    outcome.sim().assert_clean();
    times.recv().unwrap()
}

/// The lead-in, half a period of START, and 26.5 periods to the third acknowledge.
const FIRST_COMMAND: Duration = Duration::from_micros(10 + 5 + 265);

#[test]
fn every_format_gives_the_same_picture_at_the_same_time() {
    let wave = Wave::hello(0x3C, true);
    let texts = [
        wave.sigrok_vcd(24_000_000),
        wave.wokwi(),
        wave.sigrok_csv(1_000_000),
        wave.sigrok_csv(1_000_000)
            .replace("logic,logic", "My board,Tuesday\nSCL,SDA"),
        wave.sigrok_csv(1_000_000).replace("logic,logic\n", ""),
        wave.timed_sigrok_csv(24_000_000),
        wave.saleae(),
        wave.saleae_with(|at| format!("{at}e-9")),
        wave.saleae_with(|at| format!("{:.15}", (at as f64 - 1e6) / 1e9)),
        // USBee's.
        wave.saleae().replace(" [s]", ""),
        // ScanaStudio's.
        wave.saleae_with(|at| match at {
            0 => "0 ns".into(),
            _ => format!(
                "{}.{:03} {:03} ms",
                at / 1_000_000,
                at / 1_000 % 1_000,
                at % 1_000
            ),
        })
        .replace("Time [s],SCL,SDA", "Times,CH1 SCL,CH2 SDA")
        .replace(',', ";"),
        // Over a leap day's midnight, where the zone changes too.
        wave.saleae_with(|at| match at {
            ..100_000 => format!("2024-02-29T23:59:59.{:09}+00:00", 999_900_000 + at),
            _ => format!("2024-03-01T01:30:00.{:09}+01:30", at - 100_000),
        }),
    ];
    for file in texts.map(String::into_bytes).into_iter().chain([
        wave.session(24_000_000),
        wave.dslogic(24_000_000),
        wave.dslogic(1_000_000),
    ]) {
        assert_eq!(
            first_command(&file),
            FIRST_COMMAND,
            "{:.300}",
            String::from_utf8_lossy(&file)
        );
    }
}

#[test]
fn text_reads_the_same_however_it_was_saved() {
    let wave = Wave::hello(0x3C, true);
    let shouted = wave
        .wokwi()
        .replace("$var wire", "$VAR WIRE")
        .replace("$end\n", "$END\n")
        .replace("1ns", "1 NS");
    for text in [
        shouted,
        wave.sigrok_csv(1_000_000),
        wave.timed_sigrok_csv(2_000_000),
        wave.saleae(),
    ] {
        for file in resaved(&text) {
            assert_eq!(
                first_command(&file),
                FIRST_COMMAND,
                "{:.300}",
                String::from_utf8_lossy(&file)
            );
        }
    }
    assert_eq!(
        first_command(wave.wokwi().replace('\n', " ").as_bytes()),
        FIRST_COMMAND
    );
}

#[test]
fn an_old_session_has_one_member_and_perhaps_no_rate() {
    let samples = Vec::from_iter(
        Wave::hello(0x3C, true)
            .samples(2_000_000)
            .map(|levels| levels as u8),
    );
    let session = |rate: &str| {
        let metadata = format!(
            "[device 1]\n capturefile = logic-1\n unitsize = 1\n{rate}\n probe1 = scl\n probe2 = Sda\n probe9 = SCL\n"
        );
        zip(&[
            ("version", b"1"),
            ("metadata", metadata.as_bytes()),
            ("logic-1", &samples),
        ])
    };
    for rate in ["2 mHz", "2MHz", "2.000000 MHz", "2000 kHz"] {
        assert_eq!(
            first_command(&session(&format!("samplerate = {rate}"))),
            FIRST_COMMAND
        );
    }
    let outcome = dogm204().read(&session("")).unwrap();
    assert_eq!(first_row(&outcome), "Hello");
    assert!(
        outcome
            .timing()
            .unwrap()
            .to_string()
            .starts_with("not provable without a sample rate")
    );
    let outcome = dogm204()
        .sample_rate(2_000_000.try_into().unwrap())
        .read(&session(""))
        .unwrap();
    assert!(outcome.timing().unwrap().to_string().starts_with("met"));
}

#[test]
fn a_column_of_sample_numbers_takes_the_user_s_rate() {
    let file = Wave::hello(0x3C, true)
        .saleae_with(|at| (at / 500).to_string())
        .replace("Time [s]", "Sample");
    let outcome = dogm204()
        .sample_rate(2_000_000.try_into().unwrap())
        .until(Duration::from_micros(1_700));
    assert_eq!(first_row(&outcome.read(file.as_bytes()).unwrap()), "Hel");
}

#[test]
fn names_and_levels_alone_take_the_user_s_rate() {
    let file = Wave::hello(0x3C, true).levels_csv(1_000_000);
    for file in resaved(&file) {
        let replay = dogm204().sample_rate(500_000.try_into().unwrap());
        let outcome = replay.until(Duration::from_micros(3_400)).read(&file);
        assert_eq!(
            first_row(&outcome.unwrap()),
            "Hel",
            "{:.99}",
            String::from_utf8_lossy(&file)
        );
    }
    for (names, scl, sda) in [
        ("Channel 1,Channel 2", "1", "2"),
        ("2,3", "2", "3"),
        ("D,C", "D", "C"),
    ] {
        let replay = dogm204().pin("scl", scl).pin("sda", sda);
        let outcome = replay
            .read(file.replace("SCL,SDA", names).as_bytes())
            .unwrap();
        assert_eq!(first_row(&outcome), "Hello");
        assert!(outcome.remarks()[0].to_string().contains("--sample-rate"));
    }
}

#[test]
fn a_simulator_has_scopes_vectors_and_unknown_values() {
    let mut wave = Wave::nibbles();
    wave.start_hd44780().bytes(true, b"Hi");
    let mut vcd = String::from(
        "$timescale\n 1ps\n$end\n$scope module top $end\n$var reg 1 e lcd_e $end\n$var real 64 v vdd $end\n\
         $scope module lcd $end\n$var wire 1 e E $end\n$var wire 1 rs RS $end\n$var wire 4 d DB [7:4] $end\n\
         $upscope $end\n$upscope $end\n$enddefinitions $end\n$dumpvars\nxe\nzrs\nbx d\nr3.3 v\n$end\n",
    );
    for (at, levels) in wave.states {
        vcd += &format!(
            "#{at}000\n{}rs\n{}e\nb{:b} d\n$comment 1e $end\n",
            levels & 1,
            levels >> 1 & 1,
            levels >> 2
        );
    }
    let outcome = hd44780().read(vcd.as_bytes()).unwrap();
    assert_eq!(first_row(&outcome), "Hi");
    outcome.sim().assert_clean();
}

/// Past this many edges, the file is read a second time.
#[test]
fn a_long_capture_is_replayed_to_its_end() {
    let mut wave = Wave::hello(0x3C, true);
    wave.transfer(10_000, 0x50, &[0x55; 22_000], true);
    wave.transfer(10_000, 0x3C, b"\x40 again", true);
    assert!(wave.states.len() > 1 << 19);
    let (sender, progress) = mpsc::channel();
    let replay = dogm204().progress_to(move |done| sender.send(done).unwrap());
    assert_eq!(
        first_row(&replay.read(wave.wokwi().as_bytes()).unwrap()),
        "Hello again"
    );
    let progress = Vec::from_iter(progress);
    assert!(progress.is_sorted() && progress.iter().any(|done| (0.6..0.7).contains(done)));
    assert_eq!(progress.last(), Some(&1.0));
}
