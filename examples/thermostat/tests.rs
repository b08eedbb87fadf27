#[cfg(unix)]
#[path = "../../ssd-sim/tests/live/window.rs"]
mod window;

use crate::{Chip, play_from, run_scripts};

#[test]
fn the_script_passes_on_each_chip() {
    run_scripts().unwrap();
}

#[test]
#[ignore = "the program that the next test plays"]
fn in_a_terminal() {
    play_from(Chip::ALL[0]).unwrap();
}

#[cfg(unix)]
#[test]
fn it_is_playable_on_each_chip() {
    let mut window = window::Window::run("tests::in_a_terminal", (80, 24), &std::env::temp_dir());
    for chip in Chip::ALL {
        window.wait_for(&format!("{}: Up, Down", chip.name()));
        let shows_text = !matches!(chip, Chip::Ssd1850 | Chip::Ssd1770);
        if shows_text {
            window.wait_for("Heating");
        }
        // The menu, and its second item.
        window.press("\r\x1b[B");
        if shows_text {
            window.wait_for("|> Unit");
        } else {
            window.resize((130, 44));
            window.wait_for_picture(&menu_at_unit(chip));
            window.resize((80, 24));
        }
        window.press("\t");
    }
    window.wait_for("SSD1803A: Up, Down");
    window.resize((80, 60));
    window.press("q");
    window.assert_restored(0);
}

/// What a graphic chip shows then, drawn without a terminal.
#[cfg(unix)]
fn menu_at_unit(chip: Chip) -> ssd_sim::Picture {
    use ssd_sim::{Interface, Line, Panel, Sim};
    use ssd1850::{bus::FourWireSpi, control::Control};

    use crate::app::{Button, Draw, Thermostat};
    use crate::graphic::draw;

    fn press<T: Control>(lcd: T, draw: Draw<T>) {
        let mut app = Thermostat::start(lcd, draw, 190).unwrap();
        app.press(Button::Select)
            .and(app.press(Button::Down))
            .unwrap();
    }
    let is_gray = matches!(chip, Chip::Ssd1850);
    let panel = if is_gray {
        Panel::ssd1850()
    } else {
        Panel::ssd1770()
    };
    let sim = Sim::new(panel, Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    if is_gray {
        let lcd = ssd1850::Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
        press(lcd.buffered(&mut ssd1850::DiffFrame::ssd1850()), draw);
    } else {
        let lcd = ssd1770::Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770());
        press(lcd.buffered(&mut ssd1770::DiffFrame::new()), draw);
    }
    sim.appearance()
}
