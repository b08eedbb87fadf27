//! Ratatui on both graphic chips, through mousefood.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use mousefood::{ColorTheme, EmbeddedBackend, EmbeddedBackendConfig};
use ratatui::layout::{Constraint, Layout};
use ratatui::style::{Color, Stylize};
use ratatui::widgets::{Block, Gauge, Sparkline};
use ratatui::{Frame, Terminal};
use ssd_sim::Sim;
use ssd_toolkit_examples::{Outcome, color_module, gray_module, show};
use ssd1850::adapter::ColorAdapter;

fn view(frame: &mut Frame, percent: u16) {
    let block = Block::bordered().title("Boiler");
    let rows = [
        Constraint::Length(1),
        Constraint::Length(1),
        Constraint::Fill(1),
    ];
    let [reading, gauge, history] = Layout::vertical(rows).areas(block.inner(frame.area()));
    frame.render_widget(block, frame.area());
    frame.render_widget("Flow 48.2 °C", reading);
    frame.render_widget(
        Gauge::default().percent(percent).gauge_style(Color::Blue),
        gauge,
    );
    frame.render_widget(
        Sparkline::default()
            .data([2, 3, 5, 8, 9, 7, 4, 3, 5, 6, 8, 6, 4])
            .red(),
        history,
    );
}

fn run<D>(sim: &Sim, lcd: D, color_theme: ColorTheme, flush: fn(&mut D)) -> Outcome
where
    D: DrawTarget<Color: From<Rgb888>> + 'static,
{
    // mousefood takes only embedded-graphics' own colours, on a target that borrows nothing.
    let mut lcd = ColorAdapter::<D, Rgb888>::new(lcd);
    let config = EmbeddedBackendConfig {
        flush_callback: Box::new(move |lcd: &mut ColorAdapter<D, _>| flush(lcd)),
        color_theme,
        ..Default::default()
    };
    let mut terminal = Terminal::new(EmbeddedBackend::new(&mut lcd, config))?;
    // Blank cells are never drawn, so this gives them the theme's background.
    terminal.clear()?;
    for percent in [30, 35] {
        sim.take_counters();
        terminal.draw(|frame| view(frame, percent))?;
    }
    Ok(())
}

fn main() -> Outcome {
    let (sim, lcd) = gray_module();
    let mut lcd = lcd.into_buffered(ssd1850::DiffFrame::ssd1850());
    lcd.init()?;
    let dark_on_light = ColorTheme {
        foreground: Rgb888::BLACK,
        background: Rgb888::WHITE,
        ..ColorTheme::ansi()
    };
    run(&sim, lcd, dark_on_light, |lcd| {
        lcd.flush().expect("the bus works")
    })?;
    show("ratatui-ssd1850", &sim);

    let (sim, lcd) = color_module();
    let mut lcd = lcd.into_buffered(ssd1770::DiffFrame::new());
    lcd.init()?;
    run(&sim, lcd, ColorTheme::tokyo_night(), |lcd| {
        lcd.flush().expect("the bus works")
    })?;
    show("ratatui-ssd1770", &sim);
    Ok(())
}
