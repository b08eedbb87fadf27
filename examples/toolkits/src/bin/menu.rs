//! embedded-menu on the SSD1850. It suits the SSD1770 as it is.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_menu::interaction::{Action, Interaction, Navigation};
use embedded_menu::{Menu, SelectValue};
use ssd_toolkit_examples::{Outcome, gray_module, show};

#[derive(Clone, Copy, PartialEq, SelectValue)]
enum Mode {
    Eco,
    Comfort,
}

fn main() -> Outcome {
    let (sim, lcd) = gray_module();
    let mut frame = ssd1850::DiffFrame::ssd1850();
    let mut lcd = lcd.buffered(&mut frame);
    lcd.init()?;

    let mut menu = Menu::build("Boiler")
        .add_item("Hot water", true, |_| ())
        .add_item("Mode", Mode::Eco, |_| ())
        .add_item("Holiday", false, |_| ())
        .add_item("Schedule", ">", |_| ())
        .build();
    // On a board these come from buttons.
    for input in [
        Interaction::Navigation(Navigation::Next),
        Interaction::Action(Action::Select),
    ] {
        sim.take_counters();
        menu.interact(input);
        let mut target = lcd.monochrome();
        menu.update(&target);
        target.clear(BinaryColor::Off)?;
        menu.draw(&mut target)?;
        lcd.flush()?;
    }
    show("menu-ssd1850", &sim);
    Ok(())
}
