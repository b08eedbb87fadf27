//! Writes a wave as each analyser would.

use std::fmt::Write as _;
use std::io::{Cursor, Write as _};

use zip::write::{SimpleFileOptions, ZipWriter};

use crate::wave::Wave;

pub fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in members {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(contents).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

impl Wave {
    pub fn samples(&self, hz: u64) -> impl Iterator<Item = u16> {
        (0..self.now * hz / 1_000_000_000)
            .map(move |index| self.levels_at(index * 1_000_000_000 / hz))
    }

    /// The index and levels of each sample that differs from the one before.
    fn changes(&self, hz: u64) -> impl Iterator<Item = (u64, u16)> {
        let mut last = None;
        (0..)
            .zip(self.samples(hz))
            .filter(move |&(_, levels)| last.replace(levels) != Some(levels))
    }

    pub fn columns(&self, levels: u16) -> String {
        Vec::from_iter((0..self.names.len()).map(|bit| (levels >> bit & 1).to_string())).join(",")
    }

    /// In twelve chunks, stored last first, with the lines from probe 4 on.
    pub fn session(&self, hz: u64) -> Vec<u8> {
        let mut metadata = format!(
            "[global]\n\n[device 1]\ncapturefile=logic-1\nsamplerate={} kHz\nunitsize=2\n",
            hz / 1_000
        );
        (4..)
            .zip(&self.names)
            .for_each(|(probe, name)| writeln!(metadata, "probe{probe}={name}").unwrap());
        let samples = Vec::from_iter(
            self.samples(hz)
                .flat_map(|levels| (levels << 3).to_le_bytes()),
        );
        let names = Vec::from_iter((1..=12).map(|number| format!("logic-1-{number}")));
        let chunks = samples.chunks(samples.len().div_ceil(24) * 2);
        let mut members = Vec::from_iter(names.iter().map(String::as_str).zip(chunks));
        members.extend([("metadata", metadata.as_bytes()), ("version", b"2")]);
        members.reverse();
        zip(&members)
    }

    /// In blocks of 1,000 bytes, with the lines on every other probe from 3 on.
    pub fn dslogic(&self, hz: u64) -> Vec<u8> {
        let samples = Vec::from_iter(self.samples(hz));
        let mut header = format!(
            "[version]\nversion = 3\n[header]\ndevice mode = 0\nsamplerate = {} MHz\ntotal samples = {}\n",
            hz / 1_000_000,
            samples.len()
        );
        let mut members = Vec::new();
        for (line, name) in self.names.iter().enumerate() {
            let probe = 3 + 2 * line;
            writeln!(header, "probe{probe} = {name}").unwrap();
            let byte = |eight: &[u16]| {
                eight
                    .iter()
                    .rfold(0, |byte, levels| byte << 1 | (levels >> line & 1) as u8)
            };
            let bytes = Vec::from_iter(samples.chunks(8).map(byte));
            let blocks = bytes.chunks(1_000).enumerate();
            members.extend(
                blocks.map(|(block, bytes)| (format!("L-{probe}/{block}"), bytes.to_vec())),
            );
        }
        members.push(("header".into(), header.into()));
        zip(&Vec::from_iter(
            members
                .iter()
                .map(|(name, bytes)| (name.as_str(), bytes.as_slice())),
        ))
    }

    /// Names, and a row for each sample.
    pub fn levels_csv(&self, hz: u64) -> String {
        let rows = self.samples(hz).map(|levels| self.columns(levels) + "\n");
        format!("{}\n{}", self.names.join(","), String::from_iter(rows))
    }

    fn vcd(
        &self,
        header: &str,
        changes: impl Iterator<Item = (u64, u16)>,
        repeats_time: bool,
    ) -> String {
        let mut text = format!("{header}\n$scope module logic $end\n");
        // Identifiers that look like a time, a keyword and a value.
        let lines = || (0..).zip("#$01bxzZ!\"%&'".chars().zip(&self.names));
        lines().for_each(|(_, (id, name))| writeln!(text, "$var wire 1 {id} {name} $end").unwrap());
        text.push_str("$upscope $end\n$enddefinitions $end");
        let mut old = None;
        for (time, new) in changes {
            let changed = old.replace(new).map_or(u16::MAX, |old| old ^ new);
            for (index, (bit, (id, _))) in lines()
                .filter(|(bit, _)| changed >> bit & 1 == 1)
                .enumerate()
            {
                if index == 0 || repeats_time {
                    write!(text, "\n#{time}").unwrap();
                }
                write!(text, " {}{id}", new >> bit & 1).unwrap();
            }
        }
        text + "\n"
    }

    pub fn sigrok_vcd(&self, hz: u64) -> String {
        let header = format!(
            "$comment\n  Acquisition with 8/8 channels at {hz} Hz\n$end\n$timescale 100 ps $end"
        );
        self.vcd(
            &header,
            self.changes(hz)
                .map(|(index, levels)| (index * 10_000_000_000 / hz, levels)),
            false,
        )
    }

    pub fn wokwi(&self) -> String {
        self.vcd(
            "$version Generated by Wokwi.com $end\n$timescale 1ns $end",
            self.states.iter().copied(),
            true,
        )
    }

    fn sigrok_comments(&self, hz: u64) -> String {
        format!(
            "; CSV generated by libsigrok 0.5.2\n; Channels (8/8): {}\n; Samplerate: {hz} Hz\n",
            self.names.join(", ")
        )
    }

    pub fn sigrok_csv(&self, hz: u64) -> String {
        let titles = vec!["logic"; self.names.len()].join(",") + "\n";
        self.samples(hz)
            .fold(self.sigrok_comments(hz) + &titles, |text, levels| {
                text + &self.columns(levels) + "\n"
            })
    }

    /// With libsigrok 0.5's times, for a rate over 1 MHz.
    pub fn timed_sigrok_csv(&self, hz: u64) -> String {
        let row = |(index, levels)| {
            format!(
                "{},{}\n",
                (index + 1) * (1_000_000_000 / hz),
                self.columns(levels)
            )
        };
        format!(
            "{}Time,{}\n{}",
            self.sigrok_comments(hz),
            self.names.join(","),
            String::from_iter(self.changes(hz).map(row))
        )
    }

    pub fn saleae_with(&self, time: impl Fn(u64) -> String) -> String {
        let row = |&(at, levels): &(u64, u16)| format!("{},{}\n", time(at), self.columns(levels));
        format!(
            "Time [s],{}\n{}",
            self.names.join(","),
            String::from_iter(self.states.iter().map(row))
        )
    }

    pub fn saleae(&self) -> String {
        self.saleae_with(|at| format!("0.{at:09}"))
    }
}

/// `text` in other encodings, line endings and cases, and with other separators if it is a CSV.
pub fn resaved(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{FEFF}{text}");
    let mut texts = vec![
        marked.clone(),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.trim_end().into(),
        text.replace('\n', "\n\n"),
    ];
    if !text.starts_with('$') {
        texts.extend([";", "\t", "|", ", "].map(|separator| text.replace(',', separator)));
        texts.extend([text.to_uppercase(), text.to_lowercase()]);
    }
    if !text.starts_with(['$', ';']) {
        texts.push(format!(
            "sep=;\nMy capture;;\n{};;;\n",
            text.replace(',', ";").replace('.', ",")
        ));
    }
    let mut files = Vec::from_iter(texts.into_iter().map(String::into_bytes));
    files.push(marked.encode_utf16().flat_map(u16::to_le_bytes).collect());
    files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    files.push(
        marked
            .chars()
            .flat_map(|c| u32::from(c).to_le_bytes())
            .collect(),
    );
    files
}
