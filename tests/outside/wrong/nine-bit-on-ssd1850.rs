//! Error: the SSD1850/51 has no `

pub fn wrong(sim: ssd_sim::Sim) {
    let bus = ssd1770::bus::PackedNineBitSpi::new(sim.spi_device());
    ssd1850::Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
}

fn main() {}
