//! `refresh`, `resume`, `send` and the console's flush, on the graphic chips.

use embedded_graphics::mono_font::ascii::FONT_6X10;
use embedded_graphics::prelude::*;
use ssd_common::graphics::Glass;
use ssd_common::graphics::console::Console;
use ssd_common::graphics::native::Font;
use ssd_common::{NoPin, Switch};
use ssd_sim::hal::{Delay, Pin};
use ssd_sim::{Line, Panel};
use ssd_tests::for_each_bus;
use ssd1770::Rgb444;

use super::*;

const GLASS: Glass = Glass::new(8, 24);

fn font() -> &'static Font<'static> {
    Box::leak(Box::new(
        Font::capture(&FONT_6X10, vec![0; 1024].leak()).unwrap(),
    ))
}

type Gray<'a, B> = Console<'static, Ssd1850<B, Delay, Pin, &'a mut ssd1850::DiffFrame<8>>>;

#[bisync]
impl<B: Bus<Kind: ssd1850::bus::Supported>> Subject for Gray<'_, B> {
    const OPERATIONS: &'static [&'static str] = &[
        "new line",
        "refresh",
        "resume",
        "partial",
        "multiplex",
        "temperature",
        "icons",
        "power",
        "wake",
    ];
    const SYMPTOMS: &'static [ViolationKind] = &[];

    async fn prepare(&mut self, operation: &str) {
        use ssd1850::command::{self, TemperatureCoefficient};
        self.wake().await.unwrap();
        self.set_partial(None).await.unwrap();
        for command in [
            command::temperature_coefficient(TemperatureCoefficient::Minus0_05),
            command::icons(Switch::Off),
            command::power(Switch::On, Switch::On, Switch::On),
        ] {
            self.send(command).await.unwrap();
        }
        self.clear();
        self.print("a\nb\n");
        self.flush().await.unwrap();
        match operation {
            "new line" => self.print("c"),
            "power" => self.sleep().await.unwrap(),
            "wake" => {
                self.sleep().await.unwrap();
                self.print("c");
                self.flush().await.unwrap();
            }
            _ => {}
        }
    }

    async fn perform(&mut self, operation: &str) -> Result<(), String> {
        use ssd1850::command::{self, Multiplex, TemperatureCoefficient};
        let command = match operation {
            "new line" => return described(self.flush().await),
            "refresh" => return described(self.refresh().await),
            "resume" => return described(self.resume().await),
            "wake" => return described(self.wake().await),
            "partial" => return described(self.set_partial(Some(2..=19)).await),
            "multiplex" => command::multiplex(Multiplex::of::<22>()),
            "temperature" => command::temperature_coefficient(TemperatureCoefficient::Minus0_07),
            "icons" => command::icons(Switch::On),
            _ => command::power(Switch::Off, Switch::On, Switch::On),
        };
        described(self.send(command).await)
    }

    async fn init(&mut self) {
        Ssd1850::init(self).await.unwrap();
    }
}

#[test]
fn ssd1850() {
    // 16, the least that the multiplex instruction takes, is a multiple of this count.
    let inversion = ssd1850::command::InversionLines::of::<16>();
    let config = ssd1850::Config::ssd1850()
        .with_glass(GLASS)
        .with_line_inversion(Some(inversion));
    for_each_bus!(connect in [dma_four_wire, length_prefixed] {
        let ((sim, bus), mut frame) = (connect(Panel::ssd1850().with_size(8, 24)), ssd1850::DiffFrame::ssd1850());
        let lcd = Ssd1850::new(bus, sim.delay(), config).with_reset(sim.pin(Line::Reset));
        run(sweep(&sim, Console::new(lcd.buffered(&mut frame), font())));
    });
}

type Colour<'a, B> = Console<'static, Ssd1770<B, Delay, NoPin, &'a mut ssd1770::DiffFrame>>;

#[bisync]
impl<B: Bus<Kind: ssd1770::bus::Supported>> Subject for Colour<'_, B> {
    const OPERATIONS: &'static [&'static str] = &[
        "new line",
        "refresh",
        "resume",
        "contrast up",
        "icons",
        "footer",
    ];
    const SYMPTOMS: &'static [ViolationKind] = &[ViolationKind::Incomplete];

    async fn prepare(&mut self, operation: &str) {
        self.set_contrast(ssd1770::Contrast::of::<20>())
            .await
            .unwrap();
        self.send(ssd1770::command::icons(Switch::Off))
            .await
            .unwrap();
        self.clear();
        self.print("a\nb\n");
        self.flush().await.unwrap();
        if operation == "new line" {
            self.print("c");
        }
    }

    async fn perform(&mut self, operation: &str) -> Result<(), String> {
        described(match operation {
            "new line" => self.flush().await,
            "refresh" => self.refresh().await,
            "resume" => self.resume().await,
            "footer" => {
                self.set_scroll_area(ssd1770::ScrollArea::with_fixed_rows(0, 8).unwrap())
                    .await
            }
            "contrast up" => self.send(ssd1770::command::contrast_up()).await,
            _ => self.send(ssd1770::command::icons(Switch::On)).await,
        })
    }

    async fn init(&mut self) {
        Ssd1770::init(self).await.unwrap();
    }
}

/// Without a frame or the engine, so that a single pixel changes the data format for a moment.
struct ByWindow<B>(Ssd1770<B, Delay>);

#[bisync]
impl<B: Bus<Kind: ssd1770::bus::Supported>> Subject for ByWindow<B> {
    const OPERATIONS: &'static [&'static str] = &["pixel"];
    const SYMPTOMS: &'static [ViolationKind] = &[ViolationKind::Incomplete];

    async fn prepare(&mut self, _: &str) {
        self.0.fill(Rgb444::BLUE).await.unwrap();
    }

    async fn perform(&mut self, _: &str) -> Result<(), String> {
        described(self.0.set_pixel(3, 2, Rgb444::RED).await)
    }

    async fn init(&mut self) {
        self.0.init().await.unwrap();
    }
}

#[test]
fn ssd1770() {
    let (config, panel) = (
        ssd1770::Config::ssd1770().with_glass(GLASS),
        Panel::ssd1770().with_size(8, 24),
    );
    // By default each refresh clocks out all of RAM, so only one bus goes without the engine.
    let mut configs = [config, config.with_engine(Switch::On)].into_iter();
    for_each_bus!(connect in [dma_four_wire, dma_packed_nine_bit] {
        let ((sim, bus), mut frame) = (connect(panel), ssd1770::DiffFrame::new());
        let lcd = Ssd1770::new(bus, sim.delay(), configs.next().unwrap());
        run(sweep(&sim, Console::new(lcd.buffered(&mut frame), font())));
        let (sim, bus) = connect(panel);
        run(sweep(&sim, ByWindow(Ssd1770::new(bus, sim.delay(), config.with_engine(Switch::Off)))));
    });
}
