//! What the tests of the graphic drivers share.

use std::num::NonZeroU16;

use proptest::prelude::*;
use ssd_common::ScanDirection;
use ssd_common::bus::Transfers;
use ssd_common::graphics::Glass;
use ssd_sim::{Panel, Picture, Settings, Sim};

/// How a piece of glass is wired to a chip.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    pub glass: Glass,
    reversed: [bool; 2],
}

impl Wiring {
    pub fn any(segments: u8, rows: u8) -> impl Strategy<Value = Self> {
        let smaller = (1..=segments, 16..=rows).prop_flat_map(move |(width, height)| {
            (0..=segments - width, 0..=rows - height)
                .prop_map(move |(x, y)| Glass::new(width, height).with_offset(x, y))
        });
        (
            prop_oneof![Just(Glass::new(segments, rows)), smaller],
            any::<[bool; 2]>(),
        )
            .prop_map(|(glass, reversed)| Self { glass, reversed })
    }

    pub fn scan(self) -> [ScanDirection; 2] {
        self.reversed.map(|reversed| {
            if reversed {
                ScanDirection::Reversed
            } else {
                ScanDirection::Normal
            }
        })
    }

    pub fn fit(self, mut panel: Panel) -> Panel {
        let Self {
            glass,
            reversed: [segments, rows],
        } = self;
        panel = panel
            .with_size(glass.width(), glass.height())
            .with_offset(glass.first_segment(), glass.first_row());
        panel = if segments {
            panel.with_reversed_segments()
        } else {
            panel
        };
        if rows {
            panel.with_reversed_rows()
        } else {
            panel
        }
    }
}

pub fn transfers() -> impl Strategy<Value = Transfers> {
    let odd = (2..300u16, prop_oneof![0..40u16, Just(u16::MAX)]).prop_map(|(len, cost)| {
        Transfers::new()
            .with_max_len(NonZeroU16::new(len).unwrap())
            .with_start_cost(cost)
    });
    prop_oneof![Just(Transfers::new()), odd]
}

/// Plays a session on a buffered driver, and checks the glass after every flush.
macro_rules! play {
    ($sim:expr, $lcd:expr, $session:expr, $reference:expr, $color:expr, $rgb:expr) => {{
        use embedded_graphics::image::GetPixel;
        use ssd_tests::drawing::Then;
        let (mut lcd, mut reference) = ($lcd, $reference.clone());
        lcd.init().unwrap();
        for (orientation, stroke, then) in $session {
            lcd.set_orientation(*orientation);
            reference.orientation = *orientation;
            let Ok(()) = stroke.draw(&mut lcd, $color);
            stroke.predict(&mut reference, $color);
            for at in [(0, 0), (7, 13), (-1, 0), (60, 70)].map(Point::from) {
                assert_eq!(lcd.pixel(at), reference.get(at));
            }
            match then {
                Then::Nothing => continue,
                Then::Step => {
                    assert!(!matches!(lcd.flush_step(), Err(nb::Error::Other(_))));
                    continue;
                }
                Then::Flush => lcd.flush().unwrap(),
                Then::AllSteps => nb::block!(lcd.flush_step()).unwrap(),
            }
            assert_eq!($sim.glass(), reference.picture($rgb));
        }
        $sim.assert_clean();
    }};
}
pub(crate) use play;

#[track_caller]
pub fn assert_buffers_fit(sim: &Sim, transfers: Transfers) {
    let counters = sim.take_counters();
    assert!(
        counters.longest_buffer <= transfers.max_len().get().into() && counters.empty_buffers == 0,
        "{counters:?}"
    );
}

/// All that a chip shows and is set to.
pub fn state(sim: &Sim) -> (Picture, Vec<u8>, Settings) {
    (sim.glass(), sim.icons(), sim.settings())
}

/// What the chip takes during `call`, as `C` or `D` and hex bytes, on one line.
pub fn traffic(sim: &Sim, call: impl FnOnce()) -> String {
    let bytes = || {
        let mut bytes = Vec::new();
        for line in sim.trace().to_string().lines().skip(1) {
            let (register, hex) = line.split_at(1);
            bytes.extend(
                hex.split_whitespace()
                    .map(|byte| (register.to_owned(), byte.to_owned())),
            );
        }
        bytes
    };
    let before = bytes().len();
    call();
    let (mut words, mut last) = (Vec::new(), String::new());
    for (register, byte) in bytes().split_off(before) {
        if register != last {
            words.push(register.clone());
        }
        words.push(byte);
        last = register;
    }
    words.join(" ")
}
