//! Slint's software renderer on the SSD1770, a line at a time. It suits the SSD1850 as it is.

use std::convert::Infallible;
use std::ops::Range;
use std::rc::Rc;
use std::time::{Duration, Instant};

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use slint::platform::software_renderer::{
    LineBufferProvider, MinimalSoftwareWindow, RepaintBufferType,
};
use slint::platform::{Platform, WindowAdapter};
use slint::{PhysicalSize, PlatformError, Rgb8Pixel};
use ssd_toolkit_examples::{Outcome, color_module, show};

slint::include_modules!();

struct Board {
    window: Rc<MinimalSoftwareWindow>,
    start: Instant,
}

impl Platform for Board {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, PlatformError> {
        Ok(self.window.clone())
    }

    fn duration_since_start(&self) -> Duration {
        self.start.elapsed()
    }
}

struct Lines<'a, T>(&'a mut T);

impl<T: DrawTarget<Color: From<Rgb888>, Error = Infallible>> LineBufferProvider for Lines<'_, T> {
    type TargetPixel = Rgb8Pixel;

    fn process_line(
        &mut self,
        y: usize,
        columns: Range<usize>,
        render: impl FnOnce(&mut [Rgb8Pixel]),
    ) {
        let line = &mut [Rgb8Pixel::default(); 128][columns.clone()];
        render(line);
        let area = Rectangle::new(
            Point::new(columns.start as i32, y as i32),
            Size::new(line.len() as u32, 1),
        );
        let colors = line
            .iter()
            .map(|pixel| Rgb888::new(pixel.r, pixel.g, pixel.b).into());
        let Ok(()) = self.0.fill_contiguous(&area, colors);
    }
}

fn main() -> Outcome {
    let (sim, lcd) = color_module();
    let mut frame = ssd1770::DiffFrame::new();
    let mut lcd = lcd.buffered(&mut frame);
    lcd.init()?;

    // The frame keeps its pixels, so Slint need only render what changed.
    let window = MinimalSoftwareWindow::new(RepaintBufferType::ReusedBuffer);
    let board = Board {
        window: window.clone(),
        start: Instant::now(),
    };
    slint::platform::set_platform(Box::new(board)).expect("it is set only here");
    let ui = Boiler::new().expect("there is a platform");
    window.set_size(PhysicalSize::new(lcd.size().width, lcd.size().height));

    for percent in [60, 65] {
        sim.take_counters();
        ui.set_percent(percent);
        slint::platform::update_timers_and_animations();
        window.draw_if_needed(|renderer| {
            renderer.render_by_line(Lines(&mut lcd));
        });
        lcd.flush()?;
    }
    show("slint-ssd1770", &sim);
    Ok(())
}
