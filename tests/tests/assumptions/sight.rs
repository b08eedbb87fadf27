//! What a user sees of a program, and how that differs from what was meant.

use embedded_hal::delay::DelayNs;
use ssd_sim::{Panel, Picture, Sim, Trace};

/// The page has each in bold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symptom {
    Blank,
    Negative,
    Pale,
    Dark,
    FadesIn,
    WrongPicture,
    WrongData,
    TestMode,
}

use Symptom::*;

impl Symptom {
    pub const ALL: [Self; 8] = [
        Blank,
        Negative,
        Pale,
        Dark,
        FadesIn,
        WrongPicture,
        WrongData,
        TestMode,
    ];

    pub fn words(self) -> &'static str {
        match self {
            Blank => "**Blank**",
            Negative => "**Negative**",
            Pale => "**Pale**",
            Dark => "**Dark**",
            FadesIn => "**Fades in**",
            WrongPicture => "**Wrong picture**",
            WrongData => "**Wrong data**",
            TestMode => "**Test mode**",
        }
    }
}

pub struct Sight {
    unpowered: Picture,
    ideal: Picture,
    faded_in: bool,
    settled: Picture,
    icons: Vec<u8>,
    /// What the program read from the chip.
    data: Vec<u8>,
    entered_test_mode: bool,
}

fn levels(picture: &Picture) -> impl Iterator<Item = i32> {
    let places = (0..picture.height()).flat_map(|y| (0..picture.width()).map(move |x| (x, y)));
    places
        .flat_map(|(x, y)| picture.pixel(x, y).unwrap())
        .map(i32::from)
}

/// As near as an eye can tell.
fn are_alike(a: &Picture, b: &Picture) -> bool {
    levels(a).zip(levels(b)).all(|(a, b)| a.abs_diff(b) < 24)
}

/// Waits a second, and says whether the glass changed meanwhile.
pub fn is_fading_in(sim: &Sim) -> bool {
    let at_once = sim.appearance();
    sim.delay().delay_ms(1_000);
    !are_alike(&at_once, &sim.appearance())
}

impl Sight {
    /// As a program ends.
    pub fn of(sim: &Sim, panel: Panel, faded_in: bool, data: &[u8]) -> Self {
        sim.delay().delay_ms(1_000);
        let opcodes = sim.take_forbidden_opcodes();
        Self {
            unpowered: Sim::replay(panel, &Trace::default()).appearance(),
            ideal: sim.glass(),
            faded_in,
            settled: sim.appearance(),
            icons: sim.icons(),
            data: data.to_vec(),
            entered_test_mode: opcodes
                .iter()
                .any(|opcode| opcode.kind == ssd_sim::OpcodeKind::TestMode),
        }
    }

    pub fn is_blank(&self) -> bool {
        are_alike(&self.settled, &self.unpowered)
    }

    pub fn against(&self, meant: &Self) -> Option<Symptom> {
        let size = |sight: &Self| (sight.ideal.width(), sight.ideal.height());
        let inverted = levels(&self.ideal).map(|level| 255 - level);
        Some(if self.is_blank() {
            Blank
        } else if size(self) != size(meant) || self.icons != meant.icons {
            WrongPicture
        } else if !are_alike(&self.settled, &meant.settled) {
            if self.ideal == meant.ideal {
                if levels(&self.settled).sum::<i32>() > levels(&meant.settled).sum() {
                    Pale
                } else {
                    Dark
                }
            } else if inverted.eq(levels(&meant.ideal)) {
                Negative
            } else {
                WrongPicture
            }
        } else if self.faded_in {
            FadesIn
        } else if self.data != meant.data {
            WrongData
        } else if self.entered_test_mode {
            TestMode
        } else {
            return None;
        })
    }
}
