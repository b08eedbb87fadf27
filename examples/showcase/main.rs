//! Draws a screen on each simulated chip, through the real driver and bus. Shows it in the
//! terminal, and writes a picture and a trace of it to `target/showcase`.

mod assets;
mod character;
mod color;
mod gray;
mod report;
mod widgets;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

fn main() -> Outcome {
    gray::ssd1850()?;
    color::ssd1770()?;
    assets::ssd1850()?;
    assets::ssd1770()?;
    character::ssd1800()?;
    character::ssd1803()?;
    character::midas()?;
    widgets::pages()
}
