//! sigrok's session file: a zip of `metadata` and of every sample, in chunks.

mod metadata;
mod samples;
mod volts;

use super::Context;
use super::archive::Archive;
use crate::capture::Error;
use crate::capture::error::Stop;
use crate::capture::pins::Wiring;
use metadata::{Metadata, Probe};
use samples::Samples;
use volts::AnalogLines;

const SAMPLES_AT_ONCE: usize = 16 << 10;

pub(super) fn read(mut archive: Archive<'_>, context: &mut Context<'_>) -> Result<(), Stop> {
    let mut metadata = Metadata::read(&mut archive)?;
    let mut logic = archive.sigrok_stream(&metadata.capture_file)?;
    if logic.len == 0 {
        let channels = &mut metadata.channels;
        channels.retain(|channel| matches!(channel.source, Probe::Analog(_)));
        if channels.is_empty() {
            let cause = "this sigrok session holds no logic samples, and names no analog channel";
            return Err(Error::unsupported(cause).into());
        }
    }
    context.state(metadata.sampling);
    let Wiring { lines, resting } = context.wire(&metadata.channels)?;
    let (mut bits, mut streams) = (Vec::new(), Vec::new());
    for (role, probe) in lines {
        match probe {
            Probe::Bit(bit) => bits.push((role, bit)),
            Probe::Analog(number) => {
                streams.push((role, archive.sigrok_stream(&format!("analog-1-{number}"))?))
            }
        }
    }

    // The levels of the analog lines go after each logic sample, as further bits of it.
    let logic_size = if bits.is_empty() {
        0
    } else {
        metadata.sample_size
    };
    let size = logic_size + streams.len().div_ceil(8);
    bits.extend(streams.iter().map(|&(role, _)| role).zip(8 * logic_size..));
    let mut analog = AnalogLines::new(streams, context.facts)?;
    let mut samples = Samples {
        wiring: Wiring {
            lines: bits,
            resting,
        },
        size,
        pending: Vec::new(),
        index: 0,
    };
    let mut piece = Vec::new();
    loop {
        piece.clear();
        logic.read(SAMPLES_AT_ONCE * logic_size, &mut piece)?;
        if size > logic_size {
            piece = analog.joined_to(&piece, logic_size)?;
        }
        if piece.is_empty() {
            return samples.finish(context);
        }
        samples.pending.extend(&piece);
        samples.scan(context)?;
    }
}
