//! What a capture tells about the wires, and what had to be assumed to read it.

mod i2c;
mod sampling;
mod weigh;

use std::fmt;

use super::event::Sampling;
use super::play::{BusPlayer, Plan, Player, Setting, Tally};
use super::units::span;
use super::{Options, Start};
use crate::wire::Role;
use crate::{Interface, ViolationKind};

/// What a [`Remark`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Topic {
    /// The chip's I2C address, or a byte for it, was not acknowledged.
    MissingAck,
    /// The I2C traffic went to another address.
    WrongAddress,
    /// The SPI data changes on the clock edge that the chip samples.
    SpiMode,
    /// The bits or nibbles of each byte come in the wrong order.
    BitOrder,
    /// The samples are so far apart that pulses may be missing.
    SampleRate,
    /// A few pulses of the clock or strobe are far shorter than the rest.
    Glitch,
    /// A line is stuck or inverted, or two are exchanged.
    Wiring,
    /// Some clocks belong to no whole byte.
    StrayClocks,
    /// The capture holds no start-up, so one was assumed.
    MidStream,
    /// The lines floated before the firmware drove them. This is no fault.
    Floating,
    /// How the file was read. This is no fault.
    Reading,
}

/// One finding about a capture itself. It prints as one line.
///
/// [`Sim::notes`](crate::Sim::notes) has those about what the chip made of the bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    topic: Topic,
    text: String,
}

impl Remark {
    /// What it is about.
    pub fn topic(&self) -> Topic {
        self.topic
    }

    /// Whether it may explain a wrong picture. The others only say how the file was read.
    pub fn is_cause(&self) -> bool {
        !matches!(self.topic, Topic::Floating | Topic::Reading)
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl Topic {
    pub(super) fn says(self, text: impl Into<String>) -> Remark {
        Remark {
            topic: self,
            text: text.into(),
        }
    }
}

impl Tally {
    /// How often and when, to end a sentence with.
    fn occasions(self) -> Option<String> {
        self.0.map(|(count, first)| match count {
            1 => format!("at {}", span(first)),
            _ => format!("{count} times, first at {}", span(first)),
        })
    }
}

/// A capture that has been played.
pub(super) struct Evidence<'a> {
    pub(super) options: &'a Options,
    pub(super) setting: &'a Setting<'a>,
    pub(super) player: &'a Player<'a>,
    pub(super) plan: Plan,
}

impl Evidence<'_> {
    /// Symptoms included.
    fn remarks(&self) -> Vec<Remark> {
        let mut remarks = self.reading();
        remarks.extend(self.wiring());
        match &self.player.bus {
            BusPlayer::I2c(bus) => {
                remarks.extend(i2c::remarks(bus, self.setting.panel.i2c_address))
            }
            BusPlayer::Serial(bus) => remarks.extend(self.serial(bus.cut_bytes)),
            BusPlayer::Parallel(bus) => remarks.extend(bus.floating.map(|floating| {
                let mut text = format!(
                    "the lines floated until {}, and their edges are not judged",
                    span(floating.until)
                );
                if let Some(stray) = floating.stray {
                    let digits = if self.setting.bus.has_four_lines() {
                        1
                    } else {
                        2
                    };
                    text += &format!(
                        "; the stray {} that the strobe then latched is left out",
                        &format!("{stray:02X}")[..digits]
                    );
                }
                Topic::Floating.says(text)
            })),
        }
        let has = |topic| remarks.iter().any(|remark| remark.topic == topic);
        let troubled = has(Topic::StrayClocks) || self.has_unexplained_violations();
        remarks.extend(sampling::remark(self.setting, troubled));
        remarks.extend(self.mid_stream());
        remarks
    }

    fn reading(&self) -> Vec<Remark> {
        let (facts, survey) = (self.setting.facts, self.setting.survey);
        let mut texts = Vec::from_iter(
            facts
                .origin
                .iter()
                .map(|origin| format!("times count from the first row, which is at {origin}")),
        );
        if facts.sampling == Sampling::Untimed {
            texts.push(
                "the file states no sample rate, so each sample is shown as 1 µs; give the rate \
                 with --sample-rate"
                    .into(),
            );
        }
        if self.plan.reversed {
            texts.push("the table's bytes were decoded lowest bit first, and are read so".into());
        }
        if survey.shifted_addresses {
            texts.push(
                "the table's addresses have eight bits, and are read without the lowest".into(),
            );
        }
        let mut remarks = Vec::from_iter(texts.into_iter().map(|text| Topic::Reading.says(text)));
        remarks.extend(facts.undecoded.map(|(count, line)| {
            Topic::StrayClocks.says(format!(
                "the analyser marked {count} of the rows as errors, first on line {line}; check \
                 its settings, or export the raw data"
            ))
        }));
        remarks
    }

    fn wiring(&self) -> Option<Remark> {
        let (survey, bus) = (self.setting.survey, self.setting.bus);
        let clock = bus.clock().name().to_uppercase();
        let data = if bus == Interface::I2c { "SDA" } else { "MOSI" };
        if let Some(text) = self.stuck_i2c() {
            return Some(Topic::Wiring.says(text));
        }
        let text = match survey.levels? {
            _ if survey.clock_edges <= 2 && survey.selected_clock_edges == 0 => {
                format!(
                    "{clock} never changes; check its probe and --pin, and that the sample rate \
                     is high enough to catch its pulses"
                )
            }
            _ if survey.selected_clock_edges == 0 => {
                format!(
                    "CS is high whenever {clock} changes, so the chip is never selected; CS is \
                     active low"
                )
            }
            _ if !bus.is_parallel() && survey.data_edges > survey.clock_edges + 8 => {
                format!(
                    "{data} changes more often than {clock}, so the two look exchanged; check the \
                     wires and --pin"
                )
            }
            levels if self.has_stuck_register_line(levels.is_high(Role::Dc)) => {
                let (level, all) = match levels.is_high(Role::Dc) {
                    true => ("high", "data"),
                    false => ("low", "a command"),
                };
                format!("D/C (RS) is always {level}, so every byte is {all}; check its wire")
            }
            _ => return None,
        };
        Some(Topic::Wiring.says(text))
    }

    fn stuck_i2c(&self) -> Option<&'static str> {
        let survey = self.setting.survey;
        let levels = survey
            .levels
            .filter(|_| self.setting.bus == Interface::I2c)?;
        // A line may fall once, as the firmware takes hold of it.
        let (clock_moves, data_moves) = (survey.clock_edges > 2, survey.data_edges > 2);
        let low = [Role::Scl, Role::Sda].map(|role| !levels.is_high(role));
        match (clock_moves, data_moves, low) {
            (false, false, [true, true]) => Some(
                "SCL and SDA are both low, as on a bus without pull-ups; fit 10 kΩ from each to \
                 the supply, and check that the module has power",
            ),
            (false, _, [true, false]) | (false, true, [true, true]) => {
                Some("SCL is stuck low; check its pull-up (10 kΩ), and look for a short")
            }
            (_, false, [_, true]) => {
                Some("SDA is stuck low; check its pull-up (10 kΩ), and look for a short")
            }
            (true, false, [_, false]) => {
                Some("SDA never changes, and stays high; check its wire, its probe and --pin")
            }
            _ => None,
        }
    }

    /// Those that wrong bytes cause, where the SPI settings do not account for them.
    fn has_unexplained_violations(&self) -> bool {
        let mut violations = self.player.board.bench.violations.iter();
        violations.any(|violation| violation.kind != ViolationKind::Timing)
            && self.setting.survey.wrong_spi_mode().is_none()
    }

    /// A capture may well hold a start-up alone, or one burst of pixels from mid-stream.
    fn has_stuck_register_line(&self, high: bool) -> bool {
        let is_suspect = match high {
            true => self.options.start != Start::Running,
            false => self.has_unexplained_violations(),
        };
        let still = self.setting.facts.wired & !self.setting.survey.changing;
        is_suspect && still & Role::Dc.mask() != 0
    }

    fn serial(&self, cut_bytes: Tally) -> impl Iterator<Item = Remark> {
        let modes = if self.setting.bus == Interface::StartByte {
            "mode 3"
        } else {
            "mode 0 or 3"
        };
        let mode = self.setting.survey.wrong_spi_mode().map(|mode| {
            Topic::SpiMode.says(format!(
                "the SPI mode is wrong: MOSI changes on the rising edge of SCK, as in mode \
                 {mode}, and the chip samples on that edge; use SPI {modes}"
            ))
        });
        let cut = cut_bytes.occasions().map(|occasions| {
            Topic::StrayClocks.says(format!(
                "CS rose inside a byte {occasions}, and those bits were lost; check the word \
                 size, and that the SPI is flushed before CS rises"
            ))
        });
        let has_select = self.setting.survey.changing & Role::Cs.mask() != 0;
        let stray = (self.plan.skip > 0 && !self.plan.running && !has_select).then(|| {
            Topic::StrayClocks.says(format!(
                "SCK rose {} times before the first whole word, which is left out here; a chip \
                 without CS stays out of step after that, so reset it once the SPI is set up",
                self.plan.skip
            ))
        });
        [mode, cut, stray].into_iter().flatten()
    }

    fn mid_stream(&self) -> Option<Remark> {
        // A reset makes what was assumed before it unimportant.
        if !self.plan.running || self.player.reset_edges > 0 {
            return None;
        }
        let unknown = match self.setting.panel.shows_characters() {
            true => "░ marks the cells that it never wrote",
            false => "pixels that it never wrote are drawn blank",
        };
        let assumed = format!("the chip is taken as running with usual settings, and {unknown}");
        Some(match self.options.start {
            Start::Running => Topic::Reading.says(assumed),
            _ => Topic::MidStream.says(format!(
                "the capture holds no initialisation, so it seems to begin in mid-stream: \
                 {assumed}; if the firmware sent nothing before it, see --start reset"
            )),
        })
    }
}
