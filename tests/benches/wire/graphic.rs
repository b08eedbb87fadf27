use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use ssd_common::bus::Transfers;
use ssd_common::timing::Calibrated;
use ssd_sim::{Panel, Picture, Rgb, Sim};
use ssd_tests::reference::{Reference, gray, rgb};
use ssd_tests::scenes::Scene;
use ssd_tests::wiring::four_wire;
use ssd1770::{Rgb444, Ssd1770};
use ssd1850::Ssd1850;

use crate::{Table, Unit};

/// In the order of `Scene::ALL`.
type Limits = [Option<usize>; 8];

/// The light frames cannot know that a redrawn picture is the same, so the last three do not bind them.
fn first_five(mut limits: Limits) -> Limits {
    limits[5..].fill(None);
    limits
}

struct Chip<C> {
    colors: [C; 2],
    rgb: fn(C) -> Rgb,
    /// The width, height and bytes of the smallest piece of RAM that can be written.
    unit: (usize, usize, usize),
}

impl<C: PixelColor> Chip<C> {
    /// `show` brings the first picture of a scene to the glass, or with `true` the second.
    fn run(
        &self,
        table: &mut Table,
        target: &str,
        sim: &Sim,
        limits: Limits,
        mut show: impl FnMut(Scene, bool),
    ) {
        for ((scene, name), limit) in Scene::ALL.into_iter().zip(limits) {
            show(scene, false);
            let before = sim.glass();
            sim.take_counters();
            show(scene, true);
            let cost = sim.take_counters().into();

            let mut expected =
                Reference::new(before.width() as u8, before.height() as u8, self.colors[1]);
            let Ok(()) = scene.set_up(&mut expected, self.colors);
            let Ok(()) = scene.change(&mut expected, self.colors);
            assert_eq!(sim.glass(), expected.picture(self.rgb), "{target} {name}");
            sim.assert_clean();
            table.add(
                target,
                name,
                cost,
                Unit::Bytes,
                limit,
                Some(self.changed_bytes(&before, &sim.glass())),
            );
        }
    }

    fn changed_bytes(&self, before: &Picture, after: &Picture) -> usize {
        let (width, height, bytes) = self.unit;
        let corners = (0..before.height())
            .step_by(height)
            .flat_map(|y| (0..before.width()).step_by(width).map(move |x| (x, y)));
        bytes
            * corners
                .filter(|&(x, y)| {
                    before.crop(x, y, width, height) != after.crop(x, y, width, height)
                })
                .count()
    }

    fn draw<T: DrawTarget<Color = C, Error: std::fmt::Debug>>(
        &self,
        target: &mut T,
        scene: Scene,
        second: bool,
    ) {
        if second {
            scene.change(target, self.colors)
        } else {
            scene.set_up(target, self.colors)
        }
        .unwrap();
    }
}

/// Adds a frame's rows: with the fewest bytes and an exact delay, and with default settings, which
/// may send more than it must but never more than the whole screen.
macro_rules! buffered {
    ($chip:expr, $table:expr, $target:literal, $limits:expr, $panel:expr, $new:path, $config:expr, $frame:expr) => {
        let ((sim, bus), mut frame) = (four_wire($panel), $frame);
        let lcd = $new(bus, Calibrated::exact(sim.delay()), $config);
        let lcd = lcd.with_transfers(Transfers::fewest_bytes());
        buffered!(
            $chip,
            $table,
            $target,
            $limits,
            sim,
            lcd.buffered(&mut frame)
        );

        let ((sim, bus), mut frame) = (four_wire($panel), $frame);
        let lcd = $new(bus, sim.delay(), $config).buffered(&mut frame);
        buffered!(
            $chip,
            $table,
            concat!($target, "-default"),
            [$limits[0]; 8],
            sim,
            lcd
        );
    };
    ($chip:expr, $table:expr, $target:expr, $limits:expr, $sim:expr, $lcd:expr) => {
        let mut lcd = $lcd;
        lcd.init().unwrap();
        $chip.run($table, $target, &$sim, $limits, |scene, second| {
            $chip.draw(&mut lcd, scene, second);
            lcd.flush().unwrap();
        });
    };
}

pub fn ssd1850(table: &mut Table) {
    let chip = Chip {
        colors: [Gray2::BLACK, Gray2::WHITE],
        rgb: gray,
        unit: (1, 8, 2),
    };
    let (panel, config) = (Panel::ssd1850(), ssd1850::Config::ssd1850());
    let limits = [2072, 2072, 5, 10, 1218, 32, 0, 72].map(Some);
    buffered!(
        chip,
        table,
        "ssd1850",
        limits,
        panel,
        Ssd1850::new,
        config,
        ssd1850::DiffFrame::ssd1850()
    );
    buffered!(
        chip,
        table,
        "ssd1850-light",
        first_five(limits),
        panel,
        Ssd1850::new,
        config,
        ssd1850::Frame::ssd1850()
    );

    let (sim, bus) = four_wire(panel);
    let mut lcd = Ssd1850::new(bus, Calibrated::exact(sim.delay()), config)
        .with_transfers(Transfers::fewest_bytes());
    lcd.init().unwrap();
    chip.run(
        table,
        "ssd1850-paged",
        &sim,
        [limits[0]; 8],
        |scene, second| {
            // Each strip starts white, so the first picture has nothing to add to the second.
            lcd.render(|strip| {
                chip.draw(strip, scene, second);
                Ok(())
            })
            .unwrap();
        },
    );
}

pub fn ssd1770(table: &mut Table) {
    let chip = Chip {
        colors: [Rgb444::WHITE, Rgb444::BLACK],
        rgb,
        unit: (2, 1, 3),
    };
    let (panel, config) = (
        Panel::ssd1770(),
        ssd1770::Config::ssd1770().with_engine(ssd1770::Switch::On),
    );
    let limits = [12_487, 16, 19, 38, 6_127, 70, 0, 340].map(Some);
    buffered!(
        chip,
        table,
        "ssd1770",
        limits,
        panel,
        Ssd1770::new,
        config,
        ssd1770::DiffFrame::new()
    );
    buffered!(
        chip,
        table,
        "ssd1770-light",
        first_five(limits),
        panel,
        Ssd1770::new,
        config,
        ssd1770::Frame::new()
    );

    let (sim, bus) = four_wire(panel);
    let mut lcd = Ssd1770::new(bus, Calibrated::exact(sim.delay()), config)
        .with_transfers(Transfers::fewest_bytes());
    lcd.init().unwrap();
    let limits = Scene::ALL.map(|(scene, _)| (scene == Scene::Fill).then_some(11));
    chip.run(
        table,
        "ssd1770-unbuffered",
        &sim,
        limits,
        |scene, second| chip.draw(&mut lcd, scene, second),
    );
}
