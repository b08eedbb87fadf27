//! What the examples share: simulated modules, and a check of what they show. On a board, only the
//! functions that make a driver change.

use std::path::Path;

use ssd_sim::hal::{Delay, Pin, SpiDevice};
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd1770::Ssd1770;
use ssd1850::Ssd1850;
use ssd1850::bus::FourWireSpi;

pub type Outcome = Result<(), Box<dyn std::error::Error>>;

type Spi = FourWireSpi<SpiDevice, Pin>;

fn on_spi(panel: Panel) -> (Sim, Spi) {
    let sim = Sim::new(panel, Interface::FourWire);
    let bus = FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    (sim, bus)
}

pub fn gray_module() -> (Sim, Ssd1850<Spi, Delay>) {
    let (sim, bus) = on_spi(Panel::ssd1850());
    let lcd = Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
    (sim, lcd)
}

pub fn color_module() -> (Sim, Ssd1770<Spi, Delay>) {
    let (sim, bus) = on_spi(Panel::ssd1770());
    let lcd = Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770());
    (sim, lcd)
}

/// Prints the panel and the bytes sent since the counters were taken, and compares the panel with
/// `pictures/NAME.png`. With `SSD_SIM_ACCEPT=1` it writes that file.
pub fn show(name: &str, sim: &Sim) {
    print!("{}", sim.glass().to_terminal());
    println!(
        "{name}: the last change took {} bytes",
        sim.take_counters().bytes
    );
    sim.assert_clean();
    let pictures = Path::new(env!("CARGO_MANIFEST_DIR")).join("pictures");
    sim.glass()
        .enlarged(2)
        .assert_png(pictures.join(name).with_extension("png"));
}
