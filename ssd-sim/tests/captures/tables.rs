use ssd_sim::capture::{ErrorKind, Replay, Topic};
use ssd_sim::{Interface, Panel};

use crate::files::resaved;
use crate::{DOGM204_START, causes, dogm204, first_row, listed, ssd1850};

const TRANSFERS: [&[u8]; 2] = [&DOGM204_START, b"\x40Hello"];

/// With the columns in another order than Logic's, and another analyser's rows between ours.
fn i2c_table(address: u8, acknowledged: bool, radix: fn(u8) -> String) -> String {
    let mut text =
        String::from("name,type,start_time,duration,\"data\",\"read\",\"ack\",\"address\"\n");
    let mut times = (1..).map(|row| format!("0.{:04}", row));
    let mut row = |kind: &str, rest: String| {
        let time = times.next().unwrap();
        text += &format!(
            "\"I2C, display\",\"{kind}\",{time},{rest}\n\"Async Serial\",\"data\",{time},1e-05,0x21,,,\n"
        );
    };
    for bytes in TRANSFERS {
        row("start", "4.16666667e-08,,,,".into());
        row(
            "address",
            format!("8.5e-05,,false,{acknowledged},{}", radix(address)),
        );
        bytes
            .iter()
            .for_each(|&byte| row("data", format!("8.5e-05,{},,{acknowledged},", radix(byte))));
        row("stop", "4.16666667e-08,,,,".into());
    }
    text
}

fn i2c_export(address: u8, packet: fn(usize) -> String) -> String {
    let mut text =
        String::from("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n0.0,,0x10,,Write,NAK\n");
    for (id, bytes) in TRANSFERS.into_iter().enumerate() {
        for (index, byte) in bytes.iter().enumerate() {
            let time = 1 + id * 13 + index;
            text += &format!(
                "0.{time:04}00,{},{address:#04X},{byte:#04X},Write,ACK\n",
                packet(id)
            );
        }
    }
    text
}

fn kingst_export(address: u8) -> String {
    let row = |(id, bytes): (usize, &[u8])| {
        let bytes = Vec::from_iter(bytes.iter().copied().map(hex)).join(" ");
        format!("0.00{id}4,{id},{address:#04X},Write,{bytes}\n")
    };
    let rows = TRANSFERS.into_iter().enumerate().map(row);
    "Time[s],Packet ID,Address,Read/Write,Data\n".to_owned() + &String::from_iter(rows)
}

fn spi_table(analyser: &str, words: impl IntoIterator<Item = String>) -> String {
    let row = |(row, word)| format!("\"{analyser}\",\"result\",1.{row:04},1.5e-05,{word},0x00\n");
    let rows = String::from_iter((1..).zip(words).map(row));
    format!("\"{analyser}\",\"enable\",1,2e-09,,\n{rows}\"{analyser}\",\"disable\",2,2e-09,,\n")
}

const SPI_TITLES: &str = "name,type,start_time,duration,\"mosi\",\"miso\"\n";

fn hex(byte: u8) -> String {
    format!("{byte:#04X}")
}

#[test]
fn i2c_tables_read_in_each_radix_however_they_were_saved() {
    let tables = [
        i2c_table(0x3C, true, hex),
        i2c_table(0x3C, true, |byte| byte.to_string()),
        i2c_table(0x3C, true, |byte| format!("{byte:#010b}")),
        i2c_export(0x3C, |id| id.to_string()),
        i2c_export(0x78, |id| id.to_string()),
        i2c_export(0x3C, |_| String::new()),
        // Logic 2's.
        i2c_export(0x3C, |_| "0".into()),
        kingst_export(0x78),
    ];
    for file in tables
        .iter()
        .flat_map(|table| resaved(&table.replace("I2C, ", "")))
        .chain([tables[0].clone().into()])
    {
        let outcome = dogm204().read(&file).unwrap();
        assert_eq!(
            (first_row(&outcome), causes(&outcome)),
            ("Hello".into(), vec![]),
            "{:.300}",
            String::from_utf8_lossy(&file)
        );
        outcome.sim().assert_clean();
    }
}

#[test]
fn a_table_shows_a_missing_ack_a_wrong_address_and_a_fast_clock() {
    let read = |table: String| dogm204().read(table.as_bytes()).unwrap();
    assert_eq!(
        causes(&read(i2c_table(0x3C, false, hex))),
        [Topic::MissingAck]
    );
    assert_eq!(
        causes(&read(i2c_table(0x78, false, hex))),
        [Topic::WrongAddress]
    );
    let violations = read(i2c_table(0x3C, true, hex).replace("8.5e-05", "8.0e-06"))
        .sim()
        .take_violations();
    assert_eq!(
        violations[0].message,
        "the clock period was 1000 ns and must be at least 2500 ns"
    );
}

#[test]
fn kingst_s_addresses_have_eight_bits_and_its_bytes_no_times() {
    let outcome = dogm204().read(kingst_export(0x3C).as_bytes()).unwrap();
    assert_eq!(causes(&outcome), [Topic::WrongAddress]);

    let cleared = kingst_export(0x78).replace("0x00 0x3A", "0x00 0x01 0x3A");
    let outcome = dogm204().read(cleared.as_bytes()).unwrap();
    outcome.sim().assert_clean();
    let timing = outcome.timing().unwrap().to_string();
    assert!(timing.starts_with("not provable without a time for each byte"));
}

#[test]
fn a_pause_parts_transfers_only_where_packet_ids_do_not() {
    // The clock is stretched inside the first transfer.
    let counted = i2c_export(0x3C, |id| id.to_string()).replace("0.000100,", "0.000001,");
    assert_eq!(
        first_row(&dogm204().read(counted.as_bytes()).unwrap()),
        "Hello"
    );

    // Command 20 and data 0F, twice, each time with six bits of padding.
    for packet in ["0", ""] {
        let mut export = String::from("Time [s],Packet ID,MOSI,MISO\n");
        for (time, byte) in [10, 12, 14, 18, 20, 22]
            .into_iter()
            .zip([0x10, 0x43, 0xC0].repeat(2))
        {
            export += &format!("0.0000{time},{packet},{},\n", hex(byte));
        }
        let replay = Replay::new(Panel::ssd1770()).bus(Interface::NineBit);
        assert_eq!(listed(replay, export).1, [0x20, 0x0F, 0x20, 0x0F]);
    }
}

#[test]
fn a_row_of_an_unknown_type_is_not_passed_over() {
    let table = i2c_table(0x3C, true, hex).replacen("display\",\"data", "display\",\"dada", 1);
    let error = dogm204().read(table.as_bytes()).unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::Damaged, Some(6)));
}

#[test]
fn spi_tables_serve_the_buses_without_a_d_c_line() {
    let table = |words: &[&str]| {
        SPI_TITLES.to_owned() + &spi_table("SPI", words.iter().map(|word| word.to_string()))
    };
    let prefixed = table(&["0xB0", "0xE8", "0x01", "0xAA", "0x55"]);
    assert_eq!(
        listed(ssd1850(Interface::LengthPrefixed), &prefixed).1,
        [0xB0, 0xE8, 1, 0xAA, 0x55]
    );
    let error = ssd1850(Interface::FourWire)
        .read(prefixed.as_bytes())
        .unwrap_err();
    assert!(error.to_string().contains("D/C"), "{error}");

    // Command 20 and data 0F, as words and packed into bytes.
    for words in [
        &["0x0020", "0x010F"][..],
        &["32", "271"],
        &["0x10", "0x43", "0xC0"],
    ] {
        let (outcome, bytes) = listed(
            Replay::new(Panel::ssd1770()).bus(Interface::NineBit),
            table(words),
        );
        assert_eq!(bytes, [0x20, 0x0F]);
        outcome.sim().assert_clean();
    }

    let frames = |start: u8, bytes: &[u8]| {
        Vec::from_iter(bytes.iter().flat_map(|byte| [start, byte & 15, byte >> 4]))
    };
    let lowest_first = [frames(0x1F, &DOGM204_START[1..]), frames(0x5F, b"Hi")].concat();
    for order in [|byte| byte, u8::reverse_bits] {
        let mut export = String::from("Time [s],Packet ID,MOSI,MISO\n");
        for (row, &byte) in lowest_first.iter().enumerate() {
            export += &format!("0.{row:04},{},{},\n", row / 3, hex(order(byte)));
        }
        let outcome = dogm204()
            .bus(Interface::StartByte)
            .read(export.as_bytes())
            .unwrap();
        assert_eq!(
            (first_row(&outcome), causes(&outcome)),
            ("Hi".into(), vec![])
        );
    }
}

#[test]
fn two_analysers_need_a_choice_and_ascii_is_refused() {
    let table = [
        SPI_TITLES,
        &spi_table("LCD", [hex(0xAF)]),
        &spi_table("Flash", ["\".\"".into()]),
    ]
    .concat();
    let replay = || ssd1850(Interface::LengthPrefixed);
    let refusal = |replay: Replay| {
        let error = replay.read(table.as_bytes()).unwrap_err();
        (error.kind(), error.line())
    };
    assert_eq!(listed(replay().analyser("lcd"), &table).1, [0xAF]);
    assert_eq!(refusal(replay()), (ErrorKind::Options, Some(5)));
    assert_eq!(
        refusal(replay().analyser("Flash")),
        (ErrorKind::Unsupported, Some(6))
    );
    assert_eq!(refusal(replay().analyser("SD")), (ErrorKind::Options, None));
}
