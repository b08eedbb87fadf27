//! Ratatui on a character display, through a `Backend` that suits any `TextDisplay`.

use ratatui::Terminal;
use ratatui::backend::{Backend, ClearType, WindowSize};
use ratatui::buffer::Cell;
use ratatui::layout::{Constraint, Layout, Position, Size};
use ratatui::widgets::{Block, Gauge};
use ssd_sim::{Interface, Panel, Sim};
use ssd_toolkit_examples::{Outcome, show};
use ssd1803a_i2c::text::{CursorStyle, widget::Field};
use ssd1803a_i2c::{Config, Ssd1803a, TextDisplay, TextError, TextFrame};

struct Characters<T>(T);

impl<T: TextDisplay> Backend for Characters<T>
where
    TextError<T>: core::error::Error,
{
    type Error = TextError<T>;

    fn draw<'a, I>(&mut self, mut cells: I) -> Result<(), Self::Error>
    where
        I: Iterator<Item = (u16, u16, &'a Cell)>,
    {
        // A field is one cell, even for a symbol that the display would spell with two.
        cells.try_for_each(|(x, y, cell)| {
            self.0
                .print_field(Field::new(x as u8, y as u8, 1), cell.symbol())
        })
    }

    fn hide_cursor(&mut self) -> Result<(), Self::Error> {
        self.0.set_cursor_style(CursorStyle::Hidden)
    }

    fn show_cursor(&mut self) -> Result<(), Self::Error> {
        self.0.set_cursor_style(CursorStyle::Underline)
    }

    fn get_cursor_position(&mut self) -> Result<Position, Self::Error> {
        let (column, row) = self.0.cursor();
        Ok(Position::new(column.into(), row.into()))
    }

    fn set_cursor_position<P: Into<Position>>(&mut self, position: P) -> Result<(), Self::Error> {
        let Position { x, y } = position.into();
        self.0.set_cursor(x as u8, y as u8)
    }

    fn clear(&mut self) -> Result<(), Self::Error> {
        self.0.clear()
    }

    /// A terminal that fills the screen only ever clears all of it.
    fn clear_region(&mut self, _: ClearType) -> Result<(), Self::Error> {
        self.0.clear()
    }

    fn size(&self) -> Result<Size, Self::Error> {
        Ok(Size::new(self.0.columns().into(), self.0.rows().into()))
    }

    fn window_size(&mut self) -> Result<WindowSize, Self::Error> {
        Ok(WindowSize {
            columns_rows: self.size()?,
            pixels: Size::ZERO,
        })
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        self.0.flush()
    }
}

fn main() -> Outcome {
    let sim = Sim::new(Panel::dogm204(), Interface::I2c);
    let mut frame = TextFrame::new();
    let mut lcd = Ssd1803a::new(sim.i2c(), sim.delay(), Config::dogm204()).buffered(&mut frame);
    lcd.init()?;

    let mut terminal = Terminal::new(Characters(lcd))?;
    for percent in [30, 35] {
        sim.take_counters();
        terminal.draw(|frame| {
            let block = Block::bordered().title("Boiler");
            let [reading, gauge] =
                Layout::vertical([Constraint::Length(1); 2]).areas(block.inner(frame.area()));
            frame.render_widget(block, frame.area());
            frame.render_widget("Flow 48.2 °C", reading);
            frame.render_widget(Gauge::default().percent(percent).use_unicode(true), gauge);
        })?;
    }
    show("ratatui-ssd1803a", &sim);
    Ok(())
}
