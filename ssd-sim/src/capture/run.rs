//! The passes over a file.

use super::deglitch::Deglitch;
use super::error::{Stop, of_trace};
use super::event::{Event, Facts};
use super::formats::{Format, KNOWN};
use super::pins::bus_names;
use super::play::{Player, Setting};
use super::remarks::{Evidence, Topic};
use super::save::Saver;
use super::source::Source;
use super::survey::Survey;
use super::units::span;
use super::{Error, ErrorKind, Listener, Options, Outcome, Timing, plan};
use crate::board::Board;
use crate::notes::Cure;
use crate::panel::Model;
use crate::{Interface, Sim, TraceError, trace};

const LARGEST_CAPTURE: u64 = 4 << 30;
/// 146 years, which leaves room for the sums of times.
const LATEST: u64 = 1 << 62;

pub(super) fn run(
    source: &mut Source<'_>,
    options: &Options,
    listener: Option<Listener>,
) -> Result<Outcome, Error> {
    let outcome = match Format::of(source)? {
        Format::Trace => run_trace(source, options, listener),
        format => run_capture(format, source, options, listener),
    }?;
    outcome.sim.end_listing();
    Ok(outcome)
}

fn listened_to(sim: Sim, listener: Option<Listener>) -> Sim {
    if let Some(listener) = listener {
        sim.list_to(listener);
    }
    sim
}

fn run_trace(
    source: &mut Source<'_>,
    options: &Options,
    listener: Option<Listener>,
) -> Result<Outcome, Error> {
    let unknown = |cause: String| {
        Error::new(
            ErrorKind::Unsupported,
            format!("{cause}. The formats that can be read are {KNOWN}"),
        )
    };
    if source.len > trace::LARGEST_FILE {
        return Err(of_trace(TraceError::TooLarge));
    }
    let sim = listened_to(Sim::of(Board::new(options.panel, None)), listener);
    let mut is_empty_trace = true;
    source.begin_pass(0, 1)?;
    let mut board = sim.board();
    let parsed = trace::parse(source, |sent| {
        is_empty_trace = false;
        board.replay(sent);
    });
    drop(board);
    match parsed {
        Err(TraceError::Syntax { line, cause })
            if is_empty_trace && cause.starts_with("expected") =>
        {
            Err(unknown(cause).on_line(line))
        }
        Err(error) => Err(of_trace(error)),
        Ok(()) if is_empty_trace && options.bus.is_some() => {
            Err(unknown("the file is empty, or holds only comments".into()))
        }
        Ok(()) if options.until.is_some() => Err(Error::options(
            "this is a trace, which has no times for --at",
        )),
        Ok(()) if options.save_trace.is_some() => Err(Error::options(
            "this is a trace already, and --save-trace is for captures",
        )),
        Ok(()) => {
            let ignored = options.bus.map(|_| {
                Topic::Reading.says("this is a trace, so the options for captures have no effect")
            });
            Ok(Outcome {
                sim,
                twin: None,
                remarks: Vec::from_iter(ignored),
                channels: Vec::new(),
                timing: None,
                is_empty_trace,
            })
        }
    }
}

fn run_capture(
    format: Format,
    source: &mut Source<'_>,
    options: &Options,
    listener: Option<Listener>,
) -> Result<Outcome, Error> {
    if source.len > LARGEST_CAPTURE {
        let cause = format!(
            "the file is too large: a capture may be at most {} GiB",
            LARGEST_CAPTURE >> 30
        );
        return Err(Error::new(ErrorKind::TooLarge, cause));
    }
    let (panel, buses) = (options.panel, options.panel.chip().interfaces());
    if let Some(bus) = options.bus.filter(|bus| !buses.contains(bus)) {
        let (lacks, has) = (bus_names(&[bus]), bus_names(buses));
        return Err(Error::options(format!(
            "this panel has no {lacks} bus. Its buses are: {has}"
        )));
    }
    // Without a bus, the reader stops at its header and says what there is to choose from.
    let bus = options.bus.unwrap_or(Interface::I2c);

    let mut survey = Survey::new(bus);
    source.begin_pass(0, 2)?;
    let (facts, reached_moment) = pass(format, source, options, &mut |event| {
        survey.take(event);
        Ok(())
    })?;
    if survey.end.is_none() && !reached_moment {
        return Err(Error::new(
            ErrorKind::Damaged,
            "the file has a header, and no samples or rows of this bus",
        ));
    }
    survey.shifted_addresses |= facts.shifted_addresses;
    let setting = Setting {
        panel,
        bus,
        facts: &facts,
        survey: &survey,
    };
    let plan = plan::choose(&setting, options.start);

    let sim = listened_to(Sim::new(panel, bus), listener);
    let twin = (plan.running && panel.shows_characters()).then(|| Sim::new(panel, bus));
    let assumed = plan
        .running
        .then(|| sim.board().chip.usual_start().to_trace());
    let mut saver = Saver::new(options.save_trace.as_deref(), survey.reset_edges, assumed)?;
    let mut player = Player::new(&sim, &setting, plan);
    let mut twin_player = twin.as_ref().map(|twin| Player::new(twin, &setting, plan));
    if let Some(twin_player) = &mut twin_player {
        let cells = if panel.model == Model::Ssd1800 {
            64
        } else {
            80
        };
        Cure::of([0x80])
            .data(vec![b'#'; cells])
            .commands([0x80])
            .apply(&mut *twin_player.board.chip);
    }
    let mut play = |event| {
        player.take(event);
        if let Some(twin_player) = &mut twin_player {
            twin_player.take(event);
            twin_player.board.trace = Default::default();
        }
        saver.keep_up(&mut player)
    };
    if survey.is_whole {
        survey.opening.iter().copied().try_for_each(play)?;
    } else {
        source.begin_pass(1, 2)?;
        pass(format, source, options, &mut play)?;
    }
    saver.finish(&mut player)?;
    let end = survey.end.unwrap_or(0);
    player
        .board
        .wait_until(options.until.filter(|_| reached_moment).unwrap_or(end));

    let (mut remarks, verdict) = Evidence {
        options,
        setting: &setting,
        player: &player,
        plan,
    }
    .weigh();
    player.board.observers.opening.verdict = verdict;
    remarks.extend(facts.told.iter().map(|text| Topic::Reading.says(text)));
    if options.until.is_some_and(|until| until > end) && !reached_moment {
        remarks.push(Topic::Reading.says(format!(
            "the capture ends at {}, before the moment to show",
            span(end)
        )));
    }
    let verdicts = player.board.bench.verdicts.take().unwrap_or_default();
    drop((player, twin_player));
    let timing = Some(Timing {
        sampling: facts.sampling,
        verdicts,
    });
    Ok(Outcome {
        sim,
        twin,
        remarks,
        channels: facts.channels,
        timing,
        is_empty_trace: false,
    })
}

/// Reads up to the moment to show, and returns whether the file goes on past it.
fn pass(
    format: Format,
    source: &mut Source<'_>,
    options: &Options,
    sink: &mut dyn FnMut(Event) -> Result<(), Error>,
) -> Result<(Facts, bool), Error> {
    let (mut facts, mut reached_moment) = (Facts::default(), false);
    let mut deglitch = Deglitch::new(options.deglitch);
    let mut sink = |event| Ok(sink(event)?);
    format.read(source, options, &mut facts, &mut |event| {
        reached_moment = options.until.is_some_and(|until| event.at > until);
        if reached_moment {
            return Err(Stop::Enough);
        } else if event.at > LATEST {
            return Err(Error::new(
                ErrorKind::Damaged,
                "a time is over 146 years from the start",
            )
            .into());
        }
        deglitch.take(event, &mut sink)
    })?;
    match deglitch.release(u64::MAX, &mut sink) {
        Err(Stop::Failed(error)) => Err(error),
        _ => Ok((facts, reached_moment)),
    }
}
