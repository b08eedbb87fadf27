use super::{Run, Trace, TraceError, VERSION, VERSION_MARK};
use crate::interface::Register;

pub(super) fn parse(text: &str) -> Result<Trace, TraceError> {
    let mut trace = Trace::default();
    // A lone CR ends a line too; otherwise a comment would swallow the rest of such a file.
    let lines = text
        .split('\n')
        .flat_map(|line| line.trim_end_matches('\r').split('\r'));
    for (number, line) in (1..).zip(lines) {
        parse_line(&mut trace, number, line).map_err(|cause| TraceError::Syntax {
            line: number as usize,
            cause,
        })?;
    }
    Ok(trace)
}

fn parse_line(trace: &mut Trace, number: u32, line: &str) -> Result<(), String> {
    let (content, comment) = line.split_once('#').unwrap_or((line, ""));
    if let Some(version) = comment
        .trim()
        .strip_prefix(VERSION_MARK)
        .and_then(|rest| rest.split_whitespace().next())
        && version != VERSION
    {
        return Err(format!(
            "trace version {} is not known: this ssd-sim reads version {VERSION}",
            quoted(version)
        ));
    }

    // Files joined end to end have byte-order marks in the middle.
    let mut words = content
        .split(|c: char| c.is_whitespace() || c == ',' || c == '\u{FEFF}')
        .filter(|word| !word.is_empty());
    let Some(first) = words.next() else {
        return Ok(());
    };
    let mut register = None;
    let mut len = 0;
    for word in std::iter::once(first).chain(words) {
        let (tag, digits) = match word.split_once(':') {
            Some((tag, digits)) => (Some(tag), digits),
            None if register.is_none() => (Some(word), ""),
            None => (None, word),
        };
        // After `C :` the tag is empty, and nothing changes.
        if let Some(tag) = tag.filter(|tag| !tag.is_empty() || register.is_none()) {
            close_run(trace, number, register, &mut len)?;
            register = Some(parse_tag(tag)?);
        }
        if !digits.is_empty() {
            trace.bytes.push(parse_byte(digits)?);
            len += 1;
        }
    }
    close_run(trace, number, register, &mut len)
}

fn close_run(
    trace: &mut Trace,
    line: u32,
    register: Option<Register>,
    len: &mut u32,
) -> Result<(), String> {
    let Some(register) = register else {
        return Ok(());
    };
    if *len == 0 {
        return Err("no bytes follow the C or D".to_owned());
    }
    trace.runs.push(Run {
        line,
        register,
        len: std::mem::take(len),
    });
    Ok(())
}

fn parse_tag(tag: &str) -> Result<Register, String> {
    match tag {
        "C" | "c" => Ok(Register::Command),
        "D" | "d" => Ok(Register::Data),
        _ => Err(format!("expected C or D and found {}", quoted(tag))),
    }
}

fn parse_byte(word: &str) -> Result<u8, String> {
    let prefixed = word.strip_prefix("0x").or_else(|| word.strip_prefix("0X"));
    if matches!(word, "C" | "c" | "D" | "d") {
        return Err(format!(
            "{} could be a byte or a tag: write 0{word} or {word}:, or start a new line",
            quoted(word)
        ));
    }
    let digits = prefixed.unwrap_or(word);
    // `from_str_radix` alone would take a sign.
    let plain = digits.len() <= 2 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    let byte = u8::from_str_radix(digits, 16).ok().filter(|_| plain);
    byte.ok_or_else(|| format!("{} is not a hex byte from 00 to FF", quoted(word)))
}

/// Short and printable, whatever the file holds.
fn quoted(word: &str) -> String {
    format!("{:?}", word.chars().take(24).collect::<String>())
}
