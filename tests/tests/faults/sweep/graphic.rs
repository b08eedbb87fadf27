use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use ssd_common::{NoPin, Switch, Unbuffered};
use ssd_sim::hal::{BusyPin, Delay, Pin};
use ssd_sim::{Line, Panel};
use ssd_tests::for_each_bus;
use ssd1770::Rgb444;
use ssd1850::Shade;

use super::*;

type Gray<'a, B> = Ssd1850<B, Delay, Pin, &'a mut ssd1850::DiffFrame<8>>;

#[bisync]
impl<B: Bus<Kind: ssd1850::bus::Supported>> Subject for Gray<'_, B> {
    const OPERATIONS: &'static [&'static str] = &[
        "flush", "steps", "contrast", "palette", "display", "inverted", "all on", "scroll",
        "standby", "sleep", "wake", "lock", "unlock", "icon", "init",
    ];
    const SYMPTOMS: &'static [ViolationKind] = &[];

    async fn prepare(&mut self, operation: &str) {
        use ssd1850::command::{Column, Pwm, Row};
        self.unlock().await.unwrap();
        self.wake().await.unwrap();
        self.set_contrast(ssd1850::Contrast::of::<32>())
            .await
            .unwrap();
        self.set_palette(ssd1850::config::Palette::even(Pwm::Levels15))
            .await
            .unwrap();
        self.set_display(Switch::On).await.unwrap();
        self.set_inverted(Switch::Off).await.unwrap();
        self.set_all_on(Switch::Off).await.unwrap();
        self.set_scroll(Row::MIN).await.unwrap();
        self.set_icon(Column::of::<9>(), Shade::White)
            .await
            .unwrap();
        self.fill(Shade::White);
        self.set_pixel(3, 3, Shade::DarkGray);
        self.flush().await.unwrap();
        match operation {
            "flush" | "steps" => [(0, 0), (1, 0), (2, 0), (70, 9), (127, 63)]
                .into_iter()
                .for_each(|(x, y)| self.set_pixel(x, y, Shade::Black)),
            "wake" => self.sleep().await.unwrap(),
            "unlock" => self.lock().await.unwrap(),
            _ => {}
        }
    }

    async fn perform(&mut self, operation: &str) -> Result<(), String> {
        use ssd1850::command::{Column, Pwm, Row};
        described(match operation {
            "flush" => self.flush().await,
            "steps" => in_steps!(self),
            "contrast" => self.set_contrast(ssd1850::Contrast::of::<0x28>()).await,
            "palette" => {
                self.set_palette(ssd1850::config::Palette::even(Pwm::Levels9))
                    .await
            }
            "display" => self.set_display(Switch::Off).await,
            "inverted" => self.set_inverted(Switch::On).await,
            "all on" => self.set_all_on(Switch::On).await,
            "scroll" => self.set_scroll(Row::of::<0x38>()).await,
            "standby" => self.standby().await,
            "sleep" => self.sleep().await,
            "wake" => self.wake().await,
            "lock" => self.lock().await,
            "unlock" => self.unlock().await,
            "icon" => self.set_icon(Column::of::<9>(), Shade::Black).await,
            _ => Ssd1850::init(self).await,
        })
    }

    async fn init(&mut self) {
        Ssd1850::init(self).await.unwrap();
    }
}

/// Without a frame or a reset pin, so `init` has to take the chip as it finds it.
#[bisync]
impl<B: ReadBus<Kind: ssd1850::bus::Supported>> Subject for Reading<Ssd1850<B, Delay, NoPin>> {
    const OPERATIONS: &'static [&'static str] = &["render", "status", "read", "init"];
    const SYMPTOMS: &'static [ViolationKind] = &[];

    async fn prepare(&mut self, _: &str) {
        self.0
            .render(|strip| strip.clear(embedded_graphics::pixelcolor::Gray2::new(1)))
            .await
            .unwrap();
    }

    async fn perform(&mut self, operation: &str) -> Result<(), String> {
        let mut columns = [[0; 2]; 2];
        match operation {
            "render" => described(self.0.render(|strip| strip.clear(GrayColor::BLACK)).await),
            "status" => described(
                self.0
                    .status()
                    .await
                    .inspect(|status| assert_eq!(status.bits(), 0x48)),
            ),
            "read" => {
                described(
                    self.0
                        .read_ram(
                            ssd1850::command::Page::MIN,
                            ssd1850::command::Column::MIN,
                            &mut columns,
                        )
                        .await,
                )?;
                assert_eq!(columns, [[0xFF, 0]; 2]);
                Ok(())
            }
            _ => described(self.0.init().await),
        }
    }

    async fn init(&mut self) {
        self.0.init().await.unwrap();
    }
}

#[test]
fn ssd1850() {
    let config = ssd1850::Config::ssd1850()
        .with_icons(Switch::On)
        .with_line_inversion(Some(ssd1850::command::InversionLines::of::<4>()));
    let small = config.with_glass(ssd1850::Glass::new(8, 16));
    for_each_bus!(connect in [dma_four_wire, dma_length_prefixed, tied_6800, parallel_8080] {
        let ((sim, bus), mut frame) = (connect(Panel::ssd1850()), ssd1850::DiffFrame::ssd1850());
        run(sweep(&sim, Ssd1850::new(bus, sim.delay(), config).with_reset(sim.pin(Line::Reset)).buffered(&mut frame)));
    });
    for_each_bus!(connect in [parallel_6800, parallel_8080] {
        let (sim, bus) = connect(Panel::ssd1850().with_size(8, 16));
        run(sweep(&sim, Reading(Ssd1850::new(bus, sim.delay(), small))));
    });
}

type Colour<'a, B> =
    Ssd1770<B, Delay, Pin, &'a mut ssd1770::DiffFrame, Rgb444, ssd1770::bus::Wired<BusyPin>>;

const AREA: Rectangle = Rectangle::new(Point::new(99, 76), Size::new(5, 4));

#[bisync]
impl<B: Bus<Kind: ssd1770::bus::Supported>> Subject for Colour<'_, B> {
    const OPERATIONS: &'static [&'static str] = &[
        "flush",
        "steps",
        "standby",
        "contrast",
        "display",
        "inverted",
        "partial",
        "scroll area",
        "scroll",
        "sleep",
        "wake",
        "icons",
        "init",
    ];
    const SYMPTOMS: &'static [ViolationKind] = &[ViolationKind::Incomplete];

    async fn prepare(&mut self, operation: &str) {
        self.wake().await.unwrap();
        self.set_contrast(ssd1770::Contrast::of::<20>())
            .await
            .unwrap();
        self.set_display(Switch::On).await.unwrap();
        self.set_inverted(Switch::Off).await.unwrap();
        self.set_partial(None).await.unwrap();
        self.set_scroll_area(ssd1770::ScrollArea::WHOLE)
            .await
            .unwrap();
        self.set_icons(|_| Rgb444::WHITE).await.unwrap();
        self.fill(Rgb444::BLACK);
        self.set_pixel(3, 3, Rgb444::GREEN);
        self.flush().await.unwrap();
        if matches!(operation, "flush" | "steps") {
            self.fill_contiguous(&AREA, (0..).map(|level| Rgb444::new(level, 1, 2)))
                .unwrap();
            self.fill_solid(
                &Rectangle::new(Point::new(5, 5), Size::new(40, 30)),
                Rgb444::RED,
            )
            .unwrap();
        } else if operation == "wake" {
            self.sleep().await.unwrap();
        }
    }

    async fn perform(&mut self, operation: &str) -> Result<(), String> {
        described(match operation {
            "flush" => self.flush().await,
            "steps" => in_steps!(self),
            "contrast" => self.set_contrast(ssd1770::Contrast::of::<40>()).await,
            "display" => self.set_display(Switch::Off).await,
            "inverted" => self.set_inverted(Switch::On).await,
            "partial" => self.set_partial(Some(2..=9)).await,
            "scroll area" => {
                self.set_scroll_area(ssd1770::ScrollArea::with_fixed_rows(8, 4).unwrap())
                    .await
            }
            "scroll" => self.set_scroll(ssd1770::command::Row::of::<8>()).await,
            "standby" => self.standby().await,
            "sleep" => self.sleep().await,
            "wake" => self.wake().await,
            "icons" => self.set_icons(|_| Rgb444::RED).await,
            _ => Ssd1770::init(self).await,
        })
    }

    async fn init(&mut self) {
        Ssd1770::init(self).await.unwrap();
    }
}

#[bisync]
impl<B: ReadBus<Kind: ssd1770::bus::Supported>> Subject
    for Reading<Ssd1770<B, Delay, NoPin, Unbuffered>>
{
    const OPERATIONS: &'static [&'static str] = &[
        "pixel",
        "fill",
        "image",
        "pixels",
        "line",
        "rectangle",
        "copy",
        "dim",
        "clear",
        "status",
        "read",
        "init",
    ];
    const SYMPTOMS: &'static [ViolationKind] = &[ViolationKind::Incomplete];

    async fn prepare(&mut self, _: &str) {
        self.0.fill(Rgb444::BLUE).await.unwrap();
        self.0.set_pixel(0, 0, Rgb444::GREEN).await.unwrap();
    }

    async fn perform(&mut self, operation: &str) -> Result<(), String> {
        use ssd1770::command::{Position, Region, Row};
        let [a, b, c] =
            [(0, 0), (9, 9), (20, 9)].map(|(column, row)| Position::new(column, row).unwrap());
        let (lcd, region, mut bytes) = (&mut self.0, Region::between(a, b), [0; 3]);
        described(match operation {
            "pixel" => lcd.set_pixel(103, 79, Rgb444::RED).await,
            "fill" => lcd.fill_rectangle(&AREA, Rgb444::RED).await,
            "image" => {
                lcd.draw_image(&AREA, (0..).map(|level| Rgb444::new(level, 1, 2)))
                    .await
            }
            "pixels" => {
                lcd.draw_pixels([1, 2, 7].map(|x| Pixel(Point::new(x, 1), Rgb444::RED)))
                    .await
            }
            "line" => lcd.draw_line(b, c, Rgb444::RED).await,
            "rectangle" => lcd.draw_rectangle(region, Rgb444::RED, None).await,
            "copy" => lcd.copy_region(region, c).await,
            "dim" => lcd.dim_region(region).await,
            "clear" => lcd.clear_region(region).await,
            "status" => lcd
                .status()
                .await
                .map(|status| assert_eq!(status.bits(), 0b1100_1010)),
            "read" => lcd
                .read_ram(Row::MIN, &mut bytes)
                .await
                .map(|()| assert_eq!(bytes, [0x0F, 0, 0x0F])),
            _ => lcd.init().await,
        })
    }

    async fn init(&mut self) {
        self.0.init().await.unwrap();
    }
}

#[test]
fn ssd1770() {
    // Flat areas go by the engine and the rest by window, so both are cut, and few bytes are clocked.
    let config = ssd1770::Config::ssd1770().with_engine(Switch::On);
    for_each_bus!(connect in [dma_four_wire, dma_nine_bit, dma_packed_nine_bit, tied_6800, parallel_8080] {
        let ((sim, bus), mut frame) = (connect(Panel::ssd1770()), ssd1770::DiffFrame::new());
        let lcd = Ssd1770::new(bus, sim.delay(), config.with_icons(Switch::On)).with_reset(sim.pin(Line::Reset));
        run(sweep(&sim, lcd.with_busy_pin(sim.busy_pin()).buffered(&mut frame)));
    });
    for_each_bus!(connect in [parallel_6800, parallel_8080] {
        let (sim, bus) = connect(Panel::ssd1770());
        run(sweep(&sim, Reading(Ssd1770::new(bus, sim.delay(), config))));
    });
}
