//! Error: the SSD1770 has no `

pub fn wrong(sim: ssd_sim::Sim) {
    use ssd1770::bus::{DataPins, Parallel8080};
    let pin = || sim.pin(ssd_sim::Line::Dc);
    let bus = Parallel8080::new(DataPins::new(sim.data_pins::<4>()), pin(), pin());
    ssd1770::Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770());
}

fn main() {}
