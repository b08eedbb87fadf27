//! The glass as an eye would see it.
//!
//! A liquid crystal answers to the mean square of its voltage. The model's glass is just clear at
//! what a pixel that is off gets under the usual drive, just black at what one that is on gets,
//! and linear in between.

use crate::assumptions::OtherAnswer;
use crate::board::Board;
use crate::chips::character::scene::{GAP, LIT, UNLIT};
use crate::drive::Excitation;
use crate::panel::Model;
use crate::{Picture, Rgb, Sim};

const SLOW_RISE_NS: f64 = 400e6;
/// Takes 5/9 to a third.
const UNEVEN_GAMMA: f64 = 1.87;

impl Sim {
    /// Like [`glass`](Self::glass), but pale or dark by the RMS voltages that contrast, bias and duty
    /// give. Too little drive fades the picture away, and too much darkens its background.
    ///
    /// The two are alike under the usual drive: the datasheet's example on the graphic chips, and the
    /// module maker's setting on the SSD1803A. They are also alike if the board supplies the drive.
    ///
    /// ```
    /// use ssd_sim::{Panel, Sim, Trace};
    ///
    /// // Every pixel on, at the datasheet's 9.8 V and then at 9.1 V.
    /// let shade = |contrast: &str| {
    ///     let trace = Trace::parse(format!("C AB 24 81 {contrast} 2F AF A5").as_bytes()).unwrap();
    ///     Sim::replay(Panel::ssd1850(), &trace).appearance().pixel(0, 0).unwrap()[0]
    /// };
    /// assert_eq!((shade("2D"), shade("20")), (0, 150));
    /// ```
    pub fn appearance(&self) -> Picture {
        self.board().appearance()
    }
}

impl Board {
    /// Notes when the power circuits start, for a panel on which that shows.
    pub(crate) fn time_the_drive(&mut self) {
        if self.panel.takes(OtherAnswer::SlowDrive) {
            let since = self.observers.drive_since.unwrap_or(self.bench.now);
            self.observers.drive_since = self.chip.excitation().map(|_| since);
        }
    }

    /// The voltage on the glass, as a share of the chip's setting and for glass of the usual kind.
    fn strength(&self) -> f64 {
        let since = self.observers.drive_since;
        let risen = since
            .filter(|_| self.bench.interface.is_some())
            .map_or(1.0, |since| (self.bench.now - since) as f64 / SLOW_RISE_NS);
        risen.min(1.0) * 100.0 / f64::from(self.panel.needed_drive_percent)
    }

    fn appearance(&self) -> Picture {
        let (panel, glass) = (&self.panel, self.chip.glass(self.bench.now));
        let excitation = self.chip.excitation().filter(|_| !panel.external_drive);
        let Some(Excitation { given, usual }) = excitation else {
            return glass;
        };
        let [off, on] = [given.off(), given.on()].map(|rms| (rms * self.strength()).powi(2));
        let [clear, black] = [usual.off(), usual.on()].map(|rms| rms.powi(2));
        let uneven =
            panel.takes(OtherAnswer::UnevenGrays) && matches!(panel.model, Model::Ssd1850 { .. });
        // From the share of the time that a pixel is on, to how far it has turned.
        let turn = |share: f64| {
            let turned = ((off + share * (on - off) - clear) / (black - clear)).clamp(0.0, 1.0);
            turned.powf(if uneven { UNEVEN_GAMMA } else { 1.0 })
        };
        let (at_rest, turned): (Rgb, Rgb) = match panel.model {
            Model::Ssd1770 { .. } if panel.normally_black => ([0; 3], [255; 3]),
            _ if panel.shows_characters() => (UNLIT, LIT),
            _ => ([255; 3], [0; 3]),
        };
        Picture::from_fn(glass.width(), glass.height(), |x, y| {
            let ideal = glass.pixel(x, y).unwrap_or_default();
            if !self.chip.scans(x, y) || panel.shows_characters() && ideal == GAP {
                return ideal;
            }
            std::array::from_fn(|channel| {
                let [from, to, level] = [at_rest, turned, ideal].map(|rgb| f64::from(rgb[channel]));
                (from + (to - from) * turn((level - from) / (to - from))).round() as u8
            })
        })
    }
}
